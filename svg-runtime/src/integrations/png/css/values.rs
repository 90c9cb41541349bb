//! Computes one value, and writes it in the syntax that resvg reads.

use super::functions::{call, url_in};
use super::properties::{Axis, Syntax};
use super::{Ids, Style};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use svg_css::sheet::{list, unescape, words};

/// The sizes of the keywords, in pixels.
const FONT_SIZES: [(&str, f64); 8] = [
    ("xx-small", 9.0),
    ("x-small", 10.0),
    ("small", 13.0),
    ("medium", 16.0),
    ("large", 18.0),
    ("x-large", 24.0),
    ("xx-large", 32.0),
    ("xxx-large", 48.0),
];

pub fn number(value: f64) -> String {
    (value as f32).to_string()
}

impl Style<'_> {
    /// `None` if the value is invalid or cannot be drawn. The font size, colour and weight of
    /// `self` must still be the parent's when those are computed.
    pub(super) fn compute(&self, syntax: Syntax, value: &str, ids: &dyn Ids) -> Option<String> {
        let is = |keyword: &str| value.eq_ignore_ascii_case(keyword);
        let keyword = |keywords: &[&str]| {
            keywords
                .iter()
                .find(|word| is(word))
                .map(|word| (*word).into())
        };
        match syntax {
            Syntax::Verbatim => Some(value.into()),
            Syntax::Keywords => Some(words(&value.to_ascii_lowercase()).join(" ")),
            Syntax::Color => self.color(value),
            Syntax::Paint => keyword(&["none", "currentColor", "context-fill", "context-stroke"])
                .or_else(|| self.paint(value, ids)),
            Syntax::Length(axis) => {
                keyword(&["auto"]).or_else(|| self.length(value, axis).map(number))
            }
            Syntax::FontLength => keyword(&["normal", "baseline", "sub", "super"]).or_else(|| {
                self.measures
                    .of(self.measures.font_size)
                    .length(value)
                    .map(number)
            }),
            Syntax::Dashes => keyword(&["none"]).or_else(|| self.lengths(value, Axis::Diagonal)),
            Syntax::Number => self.measures.number(value).map(number),
            Syntax::FontSize => self.font_size(&value.to_ascii_lowercase()).map(number),
            Syntax::FontWeight => self.font_weight(&value.to_ascii_lowercase()).map(number),
            Syntax::Reference => {
                keyword(&["none"]).or_else(|| Some(reference(value, ids)?.unwrap_or("none".into())))
            }
            Syntax::Filters => keyword(&["none"]).or_else(|| self.filters(value, ids)),
            Syntax::PathData if is("none") => Some(String::new()),
            Syntax::PathData => {
                let (name, data) = call(value)?;
                (name == "path").then(|| unescape(data.trim_ascii()).into_owned())
            }
        }
    }

    pub fn length(&self, text: &str, axis: Axis) -> Option<f64> {
        let [width, height] = self.viewport;
        let whole = match axis {
            Axis::X => width,
            Axis::Y => height,
            Axis::Diagonal => width.hypot(height) / core::f64::consts::SQRT_2,
        };
        self.measures.of(whole).length(text)
    }

    /// A list of lengths, as numbers with a space between them.
    pub fn lengths(&self, text: &str, axis: Axis) -> Option<String> {
        let each = list(text).into_iter().flat_map(words);
        let numbers = each.map(|word| self.length(word, axis).map(number));
        Some(numbers.collect::<Option<Vec<_>>>()?.join(" "))
    }

    fn color(&self, text: &str) -> Option<String> {
        Some(self.colors.resolve(text, self.measures)?.to_string())
    }

    fn paint(&self, value: &str, ids: &dyn Ids) -> Option<String> {
        let words = words(value);
        let Some(server) = reference(words.first()?, ids) else {
            return self.color(value);
        };
        let fallback = words.get(1).and_then(|color| self.color(color));
        let fallback = fallback.as_deref().unwrap_or("none");
        Some(server.map_or(fallback.into(), |server| format!("{server} {fallback}")))
    }

    fn font_size(&self, value: &str) -> Option<f64> {
        let parent = self.measures.font_size;
        match (value, FONT_SIZES.iter().find(|(name, _)| *name == value)) {
            (_, Some(&(_, size))) => Some(size),
            ("larger", _) => Some(parent * 1.2),
            ("smaller", _) => Some(parent / 1.2),
            _ => self
                .measures
                .of(parent)
                .length(value)
                .filter(|size| *size >= 0.0),
        }
    }

    fn font_weight(&self, value: &str) -> Option<f64> {
        Some(match (value, self.weight()) {
            ("normal", _) | ("bolder", ..350) | ("lighter", 550..750) => 400.0,
            ("bold", _) | ("bolder", 350..550) | ("lighter", 750..) => 700.0,
            ("bolder", _) => 900.0,
            ("lighter", _) => 100.0,
            _ => self
                .measures
                .number(value)
                .filter(|weight| (1.0..=1000.0).contains(weight))?
                .round(),
        })
    }

    fn filters(&self, value: &str, ids: &dyn Ids) -> Option<String> {
        let each = words(value).into_iter().map(|filter| {
            if let Some(element) = reference(filter, ids) {
                return Some(element.unwrap_or_default());
            }
            let (name, arguments) = call(filter)?;
            let arguments = words(arguments).into_iter().map(|word| {
                let quantity = self.measures.evaluate(word);
                quantity
                    .map(|quantity| quantity.to_css())
                    .or_else(|| self.color(word))
            });
            Some(format!(
                "{name}({})",
                arguments.collect::<Option<Vec<_>>>()?.join(" ")
            ))
        });
        let filters = each.collect::<Option<Vec<_>>>()?.join(" ");
        Some(if filters.trim().is_empty() {
            "none".into()
        } else {
            filters
        })
    }
}

/// If `text` is a `url(…)`: the same with the flattened id, or `None` if there is no such element.
fn reference(text: &str, ids: &dyn Ids) -> Option<Option<String>> {
    Some(
        ids.flattened(&url_in(text)?)
            .map(|id| format!("url(#{id})")),
    )
}
