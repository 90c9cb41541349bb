//! A transform list as a chain of steps.

use svg_runtime::__private::{TransformFunction, parse_transform_list};

use super::literal::float;

/// The steps in the order that they act, which is the reverse of the list's.
/// `None` if the list is empty, or anything but SVG's plain syntax.
pub fn chain(list: &str) -> Option<Vec<String>> {
    let functions = parse_transform_list(list).ok()?;
    (!functions.is_empty()).then(|| functions.into_iter().rev().filter_map(step).collect())
}

/// `None` for a function that changes nothing.
fn step(function: TransformFunction) -> Option<String> {
    use TransformFunction::*;
    let (method, numbers): (_, &[f64]) = match function {
        Translate(0.0, 0.0) | Rotate(0.0, 0.0, 0.0) | Scale(1.0, 1.0) => return None,
        Translate(x, y) => ("translate", &[x, y]),
        Rotate(angle, 0.0, 0.0) => ("rotate", &[angle]),
        Rotate(angle, x, y) => ("rotate", &[angle, x, y]),
        Scale(x, y) if x == y => ("scale", &[x]),
        Scale(x, y) => ("scale", &[x, y]),
        Matrix(ref entries) => ("matrix", entries),
        SkewX(angle) => ("skew_x", &[angle]),
        SkewY(angle) => ("skew_y", &[angle]),
    };
    let arguments: Vec<String> = numbers.iter().copied().map(float).collect();
    Some(format!(".{method}({})", arguments.join(", ")))
}
