//! Finding elements by CSS selector.

use super::{Document, Element, Error, ErrorKind};
use crate::css::{Match, Selectors};
use crate::xml::{self, NodeId, XmlTree};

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
