//! The colour spaces of CSS. Each converts to and from gamma-encoded sRGB, whose channels are not
//! clipped here, so that a colour outside the gamut can still be mixed.

#[cfg(not(feature = "std"))]
use super::float::Float;
use super::rgba::unit;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Space {
    Srgb,
    SrgbLinear,
    DisplayP3,
    A98,
    ProPhoto,
    Rec2020,
    XyzD50,
    XyzD65,
    Hsl,
    Hwb,
    Lab,
    Lch,
    Oklab,
    Oklch,
}

type Matrix = [[f64; 3]; 3];

const D50_WHITE: [f64; 3] = [0.964_296, 1.0, 0.825_105];
const OKLAB_TO_CONES: Matrix = [
    [1.0, 0.396_337_777_4, 0.215_803_757_3],
    [1.0, -0.105_561_345_8, -0.063_854_172_8],
    [1.0, -0.089_484_177_5, -1.291_485_548],
];

// These lead to linear sRGB.
const FROM_CONES: Matrix = [
    [4.076_741_662_1, -3.307_711_591_3, 0.230_969_929_2],
    [-1.268_438_004_6, 2.609_757_401_1, -0.341_319_396_5],
    [-0.004_196_086_3, -0.703_418_614_7, 1.707_614_701],
];
const FROM_XYZ_D50: Matrix = [
    [3.134_136, -1.617_386, -0.490_662],
    [-0.978_795, 1.916_254, 0.033_443],
    [0.071_955, -0.228_977, 1.405_386],
];
const FROM_XYZ_D65: Matrix = [
    [3.240_970, -1.537_383, -0.498_611],
    [-0.969_244, 1.875_968, 0.041_555],
    [0.055_630, -0.203_977, 1.056_972],
];
const FROM_DISPLAY_P3: Matrix = [
    [1.224_940, -0.224_940, 0.0],
    [-0.042_057, 1.042_057, 0.0],
    [-0.019_638, -0.078_636, 1.098_274],
];
const FROM_A98: Matrix = [
    [1.398_356, -0.398_356, 0.0],
    [0.0, 1.0, 0.0],
    [0.0, -0.042_929, 1.042_929],
];
const FROM_PROPHOTO: Matrix = [
    [2.034_381, -0.727_636, -0.306_745],
    [-0.228_826, 1.231_743, -0.002_917],
    [-0.008_559, -0.153_267, 1.161_826],
];
const FROM_REC2020: Matrix = [
    [1.660_491, -0.587_641, -0.072_850],
    [-0.124_550, 1.132_900, -0.008_349],
    [-0.018_151, -0.100_579, 1.118_730],
];

impl Space {
    /// The space that `color(…)` or `color-mix(…)` calls `name`, in lower case.
    pub(super) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "srgb" => Self::Srgb,
            "srgb-linear" => Self::SrgbLinear,
            "display-p3" => Self::DisplayP3,
            "a98-rgb" => Self::A98,
            "prophoto-rgb" => Self::ProPhoto,
            "rec2020" => Self::Rec2020,
            "xyz-d50" => Self::XyzD50,
            "xyz" | "xyz-d65" => Self::XyzD65,
            "hsl" => Self::Hsl,
            "hwb" => Self::Hwb,
            "lab" => Self::Lab,
            "lch" => Self::Lch,
            "oklab" => Self::Oklab,
            "oklch" => Self::Oklch,
            _ => return None,
        })
    }

    /// Which coordinate is an angle.
    pub(super) fn hue_index(self) -> Option<usize> {
        match self {
            Self::Hsl | Self::Hwb => Some(0),
            Self::Lch | Self::Oklch => Some(2),
            _ => None,
        }
    }

    pub(super) fn to_srgb(self, coordinates: [f64; 3]) -> [f64; 3] {
        let [first, second, third] = coordinates;
        let linear = match self {
            Self::Srgb => return coordinates,
            Self::Hsl => return hsl_to_srgb(coordinates),
            Self::Hwb => return hwb_to_srgb(coordinates),
            Self::Lch => return Self::Lab.to_srgb(rectangular(coordinates)),
            Self::Oklch => return Self::Oklab.to_srgb(rectangular(coordinates)),
            Self::Lab => lab_to_xyz(coordinates),
            Self::Oklab => {
                multiply(OKLAB_TO_CONES, [unit(first), second, third]).map(|x| x.powi(3))
            }
            Self::DisplayP3 => coordinates.map(to_linear),
            _ => coordinates.map(|value| signed_power(value, self.gamma())),
        };
        multiply(self.matrix(), linear).map(from_linear)
    }

    /// The inverse of `to_srgb`. A grey has no hue, so that coordinate is then NaN.
    pub(super) fn coordinates_of(self, srgb: [f64; 3]) -> [f64; 3] {
        let linear = solve(self.matrix(), srgb.map(to_linear));
        match self {
            Self::Srgb => srgb,
            Self::Hsl | Self::Hwb => {
                let [red, green, blue] = srgb;
                let (low, high) = (red.min(green).min(blue), red.max(green).max(blue));
                let saturation = (high - low) / (1.0 - (low + high - 1.0).abs()).max(1e-9);
                let [second, third] = match self {
                    Self::Hsl => [saturation, low.midpoint(high)],
                    _ => [low, 1.0 - high],
                };
                [hue_of(srgb, low, high), 100.0 * second, 100.0 * third]
            }
            Self::Lch => cylindrical(Self::Lab.coordinates_of(srgb), 0.02),
            Self::Oklch => cylindrical(Self::Oklab.coordinates_of(srgb), 0.0002),
            Self::Lab => xyz_to_lab(linear),
            Self::Oklab => solve(OKLAB_TO_CONES, linear.map(f64::cbrt)),
            Self::DisplayP3 => linear.map(from_linear),
            _ => linear.map(|value| signed_power(value, 1.0 / self.gamma())),
        }
    }

    /// From this space's linear form to linear sRGB.
    fn matrix(self) -> Matrix {
        match self {
            Self::Oklab | Self::Oklch => FROM_CONES,
            Self::XyzD50 | Self::Lab | Self::Lch => FROM_XYZ_D50,
            Self::XyzD65 => FROM_XYZ_D65,
            Self::DisplayP3 => FROM_DISPLAY_P3,
            Self::A98 => FROM_A98,
            Self::ProPhoto => FROM_PROPHOTO,
            Self::Rec2020 => FROM_REC2020,
            _ => [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        }
    }

    fn gamma(self) -> f64 {
        match self {
            Self::A98 => 563.0 / 256.0,
            Self::ProPhoto => 1.8,
            Self::Rec2020 => 2.4,
            _ => 1.0,
        }
    }
}

pub(super) fn to_linear(value: f64) -> f64 {
    if value.abs() <= 0.04045 {
        value / 12.92
    } else {
        ((value.abs() + 0.055) / 1.055).powf(2.4).copysign(value)
    }
}

fn from_linear(value: f64) -> f64 {
    if value.abs() <= 0.003_130_8 {
        value * 12.92
    } else {
        (1.055 * value.abs().powf(1.0 / 2.4) - 0.055).copysign(value)
    }
}

fn signed_power(value: f64, power: f64) -> f64 {
    value.abs().powf(power).copysign(value)
}

fn multiply(rows: Matrix, [x, y, z]: [f64; 3]) -> [f64; 3] {
    rows.map(|[a, b, c]| a * x + b * y + c * z)
}

/// The inverse of `multiply`, by Cramer's rule.
fn solve(rows: Matrix, product: [f64; 3]) -> [f64; 3] {
    let determinant = |[[a, b, c], [d, e, f], [g, h, i]]: Matrix| {
        a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)
    };
    [0, 1, 2].map(|column| {
        let mut replaced = rows;
        for (row, value) in replaced.iter_mut().zip(product) {
            row[column] = value;
        }
        determinant(replaced) / determinant(rows)
    })
}

fn rectangular([lightness, chroma, hue]: [f64; 3]) -> [f64; 3] {
    let (sin, cos) = hue.to_radians().sin_cos();
    [lightness, chroma.max(0.0) * cos, chroma.max(0.0) * sin]
}

fn cylindrical([lightness, a, b]: [f64; 3], chroma_of_grey: f64) -> [f64; 3] {
    let (chroma, hue) = (a.hypot(b), b.atan2(a).to_degrees());
    [
        lightness,
        chroma,
        if chroma > chroma_of_grey {
            hue
        } else {
            f64::NAN
        },
    ]
}

fn hsl_to_srgb([hue, saturation, lightness]: [f64; 3]) -> [f64; 3] {
    let lightness = unit(lightness / 100.0);
    let half_chroma = unit(saturation / 100.0) * lightness.min(1.0 - lightness);
    [0.0, 8.0, 4.0].map(|start: f64| {
        let sector = (start + hue / 30.0).rem_euclid(12.0);
        lightness - half_chroma * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0)
    })
}

fn hwb_to_srgb([hue, white, black]: [f64; 3]) -> [f64; 3] {
    let (white, black) = (unit(white / 100.0), unit(black / 100.0));
    let total = (white + black).max(1.0);
    hsl_to_srgb([hue, 100.0, 50.0])
        .map(|pure| pure * (1.0 - (white + black) / total) + white / total)
}

fn hue_of([red, green, blue]: [f64; 3], low: f64, high: f64) -> f64 {
    let (start, difference) = match high {
        _ if high - low < 1e-5 => return f64::NAN,
        _ if high == red => (0.0, green - blue),
        _ if high == green => (120.0, blue - red),
        _ => (240.0, red - green),
    };
    start + 60.0 * difference / (high - low)
}

fn lab_to_xyz([lightness, a, b]: [f64; 3]) -> [f64; 3] {
    let y = (lightness.clamp(0.0, 100.0) + 16.0) / 116.0;
    let expanded = [y + a / 500.0, y, y - b / 200.0].map(|t| {
        if t > 6.0 / 29.0 {
            t.powi(3)
        } else {
            (116.0 * t - 16.0) * 27.0 / 24389.0
        }
    });
    [0, 1, 2].map(|axis| D50_WHITE[axis] * expanded[axis])
}

fn xyz_to_lab(xyz: [f64; 3]) -> [f64; 3] {
    let [x, y, z] = [0, 1, 2].map(|axis| xyz[axis] / D50_WHITE[axis]).map(|t| {
        if t > 216.0 / 24389.0 {
            t.cbrt()
        } else {
            (t * 24389.0 / 27.0 + 16.0) / 116.0
        }
    });
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}
