//! A string that takes whole words at a time. This is the project's only `unsafe` code.
//! safe_buffer.rs has the same methods without it, and docs/performance.md the difference in time.
//!
//! Invariants, which each method upholds for any arguments:
//! 1. `text` is valid UTF-8 whenever a method returns or unwinds.
//! 2. A write goes only to memory that `reserve` has just provided.
//! 3. The length grows only over bytes that were just written.

#![allow(unsafe_code)]

use super::capacity::Growth;
use alloc::string::String;
use core::ptr;

const ASCII: u64 = 0x7f7f_7f7f_7f7f_7f7f;

/// What to write for each byte, in the low bytes of a word whose top byte counts them.
///
/// Only ASCII is replaced, and by whole characters, so UTF-8 stays UTF-8.
pub(crate) struct Spelling([u64; 256]);

impl Spelling {
    const LONGEST: usize = 6;

    pub(crate) const UNCHANGED: Self = {
        let (mut words, mut byte) = ([0; 256], 0);
        while byte < words.len() {
            words[byte] = byte as u64 | 1 << 56;
            byte += 1;
        }
        Self(words)
    };

    pub(crate) const fn with(mut self, byte: u8, text: &str) -> Self {
        assert!(byte.is_ascii() && text.len() <= Self::LONGEST);
        let mut word = [0, 0, 0, 0, 0, 0, 0, text.len() as u8];
        word.split_at_mut(text.len())
            .0
            .copy_from_slice(text.as_bytes());
        self.0[byte as usize] = u64::from_le_bytes(word);
        self
    }

    /// The word and its count.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn of(&self, byte: u8) -> (u64, usize) {
        let word = self.0[byte as usize];
        (word, (word >> 56) as usize)
    }

    /// The free bytes that `push_spelled` needs for `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn room(text: &str) -> usize {
        text.len().saturating_mul(Self::LONGEST).saturating_add(8)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Buffer {
    pub(crate) text: String,
    pub(crate) growth: Growth,
}

impl Buffer {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has_room(&self, additional: usize) -> bool {
        self.text.capacity() - self.text.len() >= additional
    }

    /// The end of the text, with at least `additional` bytes free behind it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reserve(&mut self, additional: usize) -> *mut u8 {
        if !self.has_room(additional) {
            self.grow(additional);
        }
        // SAFETY: the length is inside the allocation, and nothing is changed here.
        unsafe { self.text.as_mut_vec().as_mut_ptr().add(self.text.len()) }
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self, additional: usize) {
        self.growth
            .enlarge(&mut self.text, additional, ask_for_huge_pages);
        // Invariant 2 must not rest on another module.
        self.text.reserve_exact(additional);
    }

    /// Grows as writing would, which wastes less than a `String`'s own growth.
    pub(crate) fn make_room(&mut self, additional: usize) {
        self.reserve(additional);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_words<const N: usize>(&mut self, words: [(u64, usize); N]) {
        self.push_with_words("", words);
    }

    /// `push` and `push_words`, with one check for room.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_with_words<const N: usize>(&mut self, text: &str, words: [(u64, usize); N]) {
        let end = self.reserve(text.len() + 8 * N);
        let start = self.text.len();
        // SAFETY: as in `push`.
        unsafe { ptr::copy_nonoverlapping(text.as_ptr(), end, text.len()) };
        let mut written = text.len();
        for (word, count) in words {
            // SAFETY: each earlier word took at most 8 of the `8 * N` free bytes.
            unsafe { write_word(end.add(written), word & ASCII) };
            written += count.min(8);
        }
        // SAFETY: `text` and the words, which are ASCII, cover these bytes.
        unsafe { self.text.as_mut_vec().set_len(start + written) };
    }

    /// Appends the spelling of each byte, and tells whether `text` is ASCII.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_spelled(&mut self, text: &str, spelling: &Spelling) -> bool {
        let end = self.reserve(Spelling::room(text));
        let start = self.text.len();
        let (mut written, mut seen) = (0, 0);
        for &byte in text.as_bytes() {
            let (word, count) = spelling.of(byte);
            // SAFETY: there is room for the longest spelling of every byte, and for a word more.
            unsafe { write_word(end.add(written), word) };
            written += count;
            seen |= byte;
        }
        // SAFETY: these bytes were just written, and are the spelling of whole characters.
        unsafe { self.text.as_mut_vec().set_len(start + written) };
        seen < 0x80
    }

    /// Replaces the 16 bytes at `at` with the words, without their top bits, if all were ASCII.
    #[cfg_attr(not(debug_assertions), inline(always))]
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

/// # Safety
/// Eight bytes at `to` must be writable.
#[cfg_attr(not(debug_assertions), inline(always))]
unsafe fn write_word(to: *mut u8, word: u64) {
    // SAFETY: the caller's.
    unsafe { to.cast::<u64>().write_unaligned(word.to_le()) }
}

/// Mapping fresh memory 4 KiB at a time takes longer than rendering into it.
#[cfg(all(
    feature = "std",
    target_os = "linux",
    target_arch = "x86_64",
    not(miri)
))]
fn ask_for_huge_pages(text: &String) {
    use core::ffi::{c_int, c_void};
    const PAGE: usize = 4 << 10;
    const MADV_HUGEPAGE: c_int = 14;
    unsafe extern "C" {
        fn madvise(start: *mut c_void, length: usize, advice: c_int) -> c_int;
    }
    let offset = text.as_ptr().addr() % PAGE;
    let start = text.as_ptr().wrapping_sub(offset).cast_mut();
    // SAFETY: this advice changes neither the content of memory nor who may use it.
    unsafe { madvise(start.cast(), offset + text.capacity(), MADV_HUGEPAGE) };
}

#[cfg(not(all(
    feature = "std",
    target_os = "linux",
    target_arch = "x86_64",
    not(miri)
)))]
fn ask_for_huge_pages(_: &String) {}
