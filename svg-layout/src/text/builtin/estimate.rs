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
/// A mark with no letter of its script before it is drawn on a dotted circle.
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
            width = width.max(MONO_WIDTH);
        }
        if next == Some(AS_EMOJI) || ('\u{1f000}'..='\u{1faff}').contains(&character) {
            width = width.max(EMOJI_WIDTH);
        }
        let is_indic_mark = ('\u{900}'..'\u{1ab0}').contains(&character) && is_mark(character);
        if is_indic_mark && previous as usize / 0x80 != code / 0x80 {
            width += DOTTED_CIRCLE_WIDTH;
        }
        width
    }
}
