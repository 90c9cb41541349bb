//! Code for accessible names that depend on run-time values: trait bounds that prove a name
//! non-blank, and run-time checks where a blank one is allowed.

use super::Expander;
use super::output::{Output, private};
use crate::additions::{Flag, Watch};
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::{BTreeMap, BTreeSet};
use svg_check::model::Level;
use svg_check::model::Location;
use svg_check::model::{AddedRole, Obligation};

#[derive(Default)]
pub struct Names {
    /// For each value, one variable for each of its expressions. The variable's inferred type says
    /// whether that expression can be blank.
    evidence: BTreeMap<Location, Vec<Ident>>,
    flags: BTreeSet<Flag>,
}

fn flag_name(flag: Flag) -> Ident {
    private(&match flag {
        Flag::Obligation(index) => format!("has_name_{index}"),
        Flag::Role(element) => format!("needs_role_{}", element.0),
    })
}

fn role_end(element: Location) -> Ident {
    private(&format!("role_end_{}", element.0))
}

fn role_markup(role: &AddedRole) -> String {
    format!(" role=\"{}\"", role.role)
}

impl Expander<'_> {
    /// `proof` is the method of `Probe` that suits how the value is written.
    pub(super) fn evidence(
        &mut self,
        location: Location,
        value: &TokenStream,
        proof: &str,
    ) -> TokenStream {
        let variables = self.names.evidence.entry(location).or_default();
        let variable = private(&format!("evidence_{}_{}", location.0, variables.len()));
        variables.push(variable.clone());
        let runtime = self.runtime;
        let proof = private(proof);
        quote!(#variable.is(#runtime::probe(#value).#proof());)
    }

    pub(super) fn name_declarations(&self) -> TokenStream {
        let (runtime, builder) = (self.runtime, &self.builder);
        let evidence = self.names.evidence.values().flatten();
        let flags = self.names.flags.iter().map(|&flag| flag_name(flag));
        let roles = self.names.flags.iter().filter_map(|flag| match flag {
            Flag::Role(element) => Some(role_end(*element)),
            Flag::Obligation(_) => None,
        });
        quote! {
            #(let #evidence = #runtime::Evidence::PENDING;)*
            #(let mut #flags = false;)*
            #(let mut #roles = #builder.mark();)*
        }
    }

    /// The trait bounds for all obligations. They must come last in the expansion, when rustc has
    /// inferred the types of all `evidence` variables.
    pub(super) fn proofs(&self) -> TokenStream {
        let builder = &self.builder;
        let mut proofs = TokenStream::new();
        for Obligation { any_of, level } in self.additions.obligations {
            let mut evidence = any_of
                .iter()
                .filter_map(|value| self.names.evidence.get(value))
                .flatten();
            let Some(first) = evidence.next() else {
                continue;
            };
            let any = quote!(#first #(.or(#evidence))*);
            let Site { start, end } = self.tree.sites[any_of[0].0 as usize];
            proofs.extend(match level {
                Level::Allow => continue,
                Level::Warn => {
                    let method = Ident::new("name", start);
                    quote!(#any.#method();)
                }
                Level::Deny => {
                    let mut group = Group::new(Delimiter::Parenthesis, any);
                    group.set_span(end);
                    let argument = quote_spanned!(start=> &#group);
                    let method = Ident::new("require_name", start);
                    quote!(#builder.#method(#argument);)
                }
            });
        }
        proofs
    }

    pub(super) fn is_watched(&self, value: Location) -> bool {
        self.additions
            .at(value)
            .is_some_and(|notes| !notes.watches.is_empty())
    }

    pub(super) fn decides_role(&self, value: Location) -> bool {
        let mut watches = self
            .additions
            .at(value)
            .into_iter()
            .flat_map(|notes| &notes.watches);
        watches.any(|watch| matches!(watch.flag, Flag::Role(_)))
    }

    /// Statements that record whether the text just written for `value` is blank.
    pub(super) fn watches(&mut self, value: Location) -> TokenStream {
        let (builder, start) = (&self.builder, private("start"));
        let mut code = TokenStream::new();
        for &Watch {
            flag,
            is_first,
            is_last,
        } in self
            .additions
            .at(value)
            .iter()
            .flat_map(|notes| &notes.watches)
        {
            self.names.flags.insert(flag);
            let (flag, earlier) = (
                flag_name(flag),
                (!is_first).then(|| flag_name(flag)).into_iter(),
            );
            code.extend(quote!(#flag = #(#earlier ||)* !#builder.is_blank_since(#start);));
            code.extend(is_last.then(|| quote!(if !#flag { #builder.blank_name(); })));
        }
        code
    }

    pub(super) fn role(&mut self, role: &AddedRole, out: &mut Output) {
        self.markup(&role_markup(role), out);
        if role.only_if_named {
            let flag = Flag::Role(role.element);
            self.names.flags.insert(flag);
            let (builder, flag, end) = (&self.builder, flag_name(flag), role_end(role.element));
            out.code(quote!(#flag = false; #end = #builder.mark();));
        }
    }

    /// Removes an added role from the output if its element turned out to have no name.
    pub(super) fn settle_role(&mut self, role: &AddedRole, out: &mut Output) {
        let flag = Flag::Role(role.element);
        if !self.names.flags.contains(&flag) {
            return;
        }
        self.moves_markup = true;
        let (builder, streams) = (&self.builder, private("streams"));
        let (flag, end, length) = (
            flag_name(flag),
            role_end(role.element),
            role_markup(role).len(),
        );
        let retract = if self.tree.anchors.is_empty() {
            quote!(#builder.retract(#end, #length))
        } else {
            quote!(#streams.retract(&mut #builder, #end, #length))
        };
        out.code(quote!(if !#flag { #retract; }));
    }
}
