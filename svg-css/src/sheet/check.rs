//! Finds the mistakes in a sheet that a browser would silently skip.

use super::parse::{Declaration, Sheet, SheetItem, too_deep};
use super::selector::Selectors;
use super::text::find;
use crate::value::Invalid;
use crate::value::excerpt;

/// Checks a property's name and value.
type PropertyCheck = fn(&str, &str) -> Result<(), Invalid>;

/// The first mistake in the content of a `style` element.
pub fn check_sheet_with(sheet: &str, check_property: PropertyCheck) -> Result<(), Invalid> {
    let sheet = Sheet::parse(sheet);
    check_structure(&sheet)?;
    check_items(&sheet.items, false, check_property)
}

/// The first mistake in a `style` attribute.
pub fn check_declarations_with(style: &str, check_property: PropertyCheck) -> Result<(), Invalid> {
    let sheet = Sheet::parse_inline(style);
    check_structure(&sheet)?;
    sheet.items.iter().try_for_each(|item| match item {
        SheetItem::Declaration(declaration) => check_declaration(declaration, check_property),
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

fn check_items(
    items: &[SheetItem],
    in_keyframes: bool,
    check_property: PropertyCheck,
) -> Result<(), Invalid> {
    items.iter().try_for_each(|item| match item {
        SheetItem::Declaration(declaration) => check_declaration(declaration, check_property),
        SheetItem::Style { selectors, .. } if selectors.is_empty() => Err(Invalid::new(
            "a block has no selector",
            "a style sheet is not interpolated, so write single braces: `text { fill: navy }`",
        )),
        SheetItem::Style { selectors, body } => {
            if !in_keyframes {
                Selectors::check(selectors)?;
            }
            check_items(body, false, check_property)
        }
        SheetItem::At(rule) => check_items(
            rule.body.as_deref().unwrap_or(&[]),
            rule.is_keyframes(),
            check_property,
        ),
    })
}

fn check_declaration(
    Declaration {
        property, value, ..
    }: &Declaration,
    check_property: PropertyCheck,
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
    check_property(property, value)
}
