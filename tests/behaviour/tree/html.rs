//! Collects what html5ever parses. It panics if the parser moves a node to repair the markup.

use super::{Element, Node};
use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::{StrTendril, TendrilSink};
use html5ever::{Attribute, QualName};
use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

/// The `body` of a page that has this markup in it.
pub fn parse_html(markup: &str) -> Element {
    let page = html5ever::parse_document(Page::default(), Default::default());
    page.one(format!("<!DOCTYPE html><body>{markup}"))
        .find("body")
        .clone()
}

/// An element. If it has no name, it is a comment or the document.
#[derive(Default)]
struct Open {
    name: Option<QualName>,
    attributes: Vec<Attribute>,
    children: RefCell<Vec<NodeOrText<Handle>>>,
}

type Handle = Rc<Open>;

impl Open {
    fn to_element(&self) -> Element {
        let mut element = Element::default();
        if let Some(name) = &self.name {
            (element.name, element.namespace) = (name.local.to_string(), name.ns.to_string());
        }
        for Attribute { name, value } in &self.attributes {
            element.set(name.prefix.as_deref(), &name.local, value);
        }
        for child in self.children.borrow().iter() {
            match child {
                NodeOrText::AppendText(text) => element.push_text(text),
                NodeOrText::AppendNode(node) if node.name.is_none() => {}
                NodeOrText::AppendNode(node) => {
                    element.children.push(Node::Element(node.to_element()))
                }
            }
        }
        element
    }
}

#[derive(Default)]
struct Page(Handle);

fn restructured() -> ! {
    panic!("an HTML parser restructures this markup")
}

#[rustfmt::skip]
impl TreeSink for Page {
    type Handle = Handle;
    type Output = Element;
    type ElemName<'a> = &'a QualName;

    fn create_element(&self, name: QualName, attributes: Vec<Attribute>, _: ElementFlags) -> Handle {
        Rc::new(Open { name: Some(name), attributes, ..Open::default() })
    }

    fn finish(self) -> Element { self.0.to_element() }
    fn get_document(&self) -> Handle { self.0.clone() }
    fn elem_name<'a>(&'a self, node: &'a Handle) -> &'a QualName { node.name.as_ref().unwrap() }
    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) { parent.children.borrow_mut().push(child) }
    fn same_node(&self, left: &Handle, right: &Handle) -> bool { Rc::ptr_eq(left, right) }
    fn create_comment(&self, _: StrTendril) -> Handle { Handle::default() }
    fn create_pi(&self, _: StrTendril, _: StrTendril) -> Handle { Handle::default() }

    fn parse_error(&self, _: Cow<'static, str>) {}
    fn set_quirks_mode(&self, _: QuirksMode) {}
    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}

    fn get_template_contents(&self, _: &Handle) -> Handle { restructured() }
    fn append_based_on_parent_node(&self, _: &Handle, _: &Handle, _: NodeOrText<Handle>) { restructured() }
    fn append_before_sibling(&self, _: &Handle, _: NodeOrText<Handle>) { restructured() }
    fn add_attrs_if_missing(&self, _: &Handle, _: Vec<Attribute>) { restructured() }
    fn remove_from_parent(&self, _: &Handle) { restructured() }
    fn reparent_children(&self, _: &Handle, _: &Handle) { restructured() }
}
