//! Where the user's Rust ends. What is inside brackets is left to rustc, which is quicker, and
//! lets half-typed code through to an editor.
//!
//! `syn` could answer these questions too, but takes a tenth of a clean build. The tests compare
//! the two.

mod scanner;
#[cfg(test)]
mod tests;

use super::cursor::{Cursor, contents};
use proc_macro2::{Delimiter, Group, Span, TokenTree};
use scanner::{Form, Scanner, Structs};

/// The scanner recurses once for each closure or `else if` in a row. Longer code is left to rustc.
const LONGEST: usize = 200;

/// The words that cannot name a variable. `gen` is left out, as it can before edition 2024.
#[rustfmt::skip]
pub fn is_keyword(word: &str) -> bool {
    matches!(word,
        "_" | "abstract" | "as" | "async" | "await" | "become" | "box" | "break" | "const"
        | "continue" | "crate" | "do" | "dyn" | "else" | "enum" | "extern" | "false" | "final" | "fn"
        | "for" | "if" | "impl" | "in" | "let" | "loop" | "macro" | "match" | "mod" | "move" | "mut"
        | "override" | "priv" | "pub" | "ref" | "return" | "self" | "Self" | "static" | "struct"
        | "super" | "trait" | "true" | "try" | "type" | "typeof" | "unsafe" | "unsized" | "use"
        | "virtual" | "where" | "while" | "yield"
    )
}

/// The length and the form of the expression at the start.
fn scan(tokens: &[TokenTree]) -> Option<(usize, Form)> {
    if tokens.len() > LONGEST {
        return Some((tokens.len(), Form::Operation));
    }
    let mut scanner = Scanner(Cursor::new(tokens));
    let form = scanner.expression(Structs::Allowed)?;
    Some((tokens.len() - scanner.0.rest().len(), form))
}

/// How many tokens the expression at the start has.
pub fn expression_length(tokens: &[TokenTree]) -> Option<usize> {
    scan(tokens).map(|(length, _)| length)
}

pub fn is_expression(tokens: &[TokenTree]) -> bool {
    expression_length(tokens) == Some(tokens.len())
}

/// Whether a `;` would make the tokens a `let` or an expression statement.
pub fn is_statement(tokens: &[TokenTree]) -> bool {
    let mut scanner = Scanner(Cursor::new(tokens));
    tokens.len() > LONGEST || scanner.statement().is_some() && scanner.0.peek().is_none()
}

/// Whether the expression is a call of a function or a method.
pub fn is_call(tokens: &[TokenTree]) -> bool {
    scan(tokens) == Some((tokens.len(), Form::Call))
}

/// The user's Rust as it goes back to rustc, which ignores the invisible brackets around a
/// `$value:expr` in a macro's output. They become real, or `$sum * 2` would change its meaning.
pub fn keeping_precedence(tokens: &[TokenTree]) -> impl Iterator<Item = TokenTree> {
    tokens.iter().map(|token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None && has_operator(group) => {
            let mut visible = Group::new(Delimiter::Parenthesis, group.stream());
            visible.set_span(Span::mixed_site().located_at(group.span()));
            visible.into()
        }
        _ => token.clone(),
    })
}

/// A type or a pattern that reads as such an expression is also valid in parentheses.
fn has_operator(group: &Group) -> bool {
    let tokens = contents(group);
    if let [TokenTree::Group(inner)] = &tokens[..] {
        return inner.delimiter() == Delimiter::None && has_operator(inner);
    }
    scan(&tokens) == Some((tokens.len(), Form::Operation))
}
