//! Takes out of text the line breaks and indentation that a renderer would ignore.

use svg_check::vocabulary::{Tag, html};
use svg_check::xml::{NodeId, Space, XmlElement, XmlKind, XmlTree};

pub fn collapse_white_space(tree: &mut XmlTree) {
    // A `tref` shows another element's text under its own rules.
    let preserve_everywhere = tree.elements(XmlTree::ROOT).any(|(node, element)| {
        element.tag == Some(Tag::Tref)
            || element.local_name() == "style" && may_preserve(&tree.text_of(node))
    });
    walk(tree, XmlTree::ROOT, preserve_everywhere);
}

/// Whether some CSS might preserve white space.
fn may_preserve(css: &str) -> bool {
    css.split("white-space").skip(1).any(|rest| {
        let value = rest.split([';', '}']).next().unwrap_or("");
        !matches!(
            value.trim_start().trim_start_matches(':').trim(),
            "normal" | "nowrap"
        )
    })
}

fn preserves(element: &XmlElement) -> bool {
    element.value("xml:space") == Some("preserve")
        || element.attribute("white-space").is_some()
        || element.value("style").is_some_and(may_preserve)
        || matches!(&*element.name, "pre" | "textarea" | "listing")
}

fn walk(tree: &mut XmlTree, node: NodeId, inherited: bool) {
    let Some(element) = tree.element(node) else {
        return;
    };
    let is_code = matches!(element.tag, Some(Tag::Style | Tag::Script))
        || element.space == Space::Html && html::is_raw_text(&element.name);
    if is_code {
        return;
    }
    let is_spoken = matches!(element.tag, Some(Tag::Title | Tag::Desc));
    // Where one part of a text keeps its spaces, those next to it may be rendered too.
    let has_preserved_part =
        element.tag == Some(Tag::Text) && tree.elements(node).any(|(_, part)| preserves(part));
    let is_preserved = !is_spoken && (inherited || preserves(element) || has_preserved_part);
    let trims_ends = is_spoken || element.tag == Some(Tag::Text);
    for child in tree.children(node).collect::<Vec<_>>() {
        let (is_first, is_last) = (tree[child].previous.is_none(), tree[child].next.is_none());
        match &mut tree[child].kind {
            XmlKind::Text(text) if !is_preserved => {
                *text = collapse(text, trims_ends && is_first, trims_ends && is_last);
                if text.is_empty() {
                    tree.detach(child);
                }
            }
            _ => walk(tree, child, is_preserved),
        }
    }
}

fn collapse(text: &str, trim_start: bool, trim_end: bool) -> String {
    let mut collapsed = String::new();
    let mut after_space = trim_start;
    for c in text.chars() {
        let is_space = c.is_ascii_whitespace();
        if !(is_space && after_space) {
            collapsed.push(if is_space { ' ' } else { c });
        }
        after_space = is_space;
    }
    if trim_end && after_space {
        collapsed.pop();
    }
    collapsed
}
