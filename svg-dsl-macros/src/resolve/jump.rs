//! `break` and `continue` in the user's Rust. What is hidden in another macro cannot be seen
//! here; the expansion's labelled blocks make rustc refuse that.

use super::Resolver;
use crate::syntax::{ControlKind, NodeKind, SyntaxNode};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

const PLAIN_MACROS: [&str; 7] = [
    "format",
    "vec",
    "matches",
    "concat",
    "svg",
    "fragment",
    "transform",
];

impl Resolver<'_> {
    /// Reports a jump that would leave a tag open, and tells whether there is one.
    pub(super) fn forbid_jumps(&mut self, tokens: &TokenStream) -> bool {
        let Some(jump) = (self.enclosing_loop.is_some() && self.is_tag_open)
            .then(|| scan(tokens).jump)
            .flatten()
        else {
            return false;
        };
        self.diagnostics.error(
            jump.span(),
            format!("this `{jump}` would leave an element unfinished"),
            format!("decide before the element, directly in the loop: `if … {{ {jump} }}`, or `let … else {{ {jump} }};`"),
        );
        true
    }
}

/// Whether the nodes after this one may be skipped.
pub fn may_jump(node: &SyntaxNode) -> bool {
    let suspect = |tokens: &TokenStream| {
        let found = scan(tokens);
        found.jump.is_some() || found.has_macro
    };
    match &node.kind {
        NodeKind::Jump(_) => true,
        NodeKind::Statement(tokens) => suspect(tokens),
        NodeKind::Control(control) => {
            let leaks = |body: &[SyntaxNode]| {
                control.kind != ControlKind::Loop && body.iter().any(may_jump)
            };
            suspect(&control.head)
                || control
                    .arms
                    .iter()
                    .any(|arm| suspect(&arm.head) || leaks(&arm.body))
        }
        _ => false,
    }
}

#[derive(Default)]
struct Found {
    /// One without a label, and outside any loop of its own.
    jump: Option<Ident>,
    has_macro: bool,
}

fn scan(tokens: &TokenStream) -> Found {
    let mut found = Found::default();
    let mut pending = vec![tokens.clone()];
    while let Some(stream) = pending.pop() {
        let mut tokens = stream.into_iter().peekable();
        let mut in_loop = false;
        while let Some(token) = tokens.next() {
            let next = match tokens.peek() {
                Some(TokenTree::Punct(punct)) => punct.as_char(),
                _ => ' ',
            };
            match token {
                TokenTree::Group(group) if in_loop && group.delimiter() == Delimiter::Brace => {}
                TokenTree::Group(group) => pending.push(group.stream()),
                TokenTree::Ident(word) => match word.to_string().as_str() {
                    "for" | "while" | "loop" => in_loop = true,
                    "break" | "continue" if next != '\'' => found.jump = Some(word),
                    name => found.has_macro |= next == '!' && !PLAIN_MACROS.contains(&name),
                },
                _ => {}
            }
        }
    }
    found
}
