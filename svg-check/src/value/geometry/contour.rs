//! The contour of any shape, flattened to straight edges.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::sync::LazyLock;

use crate::value::Scanner;
use crate::value::path_data::{self, Point, Segment};

use super::Bounds;

/// Edges per curve or quarter ellipse. For an ellipse the error is under 1% of the radius.
const CURVE_EDGES: usize = 6;

/// The sine and cosine at the ends of an ellipse's edges.
static UNIT_CIRCLE: LazyLock<[(f64, f64); 4 * CURVE_EDGES + 1]> = LazyLock::new(|| {
    std::array::from_fn(|step| (FRAC_PI_2 * (step as f64 / CURVE_EDGES as f64)).sin_cos())
});

/// How much of a box a fill covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overlap {
    None,
    Partial,
    Full,
}

#[derive(Clone, Debug)]
pub(crate) struct Contour {
    edges: Vec<Edge>,
    bounds: Bounds,
    start: Point,
    pen: Point,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    from: Point,
    to: Point,
    /// False for the implicit edge that closes an open subpath for filling.
    stroked: bool,
}

impl Contour {
    fn new() -> Self {
        Self {
            edges: Vec::new(),
            bounds: Bounds::NOWHERE,
            start: (0.0, 0.0),
            pen: (0.0, 0.0),
        }
    }

    /// A box with rounded corners, which is an ellipse when the radii are half of its sides.
    pub fn rounded(bounds: Bounds, rx: f64, ry: f64) -> Self {
        let (rx, ry) = (rx.min(bounds.width() / 2.0), ry.min(bounds.height() / 2.0));
        if rx <= 0.0 || ry <= 0.0 {
            return Self::through(&bounds.corners(), true);
        }
        let (left, top, right, bottom) = (
            bounds.left + rx,
            bounds.top + ry,
            bounds.right - rx,
            bounds.bottom - ry,
        );
        let mut contour = Self::new();
        contour.bounds = bounds;
        contour.edges.reserve_exact(4 * (CURVE_EDGES + 1) + 1);
        contour.move_to((bounds.right, top));
        for (quarter, (x, y)) in [(right, bottom), (left, bottom), (left, top), (right, top)]
            .into_iter()
            .enumerate()
        {
            for (sin, cos) in &UNIT_CIRCLE[quarter * CURVE_EDGES..=(quarter + 1) * CURVE_EDGES] {
                let to = (x + rx * cos, y + ry * sin);
                let from = std::mem::replace(&mut contour.pen, to);
                contour.edges.push(Edge {
                    from,
                    to,
                    stroked: true,
                });
            }
        }
        contour.close(true);
        contour
    }

    pub fn through(points: &[Point], closed: bool) -> Self {
        let mut contour = Self::new();
        if let [first, rest @ ..] = points {
            contour.move_to(*first);
            for &point in rest {
                contour.line_to(point);
            }
        }
        contour.close(closed);
        contour
    }

    pub fn from_points(points: &str, closed: bool) -> Self {
        let mut scanner = Scanner::new(points);
        let mut next = || scanner.number().inspect(|_| scanner.skip_separator());
        let points: Vec<_> = std::iter::from_fn(|| next().zip(next())).collect();
        Self::through(&points, closed)
    }

    /// Stops at the first error, as browsers do.
    pub fn from_path(data: &str) -> Self {
        let mut contour = Self::new();
        path_data::segments(data, &mut |segment| match segment {
            Segment::Move(to) => contour.move_to(to),
            Segment::Line(to) => contour.line_to(to),
            Segment::Quadratic(control, to) => contour.quadratic_to(control, to),
            Segment::Cubic(first, second, to) => contour.cubic_to(first, second, to),
            Segment::Arc {
                radii,
                angle,
                large,
                sweep,
                to,
            } => contour.arc_to(radii, angle, large, sweep, to),
            Segment::Close => contour.close(true),
        });
        contour.close(false);
        contour
    }

    fn move_to(&mut self, point: Point) {
        self.close(false);
        (self.start, self.pen) = (point, point);
    }

    fn line_to(&mut self, to: Point) {
        self.bounds = self.bounds.including(self.pen).including(to);
        self.edges.push(Edge {
            from: self.pen,
            to,
            stroked: true,
        });
        self.pen = to;
    }

    fn close(&mut self, stroked: bool) {
        if self.pen != self.start {
            self.edges.push(Edge {
                from: self.pen,
                to: self.start,
                stroked,
            });
            self.pen = self.start;
        }
    }

    fn cubic_to(&mut self, first: Point, second: Point, to: Point) {
        let from = self.pen;
        for step in 1..CURVE_EDGES {
            let t = step as f64 / CURVE_EDGES as f64;
            let s = 1.0 - t;
            let (a, b, c, d) = (s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
            self.line_to((
                a * from.0 + b * first.0 + c * second.0 + d * to.0,
                a * from.1 + b * first.1 + c * second.1 + d * to.1,
            ));
        }
        self.line_to(to);
    }

    fn quadratic_to(&mut self, control: Point, to: Point) {
        let raised = |end: Point| {
            (
                (end.0 + 2.0 * control.0) / 3.0,
                (end.1 + 2.0 * control.1) / 3.0,
            )
        };
        self.cubic_to(raised(self.pen), raised(to), to);
    }

    /// Maps the ellipse to the unit circle, so the number of edges does not depend on the radii.
    fn arc_to(&mut self, (rx, ry): Point, rotation: f64, large: bool, sweep: bool, to: Point) {
        let (sin, cos) = rotation.to_radians().sin_cos();
        let (dx, dy) = ((self.pen.0 - to.0) / 2.0, (self.pen.1 - to.1) / 2.0);
        let (x, y) = ((cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry);
        let half_chord = x.hypot(y);
        if half_chord.is_normal() {
            let growth = half_chord.max(1.0);
            let short = 2.0 * (half_chord / growth).asin();
            let swept = if large { TAU - short } else { short } * if sweep { 1.0 } else { -1.0 };
            let first = y.atan2(x) + FRAC_PI_2.copysign(swept) - swept / 2.0;
            let steps = (swept.abs() / FRAC_PI_2 * CURVE_EDGES as f64).ceil() as usize;
            let from = self.pen;
            for step in 1..steps {
                let angle = first + swept * step as f64 / steps as f64;
                let (x, y) = (
                    (angle.cos() - first.cos()) * rx * growth,
                    (angle.sin() - first.sin()) * ry * growth,
                );
                self.line_to((from.0 + cos * x - sin * y, from.1 + sin * x + cos * y));
            }
        }
        self.line_to(to);
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The number of edges, which is what one overlap test costs.
    pub fn cost(&self) -> usize {
        self.edges.len()
    }

    pub fn fill_overlap(&self, area: Bounds, even_odd: bool) -> Overlap {
        let (x, y) = area.center();
        let mut winding = 0;
        for edge in &self.edges {
            if edge.crosses(area) {
                return Overlap::Partial;
            }
            let (from, to) = (edge.from, edge.to);
            if (from.1 <= y) != (to.1 <= y)
                && from.0 + (y - from.1) / (to.1 - from.1) * (to.0 - from.0) > x
            {
                winding += if to.1 > from.1 { 1 } else { -1 };
            }
        }
        let inside = if even_odd {
            winding % 2 != 0
        } else {
            winding != 0
        };
        if inside { Overlap::Full } else { Overlap::None }
    }

    pub fn stroke_touches(&self, area: Bounds, width: f64) -> bool {
        let area = area.grown(width / 2.0);
        self.edges
            .iter()
            .any(|edge| edge.stroked && edge.crosses(area))
    }
}

impl Edge {
    fn crosses(&self, area: Bounds) -> bool {
        let ((x1, y1), (x2, y2)) = (self.from, self.to);
        if (x1 <= area.left && x2 <= area.left)
            || (x1 >= area.right && x2 >= area.right)
            || (y1 <= area.top && y2 <= area.top)
            || (y1 >= area.bottom && y2 >= area.bottom)
        {
            return false;
        }
        // The edge's line crosses the box if it is nearer to the centre than the farthest corner
        // is, measured along the line's normal.
        let (x, y) = area.center();
        let (dx, dy) = (x2 - x1, y2 - y1);
        (dx * (y - y1) - dy * (x - x1)).abs()
            <= (dx.abs() * area.height() + dy.abs() * area.width()) / 2.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn overlap(contour: &Contour, x: f64, y: f64) -> Overlap {
        contour.fill_overlap(Bounds::new(x - 1.0, y - 1.0, 2.0, 2.0), false)
    }

    #[test]
    fn the_corner_of_a_circle_s_box_is_outside() {
        let circle = Contour::rounded(Bounds::new(0.0, 0.0, 100.0, 100.0), 50.0, 50.0);
        assert_eq!(overlap(&circle, 50.0, 50.0), Overlap::Full);
        assert_eq!(overlap(&circle, 5.0, 5.0), Overlap::None);
        assert_eq!(overlap(&circle, 50.0, 0.0), Overlap::Partial);
    }

    #[test]
    fn arcs_bulge_to_the_side_that_their_flags_choose() {
        for (flags, top, bottom) in [
            ("0 1", -20.0, 0.0),
            ("0 0", 0.0, 20.0),
            ("1 1", -80.0, 0.0),
            ("1 0", 0.0, 80.0),
        ] {
            let bounds = Contour::from_path(&format!("M0 0A50 50 30 {flags} 80 0")).bounds();
            assert!(
                (bounds.top - top).abs() < 0.5 && (bounds.bottom - bottom).abs() < 0.5,
                "{flags}: {bounds:?}"
            );
        }
        assert!(Contour::from_path("M0 0A1e300 1e-300 0 1 1 9 9a0 0 0 0 0 1 1").cost() < 60);
    }

    #[test]
    fn the_fill_rule_decides_whether_there_is_a_hole() {
        let ring = Contour::from_path("M0 0h30v30H0zm10 10h10v10H10z");
        let hole = Bounds::new(14.0, 14.0, 2.0, 2.0);
        assert_eq!(ring.fill_overlap(hole, false), Overlap::Full);
        assert_eq!(ring.fill_overlap(hole, true), Overlap::None);
    }
}
