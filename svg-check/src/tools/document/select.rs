//! Finding elements by CSS selector.

use super::{Document, Element, Error, ErrorKind};
use crate::css::{self, Link, Lookup, Match, Selectors};
use crate::xml::{self, NodeId, XmlKind, XmlTree};

impl Document {
    /// The first element that a CSS selector matches, the root included.
    ///
    /// Types, ids, classes, attribute tests, combinators, lists, `:not`, `:is`, `:has` and the
    /// structural pseudo-classes work. Nothing is hovered or focused.
    ///
    /// # Errors
    ///
    /// If the selector is malformed.
    pub fn select(&self, selector: &str) -> Result<Option<Element>, Error> {
        Ok(self.matches(XmlTree::ROOT, selector)?.next())
    }

    /// Every element that a CSS selector matches, in document order.
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// let chart = Document::parse(r#"<svg><g class="bars"><rect/><rect/></g><rect/></svg>"#)?;
    /// assert_eq!(chart.select_all(".bars > rect")?.len(), 2);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the selector is malformed.
    pub fn select_all(&self, selector: &str) -> Result<Vec<Element>, Error> {
        Ok(self.matches(XmlTree::ROOT, selector)?.collect())
    }

    /// Like [`select`](Self::select), among the descendants of `within`.
    ///
    /// # Errors
    ///
    /// If the selector is malformed.
    pub fn select_in(&self, within: Element, selector: &str) -> Result<Option<Element>, Error> {
        Ok(self
            .matches(self.node(within), selector)?
            .find(|&found| found != within))
    }

    /// Like [`select_all`](Self::select_all), among the descendants of `within`.
    ///
    /// # Errors
    ///
    /// If the selector is malformed.
    pub fn select_all_in(&self, within: Element, selector: &str) -> Result<Vec<Element>, Error> {
        Ok(self
            .matches(self.node(within), selector)?
            .filter(|&found| found != within)
            .collect())
    }

    fn matches(&self, top: NodeId, selector: &str) -> Result<impl Iterator<Item = Element>, Error> {
        let selectors = Selectors::parse(selector).map_err(|invalid| {
            Error::new(
                ErrorKind::Selector,
                xml::Error::new(invalid.message).help(invalid.help),
            )
        })?;
        let tree = &self.file.tree;
        let found = tree
            .elements(top)
            .filter(move |(node, _)| selectors.matches(tree, node.index()) == Match::Yes);
        Ok(found.map(|(node, _)| self.handle(node)))
    }
}

/// The first element along a chain of nodes.
fn follow(
    tree: &XmlTree,
    first: Option<NodeId>,
    next: fn(&xml::XmlNode) -> Option<NodeId>,
) -> Link {
    let mut chain = std::iter::successors(first, |&node| next(&tree[node]));
    chain
        .find(|&node| tree.element(node).is_some())
        .map(NodeId::index)
        .into()
}

impl css::Selectable for XmlTree {
    fn name(&self, element: usize) -> &str {
        self.element(NodeId::at(element))
            .map_or("", xml::XmlElement::local_name)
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
