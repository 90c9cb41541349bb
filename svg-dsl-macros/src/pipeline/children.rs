//! Nodes indented under a splice of a call. They are compiled as a fragment of their own, which
//! becomes the call's last argument.

use crate::diagnostics::Diagnostics;
use crate::runtime::Runtime;
use crate::syntax::{Expr, NodeKind, Scene, Settings, Splice, SyntaxNode, Term};
use crate::tree::Kind;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// `settings` has the levels that apply to `nodes`.
pub fn pass_as_arguments(
    nodes: &mut [SyntaxNode],
    settings: &mut Settings,
    runtime: &Runtime,
    diagnostics: &mut Diagnostics,
) {
    for node in nodes {
        let outer_levels = settings.levels.len();
        settings.levels.extend(&node.levels);
        match &mut node.kind {
            NodeKind::Element(element) => {
                pass_as_arguments(&mut element.children, settings, runtime, diagnostics)
            }
            NodeKind::Control(control) => {
                for arm in &mut control.arms {
                    pass_as_arguments(&mut arm.body, settings, runtime, diagnostics);
                }
            }
            NodeKind::Splice(splice) if !splice.children.is_empty() => {
                pass(splice, settings, runtime, diagnostics)
            }
            _ => {}
        }
        settings.levels.truncate(outer_levels);
    }
}

fn pass(
    splice: &mut Splice,
    settings: &Settings,
    runtime: &Runtime,
    diagnostics: &mut Diagnostics,
) {
    let nodes = std::mem::take(&mut splice.children);
    let first = nodes[0].site;
    let Some([callee @ .., TokenTree::Group(arguments)]) = splice.call().map(|call| &call.0[..])
    else {
        let help = "splice a call, such as `(card(heading))`, whose last parameter is a `Fragment`";
        return diagnostics.error(first, "only a splice of a call takes children", help);
    };
    let settings = Settings {
        // The component may paint anything behind its children.
        backdrop: None,
        labelling: None,
        page_script: None,
        is_inherited: true,
        ..settings.clone()
    };
    let scene = Scene {
        settings,
        nodes,
        unplaced: None,
    };
    let fragment = super::compile(scene, Kind::Fragment, runtime, diagnostics);
    let mut fragment = Group::new(Delimiter::Brace, fragment);
    fragment.set_span(Span::mixed_site().located_at(first.start));
    let call = callee
        .iter()
        .cloned()
        .chain([with_last(arguments, fragment)]);
    splice.value.first = Term::Expr(Expr(call.collect()));
}

/// The call, if `node` splices one and has no steps.
pub fn plain_call(node: &SyntaxNode) -> Option<Expr> {
    match &node.kind {
        NodeKind::Splice(splice) if splice.steps.is_empty() => splice.call().cloned(),
        _ => None,
    }
}

/// A fragment that is only the result of `call`, which then need not be copied.
pub fn pass_on(call: &Expr, runtime: &Runtime) -> TokenStream {
    let site = call.site();
    let function = runtime.function("only_splice", site.start);
    let mut result = Group::new(Delimiter::Parenthesis, call.0.iter().cloned().collect());
    result.set_span(site.end);
    let (result, fragment) = (
        quote_spanned!(site.start=> &mut #result),
        Ident::new("fragment", Span::mixed_site()),
    );
    // The `let` drops the call's temporaries before the variables that they may borrow.
    quote!(let #fragment = #function(#result); #fragment)
}

fn with_last(arguments: &Group, last: Group) -> TokenTree {
    let earlier = arguments.stream();
    let comma = match earlier.clone().into_iter().last() {
        None => TokenStream::new(),
        Some(TokenTree::Punct(comma)) if comma.as_char() == ',' => TokenStream::new(),
        Some(_) => quote!(,),
    };
    let mut all = Group::new(Delimiter::Parenthesis, quote!(#earlier #comma #last));
    all.set_span(arguments.span());
    all.into()
}
