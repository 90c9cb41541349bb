//! The path by which an expansion reaches the runtime.

use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

/// `$crate::__private`. The wrappers in `svg-dsl` pass their `$crate`, so the expansion works
/// when that crate is renamed or re-exported.
pub struct Runtime {
    root: Option<TokenTree>,
}

impl Runtime {
    /// Splits `$crate` from the user's tokens.
    pub fn split(input: TokenStream) -> (Self, Vec<TokenTree>) {
        let mut tokens = input.into_iter();
        (
            Self {
                root: tokens.next(),
            },
            tokens.collect(),
        )
    }

    /// The path of a function, placed at its argument. Otherwise rustc would underline the whole
    /// scene to explain a type error.
    pub fn function(&self, name: &str, argument: Span) -> TokenStream {
        let name = Ident::new(name, Span::call_site());
        let place = |mut token: TokenTree| {
            token.set_span(token.span().located_at(argument));
            token
        };
        quote::quote!(#self::#name).into_iter().map(place).collect()
    }
}

impl ToTokens for Runtime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        // Single tokens are gathered here; each `TokenStream` would be a call into rustc.
        self.root.to_tokens(tokens);
        tokens.append(Punct::new(':', Spacing::Joint));
        tokens.append(Punct::new(':', Spacing::Alone));
        tokens.append(Ident::new("__private", Span::call_site()));
    }
}
