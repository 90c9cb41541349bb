//! The domain and the ticks of a log scale.

use super::decimal;
use crate::format::{Format, power_of_ten};
use alloc::string::String;
use alloc::vec::Vec;

/// Moves an end that is zero, or on the wrong side of it, to the side of the other end.
pub(super) fn one_sided(domain: [f64; 2]) -> [f64; 2] {
    let [low, high] = [domain[0].min(domain[1]), domain[0].max(domain[1])];
    if low > 0.0 || high < 0.0 {
        return domain;
    }
    let kept = if high > 0.0 { high } else { low };
    let near_zero = (kept / 10.0).clamp(-1.0, 1.0);
    if near_zero == 0.0 {
        return [1.0, 10.0];
    }
    domain.map(|end| if end == kept { end } else { near_zero })
}

/// Widens a rising domain to powers of ten.
pub(super) fn nice([low, high]: [f64; 2]) -> [f64; 2] {
    if high < 0.0 {
        let [low, high] = nice([-high, -low]);
        return [-high, -low];
    }
    [libm::floor(libm::log10(low)), libm::ceil(libm::log10(high))]
        .map(|power| power_of_ten(power as i32))
}

/// The ticks of a rising domain: every digit times every power of ten if there are fewer powers
/// than `count`, and else only some powers. A narrow domain gets linear ticks.
pub(super) fn ticks(domain: [f64; 2], count: f64, format: Format) -> Vec<(f64, String)> {
    let sign = domain[0].signum();
    let [low, high] = super::extent(domain.map(f64::abs));
    let powers = [low, high].map(libm::log10);
    let decades = powers[1] - powers[0];
    let mut sizes: Vec<f64> = if decades < count {
        (libm::floor(powers[0]) as i32..=libm::ceil(powers[1]) as i32)
            .flat_map(|power| (1..10).map(move |digit| times_power(digit.into(), power)))
            .filter(|size| (low..=high).contains(size))
            .collect()
    } else {
        let powers = decimal::values(powers, count).map(|(powers, _)| powers);
        let size = |power| libm::exp10(power % 1.0) * power_of_ten(power as i32);
        powers.into_iter().flatten().map(size).collect()
    };
    if decades < count && (sizes.len() as f64) < count / 2.0 {
        return decimal::ticks(domain, count, format);
    }
    sizes.dedup();
    if sign < 0.0 {
        sizes.reverse();
    }
    let labelled = |size| (sign * size, format.format(sign * size));
    sizes.into_iter().map(labelled).collect()
}

fn times_power(digit: f64, power: i32) -> f64 {
    match power {
        0.. => digit * power_of_ten(power),
        _ => digit / power_of_ten(-power),
    }
}
