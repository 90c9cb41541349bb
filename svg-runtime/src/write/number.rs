//! Floats by integer arithmetic and tables, a word of digits at a time.

use super::Buffer;
use super::integer::{MINUS, ZEROS, seven_digits, write_any_integer};
use core::fmt::Write;
use core::hint::select_unpredictable;
use core::ops::Range;

/// More decimals than any number is written with.
pub(crate) const ALL_DECIMALS: u8 = 18;
/// A smaller magnitude is written as `0`.
pub(crate) const NEGLIGIBLE: f64 = 1e-12;
const SEVEN_DIGITS: Range<u32> = 1_000_000..10_000_000;

/// The bits of the usual coordinate, which has no sign and no prefix, and fits one word.
const USUAL: Range<u64> = 1f64.to_bits()..((1 << 19) as f64).to_bits();

/// 10 to the power of the index, less 12.
static POWERS: [f64; 31] = [
    1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3,
    1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
];

#[cfg_attr(not(debug_assertions), inline(always))]
const fn power_of_ten(exponent: i32) -> f64 {
    POWERS[(exponent + 12) as usize]
}

/// How to write the magnitudes from one power of ten to the next.
#[derive(Clone, Copy)]
struct Decade {
    /// Makes an integer of seven digits.
    scale: f64,
    /// Masks the digits that move up to make way for the point.
    moved: u64,
    /// Masks the digits that are shown even if they are zeros.
    kept: u64,
    /// What turns the digits into text: zeros, and the point.
    shape: u64,
    /// The length of the `0.00` that goes before the digits.
    prefix: u8,
    decimals: u8,
}

impl Decade {
    /// The one with a `magnitude` from [`NEGLIGIBLE`] up to 10⁷ in it.
    const fn around(magnitude: f64) -> Self {
        let mut point = 7;
        while magnitude < power_of_ten(point - 1) {
            point -= 1;
        }
        let (moved, kept, shape, prefix) = if point > 0 {
            let moved = u64::MAX << (8 * point);
            (
                moved,
                !moved,
                ZEROS ^ ((b'0' ^ b'.') as u64) << (8 * point),
                0,
            )
        } else {
            (0, 0xff, ZEROS, (2 - point) as u8)
        };
        Self {
            scale: power_of_ten(7 - point),
            moved,
            kept,
            shape,
            prefix,
            decimals: (7 - point) as u8,
        }
    }

    /// The first seven digits, which are zeros after `max_decimals`. A carry can make them eight.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn significand(&self, magnitude: f64, max_decimals: u8) -> u32 {
        if max_decimals >= ALL_DECIMALS || max_decimals >= self.decimals {
            return round(magnitude * self.scale);
        }
        let rounded = round(magnitude * power_of_ten(max_decimals.into()));
        round(f64::from(rounded) * power_of_ten((self.decimals - max_decimals).into()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn digits(&self, significand: u32) -> Digits {
        let digits = seven_digits(significand);
        let spread = digits + (digits & self.moved) * 0xff;
        let last_shown = (spread | self.kept | 1).ilog2() / 8;
        Digits {
            text: spread | self.shape,
            length: last_shown as usize + 1,
            prefix: self.prefix,
        }
    }

    /// The text and its length, in a decade that has no prefix.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn word(&self, significand: u32) -> (u64, usize) {
        let digits = self.digits(significand);
        (digits.text, digits.length)
    }
}

/// A magnitude that is ready to be written.
#[derive(Clone, Copy, Default)]
pub(crate) struct Digits {
    text: u64,
    length: usize,
    /// As in [`Decade`], but at most 7.
    prefix: u8,
}

impl Digits {
    /// The words for `number`, which has this magnitude.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn signed_as(self, number: f64) -> [(u64, usize); 2] {
        let is_negative = number.is_sign_negative();
        let start = u64::from_le_bytes(*b"0.000000");
        let start = select_unpredictable(is_negative, start << 8 | MINUS, start);
        [
            (
                start,
                usize::from(is_negative) + usize::from(self.prefix % 8),
            ),
            (self.text, self.length),
        ]
    }
}

/// The magnitudes from one power of two to the next, which lie in at most two decades.
#[derive(Clone, Copy)]
#[repr(align(128))]
struct Binade {
    second_starts: f64,
    decades: [Decade; 2],
}

/// The exponent bits of 2⁻¹⁹. From there on, a sign and a prefix fit into one word.
const FIRST_BINADE: usize = 1023 - 19;

/// Up to 2²³, the last power of two with seven digits.
static BINADES: [Binade; 19 + 23] = {
    const fn binade(index: usize) -> Binade {
        let start = ((FIRST_BINADE + index) as u64) << 52;
        let last = Decade::around(f64::from_bits(start + (1 << 52) - 1));
        Binade {
            second_starts: power_of_ten(6 - last.decimals as i32),
            decades: [Decade::around(f64::from_bits(start)), last],
        }
    }
    let (mut binades, mut index) = ([binade(0); _], 1);
    while index < 19 + 23 {
        binades[index] = binade(index);
        index += 1;
    }
    binades
};

#[cfg_attr(not(debug_assertions), inline(always))]
fn common_decade(magnitude: f64) -> Option<&'static Decade> {
    let bits = magnitude.to_bits();
    let binade = BINADES.get(((bits >> 52) as usize).wrapping_sub(FIRST_BINADE))?;
    let [first, second] = &binade.decades;
    Some(select_unpredictable(
        bits < binade.second_starts.to_bits(),
        first,
        second,
    ))
}

/// Adding 2⁵² leaves the nearest integer in the low bits. The nudge sends ties up, not to even.
#[cfg_attr(not(debug_assertions), inline(always))]
fn round(number: f64) -> u32 {
    (f64::from_bits(number.to_bits() | 1) + (1u64 << 52) as f64).to_bits() as u32
}

/// The quick part of [`write_float`], which calls nothing. It tells whether it took the number.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn write_if_common(out: &mut Buffer, number: f64, max_decimals: u8) -> bool {
    let Some(decade) = common_decade(number.abs()) else {
        return false;
    };
    let significand = decade.significand(number.abs(), max_decimals);
    let is_common = SEVEN_DIGITS.contains(&significand) && out.has_room(16);
    if is_common {
        out.push_words(decade.digits(significand).signed_as(number));
    }
    is_common
}

/// The quickest part of [`write_float`]: the word of a [`USUAL`] number. Any other has the length 0.
#[inline]
pub(crate) fn word_if_usual(number: f64) -> (u64, usize) {
    let decade = USUAL
        .contains(&number.to_bits())
        .then(|| common_decade(number));
    let Some(decade) = decade.flatten() else {
        return (0, 0);
    };
    let significand = round(number * decade.scale);
    if significand.is_multiple_of(10) {
        return word_without_zeros(decade, significand);
    }
    // Guessing that branch, the processor goes on writing while the digits are worked out.
    (decade.digits(significand).text, 8)
}

/// This also sees the carry into an eighth digit, which leaves only zeros.
#[cold]
#[inline(never)]
fn word_without_zeros(decade: &Decade, significand: u32) -> (u64, usize) {
    if significand >= SEVEN_DIGITS.end {
        return (0, 0);
    }
    decade.word(significand)
}

/// The word of each number, if [`word_if_usual`] would take them all.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn words_if_usual<const N: usize>(numbers: [f64; N]) -> Option<[(u64, usize); N]> {
    let mut words = [(0, 0); N];
    for at in 0..N {
        let (decade, significand) = round_if_usual(numbers[at])?;
        words[at] = decade.word(significand);
    }
    Some(words)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn round_if_usual(number: f64) -> Option<(&'static Decade, u32)> {
    USUAL.contains(&number.to_bits()).then_some(())?;
    let decade = common_decade(number)?;
    let significand = round(number * decade.scale);
    (significand < SEVEN_DIGITS.end).then_some((decade, significand))
}

/// Writes `Lx y` for each point if [`word_if_usual`] would take all numbers, and tells whether it did.
///
/// The steps for one number wait for each other. Rounding all first gives the processor other work.
#[inline(never)]
pub(crate) fn write_lines_if_usual<const N: usize>(
    out: &mut Buffer,
    points: &[[f64; 2]; N],
) -> bool {
    let mut rounded = [[(&BINADES[0].decades[0], 0); 2]; N];
    for (slot, &number) in (rounded.as_flattened_mut().iter_mut()).zip(points.as_flattened()) {
        let Some(usual) = round_if_usual(number) else {
            return false;
        };
        *slot = usual;
    }
    for point in &rounded {
        let [x, y] = point.map(|(decade, significand)| decade.word(significand));
        out.push_words([(b'L'.into(), 1), x, (b' '.into(), 1), y]);
    }
    true
}

/// The digits of each number, with its most decimals, if [`write_if_common`] would take them all.
/// Doing a step for all before the next lets the processor work on them side by side.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn digits_if_common<const N: usize>(numbers: [(f64, u8); N]) -> Option<[Digits; N]> {
    let mut decades = [&BINADES[0].decades[0]; N];
    for at in 0..N {
        decades[at] = common_decade(numbers[at].0.abs())?;
    }
    let mut significands = [0; N];
    for at in 0..N {
        significands[at] = decades[at].significand(numbers[at].0.abs(), numbers[at].1);
        SEVEN_DIGITS.contains(&significands[at]).then_some(())?;
    }
    let mut digits = [Digits::default(); N];
    for at in 0..N {
        digits[at] = decades[at].digits(significands[at]);
    }
    Some(digits)
}

/// Writes 7 significant digits, but all of the integer part, and at most `max_decimals` decimals.
/// NaN and infinity are `0`.
pub(crate) fn write_float(out: &mut Buffer, number: f64, max_decimals: u8) {
    let magnitude = number.abs();
    if magnitude < NEGLIGIBLE || !number.is_finite() {
        out.push("0");
    } else if magnitude >= 1e38 {
        let _ = write!(Plain(out), "{number}");
    } else if magnitude >= 1e7 {
        let whole = number as i128;
        write_any_integer(out, whole + (2.0 * (number - whole as f64)) as i128);
    } else {
        let decade = Decade::around(magnitude);
        match decade.significand(magnitude, max_decimals) {
            0 => out.push("0"),
            significand if SEVEN_DIGITS.contains(&significand) => {
                out.push(
                    &"-0.00000000000"[usize::from(number > 0.0)..1 + usize::from(decade.prefix)],
                );
                let digits = Digits {
                    prefix: 0,
                    ..decade.digits(significand)
                };
                out.push_words(digits.signed_as(magnitude));
            }
            _ => {
                let next_power = power_of_ten(7 - i32::from(decade.decimals));
                write_float(out, next_power.copysign(number), ALL_DECIMALS);
            }
        }
    }
}

/// Writes what `Display` would if that has at most 6 digits, and tells whether it did.
///
/// No two decimals that short read as the same `f32`, so one that `reads_back` is the shortest.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn write_if_short(
    out: &mut Buffer,
    number: f64,
    reads_back: impl Fn(f64) -> bool,
) -> bool {
    let Some(decade) = common_decade(number.abs()) else {
        return false;
    };
    let significand = 10 * round(number.abs() * decade.scale * 0.1);
    // Up to 10¹⁰ the scale is an `f32` too, so rounding the quotient twice does no harm.
    let is_short = decade.decimals <= 10
        && SEVEN_DIGITS.contains(&significand)
        && reads_back((f64::from(significand) / decade.scale).copysign(number));
    if is_short {
        out.push_words(decade.digits(significand).signed_as(number));
    }
    is_short
}

struct Plain<'a>(&'a mut Buffer);

impl Write for Plain<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.0.push(text);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::PathData;
    use crate::write::builder::Context;
    use crate::write::constant::to_text;
    use alloc::format;
    use alloc::string::ToString;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    /// Mostly usual, so that whole batches are.
    fn coordinate() -> impl Strategy<Value = f64> {
        prop_oneof![
            60 => 1.0..2000.0,
            20 => (1..600_000).prop_map(f64::from),
            1 => prop::sample::select(&[0.0, 0.5, -3.0, 99.999_999_9, 1e9, f64::NAN][..]),
        ]
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 4000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn a_long_path_has_the_numbers_that_are_written_one_by_one(
            steps in prop::collection::vec((0..60u8, coordinate(), coordinate()), 0..70),
        ) {
            let (mut path, mut expected) = (PathData::new().move_to(0, 0), "M0 0".to_string());
            for (kind, x, y) in steps {
                let [x_text, y_text] = [x, y].map(|number| to_text(&number, Context::Attribute));
                (path, expected) = match kind {
                    0 => (path.horizontal_to(x), format!("{expected}H{x_text}")),
                    _ => (path.line_to(x, y), format!("{expected}L{x_text} {y_text}")),
                };
            }
            prop_assert_eq!(path.to_string(), expected);
        }

        #[test]
        fn numbers_in_text_are_written_as_display_writes_them(
            digits in "-?[0-9]{1,9}",
            exponent in -12..4,
            neighbour in 0..2u8,
        ) {
            let decimal = format!("{digits}e{exponent}");
            let wide = f64::from_bits(decimal.parse::<f64>()?.to_bits() + u64::from(neighbour));
            let narrow = f32::from_bits(decimal.parse::<f32>()?.to_bits() + u32::from(neighbour));
            let whole: i64 = digits.parse()?;
            prop_assert_eq!(to_text(&wide, Context::Text), wide.to_string());
            prop_assert_eq!(to_text(&narrow, Context::Text), narrow.to_string());
            prop_assert_eq!(to_text(&whole, Context::Text), whole.to_string());
        }
    }
}
