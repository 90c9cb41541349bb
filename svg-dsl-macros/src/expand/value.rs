//! Attributes, text and splices.

use super::Expander;
use super::output::{Output, private};
use super::palette::paint_index;
use super::parts::{Writing, method};
use crate::tree::{Guard, Kind, Part, ResolvedAttribute, SpliceKind, Value};
use quote::quote;
use svg_check::vocabulary::html;
use svg_runtime::__private::UrlUse;

impl Expander<'_> {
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
}
