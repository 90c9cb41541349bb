//! Paths from data, and measures of paths.
//!
//! ```
//! use svg_dsl::layout::shape::{self, Curve};
//!
//! let trend = shape::line([(0, 30), (40, 10), (80, 20)], Curve::Monotone);
//! let middle = shape::point_at(&trend, shape::length(&trend) / 2.0);
//! let sparkline = svg_dsl::svg! {
//!     svg(80, 40)
//!         title("Sales rose, and then fell a little")
//!         path(trend, fill = "none", stroke = "teal")
//!         circle(middle.x, middle.y, 3)
//! };
//! ```

mod arc;
mod connect;
mod curve;
mod measure;
mod pie;
mod stack;

pub use arc::{arc, polar};
pub use connect::connect;
pub use curve::{Curve, area, line};
/// kurbo's path, for the geometry that is not here. It converts to and from
/// [`PathData`](svg_runtime::PathData) with `From`.
#[doc(no_inline)]
pub use kurbo::BezPath;
pub use measure::{PathPoint, length, point_at};
pub use pie::{Slice, pie};
pub use stack::{Layer, stack};

use svg_runtime::Number;

/// A point: `(x, y)`, `[x, y]`, or a reference to either.
#[diagnostic::on_unimplemented(
    message = "expected a point, found `{Self}`",
    label = "each point must be a pair of numbers, `(x, y)` or `[x, y]`"
)]
pub trait Point {
    /// The coordinates, as `(x, y)`.
    fn coordinates(&self) -> (f64, f64);
}

impl<X: Number, Y: Number> Point for (X, Y) {
    fn coordinates(&self) -> (f64, f64) {
        (self.0.to_f64(), self.1.to_f64())
    }
}

impl<T: Number> Point for [T; 2] {
    fn coordinates(&self) -> (f64, f64) {
        (self[0].to_f64(), self[1].to_f64())
    }
}

impl<P: Point> Point for &P {
    fn coordinates(&self) -> (f64, f64) {
        P::coordinates(self)
    }
}
