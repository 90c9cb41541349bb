//! Scoped style sheets, the palette, and the sheet that the macro generates.

use super::Expander;
use super::output::{Output, private};
use crate::tree::{ResolvedAttribute, ResolvedElement, Styling};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeSet;
use svg_check::css::{self, Scoping};
use svg_check::vocabulary::Attr;
use svg_runtime::__private::{SCOPE, escape_attribute, themed_paint};

pub struct Theme {
    /// Names and escaped light colours.
    colors: Vec<(String, String)>,
    /// The attributes and names that the palette's sheet needs a rule for.
    uses: BTreeSet<(Attr, String)>,
    is_needed_at_run_time: bool,
}

impl Theme {
    pub fn new(styling: &Styling) -> Self {
        let colors = styling
            .palette
            .light_colors()
            .into_iter()
            .map(|(name, light)| (name, escape_attribute(&light)));
        Self {
            colors: colors.collect(),
            uses: BTreeSet::new(),
            is_needed_at_run_time: false,
        }
    }

    pub fn declaration(&self) -> Option<TokenStream> {
        let (palette, colors) = (
            private("palette"),
            self.colors
                .iter()
                .map(|(name, light)| quote!((#name, #light))),
        );
        self.is_needed_at_run_time
            .then(|| quote!(let #palette = &[#(#colors),*];))
    }

    /// Notes that any palette colour may appear in any of these attributes at run time.
    fn expect_all(&mut self, attrs: impl Iterator<Item = Attr>) -> TokenStream {
        if self.colors.is_empty() {
            return quote!(&[]);
        }
        self.is_needed_at_run_time = true;
        for attr in attrs {
            self.uses
                .extend(self.colors.iter().map(|(name, _)| (attr, name.clone())));
        }
        let palette = private("palette");
        quote!(#palette)
    }

    pub fn for_splice(&mut self) -> TokenStream {
        self.expect_all(Attr::ALL.iter().copied().filter(|attr| attr.is_paint()))
    }
}

impl Expander<'_> {
    fn scoping(&self) -> Scoping<'_> {
        let Styling {
            keyframes, palette, ..
        } = &self.tree.styling;
        Scoping {
            token: SCOPE,
            keyframes,
            ids: &[],
            palette: (!self.theme.colors.is_empty()).then_some(palette),
        }
    }

    /// A constant attribute, which may name a colour of the palette or scoped keyframes.
    pub(super) fn styled_attribute(
        &mut self,
        attribute: &ResolvedAttribute,
        text: &str,
        out: &mut Output,
    ) {
        let name = &attribute.name;
        if let Some(attr) = attribute
            .known
            .filter(|attr| !self.theme.colors.is_empty() && attr.is_paint())
        {
            let palette: Vec<_> = self
                .theme
                .colors
                .iter()
                .map(|(name, light)| (name.as_str(), light.as_str()))
                .collect();
            if let Some(pieces @ [.., color]) = themed_paint(&palette, name, text) {
                let markup = format!(" {name}=\"{}\"", pieces.concat());
                self.theme.uses.insert((attr, color.to_owned()));
                return self.markup(&markup, out);
            }
        }
        let renamed =
            (attribute.known == Some(Attr::Style)).then(|| self.scoped_declarations(text));
        self.constant_attribute(name, renamed.as_deref().unwrap_or(text), out);
    }

    pub(super) fn scoped_declarations(&self, declarations: &str) -> String {
        css::scope_declarations(
            declarations,
            &Scoping {
                palette: None,
                ..self.scoping()
            },
        )
    }

    /// The call that looks a computed paint up in the palette, once it is written.
    pub(super) fn theme_call(&mut self, attribute: &ResolvedAttribute) -> Option<TokenStream> {
        let attr = attribute.known.filter(|attr| {
            !self.theme.colors.is_empty() && attr.is_paint() && attribute.value.is_computed()
        })?;
        let (name, start, palette) = (
            attr.name(),
            private("start"),
            self.theme.expect_all([attr].into_iter()),
        );
        let builder = &self.builder;
        Some(quote!(#builder.theme(#start, #name, #palette);))
    }

    pub(super) fn sheet(&mut self, css: &str, is_scoped: bool, out: &mut Output) {
        // `svg_check::vocabulary::check_sheet` has refused all that cannot be scoped.
        let scoped = is_scoped.then(|| css::scope(css, &self.scoping()).unwrap_or_default());
        self.code(scoped.as_deref().unwrap_or(css), out);
    }

    /// The outermost elements carry the scope. So does what a `use` may clone, since a selector
    /// does not see the ancestors of a clone.
    pub(super) fn carries_scope(&self, element: &ResolvedElement, has_generated_id: bool) -> bool {
        let Styling {
            has_scoped_sheet,
            has_use,
            ..
        } = self.tree.styling;
        let may_be_cloned =
            || has_use && (has_generated_id || element.attribute(Attr::Id).is_some());
        if element.is_outermost {
            has_scoped_sheet || !self.theme.colors.is_empty()
        } else {
            has_scoped_sheet && may_be_cloned()
        }
    }

    pub(super) fn generated_sheet(&mut self, out: &mut Output) {
        let Styling {
            palette, motion, ..
        } = &self.tree.styling;
        let uses: Vec<_> = self
            .theme
            .uses
            .iter()
            .map(|(attr, name)| (attr.name(), name.clone()))
            .collect();
        let colors = if self.theme.colors.is_empty() {
            String::new()
        } else {
            palette.style_sheet(SCOPE, &uses)
        };
        if !colors.is_empty() || !motion.is_empty() {
            self.markup("<style>", out);
            self.code(&(colors + motion), out);
            self.markup("</style>", out);
        }
    }
}
