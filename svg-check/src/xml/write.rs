//! Writes a tree back, copying unchanged nodes from the source text.

use std::fmt::{Formatter, Result};

use svg_runtime::__private::{escape_attribute, escape_text};

use super::{NodeId, Space, Spelling, XmlAttribute, XmlElement, XmlKind, XmlTree};
use crate::vocabulary::html;

pub(crate) fn document(tree: &XmlTree, out: &mut Formatter<'_>) -> Result {
    let root = tree[XmlTree::ROOT].span.range();
    out.write_str(&tree.text[..root.start])?;
    node(tree, XmlTree::ROOT, out)?;
    out.write_str(&tree.text[root.end..])
}

fn node(tree: &XmlTree, id: NodeId, out: &mut Formatter<'_>) -> Result {
    match &tree[id].kind {
        _ if tree[id].is_verbatim => out.write_str(&tree.text[tree[id].span.range()]),
        XmlKind::Element(data) => element(tree, id, data, out),
        XmlKind::Text(text) => out.write_str(&escape_text(text)),
        XmlKind::Aside(aside) => out.write_str(aside),
    }
}

fn element(tree: &XmlTree, id: NodeId, element: &XmlElement, out: &mut Formatter<'_>) -> Result {
    let name = &element.name;
    write!(out, "<{name}")?;
    for data in &element.attributes {
        attribute(&tree.text, data, out)?;
    }
    let end_tag = element.delimiters.and_then(|delimiters| delimiters.end_tag);
    let tag_end = element
        .delimiters
        .map(|delimiters| &tree.text[delimiters.start_tag_end.range()]);
    if tree[id].first_child.is_none() && end_tag.is_none() {
        let needs_end_tag = element.space == Space::Html && !html::is_void(element.local_name());
        return match tag_end {
            None if needs_end_tag => write!(out, "></{name}>"),
            _ => out.write_str(tag_end.unwrap_or("/>")),
        };
    }
    write!(
        out,
        "{}>",
        tag_end.unwrap_or("").trim_end_matches(['/', '>'])
    )?;
    for child in tree.children(id) {
        node(tree, child, out)?;
    }
    match end_tag {
        Some(end_tag) => out.write_str(&tree.text[end_tag.range()]),
        None => write!(out, "</{name}>"),
    }
}

fn attribute(text: &str, attribute: &XmlAttribute, out: &mut Formatter<'_>) -> Result {
    let (whole, value) = (attribute.span.range(), attribute.value_span.range());
    let start = text[..whole.start].trim_ascii_end().len();
    match attribute.spelling {
        Spelling::Whole => out.write_str(&text[start..whole.end]),
        Spelling::AllButValue => {
            let quote = &text[value.end..whole.end];
            let escaped = escape_attribute(&attribute.value);
            let escaped = if quote == "'" {
                escaped.replace('\'', "&apos;")
            } else {
                escaped
            };
            write!(out, "{}{escaped}{quote}", &text[start..value.start])
        }
        Spelling::Nothing => write!(
            out,
            " {}=\"{}\"",
            attribute.name,
            escape_attribute(&attribute.value)
        ),
    }
}
