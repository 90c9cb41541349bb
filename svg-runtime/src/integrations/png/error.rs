//! Why there is no PNG.

use alloc::string::{String, ToString};
use core::fmt;

/// The error of [`Svg::to_png`](crate::Svg::to_png). Needs the feature `png`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PngError {
    /// The scale is not a positive, finite number, or the width asked for is zero.
    InvalidScale,
    /// The picture, or one tile of a pattern in it, would have more than 2²⁵ pixels; or drawing it
    /// would pass the [limit on memory](crate::PngOptions::memory_limit).
    TooLarge,
    /// The scene has text, and there is no font at all.
    NoFont,
    /// The bytes given to [`PngOptions::font`](crate::PngOptions::font) are not a font.
    InvalidFont,
    /// The renderer refused the scene for this reason, such as a width of zero.
    Refused(String),
}

pub(super) type Result<T, E = PngError> = core::result::Result<T, E>;

pub(super) fn refused(reason: impl ToString) -> PngError {
    PngError::Refused(reason.to_string())
}

impl fmt::Display for PngError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::InvalidScale => "the scale or width must be a positive, finite number",
            Self::TooLarge => {
                "the picture or a pattern in it would have over 33554432 pixels, \
                 or drawing it would take more memory than `PngOptions::memory_limit` allows"
            }
            Self::NoFont => {
                "the scene has text, but there is no font; install one, or give one to `PngOptions::font`"
            }
            Self::InvalidFont => {
                "`PngOptions::font` takes the bytes of a .ttf, .otf or .ttc file; WOFF is not read"
            }
            Self::Refused(reason) => return write!(formatter, "the scene cannot be drawn: {reason}"),
        })
    }
}

impl core::error::Error for PngError {}
