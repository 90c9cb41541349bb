//! The tree as builder calls, or as a constant if nothing in it is computed.

mod element;
mod flow;
mod names;
mod output;
mod style;
mod value;

use crate::additions::Additions;
use crate::runtime::Runtime;
use crate::syntax::Expr;
use crate::tree::{Kind, ResolvedScene};
use output::{Output, private};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use svg_runtime::__private::{SCOPE, constant_parts, finish_constant};

/// Above this many computed values, inlining the writer makes a release build too slow.
const MOST_INLINED: usize = 48;

struct Expander<'a> {
    tree: &'a ResolvedScene,
    additions: &'a Additions<'a>,
    runtime: &'a Runtime,
    builder: Ident,
    /// The build fails anyway, so rustc need not report a misplaced `break` a second time.
    has_errors: bool,
    /// The names of the open elements.
    ancestors: Vec<&'a str>,
    /// The current element's expressions that are already evaluated.
    bound: Vec<(Expr, Ident)>,
    flow: flow::Flow,
    names: names::Names,
    theme: style::Theme,
    /// A Tab stop is rendered whatever the values are.
    has_tab_stop: bool,
    has_ids: bool,
    markup_length: usize,
    computed_values: usize,
}

pub fn expand(
    tree: &ResolvedScene,
    additions: &Additions<'_>,
    runtime: &Runtime,
    has_errors: bool,
) -> TokenStream {
    let mut expander = Expander {
        tree,
        additions,
        runtime,
        builder: private("builder"),
        has_errors,
        ancestors: Vec::new(),
        bound: Vec::new(),
        flow: flow::Flow::new(tree),
        names: names::Names::default(),
        theme: style::Theme::new(&tree.styling),
        has_tab_stop: false,
        has_ids: false,
        markup_length: 0,
        computed_values: 0,
    };
    let mut out = Output::default();
    expander.nodes(&tree.nodes, &mut out);
    expander
        .place_streams(None)
        .into_iter()
        .for_each(|call| out.stream(call));
    if !tree.has_root {
        expander.generated_sheet(&mut out);
    }
    match out.to_constant(tree.anchors.len()) {
        Some(markup) => constant(&markup, tree.kind, expander.has_tab_stop, runtime),
        None => expander.program(out),
    }
}

/// A scene or a fragment whose markup is known.
pub fn constant(markup: &str, kind: Kind, has_tab_stop: bool, runtime: &Runtime) -> TokenStream {
    if kind == Kind::Fragment {
        let has_ids = markup.contains(SCOPE);
        return quote!(#runtime::constant_fragment(#markup, #has_ids, #has_tab_stop));
    }
    let scene = finish_constant(markup);
    let (text, scope) = constant_parts(&scene);
    let scope = scope.map_or(quote!(None), |scope| quote!(Some(#scope)));
    quote!(#runtime::constant_svg(#text, ::core::option::Option::#scope, #has_tab_stop))
}

impl Expander<'_> {
    /// Constant markup, which is escaped and may hold `SCOPE`.
    fn markup(&mut self, markup: &str, out: &mut Output) {
        self.markup_length += markup.len();
        out.markup(markup);
    }

    fn program(self, out: Output) -> TokenStream {
        let Self {
            runtime,
            builder,
            markup_length,
            ..
        } = &self;
        let (hint, streams, anchors) =
            (private("hint"), private("streams"), self.tree.anchors.len());
        let streams =
            (anchors > 0).then(|| quote!(let mut #streams = #runtime::Streams::new(#anchors);));
        let ids = self.has_ids.then(|| quote!(#builder.uses_ids();));
        let tab_stop = self.has_tab_stop.then(|| quote!(#builder.tab_stop();));
        let (declarations, proofs) = (self.name_declarations(), self.proofs());
        let palette = self.theme.declaration();
        let body = out.into_tokens();
        let kind = if self.computed_values > MOST_INLINED {
            quote!(CompactBuilder)
        } else {
            quote!(Builder)
        };
        let finish = if self.tree.kind == Kind::Scene {
            quote!(finish)
        } else {
            quote!(finish_fragment)
        };
        quote! {
            let #hint = {
                static HINT: #runtime::SizeHint = #runtime::SizeHint::new(#markup_length);
                &HINT
            };
            let mut #builder = #runtime::#kind::new(#hint);
            #streams #palette #declarations
            #body
            #proofs #ids #tab_stop
            #builder.#finish(#hint)
        }
    }
}
