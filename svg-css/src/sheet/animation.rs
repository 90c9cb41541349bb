//! CSS animations: keyframe names, easing functions and the `animation` shorthand.

use super::parse::{Sheet, SheetItem};
use super::text::{inside, list, unescape, words};
use crate::value::Scanner;

/// The names of a sheet's `@keyframes`, in order.
pub fn keyframe_names(sheet: &str) -> Vec<String> {
    let mut names = Vec::new();
    collect_names(&Sheet::parse(sheet).items, &mut names);
    names
}

pub(super) fn collect_names(items: &[SheetItem], names: &mut Vec<String>) {
    for item in items {
        match item {
            SheetItem::At(rule) if rule.is_keyframes() => {
                names.push(unescape(&rule.prelude).into_owned())
            }
            SheetItem::At(rule) => collect_names(rule.body.as_deref().unwrap_or(&[]), names),
            _ => {}
        }
    }
}

/// Whether `text` is one [easing function](https://www.w3.org/TR/css-easing-2/).
pub fn is_easing(text: &str) -> bool {
    let text = text.trim_ascii().to_ascii_lowercase();
    let Some(open) = text.find('(') else {
        return matches!(
            text.as_str(),
            "linear" | "ease" | "ease-in" | "ease-out" | "ease-in-out" | "step-start" | "step-end"
        );
    };
    let (arguments, end) = inside(&text, open);
    if end != text.len() || open + arguments.len() + 2 != end {
        return false;
    }
    let at_least = |count: &str, least| count.parse::<u32>().is_ok_and(|count| count >= least);
    match (&text[..open], list(arguments).as_slice()) {
        ("cubic-bezier", &[x1, y1, x2, y2]) => {
            [x1, x2]
                .iter()
                .all(|x| number(x, "").is_some_and(|x| (0.0..=1.0).contains(&x)))
                && [y1, y2].iter().all(|y| number(y, "").is_some())
        }
        ("steps", &[count, "jump-none"]) => at_least(count, 2),
        (
            "steps",
            &[count]
            | &[
                count,
                "start" | "end" | "jump-start" | "jump-end" | "jump-both",
            ],
        ) => at_least(count, 1),
        ("linear", stops @ [_, _, ..]) => stops.iter().all(|stop| {
            let words = words(stop);
            let count = |unit| {
                words
                    .iter()
                    .filter(|word| number(word, unit).is_some())
                    .count()
            };
            count("") == 1 && count("%") + 1 == words.len() && words.len() <= 3
        }),
        _ => false,
    }
}

/// The number in `text`, if exactly `unit` follows it.
pub(super) fn number(text: &str, unit: &str) -> Option<f64> {
    let mut scanner = Scanner::new(text);
    scanner
        .number()
        .filter(|_| scanner.rest().eq_ignore_ascii_case(unit))
}

/// The longhands of `animation`, with their initial values.
pub(super) const LONGHANDS: [(&str, &str); 8] = [
    ("animation-duration", "0s"),
    ("animation-delay", "0s"),
    ("animation-timing-function", "ease"),
    ("animation-iteration-count", "1"),
    ("animation-direction", "normal"),
    ("animation-fill-mode", "none"),
    ("animation-play-state", "running"),
    ("animation-name", "none"),
];

/// The place of the name in [`LONGHANDS`].
pub(super) const NAME: usize = 7;

/// For each word of one animation in the shorthand, its place in [`LONGHANDS`]. A keyword is a
/// name only once its own longhand has a value.
pub(super) fn assign_longhands(words: &[&str]) -> Vec<Option<usize>> {
    let mut taken = [false; LONGHANDS.len()];
    let assign = |word: &&str| {
        let places: &[usize] = match word.to_ascii_lowercase().as_str() {
            "infinite" => &[3, NAME],
            "normal" | "reverse" | "alternate" | "alternate-reverse" => &[4, NAME],
            "none" | "forwards" | "backwards" | "both" => &[5, NAME],
            "running" | "paused" => &[6, NAME],
            word if number(word, "s").or(number(word, "ms")).is_some() => &[0, 1],
            word if number(word, "").is_some() => &[3],
            word if is_easing(word) => &[2, NAME],
            word if word.ends_with(')') => &[],
            _ => &[NAME],
        };
        let place = places.iter().copied().find(|&place| !taken[place])?;
        taken[place] = true;
        Some(place)
    };
    words.iter().map(assign).collect()
}

/// The value of each of [`LONGHANDS`] in a shorthand. `None` if a part is computed or invalid.
pub(super) fn expand(shorthand: &str) -> Option<[String; LONGHANDS.len()]> {
    let mut values: [String; LONGHANDS.len()] = Default::default();
    for animation in list(shorthand) {
        let words = words(animation);
        let mut parts = LONGHANDS.map(|(_, initial)| initial);
        for (word, place) in words.iter().zip(assign_longhands(&words)) {
            parts[place?] = word;
        }
        for (value, part) in values.iter_mut().zip(parts) {
            if !value.is_empty() {
                value.push(',');
            }
            value.push_str(part);
        }
    }
    Some(values)
}
