//! Creating, inserting, copying and removing elements.

use std::collections::HashMap;
use std::fmt::Display;

use super::attributes::declaration_name;
use super::{Document, Element, Error};
use crate::css::{self, Scoping};
use crate::model::MAX_DEPTH;
use crate::xml::{self, File, NodeId, Space, Span, XmlAttribute, XmlKind, XmlTree, is_white_space};

impl Document {
    /// Makes an element, with its descendants, from markup: a string or an `Svg`. It has no parent
    /// until you [`append`](Self::append) or [`insert_after`](Self::insert_after) it.
    ///
    /// The markup is trusted, scripts included, so put other people's text in with
    /// [`set_text`](Self::set_text) and [`set_attribute`](Self::set_attribute).
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// let mut file = Document::parse("<svg/>")?;
    /// let dot = file.create(r#"<circle r="2"/>"#)?;
    /// file.append(file.root(), dot)?;
    /// assert_eq!(file.to_string(), r#"<svg><circle r="2"/></svg>"#);
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the markup is not one well-formed element.
    pub fn create(&mut self, markup: impl Display) -> Result<Element, Error> {
        let source = File::from_element(&markup.to_string())?.tree;
        let node = self.copy_from(Some(&source), XmlTree::ROOT);
        Ok(self.handle(node))
    }

    /// Moves `element` to the end of `parent`.
    ///
    /// # Errors
    ///
    /// If `element` is the root or contains `parent`, or the result would be deeper than 256 levels.
    pub fn append(&mut self, parent: Element, element: Element) -> Result<(), Error> {
        let (parent, node) = (self.node(parent), self.node(element));
        self.lift(node, parent)?;
        let tree = &self.file.tree;
        // The white space before the end tag stays there.
        let last = tree[parent].last_child;
        let previous = match last {
            Some(last) if self.is_layout(last) => tree[last].previous,
            _ => last,
        };
        self.origin(node, parent, previous);
        Ok(())
    }

    /// Moves `element` to right after `sibling`.
    ///
    /// # Errors
    ///
    /// If `sibling` has no parent, `element` is or contains `sibling`, or the result would be deeper
    /// than 256 levels.
    pub fn insert_after(&mut self, sibling: Element, element: Element) -> Result<(), Error> {
        let (sibling, node) = (self.node(sibling), self.node(element));
        let parent = self.file.tree[sibling]
            .parent
            .ok_or_else(|| Error::edit("nothing can follow an element that has no parent"))?;
        if sibling == node {
            return Err(Error::edit("an element cannot follow itself"));
        }
        self.lift(node, parent)?;
        self.origin(node, parent, Some(sibling));
        Ok(())
    }

    /// Takes an element, with its descendants, out of the document. It can be put back.
    ///
    /// # Errors
    ///
    /// If it is the root.
    pub fn remove(&mut self, element: Element) -> Result<(), Error> {
        let node = self.node(element);
        if node == XmlTree::ROOT {
            return Err(Error::edit("the root cannot be removed"));
        }
        self.take_out(node);
        Ok(())
    }

    /// Copies an element and its descendants. The copy has no parent until you
    /// [`append`](Self::append) or [`insert_after`](Self::insert_after) it.
    ///
    /// Each id in the copy is fresh, and references within the copy follow. References to anything
    /// outside it stay as they are.
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// let mut file = Document::parse(r##"<svg><g><path id="leaf"/><use href="#leaf"/></g></svg>"##)?;
    /// let twig = file.select("g")?.expect("there is a group");
    /// let copy = file.deep_clone(twig);
    /// file.insert_after(twig, copy)?;
    /// let link = file.select_in(copy, "use")?.expect("it was copied");
    /// assert_eq!(file.attribute(link, "href"), Some("#leaf_2"));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use = "the copy is not in the document until it is given a place"]
    pub fn deep_clone(&mut self, element: Element) -> Element {
        let copy = self.copy_from(None, self.node(element));
        let old: Vec<String> = self.file.tree.ids(copy).map(str::to_owned).collect();
        if old.is_empty() {
            return self.handle(copy);
        }
        let number = self.fresh_number(&old);
        let names: HashMap<String, String> = old
            .into_iter()
            .map(|id| (id.clone(), format!("{id}_{number}")))
            .collect();
        let tree = &mut self.file.tree;
        tree.rename_ids(copy, &names);
        let mut ids: Vec<_> = names.into_iter().collect();
        ids.sort();
        for (node, sheet) in tree.style_sheets(copy) {
            if let Ok(renamed) = css::scope(
                &sheet,
                &Scoping {
                    ids: &ids,
                    ..Scoping::default()
                },
            ) {
                tree.set_text(node, &renamed);
            }
        }
        self.handle(copy)
    }

    /// A suffix that makes each of `ids` unlike any id that the document has had.
    fn fresh_number(&mut self, ids: &[String]) -> usize {
        let tree = &self.file.tree;
        let known = self.known_ids.get_or_insert_with(|| {
            tree.every_element()
                .filter_map(|element| element.value("id"))
                .map(str::to_owned)
                .collect()
        });
        let mut number = self.next_copy;
        while ids
            .iter()
            .any(|id| known.contains(&format!("{id}_{number}")))
        {
            number += 1;
        }
        self.next_copy = number + 1;
        number
    }

    /// Records an id that an edit adds, so that no fresh one will equal it.
    pub(super) fn note_id(&mut self, id: &str) {
        if let Some(known) = &mut self.known_ids {
            known.insert(id.to_owned());
        }
    }

    /// Copies a node of another tree, or else of this one.
    fn copy_from(&mut self, other: Option<&XmlTree>, node: NodeId) -> NodeId {
        let original = &other.unwrap_or(&self.file.tree)[node];
        let (mut kind, mut span, mut is_verbatim) =
            (original.kind.clone(), original.span, original.is_verbatim);
        let mut next = original.first_child;
        if other.is_some() {
            // Its spans refer to the other tree's source text.
            (span, is_verbatim) = (Span::default(), false);
            if let XmlKind::Element(element) = &mut kind {
                element.delimiters = None;
                for attribute in &mut element.attributes {
                    *attribute = XmlAttribute::new(
                        &attribute.name,
                        attribute.space.clone(),
                        attribute.value.clone(),
                    );
                }
                self.note_id(element.value("id").unwrap_or(""));
            }
        }
        let copy = self.file.tree.create(kind, span, is_verbatim);
        while let Some(child) = next {
            next = other.unwrap_or(&self.file.tree)[child].next;
            let child = self.copy_from(other, child);
            self.file
                .tree
                .link(child, copy, self.file.tree[copy].last_child);
        }
        copy
    }

    /// Detaches `node`, or fails if it could not then go under `parent`.
    fn lift(&mut self, node: NodeId, parent: NodeId) -> Result<(), Error> {
        fn height(tree: &XmlTree, node: NodeId) -> usize {
            let children = tree
                .children(node)
                .filter(|&child| tree.element(child).is_some());
            1 + children.map(|child| height(tree, child)).max().unwrap_or(0)
        }

        let tree = &self.file.tree;
        if node == XmlTree::ROOT {
            return Err(Error::edit("the root cannot be moved"));
        }
        if tree.ancestors(parent).any(|above| above == node) {
            return Err(Error::edit("an element cannot be put inside itself"));
        }
        if tree.ancestors(parent).count() + height(tree, node) > MAX_DEPTH {
            return Err(Error::edit(format!(
                "elements would be nested more than {MAX_DEPTH} levels deep"
            )));
        }
        self.take_out(node);
        Ok(())
    }

    /// Its indentation goes with it, or a blank line would be left.
    fn take_out(&mut self, node: NodeId) {
        if let Some(indentation) = self.indentation(node) {
            self.file.tree.detach(indentation);
        }
        self.file.tree.detach(node);
    }

    /// Inserts `node`, indented like the one before it.
    fn origin(&mut self, node: NodeId, parent: NodeId, previous: Option<NodeId>) {
        self.file.tree.insert(node, parent, previous);
        if let Some(indentation) = previous.and_then(|previous| self.indentation(previous)) {
            let indentation = self.copy_from(None, indentation);
            self.file.tree.insert(indentation, parent, previous);
        }
        self.keep_namespaces(node);
    }

    fn indentation(&self, node: NodeId) -> Option<NodeId> {
        self.file.tree[node]
            .previous
            .filter(|&previous| self.is_layout(previous))
    }

    fn is_layout(&self, node: NodeId) -> bool {
        let tree = &self.file.tree;
        matches!(&tree[node].kind, XmlKind::Text(text) if is_white_space(text))
            && tree[node]
                .parent
                .is_some_and(|parent| !tree.keeps_white_space(parent))
    }

    /// Declares each namespace in and below `top` that its new ancestors do not declare.
    fn keep_namespaces(&mut self, top: NodeId) {
        let nodes: Vec<NodeId> = self.file.tree.elements(top).map(|(node, _)| node).collect();
        for node in nodes {
            let tree = &self.file.tree;
            let (Some(element), Some(parent)) = (tree.element(node), tree[node].parent) else {
                continue;
            };
            let missing: Vec<(String, Space)> = prefixes(element)
                .filter(|(prefix, _)| element.attribute(&declaration_name(prefix)).is_none())
                .filter(|(prefix, space)| {
                    self.namespace(parent, prefix).unwrap_or(Space::None) != **space
                })
                .map(|(prefix, space)| (prefix.to_owned(), space.clone()))
                .collect();
            for (prefix, space) in missing {
                self.declare(node, &prefix, &space);
            }
        }
    }
}

/// The prefixes that an element's names use, and what each stands for.
fn prefixes(element: &xml::XmlElement) -> impl Iterator<Item = (&str, &Space)> {
    let prefixed = element
        .attributes
        .iter()
        .filter(|attribute| !matches!(attribute.space, Space::None | Space::Xmlns));
    prefixed
        .map(|attribute| (attribute.prefix(), &attribute.space))
        .chain([(element.prefix(), &element.space)])
}
