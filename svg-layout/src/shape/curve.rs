//! Lines and areas through points.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use kurbo::Point;
use svg_runtime::{Number, PathData};

/// How a [`line()`] or an [`area`] gets from one point to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Curve {
    /// Straight.
    #[default]
    Linear,
    /// Level, with a jump half way between the points.
    Step,
    /// Smooth, and never above or below the two points that it joins. `x` must rise or fall.
    Monotone,
    /// Smooth, for points in any order. It is the centripetal spline, which makes no loops between
    /// two points, but can overshoot.
    CatmullRom,
}

/// A line through `points`, to be stroked with `fill = "none"`.
///
/// A point with a coordinate that is NaN or infinite is a gap. A point alone between gaps shows as
/// a dot under `stroke-linecap = "round"`.
pub fn line(points: impl IntoIterator<Item = impl super::Point>, curve: Curve) -> PathData {
    let points: Vec<Point> = (points.into_iter().map(|point| point.coordinates().into())).collect();
    // Most lines have no gap. A test without branches shows that sooner than a search: zero times
    // a number that is not finite is NaN, which equals nothing.
    let is_whole = (points.iter()).fold(true, |all, point| all & (point.x * 0.0 == point.y * 0.0));
    let mut path = PathData::new();
    let most_runs = if is_whole { 1 } else { usize::MAX };
    for run in points.splitn(most_runs, |point| !point.is_finite()) {
        if let Some(first) = run.first() {
            path = curve.continue_through(path.move_to(first.x, first.y), run);
        }
        if run.len() == 1 {
            path = path.close();
        }
    }
    path
}

/// The area between two lines. Each item is `(x, y0, y1)`: the baseline is at `y0`, and the data at
/// `y1`. An item with a number that is NaN or infinite is a gap.
///
/// ```
/// use svg_dsl::layout::shape::{Curve, area};
///
/// let hill = area([(0, 9, 5), (4, 9, 1)], Curve::Linear);
/// assert_eq!(hill.to_string(), "M0 5L4 1L4 9L0 9Z");
/// ```
pub fn area(
    points: impl IntoIterator<Item = (impl Number, impl Number, impl Number)>,
    curve: Curve,
) -> PathData {
    let column = |x, ys: [f64; 2]| ys.map(|y| Point::new(x, y));
    let columns: Vec<[Point; 2]> = (points.into_iter())
        .map(|(x, y0, y1)| column(x.to_f64(), [y0.to_f64(), y1.to_f64()]))
        .collect();
    let mut path = PathData::new();
    for run in columns.split(|column| !column.iter().all(|point| point.is_finite())) {
        let there: Vec<Point> = run.iter().map(|column| column[1]).collect();
        let back: Vec<Point> = run.iter().rev().map(|column| column[0]).collect();
        if let (Some(start), Some(corner)) = (there.first(), back.first()) {
            path = curve.continue_through(path.move_to(start.x, start.y), &there);
            path = curve.continue_through(path.line_to(corner.x, corner.y), &back);
            path = path.close();
        }
    }
    path
}

impl Curve {
    /// Extends a path that has reached `points[0]` through the other points.
    fn continue_through(self, mut path: PathData, points: &[Point]) -> PathData {
        let mut points = Cow::Borrowed(points);
        if self == Self::Monotone {
            points.to_mut().dedup();
        }
        match self {
            Self::Step => steps(path, &points),
            Self::Monotone if points.len() > 2 => cubics(path, &points, monotone_controls),
            Self::CatmullRom if points.len() > 2 => cubics(path, &points, catmull_rom_controls),
            _ => {
                path.extend(points[1..].iter().map(|point| (point.x, point.y)));
                path
            }
        }
    }
}

fn steps(mut path: PathData, points: &[Point]) -> PathData {
    for pair in points.windows(2) {
        let middle = pair[0].x.midpoint(pair[1].x);
        path = path.line_to(middle, pair[0].y).line_to(middle, pair[1].y);
    }
    match points {
        [_, .., last] => path.line_to(last.x, last.y),
        _ => path,
    }
}

/// The piece of a curve between two points, with the points on either side of it.
struct Segment {
    before: Option<Point>,
    from: Point,
    to: Point,
    after: Option<Point>,
}

fn cubics(mut path: PathData, points: &[Point], controls: fn(&Segment) -> [Point; 2]) -> PathData {
    for (index, pair) in points.windows(2).enumerate() {
        let (from, to) = (pair[0], pair[1]);
        let [first, second] = controls(&Segment {
            before: points[..index].last().copied(),
            from,
            to,
            after: points.get(index + 2).copied(),
        });
        // Points that coincide, or are too far apart for an `f64`, give no direction.
        let first = if first.is_finite() { first } else { from };
        let second = if second.is_finite() { second } else { to };
        path = path.cubic_to(first.x, first.y, second.x, second.y, to.x, to.y);
    }
    path
}

/// Steffen's method: "A simple method for monotonic interpolation in one dimension" (1990).
fn monotone_controls(
    &Segment {
        before,
        from,
        to,
        after,
    }: &Segment,
) -> [Point; 2] {
    let leaving = before.map(|before| monotone_slope(before, from, to));
    let arriving = after.map(|after| monotone_slope(from, to, after));
    // At an end of the line, the slope is the one that leaves the curve unbent there.
    let at_end = |other: Option<f64>| (3.0 * slope(from, to) - other.unwrap_or(0.0)) / 2.0;
    let third = (to.x - from.x) / 3.0;
    [
        from + (third, third * leaving.unwrap_or_else(|| at_end(arriving))),
        to - (third, third * arriving.unwrap_or_else(|| at_end(leaving))),
    ]
}

fn slope(from: Point, to: Point) -> f64 {
    (to.y - from.y) / (to.x - from.x)
}

/// The slope at `point` of the parabola through all three, limited so that neither side overshoots.
fn monotone_slope(before: Point, point: Point, after: Point) -> f64 {
    let (left, right) = (slope(before, point), slope(point, after));
    let (left_run, right_run) = (point.x - before.x, after.x - point.x);
    let parabola = (left * right_run + right * left_run) / (left_run + right_run);
    let limit = 2.0 * left.abs().min(right.abs());
    (left.signum() + right.signum()) / 2.0 * parabola.abs().min(limit)
}

fn catmull_rom_controls(
    &Segment {
        before,
        from,
        to,
        after,
    }: &Segment,
) -> [Point; 2] {
    // The control point beside `point`, on the way to `toward`. In a centripetal spline the time
    // between two points is the square root of their distance.
    let control = |behind: Option<Point>, point: Point, toward: Point| {
        let Some(behind) = behind else { return point };
        let (back, ahead) = (point - behind, toward - point);
        let (back_time, time) = (libm::sqrt(back.hypot()), libm::sqrt(ahead.hypot()));
        point + (back * (time * time / back_time) + ahead * back_time) / (3.0 * (back_time + time))
    };
    [control(before, from, to), control(after, to, from)]
}
