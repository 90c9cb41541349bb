//! Changes what a file's root is called, in its tree, without changing its picture.

use super::Styling;
use crate::vocabulary::{Tag, is_editor_leftover};
use crate::xml::edit::is_presentational;
use crate::xml::{NodeId, Space, XmlTree};

/// The root's attributes that name or describe it.
pub(super) const NAMING: [&str; 4] = [
    "aria-label",
    "aria-labelledby",
    "aria-description",
    "aria-describedby",
];

impl XmlTree {
    /// Makes `title` the root's name and `desc` its description, in place of any that it had.
    /// What an editor left as a description, or as the title of a part, is dropped.
    pub fn describe_root(&mut self, title: Option<&str>, desc: Option<&str>) {
        let styling = Styling::of(self);
        if let Some(title) = title {
            for name in ["aria-label", "aria-labelledby", "aria-hidden"] {
                self.remove_attribute(Self::ROOT, name);
            }
            if self.root().value("role").is_some_and(is_presentational) {
                self.remove_attribute(Self::ROOT, "role");
            }
            self.put(&styling, Tag::Title, title, None);
        }
        if let Some(desc) = desc {
            for name in ["aria-description", "aria-describedby"] {
                self.remove_attribute(Self::ROOT, name);
            }
            self.put(
                &styling,
                Tag::Desc,
                desc,
                self.child(Self::ROOT, Tag::Title),
            );
        }
        let given = desc.and(self.child(Self::ROOT, Tag::Desc));
        for node in self.leftovers() {
            if Some(node) != given {
                self.discard(&styling, node);
            }
        }
    }

    /// Hides the root from screen readers, and drops its title, which would still be a tooltip.
    pub(super) fn make_decorative(&mut self) {
        let styling = Styling::of(self);
        for name in NAMING {
            self.remove_attribute(Self::ROOT, name);
        }
        self.set_attribute(Self::ROOT, "aria-hidden", "true".to_owned());
        for node in self.root_texts() {
            self.discard(&styling, node);
        }
    }

    /// The root's `title` and `desc` children.
    pub(super) fn root_texts(&self) -> Vec<NodeId> {
        let is_text = |&child: &NodeId| matches!(self.tag(child), Some(Tag::Title | Tag::Desc));
        self.children(Self::ROOT).filter(is_text).collect()
    }

    /// Each `title` and `desc` that an editor made up, unless it may be a name that is required.
    pub(super) fn leftovers(&self) -> Vec<NodeId> {
        let mut referenced = None;
        let texts = self.elements(Self::ROOT).filter(|&(node, element)| {
            let Some(parent) = self[node].parent else {
                return false;
            };
            let may_go = match element.tag {
                Some(Tag::Desc) => true,
                Some(Tag::Title) => parent != Self::ROOT && !self.may_need_name(parent),
                _ => false,
            };
            may_go
                && is_editor_leftover(&self.text_of(node))
                && element.value("id").is_none_or(|id| {
                    !referenced
                        .get_or_insert_with(|| self.ids_needed_below_root())
                        .contains(id)
                })
        });
        texts.map(|(node, _)| node).collect()
    }

    fn ids_needed_below_root(&self) -> std::collections::HashSet<String> {
        let below = self.elements(Self::ROOT).skip(1);
        below
            .flat_map(|(_, element)| element.references())
            .collect()
    }

    /// A control or an element with a role may take its name from anything in it, or that it uses.
    fn may_need_name(&self, node: NodeId) -> bool {
        let around = self
            .ancestors(node)
            .filter_map(|above| Some((above, self.element(above)?)));
        around.into_iter().any(|(above, element)| {
            let has = |name| element.attribute(name).is_some();
            above != Self::ROOT
                && (matches!(
                    element.tag,
                    None | Some(Tag::A | Tag::Symbol | Tag::Defs | Tag::Image)
                ) || has("role")
                    || has("tabindex")
                    || element
                        .attributes
                        .iter()
                        .any(|attribute| attribute.name.starts_with("on")))
        })
    }

    /// An empty `metadata` takes its place where selectors count siblings.
    fn discard(&mut self, styling: &Styling, node: NodeId) {
        let id = self
            .element(node)
            .and_then(|element| element.value("id"))
            .map(str::to_owned);
        for name in ["aria-labelledby", "aria-describedby"] {
            if let Some(ids) = id
                .as_deref()
                .and_then(|id| without_id(self.root().value(name)?, id))
            {
                match ids.is_empty() {
                    true => _ = self.remove_attribute(Self::ROOT, name),
                    false => self.set_attribute(Self::ROOT, name, ids),
                }
            }
        }
        if let Some(parent) = self[node]
            .parent
            .filter(|_| !styling.may_remove(self, node))
        {
            let placeholder = self.create_element(Tag::Metadata.name(), Space::Svg);
            self.insert(placeholder, parent, Some(node));
        }
        self.detach(node);
    }

    fn put(&mut self, styling: &Styling, tag: Tag, text: &str, preferred: Option<NodeId>) {
        if let Some(node) = self.child(Self::ROOT, tag) {
            self.set_text(node, text);
            if styling.may_put(self, node, Self::ROOT, preferred) {
                self.insert(node, Self::ROOT, preferred);
            }
            return;
        }
        let node = self.create_element(tag.name(), Space::Svg);
        self.set_text(node, text);
        match styling.place_for(self, node, preferred) {
            Some(after) => self.insert(node, Self::ROOT, after),
            None => self.set_attribute(Self::ROOT, attribute_for(tag), text.to_owned()),
        }
    }
}

/// What stands in for a `title` or `desc` that has no place which would leave the picture alone.
pub(super) fn attribute_for(tag: Tag) -> &'static str {
    match tag {
        Tag::Title => "aria-label",
        _ => "aria-description",
    }
}

/// A list of ids without `id`. `None` if that is not in it.
pub(super) fn without_id(ids: &str, id: &str) -> Option<String> {
    let (same, others): (Vec<_>, Vec<_>) =
        ids.split_ascii_whitespace().partition(|other| *other == id);
    (!same.is_empty()).then(|| others.join(" "))
}
