//! Markup read back as a tree, by an XML parser and by an HTML parser.

mod html;

pub use html::parse_html;
use std::collections::BTreeMap;

pub const SVG: &str = "http://www.w3.org/2000/svg";

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Element(Element),
    Text(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    pub name: String,
    pub namespace: String,
    /// Without namespace declarations.
    pub attributes: BTreeMap<String, String>,
    pub children: Vec<Node>,
}

/// Panics unless the markup is well-formed XML and gives the same tree inline in HTML.
#[track_caller]
pub fn parse(markup: impl AsRef<str>) -> Element {
    let markup = markup.as_ref();
    let xml =
        roxmltree::Document::parse(markup).unwrap_or_else(|error| panic!("{error}: {markup}"));
    let xml = from_xml(xml.root_element());
    assert_eq!(
        parse_html(markup).children,
        [Node::Element(xml.clone())],
        "{markup}"
    );
    xml
}

fn from_xml(node: roxmltree::Node<'_, '_>) -> Element {
    let mut element = Element {
        name: node.tag_name().name().to_owned(),
        namespace: node.tag_name().namespace().unwrap_or_default().to_owned(),
        ..Element::default()
    };
    for attribute in node.attributes() {
        let prefix = attribute
            .namespace()
            .and_then(|uri| node.lookup_prefix(uri));
        element.set(prefix, attribute.name(), attribute.value());
    }
    for child in node.children() {
        if child.is_element() {
            element.children.push(Node::Element(from_xml(child)));
        } else if child.is_text() {
            element.push_text(child.text().unwrap());
        }
    }
    element
}

impl Element {
    fn set(&mut self, prefix: Option<&str>, name: &str, value: &str) {
        let name = match prefix {
            None | Some("") => name.to_owned(),
            Some(prefix) => format!("{prefix}:{name}"),
        };
        if name != "xmlns" && !name.starts_with("xmlns:") {
            self.attributes.insert(name, value.to_owned());
        }
    }

    fn push_text(&mut self, text: &str) {
        match self.children.last_mut() {
            Some(Node::Text(before)) => before.push_str(text),
            _ => self.children.push(Node::Text(text.to_owned())),
        }
    }

    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(String::as_str)
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.children.iter().filter_map(|child| match child {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    /// This element and all in it, in document order.
    pub fn descendants(&self) -> Vec<&Element> {
        std::iter::once(self)
            .chain(self.elements().flat_map(Element::descendants))
            .collect()
    }

    pub fn all(&self, name: &str) -> Vec<&Element> {
        self.descendants()
            .into_iter()
            .filter(|element| element.name == name)
            .collect()
    }

    #[track_caller]
    pub fn find(&self, name: &str) -> &Element {
        self.all(name)
            .first()
            .unwrap_or_else(|| panic!("no `{name}` in {self:?}"))
    }

    /// The values of an attribute, in document order.
    pub fn values(&self, attribute: &str) -> Vec<&str> {
        self.descendants()
            .into_iter()
            .filter_map(|element| element.get(attribute))
            .collect()
    }

    pub fn text(&self) -> String {
        let text = |child: &Node| match child {
            Node::Element(element) => element.text(),
            Node::Text(text) => text.clone(),
        };
        self.children.iter().map(text).collect()
    }

    /// The nesting of the children, as in `a(b c) d`. Each is shown as its class, or else its tag name.
    pub fn shape(&self) -> String {
        let shape = |child: &Element| {
            let name = child.get("class").unwrap_or(&child.name);
            match child.shape().as_str() {
                "" => name.to_owned(),
                inside => format!("{name}({inside})"),
            }
        };
        self.elements().map(shape).collect::<Vec<_>>().join(" ")
    }
}

impl std::ops::Index<&str> for Element {
    type Output = str;

    #[track_caller]
    fn index(&self, attribute: &str) -> &str {
        self.get(attribute)
            .unwrap_or_else(|| panic!("no `{attribute}` on {self:?}"))
    }
}

/// The numbers in a list, a path or a transform function.
pub fn numbers(text: &str) -> Vec<f64> {
    text.split(|character: char| !matches!(character, '0'..='9' | '.' | '-'))
        .filter(|number| !number.is_empty())
        .map(|number| number.parse().unwrap())
        .collect()
}

/// The matrix in a `transform` that the macro wrote.
#[track_caller]
pub fn matrix(element: &Element) -> [f64; 6] {
    match (
        element.get("transform"),
        &numbers(element.get("transform").unwrap_or_default())[..],
    ) {
        (None, _) => [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
        (Some(text), &[x, y]) if text.starts_with("translate(") => [1.0, 0.0, 0.0, 1.0, x, y],
        (Some(text), &[a, b, c, d, e, f]) if text.starts_with("matrix(") => [a, b, c, d, e, f],
        (Some(text), _) => panic!("`{text}` is not one matrix or translation"),
    }
}

/// Compares to the seven significant digits that the runtime writes.
#[track_caller]
pub fn assert_close(found: [f64; 6], expected: [f64; 6]) {
    let is_close =
        |at: usize| (found[at] - expected[at]).abs() <= 1e-6 * expected[at].abs().max(1.0);
    assert!((0..6).all(is_close), "{found:?} is not {expected:?}");
}
