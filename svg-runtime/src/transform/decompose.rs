//! A matrix as simple steps.

use super::Transform;
use super::angle::polar;

/// The steps that make a transform: `.scale_xy(…).skew_x(…).rotate(…).translate(…)`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decomposition {
    /// The factors along x and y. A mirror image has a negative second one.
    pub scale: (f64, f64),
    /// Degrees.
    pub skew_x: f64,
    /// Degrees, from -180 to 180.
    pub rotate: f64,
    /// The translation, which comes last.
    pub translate: (f64, f64),
}

impl Transform {
    /// Splits the transform into steps, or gives `None` if it has no [`inverse`](Self::inverse).
    pub fn decompose(self) -> Option<Decomposition> {
        let _invertible = self.inverse()?;
        let [a, b, c, d, e, f] = self.0;
        let (determinant, (width, rotate)) = (a * d - b * c, polar(a, b));
        let (_, skew_x) = polar(determinant.abs(), (a * c + b * d) * determinant.signum());
        Some(Decomposition {
            scale: (width, determinant / width),
            skew_x,
            rotate,
            translate: (e, f),
        })
    }
}
