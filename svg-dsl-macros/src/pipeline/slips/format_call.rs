//! A name that is written as `format!("Sales in {year}")`, whose type, `String`, proves nothing.

use crate::syntax::Expr;
use crate::syntax::cursor::{contents, is_punct, is_word};
use crate::syntax::literal;
use proc_macro2::TokenTree;
use svg_runtime::__private::is_blank;

pub struct FormatCall {
    /// The string literal that means the same in a scene, if the arguments are simple enough.
    replacement: Option<String>,
}

impl FormatCall {
    /// `None` for any other expression, and for a template that is all holes.
    pub fn with_fixed_text(expr: &Expr) -> Option<Self> {
        let [before @ .., name, bang, TokenTree::Group(arguments)] = &expr.0[..] else {
            return None;
        };
        let is_path = |token| {
            is_punct(token, '&') || is_punct(token, ':') || matches!(token, &TokenTree::Ident(_))
        };
        if !(is_punct(bang, '!') && is_word(name, "format") && before.iter().all(is_path)) {
            return None;
        }
        let arguments = contents(arguments);
        let mut arguments = arguments.split(|token| is_punct(token, ','));
        let [TokenTree::Literal(template)] = arguments.next()? else {
            return None;
        };
        let text = literal::string(template)?;
        let mut outside_holes = text
            .split('{')
            .enumerate()
            .map(|(index, piece)| match index {
                0 => piece,
                _ => piece.split_once('}').map_or(piece, |(_, after)| after),
            });
        outside_holes.any(|piece| !is_blank(piece)).then(|| Self {
            replacement: fill(
                &template.to_string(),
                arguments.filter(|tokens| !tokens.is_empty()),
            ),
        })
    }

    /// The message and the help.
    pub fn advice(&self) -> (String, String) {
        let help = match &self.replacement {
            Some(literal) => {
                format!("leave out `format!`, since a string takes holes by itself: `{literal}`")
            }
            None => {
                "leave out `format!`, and put each value in its hole, as in `\"{bars.len()} bars\"`"
                    .to_owned()
            }
        };
        let message = "the text inside `format!` cannot prove that this name is not blank";
        (message.to_owned(), help)
    }
}

/// Moves each argument into its `{}` or `{:…}`.
fn fill<'a>(
    template: &str,
    mut arguments: impl Iterator<Item = &'a [TokenTree]>,
) -> Option<String> {
    let mut pieces = template.split('{');
    let mut filled = pieces.next()?.to_owned();
    for piece in pieces {
        filled.push('{');
        if piece.starts_with(['}', ':']) {
            filled += &source(arguments.next()?)?;
        }
        filled += piece;
    }
    let is_plain = !template.contains("{{") && !template.contains(".*") && !filled.contains('\n');
    (is_plain && arguments.next().is_none()).then_some(filled)
}

/// `None` unless the tokens can be joined without spaces, and can stand in a string unescaped.
fn source(tokens: &[TokenTree]) -> Option<String> {
    let is_operator =
        |token: &TokenTree| matches!(token, TokenTree::Punct(_) | TokenTree::Group(_));
    let text: String = tokens.iter().map(ToString::to_string).collect();
    let needs_space = tokens.windows(2).any(|pair| !pair.iter().any(is_operator));
    (!needs_space && !text.contains(['"', '\\', '{', '='])).then_some(text)
}
