//! Runs the stages. Each goes on after an error, so that one build shows all of them.

mod children;
mod def;
mod name;
mod slips;
mod theme;

pub use name::name;

use crate::additions::Additions;
use crate::diagnostics::Diagnostics;
use crate::runtime::Runtime;
use crate::tree::Kind;
use crate::{expand, fallback, fold, lower, resolve, syntax};
use proc_macro2::TokenStream;
use quote::quote;

pub fn scene(input: TokenStream, kind: Kind) -> TokenStream {
    let (runtime, tokens) = Runtime::split(input);
    let mut diagnostics = Diagnostics::default();
    let mut syntax = match kind {
        Kind::Attrs => syntax::parse_attrs(&tokens, &mut diagnostics),
        _ => syntax::parse_scene(&tokens, &mut diagnostics),
    };
    if let Some(site) = syntax.unplaced {
        return fallback::expand(&syntax, site, kind, &runtime);
    }
    match kind {
        Kind::Def => def::check_shape(&syntax.nodes, &mut diagnostics),
        Kind::Theme => theme::check_shape(&mut syntax.nodes, &mut diagnostics),
        Kind::Fragment => theme::warn_if_meant(&syntax.nodes, &mut diagnostics),
        Kind::Scene | Kind::Attrs => {}
    }
    let value = compile(syntax, kind, &runtime, &mut diagnostics);
    quote!({ #diagnostics #value })
}

/// The statements of a block that gives the value.
fn compile(
    mut syntax: syntax::Scene,
    kind: Kind,
    runtime: &Runtime,
    diagnostics: &mut Diagnostics,
) -> TokenStream {
    children::pass_as_arguments(
        &mut syntax.nodes,
        &mut syntax.settings,
        runtime,
        diagnostics,
    );
    let only_call = match &syntax.nodes[..] {
        [only] if kind == Kind::Fragment => children::plain_call(only),
        _ => None,
    };
    let mut tree = resolve::resolve(syntax, kind, diagnostics);
    if kind == Kind::Def {
        def::refuse_focusable(&mut tree, diagnostics);
    }
    if let Some(call) = only_call.filter(|_| !diagnostics.has_errors()) {
        return children::pass_on(&call, runtime);
    }
    let mut report = match kind {
        // They have no element yet.
        Kind::Attrs => Default::default(),
        _ => lower::check(&tree, diagnostics),
    };
    slips::review(&mut tree, &mut report, runtime, diagnostics);
    let additions = Additions::new(&tree, &report);
    let value = expand::expand(&tree, &additions, runtime, diagnostics.has_errors());
    let items = &tree.items;
    quote!(#items #value)
}

pub fn transform(input: TokenStream) -> TokenStream {
    let (runtime, tokens) = Runtime::split(input);
    let mut diagnostics = Diagnostics::default();
    let mut chain = fold::Chain::default();
    for step in syntax::parse_steps(&tokens, &mut diagnostics) {
        if let Some(step) = fold::Step::resolve(step, &[], &mut diagnostics) {
            chain.push(step, &mut diagnostics);
        }
    }
    let value = chain.to_tokens(&runtime, &mut |expr| expr.borrowed());
    if diagnostics.has_errors() {
        quote!({ #diagnostics #value })
    } else {
        value
    }
}

#[cfg(test)]
mod tests;
