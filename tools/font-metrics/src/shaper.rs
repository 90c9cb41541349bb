//! Shapes text with the library that browsers use, ported to Rust.

use crate::Result;
use harfrust::{Buffer, Direction, Font, Script, ShapeOptions, ShapePlan, ShaperFont};
use std::path::Path;

pub fn open(path: &Path) -> Result<Font> {
    let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(Font::new(bytes, 0).ok_or(format!("{} is not a font", path.display()))?)
}

/// The width of a character on its own, in font units.
pub fn advance(font: &Font, character: char) -> Option<i32> {
    let shaper = ShaperFont::new(font);
    let glyph = shaper.nominal_glyph(character.into())?;
    Some(shaper.glyph_h_advance(glyph))
}

/// Shapes many texts in one script.
pub struct Shaper<'a> {
    font: ShaperFont<'a, 'a>,
    plan: ShapePlan,
}

pub struct Glyph {
    pub id: u32,
    /// The index of its first character.
    pub cluster: usize,
    pub advance: i32,
}

impl<'a> Shaper<'a> {
    pub fn new(font: &'a Font, script: Script, direction: Direction) -> Self {
        Self {
            font: ShaperFont::new(font),
            plan: ShapePlan::new(font, direction, Some(script), None, &[]),
        }
    }

    pub fn glyphs(&self, text: &[char]) -> Vec<Glyph> {
        let mut buffer = Buffer::new();
        for (index, &character) in (0..).zip(text) {
            buffer.push(character.into(), index);
        }
        buffer.set_direction(self.plan.direction());
        buffer.set_script(self.plan.script());
        let options = ShapeOptions::new().plan(Some(&self.plan));
        harfrust::shape(&self.font, &mut buffer, options).expect("the buffer matches the plan");
        let glyphs = buffer.glyph_infos().iter().zip(buffer.glyph_positions());
        glyphs
            .map(|(info, position)| Glyph {
                id: info.glyph_id,
                cluster: info.cluster as usize,
                advance: position.x_advance,
            })
            .collect()
    }

    pub fn width(&self, text: &[char]) -> i32 {
        self.glyphs(text).iter().map(|glyph| glyph.advance).sum()
    }
}
