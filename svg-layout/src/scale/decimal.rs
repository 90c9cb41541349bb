//! Ticks at multiples of 1, 2 or 5 times a power of ten. Every domain here is rising.

use crate::format::{Format, exponent, power_of_ten};
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// The distance between ticks. A fraction is kept as its reciprocal, since 3 / 10 is the `f64`
/// that prints as 0.3, and 3 * 0.1 is not.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Whole(f64),
    OneOver(f64),
}

impl Step {
    /// The round step whose ratio to a `count`th of the domain is nearest to 1. There is none if the
    /// domain is empty, or too narrow for an `f64` to tell the ticks apart.
    pub(super) fn new([low, high]: [f64; 2], count: f64) -> Option<Self> {
        let rough = (high / 2.0 - low / 2.0) / count * 2.0;
        if !rough.is_normal() || rough < low.abs().max(high.abs()) * 4.0 * f64::EPSILON {
            return None;
        }
        let power = exponent(rough);
        let mantissa = rough / power_of_ten(power);
        let factor = [(10.0, 50.0), (5.0, 10.0), (2.0, 2.0)]
            .into_iter()
            .find(|&(_, square)| mantissa >= libm::sqrt(square))
            .map_or(1.0, |(factor, _)| factor);
        let step = match power {
            0.. => Self::Whole(power_of_ten(power) * factor),
            _ => Self::OneOver(power_of_ten(-power) / factor),
        };
        step.size().is_normal().then_some(step)
    }

    pub(super) fn size(self) -> f64 {
        self.times(1.0)
    }

    fn times(self, index: f64) -> f64 {
        // Adding zero turns -0 into 0.
        0.0 + match self {
            Self::Whole(size) => index * size,
            Self::OneOver(parts) => index / parts,
        }
    }

    fn index_of(self, value: f64) -> f64 {
        match self {
            Self::Whole(size) => value / size,
            Self::OneOver(parts) => value * parts,
        }
    }

    /// The indices of the multiples that lie in the domain.
    fn within(self, [low, high]: [f64; 2]) -> RangeInclusive<i64> {
        let [first, last] = [low, high].map(|end| libm::round(self.index_of(end)));
        let first = first as i64 + i64::from(self.times(first) < low);
        let last = last as i64 - i64::from(self.times(last) > high);
        first..=last
    }
}

/// The values of about `count` ticks, and their step.
pub(super) fn values(domain: [f64; 2], count: f64) -> Option<(Vec<f64>, Step)> {
    let step = Step::new(domain, count)?;
    let indices = step.within(domain);
    if indices.is_empty() && (0.5..2.0).contains(&count) {
        return values(domain, count * 2.0);
    }
    Some((
        indices.map(|index| step.times(index as f64)).collect(),
        step,
    ))
}

pub(super) fn ticks(domain: [f64; 2], count: f64, format: Format) -> Vec<(f64, String)> {
    let Some((values, step)) = values(domain, count) else {
        return [(domain[0], format.format(domain[0]))].into();
    };
    let largest = values
        .iter()
        .fold(0.0, |largest, value| value.abs().max(largest));
    let label = format.for_ticks(step.size(), largest);
    let labelled = |value| (value, label(value));
    values.into_iter().map(labelled).collect()
}

/// Widening the domain can change the step, so this repeats until it does not. With a count of 1
/// that may never happen, and the domain is then left as it was.
pub(super) fn nice(domain: [f64; 2], count: f64) -> [f64; 2] {
    let (mut widened, mut previous) = (domain, None);
    for _ in 0..10 {
        let Some(step) = Step::new(widened, count) else {
            break;
        };
        if previous == Some(step) {
            return widened;
        }
        let [low, high] = widened.map(|end| step.index_of(end));
        widened = [libm::floor(low), libm::ceil(high)].map(|index| step.times(index));
        previous = Some(step);
    }
    domain
}
