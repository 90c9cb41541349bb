//! One node, before layout has given it a parent.

use super::argument::abridged;
use super::cursor::{Cursor, as_group, contents, is_punct};
use super::{After, NodeKind, Parser, Splice, Step, SyntaxElement, SyntaxNode, Term, Value};
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, TokenTree};
use svg_check::vocabulary::Tag;

pub struct Item<'a> {
    pub node: SyntaxNode,
    /// The nodes in its braces, or in those of each arm. They are parsed once their depth is known.
    pub bodies: Vec<Body>,
    /// Its tokens, from its attributes to its `;`.
    pub tokens: &'a [TokenTree],
    /// The first token of the line that its name is on, if it starts a line at all.
    pub lead: &'a TokenTree,
    /// It ends in `;` or `}`.
    pub is_closed: bool,
}

pub struct Body {
    pub tokens: Vec<TokenTree>,
    pub opening: proc_macro2::Span,
}

impl Body {
    pub fn of(braces: &Group) -> Self {
        Self {
            tokens: contents(braces),
            opening: braces.span_open(),
        }
    }
}

impl Item<'_> {
    pub fn takes_indented_children(&self) -> bool {
        !self.is_closed && matches!(self.node.kind, NodeKind::Element(_) | NodeKind::Invalid)
    }

    /// A splice of a call, whose last argument may be the lines indented under it.
    pub fn is_open_call(&self) -> bool {
        !self.is_closed
            && matches!(&self.node.kind, NodeKind::Splice(splice) if splice.call().is_some())
    }
}

impl Parser<'_> {
    /// Takes at least one token, unless there is none.
    pub(super) fn item<'a>(&mut self, cursor: &mut Cursor<'a>) -> Option<Item<'a>> {
        let start = *cursor;
        let levels = self.levels(cursor);
        let attributes = cursor.since(start);
        let Some(first) = cursor.peek() else {
            if !levels.is_empty() {
                self.diagnostics.error(
                    Site::of(attributes),
                    "no node follows this attribute",
                    "put it before the element that it covers",
                );
            }
            return None;
        };
        let after = after(cursor);
        let mut bodies = Vec::new();
        let (kind, site) = self.node_kind(cursor, &mut bodies);
        let mut is_closed = !bodies.is_empty() || matches!(kind, NodeKind::Statement(_));
        loop {
            if cursor.has_punct(0, ',') {
                let help = "remove it: a node ends at the end of its line, or at a `;`";
                self.diagnostics.error(
                    Site::of(cursor.take(1)),
                    "nodes are not separated by commas",
                    help,
                );
                is_closed |= cursor
                    .previous()
                    .zip(cursor.peek())
                    .is_some_and(|(comma, next)| on_one_line(comma, next));
            } else if cursor.eat_punct(';') {
                is_closed = true;
            } else {
                break;
            }
        }
        let lead = attributes
            .iter()
            .find(|token| on_one_line(token, first))
            .unwrap_or(first);
        let node = SyntaxNode {
            levels,
            after,
            site,
            kind,
        };
        Some(Item {
            node,
            bodies,
            tokens: cursor.since(start),
            lead,
            is_closed,
        })
    }

    fn node_kind(&mut self, cursor: &mut Cursor<'_>, bodies: &mut Vec<Body>) -> (NodeKind, Site) {
        let Some(first) = cursor.peek().filter(|token| !is_punct(token, ';')) else {
            let site = cursor
                .previous()
                .or(cursor.peek())
                .map_or(Site::of(&[]), |token| token.span().into());
            if cursor.previous().is_some() {
                self.diagnostics.error(
                    site,
                    "expected a node after this",
                    "write one on the same line, as in `after circle(0, 0, 4)`",
                );
            }
            return (NodeKind::Invalid, site);
        };
        let site = Site::from(first.span());
        match first {
            _ if super::control::is_assignment(*cursor) => (self.assignment(cursor), site),
            TokenTree::Ident(word) => match self.rust_node(&word.to_string(), cursor, bodies) {
                Some(kind) => (kind, site),
                None => self.element(cursor, bodies),
            },
            TokenTree::Punct(tick) if tick.as_char() == '\'' => self.element(cursor, bodies),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
                cursor.take(1);
                (self.splice(group, cursor, bodies), site)
            }
            _ if matches!(first, TokenTree::Literal(_))
                || as_group(first, Delimiter::None).is_some() =>
            {
                let kind = match self.classify(cursor.take(1)) {
                    first @ Term::String(..) => NodeKind::Text(Value {
                        first,
                        fallbacks: Vec::new(),
                        site,
                    }),
                    Term::Invalid => NodeKind::Invalid,
                    _ => self.skip_line(
                        cursor,
                        site,
                        "expected an element or text",
                        "text goes in quotes, and a value in parentheses: `\"42\"`, `(count)`",
                        0,
                    ),
                };
                (kind, site)
            }
            _ => (self.stray(first, cursor), site),
        }
    }

    fn splice(
        &mut self,
        parentheses: &Group,
        cursor: &mut Cursor<'_>,
        bodies: &mut Vec<Body>,
    ) -> NodeKind {
        let mut arguments = self.arguments(parentheses);
        let steps = self.steps(cursor);
        bodies.extend(cursor.eat_group(Delimiter::Brace).map(Body::of));
        match arguments.pop() {
            Some(only) if arguments.is_empty() && only.name.is_none() => {
                NodeKind::Splice(Box::new(Splice {
                    value: only.value,
                    steps,
                    children: Vec::new(),
                }))
            }
            _ => {
                let help = "write `(fragment)` to splice; an element's name goes right before its parentheses";
                self.diagnostics.error(
                    parentheses.span(),
                    "parentheses on their own hold one value",
                    help,
                );
                NodeKind::Invalid
            }
        }
    }

    fn stray(&mut self, token: &TokenTree, cursor: &mut Cursor<'_>) -> NodeKind {
        let site = Site::from(token.span());
        let (message, help) = match token {
            _ if is_punct(token, '<') => {
                let help = "write `<circle cx=\"4\" r=\"2\"/>` as `circle(cx = 4, r = 2)`, and indent children instead of closing tags;\n      \
                    `svg-dsl import FILE` converts a whole file, and `include_svg!` takes one as it is";
                self.diagnostics
                    .error(site, "a scene is not written as XML", help);
                cursor.take(cursor.rest().len());
                return NodeKind::Invalid;
            }
            _ if ['/', '>', ':']
                .iter()
                .any(|&closer| is_punct(token, closer)) =>
            {
                (
                    format!("unexpected `{token}`"),
                    "remove it: an element ends at its `)`, and its children are the lines indented under it",
                )
            }
            _ if is_punct(token, '@') => (
                "unexpected `@`".to_owned(),
                "remove it: `for`, `if`, `match` and `let` are written as in Rust",
            ),
            _ if is_punct(token, '.') => (
                "a step must follow the parentheses of an element or a splice".to_owned(),
                "write `g().rotate(45) { … }`; to transform anything else, put it under a `g()`",
            ),
            _ if as_group(token, Delimiter::Brace).is_some() => (
                "these braces follow no element".to_owned(),
                "to splice a value, use parentheses: `(value)`; to group nodes, write `g() { … }`",
            ),
            _ => (
                format!("expected a node, found `{}`", abridged(token)),
                "a node is an element such as `g()`, a string, a `(value)`, or `for`, `if`, `match` or `let`",
            ),
        };
        self.skip_line(cursor, site, &message, help, 1)
    }

    /// Reports, and goes on at the next line. `least` is how many tokens to skip in any case.
    pub(super) fn skip_line(
        &mut self,
        cursor: &mut Cursor<'_>,
        site: Site,
        message: &str,
        help: &str,
        least: usize,
    ) -> NodeKind {
        self.diagnostics.error(site, message, help);
        cursor.take(least);
        skip_rest_of_line(cursor);
        NodeKind::Invalid
    }

    fn element(&mut self, cursor: &mut Cursor<'_>, bodies: &mut Vec<Body>) -> (NodeKind, Site) {
        let start = Site::of(&cursor.rest()[..1]);
        let label = cursor.eat_label();
        if let Some(label) = label.as_ref().filter(|_| !cursor.eat_punct(':')) {
            self.diagnostics.error(
                label.site,
                "expected `:` after this label",
                format!("write `'{}: g()`", label.name),
            );
        }
        let is_rust = label.is_some()
            && ["for", "if", "match", "let", "after"]
                .iter()
                .any(|word| cursor.has_word(word));
        let Some((name, site)) = (if is_rust { None } else { cursor.eat_name() }) else {
            let help = "put the label right before an element, as in `'row: g()`";
            return (
                self.skip_line(
                    cursor,
                    start,
                    "only an element can have a label",
                    help,
                    usize::from(label.is_none()),
                ),
                start,
            );
        };
        let arguments = cursor
            .eat_group(Delimiter::Parenthesis)
            .map(|group| self.arguments(group));
        if arguments.is_none()
            && (cursor.has_punct(0, '!')
                || cursor.has_pair(':', ':')
                || cursor.has_punct(0, '.') && Tag::from_name(&name).is_none())
        {
            let help =
                "to splice what it gives, put it in parentheses; to run it, write `let _ = …;`";
            return (
                self.skip_line(
                    cursor,
                    site,
                    "this is Rust, where a node is expected",
                    help,
                    0,
                ),
                site,
            );
        }
        let is_bare = arguments.is_none()
            && cursor
                .peek()
                .and_then(|next| as_group(next, Delimiter::Brace))
                .is_none();
        let steps = if is_bare {
            skip_rest_of_line(cursor);
            Vec::new()
        } else {
            self.steps(cursor)
        };
        bodies.extend(cursor.eat_group(Delimiter::Brace).map(Body::of));
        let element = SyntaxElement {
            label,
            name,
            arguments,
            steps,
            children: Vec::new(),
        };
        (NodeKind::Element(Box::new(element)), site)
    }

    pub(super) fn steps(&mut self, cursor: &mut Cursor<'_>) -> Vec<Step> {
        let mut steps = Vec::new();
        while cursor.has_punct(0, '.')
            && let Some(TokenTree::Ident(name)) = cursor.ahead(1)
        {
            cursor.take(2);
            match cursor.eat_group(Delimiter::Parenthesis) {
                Some(group) => steps.push(Step {
                    name: name.to_string(),
                    span: name.span(),
                    arguments: self.arguments(group),
                }),
                None => self.diagnostics.error(
                    name.span(),
                    "a step needs its parentheses",
                    format!("write `.{name}(…)`"),
                ),
            }
        }
        steps
    }
}

fn after(cursor: &mut Cursor<'_>) -> Option<After> {
    if !cursor.eat_word("after") {
        return None;
    }
    let span = cursor.previous()?.span();
    // In `after 'name: g()` the label is the group's own.
    let anchor = if cursor.has_punct(2, ':') {
        None
    } else {
        cursor.eat_label()
    };
    Some(After { span, anchor })
}

fn on_one_line(first: &TokenTree, second: &TokenTree) -> bool {
    first.span().end().line == second.span().start().line
}

fn skip_rest_of_line(cursor: &mut Cursor<'_>) {
    if let Some((last, next)) = cursor.previous().zip(cursor.peek())
        && on_one_line(last, next)
        // Without positions all is one line, and an editor would lose the rest of the scene.
        && last.span().start() < next.span().start()
        && !is_punct(next, ';')
    {
        cursor.take(cursor.line_length());
    }
}
