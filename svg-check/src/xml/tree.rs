//! A file's XML, with the span of every node and attribute in the source text.

use std::borrow::Cow;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut, Range};
use std::sync::Arc;

use crate::vocabulary::Tag;

/// A range of bytes in [`XmlTree::text`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// The size limit keeps offsets within 32 bits.
    pub fn new(range: Range<usize>) -> Self {
        Self {
            start: range.start as u32,
            end: range.end as u32,
        }
    }

    pub fn at(offset: usize) -> Self {
        Self::new(offset..offset)
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    #[must_use]
    pub fn to(self, last: Self) -> Self {
        Self {
            start: self.start,
            end: last.end,
        }
    }
}

/// An XML namespace.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Space {
    /// No namespace, as for an attribute without a prefix.
    None,
    Svg,
    Html,
    MathMl,
    Xlink,
    Xml,
    /// The namespace of `xmlns` and `xmlns:…` attributes.
    Xmlns,
    Other(Arc<str>),
}

impl Space {
    const KNOWN: [Self; 7] = [
        Self::None,
        Self::Svg,
        Self::Html,
        Self::MathMl,
        Self::Xlink,
        Self::Xml,
        Self::Xmlns,
    ];

    pub fn from_uri(uri: &str) -> Self {
        let known = Self::KNOWN.into_iter().find(|space| space.uri() == uri);
        known.unwrap_or_else(|| Self::Other(uri.into()))
    }

    pub fn uri(&self) -> &str {
        match self {
            Self::None => "",
            Self::Svg => "http://www.w3.org/2000/svg",
            Self::Html => "http://www.w3.org/1999/xhtml",
            Self::MathMl => "http://www.w3.org/1998/Math/MathML",
            Self::Xlink => "http://www.w3.org/1999/xlink",
            Self::Xml => "http://www.w3.org/XML/1998/namespace",
            Self::Xmlns => "http://www.w3.org/2000/xmlns/",
            Self::Other(uri) => uri,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(NonZeroU32);

impl NodeId {
    pub fn at(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Clone, Debug)]
pub struct XmlNode {
    pub kind: XmlKind,
    /// All of the node, or the reference to the entity that it came from.
    pub span: Span,
    /// This node and its descendants are unchanged, so `span` can be copied to write them.
    pub is_verbatim: bool,
    pub parent: Option<NodeId>,
    pub previous: Option<NodeId>,
    pub next: Option<NodeId>,
    pub first_child: Option<NodeId>,
    pub last_child: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub enum XmlKind {
    Element(XmlElement),
    /// A run of characters, references and CDATA sections, resolved.
    Text(String),
    /// A comment or a processing instruction, delimiters included.
    Aside(String),
}

#[derive(Clone, Debug)]
pub struct XmlElement {
    /// As written, with any prefix.
    pub name: Box<str>,
    pub space: Space,
    pub tag: Option<Tag>,
    pub attributes: Vec<XmlAttribute>,
    /// `None` for an element that came from an entity or from an edit.
    pub delimiters: Option<Delimiters>,
}

#[derive(Clone, Copy, Debug)]
pub struct Delimiters {
    /// What follows the last attribute: white space, then `>` or `/>`.
    pub start_tag_end: Span,
    pub end_tag: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct XmlAttribute {
    /// As written, with any prefix.
    pub name: Box<str>,
    pub space: Space,
    pub value: String,
    /// From the name to the closing quote, or the reference to the entity that it came from.
    pub span: Span,
    /// Between the quotes.
    pub value_span: Span,
    pub spelling: Spelling,
}

/// How much of an attribute is unchanged, and so can be copied from its span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Whole,
    AllButValue,
    Nothing,
}

/// The prefix, which may be empty, and the local name.
pub(super) fn split_name(name: &str) -> (&str, &str) {
    match name.bytes().position(|byte| byte == b':') {
        Some(colon) => (&name[..colon], &name[colon + 1..]),
        None => ("", name),
    }
}

impl XmlElement {
    pub fn prefix(&self) -> &str {
        split_name(&self.name).0
    }

    pub fn local_name(&self) -> &str {
        split_name(&self.name).1
    }

    /// The attribute of this name, as written.
    pub fn attribute(&self, name: &str) -> Option<&XmlAttribute> {
        self.attributes
            .iter()
            .find(|attribute| &*attribute.name == name)
    }

    /// The attribute of this name, where `xlink:` stands for that namespace under any prefix.
    pub fn usual_attribute(&self, name: &str) -> Option<&XmlAttribute> {
        let linked = name.strip_prefix("xlink:").and_then(|local| {
            self.attributes.iter().find(|attribute| {
                attribute.space == Space::Xlink && attribute.local_name() == local
            })
        });
        linked.or_else(|| self.attribute(name))
    }

    pub fn value(&self, name: &str) -> Option<&str> {
        self.attribute(name)
            .map(|attribute| attribute.value.as_str())
    }
}

impl XmlAttribute {
    /// An attribute that is not in the text.
    pub fn new(name: &str, space: Space, value: String) -> Self {
        let span = Span::default();
        Self {
            name: name.into(),
            space,
            value,
            span,
            value_span: span,
            spelling: Spelling::Nothing,
        }
    }

    pub fn prefix(&self) -> &str {
        split_name(&self.name).0
    }

    pub fn local_name(&self) -> &str {
        split_name(&self.name).1
    }

    /// The name with the usual prefix of its namespace, whichever the file chose.
    pub fn usual_name(&self) -> Cow<'_, str> {
        match &self.space {
            Space::Xlink => format!("xlink:{}", self.local_name()).into(),
            // A file may bind the usual prefix to something else.
            Space::Other(_) if self.prefix() == "xlink" => format!("not-{}", self.name).into(),
            _ => Cow::Borrowed(&self.name),
        }
    }
}

#[derive(Clone, Debug)]
pub struct XmlTree {
    /// The decoded file, without a byte-order mark.
    pub text: String,
    /// The edits that make markup copied from a web page well-formed XML, such as `<br>` to `<br/>`.
    /// The root's missing `xmlns` is not among them.
    pub repairs: Vec<(Span, String)>,
    nodes: Vec<XmlNode>,
}

impl XmlTree {
    /// The outermost `svg`, which is the first node.
    pub const ROOT: NodeId = NodeId(NonZeroU32::MIN);

    pub fn empty() -> Self {
        Self {
            text: String::new(),
            repairs: Vec::new(),
            nodes: Vec::new(),
        }
    }

    /// Adds a node that has no parent yet.
    pub fn create(&mut self, kind: XmlKind, span: Span, is_verbatim: bool) -> NodeId {
        let id = NodeId::at(self.nodes.len());
        self.nodes.push(XmlNode {
            kind,
            span,
            is_verbatim,
            parent: None,
            previous: None,
            next: None,
            first_child: None,
            last_child: None,
        });
        id
    }

    /// Puts a detached node under `parent`, after `previous` or else first.
    pub fn link(&mut self, node: NodeId, parent: NodeId, previous: Option<NodeId>) {
        let next = match previous {
            Some(previous) => self[previous].next.replace(node),
            None => self[parent].first_child.replace(node),
        };
        match next {
            Some(next) => self[next].previous = Some(node),
            None => self[parent].last_child = Some(node),
        }
        let node = &mut self[node];
        (node.parent, node.previous, node.next) = (Some(parent), previous, next);
    }

    /// Removes a node and its descendants from its parent.
    pub fn unlink(&mut self, node: NodeId) {
        let node = &mut self[node];
        let (Some(parent), previous, next) =
            (node.parent.take(), node.previous.take(), node.next.take())
        else {
            return;
        };
        match previous {
            Some(previous) => self[previous].next = next,
            None => self[parent].first_child = next,
        }
        match next {
            Some(next) => self[next].previous = previous,
            None => self[parent].last_child = previous,
        }
    }

    /// Drops the descendants of `parent`, which must be all the nodes made after it.
    pub(super) fn forget_descendants(&mut self, parent: NodeId) {
        self.nodes.truncate(parent.index() + 1);
        (self[parent].first_child, self[parent].last_child) = (None, None);
    }

    pub fn contains(&self, node: NodeId) -> bool {
        node.index() < self.nodes.len()
    }

    /// The node that was made last.
    pub fn newest(&self) -> NodeId {
        NodeId::at(self.nodes.len() - 1)
    }

    /// All elements, detached ones included.
    pub fn every_element(&self) -> impl Iterator<Item = &XmlElement> {
        (0..self.nodes.len()).filter_map(|index| self.element(NodeId::at(index)))
    }

    pub fn element(&self, node: NodeId) -> Option<&XmlElement> {
        match &self[node].kind {
            XmlKind::Element(element) => Some(element),
            _ => None,
        }
    }

    pub fn element_mut(&mut self, node: NodeId) -> Option<&mut XmlElement> {
        match &mut self[node].kind {
            XmlKind::Element(element) => Some(element),
            _ => None,
        }
    }

    pub fn root(&self) -> &XmlElement {
        self.element(Self::ROOT)
            .expect("the parser's first node is the root element")
    }

    pub fn tag(&self, node: NodeId) -> Option<Tag> {
        self.element(node)?.tag
    }

    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(self[node].first_child, |&child| self[child].next)
    }

    /// The node, its parent, and so on.
    pub fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| self[node].parent)
    }

    /// The node and its descendants, in document order.
    pub fn subtree(&self, top: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(top), move |&node| {
            self[node].first_child.or_else(|| {
                self.ancestors(node)
                    .take_while(|&above| above != top)
                    .find_map(|above| self[above].next)
            })
        })
    }

    /// The elements of [`Self::subtree`].
    pub fn elements(&self, top: NodeId) -> impl Iterator<Item = (NodeId, &XmlElement)> {
        self.subtree(top)
            .filter_map(|node| Some((node, self.element(node)?)))
    }

    /// All the text in a node.
    pub fn text_of(&self, node: NodeId) -> String {
        let mut all = String::new();
        for node in self.subtree(node) {
            if let XmlKind::Text(text) = &self[node].kind {
                all.push_str(text);
            }
        }
        all
    }

    /// Whether white space between this element's children is text, rather than layout.
    pub fn keeps_white_space(&self, node: NodeId) -> bool {
        match self.element(node) {
            Some(XmlElement {
                tag: Some(Tag::A), ..
            }) => self
                .ancestors(node)
                .any(|above| self.tag(above) == Some(Tag::Text)),
            Some(XmlElement { tag: Some(tag), .. }) => {
                tag.holds_text() && !matches!(tag, Tag::ForeignObject | Tag::Metadata)
            }
            _ => true,
        }
    }
}

/// Whether `text` is only XML's white space.
pub fn is_white_space(text: &str) -> bool {
    text.bytes()
        .all(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'))
}

impl Index<NodeId> for XmlTree {
    type Output = XmlNode;

    fn index(&self, id: NodeId) -> &XmlNode {
        &self.nodes[id.index()]
    }
}

impl IndexMut<NodeId> for XmlTree {
    fn index_mut(&mut self, id: NodeId) -> &mut XmlNode {
        &mut self.nodes[id.index()]
    }
}
