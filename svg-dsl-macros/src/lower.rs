//! Converts the macro's tree to the checker's model, with `after 'label` nodes moved to their places
//! in the output, and runs the checker.

use crate::diagnostics::Diagnostics;
use crate::syntax::{Control, ControlKind, Levels};
use crate::tree::{
    Moved, Part, ResolvedAttribute, ResolvedElement, ResolvedNode, ResolvedScene, SpliceKind, Value,
};
use std::collections::HashMap;
use svg_check::model::Report;
use svg_check::model::{self, Computed, HOLE, LabelId, Location, Scene, Source};
use svg_check::model::{Level, Rule};
use svg_check::vocabulary::Attr;
use svg_runtime::__private::is_blank;

pub fn check(tree: &ResolvedScene, diagnostics: &mut Diagnostics) -> Report {
    let mut moves = Moves::default();
    if !tree.anchors.is_empty() {
        moves.entries.resize_with(tree.anchors.len() + 1, Vec::new);
        moves.streams = tree
            .anchors
            .iter()
            .zip(1..)
            .map(|(anchor, stream)| (anchor.follows, stream))
            .collect();
        moves.gather(&tree.nodes, &mut Vec::new(), &mut Vec::new());
    }
    let mut nodes = Vec::new();
    moves.lower(&tree.nodes, &[], &mut nodes);
    let report = svg_check::check(&Scene {
        source: if tree.has_root {
            Source::Macro
        } else {
            Source::Fragment
        },
        nodes,
        levels: tree.settings.levels.clone(),
        backdrop: tree.settings.backdrop.clone(),
        palette: tree.styling.colors.clone(),
        labelling: tree.settings.labelling,
        is_audited: false,
    });
    for finding in report
        .findings
        .iter()
        .filter(|finding| !tree.damaged.contains(&finding.location))
    {
        diagnostics.finding(tree.sites[finding.location.0 as usize], finding);
    }
    report
}

/// One arm of a loop or a choice.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Fork {
    location: Location,
    /// How many branches there are; `None` for a loop.
    branches: Option<usize>,
    arm: usize,
}

impl Fork {
    fn of(control: &Control<ResolvedNode>, location: Location, arm: usize) -> Self {
        let branches = control.arms.len() + usize::from(control.kind == ControlKind::Optional);
        Self {
            location,
            branches: (control.kind != ControlKind::Loop).then_some(branches),
            arm,
        }
    }

    fn skippable(location: Location) -> Self {
        Self {
            location,
            branches: Some(2),
            arm: 0,
        }
    }

    fn node(self, mut arm: impl FnMut(usize) -> Vec<model::Node>) -> model::Node {
        match self.branches {
            Some(count) => model::Node::Choice((0..count).map(arm).collect(), self.location),
            None => model::Node::Repeat(arm(0), self.location),
        }
    }
}

/// A node that `after 'label` moves.
struct Entry<'a> {
    moved: &'a Moved,
    /// The choices and loops that enclose it, but not its anchor.
    forks: Vec<Fork>,
    /// The levels where it was written.
    levels: Levels,
}

/// Siblings that are yet to be lowered.
enum Pending<'a> {
    Nodes(&'a [ResolvedNode], &'a [(Rule, Level)]),
    /// Moved nodes, and how many of their forks are already rebuilt.
    Entries(&'a [Entry<'a>], usize),
}

/// The `after 'label` nodes of each stream.
#[derive(Default)]
struct Moves<'a> {
    streams: HashMap<Location, usize>,
    anchor_forks: HashMap<usize, Vec<Fork>>,
    entries: Vec<Vec<Entry<'a>>>,
}

impl<'a> Moves<'a> {
    fn note_anchor(&mut self, location: Location, forks: &[Fork]) {
        if let Some(&stream) = self.streams.get(&location) {
            self.anchor_forks.insert(stream, forks.to_vec());
        }
    }

    fn gather(&mut self, nodes: &'a [ResolvedNode], forks: &mut Vec<Fork>, levels: &mut Levels) {
        for node in nodes {
            match node {
                ResolvedNode::Element(element) => {
                    self.note_anchor(element.location, forks);
                    levels.extend(&element.levels);
                    self.gather(&element.children, forks, levels);
                    levels.truncate(levels.len() - element.levels.len());
                }
                ResolvedNode::Control(control, location) => {
                    for (index, arm) in control.arms.iter().enumerate() {
                        forks.push(Fork::of(control, *location, index));
                        self.gather(&arm.body, forks, levels);
                        forks.pop();
                    }
                }
                ResolvedNode::Skippable(rest, location) => {
                    forks.push(Fork::skippable(*location));
                    self.gather(rest, forks, levels);
                    forks.pop();
                }
                ResolvedNode::Moved(moved) => {
                    let anchor = self
                        .anchor_forks
                        .get(&moved.stream)
                        .map_or(&[][..], Vec::as_slice);
                    let shared = anchor
                        .iter()
                        .zip(&*forks)
                        .take_while(|(left, right)| left == right)
                        .count();
                    self.entries[moved.stream].push(Entry {
                        moved,
                        forks: forks[shared..].to_vec(),
                        levels: levels.clone(),
                    });
                    self.note_anchor(moved.location, forks);
                    self.gather(&moved.nodes, forks, levels);
                }
                ResolvedNode::Text(_)
                | ResolvedNode::Sheet { .. }
                | ResolvedNode::Splice(..)
                | ResolvedNode::Statement(_) => {}
            }
        }
    }

    /// `levels` go onto the outermost elements.
    fn lower(&self, nodes: &[ResolvedNode], levels: &[(Rule, Level)], out: &mut Vec<model::Node>) {
        if !nodes.is_empty() {
            self.siblings(Pending::Nodes(nodes, levels), out);
        }
    }

    /// Only nesting recurses. Each moved node may be the anchor of the next, thousands of times.
    fn siblings(&self, first: Pending<'_>, out: &mut Vec<model::Node>) {
        let mut pending = vec![first];
        while let Some(next) = pending.pop() {
            match next {
                Pending::Nodes([node, rest @ ..], levels) => {
                    pending.push(Pending::Nodes(rest, levels));
                    self.node(node, levels, out);
                    if let ResolvedNode::Element(element) = node {
                        self.follow(element.location, &mut pending);
                    }
                }
                Pending::Entries(entries @ [first, rest @ ..], depth) => {
                    let Some(&shared) = first.forks.get(depth) else {
                        pending.push(Pending::Entries(rest, depth));
                        self.follow(first.moved.location, &mut pending);
                        pending.push(Pending::Nodes(&first.moved.nodes, &first.levels));
                        continue;
                    };
                    let is_in_it = |entry: &&Entry<'_>| {
                        entry
                            .forks
                            .get(depth)
                            .is_some_and(|fork| fork.location == shared.location)
                    };
                    let (group, rest) =
                        entries.split_at(entries.iter().take_while(is_in_it).count());
                    pending.push(Pending::Entries(rest, depth));
                    out.push(self.fork(shared, group, depth));
                }
                Pending::Nodes([], _) | Pending::Entries([], _) => {}
            }
        }
    }

    fn node(&self, node: &ResolvedNode, levels: &[(Rule, Level)], out: &mut Vec<model::Node>) {
        let list = |nodes: &[ResolvedNode]| {
            let mut list = Vec::new();
            self.lower(nodes, levels, &mut list);
            list
        };
        out.push(match node {
            ResolvedNode::Element(element) => {
                let mut lowered = start_tag(element);
                if !levels.is_empty() {
                    lowered.levels = [levels, &lowered.levels].concat().into();
                }
                let mut children = Vec::new();
                self.lower(element.content.as_slice(), &[], &mut children);
                self.lower(&element.children, &[], &mut children);
                lowered.children = children.into();
                model::Node::Element(lowered)
            }
            ResolvedNode::Splice(splice, SpliceKind::Elements) => {
                model::Node::Splice(splice.location)
            }
            ResolvedNode::Text(text) | ResolvedNode::Splice(text, _) => {
                model::Node::Text(value(text), text.location)
            }
            ResolvedNode::Sheet { css, location, .. } => {
                model::Node::Text(model::Value::Known(css.as_str().into()), *location)
            }
            ResolvedNode::Control(control, location) => {
                Fork::of(control, *location, 0).node(|index| {
                    control
                        .arms
                        .get(index)
                        .map(|arm| list(&arm.body))
                        .unwrap_or_default()
                })
            }
            ResolvedNode::Skippable(rest, location) => Fork::skippable(*location)
                .node(|arm| if arm == 0 { list(rest) } else { Vec::new() }),
            ResolvedNode::Statement(_) | ResolvedNode::Moved(_) => return,
        });
    }

    /// Makes the nodes that are moved behind `anchor`, if it is one, the next.
    fn follow<'b>(&'b self, anchor: Location, pending: &mut Vec<Pending<'b>>) {
        if !self.entries.is_empty()
            && let Some(&stream) = self.streams.get(&anchor)
        {
            pending.push(Pending::Entries(&self.entries[stream], 0));
        }
    }

    /// Rebuilds the fork that these entries share at `depth`.
    fn fork(&self, shared: Fork, group: &[Entry<'_>], depth: usize) -> model::Node {
        shared.node(|arm| {
            let before = |arm| group.partition_point(|entry| entry.forks[depth].arm < arm);
            let mut nodes = Vec::new();
            self.siblings(
                Pending::Entries(&group[before(arm)..before(arm + 1)], depth + 1),
                &mut nodes,
            );
            nodes
        })
    }
}

fn start_tag(element: &ResolvedElement) -> Box<model::Element> {
    let mut attributes = Vec::with_capacity(element.attributes.len());
    for attribute in &element.attributes {
        attributes.push(model::Attribute {
            name: attribute.known.map_or_else(
                || attribute.name.to_ascii_lowercase().into(),
                |known| known.name().into(),
            ),
            known: attribute.known,
            value: attribute_value(attribute),
            name_location: attribute.name_location,
            value_location: attribute.value.location,
        });
    }
    if let Some(spread) = element.spreads.first() {
        add_spread(spread.location, &mut attributes);
    }
    Box::new(model::Element {
        name: element.name.as_str().into(),
        namespace: element.namespace,
        tag: element.tag,
        location: element.location,
        label: element.label.map(|label| LabelId(label as u32)),
        attributes: attributes.into(),
        children: Box::default(),
        levels: element.levels.as_slice().into(),
        animations: element.animations.as_slice().into(),
    })
}

/// A spread may add any class. The attribute `..` stands for the others that it may set.
fn add_spread(location: Location, attributes: &mut Vec<model::Attribute>) {
    let computed = |name: &str, known| model::Attribute {
        name: name.into(),
        known,
        value: model::Value::Computed(Computed {
            may_be_absent: true,
            ..Computed::default()
        }),
        name_location: location,
        value_location: location,
    };
    let class = computed(Attr::Class.name(), Some(Attr::Class));
    match attributes.iter_mut().find(|own| own.known == class.known) {
        Some(own) => {
            let template = own.value.literal().map(|own| format!("{own} {HOLE}"));
            own.value = model::Value::Computed(Computed {
                template,
                ..Computed::default()
            });
        }
        None => attributes.push(class),
    }
    attributes.push(computed(crate::syntax::SPREAD, None));
}

fn attribute_value(attribute: &ResolvedAttribute) -> model::Value {
    let mut lowered = value(&attribute.value);
    let is_open = |part: &Part| matches!(part, Part::Hole(hole) if !hole.is_number);
    if let model::Value::Computed(computed) = &mut lowered
        && matches!(attribute.known, Some(Attr::Begin | Attr::End))
        && attribute.value.parts().any(is_open)
    {
        computed.template = None;
    }
    lowered
}

fn value(value: &Value) -> model::Value {
    if let Some(text) = value.constant() {
        return model::Value::Known(text.into());
    }
    let template = match &value.alternatives[..] {
        [parts] if parts.is_empty() => return model::Value::Known("".into()),
        [parts] if parts.iter().any(|part| matches!(part, Part::Id(_))) => {
            let id = |part: &Part| match part {
                Part::Id(label) => Some(LabelId(*label as u32)),
                _ => None,
            };
            return model::Value::Labels(parts.iter().filter_map(id).collect());
        }
        [parts] if !matches!(parts[..], [Part::Expr(_) | Part::Invalid]) => Some(template(parts)),
        _ => None,
    };
    let has_fixed_text = |part: &Part| match part {
        Part::Text(text) => !is_blank(text),
        Part::Invalid | Part::Id(_) => true,
        _ => false,
    };
    let may_be_absent = value
        .alternatives
        .last()
        .is_some_and(|last| matches!(last[..], [] | [Part::Expr(_)] | [Part::Chain(_)]));
    model::Value::Computed(Computed {
        template,
        never_blank: value.parts().any(has_fixed_text),
        may_be_absent,
    })
}

fn template(parts: &[Part]) -> String {
    let mut template = String::new();
    for part in parts {
        match part {
            Part::Text(text) => template += text,
            // The contrast rule can then still tell the size of text.
            Part::Chain(chain) if chain.is_rigid() => template += &format!("translate({HOLE})"),
            _ => template.push(HOLE),
        }
    }
    template
}
