//! Equal shares of a range, for categories.

use super::{Tick, finite_ends, finite_or};
use alloc::string::ToString;
use alloc::vec::Vec;
use svg_runtime::Number;

/// An axis labels no more bands than this, so that an infinite count cannot exhaust the memory.
const MAX_BANDS: usize = 1_000_000;

/// Divides a range into bands of equal width, one for each category.
///
/// ```
/// use svg_dsl::layout::Band;
///
/// let x = Band::new(3, [0, 130]).padding(0.25);
/// assert_eq!((x.start(0), x.width(), x.center(2)), (10.0, 30.0, 105.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    count: usize,
    range: [f64; 2],
    padding: f64,
}

impl Band {
    /// `count` bands that touch. The first is at the start of `range`, which may run backwards.
    pub fn new(count: impl Number, range: [impl Number; 2]) -> Self {
        Self {
            count: count.to_f64() as usize,
            range: finite_ends(range),
            padding: 0.0,
        }
    }

    /// Leaves a gap between the bands and at both ends. `share` is its part of a
    /// [`step`](Self::step), from 0 to 1.
    #[must_use]
    pub fn padding(mut self, share: impl Number) -> Self {
        self.padding = finite_or(share, 0.0).clamp(0.0, 1.0);
        self
    }

    /// The left or top edge of a band.
    pub fn start(&self, index: impl Number) -> f64 {
        self.center(index) - self.width() / 2.0
    }

    /// The middle of a band.
    pub fn center(&self, index: impl Number) -> f64 {
        let [start, end] = self.range;
        let from_middle = index.to_f64() - (self.count as f64 - 1.0) / 2.0;
        start.midpoint(end) + from_middle * self.step().copysign(end - start)
    }

    /// The width of each band.
    pub fn width(&self) -> f64 {
        self.step() * (1.0 - self.padding)
    }

    /// The distance from one band's centre to the next.
    pub fn step(&self) -> f64 {
        (self.range[1] - self.range[0]).abs() / (self.count as f64 + self.padding).max(1.0)
    }

    /// How many bands there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The positions of the two ends.
    pub fn range(&self) -> [f64; 2] {
        self.range
    }

    /// A tick in the middle of each band, numbered from 1.
    pub(crate) fn ticks(&self) -> Vec<Tick> {
        let tick = |index: usize| Tick {
            value: index as f64,
            position: self.center(index),
            label: (index + 1).to_string(),
        };
        (0..self.count.min(MAX_BANDS)).map(tick).collect()
    }
}
