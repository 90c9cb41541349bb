//! The `font` shorthand.

use super::animation::number;
use super::text::words;

/// Its size and weight, which decide whether text counts as large.
pub(super) fn size_and_weight(shorthand: &str) -> Option<(&str, &str)> {
    let mut weight = "normal";
    for word in words(shorthand) {
        match word {
            "inherit" | "unset" => return Some((word, word)),
            "normal" | "italic" | "oblique" | "small-caps" => {}
            "bold" | "bolder" | "lighter" => weight = word,
            _ if number(word, "").is_some() => weight = word,
            _ if word.ends_with("condensed")
                || word.ends_with("expanded")
                || word.ends_with("deg") => {}
            _ if word.contains('(') => return None,
            _ => return Some((word.split('/').next()?, weight)),
        }
    }
    None
}
