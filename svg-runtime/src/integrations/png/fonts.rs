//! The system's fonts, with every generic family mapped to one that is installed.

use alloc::string::{String, ToString};
use alloc::vec;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, Ordering};
use resvg::usvg::fontdb::{Database, FaceInfo, Family, Language};
use resvg::usvg::{Font, FontData, FontKey, FontResolver, FontdbResolver};
use std::sync::LazyLock;

const SANS_SERIF: &[&str] = &[
    "Arial",
    "Helvetica",
    "Liberation Sans",
    "DejaVu Sans",
    "Noto Sans",
    "Roboto",
];
const SERIF: &[&str] = &[
    "Times New Roman",
    "Times",
    "Liberation Serif",
    "DejaVu Serif",
    "Noto Serif",
];
const MONOSPACE: &[&str] = &[
    "Menlo",
    "Consolas",
    "DejaVu Sans Mono",
    "Liberation Mono",
    "Noto Sans Mono",
    "Courier New",
];

/// Read once, when text first needs a font.
static SYSTEM: LazyLock<FontdbResolver> = LazyLock::new(|| {
    FontdbResolver::new(|| {
        let mut fonts = Database::new();
        fonts.load_system_fonts();
        settle_generic_families(&mut fonts);
        fonts
    })
});

/// The fonts of one rendering. resvg drops text that has none, so this remembers it.
#[derive(Default)]
pub(super) struct Fonts {
    has_lost_text: AtomicBool,
}

impl Fonts {
    pub(super) fn has_lost_text(&self) -> bool {
        self.has_lost_text.load(Ordering::Relaxed)
    }
}

impl FontResolver for Fonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        let key = SYSTEM.select_font(font);
        self.has_lost_text
            .fetch_or(key.is_none(), Ordering::Relaxed);
        key
    }

    fn select_fallback(&self, character: char, font: &Font, used: &[FontKey]) -> Option<FontKey> {
        SYSTEM.select_fallback(character, font, used)
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        SYSTEM.load(key)
    }
}

/// fontdb's own choices are often not installed, and then their text would vanish.
fn settle_generic_families(fonts: &mut Database) {
    let any = || Some(fonts.faces().next()?.families.first()?.0.clone());
    let Some(sans_serif) = installed(fonts, SANS_SERIF, Family::SansSerif).or_else(any) else {
        return;
    };
    let choose = |names, generic| installed(fonts, names, generic).unwrap_or(sans_serif.clone());
    let (serif, monospace) = (
        choose(SERIF, Family::Serif),
        choose(MONOSPACE, Family::Monospace),
    );
    let (cursive, fantasy) = (choose(&[], Family::Cursive), choose(&[], Family::Fantasy));
    // resvg takes these for names of fonts.
    add_alias(fonts, "system-ui", &sans_serif);
    add_alias(fonts, "ui-sans-serif", &sans_serif);
    add_alias(fonts, "ui-monospace", &monospace);
    fonts.set_sans_serif_family(sans_serif);
    fonts.set_serif_family(serif);
    fonts.set_monospace_family(monospace);
    fonts.set_cursive_family(cursive);
    fonts.set_fantasy_family(fantasy);
}

fn installed(fonts: &Database, names: &[&str], generic: Family<'_>) -> Option<String> {
    let mut candidates = names.iter().copied().chain([fonts.family_name(&generic)]);
    candidates
        .find(|name| faces(fonts, name).next().is_some())
        .map(ToString::to_string)
}

fn faces<'a>(fonts: &'a Database, family: &'a str) -> impl Iterator<Item = &'a FaceInfo> {
    fonts
        .faces()
        .filter(move |face| face.families.iter().any(|(name, _)| name == family))
}

fn add_alias(fonts: &mut Database, alias: &str, family: &str) {
    for mut face in faces(fonts, family).cloned().collect::<Vec<_>>() {
        face.families = vec![(alias.to_string(), Language::English_UnitedStates)];
        fonts.push_face_info(face);
    }
}
