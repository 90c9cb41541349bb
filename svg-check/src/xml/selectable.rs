//! Lets CSS selectors be matched against a file's tree.

use super::{NodeId, XmlElement, XmlKind, XmlNode, XmlTree};
use crate::css::{Link, Lookup, Match, Selectable};

/// The first element along a chain of nodes.
fn follow(tree: &XmlTree, first: Option<NodeId>, next: fn(&XmlNode) -> Option<NodeId>) -> Link {
    let mut chain = std::iter::successors(first, |&node| next(&tree[node]));
    chain
        .find(|&node| tree.element(node).is_some())
        .map(NodeId::index)
        .into()
}

impl Selectable for XmlTree {
    fn name(&self, element: usize) -> &str {
        self.element(NodeId::at(element))
            .map_or("", XmlElement::local_name)
    }

    fn attribute(&self, element: usize, name: &str) -> Lookup<'_> {
        let found = self
            .element(NodeId::at(element))
            .and_then(|element| element.usual_attribute(name));
        found.map_or(Lookup::Absent, |attribute| Lookup::Known(&attribute.value))
    }

    fn parent(&self, element: usize) -> Link {
        self[NodeId::at(element)].parent.map(NodeId::index).into()
    }

    fn previous_sibling(&self, element: usize) -> Link {
        follow(self, self[NodeId::at(element)].previous, |node| {
            node.previous
        })
    }

    fn next_sibling(&self, element: usize) -> Link {
        follow(self, self[NodeId::at(element)].next, |node| node.next)
    }

    fn first_child(&self, element: usize) -> Link {
        follow(self, self[NodeId::at(element)].first_child, |node| {
            node.next
        })
    }

    fn has_text(&self, element: usize) -> Match {
        let mut children = self.children(NodeId::at(element));
        if children.any(|child| matches!(self[child].kind, XmlKind::Text(_))) {
            Match::Yes
        } else {
            Match::No
        }
    }
}
