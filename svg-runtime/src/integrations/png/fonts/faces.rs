//! Font faces: where they come from, and which of a family suits a style.

use crate::integrations::png::css::url_in;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;
use resvg::usvg::FontData;
use resvg::usvg::fontdb::{self, Database, FaceInfo, Source};
use std::sync::LazyLock;
use svg_css::sheet::{Declaration, list, unescape, words};

pub(super) struct Face {
    pub families: Vec<String>,
    weights: RangeInclusive<u16>,
    is_slanted: bool,
    /// From 1, ultra-condensed, to 9.
    width: u16,
    /// Its `unicode-range`. Empty for no limit.
    ranges: Vec<RangeInclusive<u32>>,
    source: Content,
}

enum Content {
    Memory(FontData),
    System(fontdb::ID),
}

/// What text asks of a face.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FaceStyle {
    pub weight: u16,
    pub is_slanted: bool,
    /// From 1, ultra-condensed, to 9.
    pub width: u16,
}

/// Listed once, when text first needs a font.
static DATABASE: LazyLock<Database> = LazyLock::new(|| {
    let mut database = Database::new();
    database.load_system_fonts();
    database
});

/// In an order that does not depend on the file system, with the sans-serif families first.
pub(super) static SYSTEM: LazyLock<Vec<Face>> = LazyLock::new(|| {
    let mut infos: Vec<_> = DATABASE.faces().collect();
    infos.sort_by_key(|info| {
        (
            !info.post_script_name.contains("Sans"),
            &info.post_script_name,
        )
    });
    let faces = infos
        .into_iter()
        .map(|info| Face::new(info, Content::System(info.id)));
    faces.collect()
});

impl Face {
    fn new(info: &FaceInfo, source: Content) -> Self {
        Self {
            families: info.families.iter().map(|(name, _)| name.clone()).collect(),
            weights: info.weight.0..=info.weight.0,
            is_slanted: info.style != fontdb::Style::Normal,
            width: info.stretch.to_number(),
            ranges: Vec::new(),
            source,
        }
    }

    /// The faces of a font file. There are none if it is not one.
    pub fn all_in(data: &Arc<dyn AsRef<[u8]> + Send + Sync>) -> Vec<Self> {
        let mut database = Database::new();
        database.load_font_source(Source::Binary(data.clone()));
        let faces = database.faces().map(|info| {
            let (data, index) = (data.clone(), info.index);
            Self::new(info, Content::Memory(FontData { data, index }))
        });
        faces.collect()
    }

    /// The face of an `@font-face` rule, if a `data:` URL in it holds a font that can be read.
    pub fn embedded(descriptors: &[Declaration]) -> Option<Self> {
        let get = |name: &str| {
            let found = descriptors.iter().rfind(|found| found.property == name);
            found.map(|found| found.value.as_str())
        };
        let data = list(get("src")?).into_iter().find_map(|source| {
            let url = url_in(words(source).first()?)?;
            let (bytes, _) = data_url::DataUrl::process(&url)
                .ok()?
                .decode_to_vec()
                .ok()?;
            skrifa::FontRef::from_index(&bytes, 0).ok()?;
            Some(FontData::new(bytes, 0))
        })?;
        let weights = words(get("font-weight").unwrap_or("normal"));
        let weight = |word: &&str| {
            word.parse()
                .unwrap_or(if *word == "bold" { 700 } else { 400 })
        };
        let ranges = get("unicode-range").map(list).unwrap_or_default();
        Some(Self {
            families: vec![unescape(get("font-family")?).into_owned()],
            weights: weight(weights.first()?)..=weight(weights.last()?),
            is_slanted: get("font-style").is_some_and(|style| style != "normal"),
            width: 5,
            ranges: ranges.into_iter().filter_map(unicode_range).collect(),
            source: Content::Memory(data),
        })
    }

    pub fn is_of(&self, family: &str) -> bool {
        self.families
            .iter()
            .any(|name| name.eq_ignore_ascii_case(family))
    }

    /// Least for the face that [CSS picks](https://www.w3.org/TR/css-fonts-4/#font-style-matching).
    pub fn distance(&self, wanted: FaceStyle) -> impl Ord + Copy + use<> {
        let weight = wanted
            .weight
            .max(*self.weights.start())
            .min(*self.weights.end());
        let preference = match wanted.weight {
            ..400 => u8::from(weight > wanted.weight),
            400..=500 if weight > 500 => 2,
            _ => u8::from(weight < wanted.weight),
        };
        let is_wrong_side =
            (self.width > wanted.width) == (wanted.width <= 5) && self.width != wanted.width;
        let width = (is_wrong_side, self.width.abs_diff(wanted.width));
        (
            width,
            self.is_slanted != wanted.is_slanted,
            preference,
            weight.abs_diff(wanted.weight),
        )
    }

    pub fn has(&self, character: char) -> bool {
        let code = u32::from(character);
        let has = |bytes: &[u8], index| {
            let font = skrifa::FontRef::from_index(bytes, index).ok()?;
            skrifa::charmap::Charmap::new(&font)
                .map(character)
                .filter(|glyph| glyph.to_u32() != 0)
        };
        let is_in_range =
            self.ranges.is_empty() || self.ranges.iter().any(|range| range.contains(&code));
        is_in_range && self.with_bytes(has).flatten().is_some()
    }

    /// A system font's file is mapped only for the call.
    fn with_bytes<T>(&self, read: impl FnOnce(&[u8], u32) -> T) -> Option<T> {
        match &self.source {
            Content::Memory(data) => Some(read(data.as_bytes(), data.index)),
            Content::System(id) => DATABASE.with_face_data(*id, read),
        }
    }

    /// `may_copy` is asked before a file of so many bytes is read into memory.
    pub fn load(&self, may_copy: impl FnOnce(usize) -> bool) -> Option<FontData> {
        match &self.source {
            Content::Memory(data) => Some(data.clone()),
            Content::System(_) => self.with_bytes(|bytes, index| {
                may_copy(bytes.len()).then(|| FontData::new(bytes.to_vec(), index))
            })?,
        }
    }
}

/// Reads `U+26`, `U+0-7F` or `U+4??`.
fn unicode_range(text: &str) -> Option<RangeInclusive<u32>> {
    let text = text.get(2..)?;
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let code = |digits: &str, wild| u32::from_str_radix(&digits.replace('?', wild), 16).ok();
    Some(code(first, "0")?..=code(last, "f")?)
}
