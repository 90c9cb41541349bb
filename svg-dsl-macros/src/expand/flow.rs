//! Lists of nodes: loops, branches, statements, splices and `after 'label`.

use super::Expander;
use super::output::{Output, StreamCall, private};
use crate::syntax::{Control, ControlKind};
use crate::tree::{Moved, OwnId, ResolvedNode, ResolvedScene};
use proc_macro2::{Ident, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;
use std::collections::{HashMap, HashSet};
use svg_check::model::Location;
use svg_check::value::sort;

pub struct Flow {
    streams: HashMap<Location, usize>,
    /// The stream that each anchor is in.
    homes: Vec<usize>,
    /// The streams whose anchors have been passed and that are yet to be placed.
    waiting: Vec<usize>,
    current: usize,
    /// The loops in which each iteration has ids of its own.
    numbered: HashSet<Location>,
    /// How many loops and branches are open.
    pub depth: usize,
}

impl Flow {
    pub fn new(tree: &ResolvedScene) -> Self {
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
            numbered: generated.filter_map(|label| label.enclosing_loop).collect(),
            depth: 0,
        }
    }
}

pub fn iteration_number(enclosing_loop: Location) -> Ident {
    private(&format!("iteration_{}", enclosing_loop.0))
}

impl<'a> Expander<'a> {
    /// Nodes inside an open tag, where `break` and `continue` are not allowed.
    pub(super) fn nodes(&mut self, nodes: &'a [ResolvedNode], out: &mut Output) {
        for node in nodes {
            self.node(node, false, out);
        }
    }

    /// An element's children, in a block of their own if they have a `let`.
    pub(super) fn children(&mut self, nodes: &'a [ResolvedNode], out: &mut Output) {
        if nodes
            .iter()
            .any(|node| matches!(node, ResolvedNode::Statement(statement) if statement.binds))
        {
            let mut inner = Output::default();
            self.nodes(nodes, &mut inner);
            out.append(inner, |body| quote!({ #body }));
        } else {
            self.nodes(nodes, out);
        }
    }

    /// Nodes directly in a loop, where all tags are closed, so `break` and `continue` do no harm.
    /// Code that writes goes into a labelled block, in which rustc refuses both.
    fn loop_body(&mut self, nodes: &'a [ResolvedNode], out: &mut Output) {
        let is_rust = |node: &ResolvedNode| {
            matches!(
                node,
                ResolvedNode::Control(..)
                    | ResolvedNode::Statement(_)
                    | ResolvedNode::Skippable(..)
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

    fn node(&mut self, node: &'a ResolvedNode, may_jump: bool, out: &mut Output) {
        match node {
            ResolvedNode::Element(element) => {
                out.dead_code(&element.type_checks);
                self.element(element, out);
                self.anchor(element.location, out);
            }
            ResolvedNode::Text(text) => self.text(text, out),
            ResolvedNode::Sheet { css, is_scoped, .. } => self.sheet(css, *is_scoped, out),
            ResolvedNode::Splice(value, kind) => self.splice(value, *kind, out),
            ResolvedNode::Control(control, location) => {
                self.control(control, *location, may_jump, out)
            }
            ResolvedNode::Statement(statement) => out.code(statement.tokens.clone()),
            ResolvedNode::Moved(moved) => self.moved(moved, out),
            ResolvedNode::Skippable(rest, _) => self.loop_body(rest, out),
        }
    }

    fn control(
        &mut self,
        control: &'a Control<ResolvedNode>,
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
                self.loop_body(nodes, &mut body)
            } else {
                self.nodes(nodes, &mut body)
            }
            // An iteration's streams are placed when the next begins, which `continue` cannot skip.
            let mut start = Output::default();
            if is_loop {
                placements = self.place_streams(Some(location));
                placements.iter().for_each(|&call| start.stream(call));
            }
            if self.flow.numbered.contains(&location) {
                let (iteration, builder) = (iteration_number(location), &self.builder);
                start.code(quote!(let #iteration = #builder.serial();));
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
    pub(super) fn place_streams(&mut self, enclosing_loop: Option<Location>) -> Vec<StreamCall> {
        let Flow { waiting, homes, .. } = &mut self.flow;
        let own = waiting
            .iter()
            .rev()
            .take_while(|&&stream| self.tree.anchors[stream - 1].enclosing_loop == enclosing_loop)
            .count();
        let mut streams = waiting.split_off(waiting.len() - own);
        // A stream is numbered after its home.
        sort::by_key(&mut streams, |&stream| homes[stream]);
        streams.into_iter().rev().map(StreamCall::Place).collect()
    }
}
