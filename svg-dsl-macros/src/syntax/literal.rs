//! Literals, which are written as typed.

use super::Term;
use crate::diagnostics::Diagnostics;
use proc_macro2::Literal;
use syn::Lit;

pub fn string(literal: &Literal) -> Option<String> {
    match Lit::new(literal.clone()) {
        Lit::Str(text) => Some(text.value()),
        _ => None,
    }
}

/// The digits of a number in base 10, and its suffix.
pub fn number(literal: &Literal) -> Option<(String, String)> {
    match Lit::new(literal.clone()) {
        Lit::Int(int) => Some((int.base10_digits().to_owned(), int.suffix().to_owned())),
        Lit::Float(float) => Some((float.base10_digits().to_owned(), float.suffix().to_owned())),
        _ => None,
    }
}

pub fn term(literal: &Literal, sign: &str, diagnostics: &mut Diagnostics) -> Term {
    let (source, span) = (literal.to_string(), literal.span());
    // Nearly all literals are this plain, and the macro runs unoptimised.
    if source.starts_with('"')
        && source.ends_with('"')
        && source.len() > 1
        && !source.contains('\\')
    {
        return Term::String(source[1..source.len() - 1].to_owned(), span);
    }
    let is_plain = matches!(
        source.as_bytes(),
        [b'1'..=b'9', .., b'0'..=b'9'] | [b'0'..=b'9']
    );
    if is_plain && let Some(number) = typed_number(sign, &source) {
        return number;
    }
    match Lit::new(literal.clone()) {
        Lit::Str(text) if text.suffix().is_empty() => return Term::String(text.value(), span),
        Lit::Str(text) => {
            let message = format!("expected `,` between the string and `{}`", text.suffix());
            diagnostics.error(span, message, "arguments are separated by commas");
            return Term::Invalid;
        }
        Lit::Char(letter) => return Term::Word(letter.value().to_string()),
        _ => {}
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
    let text = sign.to_owned() + digits;
    let value = text.parse().ok().filter(|value: &f64| value.is_finite())?;
    Some(Term::Number {
        text,
        value,
        printed: None,
    })
}
