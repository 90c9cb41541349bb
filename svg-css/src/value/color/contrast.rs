//! Measures of contrast between opaque colours.

use super::Rgba;
#[cfg(not(feature = "std"))]
use super::float::Float;
use super::space::to_linear;

impl Rgba {
    /// WCAG 2's [relative luminance](https://www.w3.org/TR/WCAG22/#dfn-relative-luminance).
    pub fn luminance(self) -> f64 {
        0.2126 * to_linear(self.red)
            + 0.7152 * to_linear(self.green)
            + 0.0722 * to_linear(self.blue)
    }

    /// `R - G - B` in linear light if this is a saturated red, as WCAG 2 defines it for flashes,
    /// and 0 otherwise.
    pub fn saturated_red(self) -> f64 {
        let [red, green, blue] = [self.red, self.green, self.blue].map(to_linear);
        if red >= 0.8 * (red + green + blue) {
            red - green - blue
        } else {
            0.0
        }
    }

    /// WCAG 2's contrast ratio, from 1 to 21.
    pub fn contrast(self, other: Self) -> f64 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        if a > b { a / b } else { b / a }
    }

    /// APCA's lightness contrast (Lc, version 0.0.98G) of this text on `backdrop`. It is negative
    /// for light text on a dark backdrop.
    pub fn apca(self, backdrop: Self) -> f64 {
        let screen_luminance = |color: Self| {
            let y = 0.212_672_9 * color.red.powf(2.4)
                + 0.715_152_2 * color.green.powf(2.4)
                + 0.072_175 * color.blue.powf(2.4);
            y + (0.022 - y).max(0.0).powf(1.414)
        };
        let (text, backdrop) = (screen_luminance(self), screen_luminance(backdrop));
        let contrast = 1.14
            * if backdrop > text {
                backdrop.powf(0.56) - text.powf(0.57)
            } else {
                backdrop.powf(0.65) - text.powf(0.62)
            };
        if contrast.abs() < 0.1 {
            0.0
        } else {
            (contrast - 0.027 * contrast.signum()) * 100.0
        }
    }

    /// The opaque colour of the same hue, nearest in lightness, that `passes`. It searches by
    /// bisection, so once a colour passes, so must all between it and black, or it and white.
    pub fn nearest(self, passes: &dyn Fn(Self) -> bool) -> Option<Self> {
        let [lightness, a, b] = self.to_oklab();
        let toward = |end: f64| {
            let at = |share: f64| {
                // Black and white have no chroma, so it must fall to zero on the way there.
                let chroma = 1.0 - share.powi(3);
                let color = Self::from_oklab([
                    lightness + (end - lightness) * share,
                    a * chroma,
                    b * chroma,
                ]);
                Self::from_bytes(color.to_bytes())
            };
            let (mut fails_at, mut passes_at) = (0.0, 1.0);
            passes(at(passes_at)).then(|| {
                for _ in 0..12 {
                    let middle = (fails_at + passes_at) / 2.0;
                    if passes(at(middle)) {
                        passes_at = middle;
                    } else {
                        fails_at = middle;
                    }
                }
                ((end - lightness).abs() * passes_at, at(passes_at))
            })
        };
        let found = [toward(0.0), toward(1.0)].into_iter().flatten();
        found
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, color)| color)
    }
}
