//! What `Color` can do with the CSS colour parser, which a default build does not link.

use super::Color;
use crate::problem::ParseError;
use crate::value::Number;
use core::str::FromStr;
use svg_css::value::color::{Rgba, compute};

impl Color {
    /// The colour `amount` of the way to `other` in OKLab, where equal steps look equal. It is
    /// what `color-mix(in oklab, …)` gives. An amount outside 0 to 1 gives the nearer end, and NaN
    /// gives `self`. Needs the feature `layout`.
    ///
    /// ```
    /// # use svg_runtime::Color;
    /// let (cold, hot): (Color, Color) = ("blue".parse()?, "yellow".parse()?);
    /// assert_eq!(cold.mix_oklab(hot, 0.5).to_string(), "#6cabc7");
    /// # Ok::<(), svg_runtime::ParseError>(())
    /// ```
    #[must_use]
    pub fn mix_oklab(self, other: Self, amount: impl Number) -> Self {
        let amount = amount.to_f64();
        if amount >= 1.0 {
            other
        } else if amount > 0.0 {
            Self(self.to_rgba().mix_oklab(other.to_rgba(), amount).to_bytes())
        } else {
            self
        }
    }

    /// WCAG 2's contrast ratio of this colour on `backdrop`, from 1 to 21. Text needs 4.5, and
    /// graphics 3. A translucent backdrop is taken to lie on white. Needs the feature `layout`.
    pub fn contrast(self, backdrop: Self) -> f64 {
        let backdrop = backdrop.to_rgba().over(Rgba::WHITE);
        self.to_rgba().over(backdrop).contrast(backdrop)
    }

    /// Black or white, whichever has more [contrast](Self::contrast) on this colour. The ratio is
    /// always above 4.5. Needs the feature `layout`.
    #[must_use]
    pub fn readable_text(self) -> Self {
        let (black, white) = (Self::rgb(0, 0, 0), Self::rgb(255, 255, 255));
        if black.contrast(self) > white.contrast(self) {
            black
        } else {
            white
        }
    }

    fn to_rgba(self) -> Rgba {
        Rgba::from_bytes(self.0)
    }
}

/// Reads a CSS colour: a name, hexadecimal digits, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`,
/// `oklab()`, `oklch()`, `color()` or `color-mix()`. One outside sRGB is clipped to it.
///
/// What depends on a page is an error: `currentColor`, `var()`, `light-dark()` and system colours.
/// So are `calc()` and relative colours. Without the feature `layout`, only `#…` is read.
impl FromStr for Color {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let expected = "a colour such as `#f80`, `teal` or `rgb(255 136 0)`";
        let color = compute(text.trim()).ok_or(ParseError::expected(expected))?;
        Ok(Self(color.to_bytes()))
    }
}
