//! Integers by tables, a word of digits at a time. A word has the leading digit in its lowest byte.

use super::Buffer;

pub(super) const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
pub(super) const MINUS: u64 = b'-' as u64;

/// The three digits of each number below 1000. With 1024 entries, a 10-bit index needs no bounds check.
static TRIPLES: [u32; 1024] = {
    let (mut table, mut number) = ([0; 1024], 0);
    while number < 1000 {
        table[number as usize] = (number / 100) | (number / 10 % 10) << 8 | (number % 10) << 16;
        number += 1;
    }
    table
};

/// The text of each number below 1000, with its length in the top byte.
static SHORT: [u32; 1000] = {
    let (mut table, mut number) = ([0; 1000], 0);
    while number < 1000 {
        let count = 1 + (number > 9) as u32 + (number > 99) as u32;
        table[number] = (TRIPLES[number] | ZEROS as u32 >> 8) >> (8 * (3 - count)) | count << 24;
        number += 1;
    }
    table
};

/// The word for a number below 1000.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn short(number: u32) -> (u64, usize) {
    let entry = SHORT[number as usize];
    (entry.into(), (entry >> 24) as usize % 4)
}

/// The digits of a number below 10⁷.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn seven_digits(number: u32) -> u64 {
    // In millions, with 48 bits after the point. Each product lifts three digits over the point.
    const ONE: u64 = 1 << 48;
    let first = u64::from(number) * const { ONE.div_ceil(1_000_000) };
    let second = first % ONE * 1000;
    let third = second % ONE * 1000;
    let triple = |product| u64::from(TRIPLES[(product / ONE) as usize]);
    (first / ONE) | triple(second) << 8 | triple(third) << 32
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn write_integer<T: itoa::Integer + TryInto<u32> + TryInto<i32>>(
    out: &mut Buffer,
    number: T,
) {
    match number.try_into() {
        Ok(number @ 0..1000u32) => out.push_words([short(number)]),
        Ok(number @ 1000..1_000_000u32) => {
            let last = u64::from(TRIPLES[number as usize % 1000]) | ZEROS;
            out.push_words([short(number / 1000), (last, 3)]);
        }
        _ => write_long_integer(out, number),
    }
}

#[inline(never)]
fn write_long_integer<T: itoa::Integer + TryInto<i32>>(out: &mut Buffer, number: T) {
    match number.try_into() {
        Ok(number @ -999_999..=999_999) if out.has_room(24) => {
            let (sign, magnitude) = ((MINUS, usize::from(number < 0)), number.unsigned_abs());
            if magnitude < 1000 {
                return out.push_words([sign, short(magnitude)]);
            }
            let last = u64::from(TRIPLES[magnitude as usize % 1000]) | ZEROS;
            out.push_words([sign, short(magnitude / 1000), (last, 3)]);
        }
        _ => write_any_integer(out, number),
    }
}

#[inline(never)]
pub(super) fn write_any_integer(out: &mut Buffer, number: impl itoa::Integer) {
    out.push(itoa::Buffer::new().format(number));
}
