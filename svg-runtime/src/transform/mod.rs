//! Affine transforms as values.

mod angle;
mod decompose;
pub(crate) mod list;
mod text;

pub use angle::sin_cos_degrees;
pub use decompose::Decomposition;

use crate::value::Number;
use angle::tan_degrees;
use core::ops::{Mul, MulAssign};

/// A chain of transform steps, multiplied out.
///
/// Steps act in reading order, each in the parent's coordinates. That is the reverse of the order
/// in a `transform` attribute, which is what parsing reads. Angles are degrees, clockwise on the
/// screen, and multiples of 90° are exact.
///
/// ```
/// # use svg_runtime::Transform;
/// let chain = Transform::IDENTITY.translate(10, 0).rotate(90);
/// assert_eq!(chain.apply(0, 0), (0.0, 10.0));
/// assert_eq!(chain, "rotate(90) translate(10)".parse()?);
/// assert_eq!(chain.to_string(), "matrix(0 1 -1 0 0 10)");
/// assert_eq!(chain.scale(2).reset().transform(chain), chain);
/// # Ok::<(), svg_runtime::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use = "each step returns a new transform"]
pub struct Transform([f64; 6]);

impl Default for Transform {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Transform {
    /// The transform that changes nothing.
    pub const IDENTITY: Self = Self::new(1.0, 0.0, 0.0, 1.0, 0.0, 0.0);

    /// SVG's `matrix(a b c d e f)`, which takes `x, y` to `a·x + c·y + e, b·x + d·y + f`.
    #[inline]
    pub const fn new(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64) -> Self {
        Self([a, b, c, d, e, f])
    }

    /// `[a, b, c, d, e, f]`.
    #[inline]
    pub const fn to_array(self) -> [f64; 6] {
        self.0
    }

    /// This transform, and then `next`.
    #[inline]
    pub const fn then(self, next: Self) -> Self {
        let ([a, b, c, d, e, f], [na, nb, nc, nd, ne, nf]) = (self.0, next.0);
        Self([
            na * a + nc * b,
            nb * a + nd * b,
            na * c + nc * d,
            nb * c + nd * d,
            na * e + nc * f + ne,
            nb * e + nd * f + nf,
        ])
    }

    /// The transform that undoes this one, or `None` if this one collapses the plane to a line
    /// or a point.
    pub fn inverse(self) -> Option<Self> {
        let [a, b, c, d, e, f] = self.0;
        let inverse =
            [d, -b, -c, a, c * f - d * e, b * e - a * f].map(|entry| entry / (a * d - b * c));
        inverse
            .iter()
            .all(|entry| entry.is_finite())
            .then_some(Self(inverse))
    }

    /// Where a point lands.
    #[inline]
    pub fn apply(self, x: impl Number, y: impl Number) -> (f64, f64) {
        let ([a, b, c, d, e, f], x, y) = (self.0, x.to_f64(), y.to_f64());
        (a * x + c * y + e, b * x + d * y + f)
    }

    /// Then translates.
    #[inline]
    pub fn translate(self, x: impl Number, y: impl Number) -> Self {
        let [a, b, c, d, e, f] = self.0;
        Self([a, b, c, d, e + x.to_f64(), f + y.to_f64()])
    }

    /// Then rotates about the origin.
    #[inline]
    pub fn rotate(self, angle: impl Number) -> Self {
        let (sin, cos) = sin_cos_degrees(angle.to_f64());
        self.linear(cos, sin, -sin, cos)
    }

    /// Then rotates about `cx, cy`.
    #[inline]
    pub fn rotate_about(self, angle: impl Number, cx: impl Number, cy: impl Number) -> Self {
        self.about(cx, cy, |centred| centred.rotate(angle))
    }

    /// Then scales both axes alike, from the origin.
    #[inline]
    pub fn scale(self, factor: impl Number) -> Self {
        self.scale_xy(&factor, &factor)
    }

    /// Then scales each axis, from the origin.
    #[inline]
    pub fn scale_xy(self, sx: impl Number, sy: impl Number) -> Self {
        let ([a, b, c, d, e, f], sx, sy) = (self.0, sx.to_f64(), sy.to_f64());
        Self([a * sx, b * sy, c * sx, d * sy, e * sx, f * sy])
    }

    /// Then scales each axis, from `cx, cy`.
    #[inline]
    pub fn scale_about(
        self,
        sx: impl Number,
        sy: impl Number,
        cx: impl Number,
        cy: impl Number,
    ) -> Self {
        self.about(cx, cy, |centred| centred.scale_xy(sx, sy))
    }

    /// Then slants vertical lines.
    pub fn skew_x(self, angle: impl Number) -> Self {
        self.linear(1.0, 0.0, tan_degrees(angle.to_f64()), 1.0)
    }

    /// Then slants horizontal lines.
    pub fn skew_y(self, angle: impl Number) -> Self {
        self.linear(1.0, tan_degrees(angle.to_f64()), 0.0, 1.0)
    }

    /// Then mirrors left to right, about the vertical line at `x`.
    pub fn reflect_x(self, x: impl Number) -> Self {
        self.scale_about(-1, 1, x, 0)
    }

    /// Then mirrors top to bottom, about the horizontal line at `y`.
    pub fn reflect_y(self, y: impl Number) -> Self {
        self.scale_about(1, -1, 0, y)
    }

    /// Then mirrors about the line through `cx, cy` at `angle`.
    pub fn reflect(self, angle: impl Number, cx: impl Number, cy: impl Number) -> Self {
        let (sin, cos) = sin_cos_degrees(2.0 * angle.to_f64());
        self.about(cx, cy, |centred| centred.linear(cos, sin, sin, -cos))
    }

    /// Then mirrors about the line through two points. Equal points give NaN.
    pub fn reflect_line(
        self,
        x1: impl Number,
        y1: impl Number,
        x2: impl Number,
        y2: impl Number,
    ) -> Self {
        let (dx, dy) = (x2.to_f64() - x1.to_f64(), y2.to_f64() - y1.to_f64());
        let square = dx * dx + dy * dy;
        let (sin, cos) = (2.0 * dx * dy / square, (dx * dx - dy * dy) / square);
        self.about(x1, y1, |centred| centred.linear(cos, sin, sin, -cos))
    }

    /// Then applies `matrix(a b c d e f)`.
    #[inline]
    pub fn matrix(
        self,
        a: impl Number,
        b: impl Number,
        c: impl Number,
        d: impl Number,
        e: impl Number,
        f: impl Number,
    ) -> Self {
        self.linear(a.to_f64(), b.to_f64(), c.to_f64(), d.to_f64())
            .translate(e, f)
    }

    /// [`then`](Self::then), under the name that it has as a step.
    #[inline]
    pub const fn transform(self, next: Self) -> Self {
        self.then(next)
    }

    /// Drops the steps so far.
    pub const fn reset(self) -> Self {
        Self::IDENTITY
    }

    #[inline]
    fn linear(self, a: f64, b: f64, c: f64, d: f64) -> Self {
        // `x + -0.0` is always `x`, unlike `x + 0.0`, so the compiler drops the addition.
        self.then(Self([a, b, c, d, -0.0, -0.0]))
    }

    #[inline]
    fn about(self, cx: impl Number, cy: impl Number, step: impl FnOnce(Self) -> Self) -> Self {
        let (cx, cy) = (cx.to_f64(), cy.to_f64());
        step(self.translate(-cx, -cy)).translate(cx, cy)
    }
}

/// The matrix product: in `outer * inner`, `inner` acts first, as it does in a `transform`
/// attribute. It equals `inner.then(outer)`.
impl Mul for Transform {
    type Output = Self;

    #[inline]
    fn mul(self, inner: Self) -> Self {
        inner.then(self)
    }
}

/// `outer *= inner` is `outer = outer * inner`.
impl MulAssign for Transform {
    #[inline]
    fn mul_assign(&mut self, inner: Self) {
        *self = *self * inner;
    }
}

/// The argument of a `.transform(…)` step, through any number of references.
#[inline]
pub const fn transform_value(transform: &Transform) -> Transform {
    *transform
}
