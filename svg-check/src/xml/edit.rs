//! Changes to a tree. Each marks the nodes that can no longer be copied from the source text.

use super::{NodeId, Space, Span, Spelling, XmlAttribute, XmlElement, XmlKind, XmlTree};
use crate::vocabulary::Tag;

impl XmlTree {
    /// Marks this node and its ancestors as changed, so that they are not copied from the source.
    pub fn touch(&mut self, node: NodeId) {
        let mut next = Some(node);
        while let Some(node) = next {
            self[node].is_verbatim = false;
            next = self[node].parent;
        }
    }

    /// A new element without a prefix or a parent.
    pub fn create_element(&mut self, name: &str, space: Space) -> NodeId {
        let tag = if space == Space::Svg {
            Tag::from_name(name)
        } else {
            None
        };
        let element = XmlElement {
            name: name.into(),
            space,
            tag,
            attributes: Vec::new(),
            delimiters: None,
        };
        self.create(XmlKind::Element(element), Span::default(), false)
    }

    pub fn create_text(&mut self, text: &str) -> NodeId {
        self.create(XmlKind::Text(text.to_owned()), Span::default(), false)
    }

    /// Moves a node under `parent`, after `previous` or else first.
    pub fn insert(&mut self, node: NodeId, parent: NodeId, previous: Option<NodeId>) {
        self.detach(node);
        self.link(node, parent, previous);
        self.touch(parent);
    }

    pub fn append(&mut self, node: NodeId, parent: NodeId) {
        self.detach(node);
        self.insert(node, parent, self[parent].last_child);
    }

    pub fn detach(&mut self, node: NodeId) {
        if let Some(parent) = self[node].parent {
            self.touch(parent);
            self.unlink(node);
        }
    }

    /// Replaces an element's children with `text`.
    pub fn set_text(&mut self, node: NodeId, text: &str) {
        while let Some(child) = self[node].first_child {
            self.detach(child);
        }
        if !text.is_empty() {
            let child = self.create_text(text);
            self.append(child, node);
        }
    }

    /// Sets an attribute that has no prefix.
    pub fn set_attribute(&mut self, node: NodeId, name: &str, value: String) {
        self.put_attribute(node, XmlAttribute::new(name, Space::None, value));
    }

    /// Gives the value to the attribute of the same name, or else adds the attribute.
    pub fn put_attribute(&mut self, node: NodeId, new: XmlAttribute) {
        let Some(element) = self.element_mut(node) else {
            return;
        };
        match element
            .attributes
            .iter_mut()
            .find(|old| old.name == new.name)
        {
            Some(old) if old.value == new.value => return,
            Some(old) => old.set_value(new.value),
            None => element.attributes.push(new),
        }
        self.touch(node);
    }

    pub fn remove_attribute(&mut self, node: NodeId, name: &str) -> Option<XmlAttribute> {
        let attributes = &mut self.element_mut(node)?.attributes;
        let index = attributes
            .iter()
            .position(|attribute| &*attribute.name == name)?;
        let removed = attributes.remove(index);
        self.touch(node);
        Some(removed)
    }

    /// The first child element with this tag.
    pub fn child(&self, parent: NodeId, tag: Tag) -> Option<NodeId> {
        self.children(parent)
            .find(|&child| self.tag(child) == Some(tag))
    }
}

impl XmlAttribute {
    pub fn set_value(&mut self, value: String) {
        self.value = value;
        if self.spelling == Spelling::Whole {
            self.spelling = Spelling::AllButValue;
        }
    }
}

/// Whether a `role` says that the element means nothing, which a name would contradict.
pub(crate) fn is_presentational(role: &str) -> bool {
    let first = role.split_ascii_whitespace().next().unwrap_or("none");
    first.eq_ignore_ascii_case("none") || first.eq_ignore_ascii_case("presentation")
}
