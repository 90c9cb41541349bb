//! A typeface at a size.

use super::block::Block;
use super::builtin::{Builtin, Family};
use super::spaces;
use svg_runtime::Number;

/// A typeface at a size, which measures, wraps and fits text.
///
/// ```
/// use svg_dsl::layout::Font;
///
/// let font = Font::sans(13);
/// assert_eq!(font.width("Revenue").round(), 52.0);
/// assert_eq!(font.wrap("Revenue by region", 80).lines(), ["Revenue by", "region"]);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Font {
    pub(super) builtin: Builtin,
    /// The typefaces of a font that has a file or a fallback. `builtin` is then the last resort.
    #[cfg(feature = "fonts")]
    pub(super) stack: Option<super::files::Stack>,
    size: f64,
    /// The distance between baselines in ems, if it is not the typeface's own.
    line_spacing: Option<f64>,
}

impl Font {
    /// Arial, or its twin Liberation Sans.
    pub fn sans(size: impl Number) -> Self {
        Self::builtin(Family::Sans, size.to_f64())
    }

    /// Times New Roman, or its twin Liberation Serif.
    pub fn serif(size: impl Number) -> Self {
        Self::builtin(Family::Serif, size.to_f64())
    }

    /// Courier New, or its twin Liberation Mono.
    pub fn mono(size: impl Number) -> Self {
        Self::builtin(Family::Mono, size.to_f64())
    }

    pub(super) fn builtin(family: Family, size: f64) -> Self {
        Self {
            builtin: Builtin {
                family,
                is_bold: false,
                is_italic: false,
            },
            #[cfg(feature = "fonts")]
            stack: None,
            size: length(size),
            line_spacing: None,
        }
    }

    /// The same font in bold.
    ///
    /// A font file stays as it is, unless it is variable in weight: load the bold file instead.
    #[must_use]
    pub fn bold(&self) -> Self {
        let mut font = self.clone();
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return font.with_stack(stack.bold());
        }
        font.builtin.is_bold = true;
        font
    }

    /// The same font in italics. A font file stays as it is: load the italic file instead.
    #[must_use]
    pub fn italic(&self) -> Self {
        let mut font = self.clone();
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return font.with_stack(stack.italic());
        }
        font.builtin.is_italic = true;
        font
    }

    /// The same font at another size.
    #[must_use]
    pub fn with_size(&self, size: impl Number) -> Self {
        let mut font = self.clone();
        font.size = length(size.to_f64());
        font
    }

    /// The same font with its baselines `factor` times its size apart, like CSS's `line-height: 1.4`.
    #[must_use]
    pub fn line_spacing(&self, factor: impl Number) -> Self {
        let mut font = self.clone();
        font.line_spacing = Some(factor.to_f64()).filter(|factor| length(*factor) > 0.0);
        font
    }

    /// The size in user units. One that was given as negative, infinite or NaN is 0.
    pub fn size(&self) -> f64 {
        self.size
    }

    /// The width of `text` on one line. As in SVG, white space at its ends takes no room, and a run
    /// of it counts as one space.
    pub fn width(&self, text: impl AsRef<str>) -> f64 {
        self.size * self.ems(&spaces::collapse(text.as_ref()))
    }

    /// How far the font reaches above the baseline.
    pub fn ascent(&self) -> f64 {
        self.size * self.line()[0]
    }

    /// How far the font reaches below the baseline, as a positive number.
    pub fn descent(&self) -> f64 {
        self.size * self.line()[1]
    }

    /// The distance from one baseline to the next.
    pub fn line_height(&self) -> f64 {
        let own = || self.line().iter().sum();
        self.size * self.line_spacing.unwrap_or_else(own)
    }

    /// Breaks `text` into lines of at most `width`, by Unicode's rules and at each `\n`.
    ///
    /// A word that is too long breaks between graphemes, and a line holds at least one of those.
    /// A `width` of NaN sets no limit.
    pub fn wrap(&self, text: impl AsRef<str>, width: impl Number) -> Block {
        Block::wrapped(self, text.as_ref(), width.to_f64())
    }

    /// Wraps `text` at the largest size, up to the font's own, at which it fits the box.
    ///
    /// It shrinks the text rather than break a word, unless that would more than halve the size.
    /// What does not fit even at about a hundredth of the size ends in an ellipsis.
    pub fn fit(&self, text: impl AsRef<str>, width: impl Number, height: impl Number) -> Block {
        Block::fitted(self, text.as_ref(), width.to_f64(), height.to_f64())
    }

    /// The value of `font-family`.
    pub fn family(&self) -> &str {
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return stack.family();
        }
        self.builtin.family.names()
    }

    pub(super) fn weight(&self) -> u16 {
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return stack.weight();
        }
        if self.builtin.is_bold { 700 } else { 400 }
    }

    pub(super) fn is_italic(&self) -> bool {
        self.builtin.is_italic
    }

    /// The ascent, the descent and the gap between lines, in ems.
    fn line(&self) -> [f64; 3] {
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return stack.line();
        }
        self.builtin.line()
    }

    /// Calls `add` with byte offsets in a collapsed text and the widths there, in ems.
    pub(crate) fn measure(&self, text: &str, add: &mut dyn FnMut(usize, f64)) {
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            return stack.shape(text, &mut |part| add(part.range.start, part.ems));
        }
        self.builtin.measure(text, add);
    }

    /// The width of a collapsed text, in ems.
    pub(super) fn ems(&self, text: &str) -> f64 {
        let mut sum = 0.0;
        self.measure(text, &mut |_, width| sum += width);
        sum
    }

    /// The height of `count` lines, from the ascent of the first.
    pub(super) fn height_of(&self, count: usize) -> f64 {
        let last = self.line_height().max(self.ascent() + self.descent());
        (count.checked_sub(1)).map_or(0.0, |others| others as f64 * self.line_height() + last)
    }
}

/// Browsers keep lengths as `f32`. The limit also keeps every product of ours finite.
fn length(number: f64) -> f64 {
    if number > 0.0 && number <= f64::from(f32::MAX) {
        number
    } else {
        0.0
    }
}
