//! The ticks and labels of a time scale. Every domain here is rising, and an `i64` is a time in
//! milliseconds on the local clock.

use super::calendar::{Date, first_day_of, month_of};
use super::decimal::Step;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

const SECOND: i64 = 1000;
const MINUTE: i64 = 60 * SECOND;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;
const YEAR: i64 = 365 * DAY;
/// 4 January 1970.
const FIRST_SUNDAY: i64 = 3 * DAY;

/// The distance between ticks.
#[derive(Clone, Copy)]
enum Interval {
    Milliseconds(i64),
    /// From Sunday to Sunday.
    Week,
    Months(i64),
}

#[rustfmt::skip]
const INTERVALS: [Interval; 18] = {
    use Interval::{Milliseconds as Fixed, Months, Week};
    [
        Fixed(SECOND), Fixed(5 * SECOND), Fixed(15 * SECOND), Fixed(30 * SECOND),
        Fixed(MINUTE), Fixed(5 * MINUTE), Fixed(15 * MINUTE), Fixed(30 * MINUTE),
        Fixed(HOUR), Fixed(3 * HOUR), Fixed(6 * HOUR), Fixed(12 * HOUR),
        Fixed(DAY), Fixed(2 * DAY), Week, Months(1), Months(3), Months(12),
    ]
};

impl Interval {
    /// The interval whose ratio to a `count`th of the domain is nearest to 1.
    fn new(domain: [i64; 2], count: f64) -> Self {
        let rough = (domain[1] - domain[0]) as f64 / count;
        let round_number_of = |unit: i64| {
            let step = Step::new(domain.map(|end| end as f64 / unit as f64), count);
            step.map_or(1.0, Step::size).clamp(1.0, 1e6) as i64
        };
        let longer = INTERVALS.partition_point(|interval| interval.length() <= rough);
        match (INTERVALS[..longer].last(), INTERVALS.get(longer)) {
            (None, _) => Self::Milliseconds(round_number_of(1)),
            (_, None) => Self::Months(12 * round_number_of(YEAR)),
            (Some(&short), Some(long)) if rough / short.length() < long.length() / rough => short,
            (_, Some(&long)) => long,
        }
    }

    /// Its usual length in milliseconds.
    fn length(self) -> f64 {
        (match self {
            Self::Milliseconds(length) => length,
            Self::Week => 7 * DAY,
            Self::Months(count) => count / 12 * YEAR + count % 12 * 30 * DAY,
        }) as f64
    }

    /// The index of the last tick that is not after `time`.
    fn floor(self, time: i64) -> i64 {
        match self {
            Self::Milliseconds(length) => time.div_euclid(length),
            Self::Week => (time - FIRST_SUNDAY).div_euclid(7 * DAY),
            Self::Months(count) => month_of(time.div_euclid(DAY)).div_euclid(count),
        }
    }

    /// The index of the first tick that is not before `time`.
    fn ceil(self, time: i64) -> i64 {
        self.floor(time - 1) + 1
    }

    fn tick(self, index: i64) -> i64 {
        match self {
            Self::Milliseconds(length) => index * length,
            Self::Week => index * 7 * DAY + FIRST_SUNDAY,
            Self::Months(count) => first_day_of(index * count) * DAY,
        }
    }
}

/// Keeps Unix seconds within about 270,000 years of 1970, as JavaScript does. No `i64` here can
/// then overflow.
pub(super) fn clamp(seconds: f64) -> f64 {
    seconds.clamp(-8.64e12, 8.64e12)
}

fn to_local(seconds: f64, offset: f64) -> i64 {
    libm::round((clamp(seconds) + offset) * 1000.0) as i64
}

fn to_unix(time: i64, offset: f64) -> f64 {
    (time as f64 - offset * 1000.0) / 1000.0
}

pub(super) fn nice(domain: [f64; 2], count: f64, offset: f64) -> [f64; 2] {
    let [low, high] = domain.map(|end| to_local(end, offset));
    let interval = Interval::new([low, high], count);
    [interval.floor(low), interval.ceil(high)].map(|index| to_unix(interval.tick(index), offset))
}

pub(super) fn ticks(domain: [f64; 2], count: f64, offset: f64) -> Vec<(f64, String)> {
    let [low, high] = domain.map(|end| to_local(end, offset));
    if low == high {
        return [(domain[0], in_full(domain[0], offset))].into();
    }
    let interval = Interval::new([low, high], count);
    (interval.ceil(low)..=interval.floor(high))
        .map(|index| interval.tick(index))
        .map(|time| (to_unix(time, offset), tick_label(time, interval)))
        .collect()
}

fn tick_label(time: i64, interval: Interval) -> String {
    let date = Date::new(time.div_euclid(DAY));
    let month = &date.month[..3];
    match interval {
        Interval::Milliseconds(length) if length < MINUTE || time % DAY != 0 => clock(time, length),
        _ if date.is_new_year() => date.year.to_string(),
        Interval::Months(_) => month.into(),
        _ => format!("{month} {}", date.day),
    }
}

/// The time of day, with as many parts as a multiple of `step` needs.
fn clock(time: i64, step: i64) -> String {
    let part = |unit, whole| time.rem_euclid(whole) / unit;
    let mut text = format!("{:02}:{:02}", part(HOUR, DAY), part(MINUTE, HOUR));
    if step % MINUTE != 0 {
        text += &format!(":{:02}", part(SECOND, MINUTE));
    }
    if step % SECOND != 0 {
        text += &format!(".{:03}", part(1, SECOND));
    }
    text
}

pub(super) fn in_full(seconds: f64, offset: f64) -> String {
    let time = to_local(seconds, offset);
    let Date { year, month, day } = Date::new(time.div_euclid(DAY));
    match time % DAY {
        0 => format!("{day} {month} {year}"),
        _ => format!("{day} {month} {year}, {}", clock(time, time)),
    }
}
