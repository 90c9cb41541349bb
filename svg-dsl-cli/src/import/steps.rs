//! A transform list as a chain of steps.

use svgtypes::NumberListParser;

use super::literal::float;

/// The steps in the order that they act, which is the reverse of the list's.
/// `None` if the list is anything but SVG's plain syntax.
pub fn chain(list: &str) -> Option<Vec<String>> {
    let functions = list.trim().strip_suffix(')')?.rsplit(')');
    let mut steps: Vec<String> = functions.map(step).collect::<Option<_>>()?;
    steps.retain(|step| {
        !matches!(
            step.as_str(),
            ".translate(0, 0)" | ".rotate(0)" | ".scale(1)"
        )
    });
    Some(steps)
}

fn step(function: &str) -> Option<String> {
    let (name, arguments) = function.split_once('(')?;
    let mut numbers: Vec<f64> = NumberListParser::from(arguments.trim())
        .collect::<Result<_, _>>()
        .ok()?;
    let method = match (
        name.trim_matches(|c: char| c == ',' || c.is_whitespace()),
        numbers.len(),
    ) {
        ("translate", 1) => {
            numbers.push(0.0);
            "translate"
        }
        ("rotate", 3) if numbers[1..] == [0.0, 0.0] => {
            numbers.truncate(1);
            "rotate"
        }
        ("scale", 2) if numbers[0] == numbers[1] => {
            numbers.truncate(1);
            "scale"
        }
        (name @ "translate", 2)
        | (name @ "rotate", 1 | 3)
        | (name @ "scale", 1 | 2)
        | (name @ "matrix", 6) => name,
        ("skewX", 1) => "skew_x",
        ("skewY", 1) => "skew_y",
        _ => return None,
    };
    let arguments: Vec<String> = numbers.into_iter().map(float).collect();
    Some(format!(".{method}({})", arguments.join(", ")))
}
