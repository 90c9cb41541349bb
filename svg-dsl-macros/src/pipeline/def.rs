//! What `def!` may hold: one element that others point at, with nothing focusable in it.

use crate::diagnostics::{Diagnostics, Site};
use crate::lower;
use crate::syntax::{NodeKind, SyntaxNode};
use crate::tree::{DefKind, ResolvedElement, ResolvedNode, ResolvedScene};
use svg_check::model::Location;
use svg_check::vocabulary::{Attr, Tag};

const FORM: &str = "a def is one `gradient`, `linearGradient`, `radialGradient`, `pattern`, \
    `marker`, `clipPath`, `mask`, `filter` or `symbol`, with its content indented under it";

/// Reports anything but `let`s and one element of the right kind.
pub fn check_shape(nodes: &[SyntaxNode], diagnostics: &mut Diagnostics) {
    let mut nodes = nodes
        .iter()
        .filter(|node| !matches!(node.kind, NodeKind::Statement(_)));
    let Some(first) = nodes.next() else {
        if !diagnostics.has_errors() {
            diagnostics.error(Site::of(&[]), "this def is empty", FORM);
        }
        return;
    };
    match &first.kind {
        NodeKind::Invalid => return,
        NodeKind::Element(element) if DefKind::of(&element.name).is_some() => {
            let arguments = element.arguments.iter().flatten();
            let id = arguments
                .filter_map(|argument| argument.name.as_ref())
                .find(|name| name.text.eq_ignore_ascii_case("id"));
            let label = element.label.as_ref();
            if let Some(site) = label.map(|label| label.site).or(id.map(|id| id.site)) {
                let help = "remove it, and use the def's value where the label or the id would go: `fill = SKY`";
                diagnostics.error(site, "a def gets its id from each scene that uses it", help);
            }
        }
        // An unknown name has an error of its own.
        NodeKind::Element(element) if Tag::from_name(&element.name).is_none() => {}
        NodeKind::Element(element) => {
            let help =
                format!("{FORM}; to reuse a drawing, put it under `symbol(…)`, or use `fragment!`");
            let message = format!("`{}` cannot be a def", element.name);
            return diagnostics.error(first.site, message, help);
        }
        _ => {
            let help = format!("{FORM}; to choose between defs, put the `if` around `def!`");
            return diagnostics.error(first.site, "a def starts with its element", help);
        }
    }
    if let Some(second) = nodes.find(|node| !matches!(node.kind, NodeKind::Invalid)) {
        let help = "indent this under the first, or give it a `def!` of its own";
        diagnostics.error(second.site, "a def is one element", help);
    }
}

/// Each `use` of a def would copy a focusable element, where no rule of the scene can see it.
pub fn refuse_focusable(tree: &mut ResolvedScene, diagnostics: &mut Diagnostics) {
    // The checker finds Tab stops only in what is drawn.
    let Some(tag) = root(tree).map(|root| root.tag.replace(Tag::G)) else {
        return;
    };
    let report = lower::check(tree, &mut Diagnostics::default());
    root(tree).into_iter().for_each(|root| root.tag = tag);
    let mut focusable = report.tab_stops;
    find_focusable(&tree.nodes, &mut focusable);
    svg_check::value::sort::ascending(&mut focusable);
    focusable.dedup();
    for location in focusable {
        diagnostics.error(
            tree.sites[location.0 as usize],
            "a def cannot hold anything focusable",
            "put the link or the `tabindex` on the element that uses the def, with its name: \
             `a(url, aria-label = \"Home\") { use(href = HOUSE) }`",
        );
        tree.damaged.push(location);
    }
}

fn root(tree: &mut ResolvedScene) -> Option<&mut ResolvedElement> {
    tree.nodes.iter_mut().find_map(|node| match node {
        ResolvedNode::Element(element) => Some(&mut **element),
        _ => None,
    })
}

/// Those that are no Tab stop count too: they take focus from a click or a script.
fn find_focusable(nodes: &[ResolvedNode], found: &mut Vec<Location>) {
    for node in nodes {
        if let ResolvedNode::Element(element) = node {
            let has = |attr| element.attribute(attr).is_some();
            let is_link = element.name == "a" && (has(Attr::Href) || has(Attr::XlinkHref));
            found.extend((is_link || has(Attr::Tabindex)).then_some(element.location));
        }
        node.lists().for_each(|list| find_focusable(list, found));
    }
}
