//! Values piled on each other.

use crate::scale::finite_or;
use alloc::vec::Vec;
use svg_runtime::Number;

/// One value's place in a [`stack`], in the units of the data.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layer {
    /// The lower edge.
    pub lower: f64,
    /// The upper edge, which is never less than the lower one.
    pub upper: f64,
}

/// Piles up the values of each row, such as the parts of one bar. The result has the shape of
/// `rows`.
///
/// Positive values pile upwards from zero, and negative ones downwards. Zero, NaN and infinity take
/// no room, and lie on top of the positive values before them.
///
/// ```
/// use svg_dsl::layout::shape::stack;
///
/// let bars = stack([[3, -1, 2]]);
/// let edges: Vec<_> = bars[0].iter().map(|layer| (layer.lower, layer.upper)).collect();
/// assert_eq!(edges, [(0.0, 3.0), (-1.0, 0.0), (3.0, 5.0)]);
/// ```
pub fn stack(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Number>>,
) -> Vec<Vec<Layer>> {
    rows.into_iter().map(pile).collect()
}

fn pile(values: impl IntoIterator<Item = impl Number>) -> Vec<Layer> {
    let (mut bottom, mut top) = (0.0_f64, 0.0_f64);
    let layer = |value: f64| {
        let edge = if value < 0.0 { &mut bottom } else { &mut top };
        let start = *edge;
        *edge = (start + value).clamp(f64::MIN, f64::MAX);
        Layer {
            lower: start.min(*edge),
            upper: start.max(*edge),
        }
    };
    let values = values.into_iter().map(|value| finite_or(value, 0.0));
    values.map(layer).collect()
}
