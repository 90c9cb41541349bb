//! Builds an [`XmlTree`] from what html5ever parses, with each node's place in the source.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName, QualName, ns};
use svg_check::model::MAX_DEPTH;
use svg_check::xml::{NodeId, Space, Span, XmlAttribute, XmlKind, XmlTree};

use super::start_tag;

#[derive(Clone)]
pub(super) struct Handle {
    node: NodeId,
    name: Rc<QualName>,
}

pub(super) struct Sink<'a> {
    html: &'a str,
    source_of: &'a dyn Fn(usize) -> usize,
    /// Its root stands for the document.
    tree: RefCell<XmlTree>,
    /// The source of the token being handled.
    place: RefCell<Range<usize>>,
    /// The start and the name of that token, if it is a start tag.
    start_tag: RefCell<Option<(usize, LocalName)>>,
    /// A template's content is not on the page, and so not among its children.
    templates: RefCell<HashMap<NodeId, NodeId>>,
    template_of: RefCell<HashMap<NodeId, NodeId>>,
    is_too_deep: Cell<bool>,
    /// The fewest bytes that could spell the elements made so far.
    size: Cell<usize>,
}

impl<'a> Sink<'a> {
    pub fn new(html: &'a str, source_of: &'a dyn Fn(usize) -> usize) -> Self {
        let mut tree = XmlTree::empty();
        tree.create_element("document", Space::None);
        Self {
            html,
            source_of,
            tree: RefCell::new(tree),
            place: RefCell::default(),
            start_tag: RefCell::default(),
            templates: RefCell::default(),
            template_of: RefCell::default(),
            is_too_deep: Cell::new(false),
            size: Cell::new(0),
        }
    }

    pub fn set_place(&self, place: Range<usize>, start_tag: Option<(usize, LocalName)>) {
        self.place.replace(place);
        self.start_tag.replace(start_tag);
    }

    pub fn exceeded_limit(&self) -> Option<String> {
        if self.is_too_deep.get() {
            Some(format!(
                "elements are nested more than {MAX_DEPTH} levels deep, which is the limit"
            ))
        } else if self.size.get() > (1 << 20) + 4 * self.html.len() {
            // The parser reopens each unclosed `<b>` and the like in every later paragraph.
            Some(
                "tags that are never closed multiply the page's elements past the limit".to_owned(),
            )
        } else {
            None
        }
    }

    pub fn take_tree(&self) -> XmlTree {
        self.tree.replace(XmlTree::empty())
    }

    fn span(&self, range: Range<usize>) -> Span {
        let start = (self.source_of)(range.start);
        let last = (self.source_of)(range.end.saturating_sub(1));
        Span::new(
            start..if range.is_empty() {
                start
            } else {
                start.max(last + 1)
            },
        )
    }

    fn attribute(&self, attribute: Attribute, span: Span) -> XmlAttribute {
        let Attribute { name, value } = attribute;
        let written = match name.prefix.filter(|prefix| !prefix.is_empty()) {
            Some(prefix) => format!("{prefix}:{}", name.local),
            None => name.local.to_string(),
        };
        let mut attribute = XmlAttribute::new(&written, Space::from_uri(&name.ns), value.into());
        (attribute.span, attribute.value_span) = (span, span);
        attribute
    }

    fn locate(&self, attributes: &mut [XmlAttribute], tag_start: usize) {
        // The parser keeps their order, and the first of two with one name.
        let mut written = start_tag::attributes(self.html, tag_start);
        for attribute in attributes {
            let is_it = |name: Range<usize>| {
                self.html
                    .get(name)
                    .is_some_and(|name| name.eq_ignore_ascii_case(&attribute.name))
            };
            if let Some(found) = written.find(|found| is_it(found.name.clone())) {
                (attribute.span, attribute.value_span) =
                    (self.span(found.name), self.span(found.value));
            }
        }
    }

    fn insert(&self, child: NodeOrText<Handle>, parent: NodeId, previous: Option<NodeId>) {
        let tree = &mut *self.tree.borrow_mut();
        let node = match child {
            NodeOrText::AppendNode(handle) => handle.node,
            NodeOrText::AppendText(text) => {
                if let Some(XmlKind::Text(before)) = previous.map(|node| &mut tree[node].kind) {
                    return before.push_str(&text);
                }
                let span = self.span(self.place.borrow().clone());
                tree.create(XmlKind::Text(text.into()), span, false)
            }
        };
        tree.link(node, parent, previous);
        if tree.element(node).is_some() {
            let template_of = self.template_of.borrow();
            let above = |node: &NodeId| {
                tree[*node]
                    .parent
                    .or_else(|| template_of.get(node).copied())
            };
            if std::iter::successors(Some(parent), above)
                .nth(MAX_DEPTH)
                .is_some()
            {
                self.is_too_deep.set(true);
            }
        }
    }

    fn unnamed(&self, node: NodeId) -> Handle {
        let name = Rc::new(QualName::new(None, ns!(), LocalName::from("")));
        Handle { node, name }
    }
}

impl TreeSink for Sink<'_> {
    type Handle = Handle;
    type Output = ();
    type ElemName<'n>
        = &'n QualName
    where
        Self: 'n;

    fn create_element(
        &self,
        name: QualName,
        attributes: Vec<Attribute>,
        _: ElementFlags,
    ) -> Handle {
        // The parser also makes elements that no tag spells, such as `tbody`.
        let start_tag = self.start_tag.borrow();
        let own_tag = start_tag
            .as_ref()
            .filter(|(_, written)| written.eq_ignore_ascii_case(&name.local));
        let span = match own_tag {
            Some(&(start, _)) => self.span(start..start + "<".len() + name.local.len()),
            None => self.span(self.place.borrow().clone()),
        };
        let values = attributes.iter().map(|attribute| 2 + attribute.value.len());
        self.size
            .set(self.size.get() + "<b>".len() + values.sum::<usize>());
        let mut attributes: Vec<_> = attributes
            .into_iter()
            .map(|attribute| self.attribute(attribute, span))
            .collect();
        if let Some(&(start, _)) = own_tag {
            self.locate(&mut attributes, start);
        }
        let space = match name.local.split_once(':') {
            Some((editor, _)) => Space::Other(editor.into()),
            None => Space::from_uri(&name.ns),
        };
        let tree = &mut *self.tree.borrow_mut();
        let node = tree.create_element(&name.local, space);
        tree[node].span = span;
        if let Some(element) = tree.element_mut(node) {
            element.attributes = attributes;
        }
        let name = Rc::new(name);
        Handle { node, name }
    }

    fn create_comment(&self, _: StrTendril) -> Handle {
        let comment = XmlKind::Aside(String::new());
        self.unnamed(
            self.tree
                .borrow_mut()
                .create(comment, Span::default(), false),
        )
    }

    fn create_pi(&self, _: StrTendril, data: StrTendril) -> Handle {
        self.create_comment(data)
    }

    fn get_document(&self) -> Handle {
        self.unnamed(XmlTree::ROOT)
    }

    fn get_template_contents(&self, template: &Handle) -> Handle {
        let tree = &mut *self.tree.borrow_mut();
        // A declarative shadow root is drawn in its place.
        if tree
            .element(template.node)
            .is_some_and(|element| element.attribute("shadowrootmode").is_some())
        {
            return template.clone();
        }
        let mut templates = self.templates.borrow_mut();
        let content = *templates
            .entry(template.node)
            .or_insert_with(|| tree.create_element("content", Space::None));
        self.template_of.borrow_mut().insert(content, template.node);
        self.unnamed(content)
    }

    fn allow_declarative_shadow_roots(&self, _: &Handle) -> bool {
        false
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        if let NodeOrText::AppendNode(handle) = &child {
            self.remove_from_parent(handle);
        }
        let last = self.tree.borrow()[parent.node].last_child;
        self.insert(child, parent.node, last);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        if let NodeOrText::AppendNode(handle) = &child {
            self.remove_from_parent(handle);
        }
        let (parent, previous) = {
            let sibling = &self.tree.borrow()[sibling.node];
            (sibling.parent, sibling.previous)
        };
        if let Some(parent) = parent {
            self.insert(child, parent, previous);
        }
    }

    fn append_based_on_parent_node(
        &self,
        table: &Handle,
        other: &Handle,
        child: NodeOrText<Handle>,
    ) {
        let has_parent = self.tree.borrow()[table.node].parent.is_some();
        if has_parent {
            self.append_before_sibling(table, child);
        } else {
            self.append(other, child);
        }
    }

    /// For a second `<html>` or `<body>`. Of its attributes only these matter to a picture.
    fn add_attrs_if_missing(&self, target: &Handle, attributes: Vec<Attribute>) {
        let tree = &mut *self.tree.borrow_mut();
        for Attribute { name, value } in attributes {
            let is_missing =
                |element: &svg_check::xml::XmlElement| element.attribute(&name.local).is_none();
            if matches!(&*name.local, "id" | "aria-hidden")
                && tree.element(target.node).is_some_and(is_missing)
            {
                tree.set_attribute(target.node, &name.local, value.into());
            }
        }
    }

    fn remove_from_parent(&self, target: &Handle) {
        self.tree.borrow_mut().unlink(target.node);
    }

    fn reparent_children(&self, old: &Handle, new: &Handle) {
        let tree = &mut *self.tree.borrow_mut();
        while let Some(child) = tree[old.node].first_child {
            tree.unlink(child);
            tree.link(child, new.node, tree[new.node].last_child);
        }
    }

    fn elem_name<'n>(&'n self, target: &'n Handle) -> &'n QualName {
        &target.name
    }

    fn same_node(&self, a: &Handle, b: &Handle) -> bool {
        a.node == b.node
    }

    fn finish(self) {}
    fn parse_error(&self, _: Cow<'static, str>) {}
    fn set_quirks_mode(&self, _: QuirksMode) {}
    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}
}
