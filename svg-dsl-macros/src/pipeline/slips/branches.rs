//! The string literals that an expression can evaluate to.

use crate::diagnostics::Site;
use crate::syntax::Expr;
use crate::syntax::cursor::{Cursor, as_group, contents, is_punct, is_word};
use crate::syntax::literal;
use proc_macro2::{Delimiter, TokenTree};
use svg_runtime::__private::is_blank;

/// In source order. Blank ones are left out, since they ask for a fallback or for no value.
pub fn literals(expr: &Expr) -> Vec<(String, Site)> {
    let mut found = Vec::new();
    if !matches!(expr.0.last(), Some(TokenTree::Group(_))) {
        return found;
    }
    let mut pending = vec![expr.0.to_vec()];
    while let Some(tokens) = pending.pop() {
        if let [TokenTree::Literal(token)] = &tokens[..] {
            let text = literal::string(token).filter(|text| !is_blank(text));
            found.extend(text.map(|text| (text, token.span().into())));
        }
        pending.extend(results(&tokens).into_iter().rev());
    }
    found
}

/// The expressions, one level further in, whose value becomes that of `tokens`.
fn results(tokens: &[TokenTree]) -> Vec<Vec<TokenTree>> {
    let [head @ .., TokenTree::Group(last)] = tokens else {
        return Vec::new();
    };
    let is_any = |token, words: &[&str]| words.iter().any(|word| is_word(token, word));
    match (head, last.delimiter()) {
        ([], Delimiter::Parenthesis | Delimiter::None) => vec![contents(last)],
        ([], Delimiter::Brace) => {
            let block = contents(last);
            let tail = block.rsplit(|token| is_punct(token, ';')).next();
            vec![tail.unwrap_or_default().to_vec()]
        }
        ([keyword, ..], Delimiter::Brace) if is_word(keyword, "match") => arms(&contents(last)),
        ([keyword, ..], Delimiter::Brace) if is_word(keyword, "if") => {
            let before_else = tokens.windows(2).filter(|pair| is_word(&pair[1], "else"));
            let blocks = before_else.map(|pair| &pair[0]).chain(tokens.last());
            blocks.map(|block| vec![block.clone()]).collect()
        }
        ([name], _) if is_word(name, "Some") => vec![contents(last)],
        ([receiver @ .., dot, name], _) if is_punct(dot, '.') => {
            if is_any(name, &["into", "to_owned", "to_string"]) {
                vec![receiver.to_vec()]
            } else if is_word(name, "then_some") {
                vec![contents(last)]
            } else if is_word(name, "unwrap_or") {
                vec![receiver.to_vec(), contents(last)]
            } else {
                Vec::new()
            }
        }
        _ => Vec::new(),
    }
}

/// The bodies of a `match`'s arms.
fn arms(tokens: &[TokenTree]) -> Vec<Vec<TokenTree>> {
    let (mut cursor, mut bodies) = (Cursor::new(tokens), Vec::new());
    while cursor.peek().is_some() {
        if !cursor.has_pair('=', '>') {
            cursor.take(1);
            continue;
        }
        cursor.take(2);
        let first = cursor
            .peek()
            .and_then(|first| as_group(first, Delimiter::Brace));
        let is_block = first.is_some() && !cursor.has_punct(1, '.');
        let length = if is_block { 1 } else { cursor.distance_to(',') };
        bodies.push(cursor.take(length).to_vec());
    }
    bodies
}
