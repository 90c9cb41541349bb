//! Hands the tree to the checker, with each node where it ends up.

use crate::diagnostics::Diagnostics;
use crate::syntax::{Control, ControlKind, Levels};
use crate::tree::{Element, Moved, Node, Part, SpliceKind, Tree, Value};
use std::collections::HashMap;
use svg_check::model::{self, Computed, HOLE, LabelId, Location, Scene, Source};
use svg_check::report::Report;
use svg_runtime::__private::is_blank;

pub fn check(tree: &Tree, diagnostics: &mut Diagnostics) -> Report {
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
    fn of(control: &Control<Node>, location: Location, arm: usize) -> Self {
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

struct Entry<'a> {
    moved: &'a Moved,
    /// The forks that are around it, but not around its anchor.
    forks: Vec<Fork>,
    /// The levels where it was written.
    levels: Levels,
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

    fn gather(&mut self, nodes: &'a [Node], forks: &mut Vec<Fork>, levels: &mut Levels) {
        for node in nodes {
            match node {
                Node::Element(element) => {
                    self.note_anchor(element.location, forks);
                    levels.extend(&element.levels);
                    self.gather(&element.children, forks, levels);
                    levels.truncate(levels.len() - element.levels.len());
                }
                Node::Control(control, location) => {
                    for (index, arm) in control.arms.iter().enumerate() {
                        forks.push(Fork::of(control, *location, index));
                        self.gather(&arm.body, forks, levels);
                        forks.pop();
                    }
                }
                Node::Skippable(rest, location) => {
                    forks.push(Fork::skippable(*location));
                    self.gather(rest, forks, levels);
                    forks.pop();
                }
                Node::Moved(moved) => {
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
                Node::Text(_) | Node::Sheet { .. } | Node::Splice(..) | Node::Statement(_) => {}
            }
        }
    }

    /// `levels` go onto the outermost elements.
    fn lower(
        &self,
        nodes: &[Node],
        levels: &[(svg_check::rules::Rule, svg_check::rules::Level)],
        out: &mut Vec<model::Node>,
    ) {
        let list = |nodes: &[Node]| {
            let mut list = Vec::new();
            self.lower(nodes, levels, &mut list);
            list
        };
        for node in nodes {
            match node {
                Node::Element(element) => {
                    let mut lowered = start_tag(element);
                    lowered.levels.splice(..0, levels.iter().copied());
                    self.lower(element.content.as_slice(), &[], &mut lowered.children);
                    self.lower(&element.children, &[], &mut lowered.children);
                    out.push(model::Node::Element(lowered));
                    self.follow(element.location, out);
                }
                Node::Splice(splice, SpliceKind::Elements) => {
                    out.push(model::Node::Splice(splice.location))
                }
                Node::Text(text) | Node::Splice(text, _) => {
                    out.push(model::Node::Text(value(text), text.location))
                }
                Node::Sheet { css, location, .. } => out.push(model::Node::Text(
                    model::Value::Known(css.clone()),
                    *location,
                )),
                Node::Control(control, location) => {
                    let arm = |index: usize| {
                        control
                            .arms
                            .get(index)
                            .map(|arm| list(&arm.body))
                            .unwrap_or_default()
                    };
                    out.push(Fork::of(control, *location, 0).node(arm));
                }
                Node::Skippable(rest, location) => {
                    out.push(
                        Fork::skippable(*location)
                            .node(|arm| if arm == 0 { list(rest) } else { Vec::new() }),
                    );
                }
                Node::Statement(_) | Node::Moved(_) => {}
            }
        }
    }

    /// Adds the nodes that are moved behind `anchor`, if it is one.
    fn follow(&self, anchor: Location, out: &mut Vec<model::Node>) {
        if !self.entries.is_empty()
            && let Some(&stream) = self.streams.get(&anchor)
        {
            self.project(&self.entries[stream], 0, out);
        }
    }

    /// Rebuilds the forks around entries that share the first `depth` of them.
    fn project(&self, entries: &[Entry<'_>], depth: usize, out: &mut Vec<model::Node>) {
        let fork = |entry: &Entry<'_>| entry.forks.get(depth).copied();
        let in_one_fork = |left: &Entry<'_>, right: &Entry<'_>| {
            fork(left)
                .zip(fork(right))
                .is_some_and(|(left, right)| left.location == right.location)
        };
        for group in entries.chunk_by(in_one_fork) {
            let Some(shared) = fork(&group[0]) else {
                self.lower(&group[0].moved.nodes, &group[0].levels, out);
                self.follow(group[0].moved.location, out);
                continue;
            };
            out.push(shared.node(|arm| {
                let before = |arm| group.partition_point(|entry| entry.forks[depth].arm < arm);
                let mut nodes = Vec::new();
                self.project(&group[before(arm)..before(arm + 1)], depth + 1, &mut nodes);
                nodes
            }));
        }
    }
}

fn start_tag(element: &Element) -> Box<model::Element> {
    let mut attributes = Vec::with_capacity(element.attributes.len());
    for attribute in &element.attributes {
        attributes.push(model::Attribute {
            name: attribute.known.map_or_else(
                || attribute.name.to_ascii_lowercase(),
                |known| known.name().to_owned(),
            ),
            known: attribute.known,
            value: value(&attribute.value),
            name_location: attribute.name_location,
            value_location: attribute.value.location,
        });
    }
    Box::new(model::Element {
        name: element.name.clone(),
        namespace: element.namespace,
        tag: element.tag,
        location: element.location,
        label: element.label.map(|label| LabelId(label as u32)),
        attributes,
        children: Vec::new(),
        levels: element.levels.clone(),
        animations: element.animations.clone(),
        pauses: element.pauses,
    })
}

fn value(value: &Value) -> model::Value {
    if let Some(text) = value.constant() {
        return model::Value::Known(text.to_owned());
    }
    let template = match &value.alternatives[..] {
        [parts] if parts.is_empty() => return model::Value::Known(String::new()),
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
