//! Lays out a `text` by [SVG's algorithm](https://www.w3.org/TR/SVG2/text.html#TextLayoutAlgorithm).

use super::style::{Baseline, Case, Style};
use super::survey::{Clip, Context, Survey, Widths};
use super::text_path::TextPath;
use super::union;
use crate::text::Typeset;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;
use kurbo::{Affine, Point, Rect, Vec2};
use svg_check::model::Location;
use svg_check::tools::drawing::{Child, Styled, length};
use svg_check::vocabulary::Tag;

/// About how much wider Verdana and DejaVu are than Arial and Times.
const WIDE_FONT: f64 = 1.3;

/// Characters on one straight baseline, in a known font and at a certain place.
pub(super) struct Run {
    /// Of its `text`.
    pub location: Location,
    /// The runs of one text chunk have the same number.
    pub chunk: usize,
    pub text: String,
    pub size: f64,
    /// From the start of its baseline to the root.
    pub to_root: Affine,
    /// Where its first and its last glyph lie along the baseline.
    pub extent: Range<f64>,
    pub clip: Option<Rc<Clip>>,
}

/// A `text`, or an element in it.
struct Span {
    style: Style,
    typeset: Rc<Typeset>,
    /// The sum of the `baseline-shift`s around it, downwards.
    shift: f64,
    path: Option<Rc<TextPath>>,
}

struct Character {
    value: char,
    span: Rc<Span>,
    /// Its share of the lists `x`, `y`, `dx`, `dy` and `rotate`.
    given: [Option<f64>; 5],
    advance: f64,
}

impl Character {
    fn starts_chunk(&self, previous: &Self) -> bool {
        let path = |character: &Self| character.span.path.as_ref().map(Rc::as_ptr);
        self.given[0].or(self.given[1]).is_some() || path(self) != path(previous)
    }

    fn continues_run(&self, previous: &Self) -> bool {
        let is_plain =
            |character: &Self| character.given[4].is_none() && character.span.path.is_none();
        Rc::ptr_eq(&self.span, &previous.span) && self.given == [None; 5] && is_plain(previous)
    }

    fn is_collapsible(&self) -> bool {
        self.value == ' ' && !self.span.style.keeps_spaces
    }
}

#[derive(Default)]
struct Content {
    characters: Vec<Character>,
    /// Each `textLength`, inner ones first, and the characters that it stretches.
    lengths: Vec<(Range<usize>, f64)>,
}

impl Survey {
    /// The box around the glyph cells, in the text's own user units.
    pub(super) fn text(&mut self, text: &Styled<'_>, context: &Context) -> Option<Rect> {
        let mut content = Content::default();
        self.read(text, context, None, &mut content);
        let Content {
            mut characters,
            lengths,
        } = content;
        characters.pop_if(|last| last.is_collapsible());
        measure(&mut characters, self.widths);
        for (range, length) in lengths {
            let end = range.end.min(characters.len());
            stretch(&mut characters[range.start.min(end)..end], length);
        }

        // Vertical text is laid out like horizontal text, and then turned.
        let turn = match context.style.is_vertical {
            true => Affine::new([0.0, 1.0, -1.0, 0.0, 0.0, 0.0]),
            false => Affine::IDENTITY,
        };
        let (mut pen, mut cells) = (Point::ZERO, Vec::new());
        for chunk in characters.chunk_by(|previous, next| !next.starts_chunk(previous)) {
            let number = self.runs.len();
            for (run, place) in lay_out(chunk, &mut pen, context.style.is_vertical) {
                let Span { style, typeset, .. } = &*run[0].span;
                let place = turn * place;
                let (above, below) = (typeset.font.ascent(), typeset.font.descent());
                let cell = Rect::new(0.0, -above * style.size, width(run), below * style.size);
                if cell.is_zero_area() {
                    continue;
                }
                cells.push(place.transform_rect_bbox(cell));
                let (to_root, half) = (context.to_root * place, style.half_stroke());
                self.paint(
                    to_root.transform_rect_bbox(cell.inflate(half, half)),
                    context,
                );

                let is_seen = style.is_visible
                    && (style.has_fill || style.has_stroke)
                    && !context.is_clipping;
                let is_glyph = |character: &Character| !character.value.is_whitespace();
                let glyphs = run
                    .iter()
                    .position(is_glyph)
                    .zip(run.iter().rposition(is_glyph));
                if let Some((first, last)) =
                    glyphs.filter(|_| is_seen && style.is_certain && typeset.is_known)
                {
                    self.runs.push(Run {
                        location: text.element.location,
                        chunk: number,
                        text: run[first..=last]
                            .iter()
                            .map(|character| character.value)
                            .collect(),
                        size: style.size,
                        to_root,
                        extent: width(&run[..first])..width(&run[..=last]) - style.letter_spacing,
                        clip: context.clip.clone(),
                    });
                }
            }
        }
        union(cells)
    }

    /// Collects the characters in `element`, whose own style is in `context`.
    fn read(
        &mut self,
        element: &Styled<'_>,
        context: &Context,
        parent: Option<&Span>,
        into: &mut Content,
    ) {
        let span = Rc::new(self.span(element, context, parent));
        let start = into.characters.len();
        for child in element.children() {
            match child {
                Child::Text(text) => push_characters(text, &span, &mut into.characters),
                Child::Element(child) => {
                    self.spend(&child);
                    let mut inner = context.clone();
                    inner.style = context.style.of_child(&child);
                    self.read(&child, &inner, Some(&span), into);
                }
            }
        }
        let own = &mut into.characters[start..];
        for (index, name) in ["x", "y", "dx", "dy", "rotate"].into_iter().enumerate() {
            let list = self.resolve(
                element,
                name,
                element.attribute(name).unwrap_or(""),
                context,
            );
            // The last angle turns all the characters that remain.
            let rest = list.last().filter(|_| name == "rotate").into_iter().cycle();
            for (character, &value) in own.iter_mut().zip(list.iter().chain(rest)) {
                character.given[index].get_or_insert(value);
            }
        }
        if let Some(length) = self
            .length(element, "textLength", context)
            .filter(|length| *length > 0.0)
        {
            into.lengths.push((start..into.characters.len(), length));
        }
    }

    fn span(&mut self, element: &Styled<'_>, context: &Context, parent: Option<&Span>) -> Span {
        let mut style = context.style.clone();
        let typeset = self
            .families
            .find(&style.family, style.weight, style.is_italic);
        let own = element
            .property("alignment-baseline")
            .filter(|own| *own != "auto");
        style.baseline = own.and_then(Baseline::parse).unwrap_or(style.baseline);
        let half = (typeset.font.ascent() + typeset.font.descent()) * style.size / 2.0;
        let raised = match element.property("baseline-shift") {
            Some("super") => half,
            Some("sub") => -half,
            own => {
                (own.and_then(|own| length(own, Some(style.size), Some(style.size)))).unwrap_or(0.0)
            }
        };
        let path = match element.element.tag {
            Some(Tag::TextPath) => Some(Rc::new(self.text_path(element, context))),
            _ => parent.and_then(|parent| parent.path.clone()),
        };
        let shift = parent.map_or(0.0, |parent| parent.shift) - raised;
        Span {
            style,
            typeset,
            shift,
            path,
        }
    }

    fn text_path(&mut self, element: &Styled<'_>, context: &Context) -> TextPath {
        let target = element.linked().filter(|_| self.may_follow(context));
        let outline = target.and_then(|target| {
            self.spend(&target);
            let own = super::style::transform(&target, context.viewport)?;
            Some(own * self.outline(&target, context)?.0)
        });
        TextPath::new(
            &outline.unwrap_or_default(),
            element.attribute("startOffset"),
        )
    }
}

fn push_characters(text: &str, span: &Rc<Span>, characters: &mut Vec<Character>) {
    let text = match span.style.case {
        Case::AsWritten => text.into(),
        Case::Upper => text.to_uppercase(),
        Case::Lower => text.to_lowercase(),
    };
    for value in text.replace(['\t', '\n', '\r'], " ").chars() {
        let character = Character {
            value,
            span: span.clone(),
            given: [None; 5],
            advance: 0.0,
        };
        if !character.is_collapsible()
            || characters.last().is_some_and(|last| !last.is_collapsible())
        {
            characters.push(character);
        }
    }
}

/// Fills in the advances. Letters are kerned across elements, unless the font changes.
fn measure(characters: &mut [Character], widths: Widths) {
    let are_shaped_together = |previous: &Character, next: &Character| {
        Rc::ptr_eq(&previous.span.typeset, &next.span.typeset)
            && previous.span.style.size == next.span.style.size
            && !next.starts_chunk(previous)
    };
    for shaped in characters.chunk_by_mut(are_shaped_together) {
        let text: String = shaped.iter().map(|character| character.value).collect();
        let mut ems = alloc::vec![0.0; text.len()];
        (shaped[0].span.typeset.font).measure(&text, &mut |offset, width| ems[offset] += width);
        for (character, (offset, value)) in shaped.iter_mut().zip(text.char_indices()) {
            let Span { style, typeset, .. } = &*character.span;
            let ems = match widths {
                Widths::AtLeast if !typeset.has(value) => least_ems(value).min(ems[offset]),
                Widths::AtMost if !typeset.is_known => ems[offset] * WIDE_FONT,
                _ => ems[offset],
            };
            character.advance = ems * style.size
                + if ems == 0.0 {
                    0.0
                } else {
                    style.letter_spacing
                }
                + if value == ' ' {
                    style.word_spacing
                } else {
                    0.0
                };
        }
    }
}

/// Chinese, Japanese and Korean characters and emoji are about square in every font.
fn least_ems(character: char) -> f64 {
    match character {
        '\u{3041}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}' | '\u{1f300}'..='\u{1faff}' => 0.9,
        _ => 0.1,
    }
}

fn width(characters: &[Character]) -> f64 {
    characters.iter().map(|character| character.advance).sum()
}

fn stretch(characters: &mut [Character], length: f64) {
    let factor = length / width(characters);
    if factor.is_finite() {
        characters
            .iter_mut()
            .for_each(|character| character.advance *= factor);
    }
}

/// Splits a text chunk into runs, each with the transform to the start of its baseline.
fn lay_out<'a>(
    chunk: &'a [Character],
    pen: &mut Point,
    is_vertical: bool,
) -> Vec<(&'a [Character], Affine)> {
    let Span { style, path, .. } = &*chunk[0].span;
    if path.is_some() {
        *pen = Point::ZERO;
    }
    let mut runs = Vec::new();
    for run in chunk.chunk_by(|previous, next| next.continues_run(previous)) {
        let [x, y, dx, dy, _] = run[0].given;
        let [x, y, dx, dy] = match is_vertical {
            true => [y, x.map(|x| -x), dy, dx.map(|dx| -dx)],
            false => [x, y.filter(|_| path.is_none()), dx, dy],
        };
        *pen = Point::new(x.unwrap_or(pen.x), y.unwrap_or(pen.y));
        *pen += Vec2::new(dx.unwrap_or(0.0), dy.unwrap_or(0.0));
        runs.push((run, *pen));
        pen.x += width(run);
    }
    let ends = runs
        .iter()
        .flat_map(|(run, start)| [start.x, start.x + width(run)]);
    let (left, right) = ends.fold((f64::MAX, f64::MIN), |(left, right), x| {
        (left.min(x), right.max(x))
    });
    let share = if style.is_right_to_left {
        1.0 - style.anchor
    } else {
        style.anchor
    };
    let anchoring = Vec2::new(runs[0].1.x - left - share * (right - left), 0.0);

    let placed = runs.into_iter().filter_map(|(run, start)| {
        let start = start.to_vec2() + anchoring;
        let place = match path {
            Some(path) => path.place(start, width(run))?,
            None => Affine::translate(start),
        };
        let angle = run[0].given[4].unwrap_or(0.0).to_radians();
        let drop = run[0].span.shift + baseline_drop(&run[0].span, is_vertical);
        Some((
            run,
            place.pre_translate(Vec2::new(0.0, drop)).pre_rotate(angle),
        ))
    });
    placed.collect()
}

/// How far the alphabetic baseline lies below the one that the span is aligned by.
fn baseline_drop(Span { style, typeset, .. }: &Span, is_vertical: bool) -> f64 {
    let (ascent, descent) = (typeset.font.ascent(), typeset.font.descent());
    let ems = match style.baseline {
        Baseline::Alphabetic if !is_vertical => 0.0,
        Baseline::Alphabetic | Baseline::Central => (ascent - descent) / 2.0,
        Baseline::Middle => typeset.x_height() / 2.0,
        Baseline::Mathematical => ascent / 2.0,
        Baseline::Hanging => 0.8 * ascent,
        Baseline::Top => ascent,
        Baseline::Bottom => -descent,
    };
    ems * style.size
}
