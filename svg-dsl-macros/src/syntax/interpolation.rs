//! Holes in string literals: `format!`'s syntax, with field access.

use super::Expr;
use proc_macro2::{Ident, Literal, Punct, Spacing, Span, TokenTree};
use svg_check::value::Invalid;
use unicode_ident::{is_xid_continue, is_xid_start};

pub enum Piece {
    Text(String),
    Hole(Hole),
}

#[derive(Clone)]
pub struct Hole {
    pub value: Expr,
    pub format: Option<Format>,
    /// Only a number may fill it.
    pub is_number: bool,
}

#[derive(Clone)]
pub struct Format {
    /// What follows the colon.
    pub spec: String,
    /// The variables of `width$` and `.precision$`.
    pub counts: Vec<Ident>,
    pub has_precision: bool,
}

const BRACE_HELP: &str = "write `{{` and `}}` for braces that are just text";

/// Names get `span`, and so mean what they mean where the literal is.
pub fn parse(mut text: &str, span: Span) -> Result<Vec<Piece>, Invalid> {
    let (mut pieces, mut fixed) = (Vec::new(), String::new());
    while let Some(at) = [text.find('{'), text.find('}')].into_iter().flatten().min() {
        let (brace, rest) = text[at..].split_at(1);
        fixed += &text[..at];
        if let Some(after) = rest.strip_prefix(brace) {
            fixed += brace;
            text = after;
            continue;
        }
        let Some((inside, after)) = rest.split_once('}').filter(|_| brace == "{") else {
            return Err(Invalid::new(
                format!("this string has an unmatched `{brace}`"),
                BRACE_HELP,
            ));
        };
        if !fixed.is_empty() {
            pieces.push(Piece::Text(std::mem::take(&mut fixed)));
        }
        pieces.push(Piece::Hole(hole(inside, span)?));
        text = after;
    }
    fixed += text;
    if !fixed.is_empty() || pieces.is_empty() {
        pieces.push(Piece::Text(fixed));
    }
    Ok(pieces)
}

fn hole(inside: &str, span: Span) -> Result<Hole, Invalid> {
    let (path, spec) = inside.split_once(':').unwrap_or((inside, ""));
    let shown: String = inside.chars().take(40).collect();
    if path
        .trim()
        .chars()
        .all(|character| character.is_ascii_digit())
    {
        let message = format!("`{{{shown}}}` names no value");
        return Err(Invalid::new(
            message,
            "put the variable in the braces, as in `\"{count} items\"`",
        ));
    }
    let Some(value) = place(path.trim(), span) else {
        return Err(Invalid::new(
            format!("`{{{shown}}}` is not a variable or a field"),
            format!(
                "compute it first, with `let value = …;` on a line above, and write `{{value}}`; or {BRACE_HELP}"
            ),
        ));
    };
    let format = match spec.trim_end() {
        "" => None,
        spec => Some(format(spec, span).ok_or_else(|| {
            let help =
                format!("formats are those of `format!`, as in `{{value:.1}}`; {BRACE_HELP}");
            Invalid::new(
                format!("`{{{shown}}}` has no valid format after its `:`"),
                help,
            )
        })?),
    };
    Ok(Hole {
        value,
        format,
        is_number: false,
    })
}

fn place(path: &str, span: Span) -> Option<Expr> {
    let mut tokens: Vec<TokenTree> = Vec::new();
    for (index, segment) in path.split('.').enumerate() {
        if index > 0 {
            tokens.push(Punct::new('.', Spacing::Alone).into());
        }
        tokens.push(match segment.parse() {
            Ok(position) if index > 0 && !segment.starts_with('+') => {
                Literal::u32_unsuffixed(position).into()
            }
            _ if index == 0 && segment == "self" => Ident::new(segment, span).into(),
            _ => identifier(segment, span)?.into(),
        });
    }
    tokens.iter_mut().for_each(|token| token.set_span(span));
    Some(Expr(tokens.into()))
}

fn identifier(word: &str, span: Span) -> Option<Ident> {
    let word = word.strip_prefix("r#").unwrap_or(word);
    let is_word = word.starts_with(|first| first == '_' || is_xid_start(first))
        && word.chars().all(is_xid_continue);
    if !is_word || matches!(word, "_" | "self" | "Self" | "super" | "crate") {
        return None;
    }
    let plain = Ident::new(word, span);
    let is_keyword =
        word == "gen" || syn::parse2::<Ident>(TokenTree::from(plain.clone()).into()).is_err();
    Some(if is_keyword {
        Ident::new_raw(word, span)
    } else {
        plain
    })
}

/// `[[fill]align][sign][#][0][width][.precision][type]`
fn format(spec: &str, span: Span) -> Option<Format> {
    const ALIGN: [char; 3] = ['<', '^', '>'];
    let mut after_fill = spec.chars();
    after_fill.next().filter(|&fill| fill != '{')?;
    let mut rest = after_fill
        .as_str()
        .strip_prefix(ALIGN)
        .or(spec.strip_prefix(ALIGN))
        .unwrap_or(spec);
    for flag in [&['+', '-'][..], &['#'], &['0']] {
        rest = rest.strip_prefix(flag).unwrap_or(rest);
    }
    let mut counts = Vec::new();
    rest = count(rest, span, &mut counts)?;
    let precision = rest.strip_prefix('.');
    if let Some(precision) = precision {
        rest = count(precision, span, &mut counts).filter(|after| after.len() < precision.len())?;
    }
    counts.dedup();
    matches!(
        rest,
        "" | "?" | "x?" | "X?" | "x" | "X" | "o" | "b" | "e" | "E" | "p"
    )
    .then(|| Format {
        spec: spec.to_owned(),
        counts,
        has_precision: precision.is_some(),
    })
}

/// Skips a number or a `name$`, if there is one.
fn count<'a>(text: &'a str, span: Span, names: &mut Vec<Ident>) -> Option<&'a str> {
    match text.split_once('$') {
        Some((name, rest)) if !name.contains('.') => {
            names.push(identifier(name, span)?);
            Some(rest)
        }
        _ => Some(text.trim_start_matches(|digit: char| digit.is_ascii_digit())),
    }
}
