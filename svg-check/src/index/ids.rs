//! Resolves an id or a `'label` to the elements that it may refer to.

use super::{ElementId, Index, Item};
use crate::model::{Computed, HOLE, LabelId, Value};
use crate::value::sort;

/// If more elements than this may have one id, a reference to it counts as unknown. This keeps
/// the check linear.
const MAX_CANDIDATES: usize = 256;

/// A reference to one element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key<'k> {
    Id(&'k str),
    Label(LabelId),
}

impl<'k> Key<'k> {
    /// The element that an `href` means, if it is in the same document.
    pub fn of_href(href: &'k Value) -> Option<Self> {
        match href {
            Value::Known(url) => url.trim_ascii().strip_prefix('#').map(Key::Id),
            Value::Labels(labels) => labels.first().copied().map(Key::Label),
            Value::Computed(_) => None,
        }
    }
}

/// The references in a list of ids or labels. A computed list gives none.
pub fn keys(list: &Value) -> Vec<Key<'_>> {
    match list {
        Value::Known(ids) => ids.split_ascii_whitespace().map(Key::Id).collect(),
        Value::Labels(labels) => labels.iter().copied().map(Key::Label).collect(),
        Value::Computed(_) => Vec::new(),
    }
}

/// What a reference may resolve to.
#[derive(Debug, Default)]
pub struct Targets {
    pub elements: Vec<ElementId>,
    /// One of them is rendered whenever the referring element is.
    pub certain: bool,
    /// There may be more than those listed.
    pub truncated: bool,
}

#[derive(Default)]
pub struct Ids<'a> {
    /// Sorted by id, and then in document order.
    pub literal: Vec<(&'a str, ElementId)>,
    computed: Vec<(&'a Computed, ElementId)>,
    labels: Vec<(LabelId, ElementId)>,
}

impl<'a> Ids<'a> {
    pub(super) fn new(items: &[Item<'a>]) -> Self {
        let mut ids = Ids::default();
        for (element, item) in items.iter().enumerate() {
            if let Some(attribute) = item.id {
                match &attribute.value {
                    Value::Known(id) if !id.is_empty() => ids.literal.push((id, element)),
                    Value::Computed(id) => ids.computed.push((id, element)),
                    _ => {}
                }
            }
            if let Some(label) = item.element.label {
                ids.labels.push((label, element));
            }
        }
        ids.literal.sort_unstable();
        sort::ascending(&mut ids.labels);
        ids
    }

    /// The elements with an `id` that the author wrote, which any string can point at.
    pub fn bearers(&self) -> impl Iterator<Item = ElementId> {
        let literal = self.literal.iter().map(|&(_, element)| element);
        literal.chain(self.computed.iter().map(|&(_, element)| element))
    }

    /// The elements that an interpolated id, such as `"bar-{i}"`, may refer to.
    pub(super) fn like(&self, template: &str) -> Vec<ElementId> {
        let start = template.split(HOLE).next().unwrap_or_default();
        let literal = self.literal.iter().filter(|(id, _)| id.starts_with(start));
        let mut found: Vec<_> = literal.map(|&(_, element)| element).collect();
        found.extend(self.computed.iter().map(|&(_, element)| element));
        found
    }

    /// Whether any element has this id, or may have.
    pub fn may_have(&self, id: &str) -> bool {
        !self.with(id).is_empty()
            || self.computed.len() > MAX_CANDIDATES
            || self.computed.iter().any(|(value, _)| value.may_be(id))
    }

    fn with(&self, id: &str) -> &[(&'a str, ElementId)] {
        let start = self.literal.partition_point(|&(other, _)| other < id);
        let rest = &self.literal[start..];
        &rest[..rest.partition_point(|&(other, _)| other == id)]
    }
}

impl Index<'_> {
    /// Resolves a reference made by `referrer`. If several elements have the id, browsers take the
    /// first in document order.
    pub fn targets(&self, referrer: ElementId, key: Key) -> Targets {
        let from = self.items[referrer].branch;
        let mut targets = Targets::default();
        let mut branches = Vec::new();
        let mut offer = |element: ElementId| {
            let branch = self.items[element].branch;
            if !self.branches.exclude(from, branch) {
                targets.elements.push(element);
                targets.certain = self.branches.implies(from, branch);
                branches.push(branch);
            }
            targets.certain
        };
        match key {
            Key::Label(label) => {
                let labels = &self.ids.labels;
                let start = labels.partition_point(|&(other, _)| other < label);
                let mut equal = labels[start..].iter().take_while(|found| found.0 == label);
                equal.any(|&(_, element)| offer(element));
            }
            Key::Id(id) => {
                let equal = self.ids.with(id);
                let winner = equal.iter().take(MAX_CANDIDATES).find(|e| offer(e.1));
                let limit = winner.map_or(usize::MAX, |&(_, element)| element);
                let earlier = self.ids.computed.partition_point(|found| found.1 < limit);
                targets.truncated =
                    earlier > MAX_CANDIDATES || (winner.is_none() && equal.len() > MAX_CANDIDATES);
                for &(value, element) in &self.ids.computed[..earlier.min(MAX_CANDIDATES)] {
                    if value.may_be(id) {
                        targets.elements.push(element);
                    }
                }
            }
        }
        targets.certain =
            !targets.truncated && (targets.certain || self.branches.cover(from, &branches));
        targets
    }
}
