//! Sectors of a disc or a ring.

use crate::scale::finite_or;
use svg_runtime::__private::sin_cos_degrees;
use svg_runtime::{Number, PathData};

/// The point at `radius` from the origin, `degrees` clockwise from the top.
pub fn polar(radius: impl Number, degrees: impl Number) -> (f64, f64) {
    let (sin, cos) = sin_cos_degrees(degrees.to_f64());
    (radius.to_f64() * sin, -radius.to_f64() * cos)
}

/// The part of a ring around the origin that lies between two angles, in degrees clockwise from
/// the top. An `inner` radius of 0 gives a slice of a pie, and a full turn the whole ring or disc.
///
/// The path is empty if the angles are equal, or if one is NaN or infinite.
///
/// ```
/// use svg_dsl::layout::shape::arc;
///
/// assert_eq!(arc(0, 10, 0, 90).to_string(), "M0 -10A10 10 0 0 1 10 0L0 0Z");
/// ```
pub fn arc(inner: impl Number, outer: impl Number, from: impl Number, to: impl Number) -> PathData {
    let radii = [finite_or(inner, 0.0), finite_or(outer, 0.0)].map(|radius| radius.max(0.0));
    let (inner, outer) = (radii[0].min(radii[1]), radii[0].max(radii[1]));
    let (from, sweep) = (from.to_f64(), to.to_f64() - from.to_f64());
    if outer == 0.0 || sweep == 0.0 || !sweep.is_finite() {
        return PathData::new();
    }
    let is_whole = sweep.abs() > 360.0 - 1e-9;
    let sweep = if is_whole {
        360_f64.copysign(sweep)
    } else {
        sweep
    };

    let (x, y) = polar(outer, from);
    let path = rim(PathData::new().move_to(x, y), outer, from, sweep);
    let (x, y) = polar(inner, from + sweep);
    match (is_whole, inner > 0.0) {
        (true, false) => path,
        (false, false) => path.line_to(0, 0),
        (true, true) => rim(path.close().move_to(x, y), inner, from + sweep, -sweep),
        (false, true) => rim(path.line_to(x, y), inner, from + sweep, -sweep),
    }
    .close()
}

/// SVG finds an arc's centre from its ends. Once those are rounded, an arc of nearly 360° vanishes
/// and one of nearly 180° bulges, so no piece here is over 120°.
fn rim(path: PathData, radius: f64, from: f64, sweep: f64) -> PathData {
    let pieces = libm::ceil(sweep.abs() / 120.0);
    (1..=pieces as u8).fold(path, |path, piece| {
        let (x, y) = polar(radius, from + sweep * f64::from(piece) / pieces);
        path.arc_to(radius, radius, 0, false, sweep > 0.0, x, y)
    })
}
