//! Places the runs of a text that mixes fonts or directions.
//!
//! resvg takes every line to run from left to right, and sets it in one fallback font or loses
//! glyphs. So such a line is cut into runs of one font and direction, each with its own position.

use super::text::Span;
use crate::integrations::png::Omission;
use crate::integrations::png::css::number;
use crate::integrations::png::error::Result;
use crate::integrations::png::fonts::{FaceId, Fonts, Stack, is_emoji};
use crate::integrations::png::job::Job;
use crate::write::constant::escape_text;
use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use harfrust::{Buffer, Direction, Feature, ShapeOptions, ShaperFont, Tag};
use resvg::usvg::TextAnchor;
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

const ZERO_WIDTH_JOINER: char = '\u{200d}';
const EMOJI_PRESENTATION: char = '\u{fe0f}';

/// What the cache of faces takes for a character.
const BYTES_PER_CHARACTER: usize = 100;

/// Characters of one span, in one face and direction.
struct Run {
    span: usize,
    text: String,
    face: FaceId,
    stack: Stack,
    level: Level,
    /// The sum of the line's `dx` and `dy` up to here.
    shift: [f64; 2],
}

/// The markup of each span, or `None` if resvg places them as well or `can_place` is false.
/// A line's direction is `is_right_to_left`, or else that of its first letter.
pub(super) fn place(
    spans: &[Span],
    is_right_to_left: Option<bool>,
    can_place: bool,
    job: &Job,
) -> Result<Option<Vec<String>>> {
    let mut fonts = job.fonts();
    let mut lines = Vec::new();
    let mut first = 0;
    for line in spans.chunk_by(|_, next| next.position.x.is_none() && next.position.y.is_none()) {
        lines.push((line, split(line, first, is_right_to_left, &mut fonts, job)?));
        first += line.len();
    }
    let is_mixed = |runs: &[Run]| {
        runs.iter()
            .any(|run| run.face != runs[0].face || run.level.number() > 0)
    };
    // After characters of size zero, resvg gives each `dx` and `dy` to the wrong character.
    let has_unseen = spans.iter().any(|span| span.stack.is_none());
    if !can_place || !(has_unseen || lines.iter().any(|(_, runs)| is_mixed(runs))) {
        return Ok(None);
    }
    let mut markup = vec![String::new(); spans.len()];
    let mut pen = [0.0; 2];
    for (line, runs) in lines {
        let start = line[0].position;
        pen = [start.x.unwrap_or(pen[0]), start.y.unwrap_or(pen[1])];
        let widths = runs
            .iter()
            .map(|run| advance(run, &spans[run.span], &mut fonts, job).unwrap_or(0.0));
        let widths: Vec<f64> = widths.collect();
        // The first shift moves the whole line. A later one opens a gap in it.
        let indent = start.dx.unwrap_or(0.0);
        let end_shift = runs
            .last()
            .map_or([indent, start.dy.unwrap_or(0.0)], |run| run.shift);
        let width = widths.iter().sum::<f64>() + end_shift[0] - indent;
        let mut x = pen[0]
            - match line[0].anchor {
                TextAnchor::Start => 0.0,
                TextAnchor::Middle => width / 2.0,
                TextAnchor::End => width,
            };
        let levels: Vec<Level> = runs.iter().map(|run| run.level).collect();
        let mut lefts = vec![0.0; runs.len()];
        for index in ParagraphBidiInfo::reorder_visual(&levels) {
            lefts[index] = x;
            x += widths[index];
        }
        for (run, left) in runs.iter().zip(lefts) {
            let at = [left + run.shift[0], pen[1] + run.shift[1]];
            markup[run.span] += &run.markup(at, &spans[run.span], &mut fonts);
        }
        pen = [x + end_shift[0], pen[1] + end_shift[1]];
    }
    Ok(Some(markup))
}

/// Cuts a line, whose first span has the index `first`, into runs in logical order.
fn split(
    line: &[Span],
    first: usize,
    is_right_to_left: Option<bool>,
    fonts: &mut Fonts,
    job: &Job,
) -> Result<Vec<Run>> {
    let all: String = line
        .iter()
        .flat_map(|span| [&*span.bidi_controls, &*span.text])
        .collect();
    let base = is_right_to_left.map(|is_rtl| if is_rtl { Level::rtl() } else { Level::ltr() });
    let levels = ParagraphBidiInfo::new(&all, base).levels;
    let (mut runs, mut offset, mut shift) = (Vec::<Run>::new(), 0, [0.0; 2]);
    for (index, span) in (first..).zip(line) {
        let start = offset + span.bidi_controls.len();
        offset = start + span.text.len();
        shift[0] += span.position.dx.unwrap_or(0.0);
        shift[1] += span.position.dy.unwrap_or(0.0);
        let Some(stack) = span.stack else { continue };
        job.budget.spend(BYTES_PER_CHARACTER * span.text.len())?;
        for (at, character) in span
            .text
            .char_indices()
            .filter(|(_, found)| !is_bidi_control(*found))
        {
            let last = runs.last_mut().filter(|run| run.span == index);
            let joined = last
                .as_ref()
                .filter(|run| joins(run, character, fonts))
                .map(|run| (run.face, run.level));
            let (face, level) = joined.unwrap_or_else(|| {
                let wants_color =
                    span.text[at + character.len_utf8()..].starts_with(EMOJI_PRESENTATION);
                let face = fonts.face_for(stack, character, wants_color || is_emoji(character));
                if face.is_none() && bidi_class(character) != BidiClass::BN {
                    job.omit(Omission::Character(character));
                }
                (face.unwrap_or(fonts.primary(stack)), levels[start + at])
            });
            match last.filter(|run| (run.face, run.level) == (face, level)) {
                Some(run) => run.text.push(character),
                None => runs.push(Run {
                    span: index,
                    text: character.into(),
                    face,
                    stack,
                    level,
                    shift,
                }),
            }
        }
    }
    Ok(runs)
}

fn is_bidi_control(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Whether `character` must be shaped together with the end of `run`.
fn joins(run: &Run, character: char, fonts: &Fonts) -> bool {
    match bidi_class(character) {
        BidiClass::BN => true,
        _ if matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}') => true,
        BidiClass::NSM => fonts.has(run.face, character),
        _ => run.text.ends_with(ZERO_WIDTH_JOINER) && fonts.has(run.face, character),
    }
}

/// The width of a run, in pixels.
fn advance(run: &Run, span: &Span, fonts: &mut Fonts, job: &Job) -> Option<f64> {
    let data = fonts.data(run.face, job)?;
    let weight = (Tag::new(b"wght"), f32::from(span.weight));
    let font = harfrust::Font::new(data.data, data.index)?
        .instance_builder()
        .variations([weight])
        .build();
    let mut buffer = Buffer::new();
    buffer.push_str(&run.text);
    buffer.set_direction(if run.level.is_rtl() {
        Direction::RightToLeft
    } else {
        Direction::LeftToRight
    });
    buffer.guess_segment_properties();
    let kerning = [Feature::new(Tag::new(b"kern"), span.is_kerned.into(), ..)];
    harfrust::shape(
        &ShaperFont::new(&font),
        &mut buffer,
        ShapeOptions::new().features(&kerning),
    )
    .ok()?;
    let units: f64 = buffer
        .glyph_positions()
        .iter()
        .map(|glyph| f64::from(glyph.x_advance))
        .sum();
    let clusters = buffer
        .glyph_infos()
        .chunk_by(|a, b| a.cluster == b.cluster)
        .count();
    // The letters of Arabic are joined, and get no spacing.
    let is_cursive = run
        .text
        .chars()
        .any(|letter| bidi_class(letter) == BidiClass::AL);
    let letter_spacing = if is_cursive {
        0.0
    } else {
        clusters as f64 * span.letter_spacing
    };
    let word_spacing = run.text.matches(' ').count() as f64 * span.word_spacing;
    Some(units * span.font_size / f64::from(font.units_per_em()) + letter_spacing + word_spacing)
}

impl Run {
    fn markup(&self, [mut x, y]: [f64; 2], span: &Span, fonts: &mut Fonts) -> String {
        let mut text = escape_text(&self.text);
        if self.level.is_rtl() {
            // The override sets the direction. The mark keeps a final space on the left.
            text = format!("\u{202e}{text}\u{200f}");
            x -= 2.0 * span.letter_spacing;
        }
        let (x, y, family) = (number(x), number(y), fonts.only(self.face, self.stack));
        let attributes = &span.attributes;
        format!(
            "<tspan x=\"{x}\" y=\"{y}\" dx=\"0\" dy=\"0\" font-family=\"{family}\"{attributes}>{text}</tspan>"
        )
    }
}
