//! Font files: the feature `fonts`.

extern crate std;

mod embed;
mod error;
mod file;
mod outlines;
mod shape;
mod stack;
mod subset;

#[cfg(feature = "document")]
pub(super) use embed::embedded_in;
pub use error::{FontError, FontErrorKind};
pub(super) use stack::Stack;

use super::Font;
use alloc::vec;
use core::borrow::Borrow;
use file::FontFile;
use stack::Typeface;
use svg_runtime::Number;

impl Font {
    /// Reads a TrueType or OpenType font of at most 64 MiB, or the first font of a collection.
    ///
    /// A scene names it by its family, so the reader must have it, unless it is
    /// [`embedded`](Self::embedded). Clones share the bytes.
    ///
    /// # Errors
    ///
    /// If the bytes are too many, are not such a font, or are cut short or damaged.
    pub fn from_bytes(bytes: impl AsRef<[u8]>, size: impl Number) -> Result<Self, FontError> {
        Self::from_collection(bytes, 0, size)
    }

    /// Like [`from_bytes`](Self::from_bytes), for the font at `index` in a `.ttc` or `.otc` file.
    ///
    /// # Errors
    ///
    /// Also if the collection has no font at `index`.
    pub fn from_collection(
        bytes: impl AsRef<[u8]>,
        index: u32,
        size: impl Number,
    ) -> Result<Self, FontError> {
        let file = FontFile::read(bytes.as_ref(), index)?;
        let (weight, is_italic) = (file.weight, file.is_italic);
        let stack = Stack::new(vec![Typeface::File(file)], weight, is_italic);
        Ok(Self::sans(size).with_stack(stack))
    }

    /// Takes the characters that this font lacks from `fallback`, at this font's size.
    #[must_use]
    pub fn or(&self, fallback: impl Borrow<Self>) -> Self {
        let stack = self.to_stack().followed_by(&fallback.borrow().to_stack());
        self.clone().with_stack(stack)
    }

    /// Makes a scene that uses this font carry the glyphs that it needs from each file, so that it
    /// looks the same on every machine. It covers the fallbacks that were added before this call.
    ///
    /// # Errors
    ///
    /// If a file's licence flag forbids embedding, if a file is damaged, or if there is no file:
    /// the built-in fonts have only widths.
    pub fn embedded(&self) -> Result<Self, FontError> {
        Ok(self.clone().with_stack(self.to_stack().embedded()?))
    }

    /// The font that a browser makes of these typefaces, under that `font-weight` and `font-style`.
    #[cfg(feature = "document")]
    pub(super) fn stacked(fonts: &[Self], weight: u16, is_italic: bool) -> Self {
        let typefaces = fonts
            .iter()
            .flat_map(|font| font.to_stack().typefaces.to_vec());
        Self::sans(1).with_stack(Stack::new(typefaces.collect(), weight, is_italic))
    }

    #[cfg(feature = "document")]
    pub(super) fn file_has(&self, character: char) -> bool {
        use skrifa::MetadataProvider;
        let mut files = self.stack.iter().flat_map(Stack::files);
        files.any(|file| file.tables().charmap().map(character).is_some())
    }

    pub(super) fn with_stack(mut self, stack: Stack) -> Self {
        self.builtin = stack.last_resort();
        self.stack = Some(stack);
        self
    }

    fn to_stack(&self) -> Stack {
        self.stack.clone().unwrap_or_else(|| {
            let typefaces = vec![Typeface::Builtin(self.builtin.family)];
            Stack::new(typefaces, self.weight(), self.is_italic())
        })
    }
}
