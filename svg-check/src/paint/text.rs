//! Estimates where text lies. Boxes err on the small side, so that the backdrop found for one
//! really is under the text.

use super::style::length;
use super::{Area, InstanceId, LayerKind, Picture};
use crate::css::Declared;
use crate::index::BranchId;
use crate::model::{HOLE, Value};
use crate::value::color::Scheme;
use crate::value::geometry::Bounds;
use crate::vocabulary::{Attr, Tag};

/// In ems: a narrow guess at a character's width, and the height of most letters.
const ADVANCE: f64 = 0.48;
const HEIGHT: f64 = 0.62;

/// Used when the font size is unknown. Any real text is at least this large.
const TINY: f64 = 2.0;

/// WCAG's 18 points, and 14 for bold, in pixels.
const LARGE: f64 = 24.0;
const LARGE_WHEN_BOLD: f64 = 18.66;

/// The content of a `text`, in order.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    /// The `text` itself, or an element in it.
    Start(InstanceId),
    /// `value` is `None` for a splice.
    Characters {
        instance: InstanceId,
        value: Option<&'a Value>,
        branch: BranchId,
    },
}

/// Characters in one style.
pub(crate) struct Run<'a> {
    pub area: Area,
    /// With a hole for each computed part.
    pub text: &'a str,
}

/// A text chunk: characters that are laid out together from one position.
#[derive(Default)]
struct Chunk<'a> {
    start: Option<InstanceId>,
    x: Option<f64>,
    y: Option<f64>,
    width: f64,
    has_hole: bool,
    runs: Vec<Run<'a>>,
}

impl<'a> Picture<'a> {
    /// The runs of a text's layer that hold letters or digits. Symbols and emoji are pictures.
    pub fn runs(&self, layer: usize) -> Vec<Run<'a>> {
        self.runs_where(layer, |text| {
            text.contains(|c: char| c == HOLE || c.is_alphanumeric())
        })
    }

    pub(super) fn runs_where(&self, layer: usize, is_wanted: fn(&str) -> bool) -> Vec<Run<'a>> {
        let (text, pieces) = match &self.layers[layer].kind {
            LayerKind::Text(text, pieces) => (text, pieces),
            LayerKind::Boxed(instance, texts) => {
                let mut runs = self.html_runs(layer, *instance, texts);
                runs.retain(|run| is_wanted(run.text));
                return runs;
            }
            _ => return Vec::new(),
        };
        let mut runs = Vec::new();
        let mut chunk = Chunk {
            x: Some(0.0),
            y: Some(0.0),
            ..Chunk::default()
        };
        for &piece in pieces {
            match piece {
                Piece::Start(instance) => {
                    if let Some(next) = self.next_chunk(&chunk, instance, *text) {
                        self.place_chunk(std::mem::replace(&mut chunk, next), &mut runs);
                    }
                }
                Piece::Characters {
                    instance,
                    value,
                    branch,
                } => {
                    let text = match value {
                        Some(Value::Known(text)) => text.trim_ascii(),
                        Some(Value::Computed(computed)) => {
                            computed.template.as_deref().unwrap_or("\u{FFFC}")
                        }
                        _ => "\u{FFFC}",
                    };
                    let size = self.font_size(instance).unwrap_or(TINY);
                    let is_optional = chunk
                        .start
                        .is_some_and(|start| self.instances[start].branch != branch);
                    chunk.has_hole |= is_optional || text.contains(HOLE);
                    let count = text.chars().filter(|c| !c.is_ascii_control()).count();
                    chunk.width += ADVANCE * size * if is_optional { 0.0 } else { count as f64 };
                    if value.is_some() && is_wanted(text) {
                        let area = Area {
                            instance,
                            layer,
                            branch,
                            bounds: None,
                            hairline: 0.15 * size,
                        };
                        chunk.runs.push(Run { area, text });
                    }
                }
            }
        }
        self.place_chunk(chunk, &mut runs);
        runs
    }

    /// The chunk that an element starts, if it sets or shifts the current text position.
    fn next_chunk(
        &self,
        last: &Chunk,
        instance: InstanceId,
        text: InstanceId,
    ) -> Option<Chunk<'a>> {
        let start = Some(instance);
        if matches!(self.tag(instance), Some(Tag::TextPath)) {
            return Some(Chunk {
                start,
                ..Chunk::default()
            });
        }
        let [x, y, dx, dy] =
            [Attr::X, Attr::Y, Attr::Dx, Attr::Dy].map(|attr| self.attribute(instance, attr));
        if instance != text
            && matches!(
                [x, y, dx, dy],
                [
                    Declared::Nothing,
                    Declared::Nothing,
                    Declared::Nothing,
                    Declared::Nothing
                ]
            )
        {
            return None;
        }
        let (viewport, em) = (self.placement(instance).viewport, self.font_size(instance));
        let is_optional = self.instances[instance].branch != self.instances[text].branch;
        let coordinate = |absolute, shift, pen: Option<f64>, whole: Option<f64>| {
            let read = |value, absent| match value {
                Declared::Nothing => absent,
                Declared::Value(list) => length(list.split([' ', ',']).next()?, whole, em),
                Declared::Unknown => None,
            };
            // In a loop, `dx` and `dy` accumulate, so the position is unknown.
            let pen = pen.filter(|_| !is_optional || matches!(shift, Declared::Nothing));
            Some(read(absolute, pen)? + read(shift, Some(0.0))?)
        };
        // The widths of earlier characters are estimates, so where they end is unknown.
        let pen = last.x.filter(|_| last.width == 0.0 && !last.has_hole);
        Some(Chunk {
            start,
            x: coordinate(x, dx, pen, viewport.map(Bounds::width)),
            y: coordinate(y, dy, last.y, viewport.map(Bounds::height)),
            ..Chunk::default()
        })
    }

    fn place_chunk(&self, mut chunk: Chunk<'a>, into: &mut Vec<Run<'a>>) {
        let Some(first) = chunk.runs.first().map(|run| run.area.instance) else {
            return;
        };
        let bounds = self.chunk_bounds(&chunk, first);
        for run in &mut chunk.runs {
            // After text of unknown length, a run may be anywhere.
            run.area.bounds = bounds.filter(|_| !chunk.has_hole || run.area.instance == first);
        }
        into.append(&mut chunk.runs);
    }

    fn chunk_bounds(&self, chunk: &Chunk, instance: InstanceId) -> Option<Bounds> {
        let (x, y) = (chunk.x?, chunk.y?);
        let keyword = |attr| match self.inherited(instance, attr, Scheme::Light) {
            Declared::Value(text) => Some(text),
            Declared::Unknown if !self.is_left_to_caller(instance, attr) => None,
            _ => Some(""),
        };
        if !matches!(
            keyword(Attr::WritingMode)?,
            "" | "horizontal-tb" | "lr" | "lr-tb"
        ) {
            return None;
        }
        let before = match (
            keyword(Attr::TextAnchor)?,
            keyword(Attr::Direction)? == "rtl",
        ) {
            ("middle", _) => 0.5,
            ("" | "start", false) | ("end", true) => 0.0,
            ("" | "start", true) | ("end", false) => 1.0,
            _ => return None,
        };
        let size = self.font_size(instance).unwrap_or(TINY);
        let baseline = match keyword(Attr::AlignmentBaseline)? {
            "" | "auto" | "baseline" => keyword(Attr::DominantBaseline)?,
            own => own,
        };
        let above = match baseline {
            "" | "auto" | "alphabetic" => HEIGHT,
            "middle" | "central" | "mathematical" => HEIGHT / 2.0,
            "hanging" => -0.1,
            "text-before-edge" | "text-top" => -0.3,
            "text-after-edge" | "text-bottom" | "ideographic" => HEIGHT + 0.2,
            _ => return None,
        };
        let width = self
            .length(chunk.start?, Attr::TextLength, None, None)
            .unwrap_or(chunk.width)
            .max(ADVANCE * size);
        Some(Bounds::new(
            x - before * width,
            y - above * size,
            width,
            HEIGHT * size,
        ))
    }

    /// Whether text counts as large, or may.
    pub fn may_be_large(&self, instance: InstanceId) -> bool {
        match (self.font_size(instance), self.pixel_scale(instance)) {
            (Some(size), Some(scale)) if !self.is_emphasised(instance) => {
                let pixels = size * scale + 1e-6;
                pixels >= LARGE || (pixels >= LARGE_WHEN_BOLD && self.may_be_bold(instance))
            }
            _ => true,
        }
    }

    /// Whether two runs may be the same words drawn twice, one as the other's shadow or halo.
    pub fn are_copies(&self, a: &Run, b: &Run) -> bool {
        let placed = |run: &Run| {
            let placement = self.placement(run.area.instance);
            run.area
                .bounds
                .map(|bounds| (placement.frame, bounds.transformed(placement.transform)))
        };
        a.text == b.text
            && !self.index.branches.exclude(a.area.branch, b.area.branch)
            && match (placed(a), placed(b)) {
                (Some((frame, a)), Some((other, b))) => frame == other && a.overlaps(b),
                (a, b) => a.is_none() && b.is_none(),
            }
    }
}
