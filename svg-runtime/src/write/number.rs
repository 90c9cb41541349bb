//! Numbers by integer arithmetic, eight digits at a time.

use super::buffer::Buffer;
use core::fmt::Write;

/// More decimals than any number is written with.
pub(crate) const ALL_DECIMALS: u8 = 18;
/// A smaller magnitude is written as `0`.
pub(crate) const NEGLIGIBLE: f64 = 1e-12;

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
const MINUS: u64 = b'-' as u64;

/// 10 to the power of the index, less 13.
static POWERS: [f64; 32] = [
    1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1,
    1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
];

#[inline(always)]
fn power_of_ten(exponent: i32) -> f64 {
    POWERS[(exponent + 13) as usize % POWERS.len()]
}

/// The digits of a number below 10⁸, one to a byte, the leading one lowest.
#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}

/// The digits of 0 to 999 in the low bytes, and their count in the top one.
static SHORT: [u32; 1000] = {
    let mut table = [0; 1000];
    let mut number = 0;
    while number < 1000 {
        let count = 1 + (number > 9) as u32 + (number > 99) as u32;
        let digits = (number / 100) | (number / 10 % 10) << 8 | (number % 10) << 16;
        table[number as usize] = (digits | ZEROS as u32 >> 8) >> (8 * (3 - count)) | count << 24;
        number += 1;
    }
    table
};

#[inline(always)]
pub(crate) fn write_integer<T>(out: &mut Buffer, number: T)
where
    T: itoa::Integer + TryInto<u32>,
{
    match number.try_into() {
        Ok(short @ 0..1000) => {
            let entry = SHORT[short as usize];
            out.push_words([(u64::from(entry), (entry >> 24) as usize)]);
        }
        _ => write_long_integer(out, number),
    }
}

#[inline(never)]
fn write_long_integer<T: itoa::Integer + TryInto<u32>>(out: &mut Buffer, number: T) {
    match number.try_into() {
        Ok(number @ 1..100_000_000) => {
            let digits = eight_digits(number);
            let padding = digits.trailing_zeros() / 8;
            out.push_words([((digits | ZEROS) >> (8 * padding), 8 - padding as usize)]);
        }
        _ => out.push(itoa::Buffer::new().format(number)),
    }
}

/// Writes 7 significant digits, but all of the integer part, and at most `max_decimals` decimals.
/// Returns `false`, having written `0`, for NaN and infinity.
#[inline]
pub(crate) fn write_float(out: &mut Buffer, number: f64, max_decimals: u8) -> bool {
    let magnitude = number.abs();
    if !(NEGLIGIBLE..1e7).contains(&magnitude) {
        return write_extreme(out, number);
    }
    // 1233 / 4096 is log10(2), so this is the decimal exponent or one less.
    let estimate = (((magnitude.to_bits() >> 52) as i32 - 1023) * 1233) >> 12;
    let exponent = estimate + i32::from(magnitude >= power_of_ten(estimate + 1));
    let decimals = (6 - exponent).min(i32::from(max_decimals)) as u32;
    let scaled = round(magnitude * power_of_ten(decimals as i32));
    let sign = (MINUS, usize::from(number < 0.0 && scaled != 0));
    let digits = eight_digits(scaled);
    let trailing_zeros = digits.leading_zeros() / 8;
    let text = digits | ZEROS;
    if decimals > 7 {
        write_small(out, sign, text, decimals - 8, 8 - trailing_zeros);
        return true;
    }
    let padding = (digits.trailing_zeros() / 8).min(7 - decimals);
    let whole = (text >> (8 * padding), (8 - decimals - padding) as usize);
    let shown = decimals.saturating_sub(trailing_zeros);
    // The last digit of the integer part gives its place to the point.
    let fraction = (text >> (8 * (7 - decimals))) & !0xff | u64::from(b'.');
    out.push_words([
        sign,
        whole,
        (fraction, (shown + u32::from(shown > 0)) as usize),
    ]);
    true
}

/// Adding 2⁵² leaves the nearest integer in the low bits. The nudge sends ties up, not to even.
#[inline(always)]
fn round(number: f64) -> u32 {
    (f64::from_bits(number.to_bits() | 1) + (1u64 << 52) as f64).to_bits() as u32
}

#[inline(never)]
fn write_small(out: &mut Buffer, sign: (u64, usize), text: u64, zeros: u32, digits: u32) {
    if digits == 0 {
        return out.push("0");
    }
    out.push_words([
        sign,
        (u64::from_le_bytes(*b"0.000000"), 2 + zeros.min(6) as usize),
        (ZEROS, zeros.saturating_sub(6) as usize),
        (text, digits as usize),
    ]);
}

#[inline(never)]
fn write_extreme(out: &mut Buffer, number: f64) -> bool {
    if number.abs() < NEGLIGIBLE || !number.is_finite() {
        out.push("0");
    } else if number.abs() < 1e38 {
        write_long_integer(out, libm::round(number) as i128);
    } else {
        let _ = write!(Plain(out), "{number}");
    }
    number.is_finite()
}

struct Plain<'a>(&'a mut Buffer);

impl Write for Plain<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0.push(text);
        Ok(())
    }
}
