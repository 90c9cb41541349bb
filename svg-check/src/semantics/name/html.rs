//! HTML's own sources of a name: `label`, `alt`, `value`, `title` and `placeholder`.

use std::collections::BTreeMap;

use super::text::Skips;
use super::{Names, Query, Text, Traversal};
use crate::index::Key;
use crate::index::{ElementId, Index};
use crate::model::Value;
use crate::model::{Element, Namespace};

/// Labels past this many for one control add nothing to its name.
const MAX_LABELS: usize = 16;

/// The `label` elements, by what their `for` points at.
pub(super) type Labels<'a> = BTreeMap<Key<'a>, Vec<ElementId>>;

/// Whether its content is the user's input, and so never a name.
pub(super) fn holds_a_value(element: &Element) -> bool {
    matches!(element.namespace, Namespace::Html)
        && matches!(element.name.as_str(), "input" | "select" | "textarea")
}

fn is_labelable(element: &Element) -> bool {
    holds_a_value(element)
        || ["button", "meter", "output", "progress"]
            .iter()
            .any(|name| element.is_html(name))
}

impl<'a> Names<'a> {
    /// The sources that rank below ARIA and above content.
    pub(super) fn html_name(&mut self, id: ElementId, traversal: Traversal) -> Text {
        let element = self.index.items[id].element;
        let labels = match is_labelable(element) && !traversal.referenced {
            true => self.labels_of(id),
            false => Text::NOTHING,
        };
        let own = match element.name.as_str() {
            "img" | "area" => self.html_attribute(id, "alt"),
            "input" => match element.input_type().as_deref() {
                Some("image") => self.html_attribute(id, "alt"),
                Some("submit") if element.attribute_named("value").is_none() => {
                    self.texts.literal("Submit", Skips::WhiteSpace)
                }
                Some("reset") if element.attribute_named("value").is_none() => {
                    self.texts.literal("Reset", Skips::WhiteSpace)
                }
                Some("button" | "reset" | "submit") => self.html_attribute(id, "value"),
                _ => Text::NOTHING,
            },
            _ => Text::NOTHING,
        };
        self.texts.first(labels, own)
    }

    /// The sources that rank below content. On an HTML element both browsers honour `title=`.
    pub(super) fn html_fallback(&mut self, id: ElementId) -> Text {
        let item = &self.index.items[id];
        if !item.is_html() {
            return Text::NOTHING;
        }
        let title = self.html_attribute(id, "title");
        let has_placeholder = match item.element.name.as_str() {
            "input" => matches!(
                item.element.input_type().as_deref(),
                Some("email" | "number" | "password" | "search" | "tel" | "text" | "url")
            ),
            name => name == "textarea",
        };
        let placeholder = match has_placeholder {
            true => self.html_attribute(id, "placeholder"),
            false => Text::NOTHING,
        };
        self.texts.first(title, placeholder)
    }

    fn html_attribute(&mut self, id: ElementId, name: &str) -> Text {
        let item = &self.index.items[id];
        self.attribute(item, item.element.attribute_named(name), Skips::OnlyEmpty)
    }

    fn labels_of(&mut self, control: ElementId) -> Text {
        let index = self.index;
        let item = &index.items[control];
        let all = self.labels.get_or_insert_with(|| labels_by_target(index));
        let id = item.id.and_then(|id| id.value.literal()).map(Key::Id);
        let keys = id.into_iter().chain(item.element.label.map(Key::Label));
        let mut labels: Vec<_> = keys
            .filter_map(|key| all.get(&key))
            .flatten()
            .copied()
            .collect();
        labels.extend(wrapping_label(index, control));
        let mut whole = Text::NOTHING;
        for label in labels {
            let mut text = self.cached(Query::AsTarget, label);
            let is_shown = self.reach[label].is_possible();
            if !is_shown
                || !index
                    .branches
                    .implies(item.branch, index.items[label].branch)
            {
                text = text.optional();
            }
            let text = self.texts.spaced(text);
            whole = self.texts.join(whole, text);
        }
        whole
    }
}

fn labels_by_target<'a>(index: &Index<'a>) -> Labels<'a> {
    let mut labels = Labels::new();
    for (id, item) in index.items.iter().enumerate() {
        if item.element.is_html("label")
            && let Some(target) = item.element.attribute_named("for")
            && let Some(target) = match &target.value {
                Value::Known(id) => Some(Key::Id(id)),
                Value::Labels(labels) => labels.first().copied().map(Key::Label),
                Value::Computed(_) => None,
            }
        {
            let known = labels.entry(target).or_default();
            if known.len() < MAX_LABELS {
                known.push(id);
            }
        }
    }
    labels
}

/// A `label` without `for` names the first control inside it.
fn wrapping_label(index: &Index, control: ElementId) -> Option<ElementId> {
    let is_label = |&id: &ElementId| index.items[id].element.is_html("label");
    let label = index.ancestors(control).find(is_label)?;
    let branch = index.items[control].branch;
    let is_first = !index.items[label..control].iter().rev().any(|earlier| {
        is_labelable(earlier.element) && !index.branches.exclude(earlier.branch, branch)
    });
    (is_first && index.items[label].element.attribute_named("for").is_none()).then_some(label)
}
