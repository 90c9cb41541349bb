//! Labels on both sides of a pie.

use super::{INK, baseline_around, default_font};
use crate::scale::finite_or;
use crate::shape::{Slice, polar};
use crate::{Block, Font};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use svg_runtime::{Fragment, Number};

/// From the rim to where a leader bends.
const BEND: f64 = 12.0;
/// From the rim to the labels, sideways. They may also lie this far above and below the pie.
const LABEL_OFFSET: f64 = 40.0;
const GAP: f64 = 4.0;

/// Labels to the left and the right of a [`pie`](crate::shape::pie) around the origin, each with a
/// line to its slice.
///
/// Labels move apart so that none collide, and stay within 40 units of the pie's top and bottom.
/// Where a side has no room for all, the smallest slices go without. They are hidden from screen
/// readers, so name each slice itself.
///
/// ```
/// use svg_dsl::layout::{Callouts, shape};
///
/// let slices = shape::pie([79, 11, 10]);
/// let labels = Callouts::new(&slices, 80, ["Dogs", "Cats", "Others"]);
/// let half_width = 80.0 + labels.room();
/// let pets = svg_dsl::svg! {
///     svg(2.0 * half_width, 240)
///         title("Four in five pets are dogs")
///         g().translate(half_width, 120)
///             for slice in &slices {
///                 path(slice.arc(0, 80), fill = "teal", stroke = "white")
///             }
///             (labels.draw())
/// };
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use = "callouts show only when their `draw()` is spliced into a scene"]
pub struct Callouts {
    /// From the largest slice to the smallest. None is empty.
    labelled: Vec<(Slice, String)>,
    radius: f64,
    font: Font,
    label_width: Option<f64>,
}

struct Callout {
    slice: Slice,
    text: Block,
    /// The middle of the text.
    y: f64,
}

impl Callouts {
    /// Pairs `slices` with `labels`. `radius` is the pie's outer one.
    pub fn new(
        slices: &[Slice],
        radius: impl Number,
        labels: impl IntoIterator<Item = impl Display>,
    ) -> Self {
        let labels = labels.into_iter().map(|label| label.to_string());
        let mut labelled: Vec<_> = slices.iter().copied().zip(labels).collect();
        labelled.retain(|(slice, label)| slice.share > 0.0 && !label.trim().is_empty());
        labelled.sort_by(|(a, _), (b, _)| b.share.total_cmp(&a.share));
        Self {
            labelled,
            radius: finite_or(radius, 0.0).clamp(0.0, f32::MAX.into()),
            font: default_font(),
            label_width: None,
        }
    }

    /// Sets the font. The default is `Font::sans(13)`.
    pub fn font(mut self, font: &Font) -> Self {
        self.font = font.clone();
        self
    }

    /// Sets the width at which a label wraps, to at most three lines. The default is ten times the
    /// font's size.
    pub fn max_label_width(mut self, width: impl Number) -> Self {
        self.label_width = Some(width.to_f64());
        self
    }

    /// How far the labels reach from the rim, on the side where they reach further.
    pub fn room(&self) -> f64 {
        let callouts = [-1.0, 1.0].into_iter().flat_map(|side| self.column(side));
        callouts.fold(0.0, |room, callout| {
            room.max(LABEL_OFFSET + callout.text.width())
        })
    }

    /// The labels and their lines.
    pub fn draw(&self) -> Fragment {
        fragment! {
            #![decimals(2)]
            for (side, anchor) in [(1.0, "start"), (-1.0, "end")] {
                g(aria-hidden = true, fill = INK, text-anchor = anchor)
                    for callout in self.column(side) {
                        polyline(self.leader(&callout, side), fill = "none", stroke = INK, stroke-opacity = 0.6)
                        text(side * (self.radius + LABEL_OFFSET), baseline_around(callout.y, &callout.text), callout.text)
                    }
            }
        }
    }

    /// Leaves the rim, follows it to the label's height if that lies behind the pie, and then runs
    /// to the label.
    fn leader(&self, callout: &Callout, side: f64) -> Vec<(f64, f64)> {
        let (outer, end) = (self.radius + BEND, self.radius + LABEL_OFFSET - GAP);
        let (elbow, mut angle) = ((side * (end - 8.0), callout.y), middle_angle(callout.slice));
        let mut points = Vec::from([polar(self.radius + 2.0, angle), polar(outer, angle)]);
        let goal = (libm::atan2(elbow.0, -elbow.1).to_degrees() + 360.0) % 360.0;
        // A line that leaves the circle within this angle of the elbow does not cut through it.
        let in_sight = libm::acos(outer / libm::hypot(elbow.0, elbow.1)).to_degrees();
        while (goal - angle).abs() > in_sight + 10.0 {
            angle += 10_f64.copysign(goal - angle);
            points.push(polar(outer, angle));
        }
        points.extend([elbow, (side * end, callout.y)]);
        points
    }

    /// The labels on the right if `side` is 1, or on the left if it is -1, from top to bottom.
    fn column(&self, side: f64) -> Vec<Callout> {
        let limit = self.radius + LABEL_OFFSET;
        let width = self.label_width.unwrap_or(10.0 * self.font.size());
        let mut free = 2.0 * limit + GAP;
        let mut column: Vec<Callout> = (self.labelled.iter())
            .filter(|(slice, _)| (middle_angle(*slice) <= 180.0) == (side > 0.0))
            .map_while(|(slice, label)| {
                let text = self.font.wrap(label, width).max_lines(3);
                free -= text.height() + GAP;
                let (slice, y) = (*slice, slice.center(limit).1);
                (free >= 0.0).then_some(Callout { slice, text, y })
            })
            .collect();
        column.sort_by(|a, b| a.y.total_cmp(&b.y));

        // Each label pushes the next one down. Then those below the limit push the others back up.
        let mut edge = -limit;
        for callout in &mut column {
            callout.y = callout.y.max(edge + callout.text.height() / 2.0);
            edge = callout.y + callout.text.height() / 2.0 + GAP;
        }
        edge = limit;
        for callout in column.iter_mut().rev() {
            callout.y = callout.y.min(edge - callout.text.height() / 2.0);
            edge = callout.y - callout.text.height() / 2.0 - GAP;
        }
        column
    }
}

/// From 0 to 360, however a user has turned the slice.
fn middle_angle(slice: Slice) -> f64 {
    (finite_or(slice.from.midpoint(slice.to), 0.0) % 360.0 + 360.0) % 360.0
}
