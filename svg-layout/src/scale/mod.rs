//! Maps data to positions.

mod band;
mod calendar;
mod decimal;
mod log;
mod time;

pub use band::Band;

use crate::Format;
use alloc::string::String;
use alloc::vec::Vec;
use svg_runtime::Number;

/// Maps a continuous domain of values to a range of positions.
///
/// ```
/// use svg_dsl::layout::{Scale, extent};
///
/// let y = Scale::linear(extent([120, 1870, 940]), [300, 0]).nice(4);
/// assert_eq!(y.domain(), [0.0, 2000.0]);
/// assert_eq!((y.at(500), y.invert(150)), (225.0, 1000.0));
///
/// let labels: Vec<_> = y.ticks(4).into_iter().map(|tick| tick.label).collect();
/// assert_eq!(labels, ["0", "500", "1,000", "1,500", "2,000"]);
/// ```
///
/// Either pair may run backwards. An end that is NaN or infinite is replaced by the other end, and
/// two such ends by 0 and 1. A domain whose ends are equal maps to the middle of the range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    kind: Kind,
    domain: [f64; 2],
    range: [f64; 2],
    format: Format,
    /// The count that `nice` was given. An axis asks for as many ticks, so that it ends on one.
    nice_count: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Linear,
    Sqrt,
    Log,
    /// `offset` is in seconds east of UTC.
    Time {
        offset: f64,
    },
}

/// A round value on a [`Scale`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tick {
    /// The value in the domain.
    pub value: f64,
    /// Its position in the range.
    pub position: f64,
    /// The value as text.
    pub label: String,
}

/// No picture has room for more ticks, and a larger count could exhaust the memory.
const MAX_TICKS: f64 = 10_000.0;

impl Scale {
    /// Equal differences of value get equal distances.
    pub fn linear(domain: [impl Number; 2], range: [impl Number; 2]) -> Self {
        Self::new(Kind::Linear, finite_ends(domain), range)
    }

    /// Positions follow the square root. As a circle's radius, it makes the area show the value.
    pub fn sqrt(domain: [impl Number; 2], range: [impl Number; 2]) -> Self {
        Self::new(Kind::Sqrt, finite_ends(domain), range)
    }

    /// Equal ratios of value get equal distances.
    ///
    /// The domain lies on one side of zero. If it reaches or crosses zero, it keeps its positive
    /// end, or else its negative one, and the other end becomes 1 or a tenth of that, whichever is
    /// nearer to zero. Zero and values beyond it have no finite position.
    pub fn log(domain: [impl Number; 2], range: [impl Number; 2]) -> Self {
        Self::new(Kind::Log, log::one_sided(finite_ends(domain)), range)
    }

    /// A linear scale of Unix seconds, whose ticks fall on round times and dates in UTC.
    ///
    /// ```
    /// use svg_dsl::layout::Scale;
    ///
    /// let x = Scale::time([1_700_000_000, 1_710_000_000], [0, 400]);
    /// let labels: Vec<_> = x.ticks(4).into_iter().map(|tick| tick.label).collect();
    /// assert_eq!(labels, ["Dec", "2024", "Feb", "Mar"]);
    /// assert_eq!(x.utc_offset(3600).label(1_700_000_000), "14 November 2023, 23:13:20");
    /// ```
    pub fn time(domain: [impl Number; 2], range: [impl Number; 2]) -> Self {
        let domain = finite_ends(domain).map(time::clamp);
        Self::new(Kind::Time { offset: 0.0 }, domain, range)
    }

    fn new(kind: Kind, domain: [f64; 2], range: [impl Number; 2]) -> Self {
        Self {
            kind,
            domain,
            range: finite_ends(range),
            format: Format::grouped(),
            nice_count: None,
        }
    }

    /// Makes a time scale use the clock that is `seconds` ahead of UTC. Call it before
    /// [`nice`](Self::nice). Other scales are unchanged.
    #[must_use]
    pub fn utc_offset(mut self, seconds: impl Number) -> Self {
        if let Kind::Time { offset } = &mut self.kind {
            *offset = finite_or(seconds, 0.0).clamp(-86_400.0, 86_400.0);
        }
        self
    }

    /// Sets how labels write numbers. The default is [`Format::grouped`].
    #[must_use]
    pub fn format(mut self, format: Format) -> Self {
        self.format = format;
        self
    }

    /// Widens the domain to round values, so that about `count` ticks reach both its ends.
    /// A log scale widens to powers of ten.
    #[must_use]
    pub fn nice(mut self, count: impl Number) -> Self {
        let Some(count) = tick_count(count) else {
            return self;
        };
        let ends = self.rising_domain();
        let mut nice = match self.kind {
            Kind::Linear | Kind::Sqrt => decimal::nice(ends, count),
            Kind::Log => log::nice(ends),
            Kind::Time { offset } => time::nice(ends, count, offset),
        };
        if self.domain[0] > self.domain[1] {
            nice.reverse();
        }
        if nice.iter().all(|&end| self.straighten(end).is_finite()) {
            self.domain = nice;
        }
        self.nice_count = Some(count);
        self
    }

    /// The values at the two ends.
    pub fn domain(&self) -> [f64; 2] {
        self.domain
    }

    /// The positions of the two ends.
    pub fn range(&self) -> [f64; 2] {
        self.range
    }

    /// The position of `value`. One outside the domain lies outside the range. NaN and infinity
    /// give NaN, which [`shape::line`](crate::shape::line) draws as a gap.
    #[inline]
    pub fn at(&self, value: impl Number) -> f64 {
        let (value, [start, end]) = (value.to_f64(), self.domain);
        if let Kind::Linear | Kind::Time { .. } = self.kind {
            let position = interpolate(self.range, (value - start) / (end - start));
            // This is NaN if the value is not finite, or if the domain is empty or overflows.
            if position * ((end - start) * 0.0) == 0.0 {
                return position;
            }
        }
        self.at_any(value)
    }

    /// Out of line, so that the usual case is small enough to be inlined into a loop over points.
    #[cold]
    #[inline(never)]
    fn at_any(&self, value: f64) -> f64 {
        let domain = self.domain.map(|end| self.straighten(end));
        interpolate(self.range, share(domain, self.straighten(value)))
    }

    /// The start and the length of a bar between two values, for a `rect`. Both are finite, and the
    /// length is never negative. A value without a position gives an empty bar at the other one.
    ///
    /// ```
    /// use svg_dsl::layout::Scale;
    ///
    /// let y = Scale::linear([-10, 10], [200, 0]);
    /// assert_eq!(y.span(0, 5), (50.0, 50.0));
    /// assert_eq!(y.span(0, -5), (100.0, 50.0));
    /// assert_eq!(y.span(0, f64::NAN), (100.0, 0.0));
    /// ```
    pub fn span(&self, from: impl Number, to: impl Number) -> (f64, f64) {
        let ends = [self.at(from), self.at(to)];
        if !ends.iter().any(|end| end.is_finite()) {
            return (self.range[0], 0.0);
        }
        let [low, high] = extent(ends);
        (low, (high - low).min(f64::MAX))
    }

    /// The value at `position`.
    pub fn invert(&self, position: impl Number) -> f64 {
        let domain = self.domain.map(|end| self.straighten(end));
        let straight = interpolate(domain, share(self.range, position.to_f64()));
        match self.kind {
            Kind::Linear | Kind::Time { .. } => straight,
            Kind::Sqrt => straight * straight.abs(),
            Kind::Log => libm::exp(straight).copysign(self.domain[0]),
        }
    }

    /// About `count` round values within the domain, in its order. The values are those of d3.
    ///
    /// The labels of a linear or square-root scale share their decimals. Those of a time scale name
    /// the largest unit that starts at the tick: `2024`, `Mar`, `Mar 5` or `14:30`.
    pub fn ticks(&self, count: impl Number) -> Vec<Tick> {
        let Some(count) = tick_count(count) else {
            return Vec::new();
        };
        let ends = self.rising_domain();
        let mut labelled = match self.kind {
            Kind::Time { offset } => time::ticks(ends, count, offset),
            _ if ends[0] == ends[1] => [(ends[0], self.label(ends[0]))].into(),
            Kind::Linear | Kind::Sqrt => decimal::ticks(ends, count, self.format),
            Kind::Log => log::ticks(ends, count, self.format),
        };
        if self.domain[0] > self.domain[1] {
            labelled.reverse();
        }
        let tick = |(value, label)| Tick {
            value,
            position: self.at(value),
            label,
        };
        labelled.into_iter().map(tick).collect()
    }

    /// `value` as text that makes sense alone, as in the name of a mark: a formatted number, or a
    /// date such as `5 March 2024`, with the time unless it is midnight.
    pub fn label(&self, value: impl Number) -> String {
        match (self.kind, value.to_f64()) {
            (Kind::Time { offset }, value) if value.is_finite() => time::in_full(value, offset),
            (_, value) => self.format.format(value),
        }
    }

    pub(crate) fn is_log(&self) -> bool {
        self.kind == Kind::Log
    }

    pub(crate) fn nice_count(&self) -> Option<f64> {
        self.nice_count
    }

    fn rising_domain(&self) -> [f64; 2] {
        let [start, end] = self.domain;
        [start.min(end), start.max(end)]
    }

    /// The function of `value` in which this scale is linear.
    fn straighten(&self, value: f64) -> f64 {
        match self.kind {
            Kind::Linear | Kind::Time { .. } => value,
            Kind::Sqrt => libm::sqrt(value.abs()).copysign(value),
            Kind::Log => libm::log(value * self.domain[0].signum()),
        }
    }
}

/// The lowest and the highest finite value, ready to be a domain. Without any, it is `[0.0, 1.0]`.
///
/// ```
/// use svg_dsl::layout::extent;
///
/// let rain = [52.0, f64::NAN, 38.0];
/// assert_eq!(extent(rain), [38.0, 52.0]);
/// // Bars start at zero.
/// assert_eq!(extent(rain.into_iter().chain([0.0])), [0.0, 52.0]);
/// ```
pub fn extent(values: impl IntoIterator<Item = impl Number>) -> [f64; 2] {
    (values.into_iter().map(|value| value.to_f64()))
        .filter(|value| value.is_finite())
        .map(|value| [value, value])
        .reduce(|[low, high], [value, _]| [low.min(value), high.max(value)])
        .unwrap_or([0.0, 1.0])
}

pub(crate) fn finite_or(number: impl Number, fallback: f64) -> f64 {
    Some(number.to_f64())
        .filter(|number| number.is_finite())
        .unwrap_or(fallback)
}

fn finite_ends(ends: [impl Number; 2]) -> [f64; 2] {
    let ends = ends.map(|end| end.to_f64());
    if ends.iter().all(|end| end.is_finite()) {
        ends
    } else {
        extent(ends)
    }
}

fn tick_count(count: impl Number) -> Option<f64> {
    let count = count.to_f64();
    (count > 0.0).then_some(count.min(MAX_TICKS))
}

/// How far `value` is from `start` to `end`, where 1 is all the way.
fn share([start, end]: [f64; 2], value: f64) -> f64 {
    // Halves cannot overflow when they are subtracted.
    let span = end / 2.0 - start / 2.0;
    if !value.is_finite() {
        f64::NAN
    } else if span == 0.0 {
        0.5
    } else {
        (value / 2.0 - start / 2.0) / span
    }
}

#[inline]
fn interpolate([start, end]: [f64; 2], share: f64) -> f64 {
    start * (1.0 - share) + end * share
}
