//! The expansion when nesting depends on positions that are missing.
//!
//! rust-analyzer has no positions, so this is all that an editor sees of an indented scene. It
//! holds the user's expressions in their Rust scopes, and has the right type. rustc, which does
//! evaluate the constant in it, stops with the panic's message.

use crate::diagnostics::Site;
use crate::runtime::Runtime;
use crate::syntax::interpolation::{self, Piece};
use crate::syntax::{NodeKind, Scene, SyntaxNode, Term, Value};
use crate::tree::{DefKind, Kind};
use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

const MESSAGE: &str = "this scene's indentation cannot be read, because some of its nodes come from \
    another macro. Use the explicit form, with `{{ }}` around children and `;` after each node: \
    `svg(9, 9) {{ title(\"Dot\"); circle(4, 4, 2) }}`";

pub fn expand(scene: &Scene, site: Site, kind: Kind, runtime: &Runtime) -> TokenStream {
    let panic = quote_spanned!(site.start=> ::core::panic!(#MESSAGE));
    let body = nodes(&scene.nodes, &mut false);
    let empty = quote!(#runtime::constant_fragment(&#runtime::EMPTY_FRAGMENT));
    let value = match kind {
        Kind::Scene => quote!(#runtime::constant_svg("", ::core::option::Option::None, 0)),
        Kind::Fragment => empty,
        Kind::Theme => quote!(#runtime::constant_theme(&[], #empty)),
        Kind::Attrs => quote!(#runtime::constant_attrs(#empty, 0)),
        Kind::Def => {
            let root = scene.nodes.iter().find_map(|node| match &node.kind {
                NodeKind::Element(root) => Some(root.name.as_str()),
                _ => None,
            });
            let kind = DefKind::type_of(root, runtime);
            quote!(#runtime::constant_def::<#kind>({
                static DEF: #runtime::Resource = #runtime::Resource::constant(#runtime::ResourceKind::Def, 0, #empty);
                &DEF
            }))
        }
    };
    quote!({ const _: () = #panic; { #body } #value })
}

/// `is_code` is whether the last element was a `style` or a `script`, whose text has no holes.
fn nodes(list: &[SyntaxNode], is_code: &mut bool) -> TokenStream {
    let mut out = TokenStream::new();
    for node in list {
        match &node.kind {
            NodeKind::Element(element) => {
                *is_code = matches!(element.name.as_str(), "style" | "script");
                for argument in element.arguments.iter().flatten() {
                    value(
                        &argument.value,
                        *is_code && argument.name.is_none(),
                        &mut out,
                    );
                }
                for argument in element.steps.iter().flat_map(|step| &step.arguments) {
                    value(&argument.value, false, &mut out);
                }
                let children = nodes(&element.children, is_code);
                out.extend((!children.is_empty()).then(|| quote!({ #children })));
            }
            NodeKind::Text(text) => value(text, *is_code, &mut out),
            NodeKind::Splice(splice) => {
                match splice.call().map(|call| &call.0[..]) {
                    // Its children may be its last argument, so an editor must not count them.
                    Some([TokenTree::Ident(function), TokenTree::Group(arguments)]) => {
                        out.extend(quote!(let _ = #function; let _ = &#arguments;))
                    }
                    _ => value(&splice.value, *is_code, &mut out),
                }
                for argument in splice.steps.iter().flat_map(|step| &step.arguments) {
                    value(&argument.value, false, &mut out);
                }
                let children = nodes(&splice.children, is_code);
                out.extend((!children.is_empty()).then(|| quote!({ #children })));
            }
            NodeKind::Control(control) => {
                out.extend(control.to_tokens(|body| nodes(body, is_code)))
            }
            NodeKind::Statement(statement) => out.extend(statement.clone()),
            NodeKind::Jump(jump) => out.extend(quote!(#jump;)),
            NodeKind::Invalid => {}
        }
    }
    out
}

fn value(value: &Value, is_code: bool, out: &mut TokenStream) {
    let mut mention = |borrowed: TokenStream| out.extend(quote!(let _ = #borrowed;));
    for term in std::iter::once(&value.first).chain(value.fallbacks.iter().map(|(term, _)| term)) {
        match term {
            Term::Expr(expr) => mention(expr.borrowed()),
            Term::String(text, span) if !is_code => {
                for piece in interpolation::parse(text, *span).unwrap_or_default() {
                    let Piece::Hole(hole) = piece else { continue };
                    mention(hole.value.borrowed());
                    hole.format
                        .iter()
                        .flat_map(|format| &format.counts)
                        .for_each(|count| mention(quote!(&#count)));
                }
            }
            _ => {}
        }
    }
}
