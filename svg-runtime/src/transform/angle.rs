//! Trigonometry in degrees. `core` has none, and the platforms' own would not give equal bytes.

/// Taylor coefficients: the cosine's (1, -1/2!, 1/4!, …) if `first` is 0, and the sine's (1, -1/3!,
/// 1/5!, …) if it is 1. Up to 45°, the terms left out sum to less than 10⁻¹⁷.
const fn taylor(first: usize) -> [f64; 9] {
    let (mut terms, mut index) = ([1.0; 9], 1);
    while index < terms.len() {
        let power = 2 * index + first;
        terms[index] = -terms[index - 1] / (power * (power - 1)) as f64;
        index += 1;
    }
    terms
}

/// The series after its first term, divided by `square`. It is summed in independent pairs
/// (Estrin's scheme), which the processor can compute in parallel.
#[inline]
fn tail(terms: [f64; 9], square: f64) -> f64 {
    let pair = |index: usize| terms[index] + terms[index + 1] * square;
    let fourth = square * square;
    (pair(1) + pair(3) * fourth) + (pair(5) + pair(7) * fourth) * (fourth * fourth)
}

/// The sine and the cosine. Multiples of 90° are subtracted first, in degrees, which is exact.
#[inline(never)]
pub fn sin_cos_degrees(angle: f64) -> (f64, f64) {
    let angle = if angle.abs() < 1e9 {
        angle
    } else {
        angle % 360.0
    };
    let quarters = (angle * (1.0 / 90.0) + 0.5f64.copysign(angle)) as i32;
    let rest = (angle - 90.0 * f64::from(quarters)).to_radians();
    let square = rest * rest;
    let sin = rest + rest * square * tail(const { taylor(1) }, square);
    let cos = 1.0 + square * tail(const { taylor(0) }, square);
    // A table, since a branch on the quarter would be hard to predict.
    let by_quadrant = [sin, cos, -sin, -cos, sin];
    let quarter = (quarters & 3) as usize;
    (by_quadrant[quarter], by_quadrant[quarter + 1])
}

pub(super) fn tan_degrees(angle: f64) -> f64 {
    let (sin, cos) = sin_cos_degrees(angle);
    sin / cos
}

/// The length, and the angle from -180 to 180, of a vector that is not zero.
pub(super) fn polar(x: f64, y: f64) -> (f64, f64) {
    let mut angle = match (x.abs() >= y.abs(), x > 0.0) {
        (true, true) => 0.0,
        (true, false) => 180f64.copysign(y),
        (false, _) => 90f64.copysign(y),
    };
    let mut length = 0.0;
    // Newton's method. The error starts within 45°, and each iteration cubes it.
    for _ in 0..5 {
        let (sin, cos) = sin_cos_degrees(angle);
        length = x * cos + y * sin;
        angle += ((y * cos - x * sin) / length).to_degrees();
    }
    // One step of Heron's method makes a length such as that of 3, 4 exact.
    let square = x * x + y * y;
    if square.is_normal() {
        length = (length + square / length) / 2.0;
    }
    (length, angle)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn angles() -> impl Iterator<Item = f64> {
        (-1799..1800)
            .map(|tenths| f64::from(tenths) / 10.0)
            .chain([1e-9, -1e-200])
    }

    #[test]
    fn sine_and_cosine_agree_with_the_standard_library() {
        for angle in angles() {
            let (found, expected) = (sin_cos_degrees(angle), angle.to_radians().sin_cos());
            assert!((found.0 - expected.0).abs() < 1e-15, "sine of {angle}");
            assert!((found.1 - expected.1).abs() < 1e-15, "cosine of {angle}");
        }
    }

    #[test]
    fn a_vector_of_any_size_gives_back_its_length_and_angle() {
        for length in [1e-100, 0.3, 7.0, 1e200] {
            for angle in angles() {
                let (sin, cos) = angle.to_radians().sin_cos();
                let found = polar(length * cos, length * sin);
                assert!(
                    (found.0 / length - 1.0).abs() < 1e-15,
                    "{length} at {angle}"
                );
                assert!(
                    (found.1 - angle).abs() <= 1e-15 * angle.abs(),
                    "{length} at {angle}"
                );
            }
        }
    }

    #[test]
    fn axes_and_whole_lengths_are_exact() {
        assert_eq!(polar(0.0, -2.0), (2.0, -90.0));
        assert_eq!(polar(-3.0, 0.0), (3.0, 180.0));
        assert_eq!(polar(3.0, 4.0).0, 5.0);
        assert_eq!(sin_cos_degrees(-450.0), (-1.0, 0.0));
    }
}
