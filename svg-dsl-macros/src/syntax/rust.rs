//! Asks `syn` where the user's Rust ends. What is inside brackets is left to rustc, which is
//! quicker, keeps `syn` from recursing deeply, and lets half-typed code through to an editor.

use super::cursor::contents;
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

/// Whether the expression is a call of a function or a method.
pub fn is_call(tokens: &[TokenTree]) -> bool {
    let ends_in_arguments = matches!(tokens, [_, .., TokenTree::Group(last)] if last.delimiter() == Delimiter::Parenthesis);
    ends_in_arguments
        && tokens.len() <= LONGEST
        && matches!(
            syn::parse2(tokens.iter().map(hollow).collect()),
            Ok(syn::Expr::Call(_) | syn::Expr::MethodCall(_))
        )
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
    use syn::Expr::{Assign, Binary, Cast, Closure, Range, Reference, Unary};
    let tokens = contents(group);
    if let [TokenTree::Group(inner)] = &tokens[..] {
        return inner.delimiter() == Delimiter::None && has_operator(inner);
    }
    tokens.len() > LONGEST
        || matches!(
            syn::parse2(tokens.iter().map(hollow).collect()),
            Ok(Assign(_) | Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_))
        )
}
