//! Puts glyphs along the path of a `textPath`.

use alloc::vec::Vec;
use kurbo::{Affine, BezPath, Line, ParamCurve, PathSeg, Vec2};
use svg_check::tools::drawing::length;

/// The path of a `textPath`, as short lines.
pub(super) struct TextPath {
    /// Each with the distance to its end.
    lines: Vec<(Line, f64)>,
    start_offset: f64,
}

impl TextPath {
    pub fn new(outline: &BezPath, start_offset: Option<&str>) -> Self {
        let (mut lines, mut distance) = (Vec::new(), 0.0);
        for segment in outline.segments() {
            let count = if matches!(segment, PathSeg::Line(_)) {
                1
            } else {
                64
            };
            let at = |step: u32| segment.eval(f64::from(step) / f64::from(count));
            for line in (0..count).map(|step| Line::new(at(step), at(step + 1))) {
                distance += line.length();
                lines.push((line, distance));
            }
        }
        let start_offset = start_offset.and_then(|text| length(text, Some(distance), None));
        Self {
            lines,
            start_offset: start_offset.unwrap_or(0.0),
        }
    }

    /// The transform to a glyph. It is not drawn if its middle is off the path.
    pub fn place(&self, start: Vec2, advance: f64) -> Option<Affine> {
        let middle = self.start_offset + start.x + advance / 2.0;
        let index = self.lines.partition_point(|(_, end)| *end < middle);
        let (line, end) = self.lines.get(index).filter(|_| middle >= 0.0)?;
        let along = Affine::rotate((line.p1 - line.p0).atan2()).then_translate(line.p1.to_vec2());
        Some(along.pre_translate(Vec2::new(middle - end - advance / 2.0, start.y)))
    }
}
