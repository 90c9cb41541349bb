//! The Rust among the nodes: `for`, `if`, `match`, `let`, assignments, `break` and `continue`.

use super::cursor::{Cursor, as_group, contents, is_punct};
use super::item::Body;
use super::{Arm, Control, ControlKind, NodeKind, Parser, SyntaxNode, rust};
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use svg_check::vocabulary::Attr;

/// How many pairs of braces a header may hold, as in `if let Point { x, .. } = point`.
const HEADER_BRACES: usize = 16;
/// How many lines of a statement to try for the place of its missing `;`.
const STATEMENT_LINES: usize = 16;

fn stream(tokens: &[TokenTree]) -> TokenStream {
    rust::keeping_precedence(tokens).collect()
}

fn arm(head: &[TokenTree]) -> Arm<SyntaxNode> {
    Arm {
        head: stream(head),
        body: Vec::new(),
    }
}

/// Passes the header of a `for`, `if` or `match` and its braces, if they are there.
fn eat_braces<'a>(cursor: &mut Cursor<'a>) -> Option<&'a Group> {
    let rest = cursor.rest();
    let mut candidates = (1..rest.len())
        .filter(|&at| as_group(&rest[at], Delimiter::Brace).is_some())
        .take(HEADER_BRACES);
    let at = candidates.find(|&at| rust::is_expression(&rest[..=at]))?;
    cursor.take(at);
    cursor.eat_group(Delimiter::Brace)
}

fn head_since<'a>(cursor: &Cursor<'a>, start: Cursor<'a>) -> &'a [TokenTree] {
    cursor
        .since(start)
        .split_last()
        .map_or(&[], |(_braces, head)| head)
}

/// `total += x`, `*count = 0`, `bars[0].height = y`; or an attribute that has lost its element.
pub(super) fn is_assignment(mut cursor: Cursor<'_>) -> bool {
    // Most nodes are elements, which need not have their name read twice.
    if matches!(cursor.ahead(1), Some(token) if as_group(token, Delimiter::Parenthesis).is_some()) {
        return false;
    }
    while cursor.eat_punct('*') {}
    if cursor.eat_name().is_none() {
        return false;
    }
    while cursor.eat_group(Delimiter::Bracket).is_some()
        || cursor.eat_punct('.') && !cursor.take(1).is_empty()
    {}
    let is_compound = || {
        "+-*/%^&|"
            .chars()
            .any(|operator| cursor.has_pair(operator, '='))
    };
    matches!(cursor.peek(), Some(TokenTree::Punct(_)))
        && (cursor.has_punct(0, '=') && !cursor.has_pair('=', '=') || is_compound())
}

impl Parser<'_> {
    pub(super) fn assignment(&mut self, cursor: &mut Cursor<'_>) -> NodeKind {
        let mut ahead = *cursor;
        let attribute = ahead.eat_name().filter(|(name, _)| {
            ahead.has_punct(0, '=') && (name.contains('-') || Attr::from_name(name).is_some())
        });
        match attribute {
            Some((name, site)) if !cursor.has_punct(cursor.line_length(), ';') => {
                let help = format!(
                    "move it between them, as in `g({name} = …)`; an assignment to a variable ends in `;`"
                );
                self.skip_line(
                    cursor,
                    site,
                    "an attribute goes inside its element's parentheses",
                    &help,
                    1,
                )
            }
            _ => self.statement(cursor),
        }
    }
    /// `None` if `keyword`, at the cursor, starts an element.
    pub(super) fn rust_node(
        &mut self,
        keyword: &str,
        cursor: &mut Cursor<'_>,
        bodies: &mut Vec<Body>,
    ) -> Option<NodeKind> {
        let start = *cursor;
        let site = Site::of(&cursor.rest()[..1]);
        let (control, shape) = match keyword {
            "for" => (for_loop(cursor, bodies), "for item in items { … }"),
            "if" => (if_chain(cursor, bodies), "if condition { … } else { … }"),
            "match" => (
                self.match_arms(cursor, bodies),
                "match value { pattern => { … } }",
            ),
            "let" => return Some(self.statement(cursor)),
            "break" | "continue" => {
                cursor.take(1);
                if !cursor.has_punct(2, ':') {
                    cursor.eat_label();
                }
                return Some(NodeKind::Jump(stream(cursor.since(start))));
            }
            "while" | "loop" => {
                let help = "use `for`; `std::iter::from_fn` and `successors` turn any loop into an iterator";
                return Some(self.skip_line(
                    cursor,
                    site,
                    &format!("a scene has no `{keyword}`"),
                    help,
                    1,
                ));
            }
            // After a header without braces, it is part of that one mistake.
            "else" if self.lacks_braces => {
                cursor.take(cursor.line_length());
                return Some(NodeKind::Invalid);
            }
            "else" => {
                let help = "put it right after the `}` of an `if`; a fallback goes inside parentheses: `(name else \"Unnamed\")`";
                return Some(self.skip_line(cursor, site, "this `else` follows no `if`", help, 1));
            }
            _ => return self.rust_item(keyword, cursor),
        };
        Some(control.map(NodeKind::Control).unwrap_or_else(|| {
            bodies.clear();
            self.lacks_braces = true;
            let site = cursor.peek().map_or(site, |token| token.span().into());
            let message = format!("`{keyword}` takes braces, not just indentation");
            let help = format!("write `{shape}`, as in Rust");
            self.skip_line(cursor, site, &message, &help, 1)
        }))
    }

    fn match_arms(
        &mut self,
        cursor: &mut Cursor<'_>,
        bodies: &mut Vec<Body>,
    ) -> Option<Control<SyntaxNode>> {
        let start = *cursor;
        let tokens = contents(eat_braces(cursor)?);
        let mut inside = Cursor::new(&tokens);
        let mut arms = Vec::new();
        while inside.peek().is_some() {
            let arm_start = inside;
            while inside.peek().is_some() && !inside.has_pair('=', '>') {
                inside.take(1);
            }
            let arrow = inside.take(2);
            let head = inside.since(arm_start);
            let help = "an arm is `pattern => { nodes }`";
            if arrow.is_empty() {
                self.diagnostics
                    .error(Site::of(head), "expected `=>` after this pattern", help);
                break;
            }
            arms.push(arm(head));
            bodies.push(inside.eat_group(Delimiter::Brace).map_or_else(
                || {
                    let tokens = inside.take(inside.distance_to(',').min(inside.line_length()));
                    let site = Site::of(if tokens.is_empty() { arrow } else { tokens });
                    self.diagnostics
                        .error(site, "the nodes of a `match` arm go in braces", help);
                    Body {
                        tokens: tokens.to_vec(),
                        opening: arrow[0].span(),
                    }
                },
                Body::of,
            ));
            inside.eat_punct(',');
        }
        Some(Control {
            kind: ControlKind::Match,
            head: stream(head_since(cursor, start)),
            arms,
        })
    }

    fn statement(&mut self, cursor: &mut Cursor<'_>) -> NodeKind {
        let rest = cursor.rest();
        let length = cursor.distance_to(';');
        let is_statement = |length: usize| rust::is_statement(&rest[..length]);
        let has_semicolon = rest.get(length).is_some_and(|token| is_punct(token, ';'));
        if has_semicolon && is_statement(length) {
            return NodeKind::Statement(stream(cursor.take(length + 1)));
        }
        let mut ahead = *cursor;
        let line_ends = (0..STATEMENT_LINES).map(|_| {
            ahead.take(ahead.line_length());
            ahead.since(*cursor).len().min(length)
        });
        match line_ends.filter(|&end| is_statement(end)).last() {
            // Whatever else is wrong with it, rustc says better.
            None if has_semicolon => NodeKind::Statement(stream(cursor.take(length + 1))),
            None => self.skip_line(
                cursor,
                Site::of(&rest[..1]),
                "this statement is not complete",
                "write `let name = value;` or `name = value;`",
                1,
            ),
            Some(end) => {
                let tokens = cursor.take(end);
                self.diagnostics.error(
                    tokens[end - 1].span(),
                    "expected `;` after this",
                    "a `let` or an assignment ends in `;`, as in Rust",
                );
                let tokens = stream(tokens);
                NodeKind::Statement(quote::quote!(#tokens;))
            }
        }
    }
}

fn for_loop(cursor: &mut Cursor<'_>, bodies: &mut Vec<Body>) -> Option<Control<SyntaxNode>> {
    let start = *cursor;
    bodies.push(Body::of(eat_braces(cursor)?));
    Some(Control {
        kind: ControlKind::Loop,
        head: TokenStream::new(),
        arms: vec![arm(head_since(cursor, start))],
    })
}

/// On failure the cursor is at the `if` or `else` that lacks braces.
fn if_chain(cursor: &mut Cursor<'_>, bodies: &mut Vec<Body>) -> Option<Control<SyntaxNode>> {
    let mut arms = Vec::new();
    loop {
        let start = *cursor;
        let is_last = cursor.eat_word("else") && !cursor.has_word("if");
        let Some(braces) = (if is_last {
            cursor.eat_group(Delimiter::Brace)
        } else {
            eat_braces(cursor)
        }) else {
            *cursor = start;
            return None;
        };
        bodies.push(Body::of(braces));
        arms.push(arm(head_since(cursor, start)));
        if is_last || !cursor.has_word("else") {
            let kind = if is_last {
                ControlKind::IfElse
            } else {
                ControlKind::Optional
            };
            return Some(Control {
                kind,
                head: TokenStream::new(),
                arms,
            });
        }
    }
}
