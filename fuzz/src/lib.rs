//! What the targets share: the macro as a plain library, on `proc_macro2`'s own lexer, and what a
//! scene must satisfy.

#![allow(
    dead_code,
    unused_imports,
    reason = "not all of the macro is reached from here"
)]

#[path = "../../svg-dsl-macros/src"]
mod stages {
    pub mod additions;
    pub mod diagnostics;
    pub mod expand;
    pub mod fallback;
    pub mod fold;
    pub mod lower;
    pub mod pipeline;
    pub mod resolve;
    pub mod runtime;
    pub mod syntax;
    pub mod tree;
}

mod command;

pub use command::{check, page, settings};
use proc_macro2::{TokenStream, TokenTree};
// The stages name each other from the crate's root.
use stages::*;
use tree::Kind;

/// Expands `source` as each macro would. A constant scene without errors must be well-formed.
pub fn expand(source: &str) {
    proc_macro2::extra::invalidate_current_thread_spans();
    let Ok(input) = format!("svg_dsl\n{source}").parse::<TokenStream>() else {
        return;
    };
    if source.starts_with('.') {
        pipeline::transform(input);
    } else if !source.contains("svg") {
        pipeline::scene(input, Kind::Fragment);
    } else if let Some(markup) = constant(pipeline::scene(input, Kind::Scene)) {
        assert_well_formed(&markup);
    }
}

fn constant(expansion: TokenStream) -> Option<String> {
    let TokenTree::Group(block) = expansion.into_iter().next()? else {
        return None;
    };
    let tokens: Vec<_> = block.stream().into_iter().collect();
    let has = |word| {
        tokens
            .iter()
            .any(|token| matches!(token, TokenTree::Ident(found) if found == word))
    };
    let TokenTree::Group(arguments) = tokens.last()? else {
        return None;
    };
    let markup = syn::parse2::<syn::LitStr>(arguments.stream().into_iter().next()?.into()).ok()?;
    (has("constant_svg") && !has("compile_error") && !has("panic")).then(|| markup.value())
}

/// The scene that `include_svg!` makes of a file, after every mend that a scene can get.
pub fn included(bytes: &[u8]) -> Option<svg_dsl::Svg> {
    let inclusion = svg_check::tools::Inclusion::default();
    let inlined = svg_check::xml::File::from_bytes(bytes)
        .ok()?
        .inline(&inclusion)
        .ok()?;
    Some(svg_runtime::__private::finish_constant(
        &inlined.markup,
        u8::MAX,
    ))
}

pub fn assert_well_formed(markup: &str) {
    if let Err(error) = roxmltree::Document::parse(markup) {
        panic!("{error}: {markup}");
    }
}
