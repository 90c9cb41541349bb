//! What a caller can choose about a PNG.

use crate::{Color, Number};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

/// How [`Svg::to_png_with`](crate::Svg::to_png_with) draws. Needs the feature `png`.
///
/// The default is the scene's own size, the light scheme, a transparent background and the
/// system's fonts. A clone shares the fonts' bytes.
#[derive(Clone)]
#[must_use = "pass the options to `to_png_with`"]
pub struct PngOptions {
    pub(super) size: Size,
    pub(super) is_dark: bool,
    pub(super) background: Option<Color>,
    pub(super) fonts: Vec<Arc<dyn AsRef<[u8]> + Send + Sync>>,
    pub(super) has_system_fonts: bool,
    pub(super) memory_limit: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Size {
    Scale(f64),
    Width(f64),
}

impl PngOptions {
    /// The defaults.
    pub const fn new() -> Self {
        Self {
            size: Size::Scale(1.0),
            is_dark: false,
            background: None,
            fonts: Vec::new(),
            has_system_fonts: true,
            memory_limit: 1 << 30,
        }
    }

    /// Draws at `scale` times the scene's own size. It replaces an earlier [`width`](Self::width).
    pub fn scale(mut self, scale: impl Number) -> Self {
        self.size = Size::Scale(scale.to_f64());
        self
    }

    /// Draws this many pixels wide, and as high as keeps the scene's shape. It replaces an earlier
    /// [`scale`](Self::scale).
    pub fn width(mut self, pixels: impl Number) -> Self {
        self.size = Size::Width(pixels.to_f64());
        self
    }

    /// Draws what a reader sees who prefers the dark colour scheme.
    pub fn dark(mut self) -> Self {
        self.is_dark = true;
        self
    }

    /// Paints `color` behind the scene.
    pub fn background(mut self, color: Color) -> Self {
        self.background = Some(color);
        self
    }

    /// Adds the bytes of a TrueType or OpenType file, or of a collection. Text finds it by its
    /// family name, ahead of the system's fonts, and it is the first choice for a character that
    /// the text's own fonts lack.
    pub fn font(mut self, bytes: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        self.fonts.push(Arc::new(bytes));
        self
    }

    /// Uses only the fonts that the scene embeds and those given to [`font`](Self::font), so that
    /// the picture is the same on every machine. The first given font stands in for a missing one.
    pub fn without_system_fonts(mut self) -> Self {
        self.has_system_fonts = false;
        self
    }

    /// Refuses a scene that could take more than `bytes` of memory to draw. The default is 1 GiB.
    pub fn memory_limit(mut self, bytes: usize) -> Self {
        self.memory_limit = bytes;
        self
    }
}

impl Default for PngOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for PngOptions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("PngOptions")
            .field("size", &self.size)
            .field("is_dark", &self.is_dark)
            .field("background", &self.background)
            .field("fonts", &self.fonts.len())
            .field("has_system_fonts", &self.has_system_fonts)
            .field("memory_limit", &self.memory_limit)
            .finish()
    }
}
