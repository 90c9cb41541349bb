//! An sRGB colour.

#[cfg(not(feature = "std"))]
use super::float::Float;
use super::space::Space;
use core::fmt;

/// Gamma-encoded sRGB with straight alpha. Each channel is from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rgba {
    pub red: f64,
    pub green: f64,
    pub blue: f64,
    pub alpha: f64,
}

/// Clamps to the range from 0 to 1. NaN becomes 0.
pub(super) fn unit(value: f64) -> f64 {
    if value > 1.0 {
        1.0
    } else if value > 0.0 {
        value
    } else {
        0.0
    }
}

impl Rgba {
    pub const BLACK: Self = Self {
        red: 0.0,
        green: 0.0,
        blue: 0.0,
        alpha: 1.0,
    };
    pub const WHITE: Self = Self {
        red: 1.0,
        green: 1.0,
        blue: 1.0,
        alpha: 1.0,
    };
    pub const TRANSPARENT: Self = Self {
        alpha: 0.0,
        ..Self::BLACK
    };

    /// Clips each channel to its range, as browsers do with a colour outside the gamut.
    pub fn new(red: f64, green: f64, blue: f64, alpha: f64) -> Self {
        Self {
            red: unit(red),
            green: unit(green),
            blue: unit(blue),
            alpha: unit(alpha),
        }
    }

    pub fn from_bytes(bytes: [u8; 4]) -> Self {
        let part = |index: usize| f64::from(bytes[index]) / 255.0;
        Self::new(part(0), part(1), part(2), part(3))
    }

    pub fn to_bytes(self) -> [u8; 4] {
        let byte = |part: f64| (part * 255.0 + 0.5) as u8;
        [
            byte(self.red),
            byte(self.green),
            byte(self.blue),
            byte(self.alpha),
        ]
    }

    pub fn is_opaque(self) -> bool {
        self.alpha >= 1.0
    }

    /// With its alpha multiplied by `opacity`.
    pub fn faded(self, opacity: f64) -> Self {
        Self {
            alpha: self.alpha * unit(opacity),
            ..self
        }
    }

    /// Painted on an opaque `backdrop`.
    pub fn over(self, backdrop: Self) -> Self {
        let blend = |top: f64, bottom: f64| top * self.alpha + bottom * (1.0 - self.alpha);
        Self::new(
            blend(self.red, backdrop.red),
            blend(self.green, backdrop.green),
            blend(self.blue, backdrop.blue),
            1.0,
        )
    }

    pub(super) fn from_oklab(coordinates: [f64; 3]) -> Self {
        let [red, green, blue] = Space::Oklab.to_srgb(coordinates);
        Self::new(red, green, blue, 1.0)
    }

    pub(super) fn to_oklab(self) -> [f64; 3] {
        Space::Oklab.coordinates_of([self.red, self.green, self.blue])
    }

    /// How far it is from grey, in Oklab: 0 for grey, and about 0.3 for the most vivid colours.
    pub fn chroma(self) -> f64 {
        let [_, a, b] = self.to_oklab();
        a.hypot(b)
    }
}

/// `#rrggbb`, or `#rrggbbaa` when it is not opaque.
impl fmt::Display for Rgba {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue, alpha] = self.to_bytes();
        write!(formatter, "#{red:02x}{green:02x}{blue:02x}")?;
        if alpha < u8::MAX {
            write!(formatter, "{alpha:02x}")?;
        }
        Ok(())
    }
}
