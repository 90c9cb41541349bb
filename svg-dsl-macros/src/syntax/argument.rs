//! What is between an element's or a step's parentheses.

use super::cursor::{Cursor, as_group, contents, is_punct, is_word};
use super::{
    Argument, Expr, Label, Name, Parser, SPREAD, Step, Term, Value, arithmetic, literal, rust,
};
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, TokenTree};

/// How many commas one expression may hold outside brackets, as in `f::<A, B>()` or `|a, b|`.
const INNER_COMMAS: usize = 8;

impl Parser<'_> {
    pub(super) fn arguments(&mut self, group: &Group) -> Vec<Argument> {
        self.argument_list(&contents(group), None)
    }

    /// With `steps`, those may stand among the arguments, as in `attrs!`.
    pub(super) fn argument_list(
        &mut self,
        tokens: &[TokenTree],
        mut steps: Option<&mut Vec<Step>>,
    ) -> Vec<Argument> {
        let mut cursor = Cursor::new(tokens);
        let mut arguments = Vec::new();
        while let Some(first) = cursor.peek() {
            if cursor.eat_punct(',') {
                self.diagnostics.error(
                    first.span(),
                    "expected a value before this comma",
                    "remove the comma",
                );
                continue;
            }
            let is_step =
                cursor.has_punct(0, '.') && matches!(cursor.ahead(1), Some(TokenTree::Ident(_)));
            if let Some(steps) = steps.as_mut().filter(|_| is_step) {
                steps.extend(self.steps(&mut cursor));
            } else {
                let name = self.argument_name(&mut cursor);
                arguments.push(Argument {
                    name,
                    value: self.value(&mut cursor),
                });
            }
            if !cursor.eat_punct(',')
                && let Some(next) = cursor.peek()
            {
                let message = format!("expected `,` before `{}`", abridged(next));
                self.diagnostics
                    .error(next.span(), message, "arguments are separated by commas");
                if matches!(next, TokenTree::Punct(_)) {
                    cursor.take(1);
                }
            }
        }
        arguments
    }

    fn argument_name(&mut self, cursor: &mut Cursor<'_>) -> Option<Name> {
        if cursor.has_pair('.', '.') {
            return Some(Name {
                text: SPREAD.to_owned(),
                site: Site::of(cursor.take(2)),
                is_quoted: false,
            });
        }
        let mut ahead = *cursor;
        let name = match cursor.peek()? {
            TokenTree::Literal(quoted) if cursor.has_punct(1, '=') => {
                let site = Site::of(ahead.take(1));
                Name {
                    text: literal::string(quoted)?,
                    site,
                    is_quoted: true,
                }
            }
            _ => {
                let (text, site) = ahead.eat_name()?;
                Name {
                    text,
                    site,
                    is_quoted: false,
                }
            }
        };
        if !ahead.has_pair('=', '=') && ahead.eat_punct('=') {
            *cursor = ahead;
            return Some(name);
        }
        self.name_with_colon(cursor, ahead.since(*cursor).len())
    }

    /// `fill: "red"`, as in a struct or in CSS.
    fn name_with_colon(&mut self, cursor: &mut Cursor<'_>, name_length: usize) -> Option<Name> {
        let colon = (1..=name_length).find(|&at| cursor.has_punct(at, ':'))?;
        if cursor.has_punct(colon + 1, ':') {
            return None;
        }
        let (text, site) = Cursor::new(cursor.take(colon)).eat_name()?;
        let help = format!("write `{text} = …`");
        self.diagnostics.error(
            Site::of(cursor.take(1)),
            "an attribute takes `=`, not `:`",
            help,
        );
        Some(Name {
            text,
            site,
            is_quoted: false,
        })
    }

    /// A term and its fallbacks.
    pub(super) fn value(&mut self, cursor: &mut Cursor<'_>) -> Value {
        let (first, mut site) = self.term(cursor);
        let mut fallbacks = Vec::new();
        while cursor.eat_word("else") {
            let fallback = self.term(cursor);
            site = site.to(fallback.1);
            fallbacks.push(fallback);
        }
        Value {
            first,
            fallbacks,
            site,
        }
    }

    fn term(&mut self, cursor: &mut Cursor<'_>) -> (Term, Site) {
        let piece = &cursor.rest()[..cursor.distance_to(',')];
        let length = match piece {
            [] => {
                let site = cursor
                    .previous()
                    .map_or(Site::of(&[]), |before| before.span().into());
                self.diagnostics.error(
                    site,
                    "expected a value after this",
                    "write a literal or any Rust expression",
                );
                return (Term::Invalid, site);
            }
            [TokenTree::Literal(_) | TokenTree::Group(_) | TokenTree::Ident(_)] => 1,
            [tick, TokenTree::Ident(_), rest @ ..]
                if is_punct(tick, '\'')
                    && !rest.first().is_some_and(|next| is_punct(next, ':')) =>
            {
                2
            }
            _ if is_simple(piece) => piece.len(),
            // An editor completes a half-typed expression only if the expansion has it.
            [_, .., last] if is_punct(last, '.') => piece.len(),
            _ => match expression_length(*cursor, piece.len()) {
                Some(length) => length.max(1),
                None => return self.bad_expression(cursor.take(piece.len())),
            },
        };
        let tokens = cursor.take(length);
        (self.classify(tokens), Site::of(tokens))
    }

    fn bad_expression(&mut self, tokens: &[TokenTree]) -> (Term, Site) {
        let site = Site::of(tokens);
        let text: String = tokens.iter().map(abridged).collect();
        let quote_it = format!("put it in quotes: `\"{text}\"`");
        match tokens {
            [hash, ..] if is_punct(hash, '#') => {
                self.diagnostics
                    .error(site, "a colour or a `#` reference is a string", quote_it);
            }
            [.., percent] if is_punct(percent, '%') => {
                self.diagnostics
                    .error(site, "a percentage is a string", quote_it);
            }
            [point, TokenTree::Literal(_)] if is_punct(point, '.') => {
                self.diagnostics.error(
                    site,
                    "in Rust a number starts with a digit",
                    format!("write `0{text}`"),
                );
            }
            _ => {
                let help = "a value is a literal or a Rust expression; text goes in quotes";
                self.diagnostics
                    .error(site, "this is not a Rust expression", help);
            }
        }
        (Term::Invalid, site)
    }

    pub(super) fn classify(&mut self, tokens: &[TokenTree]) -> Term {
        match tokens {
            [TokenTree::Literal(value)] => return literal::term(value, "", self.diagnostics),
            [minus, TokenTree::Literal(value)]
                if is_punct(minus, '-') && literal::number(value).is_some() =>
            {
                return literal::term(value, "-", self.diagnostics);
            }
            [word] if is_word(word, "true") || is_word(word, "false") => {
                return Term::Word(word.to_string());
            }
            [word] if is_word(word, "None") => return Term::None,
            // What `macro_rules!` passes for `$value:expr` or `$value:literal`.
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                return self.classify(&contents(group));
            }
            _ => {}
        }
        let constant = labels(tokens)
            .map(Term::Labels)
            .or_else(|| arithmetic::fold(tokens));
        constant.unwrap_or_else(|| Term::Expr(Expr(rust::keeping_precedence(tokens).collect())))
    }
}

/// Operands joined by `.` or arithmetic, as most values are. They need no parser.
fn is_simple(tokens: &[TokenTree]) -> bool {
    let fits = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Punct(operator) => {
            index % 2 == 1 && matches!(operator.as_char(), '.' | '+' | '-' | '*' | '/')
        }
        _ => index % 2 == 0,
    };
    tokens.len() % 2 == 1 && tokens.iter().enumerate().all(fits)
}

fn expression_length(cursor: Cursor<'_>, mut length: usize) -> Option<usize> {
    let first = rust::expression_length(&cursor.rest()[..length]);
    let may_hold_commas = |token: &TokenTree| is_punct(token, '<') || is_punct(token, '|');
    if first.is_none() && cursor.rest()[..length].iter().any(may_hold_commas) {
        for _ in 0..INNER_COMMAS {
            let mut beyond = cursor;
            length = beyond.take(length + 1).len() + beyond.distance_to(',');
            if let Some(length) = rust::expression_length(&cursor.rest()[..length]) {
                return Some(length);
            }
        }
    }
    first
}

/// `'a`, or `['a, 'b]`.
fn labels(tokens: &[TokenTree]) -> Option<Vec<Label>> {
    let list = match tokens {
        [_, _] => return Cursor::new(tokens).eat_label().map(|label| vec![label]),
        [only] => contents(as_group(only, Delimiter::Bracket)?),
        _ => return None,
    };
    let mut cursor = Cursor::new(&list);
    let mut labels = vec![cursor.eat_label()?];
    while cursor.eat_punct(',') {
        labels.extend(cursor.eat_label());
    }
    cursor.peek().is_none().then_some(labels)
}

/// A token as a message quotes it.
pub(super) fn abridged(token: &TokenTree) -> String {
    let TokenTree::Group(group) = token else {
        let text = token.to_string();
        return text
            .char_indices()
            .nth(24)
            .map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]));
    };
    String::from(match group.delimiter() {
        Delimiter::Parenthesis => "(…)",
        Delimiter::Brace => "{…}",
        Delimiter::Bracket => "[…]",
        Delimiter::None => "…",
    })
}
