//! From a file's tree to the checker's model.

use std::collections::HashMap;

use super::{
    NodeId, Space, Span, Spelling, XmlAttribute, XmlElement, XmlKind, XmlTree, is_white_space,
};
use crate::model::{Attribute, Element, Location, Name, Namespace, Node, Scene, Source, Value};
use crate::vocabulary::Attr;

/// A scene, and where in the file each of its locations is.
#[derive(Clone, Debug)]
pub struct Lowered {
    pub scene: Scene,
    spans: Vec<Span>,
    /// Empty if the tree was not kept.
    nodes: Vec<NodeId>,
}

/// The part of a file that a [`Location`] refers to.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    /// The text node or element, or the element that has the attribute.
    pub node: NodeId,
    /// What a diagnostic marks. It is empty for something that an edit added.
    pub span: Span,
}

impl Lowered {
    pub fn origin(&self, location: Location) -> Origin {
        let node = self.nodes.get(location.0 as usize).copied();
        Origin {
            node: node.unwrap_or(XmlTree::ROOT),
            span: self.span(location),
        }
    }

    pub fn span(&self, location: Location) -> Span {
        *self
            .spans
            .get(location.0 as usize)
            .unwrap_or(&self.spans[0])
    }

    /// The scene whose root is `svg`, which may be an element of a web page.
    pub fn of_subtree(tree: &XmlTree, svg: NodeId, source: Source) -> Self {
        let mut lowering = Lowering::default();
        lowering.subtree(tree, svg);
        lowering.finish(source)
    }
}

#[cfg(feature = "command")]
impl Lowered {
    /// A file's text and its scene, without ever holding its tree, which is larger than both.
    pub fn from_bytes(bytes: Vec<u8>, source: Source) -> Result<(String, Self), super::Error> {
        let (text, _) = super::decode::decode(&super::gzip::unwrap(&bytes)?)?;
        drop(bytes);
        let mut lowering = Lowering {
            forgets_nodes: true,
            ..Lowering::default()
        };
        let text = super::parse::parse_into(text, super::Root::Svg, Some(&mut lowering))?.text;
        Ok((text, lowering.finish(source)))
    }

    /// Lowers one more element, for the caller to add to the scene.
    pub fn lower_another(&mut self, tree: &XmlTree, node: NodeId) -> Node {
        let mut lowering = Lowering {
            spans: std::mem::take(&mut self.spans),
            nodes: std::mem::take(&mut self.nodes),
            ..Lowering::default()
        };
        lowering.subtree(tree, node);
        (self.spans, self.nodes) = (lowering.spans, lowering.nodes);
        lowering.finished.swap_remove(0)
    }

    /// Every location so far is less than this.
    pub fn next_location(&self) -> Location {
        Location(self.spans.len() as u32)
    }
}

/// Is given a tree's nodes in document order.
#[derive(Default)]
pub(super) struct Lowering {
    spans: Vec<Span>,
    nodes: Vec<NodeId>,
    forgets_nodes: bool,
    /// Each open element, with where its children start in `finished`.
    open: Vec<(Box<Element>, usize)>,
    finished: Vec<Node>,
    /// Text that may yet go on, after a comment.
    run: String,
    run_location: Option<Location>,
    names: HashMap<Box<str>, (Name, Option<Attr>)>,
}

impl Lowering {
    fn subtree(&mut self, tree: &XmlTree, node: NodeId) {
        let Some(element) = tree.element(node) else {
            return self.text(tree, node);
        };
        self.open(tree, node, element);
        tree.children(node)
            .for_each(|child| self.subtree(tree, child));
        self.close();
    }

    pub fn open(&mut self, tree: &XmlTree, node: NodeId, element: &XmlElement) {
        self.end_run();
        let span = match element.delimiters {
            Some(_) => leading(tree[node].span, "<".len() + element.name.len()),
            None => tree[node].span,
        };
        let location = self.locate(node, span);
        let mut attributes = Vec::with_capacity(element.attributes.len());
        for attribute in &element.attributes {
            if attribute.space != Space::Xmlns {
                attributes.push(self.attribute(node, attribute));
            }
        }
        let element = Element {
            name: self.name(element.local_name()).0,
            namespace: match element.space {
                Space::Svg => Namespace::Svg,
                Space::Html => Namespace::Html,
                Space::MathMl => Namespace::MathMl,
                _ => Namespace::Other,
            },
            tag: element.tag,
            location,
            label: None,
            attributes: attributes.into(),
            children: Box::default(),
            levels: Box::default(),
            animations: Box::default(),
        };
        self.open.push((Box::new(element), self.finished.len()));
    }

    /// Takes any child of the open element that is not an element.
    pub fn text(&mut self, tree: &XmlTree, node: NodeId) {
        let XmlKind::Text(text) = &tree[node].kind else {
            return;
        };
        if !is_white_space(text)
            || tree[node]
                .parent
                .is_some_and(|parent| tree.keeps_white_space(parent))
        {
            if self.run_location.is_none() {
                self.run_location = Some(self.locate(node, tree[node].span));
            }
            self.run.push_str(text);
        }
    }

    pub fn close(&mut self) {
        self.end_run();
        if let Some((mut element, first_child)) = self.open.pop() {
            element.children = self.finished.drain(first_child..).collect();
            self.finished.push(Node::Element(element));
        }
    }

    fn finish(mut self, source: Source) -> Lowered {
        self.finished.shrink_to_fit();
        Lowered {
            scene: Scene::new(source, self.finished),
            spans: self.spans,
            nodes: self.nodes,
        }
    }

    fn end_run(&mut self) {
        if let Some(location) = self.run_location.take() {
            let text = Value::Known(self.run.as_str().into());
            self.finished.push(Node::Text(text, location));
            self.run.clear();
        }
    }

    fn locate(&mut self, node: NodeId, span: Span) -> Location {
        self.spans.push(span);
        if !self.forgets_nodes {
            self.nodes.push(node);
        }
        Location(self.spans.len() as u32 - 1)
    }

    /// The shared copy of a name, and the attribute of that name.
    fn name(&mut self, name: &str) -> (Name, Option<Attr>) {
        if let Some(known) = self.names.get(name) {
            return known.clone();
        }
        let new = (Name::from(name), Attr::from_name(name));
        self.names.insert(name.into(), new.clone());
        new
    }

    fn attribute(&mut self, node: NodeId, attribute: &XmlAttribute) -> Attribute {
        let (name, known) = self.name(&attribute.usual_name());
        let name_span = match attribute.spelling {
            Spelling::Nothing => attribute.span,
            _ => leading(attribute.span, attribute.name.len()),
        };
        Attribute {
            name,
            known,
            value: Value::Known(attribute.value.as_str().into()),
            name_location: self.locate(node, name_span),
            value_location: self.locate(node, attribute.value_span),
        }
    }
}

fn leading(span: Span, length: usize) -> Span {
    let start = span.range().start;
    Span::new(start..start + length)
}
