//! Turns the checker's report into notes for `expand`, one for each location: the roles to add,
//! the root's links to its title, and the names that need a trait bound or a run-time check.

use crate::syntax::ControlKind;
use crate::tree::{OwnId, ResolvedElement, ResolvedNode, ResolvedScene};
use std::collections::HashSet;
use svg_check::model::{AddedRole, Level, Location, Obligation, Report};
use svg_check::semantics::root::{self, Child, OwnDescription};
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::{Facts, SCOPE};

#[derive(Default)]
pub struct Notes {
    /// For an element: the role that the author left out.
    pub role: Option<AddedRole>,
    pub attributes: Vec<(Attr, String)>,
    pub is_tab_stop: bool,
    /// For a splice: it is under `aria-hidden`, or under a role that hides its children.
    pub is_concealed: bool,
    /// For a value: it is a required name, so its type must be one that is never blank.
    pub needs_proof: bool,
    /// For a value: the run-time flags to set if it is not blank.
    pub watches: Vec<Watch>,
}

/// Ties a value to a run-time flag, which is set once any value of one name has text.
#[derive(Clone, Copy)]
pub struct Watch {
    pub flag: Flag,
    pub is_first: bool,
    /// If the flag is not set after this value, the name is blank, and a problem is recorded.
    pub is_last: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flag {
    Obligation(usize),
    Role(Location),
}

pub struct Additions<'a> {
    notes: Vec<Option<Box<Notes>>>,
    pub obligations: &'a [Obligation],
    pub facts: Facts,
}

impl<'a> Additions<'a> {
    pub fn new(tree: &ResolvedScene, report: &'a Report) -> Self {
        let mut additions = Self {
            notes: Vec::new(),
            obligations: &report.obligations,
            facts: report.facts,
        };
        for role in &report.added_roles {
            additions.entry(role.element).role = Some(role.clone());
        }
        for (element, attr, value) in &report.added_names {
            additions
                .entry(*element)
                .attributes
                .push((*attr, value.clone()));
        }
        report
            .tab_stops
            .iter()
            .for_each(|&element| additions.entry(element).is_tab_stop = true);
        report
            .concealed_splices
            .iter()
            .for_each(|&splice| additions.entry(splice).is_concealed = true);
        for (index, Obligation { any_of, level }) in report.obligations.iter().enumerate() {
            for (at, &value) in any_of.iter().enumerate() {
                let notes = additions.entry(value);
                notes.needs_proof |= *level != Level::Allow;
                let watch = Watch {
                    flag: Flag::Obligation(index),
                    is_first: at == 0,
                    is_last: at + 1 == any_of.len(),
                };
                notes
                    .watches
                    .extend((*level != Level::Deny).then_some(watch));
            }
        }
        if report.added_roles.iter().any(|role| role.only_if_named) {
            additions.watch_names_of_roles(&tree.nodes, None);
        }
        additions.hide_text_in_symbols(&tree.nodes, false);
        if let Some(ResolvedNode::Element(root)) = tree.nodes.last()
            && tree.has_root
        {
            additions.complete_root(root, report, tree);
        }
        additions
    }

    pub fn at(&self, location: Location) -> Option<&Notes> {
        let index = location.0 as usize;
        if index < self.notes.len() {
            self.notes[index].as_deref()
        } else {
            None
        }
    }

    fn entry(&mut self, location: Location) -> &mut Notes {
        let index = location.0 as usize;
        if self.notes.len() <= index {
            self.notes.resize_with(index + 1, || None);
        }
        self.notes[index].get_or_insert_default()
    }

    /// Watches the names of elements whose added role is written only if the name has text.
    /// `naming` is the parent's flag, and whether `nodes` are already inside its `title`.
    fn watch_names_of_roles(&mut self, nodes: &[ResolvedNode], naming: Option<(Flag, bool)>) {
        let watch = |flag| Watch {
            flag,
            is_first: false,
            is_last: false,
        };
        for node in nodes {
            match (node, naming) {
                (ResolvedNode::Element(title), Some((flag, false)))
                    if title.tag == Some(Tag::Title) =>
                {
                    self.watch_names_of_roles(title.content.as_slice(), Some((flag, true)));
                    self.watch_names_of_roles(&title.children, Some((flag, true)));
                }
                (ResolvedNode::Element(element), _) => {
                    let role = self
                        .at(element.location)
                        .and_then(|notes| notes.role.as_ref());
                    let flag = role
                        .filter(|role| role.only_if_named)
                        .map(|_| Flag::Role(element.location));
                    if let Some((flag, label)) = flag.zip(element.attribute(Attr::AriaLabel)) {
                        self.entry(label.value.location).watches.push(watch(flag));
                    }
                    self.watch_names_of_roles(&element.children, flag.map(|flag| (flag, false)));
                }
                (ResolvedNode::Text(text), Some((flag, true))) => {
                    self.entry(text.location).watches.push(watch(flag))
                }
                (ResolvedNode::Control(control, _), _) => control
                    .arms
                    .iter()
                    .for_each(|arm| self.watch_names_of_roles(&arm.body, naming)),
                (ResolvedNode::Skippable(rest, _), _) => self.watch_names_of_roles(rest, naming),
                (ResolvedNode::Moved(moved), _) => self.watch_names_of_roles(&moved.nodes, None),
                _ => {}
            }
        }
    }

    /// ARIA hides the children of a `graphics-symbol`, but Firefox exposes its text, which is then
    /// heard again after the name.
    fn hide_text_in_symbols(&mut self, nodes: &[ResolvedNode], is_in_symbol: bool) {
        for node in nodes {
            match node {
                ResolvedNode::Element(element) => {
                    let has = |attr| element.attribute(attr).is_some();
                    let is_plain = || {
                        !has(Attr::AriaHidden)
                            && !has(Attr::Tabindex)
                            && element.children.is_empty()
                    };
                    if is_in_symbol && element.tag == Some(Tag::Text) && is_plain() {
                        let attributes = &mut self.entry(element.location).attributes;
                        attributes.push((Attr::AriaHidden, "true".to_owned()));
                    }
                    let role = || element.attribute(Attr::Role)?.value.constant();
                    let is_inside = element.tag == Some(Tag::G)
                        && (is_in_symbol
                            || has(Attr::AriaLabel) && role() == Some("graphics-symbol"));
                    self.hide_text_in_symbols(&element.children, is_inside);
                }
                ResolvedNode::Control(control, _) => {
                    for arm in &control.arms {
                        self.hide_text_in_symbols(&arm.body, is_in_symbol);
                    }
                }
                ResolvedNode::Skippable(rest, _) => self.hide_text_in_symbols(rest, is_in_symbol),
                ResolvedNode::Moved(moved) => self.hide_text_in_symbols(&moved.nodes, false),
                _ => {}
            }
        }
    }

    fn complete_root(&mut self, root: &ResolvedElement, report: &Report, tree: &ResolvedScene) {
        let own = OwnDescription::of(|attr| root.attribute(attr).is_some());
        let links = match report.labelling {
            Some(labelling) if root.attribute(Attr::AriaLabelledby).is_none() => {
                root::links(labelling, own, |tag| self.first_child(root, tag, tree))
            }
            _ => Vec::new(),
        };
        let isolation = report.root_attributes.iter();
        let attributes = &mut self.entry(root.location).attributes;
        attributes.extend(isolation.map(|&(attr, value)| (attr, value.to_owned())));
        attributes.extend(links);
    }

    /// The root's first `tag` child, which gets an id if it needs one.
    fn first_child(&mut self, root: &ResolvedElement, tag: Tag, tree: &ResolvedScene) -> Child {
        if !tree.anchors.is_empty() && is_moved_under(root, tag, tree) {
            return Child::Unlinkable;
        }
        let mut firsts = Vec::new();
        match first_children(&root.children, tag, &mut firsts) {
            Some(true) => {}
            Some(false) if !has_splice(&root.children) => return Child::Absent,
            _ => return Child::Unlinkable,
        }
        let own_id = |element: &ResolvedElement| match (element.attribute(Attr::Id), element.label)
        {
            (Some(id), _) => Some(
                id.value
                    .constant()
                    .filter(|id| !id.contains(char::is_whitespace))
                    .map(str::to_owned),
            ),
            (None, Some(index))
                if tree.labels[index].is_referred_to
                    && matches!(tree.labels[index].own_id, OwnId::None) =>
            {
                Some(Some(tree.labels[index].id(index)))
            }
            _ => None,
        };
        if let Some(own) = firsts.iter().find_map(|first| own_id(first)) {
            let is_shared = firsts
                .iter()
                .all(|first| own_id(first) == own_id(firsts[0]));
            return own
                .filter(|_| is_shared)
                .map_or(Child::Unlinkable, Child::Id);
        }
        let id = format!("{SCOPE}_{}", &tag.name()[..1]);
        for first in firsts {
            self.entry(first.location)
                .attributes
                .push((Attr::Id, id.clone()));
        }
        Child::Id(id)
    }
}

/// Whether a fragment is spliced among `nodes`, and so may bring a `desc`.
fn has_splice(nodes: &[ResolvedNode]) -> bool {
    nodes.iter().any(|node| match node {
        ResolvedNode::Splice(..) => true,
        ResolvedNode::Control(control, _) => control.arms.iter().any(|arm| has_splice(&arm.body)),
        ResolvedNode::Skippable(rest, _) => has_splice(rest),
        _ => false,
    })
}

/// Collects the first `tag` element of each branch. Returns `Some(true)` if every branch has one,
/// `Some(false)` if none has, and `None` if only some have.
fn first_children<'a>(
    nodes: &'a [ResolvedNode],
    tag: Tag,
    firsts: &mut Vec<&'a ResolvedElement>,
) -> Option<bool> {
    for node in nodes {
        match node {
            ResolvedNode::Element(element) if element.tag == Some(tag) => {
                firsts.push(element);
                return Some(true);
            }
            ResolvedNode::Control(control, _) => {
                let arms = control
                    .arms
                    .iter()
                    .map(|arm| first_children(&arm.body, tag, firsts));
                let found = arms.collect::<Option<Vec<_>>>()?;
                if found.contains(&true) {
                    let is_exhaustive =
                        matches!(control.kind, ControlKind::IfElse | ControlKind::Match);
                    return (is_exhaustive && !found.contains(&false)).then_some(true);
                }
            }
            ResolvedNode::Skippable(rest, _) if first_children(rest, tag, firsts)? => return None,
            _ => {}
        }
    }
    Some(false)
}

/// Whether an `after 'label` moves a `tag` element under the root, where it may come first.
fn is_moved_under(root: &ResolvedElement, tag: Tag, tree: &ResolvedScene) -> bool {
    // What a node must follow to end up under the root. In source order anchors come first.
    let mut children = HashSet::new();
    let mut pending = vec![(root.children.iter(), true, false)];
    while let Some((nodes, is_child, is_moved)) = pending.last_mut() {
        let (is_child, is_moved) = (*is_child, *is_moved);
        match nodes.next() {
            Some(ResolvedNode::Element(element)) => {
                if is_child && is_moved && element.tag == Some(tag) {
                    return true;
                }
                children.extend(is_child.then_some(element.location));
                pending.push((element.children.iter(), false, false));
            }
            Some(ResolvedNode::Moved(moved)) => {
                let is_child = children.contains(&tree.anchors[moved.stream - 1].follows);
                children.extend(is_child.then_some(moved.location));
                pending.push((moved.nodes.iter(), is_child, true));
            }
            Some(ResolvedNode::Control(control, _)) => {
                pending.extend(
                    control
                        .arms
                        .iter()
                        .map(|arm| (arm.body.iter(), is_child, is_moved)),
                );
            }
            Some(ResolvedNode::Skippable(rest, _)) => {
                pending.push((rest.iter(), is_child, is_moved))
            }
            Some(_) => {}
            None => drop(pending.pop()),
        }
    }
    false
}
