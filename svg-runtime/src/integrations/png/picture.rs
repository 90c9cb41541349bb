//! A finished PNG, and what it lacks.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// The result of [`Svg::to_png_with`](crate::Svg::to_png_with). Needs the feature `png`.
#[derive(Clone, PartialEq, Eq)]
pub struct Png {
    pub(super) bytes: Vec<u8>,
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) omissions: Vec<Omission>,
}

impl Png {
    /// The content of a PNG file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The content of a PNG file.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// In pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// In pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// What the scene asks for and the picture lacks. Each is listed once, and at most 100 are.
    pub fn omissions(&self) -> &[Omission] {
        &self.omissions
    }
}

impl AsRef<[u8]> for Png {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl fmt::Debug for Png {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Png")
            .field("width", &self.width)
            .field("height", &self.height)
            .field("omissions", &self.omissions)
            .finish_non_exhaustive()
    }
}

/// Something that a [`Png`] lacks. A long text in it is cut short. Needs the feature `png`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Omission {
    /// A `foreignObject`, since HTML is not drawn.
    ForeignObject,
    /// The image with this URL: it is not a `data:` URL, or not of a format that is read.
    Image(String),
    /// This font family was not found, so its text is set in another.
    Font(String),
    /// No font has this character.
    Character(char),
    /// This declaration, selector or at-rule was not applied.
    Style(String),
    /// The effect of an `animate`, `animateMotion`, `animateTransform` or `set` element.
    Animation,
}

impl fmt::Display for Omission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ForeignObject => formatter.write_str("a `foreignObject` was not drawn"),
            Self::Image(url) => write!(formatter, "the image `{url}` was not drawn"),
            Self::Font(family) => write!(formatter, "the font `{family}` was not found"),
            Self::Character(character) => {
                let code = u32::from(*character);
                write!(formatter, "no font has {character:?} (U+{code:04X})")
            }
            Self::Style(css) => write!(formatter, "the CSS `{css}` was not applied"),
            Self::Animation => formatter.write_str("an animation element was not applied"),
        }
    }
}
