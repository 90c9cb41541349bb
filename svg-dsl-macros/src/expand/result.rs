//! The value that a macro gives: a constant, or the end of a builder.

use super::Expander;
use super::output::{Output, private};
use super::runs::Runs;
use crate::runtime::Runtime;
use crate::tree::{Kind, ResolvedNode};
use proc_macro2::TokenStream;
use quote::quote;
use svg_runtime::__private::{Facts, Placeholders, constant_parts, finish_constant, resource_key};

/// Above this many computed values, inlining the writer makes a release build too slow.
const MOST_INLINED: usize = 48;

/// A scene whose markup is known.
pub fn constant_scene(markup: &str, Facts(facts): Facts, runtime: &Runtime) -> TokenStream {
    let scene = finish_constant(markup, facts);
    let (text, scope) = constant_parts(&scene);
    let scope = scope.map_or_else(|| quote!(None), |scope| quote!(Some(#scope)));
    quote!(#runtime::constant_svg(#text, ::core::option::Option::#scope, #facts))
}

impl Expander<'_> {
    /// `sheet` is the markup of the style sheets that the fragment requires.
    fn constant_fragment(&self, markup: &str, sheet: &str) -> TokenStream {
        let (runtime, Facts(facts)) = (self.runtime, self.facts);
        let Placeholders(placeholders) = Placeholders::of(markup);
        let sheet = if sheet.is_empty() {
            quote!(None)
        } else {
            let sheet = self.resource(quote!(Sheet), sheet, "");
            quote!(Some(#sheet))
        };
        let sheet = quote!(::core::option::Option::#sheet);
        quote!(#runtime::constant_fragment({
            static FRAGMENT: #runtime::ConstantFragment = #runtime::ConstantFragment::new(#markup, #facts, #placeholders, #sheet);
            &FRAGMENT
        }))
    }

    /// A `&'static Resource`.
    fn resource(&self, kind: TokenStream, markup: &str, sheet: &str) -> TokenStream {
        let (runtime, body) = (self.runtime, self.constant_fragment(markup, sheet));
        let key = resource_key(&[markup, sheet].concat());
        quote!({
            static RESOURCE: #runtime::Resource = #runtime::Resource::constant(#runtime::ResourceKind::#kind, #key, #body);
            &RESOURCE
        })
    }

    fn def_kind(&self) -> TokenStream {
        let root = self.tree.nodes.iter().find_map(|node| match node {
            ResolvedNode::Element(root) => Some(root.name.as_str()),
            _ => None,
        });
        crate::tree::DefKind::type_of(root, self.runtime)
    }

    pub(super) fn constant(&self, markup: &str) -> TokenStream {
        let (runtime, sheet) = (self.runtime, &self.sheets.shared);
        match self.tree.kind {
            Kind::Scene => constant_scene(markup, self.facts, runtime),
            Kind::Fragment => self.constant_fragment(markup, sheet),
            Kind::Def => {
                let (kind, def) = (self.def_kind(), self.resource(quote!(Def), markup, sheet));
                quote!(#runtime::constant_def::<#kind>(#def))
            }
            Kind::Theme => {
                let (colors, sheets) = (self.palette_colors(), self.constant_fragment("", markup));
                quote!(#runtime::constant_theme(#colors, #sheets))
            }
            Kind::Attrs => {
                let (written, names) = (self.constant_fragment(markup, ""), self.attribute_names);
                quote!(#runtime::constant_attrs(#written, #names))
            }
        }
    }

    pub(super) fn program(self, out: Output) -> TokenStream {
        let Self {
            runtime,
            builder,
            markup_length,
            facts: Facts(facts),
            placeholders: Placeholders(placeholders),
            attribute_names,
            ..
        } = &self;
        let (hint, streams, names) = (private("hint"), private("streams"), private("names"));
        let anchors = self.tree.anchors.len();
        let mut before = TokenStream::new();
        let mut after = self.proofs();
        if anchors > 0 {
            before.extend(quote!(let mut #streams = #runtime::Streams::new(#anchors);));
        }
        if self.palette.is_needed_at_run_time() {
            let colors = self.palette_colors();
            before.extend(quote!(#builder.palette(#colors);));
        }
        if !self.sheets.shared.is_empty() {
            let sheet = self.resource(quote!(Sheet), &self.sheets.shared, "");
            // The cascade must see it before or after the sheets of spliced fragments, as it was written.
            let place = match self.sheets.follows_splice {
                true => &mut after,
                false => &mut before,
            };
            place.extend(quote!(#builder.require(#sheet);));
        }
        if facts | placeholders != 0 {
            after.extend(quote!(#builder.holds(#facts, #placeholders);));
        }
        let is_inlined = self.computed_values <= MOST_INLINED;
        let mut runs = Runs::default();
        let body = match self.tree.kind == Kind::Scene && is_inlined && !self.moves_markup {
            true => out.into_tokens_with(&mut |markup| runs.note(markup)),
            false => out.into_tokens(),
        };
        before.extend(runs.declaration());
        let has_runs = runs.hold_ids(self.id_count);
        let kind = match is_inlined {
            true if has_runs && runs.saw_all_markup(*markup_length) => quote!(HashingBuilder),
            true => quote!(Builder),
            false => quote!(CompactBuilder),
        };
        let (start, finish) = match self.tree.kind {
            Kind::Scene if has_runs => (quote!(new), runs.finish()),
            Kind::Scene => (quote!(new), quote!(finish(#hint))),
            Kind::Fragment => (quote!(for_fragment), quote!(finish_fragment(#hint))),
            Kind::Theme => (quote!(for_fragment), quote!(finish_theme(#hint))),
            Kind::Def => {
                let kind = self.def_kind();
                (quote!(for_fragment), quote!(finish_def::<#kind>(#hint)))
            }
            Kind::Attrs => {
                before.extend(quote!(let mut #names = #attribute_names;));
                (quote!(for_fragment), quote!(finish_attrs(#hint, #names)))
            }
        };
        let boxed = (!is_inlined && self.tree.kind != Kind::Scene).then(|| quote!(.boxed()));
        let declarations = self.name_declarations();
        quote! {
            let #hint = {
                static HINT: #runtime::SizeHint = #runtime::SizeHint::new(#markup_length);
                &HINT
            };
            let mut #builder = #runtime::#kind::#start(#hint);
            #before #declarations
            #body
            #after
            #builder #boxed.#finish
        }
    }
}
