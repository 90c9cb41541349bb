//! Widths for the characters that the built-in fonts lack. The reader's system chooses a font for
//! those, so each gets its greatest width in the DejaVu and Noto fonts.

use super::{Builtin, Family, is_mark};

/// Its layout is described in `tools/font-metrics/src/estimates.rs`, which generates it.
static TABLE: &[u8; 2 * SLOTS] = include_bytes!("estimates.bin");
const SHARED_FROM: usize = 0x3000;
const END: usize = 0x20000;
const SLOTS: usize = SHARED_FROM + (END - SHARED_FROM) / 16;

/// The variation selector that draws the character before it as an emoji.
pub(super) const AS_EMOJI: char = '\u{fe0f}';
const EMOJI_WIDTH: f64 = 1.3;
/// A mark that has no letter to join is drawn on a dotted circle.
const DOTTED_CIRCLE_WIDTH: f64 = 0.9;
const MONO_WIDTH: f64 = 0.61;

impl Builtin {
    /// The width of `character` in ems, erring wide.
    pub(super) fn estimate(self, previous: char, character: char, next: Option<char>) -> f64 {
        let code = character as usize;
        let slot = code.min(SHARED_FROM) + code.saturating_sub(SHARED_FROM) / 16;
        let mut width = match code {
            ..END => f64::from(TABLE[slot + SLOTS * usize::from(self.is_bold)]) / 16.0,
            _ => 1.0,
        };
        if self.family == Family::Mono && !is_mark(character) {
            // A letter that is put together from a base and an accent may take a cell for each.
            let is_accented = matches!(code, 0x1cd..=0x233 | 0x1e00..=0x1fff);
            width = width.max(MONO_WIDTH * if is_accented { 2.0 } else { 1.0 });
        }
        if next == Some(AS_EMOJI) || ('\u{1f000}'..='\u{1faff}').contains(&character) {
            width = width.max(EMOJI_WIDTH);
        }
        if may_get_dotted_circle(previous, character) {
            width += DOTTED_CIRCLE_WIDTH;
        }
        width
    }
}

/// Whether `character` is a mark of a South or South-East Asian script that may not follow `previous`.
fn may_get_dotted_circle(previous: char, character: char) -> bool {
    let is_in_scripts = matches!(character, '\u{900}'..'\u{1ab0}' | '\u{a8e0}'..'\u{ab00}');
    if !is_in_scripts || !is_dependent(character) {
        return false;
    }
    let (before, own) = (previous as u32, character as u32);
    if before / 0x80 != own / 0x80 {
        // Tibetan has its subjoined letters in a second block.
        return !matches!(
            (before, own),
            (0xf40..=0xf6c, 0xf90..=0xfbc) | (0xf90..=0xfbc, 0xf71..=0xf7d)
        );
    }
    match (own, before % 0x80, own % 0x80) {
        // The Indian scripts share a layout. A nasal sign may follow anything, and anything a nukta.
        (..0xe00, 0x04.., 0x01..=0x03) | (..0xe00, 0x3c, 0x3d..) => false,
        // Only a consonant takes a vowel sign.
        (..0xe00, ..=0x14 | 0x60.., _) | (0xd80..0xe00, ..=0x19, _) => true,
        // Thai and Lao stack their marks freely.
        (0xe00..0xf00, ..) => false,
        _ => is_dependent(previous) || !previous.is_alphabetic(),
    }
}

/// Whether it needs a letter before it. Line breaking has one class for both the letters and the
/// marks of the scripts that are written without spaces, so `is_mark` misses those.
fn is_dependent(character: char) -> bool {
    is_mark(character)
        || matches!(
            character as u32,
            0xe31 | 0xe33..=0xe3a | 0xe47..=0xe4e | 0xeb1 | 0xeb3..=0xebc | 0xec8..=0xece
                | 0x102b..=0x103e | 0x1056..=0x1059 | 0x105e..=0x1060 | 0x1062..=0x1064
                | 0x1067..=0x106d | 0x1071..=0x1074 | 0x1082..=0x108d | 0x108f | 0x109a..=0x109d
                | 0x17b4..=0x17d3 | 0x17dd | 0x1a55..=0x1a7c | 0xa9e5 | 0xaa7b..=0xaa7d
        )
}
