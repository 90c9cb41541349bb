//! A string that takes whole words at a time. This is the project's only `unsafe` code;
//! docs/performance.md has its gain over the same methods on a plain `String`.
//!
//! Invariants, which each method upholds for any arguments:
//! 1. `text` is valid UTF-8 whenever a method returns or unwinds.
//! 2. A write goes only to memory that `reserve` has just made sure of.
//! 3. The length grows only over bytes that were just written.

#![allow(unsafe_code)]

use super::capacity::{self, Growth};
use alloc::string::String;
use core::ptr;

const ASCII: u64 = 0x7f7f_7f7f_7f7f_7f7f;

#[derive(Debug, Default)]
pub(crate) struct Buffer {
    pub(crate) text: String,
    pub(crate) growth: Growth,
}

impl Buffer {
    /// The end of the text, with at least `additional` bytes free behind it.
    #[inline(always)]
    fn reserve(&mut self, additional: usize) -> *mut u8 {
        if self.text.capacity() - self.text.len() < additional {
            self.grow(additional);
        }
        // SAFETY: the length is inside the allocation, and nothing is changed here.
        unsafe { self.text.as_mut_vec().as_mut_ptr().add(self.text.len()) }
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self, additional: usize) {
        capacity::grow(&mut self.text, &mut self.growth, additional);
        // Invariant 2 must not rest on another module.
        self.text.reserve_exact(additional);
    }

    /// Grows as writing would, which is more sparing than a `String`'s own growth.
    pub(crate) fn make_room(&mut self, additional: usize) {
        self.reserve(additional);
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, text: &str) {
        let end = self.reserve(text.len());
        let length = self.text.len() + text.len();
        // SAFETY: there is room, `text` cannot overlap what `self` owns, and it is UTF-8.
        unsafe {
            ptr::copy_nonoverlapping(text.as_ptr(), end, text.len());
            self.text.as_mut_vec().set_len(length);
        }
    }

    /// Appends the lowest `count` bytes of each word, at most 8, without their top bits.
    #[inline(always)]
    pub(crate) fn push_words<const N: usize>(&mut self, words: [(u64, usize); N]) {
        let end = self.reserve(8 * N);
        let start = self.text.len();
        let mut written = 0;
        for (word, count) in words {
            // SAFETY: each earlier word took at most 8 of the `8 * N` free bytes.
            unsafe {
                end.add(written)
                    .cast::<u64>()
                    .write_unaligned((word & ASCII).to_le())
            };
            written += count.min(8);
        }
        // SAFETY: the words cover these bytes, and are ASCII.
        unsafe { self.text.as_mut_vec().set_len(start + written) };
    }

    /// Appends `text` up to the first ASCII or lead byte for which `stops`, and returns the rest.
    #[inline(always)]
    pub(crate) fn push_until<'a>(&mut self, text: &'a str, stops: &[bool; 256]) -> &'a str {
        let end = self.reserve(text.len());
        let start = self.text.len();
        let mut count = 0;
        for &byte in text.as_bytes() {
            if stops[usize::from(byte)] {
                break;
            }
            // SAFETY: `count` is below `text.len()`, for which there is room.
            unsafe { end.add(count).write(byte) };
            count += 1;
        }
        let Some(rest) = text.get(count..) else {
            return text;
        };
        // SAFETY: these bytes were just written, and `get` found that they end a character.
        unsafe { self.text.as_mut_vec().set_len(start + count) };
        rest
    }

    /// Replaces the 16 bytes at `at` with the words, without their top bits, if all were ASCII.
    #[inline(always)]
    pub(crate) fn overwrite(&mut self, at: usize, words: [u64; 2]) {
        // SAFETY: only ASCII is written, and only over ASCII.
        let bytes = unsafe { self.text.as_bytes_mut() };
        let Some(old) = bytes.get_mut(at..).and_then(<[u8]>::first_chunk_mut::<16>) else {
            return;
        };
        if u128::from_ne_bytes(*old) & !u128::from_ne_bytes([0x7f; 16]) == 0 {
            old[..8].copy_from_slice(&(words[0] & ASCII).to_le_bytes());
            old[8..].copy_from_slice(&(words[1] & ASCII).to_le_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    fn ascii(word: u64, count: usize) -> String {
        let bytes = word.to_le_bytes().into_iter().take(count);
        bytes.map(|byte| char::from(byte & 0x7f)).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_calls_give_what_a_plain_string_gives(
            calls in prop::collection::vec((0..4, "[a-c]{0,20}|.{0,9}", any::<[u64; 2]>(), 0..40usize, any::<u8>()), 0..30)
        ) {
            let (mut buffer, mut plain) = (Buffer::default(), String::new());
            for (method, text, words, count, stop) in calls {
                match method {
                    0 => {
                        buffer.push(&text);
                        plain += &text;
                    }
                    1 => {
                        buffer.push_words([(words[0], count), (words[1], count % 9)]);
                        plain += &(ascii(words[0], count) + &ascii(words[1], count % 9));
                    }
                    2 => {
                        let stop = *text.as_bytes().get(count).unwrap_or(&stop);
                        let stops = core::array::from_fn(|byte| byte == usize::from(stop));
                        let end = text.bytes().position(|byte| byte == stop).unwrap_or(text.len());
                        let (taken, rest) = text.split_at_checked(end).unwrap_or(("", &text));
                        prop_assert_eq!(buffer.push_until(&text, &stops), rest);
                        plain += taken;
                    }
                    _ => {
                        buffer.overwrite(count, words);
                        if plain.get(count..count + 16).is_some_and(str::is_ascii) {
                            let new = ascii(words[0], 8) + &ascii(words[1], 8);
                            plain.replace_range(count..count + 16, &new);
                        }
                    }
                }
                prop_assert_eq!(buffer.text.as_bytes(), plain.as_bytes());
                prop_assert!(buffer.text.len() <= buffer.text.capacity());
            }
        }
    }
}
