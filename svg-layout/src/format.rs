//! Numbers as people read them.

use alloc::format;
use alloc::string::{String, ToString};
use svg_runtime::Number;

/// How to write a number: grouped, compact or as a percentage.
///
/// ```
/// use svg_dsl::layout::Format;
///
/// assert_eq!(Format::grouped().format(12345.6), "12,345.6");
/// assert_eq!(Format::compact().format(12345.6), "12k");
/// assert_eq!(Format::percent().format(0.256), "26%");
///
/// let german = Format::grouped().separators('.', ',').decimals(2);
/// assert_eq!(german.format(-12345.6), "−12.345,60");
/// ```
///
/// The minus sign is U+2212, which screen readers call "minus". NaN is `n/a` and infinity is `∞`.
/// A number that would take a long row of zeros is written like `2.5e18`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    style: Style,
    decimals: Option<u8>,
    group_separator: Option<char>,
    decimal_separator: char,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Grouped,
    Compact,
    Percent,
}

#[derive(Clone, Copy)]
enum Precision {
    /// Exactly this many decimals.
    Decimals(i32),
    /// At most this many significant digits, but every digit before the decimal separator.
    Significant(i32),
}

/// From here on an `f64` soon stops holding every integer, so further digits would mislead.
const SCIENTIFIC_FROM: f64 = 1e15;
const SUFFIXES: [&str; 5] = ["", "k", "M", "B", "T"];

impl Format {
    /// `12,345.6`, rounded to 7 significant digits. Digits before the separator are never dropped.
    pub const fn grouped() -> Self {
        Self::new(Style::Grouped)
    }

    /// `1.2k`, `12k`, `123M`, `1B` or `5T`: two significant digits, or three before the separator.
    pub const fn compact() -> Self {
        Self::new(Style::Compact)
    }

    /// A share as a percentage with two significant digits: 0.256 is `26%`, and 0.004 is `0.4%`.
    pub const fn percent() -> Self {
        Self::new(Style::Percent)
    }

    const fn new(style: Style) -> Self {
        Self {
            style,
            decimals: None,
            group_separator: Some(','),
            decimal_separator: '.',
        }
    }

    /// Always writes this many decimals.
    #[must_use]
    pub const fn decimals(mut self, count: u8) -> Self {
        self.decimals = Some(count);
        self
    }

    /// Sets what separates thousands, which may be `None`, and what precedes the decimals.
    #[must_use]
    pub fn separators(mut self, thousands: impl Into<Option<char>>, decimal: char) -> Self {
        (self.group_separator, self.decimal_separator) = (thousands.into(), decimal);
        self
    }

    /// Writes `value`.
    pub fn format(&self, value: impl Number) -> String {
        let digits = if self.style == Style::Grouped { 7 } else { 2 };
        self.write(value.to_f64(), Precision::Significant(digits))
    }

    /// What writes ticks that are `step` apart and reach the magnitude `largest`, with just enough
    /// digits to tell them apart.
    pub(crate) fn for_ticks(self, step: f64, largest: f64) -> impl Fn(f64) -> String {
        let (step, largest) = (self.scaled(step), self.scaled(largest));
        let precision = if self.style == Style::Compact || self.is_scientific(largest) {
            Precision::Significant(exponent(largest) - exponent(step) + 1)
        } else {
            Precision::Decimals(-exponent(step))
        };
        move |value| self.write(value, precision)
    }

    fn scaled(&self, value: f64) -> f64 {
        match self.style {
            Style::Percent => value * 100.0,
            Style::Grouped | Style::Compact => value,
        }
    }

    fn is_scientific(&self, size: f64) -> bool {
        let smallest = match self.style {
            Style::Compact => 1e-4,
            Style::Grouped | Style::Percent => 1e-12,
        };
        size >= SCIENTIFIC_FROM || (size > 0.0 && size < smallest)
    }

    fn write(&self, value: f64, precision: Precision) -> String {
        if value.is_nan() {
            return "n/a".into();
        }
        let precision =
            (self.decimals).map_or(precision, |count| Precision::Decimals(count.into()));
        let size = self.scaled(value.abs());
        let mut text = match precision {
            _ if size.is_infinite() => "∞".into(),
            Precision::Significant(count) if self.is_scientific(size) => {
                self.scientific(size, Precision::Significant(count))
            }
            _ if size >= SCIENTIFIC_FROM => self.scientific(size, precision),
            _ if self.style == Style::Compact => self.with_suffix(size, precision),
            _ => self.separate(digits(size, precision)),
        };
        // What rounds to zero has no sign.
        if value < 0.0 && text.contains(|c| matches!(c, '1'..='9' | '∞')) {
            text.insert(0, '−');
        }
        if self.style == Style::Percent {
            text.push('%');
        }
        text
    }

    fn with_suffix(&self, mut size: f64, precision: Precision) -> String {
        let mut suffixes = SUFFIXES.into_iter().peekable();
        loop {
            // Rounding comes first, since it can carry: 999,999 is 1M.
            let (digits, suffix) = (digits(size, precision), suffixes.next().unwrap_or_default());
            if digits.find('.').unwrap_or(digits.len()) <= 3 || suffixes.peek().is_none() {
                return self.separate(digits) + suffix;
            }
            size /= 1000.0;
        }
    }

    fn scientific(&self, size: f64, precision: Precision) -> String {
        let decimals = match precision {
            Precision::Decimals(count) => count,
            Precision::Significant(count) => count - 1,
        };
        let text = format!("{size:.*e}", decimals.clamp(0, 16) as usize);
        let (mantissa, power) = text.split_once('e').unwrap_or((&text, "0"));
        let mantissa = self.separate(without_trailing_zeros(mantissa).into());
        format!("{mantissa}e{}", power.replace('-', "−"))
    }

    /// Puts the separators into digits such as `12345.6`.
    fn separate(&self, digits: String) -> String {
        let point = digits.bytes().take_while(|&byte| byte != b'.').count();
        if point <= 3 && self.decimal_separator == '.' {
            return digits;
        }
        let mut text = String::new();
        for (index, digit) in digits.char_indices() {
            if index > 0 && index < point && (point - index).is_multiple_of(3) {
                text.extend(self.group_separator);
            }
            text.push(if digit == '.' {
                self.decimal_separator
            } else {
                digit
            });
        }
        text
    }
}

impl Default for Format {
    /// [`Format::grouped`].
    fn default() -> Self {
        Self::grouped()
    }
}

fn digits(size: f64, precision: Precision) -> String {
    let decimals = match precision {
        Precision::Decimals(count) => count,
        Precision::Significant(count) => count - 1 - exponent(size),
    };
    let decimals = decimals.max(0);
    // Most ticks are whole, and an integer is written ten times as quickly.
    let text = match size as u64 {
        whole if decimals == 0 && whole as f64 == size && size < SCIENTIFIC_FROM => {
            whole.to_string()
        }
        _ => {
            // Rust rounds a half to the even digit, where readers expect 12.5 to become 13.
            let is_half = size * power_of_ten(decimals) % 1.0 == 0.5;
            let size = if is_half { size.next_up() } else { size };
            format!("{size:.*}", decimals as usize)
        }
    };
    match precision {
        Precision::Decimals(_) => text,
        Precision::Significant(_) => without_trailing_zeros(&text).into(),
    }
}

fn without_trailing_zeros(digits: &str) -> &str {
    if digits.contains('.') {
        digits.trim_end_matches('0').trim_end_matches('.')
    } else {
        digits
    }
}

/// The power of ten of the first digit: 2 for 345, and -2 for 0.05. It is 0 for zero.
pub(crate) fn exponent(value: f64) -> i32 {
    if value == 0.0 || !value.is_finite() {
        return 0;
    }
    libm::floor(libm::log10(value.abs())) as i32
}

/// The `f64` nearest to 10 to the `power`, which `pow` misses for some powers.
pub(crate) fn power_of_ten(power: i32) -> f64 {
    let exact = |power: i32| 10_u64.pow(power.unsigned_abs()) as f64;
    match power {
        0..=19 => exact(power),
        -19..0 => 1.0 / exact(power),
        _ => format!("1e{power}").parse().unwrap_or(f64::NAN),
    }
}
