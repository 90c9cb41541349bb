//! `name!`: a `Name` that its fixed text proves.

use crate::diagnostics::{Diagnostics, Site};
use crate::runtime::Runtime;
use crate::syntax::interpolation::{self, Piece};
use crate::syntax::{self, Term};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use svg_runtime::__private::is_blank;

pub fn name(input: TokenStream) -> TokenStream {
    let (runtime, tokens) = Runtime::split(input);
    let mut diagnostics = Diagnostics::default();
    let value = match pieces(&tokens, &mut diagnostics).as_deref() {
        None => quote!(#runtime::constant_name("")),
        Some([Piece::Text(text)]) => quote!(#runtime::constant_name(#text)),
        Some(pieces) => {
            let pieces = pieces.iter().map(|piece| match piece {
                Piece::Text(text) => quote!(::core::format_args!("{}", #text)),
                Piece::Hole(hole) => hole.format_args(&hole.value.borrowed(), &runtime),
            });
            quote!(#runtime::formatted_name(&[#(#pieces),*]))
        }
    };
    quote!({ #diagnostics #value })
}

fn pieces(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> Option<Vec<Piece>> {
    const CHECKED: &str = "`Name::new(text)` checks any text at run time";
    let (arguments, steps) = syntax::parse_attributes(tokens, diagnostics);
    let string = match &arguments[..] {
        [only] if only.name.is_none() && only.value.fallbacks.is_empty() && steps.is_empty() => {
            Some(&only.value.first)
        }
        _ => None,
    };
    let Some(Term::String(text, span)) = string else {
        let help = format!("put values in its braces, as in `name!(\"Bar {{index}}\")`; {CHECKED}");
        if !diagnostics.has_errors() {
            diagnostics.error(Site::of(tokens), "`name!` takes one string literal", help);
        }
        return None;
    };
    let pieces = interpolation::parse(text, *span)
        .map_err(|invalid| diagnostics.invalid(*span, &invalid))
        .ok()?;
    let is_proof = |piece: &Piece| matches!(piece, Piece::Text(text) if !is_blank(text));
    if !pieces.iter().any(is_proof) {
        let help = format!("add a word, as in `name!(\"Bar {{index}}\")`; {CHECKED}");
        diagnostics.error(
            *span,
            "this name has no fixed text, so it may be blank",
            help,
        );
        return None;
    }
    Some(pieces)
}
