//! One font in a file, checked and ready to shape with.

use super::error::{FontError, FontErrorKind};
use super::std::sync::{Mutex, PoisonError};
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;
use harfrust::{Direction, Script, ShapePlan};
use skrifa::attribute::Style;
use skrifa::raw::{FileRef, TableProvider};
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider, Tag};

/// The largest Noto CJK collection is under half of this.
const MAX_BYTES: usize = 64 << 20;
const WEIGHT_AXIS: &[u8; 4] = b"wght";

#[derive(Clone)]
pub(super) struct FontFile {
    bytes: Arc<Vec<u8>>,
    index: u32,
    /// A hash of its tables' checksums and lengths.
    pub(super) id: u64,
    /// The names that a system may know its family by.
    pub(super) families: Vec<String>,
    pub(super) weight: u16,
    /// The weights that it can take: only its own, unless it is variable.
    pub(super) weights: RangeInclusive<u16>,
    pub(super) is_italic: bool,
    pub(super) is_embedded: bool,
    /// Whether Chromium would narrow full-width punctuation in a row, as other browsers do not.
    pub(super) trims_punctuation: bool,
    /// The ascent, the descent and the gap between lines, in ems.
    pub(super) line: [f64; 3],
    pub(super) shaper: harfrust::Font,
    /// A plan takes much longer to make than a line takes to shape.
    plans: Arc<Mutex<Vec<Arc<ShapePlan>>>>,
}

impl FontFile {
    pub(super) fn read(bytes: &[u8], index: u32) -> Result<Self, FontError> {
        let font = checked(bytes, index)?;
        let attributes = font.attributes();
        let weight = css_weight(attributes.weight.value());
        let axis = font.axes().get_by_tag(Tag::new(WEIGHT_AXIS));
        let weights = axis.map_or(weight..=weight, |axis| {
            css_weight(axis.min_value())..=css_weight(axis.max_value().max(axis.min_value()))
        });
        let records = font.table_directory().table_records().iter();
        let sums = records.flat_map(|record| [record.checksum(), record.length()]);

        let bytes = Arc::new(bytes.to_vec());
        let shared: Arc<dyn AsRef<[u8]> + Send + Sync> = bytes.clone();
        let shaper = harfrust::Font::new(shared, index)
            .ok_or_else(|| FontError::damaged("its tables cannot be read"))?;
        let line = (shaper.metrics().h_line())
            .ok_or_else(|| FontError::damaged("it gives no height for a line"))?;
        let line = [line.ascender, -line.descender, line.line_gap]
            .map(|units| units.to_f64().max(0.0) / f64::from(shaper.units_per_em()));
        Ok(Self {
            bytes,
            index,
            id: hash(sums.flat_map(u32::to_be_bytes)),
            families: families(&font),
            weight,
            weights,
            is_italic: attributes.style != Style::Normal,
            is_embedded: false,
            trims_punctuation: positions_with(&font, b"halt"),
            line,
            shaper,
            plans: Arc::default(),
        })
    }

    pub(super) fn tables(&self) -> FontRef<'_> {
        FontRef::from_index(&self.bytes, self.index).expect("`read` has checked these bytes")
    }

    /// Sets a variable font to the weight that a browser gives it under `font-weight`.
    pub(super) fn set_weight(&mut self, weight: u16) {
        if self.weights.start() < self.weights.end() {
            let setting = (harfrust::Tag::new(WEIGHT_AXIS), f32::from(weight));
            self.shaper = self.shaper.instance_builder().variations([setting]).build();
            self.plans = Arc::default();
        }
    }

    pub(super) fn plan(&self, script: Script, direction: Direction) -> Arc<ShapePlan> {
        let mut plans = self.plans.lock().unwrap_or_else(PoisonError::into_inner);
        let is_it =
            |plan: &&Arc<ShapePlan>| plan.script() == Some(script) && plan.direction() == direction;
        plans.iter().find(is_it).cloned().unwrap_or_else(|| {
            let plan = ShapePlan::new(&self.shaper, direction, Some(script), None, &[]);
            let plan = Arc::new(plan);
            plans.push(plan.clone());
            plan
        })
    }

    /// What messages call it.
    pub(super) fn name(&self) -> &str {
        self.families.first().map_or("this font", String::as_str)
    }
}

fn checked(bytes: &[u8], index: u32) -> Result<FontRef<'_>, FontError> {
    if bytes.len() > MAX_BYTES {
        let length = bytes.len();
        let message = format!("the font file has {length} bytes, and the limit is 64 MiB");
        return Err(FontError::new(FontErrorKind::TooLarge, message));
    }
    let refusal = match bytes.get(..4) {
        Some(b"\0\x01\0\0" | b"OTTO" | b"true" | b"ttcf") => None,
        Some(b"wOFF" | b"wOF2") => Some("this is a WOFF file; use the font's .ttf or .otf file"),
        _ => Some("these are not the bytes of a TrueType or OpenType file (.ttf, .otf or .ttc)"),
    };
    if let Some(refusal) = refusal {
        return Err(FontError::new(FontErrorKind::NotAFont, refusal));
    }
    let cut = || FontError::damaged("it is cut short");
    let count = match FileRef::new(bytes).map_err(|_| cut())? {
        FileRef::Font(_) => 1,
        FileRef::Collection(collection) => collection.len(),
    };
    if index >= count {
        let message = format!("the file has no font at index {index}, as it holds only {count}");
        return Err(FontError::new(FontErrorKind::NoSuchFont, message));
    }
    let font = FontRef::from_index(bytes, index).map_err(|_| cut())?;
    let directory = font.table_directory();
    let ends = (directory.table_records().iter())
        .map(|record| u64::from(record.offset()) + u64::from(record.length()));
    if ends.max().is_none_or(|end| end > bytes.len() as u64) {
        return Err(cut());
    }
    let has_units =
        |head: skrifa::raw::tables::head::Head<'_>| (16..=16384).contains(&head.units_per_em());
    let readable = [
        ("head", font.head().is_ok_and(has_units)),
        ("maxp", font.maxp().is_ok()),
        ("hhea", font.hhea().is_ok()),
        (
            "hmtx",
            font.hmtx().is_ok_and(|hmtx| !hmtx.h_metrics().is_empty()),
        ),
        ("cmap", font.charmap().has_map()),
    ];
    match readable.into_iter().find(|(_, is_readable)| !is_readable) {
        Some((table, _)) => Err(FontError::damaged(format_args!(
            "its `{table}` table is missing or cannot be read"
        ))),
        None => Ok(font),
    }
}

/// The names are the file's to choose, so they lose all that could end a CSS string or a list item.
fn families(font: &FontRef<'_>) -> Vec<String> {
    let is_plain = |&character: &char| character.is_alphanumeric() || " -_.+&!".contains(character);
    let mut families: Vec<String> = [StringId::FAMILY_NAME, StringId::TYPOGRAPHIC_FAMILY_NAME]
        .into_iter()
        .filter_map(|id| font.localized_strings(id).english_or_first())
        .map(|name| name.chars().filter(is_plain).take(100).collect())
        .collect();
    families.retain(|family| !family.is_empty());
    families.dedup();
    families
}

/// Whether its `GPOS` table has that feature.
pub(super) fn positions_with(font: &FontRef<'_>, feature: &[u8; 4]) -> bool {
    let list = font.gpos().and_then(|gpos| gpos.feature_list());
    let records = list.map(|list| list.feature_records()).unwrap_or_default();
    records
        .iter()
        .any(|record| record.feature_tag() == Tag::new(feature))
}

fn css_weight(weight: f32) -> u16 {
    (weight as u16).clamp(1, 1000)
}

/// FNV-1a, which is the same on every machine and in every release of Rust.
pub(super) fn hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}
