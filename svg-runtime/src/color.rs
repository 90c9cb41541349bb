//! Colours computed at run time.

#[cfg(feature = "layout")]
mod css;

#[cfg(not(feature = "layout"))]
use crate::problem::ParseError;
use crate::value::Number;
use crate::write::builder::{Builder, Context};
use crate::write::constant::to_text;
use core::fmt;

/// An sRGB colour. Unlike a string, it may go into a `style` attribute.
///
/// ```
/// # use svg_runtime::Color;
/// let cold: Color = "#00f".parse()?;
/// assert_eq!(cold.mix(Color::rgb(255, 0, 0), 0.2).to_string(), "#3300cc");
/// # Ok::<(), svg_runtime::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color([u8; 4]);

impl Color {
    /// An opaque colour.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue, u8::MAX])
    }

    /// A colour whose `alpha` goes from 0, transparent, to 255, opaque.
    pub const fn rgba(red: u8, green: u8, blue: u8, alpha: u8) -> Self {
        Self([red, green, blue, alpha])
    }

    /// Red, green, blue and alpha.
    pub const fn to_array(self) -> [u8; 4] {
        self.0
    }

    /// The colour `amount` of the way to `other`, channel by channel.
    /// An amount outside 0 to 1 gives the nearer end, and NaN gives `self`.
    #[must_use]
    pub fn mix(self, other: Self, amount: impl Number) -> Self {
        let amount = amount.to_f64();
        let amount = if amount.is_nan() {
            0.0
        } else {
            amount.clamp(0.0, 1.0)
        };
        Self(core::array::from_fn(|channel| {
            let (from, to) = (f64::from(self.0[channel]), f64::from(other.0[channel]));
            (from + (to - from) * amount + 0.5) as u8
        }))
    }

    pub(crate) fn write_hex(self, builder: &mut Builder) {
        let digits = core::array::from_fn(|at| {
            b"0123456789abcdef"[usize::from(self.0[at / 2] >> (4 - at % 2 * 4) & 0xf)]
        });
        let count = if self.0[3] == u8::MAX { 6 } else { 8 };
        builder
            .out
            .push_words([(u64::from(b'#'), 1), (u64::from_le_bytes(digits), count)]);
    }
}

/// Red, green and blue.
impl From<[u8; 3]> for Color {
    fn from([red, green, blue]: [u8; 3]) -> Self {
        Self::rgb(red, green, blue)
    }
}

/// Red, green, blue and alpha.
impl From<[u8; 4]> for Color {
    fn from(channels: [u8; 4]) -> Self {
        Self(channels)
    }
}

/// Red, green, blue and alpha.
impl From<Color> for [u8; 4] {
    fn from(color: Color) -> Self {
        color.0
    }
}

/// Writes `#rrggbb`, or `#rrggbbaa` if the colour is not opaque.
impl fmt::Display for Color {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&to_text(self, Context::Attribute))
    }
}

/// Reads `#rgb`, `#rgba`, `#rrggbb` and `#rrggbbaa`. With the feature `layout`, every CSS colour.
#[cfg(not(feature = "layout"))]
impl core::str::FromStr for Color {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let error = ParseError::expected("a colour such as `#f80` or `#ff8800`");
        let digits = text
            .trim()
            .strip_prefix('#')
            .ok_or(error.clone())?
            .as_bytes();
        let width = match digits.len() {
            3 | 4 => 1,
            6 | 8 => 2,
            _ => return Err(error),
        };
        let value = |digit: u8| char::from(digit).to_digit(16).ok_or(error.clone());
        let mut channels = [u8::MAX; 4];
        for (channel, pair) in channels.iter_mut().zip(digits.chunks(width)) {
            *channel = (value(pair[0])? << 4 | value(pair[width - 1])?) as u8;
        }
        Ok(Self(channels))
    }
}
