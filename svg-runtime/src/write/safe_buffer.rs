//! The methods of buffer.rs without `unsafe`. A property test compares the two, and the
//! benchmark times both: `--cfg svg_dsl_safe_buffer` puts these in its place.

use super::buffer::Spelling;
use super::capacity::Growth;
use alloc::string::String;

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

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn make_room(&mut self, additional: usize) {
        if !self.has_room(additional) {
            self.growth.enlarge(&mut self.text, additional, |_| {});
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push(&mut self, text: &str) {
        self.make_room(text.len());
        self.text.push_str(text);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_words<const N: usize>(&mut self, words: [(u64, usize); N]) {
        self.make_room(8 * N);
        for (word, count) in words {
            for byte in word.to_le_bytes().into_iter().take(count) {
                self.text.push(char::from(byte & 0x7f));
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_with_words<const N: usize>(&mut self, text: &str, words: [(u64, usize); N]) {
        self.push(text);
        self.push_words(words);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn push_spelled(&mut self, text: &str, spelling: &Spelling) -> bool {
        let mut unwritten = 0;
        for (at, byte) in text.bytes().enumerate() {
            if spelling.of(byte) != (u64::from(byte) | 1 << 56, 1) {
                let (word, count) = spelling.of(byte);
                self.push(&text[unwritten..at]);
                self.push(str::from_utf8(&word.to_le_bytes()[..count]).unwrap_or_default());
                unwritten = at + 1;
            }
        }
        self.push(&text[unwritten..]);
        text.is_ascii()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn overwrite(&mut self, at: usize, words: [u64; 2]) {
        let bytes = words.map(|word| word.to_le_bytes().map(|byte| byte & 0x7f));
        if self.text.get(at..at + 16).is_some_and(str::is_ascii)
            && let Ok(new) = str::from_utf8(bytes.as_flattened())
        {
            self.text.replace_range(at..at + 16, new);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::buffer::{self, Spelling};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    static SPELLING: Spelling = Spelling::UNCHANGED.with(b'a', "é").with(b'b', "longer");

    macro_rules! call {
        ($buffer:ident, $call:ident) => {{
            let (method, text, words, count) = $call;
            match method {
                0 => $buffer.push(text),
                1 => $buffer.push_words([(words[0], *count), (words[1], count % 9)]),
                2 => assert_eq!($buffer.push_spelled(text, &SPELLING), text.is_ascii()),
                3 => $buffer.overwrite(*count, *words),
                4 => $buffer.text.shrink_to($buffer.text.len() + count),
                _ => $buffer.push_with_words(text, [(words[0], count % 9)]),
            }
        }};
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn any_calls_give_the_same_text_with_and_without_unsafe(
            calls in prop::collection::vec(
                (0..6, "[a-z]{0,20}|.{0,9}|b{0,40}|[abé\u{ffe0}\u{1f600}]{0,40}", any::<[u64; 2]>(), 0..40usize),
                0..30,
            )
        ) {
            let (mut fast, mut safe) = (buffer::Buffer::default(), super::Buffer::default());
            for call in &calls {
                call!(fast, call);
                call!(safe, call);
                prop_assert_eq!(fast.text.as_bytes(), safe.text.as_bytes());
                prop_assert!(fast.text.len() <= fast.text.capacity());
            }
        }
    }
}
