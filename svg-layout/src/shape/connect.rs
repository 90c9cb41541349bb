//! Connectors between boxes.

use super::{Curve, line};
use crate::Rect;
use svg_runtime::PathData;

/// A connector from the edge of one box to the edge of another, for a `marker-end` to point at.
///
/// Boxes that face each other get a straight line between their facing sides. Others get an elbow,
/// which leaves the middle of the top or the bottom and arrives at the middle of a side. The path
/// is empty if the boxes overlap. It does not avoid other boxes.
///
/// ```
/// use svg_dsl::layout::{Rect, shape::connect};
///
/// let start = Rect::new(0, 0, 40, 20);
/// assert_eq!(connect(start, Rect::new(0, 50, 40, 20)).to_string(), "M20 20L20 50");
/// assert_eq!(connect(start, Rect::new(70, 50, 40, 20)).to_string(), "M20 20L20 60L70 60");
/// ```
pub fn connect(from: Rect, to: Rect) -> PathData {
    let columns = Spans([from.x, from.right()], [to.x, to.right()]);
    let rows = Spans([from.y, from.bottom()], [to.y, to.bottom()]);
    let ([left_at, reached_at], [y0, y1]) = (columns.facing_ends(), rows.facing_ends());
    match (columns.shared(), rows.shared()) {
        (Some(_), Some(_)) => PathData::new(),
        (Some(x), None) => line([(x, y0), (x, y1)], Curve::Linear),
        (None, Some(y)) => line([(left_at, y), (reached_at, y)], Curve::Linear),
        (None, None) => {
            let (x, y) = (from.center().0, to.center().1);
            line([(x, y0), (x, y), (reached_at, y)], Curve::Linear)
        }
    }
}

/// What the two boxes cover along one axis.
struct Spans([f64; 2], [f64; 2]);

impl Spans {
    /// The middle of what both cover.
    fn shared(&self) -> Option<f64> {
        let Self(from, to) = self;
        let (start, end) = (from[0].max(to[0]), from[1].min(to[1]));
        // Boxes whose edges only line up do not face each other, but a point can face a box.
        let has_point = from[0] == from[1] || to[0] == to[1];
        (start < end || (start == end && has_point)).then_some(start.midpoint(end))
    }

    /// The end of each that is nearer to the other.
    fn facing_ends(&self) -> [f64; 2] {
        let Self(from, to) = self;
        if from[1] <= to[0] {
            [from[1], to[0]]
        } else {
            [from[0], to[1]]
        }
    }
}
