//! The shorthands whose parts the rules read.

use super::animation::{LONGHANDS, expand, number};
use super::parse::Declaration;
use super::support::is_rejected;
use super::text::words;

/// Stands for the value of a longhand whose shorthand is not understood.
pub(super) const UNREAD: &str = "var(--)";

/// Adds a declaration, after its longhands if it has any, unless browsers would skip it.
pub(super) fn push_expanded(into: &mut Vec<Declaration>, declaration: Declaration) {
    if is_rejected(&declaration.property, &declaration.value) {
        return;
    }
    let mut push = |property: &str, value: &str| {
        into.push(Declaration {
            property: property.to_owned(),
            value: value.to_owned(),
            important: declaration.important,
        });
    };
    let value = declaration.value.as_str();
    match declaration.property.as_str() {
        "animation" => {
            let values = expand(value);
            for (index, (property, _)) in LONGHANDS.iter().enumerate() {
                push(
                    property,
                    values.as_ref().map_or(UNREAD, |values| &values[index]),
                );
            }
        }
        "font" => {
            let (size, weight) = size_and_weight(value).unwrap_or((UNREAD, UNREAD));
            push("font-size", size);
            push("font-weight", weight);
        }
        // A value that is more than a colour fails to parse later, and so counts as unknown.
        "background" => push("background-color", value),
        "all" => {
            push("visibility", value);
            for property in [
                "fill",
                "stroke",
                "color",
                "opacity",
                "font-size",
                "display",
                "animation-name",
            ] {
                push(property, UNREAD);
            }
        }
        _ => {}
    }
    into.push(declaration);
}

/// The size and weight in `font`, which decide whether text counts as large.
fn size_and_weight(shorthand: &str) -> Option<(&str, &str)> {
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
