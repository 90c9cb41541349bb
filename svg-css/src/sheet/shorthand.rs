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
            let [style, weight, size, family] = font(value).unwrap_or([UNREAD; 4]);
            push("font-style", style);
            push("font-weight", weight);
            push("font-size", size);
            push("font-family", family);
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

/// The style, weight, size and family in `font`.
fn font(shorthand: &str) -> Option<[&str; 4]> {
    let (mut style, mut weight) = ("normal", "normal");
    for word in words(shorthand) {
        match word {
            "inherit" | "unset" => return Some([word; 4]),
            "normal" | "small-caps" => {}
            "italic" | "oblique" => style = word,
            "bold" | "bolder" | "lighter" => weight = word,
            _ if number(word, "").is_some() => weight = word,
            _ if word.ends_with("condensed")
                || word.ends_with("expanded")
                || word.ends_with("deg") => {}
            _ if word.contains('(') => return None,
            _ => {
                let size = word.split('/').next()?;
                let mut family = shorthand.split_once(size)?.1.trim_start();
                if let Some(line_height) = family.strip_prefix('/') {
                    family = line_height.trim_start().split_once(' ')?.1;
                }
                return Some([style, weight, size, family]);
            }
        }
    }
    None
}
