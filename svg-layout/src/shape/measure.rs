//! Distances along a path.

use kurbo::{BezPath, ParamCurve, ParamCurveArclen, PathEl, PathSeg, Point};
use svg_runtime::{Number, PathData};

/// A place on a path, found by [`point_at`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PathPoint {
    /// The horizontal coordinate.
    pub x: f64,
    /// The vertical coordinate.
    pub y: f64,
    /// The path's direction there, in degrees. `.rotate(angle)` turns a shape that points to the
    /// right so that it follows the path.
    pub angle: f64,
}

/// The length of `path`, as `getTotalLength` gives it in a browser.
pub fn length(path: &PathData) -> f64 {
    let path = BezPath::from(path);
    measured(&path).fold(0.0, |sum, (_, length)| sum + length)
}

/// The point that is `distance` along `path`, as `getPointAtLength` gives it in a browser.
///
/// A distance beyond either end gives that end, and NaN gives the start. An empty path gives the
/// origin.
pub fn point_at(path: &PathData, distance: impl Number) -> PathPoint {
    let path = BezPath::from(path);
    let mut remaining = distance.to_f64().max(0.0);
    let mut last = None;
    for (segment, length) in measured(&path) {
        if remaining < length {
            return point_on(segment, segment.inv_arclen(remaining, accuracy(segment)));
        }
        remaining -= length;
        last = Some(segment);
        if remaining == 0.0 {
            break;
        }
    }
    match (last, path.elements().first()) {
        (Some(segment), _) => point_on(segment, 1.0),
        (None, Some(&PathEl::MoveTo(Point { x, y }))) => PathPoint { x, y, angle: 0.0 },
        (None, _) => PathPoint::default(),
    }
}

/// The segments that have a length, each with that length.
fn measured(path: &BezPath) -> impl Iterator<Item = (PathSeg, f64)> {
    path.segments()
        .filter(|&segment| accuracy(segment).is_normal())
        .map(|segment| (segment, segment.arclen(accuracy(segment))))
}

/// In proportion to the segment, since a fixed accuracy takes very long on a huge one.
fn accuracy(segment: PathSeg) -> f64 {
    let curve = segment.to_cubic();
    let size = curve.p0.distance(curve.p1) + curve.p1.distance(curve.p2);
    (size + curve.p2.distance(curve.p3)) * 1e-9
}

fn point_on(segment: PathSeg, time: f64) -> PathPoint {
    // A short chord has a direction even where the derivative is zero, as at a doubled point.
    let direction = segment.eval((time + 1e-6).min(1.0)) - segment.eval((time - 1e-6).max(0.0));
    let Point { x, y } = segment.eval(time);
    PathPoint {
        x,
        y,
        angle: direction.atan2().to_degrees(),
    }
}
