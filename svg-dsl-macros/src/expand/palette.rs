//! Paints that name a colour of a palette: the macro's own, or one that only the scene will have.

use super::Expander;
use super::output::{Output, private};
use crate::tree::{Kind, ResolvedAttribute, Styling};
use proc_macro2::TokenStream;
use quote::quote;
use svg_runtime::__private::{
    PAINTS, escape_attribute, paint_placeholder, themed_paint, variable_name,
};

/// The literal colours of the macro's own palette.
pub struct OwnPalette {
    colors: Vec<OwnColor>,
    /// The paints that may get one of them at run time, as bits for `PAINTS`.
    computed_paints: u8,
    /// A sheet, a def or another theme may need them at run time.
    is_exported: bool,
}

struct OwnColor {
    name: String,
    /// Escaped.
    light: String,
    /// The constant paints that name it, as bits for `PAINTS`.
    paints: u8,
}

const ALL_PAINTS: u8 = (1 << PAINTS.len()) - 1;

/// The attribute's index in `PAINTS`.
pub fn paint_index(attribute: &ResolvedAttribute) -> Option<u8> {
    let name = attribute.known?.name();
    Some(PAINTS.iter().position(|&paint| paint == name)? as u8)
}

impl OwnPalette {
    pub fn new(styling: &Styling, kind: Kind) -> Self {
        let color = |(name, light): (String, String)| OwnColor {
            name,
            light: escape_attribute(&light),
            paints: 0,
        };
        Self {
            colors: Vec::from_iter(styling.palette.light_colors().into_iter().map(color)),
            computed_paints: 0,
            is_exported: kind == Kind::Theme,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.colors.is_empty()
    }

    pub fn has(&self, name: &str) -> bool {
        self.colors.iter().any(|color| color.name == name)
    }

    /// Notes that any colour may appear in this paint at run time.
    pub fn expect(&mut self, paint: u8) {
        self.computed_paints |= 1 << paint;
    }

    /// Notes a value that may be a def. The scene writes defs, and looks up their paints.
    pub fn expect_in_def(&mut self) {
        self.is_exported = true;
    }

    /// Notes a splice or a spread, which may have any colour in any paint.
    pub fn expect_any(&mut self) {
        self.computed_paints = ALL_PAINTS;
    }

    pub fn is_needed_at_run_time(&self) -> bool {
        !self.is_empty() && (self.is_exported || self.computed_paints != 0)
    }
}

impl Expander<'_> {
    /// The paints for which the constant sheet has a rule. A scene adds the others as it needs
    /// them. A fragment has them all beforehand, so that its sheet can be written once.
    fn ruled_paints(&self, color: &OwnColor) -> u8 {
        match self.tree.kind {
            Kind::Scene | Kind::Theme => color.paints,
            _ => color.paints | self.palette.computed_paints,
        }
    }

    /// A `&'static [PaletteColor]`.
    pub(super) fn palette_colors(&self) -> TokenStream {
        let (runtime, count) = (self.runtime, self.palette.colors.len());
        let colors = self.palette.colors.iter().map(|color| {
            let (name, light, paints) = (&color.name, &color.light, self.ruled_paints(color));
            quote!(#runtime::PaletteColor::new(#name, #light, #paints))
        });
        quote!({ static COLORS: [#runtime::PaletteColor; #count] = [#(#colors),*]; &COLORS })
    }

    /// The constant sheet that sets the variables and applies them.
    pub(super) fn palette_sheet(&self) -> String {
        if self.palette.is_empty() {
            return String::new();
        }
        let mut uses = Vec::new();
        for color in &self.palette.colors {
            let ruled = self.ruled_paints(color);
            let paints = (0..).zip(PAINTS).filter(|(bit, _)| ruled >> bit & 1 == 1);
            uses.extend(paints.map(|(_, paint)| (paint, color.name.clone())));
        }
        let palette = &self.tree.styling.palette;
        palette.style_sheet(&self.sheets.token, &uses)
    }

    /// Whether colours that the macro does not know may be in a palette at run time.
    pub(super) fn may_be_themed(&self) -> bool {
        let Styling {
            computed_colors,
            has_splice_under_root,
            ..
        } = &self.tree.styling;
        self.tree.kind != Kind::Scene || *has_splice_under_root || !computed_colors.is_empty()
    }

    /// Writes a constant paint if it is a variable that a palette has or may have, and tells whether it is.
    pub(super) fn variable_paint(
        &mut self,
        attribute: &ResolvedAttribute,
        text: &str,
        out: &mut Output,
    ) -> bool {
        let with_paint = |variable| Some((paint_index(attribute)?, variable));
        let Some((paint, variable)) = variable_name(text).and_then(with_paint) else {
            return false;
        };
        let start = [" ", &attribute.name, "=\""].concat();
        let mut colors = self.palette.colors.iter_mut();
        if let Some(color) = colors.find(|color| color.name == variable) {
            color.paints |= 1 << paint;
            let value = themed_paint(paint, &color.name, &color.light).concat();
            self.markup(&[&start, &value, "\""].concat(), out);
        } else if self.may_be_themed() {
            self.markup(&start, out);
            let value = paint_placeholder(paint) + &escape_attribute(text) + "\"";
            self.themed_markup(&value, out);
        } else {
            return false;
        }
        true
    }

    /// Markup with placeholders for colours, which a scene fills in at once.
    pub(super) fn themed_markup(&mut self, markup: &str, out: &mut Output) {
        if self.tree.kind != Kind::Scene {
            return self.markup(markup, out);
        }
        self.markup(markup, &mut Output::default());
        self.palette.is_exported = true;
        let builder = private("builder");
        out.code(quote!(#builder.themed_markup(#markup);));
    }
}
