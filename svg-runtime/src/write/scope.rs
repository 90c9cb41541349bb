//! Generated ids. They start with a placeholder, which a hash of the finished text replaces.

use super::Buffer;
use super::builder::Mark;
use core::iter::repeat_n;

/// Escaping lets none of these bytes through, and each tells how far into the placeholder it is.
/// So looking at every sixteenth byte finds all placeholders.
pub const SCOPE: &str = "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f";

/// What replaces [`SCOPE`] in one rendering.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scope(pub(crate) u64);

/// Each has a byte that UTF-8 lacks, so no text cancels one out and zeroes a product.
const KEYS: [u64; 5] = [
    0xff51_afd7_ed55_8ccd,
    0xfe3c_9a47_1b85_ec53,
    0xfd79_b97f_4a7c_15e1,
    0xfc2b_2ae3_d27d_4eb5,
    0xfb21_c651_e98d_f25b,
];

const FIRST_LANES: [u64; 4] = [KEYS[1], KEYS[2], KEYS[3], KEYS[4]];

#[cfg_attr(not(debug_assertions), inline(always))]
fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

/// The top bit of the result is set if any sixteenth byte is a control character, and for some others.
#[cfg_attr(not(debug_assertions), inline(always))]
fn absorb(lanes: &mut [u64; 4], block: &[u8; 64]) -> u64 {
    let (words, mut controls) = (block.as_chunks().0, 0);
    for (index, lane) in lanes.iter_mut().enumerate() {
        let left = u64::from_le_bytes(words[2 * index]);
        let right = u64::from_le_bytes(words[2 * index + 1]);
        *lane = mix(left ^ KEYS[0], right ^ *lane);
        controls |= right.wrapping_sub(0x20 << 56);
    }
    controls
}

impl Scope {
    /// The same on every platform. It tells renderings apart, and is no cryptographic hash.
    pub(crate) fn of(text: &str) -> Self {
        Self::of_bytes(text.as_bytes())
    }

    #[inline(never)]
    fn of_bytes(bytes: &[u8]) -> Self {
        let mut lanes = FIRST_LANES;
        for block in bytes.as_chunks().0 {
            absorb(&mut lanes, block);
        }
        Self::from_lanes(lanes, bytes)
    }

    /// `lanes` have absorbed all whole blocks of `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_lanes(mut lanes: [u64; 4], bytes: &[u8]) -> Self {
        match bytes.last_chunk() {
            Some(last) => absorb(&mut lanes, last),
            None => absorb(
                &mut lanes,
                &core::array::from_fn(|at| *bytes.get(at).unwrap_or(&0)),
            ),
        };
        let [a, b, c, d] = lanes;
        Self(mix(mix(a, b) ^ KEYS[0], mix(c, d) ^ bytes.len() as u64))
    }

    /// Sixteen letters from `a` to `p`, which are an XML name and a CSS identifier.
    #[inline]
    pub(crate) fn words(self) -> [u64; 2] {
        [self.0, self.0 >> 4].map(|half| (half & 0x0f0f_0f0f_0f0f_0f0f) + 0x6161_6161_6161_6161)
    }

    pub(crate) fn letters(self) -> alloc::string::String {
        self.words()
            .into_iter()
            .flat_map(u64::to_le_bytes)
            .map(char::from)
            .collect()
    }
}

/// Replaces each placeholder, and returns with what, if there was one.
pub(crate) fn resolve(buffer: &mut Buffer) -> Option<Scope> {
    // Most scenes have few ids. Hashing notes the blocks that may have one, which avoids a search.
    let mut suspects = [0u64; 64];
    let length = buffer.text.len();
    if length > 64 * 64 * suspects.len() {
        return resolve_large(buffer);
    }
    resolve_with(buffer, &mut suspects)
}

#[inline(never)]
fn resolve_large(buffer: &mut Buffer) -> Option<Scope> {
    resolve_with(buffer, &mut [0; 1024])
}

/// `suspects` gets a bit for each block of the text, or for each few if there are too many.
#[inline(never)]
fn resolve_with(buffer: &mut Buffer, suspects: &mut [u64]) -> Option<Scope> {
    let (blocks, _) = buffer.text.as_bytes().as_chunks();
    let (count, mut lanes) = (blocks.len(), FIRST_LANES);
    // Each word has one or more groups of 64 blocks, laid over each other.
    let groups_per_word = count.div_ceil(64 * suspects.len()).max(1);
    for (word, groups) in suspects.iter_mut().zip(blocks.chunks(64 * groups_per_word)) {
        for group in groups.chunks(64) {
            let note = |bits: u64, block| bits >> 1 | absorb(&mut lanes, block) & 1 << 63;
            *word |= group.iter().fold(0, note) >> (64 - group.len());
        }
    }
    let scope = Scope::from_lanes(lanes, buffer.text.as_bytes());
    let words = scope.words();
    let mut is_used = replace_in_block(buffer, count, words);
    let words_of_groups = suspects
        .iter()
        .flat_map(|&word| repeat_n(word, groups_per_word));
    for (first, mut bits) in (0..count).step_by(64).zip(words_of_groups) {
        while bits != 0 {
            is_used |= replace_in_block(buffer, first + bits.trailing_zeros() as usize, words);
            bits &= bits - 1;
        }
    }
    is_used.then_some(scope)
}

/// Replaces the placeholders that have a sample in this block of 64 bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn replace_in_block(buffer: &mut Buffer, block: usize, words: [u64; 2]) -> bool {
    let bytes = buffer.text.as_bytes();
    let samples = match bytes.as_chunks::<64>().0.get(block) {
        Some(whole) => [whole[15], whole[31], whole[47], whole[63]],
        None => [15, 31, 47, 63].map(|at| *bytes.get(64 * block + at).unwrap_or(&0)),
    };
    // Which sample is in a placeholder cannot be guessed, so all are tested at once: the top bit
    // of a byte stays clear only if its upper half is 1.
    let samples = u32::from_le_bytes(samples);
    let others = ((samples ^ 0x1010_1010) >> 1 & 0x7878_7878) + 0x7878_7878;
    let mut hits = (!others & 0x8080_8080) >> 7;
    let has_any = hits != 0;
    while hits != 0 {
        let bit = hits.trailing_zeros();
        let into_placeholder = samples >> bit & 0x0f;
        let start = 64 * block + (2 * bit + 15 - into_placeholder) as usize;
        buffer.overwrite(start, words);
        hits &= hits - 1;
    }
    has_any
}

/// Constant markup that a scene writes exactly once: its length, and the offsets of its placeholders.
pub type ConstantRun = (usize, &'static [usize]);

/// Like [`resolve`], but it searches nothing, and hashes only the text between the runs, unless
/// the hash of its `values` is known.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn resolve_in_runs<const N: usize>(
    buffer: &mut Buffer,
    source: u64,
    values: Option<u64>,
    starts: [Mark; N],
    runs: &[ConstantRun; N],
) -> Scope {
    let (bytes, mut hash, mut end) = (buffer.text.as_bytes(), values.unwrap_or(0), 0);
    if values.is_none() {
        for index in 0..N {
            hash = hash.wrapping_add(hash_of_gap(source, bytes, end, starts[index].0));
            end = starts[index].0 + runs[index].0;
        }
        hash = hash.wrapping_add(hash_of_gap(source, bytes, end, bytes.len()));
    }
    let scope = Scope(mix(hash ^ source, KEYS[1] ^ bytes.len() as u64));
    let words = scope.words();
    for index in 0..N {
        for offset in runs[index].1 {
            buffer.overwrite(starts[index].0 + offset, words);
        }
    }
    scope
}

/// Adds to `hash` that of a value which ends at `end` in the text.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn add_value(hash: u64, value: u64, end: usize) -> u64 {
    mix(value ^ KEYS[0], hash ^ end as u64 ^ KEYS[2])
}

/// Up to 16 bytes are read as a start and an end, which may overlap, so that no loop is needed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn hash_of_text(text: &str) -> u64 {
    let bytes = text.as_bytes();
    let [first, last] = match (bytes.first_chunk(), bytes.last_chunk()) {
        _ if bytes.len() > 16 => return Scope::of(text).0,
        (Some(&first), Some(&last)) => [first, last].map(u64::from_le_bytes),
        _ => match (bytes.first_chunk(), bytes.last_chunk()) {
            (Some(&first), Some(&last)) => {
                [first, last].map(|half| u32::from_le_bytes(half).into())
            }
            _ => [
                bytes
                    .iter()
                    .fold(0, |word, &byte| word << 8 | u64::from(byte)),
                0,
            ],
        },
    };
    mix(first ^ KEYS[3], last ^ KEYS[4] ^ bytes.len() as u64)
}

/// Each block is hashed with its place, and waits for no other. It may read some bytes around the
/// gap too, which are as much part of the scene.
#[cfg_attr(not(debug_assertions), inline(always))]
fn hash_of_gap(source: u64, bytes: &[u8], mut start: usize, end: usize) -> u64 {
    let mut key = (source ^ start as u64).wrapping_mul(KEYS[2]);
    if end.saturating_sub(start) > 128 {
        let gap = bytes.get(start..end).unwrap_or_default();
        return mix(Scope::of_bytes(gap).0 ^ KEYS[0], key);
    }
    let mut hash = 0u64;
    while start < end {
        let block = bytes.get(start..).and_then(<[u8]>::first_chunk);
        let block = u128::from_le_bytes(*block.or(bytes.last_chunk()).unwrap_or(&[0; 16]));
        hash = hash.wrapping_add(mix(block as u64 ^ KEYS[0], (block >> 64) as u64 ^ key));
        (start, key) = (start + 16, key.wrapping_add(KEYS[3]));
    }
    hash
}
