//! Colours that depend on an element: `currentColor`, `light-dark()` and the system colours.

use super::functions::{call, pieces};
use super::math::Measures;
use alloc::string::{String, ToString};
use svg_css::value::color::{Rgba, Scheme, compute, split_at_comma};

const MAX_NESTING: usize = 16;

/// Chromium's, in the light and the dark scheme.
const SYSTEM_COLORS: [(&str, [&str; 2]); 17] = [
    ("canvas", ["#fff", "#121212"]),
    ("canvastext", ["#000", "#fff"]),
    ("linktext", ["#00e", "#9e9eff"]),
    ("visitedtext", ["#551a8b", "#d0adf0"]),
    ("activetext", ["#f00", "#f00"]),
    ("buttonface", ["#efefef", "#6b6b6b"]),
    ("buttontext", ["#000", "#fff"]),
    ("buttonborder", ["#000", "#fff"]),
    ("field", ["#fff", "#3b3b3b"]),
    ("fieldtext", ["#000", "#fff"]),
    ("graytext", ["#808080", "#808080"]),
    ("mark", ["#ff0", "#ff0"]),
    ("marktext", ["#000", "#000"]),
    ("accentcolor", ["#0075ff", "#0075ff"]),
    ("accentcolortext", ["#fff", "#fff"]),
    ("selecteditem", ["#1967d2", "#99c8ff"]),
    ("selecteditemtext", ["#fff", "#3b3b3b"]),
];

#[derive(Clone, Copy)]
pub(super) struct Colors {
    /// The element's scheme, which is dark only if its `color-scheme` allows that.
    pub scheme: Scheme,
    pub current: Rgba,
}

impl Colors {
    pub fn resolve(self, text: &str, measures: Measures) -> Option<Rgba> {
        compute(text).or_else(|| compute(&self.replace(text, measures, 0)?))
    }

    /// Whether a colour is written in a way that CSS does not count as legacy sRGB.
    pub fn is_beyond_srgb(self, text: &str, measures: Measures) -> bool {
        let function = self
            .replace(text, measures, 0)
            .and_then(|text| Some(call(&text)?.0));
        function
            .is_some_and(|name| !matches!(name.as_str(), "rgb" | "rgba" | "hsl" | "hsla" | "hwb"))
    }

    /// `text` with plain colours and numbers in place of all that depends on the element.
    fn replace(self, text: &str, measures: Measures, depth: usize) -> Option<String> {
        let each = pieces(text).map(|piece| {
            let name = piece.name.to_ascii_lowercase();
            let inner =
                |text| (depth < MAX_NESTING).then(|| self.replace(text, measures, depth + 1))?;
            match (piece.arguments, name.as_str()) {
                (Some(arguments), "light-dark") => {
                    let (light, dark) = split_at_comma(arguments)?;
                    inner(if self.scheme == Scheme::Dark {
                        dark
                    } else {
                        light
                    })
                }
                (Some(arguments), _) => match measures.evaluate(piece.text) {
                    Some(quantity) => Some(quantity.to_css()),
                    None => Some([&name, "(", &inner(arguments)?, ")"].concat()),
                },
                (None, "currentcolor") => Some(self.current.to_string()),
                (None, _) => {
                    let system = SYSTEM_COLORS.iter().find(|(known, _)| *known == name);
                    Some(
                        system
                            .map_or(piece.text, |(_, sides)| sides[self.scheme as usize])
                            .into(),
                    )
                }
            }
        });
        each.collect()
    }
}
