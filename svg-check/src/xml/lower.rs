//! From a file's tree to the checker's model.

use super::{NodeId, Space, Span, Spelling, XmlKind, XmlTree, is_white_space};
use crate::model::{Attribute, Element, Location, Namespace, Node, Scene, Source, Value};
use crate::vocabulary::Attr;

/// A scene, and where in the file each of its locations is.
#[derive(Clone, Debug)]
pub struct Lowered {
    pub scene: Scene,
    origins: Vec<Origin>,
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
        *self
            .origins
            .get(location.0 as usize)
            .unwrap_or(&self.origins[0])
    }

    pub fn span(&self, location: Location) -> Span {
        self.origin(location).span
    }
}

#[cfg(feature = "command")]
impl Lowered {
    /// A file's text and its scene, for a caller that does not need the tree.
    pub fn from_bytes(bytes: Vec<u8>, source: Source) -> Result<(String, Self), super::Error> {
        let file = super::File::from_bytes(&bytes)?;
        let lowered = file.lower(source);
        Ok((file.tree.text, lowered))
    }

    /// The scene whose root is `svg`, an element of a web page.
    pub fn of_subtree(tree: &XmlTree, svg: NodeId, source: Source) -> Self {
        let mut lowered = Self {
            scene: Scene::new(source, Vec::new()),
            origins: Vec::new(),
        };
        let root = lowered.lower_another(tree, svg);
        lowered.scene.nodes.push(Node::Element(root));
        lowered
    }

    /// Lowers one more element, for the caller to add to the scene.
    pub fn lower_another(&mut self, tree: &XmlTree, node: NodeId) -> Box<Element> {
        let origins = std::mem::take(&mut self.origins);
        let mut lowering = Lowering { tree, origins };
        let element = lowering.element(node, tree.element(node).unwrap_or_else(|| tree.root()));
        self.origins = lowering.origins;
        element
    }

    /// Every location so far is less than this.
    pub fn next_location(&self) -> Location {
        Location(self.origins.len() as u32)
    }
}

pub(super) fn lower(tree: &XmlTree, source: Source) -> Lowered {
    let mut lowering = Lowering {
        tree,
        origins: Vec::new(),
    };
    let root = lowering.element(XmlTree::ROOT, tree.root());
    Lowered {
        scene: Scene::new(source, vec![Node::Element(root)]),
        origins: lowering.origins,
    }
}

struct Lowering<'a> {
    tree: &'a XmlTree,
    origins: Vec<Origin>,
}

impl Lowering<'_> {
    fn locate(&mut self, node: NodeId, span: Span) -> Location {
        self.origins.push(Origin { node, span });
        Location(self.origins.len() as u32 - 1)
    }

    fn element(&mut self, node: NodeId, element: &super::XmlElement) -> Box<Element> {
        let tree = self.tree;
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

        let mut children = Vec::new();
        let keeps_white_space = tree[node].first_child.is_some() && tree.keeps_white_space(node);
        for child in tree.children(node) {
            match &tree[child].kind {
                XmlKind::Element(element) => {
                    children.push(Node::Element(self.element(child, element)))
                }
                XmlKind::Text(text) if keeps_white_space || !is_white_space(text) => {
                    match children.last_mut() {
                        // Two runs of text with only a comment between them are joined.
                        Some(Node::Text(Value::Known(before), _)) => before.push_str(text),
                        _ => children.push(Node::Text(
                            Value::Known(text.clone()),
                            self.locate(child, tree[child].span),
                        )),
                    }
                }
                XmlKind::Text(_) | XmlKind::Aside(_) => {}
            }
        }

        Box::new(Element {
            name: element.local_name().to_owned(),
            namespace: match element.space {
                Space::Svg => Namespace::Svg,
                Space::Html => Namespace::Html,
                Space::MathMl => Namespace::MathMl,
                _ => Namespace::Other,
            },
            tag: element.tag,
            location,
            label: None,
            attributes,
            children,
            levels: Vec::new(),
            animations: Vec::new(),
        })
    }

    fn attribute(&mut self, node: NodeId, attribute: &super::XmlAttribute) -> Attribute {
        let name = attribute.usual_name();
        let name_span = match attribute.spelling {
            Spelling::Nothing => attribute.span,
            _ => leading(attribute.span, attribute.name.len()),
        };
        Attribute {
            known: Attr::from_name(&name),
            name,
            value: Value::Known(attribute.value.clone()),
            name_location: self.locate(node, name_span),
            value_location: self.locate(node, attribute.value_span),
        }
    }
}

fn leading(span: Span, length: usize) -> Span {
    let start = span.range().start;
    Span::new(start..start + length)
}
