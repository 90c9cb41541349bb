//! The matrix of each step, and their products.

use super::StepKind;
use nalgebra::{Matrix2, Vector2};
use svg_runtime::__private::sin_cos_degrees;
use svg_runtime::Transform;

#[derive(Clone, Copy)]
pub struct Affine {
    linear: Matrix2<f64>,
    offset: Vector2<f64>,
}

impl Affine {
    pub fn new([a, b, c, d, e, f]: [f64; 6]) -> Self {
        Self {
            linear: Matrix2::new(a, c, b, d),
            offset: Vector2::new(e, f),
        }
    }

    /// `[a, b, c, d]` with `cx, cy` as its fixed point.
    fn about([a, b, c, d]: [f64; 4], cx: f64, cy: f64) -> Self {
        let mut step = Self::new([a, b, c, d, cx, cy]);
        if cx != 0.0 || cy != 0.0 {
            step.offset -= step.linear * step.offset;
        }
        step
    }

    pub fn is_rigid(self) -> bool {
        (self.linear.transpose() * self.linear).is_identity(1e-9)
    }

    pub fn then(self, next: Self) -> Self {
        Self {
            linear: next.linear * self.linear,
            offset: next.linear * self.offset + next.offset,
        }
    }

    pub fn entries(self) -> [f64; 6] {
        let ([[a, b], [c, d]], [[e, f]]) = (self.linear.data.0, self.offset.data.0);
        [a, b, c, d, e, f]
    }

    pub fn of(kind: StepKind, numbers: &[f64]) -> Self {
        let at = |index: usize| numbers.get(index).copied().unwrap_or(0.0);
        let mirror = |(sin, cos): (f64, f64)| [cos, sin, sin, -cos];
        let (sin, cos) = sin_cos_degrees(at(0));
        match kind {
            StepKind::Translate => Self::new([1.0, 0.0, 0.0, 1.0, at(0), at(1)]),
            StepKind::Rotate | StepKind::RotateAbout => {
                Self::about([cos, sin, -sin, cos], at(1), at(2))
            }
            StepKind::Scale => Self::about([at(0), 0.0, 0.0, at(0)], 0.0, 0.0),
            StepKind::ScaleXy | StepKind::ScaleAbout => {
                Self::about([at(0), 0.0, 0.0, at(1)], at(2), at(3))
            }
            StepKind::SkewX => Self::about([1.0, 0.0, sin / cos, 1.0], 0.0, 0.0),
            StepKind::SkewY => Self::about([1.0, sin / cos, 0.0, 1.0], 0.0, 0.0),
            StepKind::ReflectX => Self::about(mirror((0.0, -1.0)), at(0), 0.0),
            StepKind::ReflectY => Self::about(mirror((0.0, 1.0)), 0.0, at(0)),
            StepKind::Reflect => Self::about(mirror(sin_cos_degrees(2.0 * at(0))), at(1), at(2)),
            StepKind::ReflectLine => {
                let (dx, dy) = (at(2) - at(0), at(3) - at(1));
                let square = dx * dx + dy * dy;
                Self::about(
                    mirror((2.0 * dx * dy / square, (dx * dx - dy * dy) / square)),
                    at(0),
                    at(1),
                )
            }
            StepKind::Matrix => Self::new(std::array::from_fn(at)),
            StepKind::Transform | StepKind::Reset => Self::new(Transform::IDENTITY.to_array()),
        }
    }
}
