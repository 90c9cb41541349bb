//! Compares the pieces with what d3 and Chromium gave for seeded random input.
//! tests/browser/record/layout.mjs records the `.jsonl` files.

mod chromium;
mod d3;

use serde_json::Value;

fn cases(lines: &str) -> impl Iterator<Item = Value> {
    assert!(lines.lines().count() >= 30);
    lines.lines().map(|line| line.parse().unwrap())
}

/// `null` is NaN.
fn number(value: &Value) -> f64 {
    match value {
        Value::Null => f64::NAN,
        _ => value.as_f64().unwrap(),
    }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn numbers(value: &Value) -> Vec<f64> {
    items(value).iter().map(number).collect()
}

fn pair(value: &Value) -> [f64; 2] {
    numbers(value).try_into().unwrap()
}

/// `tolerance` gives the difference that is allowed from a recorded number.
#[track_caller]
fn assert_near(ours: &[f64], recorded: &[f64], tolerance: impl Fn(f64) -> f64, case: &Value) {
    let is_near = |(ours, &recorded): (&f64, &f64)| (ours - recorded).abs() <= tolerance(recorded);
    assert!(
        ours.len() == recorded.len() && ours.iter().zip(recorded).all(is_near),
        "{ours:?} is not {recorded:?} in {case}"
    );
}
