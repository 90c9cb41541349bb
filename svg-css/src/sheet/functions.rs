//! CSS functions. Browsers keep adding new ones, so one that is not listed here is no error.

use super::support::among;
use crate::value::closest;

/// Those that the grammars read, or know to be out of place.
const PARSED: &str = "abs acos asin atan atan2 blur brightness calc circle clamp color color-mix \
    conic-gradient contrast contrast-color cos device-cmyk drop-shadow ellipse exp grayscale hsl \
    hsla hue-rotate hwb hypot icc-color inset invert lab lch light-dark linear-gradient log max \
    min mod oklab oklch opacity path polygon pow radial-gradient rect rem \
    repeating-conic-gradient repeating-linear-gradient repeating-radial-gradient rgb rgba round \
    saturate sepia shape sign sin sqrt tan url var xywh";

/// Those that some browser has, and whose value only it can judge.
const UNCHECKED: &str = "alpha attr calc-size env if inherit progress random sibling-count \
    sibling-index";

/// The name of each function that `value` calls, in lower case.
fn calls(value: &str) -> impl Iterator<Item = String> {
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    // What follows `url(` is not CSS.
    let css = value.find("url(").map_or(value, |start| &value[..start]);
    css.match_indices('(').filter_map(move |(open, _)| {
        let name = &css[css[..open].trim_end_matches(is_in_name).len()..open];
        (!name.is_empty()).then(|| name.to_ascii_lowercase())
    })
}

/// Whether `value` calls a function whose result the grammars cannot judge.
pub fn has_unchecked_call(value: &str) -> bool {
    value.matches('(').count() == value.matches(')').count()
        && calls(value).any(|name| !among(PARSED, &name))
}

/// A function in `value` that no browser is known to have, and the known one that is most like it.
/// `--name(…)` is the author's own, from an `@function`.
pub fn unknown_function(value: &str) -> Option<(String, Option<&'static str>)> {
    let known = || PARSED.split(' ').chain(UNCHECKED.split(' '));
    let name = calls(value).find(|name| !name.starts_with('-') && !known().any(|f| f == name))?;
    let near = closest(&name, known());
    Some((name, near))
}
