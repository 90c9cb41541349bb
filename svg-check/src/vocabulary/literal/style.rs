//! Checks the properties of a style sheet or a `style` attribute against SVG's vocabulary.

use crate::css::{check_declarations_with, check_sheet_with};
use crate::value::Invalid;
use crate::vocabulary::{Attr, Tag, check_literal};

/// The first mistake in the content of a `style` element.
pub fn check_sheet(sheet: &str) -> Result<(), Invalid> {
    check_sheet_with(sheet, check_property)
}

/// The first mistake in a `style` attribute.
pub fn check_declarations(style: &str) -> Result<(), Invalid> {
    check_declarations_with(style, check_property)
}

fn check_property(property: &str, value: &str) -> Result<(), Invalid> {
    match Attr::from_name(property) {
        Some(attr) if attr.is_paint() => check_literal(Tag::G, attr, value),
        Some(_) => Ok(()),
        None => check_spelling(property),
    }
}

/// CSS keeps growing, so an unknown property is an error only if it differs from a known one in its
/// hyphens, as `stroke_width` does.
fn check_spelling(property: &str) -> Result<(), Invalid> {
    let is_letter = |byte: &u8| !matches!(byte, b'-' | b'_');
    let near = Attr::ALL.iter().find(|attr| {
        attr.is_presentation()
            && attr.name().as_bytes()[0] == property.as_bytes()[0]
            && attr
                .name()
                .bytes()
                .filter(is_letter)
                .eq(property.bytes().filter(is_letter))
    });
    match near {
        Some(near) => Err(Invalid::new(
            format!("`{property}` is not a CSS property"),
            format!("did you mean `{}`?", near.name()),
        )),
        None => Ok(()),
    }
}
