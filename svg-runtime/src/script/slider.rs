//! The numbers of `.slides(…)`, for the macro and for run time alike.

/// A slider whose range, value and step agree with each other. NaN stays, for the writer to report.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names are those of the step's arguments")]
pub struct Slider {
    pub x1: f64,
    pub y1: f64,
    pub x2: f64,
    pub y2: f64,
    pub min: f64,
    pub max: f64,
    pub value: f64,
    pub step: f64,
    /// With `y`, the point of the line that stands for `value`.
    pub x: f64,
    pub y: f64,
    /// For `aria-orientation`.
    pub orientation: &'static str,
}

impl Slider {
    /// Corrects its arguments as HTML's range input does: `max` is at least `min`, `value` lies
    /// between the two, and a step that is not positive is 1.
    pub fn new(arguments: [f64; 8]) -> Self {
        let [x1, y1, x2, y2, min, max, value, step] = arguments.map(as_typed);
        let max = if max < min { min } else { max };
        let value = match value {
            _ if value < min => min,
            _ if value > max => max,
            _ => value,
        };
        let share = Some((value - min) / (max - min)).filter(|share| share.is_finite());
        let between = |start: f64, end: f64| start + (end - start) * share.unwrap_or(0.0);
        Self {
            x1,
            y1,
            x2,
            y2,
            min,
            max,
            value,
            step: if step <= 0.0 { 1.0 } else { step },
            x: between(x1, x2),
            y: between(y1, y2),
            orientation: match (y2 - y1).abs() > (x2 - x1).abs() {
                true => "vertical",
                false => "horizontal",
            },
        }
    }
}

/// `0.1_f32` arrives as 0.10000000149…, which would be spoken so.
fn as_typed(number: f64) -> f64 {
    let narrow = number as f32;
    if f64::from(narrow) != number || number % 1.0 == 0.0 {
        return number;
    }
    alloc::format!("{narrow}").parse().unwrap_or(number)
}
