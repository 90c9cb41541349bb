//! HTML's own sources of a name: `label`, `alt`, `value`, `caption`, `legend`, `title` and `placeholder`.

use std::collections::BTreeMap;

use super::text::Skips;
use super::{Names, Query, Text, Traversal};
use crate::css::Match;
use crate::index::{ElementId, Index, Item, Key, Showing, Written};
use crate::model::{Element, Namespace, Value};
use crate::vocabulary::Attr;
use crate::vocabulary::aria::Role;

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

/// Whether an HTML or MathML element keeps its content out of the name of an ancestor, as an
/// `article` in a link does. `No` only for those that are known to pass it up.
#[rustfmt::skip]
pub fn keeps_text(item: &Item) -> Match {
    match (item.element.namespace, item.role) {
        (Namespace::Html, Written::Role(Role::Group)) => Match::Yes,
        (Namespace::MathMl, Written::Nothing) if &*item.element.name == "math" => Match::Yes,
        (Namespace::Html, Written::Nothing | Written::Invalid) => match &*item.element.name {
            "article" | "aside" | "audio" | "blockquote" | "dialog" | "fieldset" | "figure" | "form"
            | "header" | "hgroup" | "iframe" | "main" | "map" | "nav" | "noembed" | "noframes"
            | "noscript" | "optgroup" | "output" | "rp" | "rt" | "search" | "video" => Match::Yes,
            "br" | "button" | "caption" | "dd" | "div" | "dl" | "dt" | "figcaption" | "h1" | "h2"
            | "h3" | "h4" | "h5" | "h6" | "img" | "legend" | "li" | "menu" | "ol" | "p" | "picture"
            | "pre" | "ruby" | "section" | "summary" | "td" | "th" | "ul" => Match::No,
            _ if item.is_inline() => Match::No,
            _ => Match::Maybe,
        },
        _ => Match::No,
    }
}

impl<'a> Names<'a> {
    /// The sources that rank below ARIA and above content.
    pub(super) fn html_name(&mut self, id: ElementId, traversal: Traversal) -> Text {
        let element = self.index.items[id].element;
        let labels = match is_labelable(element) && traversal.is_direct() {
            true => self.labels_of(id),
            false => Text::NOTHING,
        };
        let own = match element.name.as_str() {
            "img" | "area" => self.html_attribute(id, "alt"),
            "fieldset" => self.caption(id, "legend", traversal),
            "table" => self.caption(id, "caption", traversal),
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

    /// The text of the first child that has this name.
    fn caption(&mut self, id: ElementId, name: &str, traversal: Traversal) -> Text {
        let index = self.index;
        let mut children = index.children(id);
        match children.find(|&child| index.items[child].element.is_html(name)) {
            Some(child) if index.items[child].branch == index.items[id].branch => {
                self.contribution(child, traversal)
            }
            Some(child) => self.contribution(child, traversal).optional(),
            None => Text::NOTHING,
        }
    }

    /// The sources that rank below content. On an HTML element both browsers honour `title=`.
    pub(super) fn html_fallback(&mut self, id: ElementId) -> Text {
        let item = &self.index.items[id];
        let has_alt = || item.element.is_html("img") && item.element.literal(Attr::Alt).is_some();
        if !item.is_html() || has_alt() {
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

    /// Whether a `label` is meant for the element.
    pub fn has_label(&mut self, id: ElementId) -> bool {
        is_labelable(self.index.items[id].element) && !self.label_elements(id).is_empty()
    }

    fn label_elements(&mut self, control: ElementId) -> Vec<ElementId> {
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
        labels
    }

    fn labels_of(&mut self, control: ElementId) -> Text {
        let index = self.index;
        let item = &index.items[control];
        let mut whole = Text::NOTHING;
        for label in self.label_elements(control) {
            let mut text = self.cached(Query::AsLabel, label);
            if self.counts(control, self.is_hidden_label(label, control)) {
                text = text.initially_absent();
            }
            // Chromium takes even a blank label for the name, and ignores a `placeholder`.
            text.non_blank_or_skipped = text.non_blank;
            if !index
                .branches
                .implies(item.branch, index.items[label].branch)
                || self.counts(control, self.is_misdirected(label, control))
            {
                text = text.optional();
            }
            let text = self.texts.spaced(text);
            whole = self.texts.join(whole, text);
        }
        whole
    }

    /// Whether a label is hidden while its control is not.
    fn is_hidden_label(&self, label: ElementId, control: ElementId) -> Match {
        let index = self.index;
        let path = std::iter::once(label).chain(index.ancestors(label));
        let apart = path.take_while(|&id| !index.contains(id, control));
        let mut around = std::iter::once(control).chain(index.ancestors(control));
        let is_control_shown = around.all(|id| index.items[id].own_showing().at_rest());
        let each = apart.map(|id| {
            let item = &index.items[id];
            match item.own_showing() {
                _ if item.is_inert => Match::Maybe,
                _ if id == label && item.aria_hidden == Match::Yes => Match::Yes,
                Showing::Later if id == label && is_control_shown => Match::Yes,
                Showing::Yes if item.aria_hidden == Match::No && !item.is_doubtful => Match::No,
                _ => Match::Maybe,
            }
        });
        match self.reach[label].is_possible() {
            true => each.max().unwrap_or(Match::No),
            false => Match::Yes,
        }
    }

    /// Whether the `for` of a label finds an earlier element with the id of its control.
    fn is_misdirected(&self, label: ElementId, control: ElementId) -> Match {
        let index = self.index;
        let target = index.items[label].element.attribute_named("for");
        let Some(id) = target.and_then(|target| target.value.literal()) else {
            return Match::No;
        };
        match index.targets(label, Key::Id(id)).elements[..] {
            [only] if only == control => Match::No,
            ref found if found.contains(&control) => Match::Maybe,
            _ => Match::Yes,
        }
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
