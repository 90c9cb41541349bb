//! Holes in string literals: `format!`'s syntax, with any expression before the format.

use super::{Expr, rust};
use crate::runtime::Runtime;
use proc_macro2::{Group, Ident, Literal, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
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

impl Hole {
    /// A `format_args!` that shows `value`, which is a reference to the hole's value.
    pub fn format_args(&self, value: &TokenStream, runtime: &Runtime) -> TokenStream {
        let span = self.value.site().start;
        let (spec, counts) = match &self.format {
            Some(format) => (format.spec.as_str(), &format.counts[..]),
            None => ("", &[][..]),
        };
        let mut template = Literal::string(&format!("{{0:{spec}}}"));
        template.set_span(span.resolved_at(Span::mixed_site()));
        let limited = counts
            .iter()
            .map(|count| quote!(#runtime::format_count(#count)));
        let arguments = quote_spanned!(span=> #value #(, #counts = #limited)*);
        quote!(::core::format_args!(#template, #arguments))
    }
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
        let Some((source, spec, after)) = split_hole(rest, span).filter(|_| brace == "{") else {
            return Err(Invalid::new(
                format!("this string has an unmatched `{brace}`"),
                BRACE_HELP,
            ));
        };
        if !fixed.is_empty() {
            pieces.push(Piece::Text(std::mem::take(&mut fixed)));
        }
        pieces.push(Piece::Hole(hole(source, spec, span)?));
        text = after;
    }
    fixed += text;
    if !fixed.is_empty() || pieces.is_empty() {
        pieces.push(Piece::Text(fixed));
    }
    Ok(pieces)
}

/// Splits the text behind a `{` into the hole's value, its format, and what follows its `}`.
fn split_hole(text: &str, span: Span) -> Option<(&str, &str, &str)> {
    // In `{name::>9}` the second colon is the fill character, not part of a path.
    let is_padded_variable = |colon: usize| {
        place(text[..colon].trim(), span).is_some()
            && text[colon + 2..].starts_with(['>', '^', '<'])
            && text[colon + 1..]
                .split_once('}')
                .is_some_and(|(spec, _)| format(spec.trim_end(), span).is_some())
    };
    let (mut depth, mut at) = (0usize, 0);
    loop {
        let rest = &text[at..];
        at += match rest.as_bytes() {
            [] => return None,
            [b':', b':', ..] if depth > 0 || !is_padded_variable(at) => 2,
            [b':', ..] if depth == 0 => {
                let (spec, after) = rest[1..].split_once('}')?;
                return Some((&text[..at], spec, after));
            }
            [b'}', ..] if depth == 0 => return Some((&text[..at], "", &rest[1..])),
            [b'(' | b'[' | b'{', ..] => {
                depth += 1;
                1
            }
            [b')' | b']' | b'}', ..] => {
                depth = depth.saturating_sub(1);
                1
            }
            _ => literal_length(rest).or(rest.chars().next().map(char::len_utf8))?,
        };
    }
}

/// The length of the string or character literal that `text` starts with.
fn literal_length(text: &str) -> Option<usize> {
    if let Some(raw) = text.strip_prefix('r') {
        let hashes = &raw[..raw.len() - raw.trim_start_matches('#').len()];
        let inside = raw[hashes.len()..].strip_prefix('"')?;
        return Some(inside.find(&format!("\"{hashes}"))? + 2 * hashes.len() + 3);
    }
    let mut characters = text.char_indices();
    let (_, quote) = characters.next().filter(|(_, c)| matches!(c, '"' | '\''))?;
    let mut count = 0;
    while let Some((at, character)) = characters.next() {
        match character {
            _ if character == quote => return Some(at + 1),
            '\\' => drop(characters.next()),
            // It was a lifetime or a label.
            _ if quote == '\'' && count > 0 && !text.starts_with("'\\") => return None,
            _ => {}
        }
        count += 1;
    }
    None
}

fn hole(source: &str, spec: &str, span: Span) -> Result<Hole, Invalid> {
    let colon = if spec.is_empty() { "" } else { ":" };
    let shown: String = [source, colon, spec].concat().chars().take(40).collect();
    let source = source.trim();
    if source.chars().all(|character| character.is_ascii_digit()) {
        let message = format!("`{{{shown}}}` names no value");
        return Err(Invalid::new(
            message,
            "put the value in the braces, as in `\"{count} items\"`",
        ));
    }
    let Some(value) = place(source, span).or_else(|| expression(source, span)) else {
        return Err(Invalid::new(
            format!("`{{{shown}}}` does not hold a Rust expression"),
            format!("a hole is `{{expression}}` or `{{expression:format}}`; {BRACE_HELP}"),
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

fn expression(source: &str, span: Span) -> Option<Expr> {
    let tokens = with_span(source.parse().ok()?, span, 0)?;
    rust::is_expression(&tokens).then(|| Expr(tokens.into()))
}

/// `None` if the brackets nest deeper than any real expression's.
fn with_span(tokens: TokenStream, span: Span, depth: usize) -> Option<Vec<TokenTree>> {
    const DEEPEST: usize = 64;
    let move_token = |mut token| {
        if let TokenTree::Group(group) = &token {
            let inside = with_span(group.stream(), span, depth + 1)?;
            token = Group::new(group.delimiter(), inside.into_iter().collect()).into();
        }
        token.set_span(span);
        Some(token)
    };
    (depth < DEEPEST).then(|| tokens.into_iter().map(move_token).collect())?
}

/// A variable or a field, as most holes are. As in `format!`, a keyword needs no `r#`.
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
    Some(if word == "gen" || rust::is_keyword(word) {
        Ident::new_raw(word, span)
    } else {
        Ident::new(word, span)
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
