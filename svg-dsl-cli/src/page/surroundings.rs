//! What the elements around a picture mean for it.

use std::collections::HashMap;

use svg_check::model::{Attribute, Node, Value};
use svg_check::vocabulary::{Attr, Role, Tag};
use svg_check::xml::{Lowered, NodeId, XmlElement, XmlKind};
use svg_runtime::__private::is_blank;

use super::Page;

pub(super) struct Surroundings<'a> {
    page: &'a Page,
    /// Whether an element gives a name, for those already asked about.
    has_words: HashMap<NodeId, bool>,
}

/// A button, a link or the like, whose name stands for the icons in it.
pub(super) struct Control<'a> {
    pub name: &'a str,
    pub is_named: bool,
}

impl<'a> Surroundings<'a> {
    pub fn new(page: &'a Page) -> Self {
        let has_words = HashMap::new();
        Self { page, has_words }
    }

    fn around(&self, svg: NodeId) -> impl Iterator<Item = (NodeId, &'a XmlElement)> + use<'a> {
        let tree = &self.page.tree;
        let ancestors = tree.ancestors(svg).skip(1);
        ancestors.filter_map(|node| Some((node, tree.element(node)?)))
    }

    /// Gives the root the `aria-hidden` of an ancestor, and returns that ancestor's name.
    pub fn hide_if_hidden(&self, svg: NodeId, lowered: &mut Lowered) -> Option<&'a str> {
        let (_, hider) = self.around(svg).find(|(_, element)| is_hidden(element))?;
        let Some(Node::Element(root)) = lowered.scene.nodes.first_mut() else {
            return None;
        };
        let mut attributes = root.attributes.to_vec();
        attributes.retain(|old| old.known != Some(Attr::AriaHidden));
        attributes.push(Attribute {
            name: Attr::AriaHidden.name().into(),
            known: Some(Attr::AriaHidden),
            value: Value::Known("true".into()),
            name_location: root.location,
            value_location: root.location,
        });
        root.attributes = attributes.into();
        Some(hider.local_name())
    }

    pub fn control_around(&mut self, svg: NodeId) -> Option<Control<'a>> {
        let (node, element) = self.around(svg).find(|(_, element)| is_control(element))?;
        let is_named = match role(element) {
            Some(Role::Img) => self.has_own_name(element),
            _ => self.has_own_name(element) || self.has_words(node),
        };
        let name = element.local_name();
        Some(Control { name, is_named })
    }

    fn has_own_name(&mut self, element: &XmlElement) -> bool {
        let page = self.page;
        let ids = element.value("aria-labelledby").unwrap_or_default();
        let mut labels = ids
            .split_ascii_whitespace()
            .filter_map(|id| page.ids.get(id));
        has_naming_attribute(element) || labels.any(|&label| self.has_words(label))
    }

    fn has_words(&mut self, node: NodeId) -> bool {
        let tree = &self.page.tree;
        let element = match &tree[node].kind {
            XmlKind::Element(element) => element,
            XmlKind::Text(text) => return !is_blank(text),
            XmlKind::Aside(_) => return false,
        };
        if let Some(&known) = self.has_words.get(&node) {
            return known;
        }
        let is_labelled = element.value("aria-labelledby").is_some_and(|ids| {
            let mut ids = ids.split_ascii_whitespace();
            ids.any(|id| self.page.ids.contains_key(id))
        });
        let found = is_labelled
            || has_naming_attribute(element)
            || tree
                .children(node)
                .any(|child| tree.element(child).is_none_or(is_spoken) && self.has_words(child));
        self.has_words.insert(node, found);
        found
    }
}

fn role(element: &XmlElement) -> Option<Role> {
    Role::parse(element.value("role")?)
}

fn is_hidden(element: &XmlElement) -> bool {
    let value = element.value("aria-hidden");
    value.is_some_and(|value| value.trim().eq_ignore_ascii_case("true"))
}

fn is_control(element: &XmlElement) -> bool {
    let is_native = match element.local_name() {
        "button" | "label" | "summary" => true,
        "a" => element.attribute("href").is_some(),
        _ => false,
    };
    is_native || role(element).is_some_and(|role| role.is_control() || role == Role::Img)
}

fn has_naming_attribute(element: &XmlElement) -> bool {
    let mut values = ["aria-label", "title", "alt"]
        .into_iter()
        .filter_map(|name| element.value(name));
    values.any(|value| !is_blank(value))
}

/// Whether its content counts towards the name of an ancestor.
fn is_spoken(element: &XmlElement) -> bool {
    let style = element.value("style").unwrap_or_default().replace(' ', "");
    !(is_hidden(element)
        || element.attribute("hidden").is_some()
        || style.contains("display:none")
        || matches!(element.local_name(), "script" | "style" | "noscript")
        || matches!(
            element.tag,
            Some(Tag::Defs | Tag::Desc | Tag::Metadata | Tag::Symbol)
        ))
}
