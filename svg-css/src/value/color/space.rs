//! An sRGB colour, and conversions from the other colour spaces of CSS.

use std::fmt;

/// Gamma-encoded sRGB with straight alpha. Each channel is from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rgba {
    pub red: f64,
    pub green: f64,
    pub blue: f64,
    pub alpha: f64,
}

/// Clamps to the range from 0 to 1. NaN becomes 0.
fn unit(value: f64) -> f64 {
    if value > 1.0 {
        1.0
    } else if value > 0.0 {
        value
    } else {
        0.0
    }
}

pub(super) fn to_linear(value: f64) -> f64 {
    if value <= 0.04045 {
        value / 12.92
    } else {
        ((value + 0.055) / 1.055).powf(2.4)
    }
}

fn from_linear(value: f64) -> f64 {
    if value <= 0.003_130_8 {
        value * 12.92
    } else {
        1.055 * value.powf(1.0 / 2.4) - 0.055
    }
}

fn multiply(rows: [[f64; 3]; 3], [x, y, z]: [f64; 3]) -> [f64; 3] {
    rows.map(|[a, b, c]| a * x + b * y + c * z)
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

    pub(super) fn from_hsl([hue, saturation, lightness]: [f64; 3]) -> Self {
        let lightness = unit(lightness / 100.0);
        let half_chroma = unit(saturation / 100.0) * lightness.min(1.0 - lightness);
        let part = |start: f64| {
            let sector = (start + hue / 30.0).rem_euclid(12.0);
            lightness - half_chroma * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0)
        };
        Self::new(part(0.0), part(8.0), part(4.0), 1.0)
    }

    pub(super) fn from_hwb([hue, white, black]: [f64; 3]) -> Self {
        let (white, black) = (unit(white / 100.0), unit(black / 100.0));
        let total = (white + black).max(1.0);
        let part = |pure: f64| pure * (1.0 - (white + black) / total) + white / total;
        let pure = Self::from_hsl([hue, 100.0, 50.0]);
        Self::new(part(pure.red), part(pure.green), part(pure.blue), 1.0)
    }

    fn from_linear([red, green, blue]: [f64; 3]) -> Self {
        Self::new(from_linear(red), from_linear(green), from_linear(blue), 1.0)
    }

    pub(super) fn from_lab([lightness, a, b]: [f64; 3]) -> Self {
        let y = (lightness.clamp(0.0, 100.0) + 16.0) / 116.0;
        let expand = |t: f64| {
            if t > 6.0 / 29.0 {
                t.powi(3)
            } else {
                (116.0 * t - 16.0) * 27.0 / 24389.0
            }
        };
        let xyz = [
            0.964_296 * expand(y + a / 500.0),
            expand(y),
            0.825_105 * expand(y - b / 200.0),
        ];
        // From XYZ with a D50 white.
        let to_srgb = [
            [3.134_136, -1.617_386, -0.490_662],
            [-0.978_795, 1.916_254, 0.033_443],
            [0.071_955, -0.228_977, 1.405_386],
        ];
        Self::from_linear(multiply(to_srgb, xyz))
    }

    pub(super) fn from_oklab([lightness, a, b]: [f64; 3]) -> Self {
        let to_cones = [
            [1.0, 0.396_337_777_4, 0.215_803_757_3],
            [1.0, -0.105_561_345_8, -0.063_854_172_8],
            [1.0, -0.089_484_177_5, -1.291_485_548],
        ];
        let to_srgb = [
            [4.076_741_662_1, -3.307_711_591_3, 0.230_969_929_2],
            [-1.268_438_004_6, 2.609_757_401_1, -0.341_319_396_5],
            [-0.004_196_086_3, -0.703_418_614_7, 1.707_614_701],
        ];
        let cones = multiply(to_cones, [unit(lightness), a, b]);
        Self::from_linear(multiply(to_srgb, cones.map(|cone| cone.powi(3))))
    }

    pub(super) fn to_oklab(self) -> [f64; 3] {
        let to_cones = [
            [0.412_221_470_8, 0.536_332_536_3, 0.051_445_992_9],
            [0.211_903_498_2, 0.680_699_545_1, 0.107_396_956_6],
            [0.088_302_461_9, 0.281_718_837_6, 0.629_978_700_5],
        ];
        let to_lab = [
            [0.210_454_255_3, 0.793_617_785, -0.004_072_046_8],
            [1.977_998_495_1, -2.428_592_205, 0.450_593_709_9],
            [0.025_904_037_1, 0.782_771_766_2, -0.808_675_766],
        ];
        let cones = multiply(to_cones, [self.red, self.green, self.blue].map(to_linear));
        multiply(to_lab, cones.map(f64::cbrt))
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
