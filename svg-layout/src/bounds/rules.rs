//! The rules `clipped_text` and `overlapping_text` of an audit. They judge the part of a line that
//! certainly has ink, so that they do not warn of what no one would see.

use super::survey::{Clip, ClipCause, Survey, Widths};
use super::text::Run;
use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use kurbo::{Affine, Point, Rect};
use svg_check::tools::audit::{AuditRule, Fault, Finished};
use svg_check::value::excerpt;
use svg_check::vocabulary::Tag;
use svg_runtime::__private::format_number;

/// What `svg_dsl::audit` adds to the checker's rules.
#[doc(hidden)]
pub const AUDIT_RULES: &[AuditRule] = &[
    AuditRule {
        name: "clipped_text",
        harm: "people who look at the picture cannot read all of it",
        check: clipped_text,
    },
    AuditRule {
        name: "overlapping_text",
        harm: "people who look at the picture may be able to read neither",
        check: overlapping_text,
    },
];

// In ems, and a little less than in any built-in font.
const CAPITAL_HEIGHT: f64 = 0.55;
const X_HEIGHT: f64 = 0.4;
const DESCENDER: f64 = 0.15;
/// The blank part of the first and of the last glyph.
const SIDE_BEARING: f64 = 0.1;

/// A run is compared with at most this many others, which keeps the time linear.
const MAX_NEIGHBOURS: usize = 1000;

/// The runs that can be judged, each with the box of its ink.
fn inked_runs(scene: &Finished<'_>) -> Vec<(Run, Rect)> {
    if !scene
        .tree
        .every_element()
        .any(|element| element.tag == Some(Tag::Text))
    {
        return Vec::new();
    }
    let runs = Survey::of(&scene.lowered.scene, Widths::AtLeast)
        .runs
        .into_iter();
    runs.filter_map(|run| ink(&run).map(|ink| (run, ink)))
        .collect()
}

fn ink(run: &Run) -> Option<Rect> {
    let is_tall =
        |c: char| c.is_uppercase() || c.is_numeric() || "bdfhkl".contains(c) || c >= '\u{3041}';
    let above = if run.text.contains(is_tall) {
        CAPITAL_HEIGHT
    } else {
        X_HEIGHT
    };
    let below = if run.text.contains(['g', 'j', 'p', 'q', 'y']) {
        DESCENDER
    } else {
        0.0
    };
    let cell = Rect::new(
        run.extent.start,
        -above * run.size,
        run.extent.end,
        below * run.size,
    );
    let ink = cell.inflate(-SIDE_BEARING * run.size, 0.0);
    let has_area = ink.width() > 0.0 && run.to_root.determinant().is_normal();
    (has_area && run.text.contains(char::is_alphanumeric)).then_some(ink)
}

fn quoted(run: &Run) -> String {
    // A `Block` puts these around a line that runs from right to left.
    format!(
        "\"{}\"",
        excerpt(run.text.trim_matches(['\u{202b}', '\u{202c}']))
    )
}

fn clipped_text(scene: &Finished<'_>) -> Vec<Fault> {
    let mut reported = BTreeSet::new();
    let mut faults = Vec::new();
    for (run, ink) in inked_runs(scene) {
        let cut =
            Clip::all(&run.clip).find_map(|clip| Some((clip.cause, overhang(&run, ink, clip)?)));
        let Some((cause, (edge, distance))) = cut.filter(|_| reported.insert(run.location)) else {
            continue;
        };
        let (window, remedy) = match cause {
            ClipCause::Root => (
                "the picture",
                "fit the `viewBox` with `layout::crop(&scene, margin)`",
            ),
            ClipCause::Viewport => (
                "its `svg` or `symbol`",
                "give that `overflow = \"visible\"`",
            ),
            ClipCause::ClipPath => ("its `clip-path`", "take it out of what is clipped"),
        };
        let steps_per_unit = if distance < 1.0 { 100.0 } else { 1.0 };
        let distance = format_number(libm::ceil(distance * steps_per_unit) / steps_per_unit);
        faults.push(Fault {
            origin: Some(scene.lowered.origin(run.location)),
            message: format!(
                "{} runs past the {edge} edge of {window}, by about {distance}",
                quoted(&run)
            ),
            help: format!("move it, wrap it with `font.wrap(text, width)`, or {remedy}"),
        });
    }
    faults
}

/// The edge that the ink passes the most, and by how much.
fn overhang(run: &Run, ink: Rect, clip: &Clip) -> Option<(&'static str, f64)> {
    let ink = (clip.to_root.inverse() * run.to_root).transform_rect_bbox(ink);
    let edges = [
        ("left", clip.area.x0 - ink.x0),
        ("top", clip.area.y0 - ink.y0),
        ("right", ink.x1 - clip.area.x1),
        ("bottom", ink.y1 - clip.area.y1),
    ];
    // A baseline may lie on the edge, give or take a rounding error.
    let passed = edges
        .into_iter()
        .filter(|(_, distance)| *distance > 1e-3 * ink.size().min_side());
    passed.max_by(|one, other| one.1.total_cmp(&other.1))
}

fn overlapping_text(scene: &Finished<'_>) -> Vec<Fault> {
    let runs = inked_runs(scene);
    let boxes: Vec<Rect> = runs
        .iter()
        .map(|(run, ink)| run.to_root.transform_rect_bbox(*ink))
        .collect();
    let mut order = sweep_order(&boxes);
    order.sort_by(|one, other| one.0.total_cmp(&other.0));

    let mut reported = BTreeSet::new();
    let mut faults = Vec::new();
    for (position, &(_, end, one)) in order.iter().enumerate() {
        let near = order[position + 1..].iter().take(MAX_NEIGHBOURS);
        for &(.., other) in near.take_while(|(start, ..)| *start < end) {
            let (earlier, later) = (&runs[one.min(other)], &runs[one.max(other)]);
            if boxes[one].overlaps(boxes[other])
                && collide(earlier, later)
                && reported.insert(later.0.location)
            {
                faults.push(Fault {
                    origin: Some(scene.lowered.origin(later.0.location)),
                    message: format!("{} overlaps {}", quoted(&later.0), quoted(&earlier.0)),
                    help:
                        "move them apart, leave one out, or wrap them with `font.wrap(text, width)`"
                            .into(),
                });
            }
        }
    }
    faults
}

/// The start, end and index of each box, along the axis on which they are the least crowded.
fn sweep_order(boxes: &[Rect]) -> Vec<(f64, f64, usize)> {
    let all = super::union(boxes.iter().copied()).unwrap_or_default();
    let crowding = |side: fn(&Rect) -> f64| boxes.iter().map(side).sum::<f64>() / side(&all);
    let is_row = crowding(Rect::width) < crowding(Rect::height);
    let span = |(index, area): (usize, &Rect)| match is_row {
        true => (area.x0, area.x1, index),
        false => (area.y0, area.y1, index),
    };
    boxes.iter().enumerate().map(span).collect()
}

fn collide((one, ink): &(Run, Rect), (other, other_ink): &(Run, Rect)) -> bool {
    let into_one: Affine = one.to_root.inverse() * other.to_root;
    // The same words at nearly the same place are a shadow or a halo.
    let is_copy =
        one.text == other.text && (into_one * Point::ZERO).to_vec2().length() < one.size / 4.0;
    // Two parallelograms are apart only if a side of one of them separates them.
    one.chunk != other.chunk
        && !is_copy
        && !ink
            .intersect(into_one.transform_rect_bbox(*other_ink))
            .is_zero_area()
        && !other_ink
            .intersect(into_one.inverse().transform_rect_bbox(*ink))
            .is_zero_area()
}
