//! The calls that write one value: its fallbacks, its holes and its Rust expressions.

use super::Expander;
use super::flow::iteration_number;
use super::output::{Output, private};
use crate::syntax::Expr;
use crate::syntax::interpolation::Hole;
use crate::tree::{DefKind, OwnId, Part, Value};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use svg_check::model::Location;
use svg_check::vocabulary::ReferenceForm;
use svg_runtime::__private::Context;

/// How the parts of one value are written.
#[derive(Clone, Copy)]
pub(super) struct Writing {
    pub context: Context,
    pub is_style: bool,
    /// The value's location, if its type must prove a name.
    pub proves: Option<Location>,
    /// The attribute may point at a def.
    pub slot: Option<(DefKind, ReferenceForm)>,
}

/// A method name with the argument's span. Otherwise rustc would underline the whole scene to explain a type error.
pub(super) fn method(name: &str, argument: &Expr) -> Ident {
    Ident::new(name, argument.site().start)
}

/// The variable that holds a reference to the expression's value. Errors in it show at the expression.
fn value_name(expr: &Expr) -> TokenStream {
    let span = proc_macro2::Span::mixed_site().located_at(expr.site().start);
    Ident::new("value", span).into_token_stream()
}

impl Expander<'_> {
    pub(super) fn writing(&self, value: &Value, is_style: bool) -> Writing {
        let needs_proof = self
            .additions
            .at(value.location)
            .is_some_and(|notes| notes.needs_proof);
        Writing {
            context: value.context,
            is_style,
            proves: needs_proof.then_some(value.location),
            slot: None,
        }
    }

    /// Statements that write the first alternative that is not blank, and bind `start` and `present`.
    pub(super) fn alternatives(&mut self, value: &Value, writing: Writing) -> TokenStream {
        self.computed_values += 1;
        let (builder, start, present) = (private("builder"), private("start"), private("present"));
        let mut body = quote!(let #start = #builder.mark(););
        for (index, parts) in value.alternatives.iter().enumerate() {
            let written = match &parts[..] {
                [] => quote!(false),
                [Part::Expr(expr)] => self.write_expr(expr, writing),
                _ => {
                    let mut inner = Output::default();
                    self.write_parts(parts, writing, &mut inner);
                    let statements = inner.into_tokens();
                    quote!({ #statements true })
                }
            };
            body.extend(match index {
                0 => quote!(let #present = #written;),
                _ => quote!(let #present = if #builder.discard_blank(#start) { #written } else { #present };),
            });
        }
        body.extend(self.watches(value.location));
        body
    }

    pub(super) fn parts(&mut self, parts: &[Part], context: Context, out: &mut Output) {
        self.write_parts(
            parts,
            Writing {
                context,
                is_style: false,
                proves: None,
                slot: None,
            },
            out,
        );
    }

    pub(super) fn write_parts(&mut self, parts: &[Part], writing: Writing, out: &mut Output) {
        for part in parts {
            let Part::Text(text) = part else {
                self.computed_part(part, writing, out);
                continue;
            };
            let renamed = writing.is_style.then(|| self.scoped_declarations(text));
            self.escaped(renamed.as_deref().unwrap_or(text), writing.context, out);
        }
    }

    fn computed_part(&mut self, part: &Part, writing: Writing, out: &mut Output) {
        self.computed_values += 1;
        let (runtime, builder, context) = (
            self.runtime,
            private("builder"),
            self.context(writing.context),
        );
        match part {
            Part::Id(index) => {
                let label = &self.tree.labels[*index];
                self.escaped(&label.id(*index), writing.context, out);
                if let Some(iteration) = label
                    .enclosing_loop
                    .filter(|_| matches!(label.own_id, OwnId::None))
                    .map(iteration_number)
                {
                    self.markup("_", out);
                    out.code(quote!(#builder.value(&#iteration, #context);));
                }
            }
            Part::Expr(expr) => {
                let call = self.write_expr(expr, writing);
                out.code(quote!(#call;));
            }
            Part::Number(expr) => {
                let value = self.borrow(expr);
                let number = runtime.function("any_number", expr.site().start);
                out.code(quote!(#builder.value(&#number(#value), #context);));
            }
            Part::Slider(slider) => {
                let value = slider.to_tokens(runtime, |expr| self.borrow(expr));
                out.code(quote!(#builder.value(&#value, #context);));
            }
            Part::Hole(hole) => out.code(self.hole(hole, writing)),
            Part::Chain(chain) | Part::CssMatrix(chain) => {
                let matrix = chain.to_tokens(runtime, &mut |expr| self.borrow(expr));
                out.code(match part {
                    Part::Chain(_) => quote!(#builder.value(&#matrix, #context);),
                    _ => quote!(#builder.css_matrix(#matrix);),
                });
            }
            Part::Text(_) | Part::Invalid => {}
        }
    }

    fn hole(&mut self, hole: &Hole, writing: Writing) -> TokenStream {
        if hole.value.is_place() {
            return self.write_hole(hole, self.borrow(&hole.value), writing);
        }
        let unproven = Writing {
            proves: None,
            ..writing
        };
        let name = value_name(&hole.value);
        let code = self.write_hole(hole, name, writing);
        self.with_name(&hole.value, unproven, |_| code)
    }

    /// `value` is a reference to the hole's value, which may be mentioned often.
    fn write_hole(&mut self, hole: &Hole, value: TokenStream, writing: Writing) -> TokenStream {
        let Hole {
            format, is_number, ..
        } = hole;
        let (runtime, builder, context) = (
            self.runtime,
            private("builder"),
            self.context(writing.context),
        );
        let span = hole.value.site().start;
        let proof = match format {
            Some(format) if format.has_precision => "proof_with_precision",
            _ => "proof_in_hole",
        };
        let mut code = writing
            .proves
            .map(|location| self.evidence(location, &value, proof))
            .unwrap_or_default();
        code.extend(is_number.then(|| quote!(#runtime::require_number(#value);)));
        let write = |value: &TokenStream| match format {
            None => {
                let method = Ident::new("interpolate", span);
                quote!(#runtime::probe(#value).#method(#value, &mut #builder, #context);)
            }
            Some(_) => {
                let text = hole.format_args(value, runtime);
                quote!(#builder.formatted(#text, #runtime::probe(#value).is_finite(), #context);)
            }
        };
        code.extend(if writing.is_style {
            let safe = value_name(&hole.value);
            let write = write(&safe);
            let check = runtime.function("style_value", span);
            quote!(match &#check(#value) { #safe => { #write } })
        } else {
            write(&value)
        });
        code
    }

    /// A reference to the expression's value.
    pub(super) fn borrow(&self, expr: &Expr) -> TokenStream {
        let bound = self
            .bound
            .iter()
            .find(|(known, _)| std::rc::Rc::ptr_eq(&known.0, &expr.0));
        bound.map_or_else(|| expr.borrowed(), |(_, name)| name.to_token_stream())
    }

    /// An expression that writes the value, and tells whether there was one.
    fn write_expr(&mut self, expr: &Expr, writing: Writing) -> TokenStream {
        if let Some((kind, form)) = writing.slot {
            let (builder, method) = (private("builder"), method("value_or_def", expr));
            let (runtime, kind) = (self.runtime, kind.to_type(self.runtime));
            let form = match form {
                ReferenceForm::Url => quote!(URL),
                _ => quote!(HASH),
            };
            let slot = quote!(#runtime::Slot::<#kind>::#form);
            return self.with_value(
                expr,
                writing,
                |value| quote!(#builder.#method(#slot, #value)),
            );
        }
        let (builder, method, context) = (
            private("builder"),
            method("value", expr),
            self.context(writing.context),
        );
        self.with_value(
            expr,
            writing,
            |value| quote!(#builder.#method(#value, #context)),
        )
    }

    /// The code of `usage`, which mentions a reference to the value once.
    pub(super) fn with_value(
        &mut self,
        expr: &Expr,
        writing: Writing,
        usage: impl FnOnce(TokenStream) -> TokenStream,
    ) -> TokenStream {
        if writing.proves.is_some() {
            return self.with_name(expr, writing, usage);
        }
        let value = self.borrow(expr);
        usage(if writing.is_style {
            let check = self.runtime.function("style_value", expr.site().start);
            quote!(&#check(#value))
        } else {
            value
        })
    }

    /// The code of `usage`, which gets the reference as a variable and may mention it often.
    pub(super) fn with_name(
        &mut self,
        expr: &Expr,
        writing: Writing,
        usage: impl FnOnce(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (value, name) = (self.borrow(expr), value_name(expr));
        let evidence = writing
            .proves
            .map(|location| self.evidence(location, &name, "proof"));
        let usage = usage(name.clone());
        quote!(match #value { #name => { #evidence #usage } })
    }

    pub(super) fn context(&self, context: Context) -> TokenStream {
        let runtime = self.runtime;
        match context {
            Context::Text => quote!(#runtime::Context::Text),
            Context::Prose => quote!(#runtime::Context::Prose),
            Context::Attribute => quote!(#runtime::Context::Attribute),
            Context::Rounded(decimals) => quote!(#runtime::Context::Rounded(#decimals)),
            Context::Precise { digits, decimals } => {
                let decimals = decimals.map_or(quote!(None), |decimals| quote!(Some(#decimals)));
                quote!(#runtime::Context::Precise { digits: #digits, decimals: ::core::option::Option::#decimals })
            }
        }
    }
}
