//! A parsed document, as selectors and references see it.

use super::ID_PREFIX;
use crate::integrations::png::css::Ids;
use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use resvg::usvg::roxmltree::{Document, Node, NodeId};
use std::collections::HashMap;
use svg_css::sheet::{Link, Lookup, Match, Selectable};

pub(super) const SVG: &str = "http://www.w3.org/2000/svg";
const XLINK: &str = "http://www.w3.org/1999/xlink";
pub(super) const XML: &str = "http://www.w3.org/XML/1998/namespace";

pub(super) struct Source<'a> {
    document: &'a Document<'a>,
    by_id: HashMap<&'a str, Node<'a, 'a>>,
    /// Each node's place among all its sibling elements and among those of its name, from the
    /// start and from the end. Counting them anew would make `:nth-child` quadratic.
    positions: Vec<[[u32; 2]; 2]>,
    /// The target of the `use` that is being copied. To selectors, a copy is a tree of its own.
    pub copy_root: Option<NodeId>,
}

impl<'a> Source<'a> {
    pub fn new(document: &'a Document<'a>) -> Self {
        let mut by_id = HashMap::new();
        let mut positions = vec![[[1; 2]; 2]; document.descendants().count()];
        for node in document.descendants() {
            if let Some(id) = plain_attribute(node, "id") {
                by_id.entry(id).or_insert(node);
            }
            let mut children: Vec<_> = node.children().filter(Node::is_element).collect();
            for from_end in [0, 1] {
                let mut counts = HashMap::new();
                for (place, child) in (1..).zip(&children) {
                    let count = counts.entry(child.tag_name().name()).or_insert(0);
                    *count += 1;
                    positions[child.id().get_usize()][from_end] = [place, *count];
                }
                children.reverse();
            }
        }
        Self {
            document,
            by_id,
            positions,
            copy_root: None,
        }
    }

    /// The element that a URL such as `#id` points at.
    pub fn target(&self, url: &str) -> Option<Node<'a, 'a>> {
        let id = url.trim_ascii().strip_prefix('#')?;
        let decoded = || {
            // A fragment is percent-encoded as the body of a `data:` URL is.
            let (bytes, _) = data_url::DataUrl::process(&format!("data:,{id}"))
                .ok()?
                .decode_to_vec()
                .ok()?;
            self.by_id.get(str::from_utf8(&bytes).ok()?)
        };
        self.by_id.get(id).or_else(decoded).copied()
    }

    fn is_copy_root(&self, element: usize) -> bool {
        self.copy_root == Some(NodeId::from(element))
    }

    /// The element's parent or sibling, unless that lies outside the copy.
    fn outward(&self, element: usize, step: fn(&Node<'a, 'a>) -> Option<Node<'a, 'a>>) -> Link {
        link(step(&self.node(element)).filter(|_| !self.is_copy_root(element)))
    }

    fn node(&self, element: usize) -> Node<'a, 'a> {
        let node = self.document.get_node(NodeId::from(element));
        node.unwrap_or(self.document.root())
    }
}

/// The attribute of this name without a namespace. `Node::attribute` ignores namespaces.
pub(super) fn plain_attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let mut plain = node
        .attributes()
        .filter(|attribute| attribute.namespace().is_none());
    Some(plain.find(|attribute| attribute.name() == name)?.value())
}

pub(super) fn href<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    plain_attribute(node, "href").or(node.attribute((XLINK, "href")))
}

/// An element's name, if it is one of SVG's.
pub(super) fn svg_name<'a>(node: Node<'a, 'a>) -> Option<&'a str> {
    (node.is_element() && node.tag_name().namespace() == Some(SVG)).then(|| node.tag_name().name())
}

pub(super) fn flattened_id(node: Node) -> String {
    format!("{ID_PREFIX}{}", node.id().get())
}

impl Ids for Source<'_> {
    fn flattened(&self, url: &str) -> Option<String> {
        self.target(url).map(flattened_id)
    }
}

fn link(node: Option<Node>) -> Link {
    node.map(|node| node.id().get_usize()).into()
}

impl Selectable for Source<'_> {
    fn name(&self, element: usize) -> &str {
        self.node(element).tag_name().name()
    }

    fn attribute(&self, element: usize, name: &str) -> Lookup<'_> {
        let node = self.node(element);
        let value = match name.split_once(':') {
            Some(("xlink", name)) => node.attribute((XLINK, name)),
            Some(("xml", name)) => node.attribute((XML, name)),
            _ => plain_attribute(node, name),
        };
        value.map_or(Lookup::Absent, Lookup::Known)
    }

    fn parent(&self, element: usize) -> Link {
        self.outward(element, Node::parent_element)
    }

    fn previous_sibling(&self, element: usize) -> Link {
        self.outward(element, Node::prev_sibling_element)
    }

    fn next_sibling(&self, element: usize) -> Link {
        self.outward(element, Node::next_sibling_element)
    }

    fn first_child(&self, element: usize) -> Link {
        link(self.node(element).first_element_child())
    }

    fn has_text(&self, element: usize) -> Match {
        match self.node(element).children().any(|child| child.is_text()) {
            true => Match::Yes,
            false => Match::No,
        }
    }

    fn position(&self, element: usize, from_end: bool, of_type: bool) -> Option<u32> {
        let position = self.positions[element][usize::from(from_end)][usize::from(of_type)];
        Some(if self.is_copy_root(element) {
            1
        } else {
            position
        })
    }

    fn has_root(&self) -> bool {
        self.copy_root.is_none()
    }
}
