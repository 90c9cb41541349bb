//! Literals, which are written as typed.

use super::Term;
use crate::diagnostics::Diagnostics;
use proc_macro2::Literal;

pub fn string(literal: &Literal) -> Option<String> {
    split_string(&literal.to_string()).map(|(value, _)| value)
}

/// The value of a string literal, and its suffix.
fn split_string(source: &str) -> Option<(String, &str)> {
    let (prefix, rest) = source.split_once('"')?;
    let (body, suffix) = rest.rsplit_once('"')?;
    let value = match prefix.trim_end_matches('#') {
        "" => unescape(body)?,
        "r" => body.to_owned(),
        _ => return None,
    };
    Some((value, suffix.trim_start_matches('#')))
}

/// The text between the quotes of a string or a `char`.
fn unescape(mut text: &str) -> Option<String> {
    let code =
        |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
    let mut value = String::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        value += plain;
        let (kind, rest) = escape.split_at_checked(1)?;
        let (character, rest) = match kind {
            "n" => (Some('\n'), rest),
            "r" => (Some('\r'), rest),
            "t" => (Some('\t'), rest),
            "0" => (Some('\0'), rest),
            "x" => rest
                .split_at_checked(2)
                .map(|(digits, rest)| (code(digits), rest))?,
            "u" => rest
                .get(1..)?
                .split_once('}')
                .map(|(digits, rest)| (code(digits), rest))?,
            "\n" | "\r" => (None, rest.trim_start_matches([' ', '\t', '\n', '\r'])),
            _ => (kind.chars().next(), rest),
        };
        value.extend(character);
        text = rest;
    }
    Some(value + text)
}

/// The digits of a number in base 10, and its suffix.
pub fn number(literal: &Literal) -> Option<(String, String)> {
    let source = literal.to_string();
    let (sign, source) = source.split_at(usize::from(source.starts_with('-')));
    source
        .starts_with(|first: char| first.is_ascii_digit())
        .then_some(())?;
    let (radix, source) = match source.split_at_checked(2) {
        Some(("0x", rest)) => (16, rest),
        Some(("0o", rest)) => (8, rest),
        Some(("0b", rest)) => (2, rest),
        _ => (10, source),
    };
    let skip_digits = |text| str::trim_start_matches(text, |c: char| c == '_' || c.is_digit(radix));
    let mut suffix = skip_digits(source);
    if radix == 10 {
        suffix = suffix.strip_prefix('.').map_or(suffix, skip_digits);
        if let Some(exponent) = suffix.strip_prefix(['e', 'E']) {
            let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
            if unsigned
                .trim_start_matches('_')
                .starts_with(|first: char| first.is_ascii_digit())
            {
                suffix = skip_digits(unsigned);
            }
        }
    }
    let digits = source[..source.len() - suffix.len()].replace(['_', '+'], "");
    let digits = match u128::from_str_radix(&digits, radix) {
        Ok(integer) => integer.to_string(),
        Err(_) if radix == 10 => digits.to_ascii_lowercase(),
        Err(_) => return None,
    };
    Some((sign.to_owned() + &digits, suffix.to_owned()))
}

pub fn term(literal: &Literal, sign: &str, diagnostics: &mut Diagnostics) -> Term {
    let (source, span) = (literal.to_string(), literal.span());
    // Nearly all literals are this plain, and the macro runs unoptimised.
    if matches!(source.as_bytes(), [b'"', .., b'"']) && !source.contains('\\') {
        return Term::String(source[1..source.len() - 1].to_owned(), span);
    }
    let is_plain = matches!(
        source.as_bytes(),
        [b'1'..=b'9', .., b'0'..=b'9'] | [b'0'..=b'9']
    );
    if is_plain && let Some(number) = typed_number(sign, &source) {
        return number;
    }
    if let Some((letter, _)) = source
        .strip_prefix('\'')
        .and_then(|rest| rest.rsplit_once('\''))
    {
        return unescape(letter).map_or(Term::Invalid, Term::Word);
    }
    match split_string(&source) {
        Some((text, "")) => return Term::String(text, span),
        Some((_, suffix)) => {
            let message = format!("expected `,` between the string and `{suffix}`");
            diagnostics.error(span, message, "arguments are separated by commas");
            return Term::Invalid;
        }
        None => {}
    }
    match number(literal) {
        Some((digits, suffix)) if super::arithmetic::is_suffix(&suffix) => {
            if let Some(number) = typed_number(sign, digits.trim_end_matches('.')) {
                return number;
            }
            diagnostics.error(
                span,
                "this number is too large",
                "the largest is about 1.8e308",
            );
        }
        Some(_) => {
            let help = format!("put it in quotes: `\"{sign}{source}\"`");
            diagnostics.error(span, "a number with a unit is a string", help);
        }
        None => diagnostics.error(span, "bytes are not an SVG value", "write a plain string"),
    }
    Term::Invalid
}

fn typed_number(sign: &str, digits: &str) -> Option<Term> {
    let text = if sign.is_empty() {
        digits.to_owned()
    } else {
        [sign, digits].concat()
    };
    let value = text.parse().ok().filter(|value: &f64| value.is_finite())?;
    Some(Term::Number {
        text,
        value,
        printed: None,
    })
}
