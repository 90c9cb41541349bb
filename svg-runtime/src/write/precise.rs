//! Floats under `#![digits(…)]`. `core::fmt` finds their digits, which is exact but slower than `number.rs`.

use super::Buffer;
use super::number::{ALL_DECIMALS, NEGLIGIBLE};
use core::fmt::{self, Write};

/// How floats are rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precision {
    /// Significant digits. All of the integer part is written in any case.
    pub(crate) digits: u8,
    pub(crate) decimals: u8,
}

impl Precision {
    pub(crate) const USUAL: Self = Self {
        digits: 7,
        decimals: ALL_DECIMALS,
    };

    /// For a number that is no coordinate, such as an angle.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn unrounded(self) -> Self {
        Self {
            decimals: ALL_DECIMALS,
            ..self
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has_usual_digits(self) -> bool {
        self.digits == Self::USUAL.digits
    }

    /// How far a number may be from 1 and still be written as `1`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn tolerance(self) -> f64 {
        match self.has_usual_digits() {
            true => 5e-8,
            false => 0.5 / 10u64.pow(self.digits.min(15).into()) as f64,
        }
    }
}

/// Room for a float of a magnitude from [`NEGLIGIBLE`] to 10¹⁷.
struct Text([u8; 48], usize);

impl Text {
    fn of(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self([0; 48], 0);
        let _ = text.write_fmt(arguments);
        text
    }

    fn as_str(&self) -> &str {
        str::from_utf8(&self.0[..self.1]).unwrap_or_default()
    }
}

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let free = self.0.get_mut(self.1..self.1 + text.len());
        free.ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.1 += text.len();
        Ok(())
    }
}

/// The `f64` that `Display` writes as it does `number`: 0.1, and not 0.100000001.
pub(crate) fn widened(number: f32) -> f64 {
    let text = Text::of(format_args!("{number:e}"));
    text.as_str().parse().unwrap_or(number.into())
}

pub(crate) fn write(out: &mut Buffer, number: f64, precision: Precision) {
    if !(NEGLIGIBLE..1e17).contains(&number.abs()) {
        return super::number::write_float(out, number, precision.decimals);
    }
    // These are the fewest digits that read back as the same number.
    let shortest = Text::of(format_args!("{:e}", number.abs()));
    let (digits, exponent) = shortest.as_str().split_once('e').unwrap_or_default();
    let count = digits.bytes().filter(u8::is_ascii_digit).count() as i32;
    let exponent: i32 = exponent.parse().unwrap_or_default();
    let needed = (count - 1 - exponent).max(0);
    let mut allowed = (i32::from(precision.digits) - 1 - exponent).max(0);
    if precision.decimals < ALL_DECIMALS {
        allowed = allowed.min(precision.decimals.into());
    }
    let text = match needed <= allowed {
        true => Text::of(format_args!("{number}")),
        false => Text::of(format_args!("{number:.*}", allowed as usize)),
    };
    let mut text = text.as_str();
    if text.contains('.') {
        text = text.trim_end_matches('0').trim_end_matches('.');
    }
    out.push(if text == "-0" { "0" } else { text });
}
