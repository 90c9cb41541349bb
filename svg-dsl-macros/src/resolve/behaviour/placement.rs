//! What can be done only once the whole tree is known: hiding the tooltips, whose labels may come
//! before or after their `.reveals(…)`, and finding behaviours in places where they cannot work.

use super::super::Resolver;
use super::{TOOLTIP_REFERENCE, text};
use crate::syntax::Settings;
use crate::tree::{Kind, Part, ResolvedAttribute, ResolvedElement, ResolvedNode, Value};
use std::collections::HashSet;
use svg_check::model::{Behaviour, Location};
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::Context;

pub fn finish(resolver: &mut Resolver<'_>, nodes: &mut [ResolvedNode], settings: &Settings) {
    if let Some(site) = settings
        .page_script
        .filter(|_| resolver.kind != Kind::Scene)
        && !resolver.diagnostics.has_errors()
    {
        let help = "move it to the `svg!` that this fragment is spliced into";
        resolver
            .diagnostics
            .error(site, "a fragment has no script of its own", help);
    }
    let mut survey = Survey::default();
    // A scene writes each `def!` into its `defs`.
    let definition = (resolver.kind == Kind::Def).then_some(Tag::Defs);
    survey.nodes(nodes, definition, resolver);
    if !survey.tooltips.is_empty() {
        hide_tooltips(nodes, &survey.tooltips, resolver);
    }
    if !survey.has_moved_nodes {
        for location in survey.empty_groups {
            resolver.diagnostics.error(
                resolver.site(location),
                "nothing in this group takes the focus, so the arrows have nowhere to go",
                "give each item `tabindex = 0` and a name",
            );
        }
    }
}

#[derive(Default)]
struct Survey {
    tooltips: HashSet<usize>,
    /// The labels of the open elements.
    open_labels: Vec<usize>,
    /// How many elements so far are focusable, or splices that may be.
    focusable: usize,
    /// The `.roves()` without an item, unless an `after` brings one.
    empty_groups: Vec<Location>,
    has_moved_nodes: bool,
}

fn named<'a>(element: &'a ResolvedElement, name: &str) -> Option<&'a ResolvedAttribute> {
    element.attributes.iter().find(|found| found.name == name)
}

/// The lists of nodes directly in `node`.
fn bodies(node: &mut ResolvedNode) -> Vec<&mut [ResolvedNode]> {
    match node {
        ResolvedNode::Element(element) => vec![&mut element.children],
        ResolvedNode::Control(control, _) => {
            let arms = control.arms.iter_mut();
            arms.map(|arm| &mut arm.body[..]).collect()
        }
        ResolvedNode::Moved(moved) => vec![&mut moved.nodes],
        ResolvedNode::Skippable(rest, _) => vec![rest],
        _ => Vec::new(),
    }
}

impl Survey {
    /// `definition` is an ancestor whose content is not drawn in place, such as `defs`.
    fn nodes(
        &mut self,
        nodes: &mut [ResolvedNode],
        definition: Option<Tag>,
        to: &mut Resolver<'_>,
    ) {
        for node in nodes {
            let mut definition = definition;
            match node {
                ResolvedNode::Element(element) => {
                    self.element(element, definition, to);
                    continue;
                }
                ResolvedNode::Splice(..) => {
                    to.styling.has_splice = true;
                    self.focusable += 1;
                }
                ResolvedNode::Moved(_) => (self.has_moved_nodes, definition) = (true, None),
                _ => {}
            }
            for body in bodies(node) {
                self.nodes(body, definition, to);
            }
        }
    }

    fn element(
        &mut self,
        element: &mut ResolvedElement,
        definition: Option<Tag>,
        to: &mut Resolver<'_>,
    ) {
        self.open_labels.extend(element.label);
        let list = named(element, Behaviour::ATTRIBUTE);
        let list = list.and_then(|list| Some((list.value.constant()?, list.name_location)));
        let roves = list.filter(|(names, _)| *names == Behaviour::Roves.name());
        let roves = roves.map(|(_, location)| location);
        if let Some((names, location)) = list {
            to.styling.has_behaviour = true;
            if let Some(tag) = definition.filter(|_| names != Behaviour::Pauses.name()) {
                to.diagnostics.error(
                    to.site(location),
                    format!("this step cannot work inside `{}`", tag.name()),
                    "put it on the `use` that shows this element",
                );
            }
        }
        if let Some(reference) = named(element, TOOLTIP_REFERENCE)
            && let Some(&Part::Id(tooltip)) = reference.value.parts().next()
        {
            if self.open_labels.contains(&tooltip) {
                to.diagnostics.error(
                    to.site(reference.name_location),
                    "this element is part of its own tooltip, so it would never show",
                    "draw the tooltip beside it, with a label of its own",
                );
            } else {
                self.tooltips.insert(tooltip);
            }
        }
        let is_focusable = element.attribute(Attr::Tabindex).is_some()
            || matches!(element.name.as_str(), "a" | "button");
        self.focusable += usize::from(is_focusable);
        let before = self.focusable;
        let hides_content = |tag: &Tag| {
            use Tag::*;
            matches!(tag, Defs | Symbol | Marker | Pattern | Mask | ClipPath)
        };
        let definition = definition.or(element.tag.filter(hides_content));
        self.nodes(&mut element.children, definition, to);
        self.empty_groups
            .extend(roves.filter(|_| self.focusable == before));
        if element.label.is_some() {
            self.open_labels.pop();
        }
    }
}

fn hide_tooltips(nodes: &mut [ResolvedNode], tooltips: &HashSet<usize>, to: &mut Resolver<'_>) {
    for node in nodes {
        if let ResolvedNode::Element(element) = node
            && element.label.is_some_and(|label| tooltips.contains(&label))
        {
            hide(element, to);
        }
        for body in bodies(node) {
            hide_tooltips(body, tooltips, to);
        }
    }
}

fn hide(tooltip: &mut ResolvedElement, to: &mut Resolver<'_>) {
    for attr in [Attr::Display, Attr::Visibility] {
        if let Some(written) = tooltip.attribute(attr) {
            to.diagnostics.error(
                to.site(written.name_location),
                "`.reveals(…)` hides and shows this element by itself",
                format!("remove `{}`", attr.name()),
            );
        }
    }
    let site = to.site(tooltip.location);
    let mark = Behaviour::TOOLTIP_ATTRIBUTE;
    for (name, value) in [("role", "tooltip"), ("display", "none"), (mark, "")] {
        if named(tooltip, name).is_none() {
            tooltip.attributes.push(ResolvedAttribute {
                name: name.to_owned(),
                known: Attr::from_name(name),
                name_location: to.locate(site),
                value: Value {
                    alternatives: vec![text(value)],
                    context: Context::Attribute,
                    location: to.locate(site),
                },
                guard: None,
                slot: None,
            });
        }
    }
}
