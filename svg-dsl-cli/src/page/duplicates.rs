//! `duplicate_id` across a whole page, where all pictures share one set of ids.

use std::collections::{HashMap, HashSet};

use svg_check::model::{Finding, Level, Location, Rule};
use svg_check::xml::{Lines, NodeId, Space, Span, XmlKind, XmlTree};

use super::Page;
use crate::settings::FileSettings;

/// Every id that is already taken, where either element is in a picture. It is an error only if
/// something refers to the id and so gets a different element.
pub(super) fn find(
    page: &Page,
    pictures: &[NodeId],
    settings: &FileSettings,
) -> Vec<(Finding, Span)> {
    let tree = &page.tree;
    let in_pictures: HashSet<_> = pictures.iter().flat_map(|&svg| tree.subtree(svg)).collect();
    let referenced = tree.referenced_ids();
    let mut lines = Lines::new(&tree.text);
    let mut first_lines = HashMap::new();
    let mut findings = Vec::new();
    for (node, element) in tree.elements(XmlTree::ROOT) {
        let Some(id) = element.attribute("id").filter(|id| !id.value.is_empty()) else {
            continue;
        };
        let first = page.ids[&id.value];
        if first == node
            || matches!(element.space, Space::Other(_))
            || !(in_pictures.contains(&node) || in_pictures.contains(&first))
        {
            continue;
        }
        let (level, harm) = if !referenced.contains(&id.value) {
            (
                Level::Warn,
                "nothing refers to it yet, but a reference would reach only the first",
            )
        } else if are_alike(tree, first, node) {
            (
                Level::Warn,
                "the two are alike, but hiding the first can blank what refers to it",
            )
        } else {
            (
                Level::Deny,
                "references reach only the first, so people can be given the wrong name or picture",
            )
        };
        let line = first_lines
            .entry(first)
            .or_insert_with(|| lines.position(tree[first].span.range().start).line);
        let finding = Finding {
            rule: Rule::DuplicateId,
            level: settings.chosen_level(Rule::DuplicateId).unwrap_or(level),
            location: Location::default(),
            message: format!("the id `{}` is already taken, on line {line}", id.value),
            harm: harm.to_owned(),
            help: "give each its own id; all the pictures on a page share one set".to_owned(),
        };
        findings.push((finding, id.value_span));
    }
    findings
}

/// As when one icon is pasted twice.
fn are_alike(tree: &XmlTree, a: NodeId, b: NodeId) -> bool {
    let content = |top| {
        tree.subtree(top).filter_map(|node| match &tree[node].kind {
            XmlKind::Element(element) => {
                let attributes = element.attributes.iter();
                let attributes = attributes.map(|attribute| (&attribute.name, &attribute.value));
                Some((&*element.name, attributes.collect()))
            }
            XmlKind::Text(text) if !text.trim().is_empty() => Some((text.trim(), Vec::new())),
            _ => None,
        })
    };
    content(a).eq(content(b))
}
