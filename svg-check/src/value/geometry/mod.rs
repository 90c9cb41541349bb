//! Enough geometry to tell whether a shape lies under a box.

mod bounds;
mod contour;

pub(crate) use bounds::{AspectRatio, Bounds};
pub(crate) use contour::{Contour, Overlap};

use svg_runtime::Transform;

/// The mean factor by which `transform` changes lengths.
pub(crate) fn scale_of(transform: Transform) -> f64 {
    let [a, b, c, d, _, _] = transform.to_array();
    (a * d - b * c).abs().sqrt()
}
