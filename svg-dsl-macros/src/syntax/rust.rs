//! Asks `syn` where the user's Rust ends. What is inside brackets is left to rustc, which is
//! quicker, keeps `syn` from recursing deeply, and lets half-typed code through to an editor.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};

/// `syn` recurses once for each operator in a row such as `- - - x`.
const LONGEST: usize = 200;

fn hollow(token: &TokenTree) -> TokenTree {
    let TokenTree::Group(group) = token else {
        return token.clone();
    };
    let filling = match group.delimiter() {
        Delimiter::None => return Ident::new("spliced", group.span()).into(),
        Delimiter::Bracket => TokenTree::from(Ident::new("_", Span::call_site())).into(),
        Delimiter::Brace | Delimiter::Parenthesis => TokenStream::new(),
    };
    let mut hollow = Group::new(group.delimiter(), filling);
    hollow.set_span(group.span());
    hollow.into()
}

/// How many tokens the `T` at the start has.
pub fn length_of<T: Parse>(tokens: &[TokenTree]) -> syn::Result<usize> {
    if tokens.len() > LONGEST {
        return Ok(tokens.len());
    }
    let count_rest = |input: ParseStream<'_>| {
        input.parse::<T>()?;
        Ok(input.parse::<TokenStream>()?.into_iter().count())
    };
    let rest = count_rest.parse2(tokens.iter().map(hollow).collect())?;
    Ok(tokens.len().saturating_sub(rest))
}

pub fn is_whole<T: Parse>(tokens: &[TokenTree]) -> bool {
    length_of::<T>(tokens).is_ok_and(|length| length == tokens.len())
}
