//! The procedural macros of `svg-dsl`. Use them through that crate, which documents them.
//!
//! A scene goes through one module per stage: `syntax` reads tokens and layout, `resolve` gives
//! them meaning as a `tree::ResolvedScene` and has `fold` multiply out transforms, `lower` hands that
//! to the checker, `additions` works out the roles and links to add, and `expand` writes builder calls.

mod additions;
mod diagnostics;
mod expand;
mod fallback;
mod fold;
#[cfg(test)]
mod generated_scenes;
mod include;
mod lower;
mod pipeline;
mod resolve;
mod runtime;
mod syntax;
mod tree;

use proc_macro::TokenStream;
use tree::Kind;

#[doc(hidden)]
#[proc_macro]
pub fn scene(input: TokenStream) -> TokenStream {
    pipeline::scene(input.into(), Kind::Scene).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn fragment(input: TokenStream) -> TokenStream {
    pipeline::scene(input.into(), Kind::Fragment).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn def(input: TokenStream) -> TokenStream {
    pipeline::scene(input.into(), Kind::Def).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn theme(input: TokenStream) -> TokenStream {
    pipeline::scene(input.into(), Kind::Theme).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn attrs(input: TokenStream) -> TokenStream {
    pipeline::scene(input.into(), Kind::Attrs).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn name(input: TokenStream) -> TokenStream {
    pipeline::name(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn transform(input: TokenStream) -> TokenStream {
    pipeline::transform(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn include_file(input: TokenStream) -> TokenStream {
    include::include(input.into()).into()
}
