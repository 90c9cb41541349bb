//! Shapes text as a browser does: it is split by direction and by script, each run is shaped with
//! the first typeface, and what that one lacks is shaped again with the next.

use super::file::FontFile;
use super::stack::{Stack, Typeface};
use crate::text::builtin::Builtin;
use alloc::vec::Vec;
use core::ops::Range;
use harfrust::{Buffer, Direction, Script, ShapeOptions, ShaperFont};
use unicode_bidi::{Level, ParagraphBidiInfo};
use unicode_segmentation::UnicodeSegmentation;

/// Longer texts are shaped in pieces, so that the time is linear whatever the font does.
const MAX_PIECE_BYTES: usize = 4096;
/// The glyph that stands for a character which the font lacks.
const MISSING_GLYPH: u32 = 0;

/// A glyph, or the width of a character in a built-in font.
pub(in crate::text) struct Part<'a> {
    /// The bytes of the text that it draws, alone or with other glyphs.
    pub(in crate::text) range: Range<usize>,
    pub(in crate::text) ems: f64,
    pub(super) glyph: Option<(&'a FontFile, u32)>,
}

type Sink<'s, 'a> = &'s mut dyn FnMut(Part<'a>);

#[derive(Clone)]
struct Run<'t> {
    text: &'t str,
    range: Range<usize>,
    script: Script,
    direction: Direction,
}

impl Stack {
    pub(in crate::text) fn shape<'a>(&'a self, text: &str, sink: Sink<'_, 'a>) {
        let mut start = 0;
        while start < text.len() {
            let end = start + piece_length(&text[start..]);
            for run in runs(text, start..end) {
                self.shape_run(&run, &self.typefaces, sink);
            }
            start = end;
        }
    }

    fn shape_run<'a>(&self, run: &Run<'_>, typefaces: &'a [Typeface], sink: Sink<'_, 'a>) {
        let Some((typeface, fallbacks)) = typefaces.split_first() else {
            return measure(self.last_resort(), run.text, run.range.clone(), sink);
        };
        let missing = match typeface {
            Typeface::File(file) => shape_with_file(file, run, sink),
            Typeface::Builtin(family) => shape_with_builtin(self.builtin(*family), run, sink),
        };
        for range in missing {
            self.shape_run(
                &Run {
                    range,
                    ..run.clone()
                },
                fallbacks,
                sink,
            );
        }
    }
}

/// Returns the ranges that the file lacks.
fn shape_with_file<'a>(file: &'a FontFile, run: &Run<'_>, sink: Sink<'_, 'a>) -> Vec<Range<usize>> {
    let Range { start, end } = run.range;
    let mut buffer = Buffer::new();
    for (offset, character) in run.text[start..end].char_indices() {
        buffer.push(character.into(), offset as u32);
    }
    // An Arabic letter joins its neighbours, also those in another typeface.
    buffer.set_pre_context(&run.text[..start]);
    buffer.set_post_context(&run.text[end..]);
    buffer.set_script(Some(run.script));
    buffer.set_direction(run.direction);
    let plan = file.plan(run.script, run.direction);
    let options = ShapeOptions::new().plan(Some(&plan));
    if harfrust::shape(&ShaperFont::new(&file.shaper), &mut buffer, options).is_err() {
        return [run.range.clone()].into();
    }

    let mut glyphs: Vec<_> = (buffer.glyph_infos().iter().zip(buffer.glyph_positions()))
        .map(|(info, at)| (start + info.cluster as usize, info.glyph_id, at.x_advance))
        .collect();
    glyphs.sort_by_key(|&(offset, ..)| offset);
    let mut clusters = glyphs.chunk_by(|one, other| one.0 == other.0).peekable();
    let mut missing = Vec::new();
    while let Some(cluster) = clusters.next() {
        let range = cluster[0].0..clusters.peek().map_or(end, |next| next[0].0);
        if cluster.iter().any(|&(_, glyph, _)| glyph == MISSING_GLYPH) {
            push_joined(&mut missing, range);
            continue;
        }
        for &(_, glyph, advance) in cluster {
            sink(Part {
                range: range.clone(),
                ems: f64::from(advance) / f64::from(file.shaper.units_per_em()),
                glyph: Some((file, glyph)),
            });
        }
    }
    missing
}

/// Returns the ranges that the built-in font lacks.
fn shape_with_builtin(builtin: Builtin, run: &Run<'_>, sink: Sink<'_, '_>) -> Vec<Range<usize>> {
    let (mut covered, mut missing) = (Vec::new(), Vec::new());
    for (offset, grapheme) in run.text[run.range.clone()].grapheme_indices(true) {
        let start = run.range.start + offset;
        let ranges = match Builtin::covers(grapheme) {
            true => &mut covered,
            false => &mut missing,
        };
        push_joined(ranges, start..start + grapheme.len());
    }
    for range in covered {
        measure(builtin, run.text, range, sink);
    }
    missing
}

fn measure(builtin: Builtin, text: &str, range: Range<usize>, sink: Sink<'_, '_>) {
    builtin.measure(&text[range.clone()], &mut |offset, ems| {
        sink(Part {
            range: range.start + offset..range.end,
            ems,
            glyph: None,
        });
    });
}

fn push_joined(ranges: &mut Vec<Range<usize>>, range: Range<usize>) {
    match ranges.last_mut() {
        Some(last) if last.end == range.start => last.end = range.end,
        _ => ranges.push(range),
    }
}

/// A piece ends after a space if it can, where shaping it apart changes the least.
fn piece_length(text: &str) -> usize {
    if text.len() <= MAX_PIECE_BYTES {
        return text.len();
    }
    let most = (0..=MAX_PIECE_BYTES).rfind(|&end| text.is_char_boundary(end));
    let most = most.unwrap_or_default();
    text[..most].rfind(' ').map_or(most, |space| space + 1)
}

fn runs(text: &str, piece: Range<usize>) -> Vec<Run<'_>> {
    let own = &text[piece.clone()];
    let levels = (!own.is_ascii()).then(|| ParagraphBidiInfo::new(own, None).levels);
    // Spaces, digits and punctuation belong to the script before them, or else to the first.
    let mut script = own.chars().find_map(script_of).unwrap_or(Script::COMMON);
    let mut runs: Vec<Run<'_>> = Vec::new();
    for (offset, character) in own.char_indices() {
        script = script_of(character).unwrap_or(script);
        let level = levels
            .as_ref()
            .map_or(Level::ltr(), |levels| levels[offset]);
        let direction = match level.is_rtl() {
            true => Direction::RightToLeft,
            false => Direction::LeftToRight,
        };
        let start = piece.start + offset;
        let end = start + character.len_utf8();
        match runs.last_mut() {
            Some(run) if (run.script, run.direction) == (script, direction) => run.range.end = end,
            _ => runs.push(Run {
                text,
                range: start..end,
                script,
                direction,
            }),
        }
    }
    runs
}

fn script_of(character: char) -> Option<Script> {
    match harfrust::unicode::script(character.into()) {
        Script::COMMON | Script::INHERITED | Script::UNKNOWN => None,
        // OpenType has one script for both.
        Script::KATAKANA => Some(Script::HIRAGANA),
        script => Some(script),
    }
}
