//! Attributes, text and splices.

use super::Expander;
use super::flow::iteration_number;
use super::output::{Output, private};
use super::palette::paint_index;
use crate::syntax::Expr;
use crate::syntax::interpolation::Hole;
use crate::tree::{DefKind, Guard, Kind, OwnId, Part, ResolvedAttribute, SpliceKind, Value};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use svg_check::model::Location;
use svg_check::vocabulary::{ReferenceForm, html};
use svg_runtime::__private::{Context, SCOPE, UrlUse, escape_attribute, escape_text};

/// How the parts of one value are written.
#[derive(Clone, Copy)]
struct Writing {
    context: Context,
    is_style: bool,
    /// The value's location, if its type must prove a name.
    proves: Option<Location>,
    /// The attribute may point at a def.
    slot: Option<(DefKind, ReferenceForm)>,
}

/// A method name with the argument's span. Otherwise rustc would underline the whole scene to explain a type error.
fn method(name: &str, argument: &Expr) -> Ident {
    Ident::new(name, argument.site().start)
}

/// The variable that holds a reference to the expression's value. Errors in it show at the expression.
fn value_name(expr: &Expr) -> TokenStream {
    let span = proc_macro2::Span::mixed_site().located_at(expr.site().start);
    Ident::new("value", span).into_token_stream()
}

/// Nearly all values are this plain, and the runtime's escaper is slow when unoptimised.
fn is_plain(text: &str) -> bool {
    let mut rest = text.as_bytes();
    while let [
        b'('..=b';' | b'a'..=b'z' | b' ' | b'#' | b'%' | b'A'..=b'Z',
        after @ ..,
    ] = rest
    {
        rest = after;
    }
    rest.is_empty()
}

impl Expander<'_> {
    /// Escapes a constant, except for the `SCOPE` placeholders in it.
    pub(super) fn escaped(&mut self, text: &str, context: Context, out: &mut Output) {
        if is_plain(text) {
            return self.plain_markup(text, out);
        }
        if text.strip_prefix(SCOPE).is_some_and(is_plain) {
            return self.markup(text, out);
        }
        let escape = if context == Context::Text {
            escape_text
        } else {
            escape_attribute
        };
        let escaped = escape(text);
        // Escaping a placeholder makes it longer.
        if escaped.len() == text.len() || !text.contains(SCOPE) {
            return self.markup(&escaped, out);
        }
        self.markup(
            &text
                .split(SCOPE)
                .map(escape)
                .collect::<Vec<_>>()
                .join(SCOPE),
            out,
        );
    }

    /// The content of a `style` or a `script`. `>` stays unescaped where XML allows that, because
    /// HTML's own `style` and `script` do not decode character references.
    pub(super) fn code(&mut self, code: &str, out: &mut Output) {
        let mut escaped = Output::default();
        self.escaped(code, Context::Text, &mut escaped);
        let markup = escaped.take_markup();
        // XML forbids `]]>`, whose start may be in the text before.
        let may_end_cdata =
            markup.contains("]]&gt;") || markup.trim_start_matches(']').starts_with("&gt;");
        out.markup(&if may_end_cdata {
            markup
        } else {
            markup.replace("&gt;", ">")
        });
    }

    pub(super) fn constant_attribute(&mut self, name: &str, value: &str, out: &mut Output) {
        self.plain_markup(" ", out);
        self.plain_markup(name, out);
        self.plain_markup("=\"", out);
        self.escaped(value, Context::Attribute, out);
        self.plain_markup("\"", out);
    }

    pub(super) fn attribute(&mut self, attribute: &ResolvedAttribute, out: &mut Output) {
        let ResolvedAttribute {
            name, value, guard, ..
        } = attribute;
        match (guard, value.parts().next()) {
            (Some(Guard::Font), Some(Part::Expr(font))) => {
                let (builder, method) = (private("builder"), method("font", font));
                let font = self.borrow(font);
                return out.code(quote!(#builder.#method(#font);));
            }
            (Some(Guard::Font | Guard::WrittenByFont), _) => return,
            _ => {}
        }
        let is_watched = self.is_watched(value.location);
        if let Some(text) = value.constant().filter(|_| !is_watched) {
            return self.styled_attribute(attribute, text, out);
        }
        self.computed_values += 1;
        self.markup(&[" ", name, "=\""].concat(), out);
        let writing = Writing {
            slot: attribute.slot,
            ..self.writing(value, *guard == Some(Guard::Style))
        };
        let (runtime, builder, context) = (
            self.runtime,
            private("builder"),
            self.context(value.context),
        );
        let paint = paint_index(attribute).filter(|_| value.is_computed());
        if value.parts().any(|part| matches!(part, Part::Expr(_))) && writing.slot.is_some() {
            self.palette.expect_in_def();
        }
        paint
            .into_iter()
            .for_each(|paint| self.palette.expect(paint));
        let usage = match guard {
            Some(Guard::Url(UrlUse::Link)) => Some(quote!(Link)),
            Some(Guard::Url(UrlUse::Image)) => Some(quote!(Image)),
            _ => None,
        };
        match &value.alternatives[..] {
            [parts]
                if !is_watched
                    && matches!(guard, None | Some(Guard::Style))
                    && match parts[..] {
                        [Part::Expr(_)] => paint.is_some() == writing.slot.is_some(),
                        _ => paint.is_none(),
                    } =>
            {
                match &parts[..] {
                    [Part::Expr(expr)] if paint.is_some() => {
                        let (method, value) = (method("paint", expr), self.borrow(expr));
                        out.call(|markup| quote!(#builder.#method(#markup, #value, #paint);));
                    }
                    [Part::Expr(expr)] => {
                        let method = method("attribute", expr);
                        out.call(|markup| {
                            let call = |value| quote!(#builder.#method(#markup, #value, #context););
                            self.with_value(expr, writing, call)
                        });
                    }
                    [Part::Chain(chain)] => {
                        let chain = chain.to_tokens(runtime, &mut |expr| self.borrow(expr));
                        out.call(|markup| quote!(#builder.transform(#markup, #chain, #context);));
                    }
                    _ => {
                        self.write_parts(parts, writing, out);
                        self.markup("\"", out);
                    }
                }
            }
            _ => {
                let (start, present) = (private("start"), private("present"));
                let body = self.alternatives(value, writing);
                let close = match usage {
                    Some(usage) => quote!(close_url(#start, #present, #runtime::UrlUse::#usage)),
                    // ARIA forbids a label, even a blank one, once the role is removed.
                    None if self.decides_role(value.location) => {
                        quote!(close_unless_blank(#start, #present))
                    }
                    None if *guard == Some(Guard::BehindChain) => {
                        quote!(close_transform_list(#start))
                    }
                    None => quote!(close(#present)),
                };
                let look_up = paint.map(|paint| quote!(#builder.look_up_paint(#start, #paint);));
                out.code(quote!({ #body #look_up #builder.#close; }));
            }
        }
    }

    pub(super) fn text(&mut self, text: &Value, out: &mut Output) {
        let writing = self.writing(text, false);
        match (&text.alternatives[..], text.constant()) {
            (_, Some(code))
                if self
                    .ancestors
                    .last()
                    .is_some_and(|parent| html::is_raw_text(parent)) =>
            {
                self.code(code, out)
            }
            ([parts], _) if !self.is_watched(text.location) => {
                self.write_parts(parts, writing, out)
            }
            _ => {
                let body = self.alternatives(text, writing);
                out.code(quote!({ #body }));
            }
        }
    }

    pub(super) fn splice(&mut self, value: &Value, kind: SpliceKind, out: &mut Output) {
        let Some(Part::Expr(expr)) = value.parts().next() else {
            return;
        };
        let (runtime, builder, start) = (self.runtime, private("builder"), private("start"));
        let is_concealed = self
            .additions
            .at(value.location)
            .is_some_and(|notes| notes.is_concealed)
            || self.tree.kind == Kind::Def;
        let parent = self.ancestors.last().copied().unwrap_or("g");
        let concealed_in = if is_concealed {
            quote!(Some(#parent))
        } else {
            quote!(None)
        };
        self.palette.expect_any();
        self.sheets.has_splice = true;
        self.facts.add(svg_runtime::__private::Facts::SPLICE);
        self.moves_markup = true;
        let surroundings =
            quote!(#runtime::Surroundings { concealed_in: ::core::option::Option::#concealed_in });
        let writing = self.writing(value, false);
        let call = if self.tree.kind == Kind::Theme {
            let (method, theme) = (method("build_on_theme", expr), self.borrow(expr));
            quote!(#builder.#method(#theme);)
        } else if kind == SpliceKind::Elements {
            let is_under_root = self.tree.has_root && self.ancestors.len() == 1;
            let name = if is_under_root {
                "splice_under_root"
            } else {
                "splice"
            };
            let method = method(name, expr);
            self.with_value(
                expr,
                writing,
                |value| quote!(#builder.#method(#value, #surroundings);),
            )
        } else {
            let method = method(
                if kind == SpliceKind::InText {
                    "splice_in_text"
                } else {
                    "splice_in_html"
                },
                expr,
            );
            self.with_name(
                expr,
                writing,
                |name| quote!(#runtime::probe(#name).#method(#name, &mut #builder, #surroundings);),
            )
        };
        let watches = self.watches(value.location);
        out.code(if watches.is_empty() {
            call
        } else {
            quote!({ let #start = #builder.mark(); #call #watches })
        });
    }

    fn writing(&self, value: &Value, is_style: bool) -> Writing {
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
    fn alternatives(&mut self, value: &Value, writing: Writing) -> TokenStream {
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

    fn write_parts(&mut self, parts: &[Part], writing: Writing, out: &mut Output) {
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
    fn with_value(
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
    fn with_name(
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

    fn context(&self, context: Context) -> TokenStream {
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
