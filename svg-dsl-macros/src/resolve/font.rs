//! `font = font`: one value that writes all the attributes which decide how wide text is.

use super::Resolver;
use super::element::Draft;
use crate::diagnostics::Site;
use crate::syntax::{self, Term};
use crate::tree::{Guard, ResolvedAttribute};
use svg_check::vocabulary::Attr;
use svg_runtime::__private::Context;

/// What a `Font` writes, and what to do instead of setting it a second time.
const WRITTEN: [(Attr, &str); 5] = [
    (Attr::FontFamily, "choose another `Font`"),
    (Attr::FontSize, "write `font = font.with_size(…)`"),
    (Attr::FontWeight, "write `font = font.bold()`"),
    (Attr::FontStyle, "write `font = font.italic()`"),
    (Attr::TextRendering, "set it on a child"),
];

impl Resolver<'_> {
    /// Adds each attribute as computed, so that the checker knows that they are set here.
    pub(super) fn font(&mut self, site: Site, value: syntax::Value, draft: &mut Draft) {
        if draft.element.attributes.iter().any(is_from_font) {
            return self
                .diagnostics
                .error(site, "`font` is given twice", "remove one");
        }
        let help = match value.first {
            Term::Invalid | Term::None if value.fallbacks.is_empty() => return,
            Term::Expr(_) if value.fallbacks.is_empty() => None,
            Term::Expr(_) => Some("choose between fonts with `if`, or `.unwrap_or(…)` an `Option`"),
            _ => Some(
                "write `font = Font::sans(13)`, with `svg_dsl::layout::Font` from the feature `layout`; \
                 or set `font-family` and `font-size`",
            ),
        };
        if let Some(help) = help {
            return self
                .diagnostics
                .error(value.site, "`font` takes one `Font`", help);
        }
        let value = self.value(value, Context::Attribute, None);
        draft.exprs.extend(value.exprs());
        let earlier = draft.element.attributes.len();
        for (index, (attr, _)) in WRITTEN.into_iter().enumerate() {
            let name_location = self.locate(site);
            draft.element.attributes.push(ResolvedAttribute {
                name: attr.name().to_owned(),
                known: Some(attr),
                name_location,
                slot: None,
                value: value.clone(),
                guard: Some(match index {
                    0 => Guard::Font,
                    _ => Guard::WrittenByFont,
                }),
            });
        }
        for attribute in &draft.element.attributes[..earlier] {
            self.clashes_with_font(&attribute.name, self.site(attribute.name_location), draft);
        }
    }

    /// Reports an attribute that the element's `font` writes too, and tells whether it did.
    pub(super) fn clashes_with_font(&mut self, name: &str, site: Site, draft: &Draft) -> bool {
        if !draft.element.attributes.iter().any(is_from_font) {
            return false;
        }
        let clash = WRITTEN
            .iter()
            .find(|(attr, _)| attr.name().eq_ignore_ascii_case(name));
        if let Some((_, instead)) = clash {
            self.diagnostics.error(
                site,
                format!("`font` already sets `{name}`, to what was measured"),
                format!("remove `{name}`; to change it, {instead}"),
            );
        }
        clash.is_some()
    }
}

fn is_from_font(attribute: &ResolvedAttribute) -> bool {
    attribute.guard == Some(Guard::Font)
}
