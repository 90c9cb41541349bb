//! What a macro call tells the scene that it ends up in, so that the scene knows whether its calls
//! can interfere with each other. The runtime's `mend` acts on it.

use crate::css::{self, Declaration, Match};
use crate::index::{Index, Item, PartKind};
use crate::model::{Attribute, Value};
use crate::semantics::name::Names;
use crate::vocabulary::{Attr, Tag};
use svg_runtime::__private::Facts;

/// With `has_open_doubt`, the names are mended even if no other call is near.
pub fn facts(index: &Index, names: &mut Names, has_open_doubt: bool) -> Facts {
    let mut facts = Facts::default();
    if index.scene.source.is_file() {
        return facts;
    }
    let mut note = |fact, holds: bool| facts.add(if holds { fact } else { Facts::default() });
    let defined: Vec<_> = index.cascade.all_keyframes().collect();
    let runs_foreign = |declaration: &Declaration| {
        let value = &declaration.value;
        matches!(&*declaration.property, "animation" | "animation-name")
            && css::list(value).iter().any(|one| {
                let mut words = one.split_ascii_whitespace();
                !words.any(|word| word == "none" || defined.iter().any(|(name, _)| *name == word))
            })
    };
    note(
        Facts(Facts::SPLICE.0 | Facts::AFFECTS_NAMES.0),
        has_open_doubt,
    );
    for (id, item) in index.items.iter().enumerate() {
        let is_sheet = &*item.element.name == "style";
        let is_use = item.tag == Some(Tag::Use);
        note(Facts::SHEET, is_sheet);
        note(Facts::CLONE, is_use);
        // A computed target may be a `def!`.
        note(Facts::SPLICE, item.is_unknown_use());
        note(
            Facts::AFFECTS_NAMES,
            is_use || affects_others(index, id, item),
        );
        if is_sheet {
            let text = index
                .parts_in(id)
                .iter()
                .filter_map(|part| match part.kind {
                    PartKind::Text(text, _) => text.literal(),
                    _ => None,
                });
            for sheet in text {
                let declarations = css::sheet_declarations(sheet);
                note(Facts::LAYER, sheet.to_ascii_lowercase().contains("@layer"));
                note(Facts::AFFECTS_NAMES, declarations.iter().any(affects_names));
                note(
                    Facts::FOREIGN_KEYFRAMES,
                    declarations.iter().any(runs_foreign),
                );
            }
        }
        if let Some(style) = item
            .element
            .attribute(Attr::Style)
            .and_then(|style| text_of(&style.value))
            && style.contains("animation")
        {
            note(
                Facts::FOREIGN_KEYFRAMES,
                css::declarations(style).iter().any(runs_foreign),
            );
        }
        let could_take_focus =
            item.focus.is_possible() || item.is_html() || item.tag == Some(Tag::A);
        if could_take_focus && !index.is_root(id) {
            let has_label = item.labelledby.is_none() && !names.aria(id).non_blank.fails();
            note(
                Facts::INDIRECT_NAME,
                !has_label && names.title(id).non_blank.fails(),
            );
        }
    }
    facts
}

fn text_of(value: &Value) -> Option<&str> {
    match value {
        Value::Computed(computed) => computed.template.as_deref(),
        _ => value.literal(),
    }
}

fn affects_names(
    Declaration {
        property, value, ..
    }: &Declaration,
) -> bool {
    matches!(
        property.as_str(),
        "all" | "content" | "display" | "visibility"
    ) || property.starts_with("overflow")
        || css::hides(property, value) != Match::No
}

/// Whether it acts on an element that may be another call's, or rests on an id that one may take.
fn affects_others(index: &Index, id: usize, item: &Item) -> bool {
    let is_by_id = |found: Option<&Attribute>| {
        found.is_some_and(|found| !matches!(found.value, Value::Labels(_)))
    };
    let animates_showing = matches!(
        index.animated_attribute(id),
        Some(Attr::Class | Attr::Display | Attr::Href | Attr::Visibility | Attr::XlinkHref)
    );
    animates_showing
        || item.element.is_html("map")
        || (item.focus.is_possible() && is_by_id(item.labelledby))
        || (item.has_aria && is_by_id(item.element.attribute(Attr::AriaOwns)))
        || (item.element.is_html("label") && is_by_id(item.element.attribute_named("for")))
}
