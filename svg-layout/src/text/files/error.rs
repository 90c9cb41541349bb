//! Why a font file cannot be used.

use alloc::string::String;
use core::fmt;

/// The error of [`Font::from_bytes`](crate::Font::from_bytes) and
/// [`Font::embedded`](crate::Font::embedded).
#[derive(Clone, PartialEq, Eq)]
pub struct FontError {
    kind: FontErrorKind,
    message: String,
}

/// What a [`FontError`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FontErrorKind {
    /// The bytes are not a TrueType or OpenType font.
    NotAFont,
    /// The file is larger than 64 MiB.
    TooLarge,
    /// The file is cut short, or a table is missing or cannot be read.
    Damaged,
    /// The collection has no font at that index.
    NoSuchFont,
    /// The font's licence flag forbids embedding it.
    EmbeddingForbidden,
    /// A built-in font has no glyphs to embed.
    NoFile,
}

impl FontError {
    pub(super) fn new(kind: FontErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { kind, message }
    }

    pub(super) fn damaged(reason: impl fmt::Display) -> Self {
        let message = alloc::format!("the font file is damaged: {reason}");
        Self::new(FontErrorKind::Damaged, message)
    }

    /// What went wrong.
    pub fn kind(&self) -> FontErrorKind {
        self.kind
    }
}

impl fmt::Display for FontError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// This is what `unwrap` and `?` in `main` print, so it reads as a sentence.
impl fmt::Debug for FontError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}: {}", self.kind, self.message)
    }
}

impl core::error::Error for FontError {}
