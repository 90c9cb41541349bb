//! Lists of nodes: loops, branches, statements, splices and `after 'label`.

use super::Expander;
use super::output::{Output, StreamCall, private};
use crate::syntax::{Control, ControlKind};
use crate::tree::{Moved, Node, OwnId, Tree};
use proc_macro2::{Ident, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};
use svg_check::model::Location;

pub struct Flow {
    streams: BTreeMap<Location, usize>,
    /// The stream that each anchor is in.
    homes: Vec<usize>,
    /// The streams whose anchors have been passed and that are yet to be placed.
    waiting: Vec<usize>,
    current: usize,
    /// The loops whose rounds have ids of their own.
    numbered: BTreeSet<Location>,
    /// How many loops and branches are open.
    pub depth: usize,
}

impl Flow {
    pub fn new(tree: &Tree) -> Self {
        let generated = tree
            .labels
            .iter()
            .filter(|label| label.is_referred_to && matches!(label.own_id, OwnId::None));
        Self {
            streams: tree
                .anchors
                .iter()
                .zip(1..)
                .map(|(anchor, stream)| (anchor.follows, stream))
                .collect(),
            homes: vec![0; tree.anchors.len() + 1],
            waiting: Vec::new(),
            current: 0,
            numbered: generated.filter_map(|label| label.round).collect(),
            depth: 0,
        }
    }
}

pub fn round_number(round: Location) -> Ident {
    private(&format!("round_{}", round.0))
}

impl<'a> Expander<'a> {
    /// Nodes among which nothing may jump.
    pub(super) fn nodes(&mut self, nodes: &'a [Node], out: &mut Output) {
        for node in nodes {
            self.node(node, false, out);
        }
    }

    /// An element's children, in a block of their own if they have a `let`.
    pub(super) fn children(&mut self, nodes: &'a [Node], out: &mut Output) {
        if nodes
            .iter()
            .any(|node| matches!(node, Node::Statement(statement) if statement.binds))
        {
            let mut inner = Output::default();
            self.nodes(nodes, &mut inner);
            out.append(inner, |body| quote!({ #body }));
        } else {
            self.nodes(nodes, out);
        }
    }

    /// Nodes directly in a loop, where all tags are closed and a jump does no harm. Everything
    /// that writes goes into a labelled block, out of which rustc lets nothing jump.
    fn round(&mut self, nodes: &'a [Node], out: &mut Output) {
        let is_rust = |node: &Node| {
            matches!(
                node,
                Node::Control(..) | Node::Statement(_) | Node::Skippable(..)
            )
        };
        for run in nodes.chunk_by(|left, right| !is_rust(left) && !is_rust(right)) {
            if is_rust(&run[0]) || self.has_errors {
                run.iter().for_each(|node| self.node(node, true, out));
                continue;
            }
            let mut inner = Output::default();
            self.nodes(run, &mut inner);
            let label: TokenStream = [
                TokenTree::from(Punct::new('\'', Spacing::Joint)),
                private(&format!("open_tag_{}", self.flow.depth)).into(),
            ]
            .into_iter()
            .collect();
            out.append(inner, |body| quote!(#label: { #body }));
        }
    }

    fn node(&mut self, node: &'a Node, may_jump: bool, out: &mut Output) {
        match node {
            Node::Element(element) => {
                self.element(element, out);
                self.anchor(element.location, out);
            }
            Node::Text(text) => self.text(text, out),
            Node::Sheet { css, is_scoped, .. } => self.sheet(css, *is_scoped, out),
            Node::Splice(value, kind) => self.splice(value, *kind, out),
            Node::Control(control, location) => self.control(control, *location, may_jump, out),
            Node::Statement(statement) => out.code(statement.tokens.clone()),
            Node::Moved(moved) => self.moved(moved, out),
            Node::Skippable(rest, _) => self.round(rest, out),
        }
    }

    fn control(
        &mut self,
        control: &'a Control<Node>,
        location: Location,
        may_jump: bool,
        out: &mut Output,
    ) {
        let is_loop = control.kind == ControlKind::Loop;
        let mut placements = Vec::new();
        self.flow.depth += 1;
        let code = control.to_tokens(|nodes| {
            let mut body = Output::default();
            if is_loop || may_jump {
                self.round(nodes, &mut body)
            } else {
                self.nodes(nodes, &mut body)
            }
            // A round's streams are placed when the next begins, which `continue` cannot skip.
            let mut start = Output::default();
            if is_loop {
                placements = self.place_streams(Some(location));
                placements.iter().for_each(|&call| start.stream(call));
            }
            if self.flow.numbered.contains(&location) {
                let (round, builder) = (round_number(location), &self.builder);
                start.code(quote!(let #round = #builder.serial();));
            }
            [start.into_tokens(), body.into_tokens()]
                .into_iter()
                .collect::<TokenStream>()
        });
        self.flow.depth -= 1;
        out.code(code);
        placements.into_iter().for_each(|call| out.stream(call));
    }

    fn moved(&mut self, moved: &'a Moved, out: &mut Output) {
        let outer = std::mem::replace(&mut self.flow.current, moved.stream);
        out.stream(StreamCall::Divert(moved.stream));
        self.nodes(&moved.nodes, out);
        self.anchor(moved.location, out);
        out.stream(StreamCall::Divert(outer));
        self.flow.current = outer;
    }

    fn anchor(&mut self, location: Location, out: &mut Output) {
        if let Some(&stream) = self.flow.streams.get(&location) {
            self.flow.homes[stream] = self.flow.current;
            self.flow.waiting.push(stream);
            out.stream(StreamCall::Anchor(stream));
        }
    }

    /// Places the streams of a loop, or of the scene, so that no insertion moves an anchor that
    /// is still needed: inner streams before their homes, and later anchors before earlier ones.
    pub(super) fn place_streams(&mut self, round: Option<Location>) -> Vec<StreamCall> {
        let Flow { waiting, homes, .. } = &mut self.flow;
        let own = waiting
            .iter()
            .rev()
            .take_while(|&&stream| self.tree.anchors[stream - 1].round == round)
            .count();
        let mut streams = waiting.split_off(waiting.len() - own);
        // A stream is numbered after its home.
        streams.sort_by_key(|&stream| homes[stream]);
        streams.into_iter().rev().map(StreamCall::Place).collect()
    }
}
