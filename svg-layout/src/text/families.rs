//! Finds the font that finished markup asks for.

use super::Font;
use super::builtin::{Builtin, Family};
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

/// The fonts that a scene can name: the built-in ones, and those that it carries.
#[derive(Default)]
pub(crate) struct Families {
    embedded: BTreeMap<String, Font>,
    found: BTreeMap<(Rc<str>, u16, bool), Rc<Typeset>>,
}

/// What measures the text of one `font-family`, `font-weight` and `font-style`.
pub(crate) struct Typeset {
    /// Of size 1.
    pub font: Font,
    /// False if the reader's system decides, and `font` is only a guess.
    pub is_known: bool,
}

impl Families {
    /// Reads the fonts that `Font::embedded` put into a style sheet.
    #[cfg(feature = "fonts")]
    pub fn read_sheet(&mut self, sheet: &str) {
        self.embedded.extend(super::files::embedded_in(sheet));
    }

    #[cfg(not(feature = "fonts"))]
    pub fn read_sheet(&mut self, _: &str) {}

    pub fn find(&mut self, list: &Rc<str>, weight: u16, is_italic: bool) -> Rc<Typeset> {
        let key = (list.clone(), weight, is_italic);
        let found = self.found.entry(key);
        let resolve = || Rc::new(resolve(&self.embedded, list, weight, is_italic));
        found.or_insert_with(resolve).clone()
    }
}

fn resolve(embedded: &BTreeMap<String, Font>, list: &str, weight: u16, is_italic: bool) -> Typeset {
    let styled = |family| {
        let mut font = Font::builtin(family, 1.0);
        (font.builtin.is_bold, font.builtin.is_italic) = (weight > 500, is_italic);
        font
    };
    let (mut fonts, mut is_known) = (Vec::new(), None);
    for name in list.split(',') {
        let name = name.trim().trim_matches(['\'', '"']).to_ascii_lowercase();
        let builtin = builtin_named(&name);
        let file = embedded.get(&name);
        is_known.get_or_insert(file.is_some() || builtin.is_some_and(|(_, is_twin)| is_twin));
        fonts.extend(file.cloned().or(builtin.map(|(family, _)| styled(family))));
    }
    let font = match &fonts[..] {
        #[cfg(feature = "fonts")]
        [_, ..] if !embedded.is_empty() => Font::stacked(&fonts, weight, is_italic),
        [first, ..] => first.clone(),
        [] => styled(Family::Sans),
    };
    let is_known = is_known == Some(true);
    Typeset { font, is_known }
}

/// The built-in family that is most like `name`, and whether it has the same widths.
fn builtin_named(name: &str) -> Option<(Family, bool)> {
    Some(match name {
        "arial" | "helvetica" | "liberation sans" | "arimo" => (Family::Sans, true),
        "times new roman" | "times" | "liberation serif" | "tinos" => (Family::Serif, true),
        "courier new" | "courier" | "liberation mono" | "cousine" => (Family::Mono, true),
        "sans-serif" | "system-ui" | "ui-sans-serif" => (Family::Sans, false),
        "serif" | "ui-serif" => (Family::Serif, false),
        "monospace" | "ui-monospace" => (Family::Mono, false),
        _ => return None,
    })
}

impl Typeset {
    /// Whether the width of `character` is measured, rather than estimated.
    pub fn has(&self, character: char) -> bool {
        #[cfg(feature = "fonts")]
        if self.font.file_has(character) {
            return true;
        }
        Builtin::covers(character.encode_utf8(&mut [0; 4]))
    }

    /// The height of a lower-case x, in ems. Most fonts are near that of Arial.
    pub fn x_height(&self) -> f64 {
        match self.font.builtin.family {
            Family::Serif => 0.459,
            Family::Sans | Family::Mono => 0.528,
        }
    }
}
