//! Finds the slips in a sheet that a browser would skip without a word.

use super::parse::{Declaration, Item, Sheet, too_deep};
use super::selector::Selectors;
use super::text::find;
use crate::Invalid;
use crate::invalid::excerpt;
use crate::vocabulary::{Attr, Tag, check_literal};

/// The first slip in the content of a `style` element.
pub fn check(sheet: &str) -> Result<(), Invalid> {
    let sheet = Sheet::parse(sheet);
    check_structure(&sheet)?;
    check_items(&sheet.items, false)
}

/// The first slip in a `style` attribute.
pub fn check_declarations(style: &str) -> Result<(), Invalid> {
    let sheet = Sheet::parse_inline(style);
    check_structure(&sheet)?;
    sheet.items.iter().try_for_each(|item| match item {
        Item::Declaration(declaration) => check_declaration(declaration),
        _ => Err(Invalid::new(
            "the attribute holds declarations, not rules",
            "write `fill: navy; opacity: 0.5` without braces, or put the rule in a `style(\"…\")` element",
        )),
    })
}

fn check_structure(sheet: &Sheet) -> Result<(), Invalid> {
    match &sheet.fault {
        _ if sheet.too_deep => Err(too_deep()),
        Some(fault) => Err(fault.clone()),
        None => Ok(()),
    }
}

fn check_items(items: &[Item], in_keyframes: bool) -> Result<(), Invalid> {
    items.iter().try_for_each(|item| match item {
        Item::Declaration(declaration) => check_declaration(declaration),
        Item::Style { selectors, .. } if selectors.is_empty() => Err(Invalid::new(
            "a block has no selector",
            "a style sheet is not interpolated, so write single braces: `text { fill: navy }`",
        )),
        Item::Style { selectors, body } => {
            if !in_keyframes {
                Selectors::check(selectors)?;
            }
            check_items(body, false)
        }
        Item::At(rule) => check_items(rule.body.as_deref().unwrap_or(&[]), rule.is_keyframes()),
    })
}

fn check_declaration(
    Declaration {
        property, value, ..
    }: &Declaration,
) -> Result<(), Invalid> {
    if property.starts_with('-') {
        return Ok(());
    }
    if find(value, 0, |byte| byte == b':').at < value.len() && !value.starts_with("progid:") {
        return Err(Invalid::new(
            format!(
                "`{property}: {}` runs into the next declaration",
                excerpt(value)
            ),
            "put `;` between declarations",
        ));
    }
    match Attr::from_name(property) {
        Some(attr) if attr.is_paint() => check_literal(Tag::G, attr, value),
        Some(_) => Ok(()),
        None => check_spelling(property),
    }
}

/// CSS keeps growing, so only a known property with the wrong joints is an error.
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
