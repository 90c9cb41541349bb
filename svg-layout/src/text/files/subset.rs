//! Makes a font file with only the glyphs that a scene needs.

use super::error::{FontError, FontErrorKind};
use super::file::{FontFile, positions_with};
use super::outlines;
use super::std::panic::{AssertUnwindSafe, catch_unwind};
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::vec::Vec;
use skera::{Plan, SubsetFlags};
use skrifa::raw::TableProvider;
use skrifa::raw::collections::IntSet;
use skrifa::raw::tables::cmap::{CmapSubtable, EncodingRecord};
use skrifa::string::StringId;
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag};
use write_fonts::FontBuilder;

// The flags in `fsType` of the `OS/2` table.
const RESTRICTED: u16 = 0x2;
const PREVIEW_OR_EDITABLE: u16 = 0x4 | 0x8;
const NO_SUBSETTING: u16 = 0x100;
const BITMAPS_ONLY: u16 = 0x200;

const KERN: Tag = Tag::new(b"kern");
const MORX: Tag = Tag::new(b"morx");
/// The names to keep: the copyright, the font's own, the trademark and the licence.
const NAMES: [u16; 10] = [0, 1, 2, 3, 4, 5, 6, 7, 13, 14];

/// What a scene draws with one file.
#[derive(Default)]
pub(super) struct Usage {
    pub(super) characters: BTreeSet<char>,
    /// Shaping can reach a glyph that no character of the text maps to, such as an accent.
    pub(super) glyphs: BTreeSet<u32>,
}

fn licence_flags(font: &FontRef<'_>) -> u16 {
    font.os2().map_or(0, |os2| os2.fs_type())
}

/// Whether the file may be embedded, and can be. A scene has no way to return the error later.
pub(super) fn check(file: &FontFile) -> Result<(), FontError> {
    let (font, name) = (file.tables(), file.name());
    let flags = licence_flags(&font);
    // Where an old font sets several of these flags, the most generous one holds.
    if flags & (RESTRICTED | PREVIEW_OR_EDITABLE) == RESTRICTED || flags & BITMAPS_ONLY != 0 {
        let message = format!(
            "the licence of {name} forbids embedding it (its fsType is {flags:#06x}); \
             leave out `.embedded()`, or choose another font"
        );
        return Err(FontError::new(FontErrorKind::EmbeddingForbidden, message));
    }
    if maps_to_no_glyph(&font) {
        let reason = format_args!("{name} maps a character to a glyph that it lacks");
        return Err(FontError::damaged(reason));
    }
    let sample = (font.charmap().mappings()).filter_map(|(code, _)| char::from_u32(code));
    let usage = Usage {
        characters: sample.take(64).collect(),
        ..Usage::default()
    };
    match try_subset(&font, &usage) {
        Some(_) => Ok(()),
        None => Err(FontError::damaged(format_args!(
            "the glyphs of {name} cannot be read"
        ))),
    }
}

/// Whether the `cmap` table points outside the glyphs, or outside itself. The subsetter panics then.
fn maps_to_no_glyph(font: &FontRef<'_>) -> bool {
    let (Ok(cmap), Ok(maxp)) = (font.cmap(), font.maxp()) else {
        return true;
    };
    let points_back = |record: &EncodingRecord| match record.subtable(cmap.offset_data()) {
        Ok(CmapSubtable::Format4(table)) => {
            let offsets = table.id_range_offsets().iter().rev();
            (offsets.zip(1..))
                .any(|(offset, to_end)| (1..2 * to_end).contains(&u32::from(offset.get())))
        }
        _ => false,
    };
    cmap.encoding_records().iter().any(points_back)
        || (font.charmap().mappings()).any(|(_, glyph)| glyph.to_u32() >= maxp.num_glyphs().into())
}

/// The whole font, if its licence says so, or if the subsetter cannot follow its tables.
pub(super) fn for_usage(file: &FontFile, usage: &Usage) -> Vec<u8> {
    let font = file.tables();
    let shapes_with_morx = font.table_data(MORX).is_some() && font.gsub().is_err();
    let may_subset = licence_flags(&font) & NO_SUBSETTING == 0 && !shapes_with_morx;
    let subset = may_subset.then(|| try_subset(&font, usage)).flatten();
    subset.unwrap_or_else(|| FontBuilder::new().copy_missing_tables(font).build())
}

fn try_subset(font: &FontRef<'_>, usage: &Usage) -> Option<Vec<u8>> {
    // `check` refuses the damage that is known to make the subsetter panic. This is for the rest.
    catch_unwind(AssertUnwindSafe(|| subset(font, usage))).ok()?
}

fn subset(font: &FontRef<'_>, usage: &Usage) -> Option<Vec<u8>> {
    // skera drops the old `kern` table. It can be copied whole if no glyph changes its number.
    let kern = font
        .table_data(KERN)
        .filter(|_| !positions_with(font, b"kern"));
    let mut flags = SubsetFlags::SUBSET_FLAGS_NO_HINTING;
    if kern.is_some() {
        flags |= SubsetFlags::SUBSET_FLAGS_RETAIN_GIDS;
    }
    let mut dropped: IntSet<Tag> = skera::DEFAULT_DROP_TABLES.iter().copied().collect();
    let needs_outlines = outlines::are_postscript(font);
    if needs_outlines {
        dropped.extend(outlines::REPLACED_TABLES);
    }
    let plan = Plan::new(
        &usage.glyphs.iter().copied().map(GlyphId::new).collect(),
        &usage.characters.iter().copied().map(u32::from).collect(),
        font,
        flags,
        &dropped,
        &IntSet::all(),
        &skera::DEFAULT_LAYOUT_FEATURES.iter().copied().collect(),
        &NAMES.into_iter().map(StringId::new).collect(),
        &IntSet::all(),
    );
    let bytes = skera::subset_font(font, &plan).ok()?;
    let subset = FontRef::new(&bytes).ok()?;
    let mut builder = FontBuilder::new();
    if let Some(kern) = kern {
        builder.add_raw(KERN, kern.as_bytes());
    }
    if needs_outlines {
        outlines::convert(font, &plan, &subset, &mut builder)?;
    }
    Some(builder.copy_missing_tables(subset).build())
}
