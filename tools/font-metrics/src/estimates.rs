//! For each character, its greatest width in the fonts that a browser may fall back on.
//!
//! The table has a byte for each slot, in sixteenths of an em: all slots for regular text, then all
//! for bold. `svg-layout/src/text/builtin/estimate.rs` reads it.

use crate::Result;
use crate::shaper::{self, Shaper};
use harfrust::{Direction, Font, Script};
use std::fs;
use std::path::Path;

/// Each character below this has its own slot. From here on, sixteen share one.
const SHARED_FROM: usize = 0x3000;
const END: usize = 0x20000;
const SLOTS: usize = SHARED_FROM + (END - SHARED_FROM) / 16;
const ONE_EM: u8 = 16;
const FOLDERS: [&str; 3] = ["truetype/dejavu", "truetype/noto", "opentype/noto"];
const JOINER: char = '\u{200d}';

pub fn table(fonts: &Path) -> Result<Vec<u8>> {
    let (mut regular, mut bold) = (vec![None; SLOTS], vec![None; SLOTS]);
    for folder in FOLDERS {
        let folder = fonts.join(folder);
        for entry in fs::read_dir(&folder).map_err(|e| format!("{}: {e}", folder.display()))? {
            let path = entry?.path();
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            // Browsers do not choose these for running text, and they are far wider.
            if ["Kufi", "Nastaliq", "TeXGyre"]
                .iter()
                .any(|style| name.contains(style))
            {
                continue;
            }
            let font = shaper::open(&path)?;
            for (code, width) in widths(&font) {
                let slot = code.min(SHARED_FROM) + code.saturating_sub(SHARED_FROM) / 16;
                bold[slot] = bold[slot].max(Some(width));
                if !name.contains("Bold") {
                    regular[slot] = regular[slot].max(Some(width));
                }
            }
        }
    }
    let slots = regular.into_iter().chain(bold);
    Ok(slots.map(|width| width.unwrap_or(ONE_EM)).collect())
}

fn widths(font: &Font) -> Vec<(usize, u8)> {
    let arabic = Shaper::new(font, Script::ARABIC, Direction::RightToLeft);
    let width = |code: u32| {
        let character = char::from_u32(code).filter(|_| (code as usize) < END)?;
        let mut units = shaper::advance(font, character)?;
        if matches!(code, 0x620..=0x6ff | 0x750..=0x77f) && units > 0 {
            // A letter has another form at the start, in the middle and at the end of a word.
            let word = [JOINER, character, JOINER];
            let forms = [&word[..2], &word[1..], &word].map(|form| arabic.width(form));
            units = forms.into_iter().fold(units, i32::max);
        }
        let ems = f64::from(units) / f64::from(font.units_per_em());
        Some((code as usize, (ems * f64::from(ONE_EM)).ceil() as u8))
    };
    let charmap = font.charmap();
    charmap
        .unicodes()
        .filter_map(|(code, _)| width(code))
        .collect()
}
