//! Spreads, and the content of `attrs!`.

use super::Expander;
use super::output::{Output, private};
use crate::tree::{Part, ResolvedAttribute, ResolvedElement};
use proc_macro2::Ident;
use quote::quote;
use svg_check::vocabulary::Attr;
use svg_runtime::__private::{CLASS_BIT, CLASS_NOT_LAST};

/// A bit for each name, by which a spread sees at once that it overrides nothing. Names may share
/// a bit, which costs only time.
fn name_bits(element: &ResolvedElement) -> u64 {
    let bit = |attribute: &ResolvedAttribute| match attribute.known {
        Some(Attr::Class) => CLASS_BIT,
        // No spread has these.
        Some(attr) if attr.is_aria() => 0,
        Some(Attr::Id | Attr::Role | Attr::Tabindex | Attr::Href | Attr::D | Attr::Points) => 0,
        Some(attr) => 4 << (attr as u64 % 61),
        // Such as `data-…`, or `"Class"` in quotes, which HTML takes for `class`.
        None => match Attr::from_name(&attribute.name.to_ascii_lowercase()) {
            Some(_) => u64::MAX,
            None => 2,
        },
    };
    element
        .attributes
        .iter()
        .map(bit)
        .fold(0, |all, bit| all | bit)
}

pub fn is_class(attribute: &ResolvedAttribute) -> bool {
    attribute.known == Some(Attr::Class)
}

impl Expander<'_> {
    /// The end of a start tag that has spreads. Its `class` comes last, where another can join it.
    pub(super) fn spreads(&mut self, element: &ResolvedElement, out: &mut Output) {
        if element.spreads.is_empty() {
            return;
        }
        for class in element.attributes.iter().filter(|one| is_class(one)) {
            self.attribute(class, out);
        }
        let class = element
            .attribute(Attr::Class)
            .map(|class| &class.value.alternatives[..]);
        let is_always_written =
            matches!(class, Some([parts]) if !matches!(parts[..], [] | [Part::Expr(_)]));
        let not_last = if is_always_written { 0 } else { CLASS_NOT_LAST };
        let (names, bits) = (private("names"), name_bits(element) | not_last);
        let mut calls = Output::default();
        self.spread_calls(element, &mut calls);
        out.append(
            calls,
            |calls| quote!({ let mut #names = #bits; #calls let _ = #names; }),
        );
    }

    fn spread_calls(&mut self, element: &ResolvedElement, out: &mut Output) {
        let (builder, names) = (private("builder"), private("names"));
        for part in element.spreads.iter().flat_map(|spread| spread.parts()) {
            if let Part::Expr(expr) = part {
                self.computed_values += 1;
                self.moves_markup = true;
                self.palette.expect_any();
                let (method, attrs) = (Ident::new("spread", expr.site().start), self.borrow(expr));
                out.code(quote!(#names = #builder.#method(#attrs, #names);));
            }
        }
    }

    /// All of an `attrs!`, whose `class` comes first.
    pub(super) fn attributes_alone(&mut self, element: &ResolvedElement, out: &mut Output) {
        self.attribute_names = name_bits(element) | CLASS_NOT_LAST;
        let (class, others): (Vec<_>, Vec<_>) =
            element.attributes.iter().partition(|one| is_class(one));
        for attribute in class.into_iter().chain(others) {
            self.attribute(attribute, out);
        }
        self.spread_calls(element, out);
    }
}
