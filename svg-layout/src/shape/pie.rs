//! Shares of a whole, as angles.

use super::{arc, polar};
use crate::scale::finite_or;
use alloc::vec::Vec;
use svg_runtime::{Number, PathData};

/// One value's part of a [`pie`]. Angles are in degrees, clockwise from the top.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Slice {
    /// The angle at which it starts.
    pub from: f64,
    /// The angle at which it ends.
    pub to: f64,
    /// Its part of the total, from 0 to 1.
    pub share: f64,
}

impl Slice {
    /// The point on its middle line that is `radius` from the origin: the place for a label.
    pub fn center(&self, radius: impl Number) -> (f64, f64) {
        polar(radius, self.from.midpoint(self.to))
    }

    /// Its outline, as [`arc`] draws it.
    pub fn arc(&self, inner: impl Number, outer: impl Number) -> PathData {
        arc(inner, outer, self.from, self.to)
    }
}

/// A slice for each value, in the order given. A value that is negative, NaN or infinite gets an
/// empty slice.
///
/// ```
/// use svg_dsl::layout::shape::pie;
///
/// let slices = pie([30, 10]);
/// assert_eq!((slices[1].from, slices[1].to, slices[1].share), (270.0, 360.0, 0.25));
/// ```
pub fn pie(values: impl IntoIterator<Item = impl Number>) -> Vec<Slice> {
    let mut sizes: Vec<f64> = (values.into_iter())
        .map(|value| finite_or(value, 0.0).max(0.0))
        .collect();
    if sizes.iter().sum::<f64>().is_infinite() {
        sizes.iter_mut().for_each(|size| *size *= f64::EPSILON);
    }
    let total: f64 = sizes.iter().sum();
    let share = |size: f64| if size > 0.0 { size / total } else { 0.0 };
    let mut sum = 0.0;
    let slice = |size| {
        let from = 360.0 * share(sum);
        sum += size;
        Slice {
            from,
            to: 360.0 * share(sum),
            share: share(size),
        }
    };
    sizes.into_iter().map(slice).collect()
}
