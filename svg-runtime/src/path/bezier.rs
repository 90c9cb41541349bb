//! Conversions between `PathData` and kurbo's `BezPath`. The orphan rule puts them in this crate.

use super::{Command, PathData};
use kurbo::{Arc, BezPath, PathEl, Point, SvgArc, Vec2};

impl From<&BezPath> for PathData {
    fn from(path: &BezPath) -> Self {
        path.iter()
            .fold(Self::new(), |data, element| match element {
                PathEl::MoveTo(to) => data.move_to(to.x, to.y),
                PathEl::LineTo(to) => data.line_to(to.x, to.y),
                PathEl::QuadTo(control, to) => data.quad_to(control.x, control.y, to.x, to.y),
                PathEl::CurveTo(first, second, to) => {
                    data.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y)
                }
                PathEl::ClosePath => data.close(),
            })
    }
}

/// Gives what a browser draws of the path. Arcs become cubic curves, NaN and infinity become 0, and
/// a path that does not start with a move is empty.
impl From<&PathData> for BezPath {
    fn from(data: &PathData) -> Self {
        let mut path = Self::new();
        if data.commands.first() != Some(&Command::Move) {
            return path;
        }
        let mut numbers = data.numbers.iter();
        let mut number = || *numbers.next().filter(|n| n.is_finite()).unwrap_or(&0.0);
        let (mut start, mut current) = (Point::ZERO, Point::ZERO);
        for command in &data.commands {
            let mut point = || Point::new(number(), number());
            match command {
                Command::Move => {
                    start = point();
                    path.move_to(start);
                }
                Command::Line => path.line_to(point()),
                Command::Horizontal => path.line_to((number(), current.y)),
                Command::Vertical => path.line_to((current.x, number())),
                Command::Quadratic => path.quad_to(point(), point()),
                Command::Cubic => path.curve_to(point(), point(), point()),
                Command::Arc => {
                    let arc = SvgArc {
                        from: current,
                        radii: Vec2::new(number(), number()),
                        x_rotation: number().to_radians(),
                        large_arc: number() != 0.0,
                        sweep: number() != 0.0,
                        to: Point::new(number(), number()),
                    };
                    append_arc(&mut path, &arc);
                }
                Command::Close => path.close_path(),
            }
            current = (path.elements().last().and_then(PathEl::end_point)).unwrap_or(start);
        }
        path
    }
}

fn append_arc(path: &mut BezPath, svg_arc: &SvgArc) {
    // kurbo divides by the square of the chord, which must not underflow.
    let has_chord = svg_arc.from.distance(svg_arc.to) > 1e-100;
    let arc = has_chord.then(|| Arc::from_svg_arc(svg_arc)).flatten();
    match arc.filter(|arc| arc.center.is_finite() && arc.sweep_angle.is_finite()) {
        // A tolerance in proportion to the radius bounds the number of curves.
        Some(arc) => path.extend(arc.append_iter(arc.radii.x.max(arc.radii.y) * 1e-7)),
        None => path.line_to(svg_arc.to),
    }
}

impl From<BezPath> for PathData {
    fn from(path: BezPath) -> Self {
        Self::from(&path)
    }
}

impl From<PathData> for BezPath {
    fn from(data: PathData) -> Self {
        Self::from(&data)
    }
}
