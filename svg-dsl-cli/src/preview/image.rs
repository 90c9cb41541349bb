//! The file as a `data:` URL.
//!
//! It is written anew from the tree, so that a browser gets well-formed UTF-8 whatever the reader
//! had to repair or decode. Scripts are left out, since a person may open the image by itself.

use std::fmt::Write;

use svg_check::xml::{NodeId, Space, XmlKind, XmlTree};
use svg_runtime::__private::{escape_attribute, escape_text};

/// `size` becomes the root's own, so that the picture has the same shape however it is shown.
pub fn data_url(tree: &XmlTree, [width, height]: [f64; 2]) -> String {
    let mut root = format!(
        r#" xmlns:xlink="{}" width="{width}" height="{height}""#,
        Space::Xlink.uri()
    );
    if tree.root().attribute("viewBox").is_none() {
        root += &format!(r#" viewBox="0 0 {width} {height}""#);
    }
    let mut markup = String::new();
    write_node(&mut markup, tree, XmlTree::ROOT, &root);

    let mut url = String::from("data:image/svg+xml,");
    for byte in markup.bytes() {
        match byte.is_ascii_alphanumeric() || b" !$'()*+,-./:;=?@_".contains(&byte) {
            true => url.push(char::from(byte)),
            false => _ = write!(url, "%{byte:02X}"),
        }
    }
    url
}

fn write_node(out: &mut String, tree: &XmlTree, id: NodeId, more_attributes: &str) {
    let element = match &tree[id].kind {
        XmlKind::Element(element) => element,
        XmlKind::Text(text) => return out.push_str(&escape_text(text)),
        XmlKind::Aside(_) => return,
    };
    let name = element.local_name();
    out.extend(["<", name, more_attributes]);
    let parent = tree[id].parent.and_then(|parent| tree.element(parent));
    if parent.is_none_or(|parent| parent.space != element.space) {
        out.extend([" xmlns=\"", &escape_attribute(element.space.uri()), "\""]);
    }
    for attribute in &element.attributes {
        let name = attribute.usual_name();
        let is_replaced =
            name == "xmlns" || parent.is_none() && matches!(&*name, "width" | "height");
        let is_known = matches!(attribute.space, Space::None | Space::Xlink | Space::Xml);
        if is_known && !is_replaced && !name.starts_with("on") {
            out.extend([" ", &name, "=\"", &escape_attribute(&attribute.value), "\""]);
        }
    }
    out.push('>');
    // An empty `script` stays, as `:nth-child` counts it.
    for child in tree.children(id).filter(|_| name != "script") {
        write_node(out, tree, child, "");
    }
    out.extend(["</", name, ">"]);
}
