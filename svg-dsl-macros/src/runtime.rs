//! The path by which an expansion reaches the runtime.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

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
}

impl ToTokens for Runtime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let root = &self.root;
        tokens.extend(quote!(#root::__private));
    }
}
