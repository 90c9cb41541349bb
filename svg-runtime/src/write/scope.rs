//! Generated ids. They start with a placeholder, which the hash of the finished text replaces.

use super::Buffer;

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

#[cfg_attr(not(debug_assertions), inline(always))]
fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn absorb(lanes: &mut [u64; 4], block: &[u8; 64]) {
    let words = block.as_chunks().0;
    for (index, lane) in lanes.iter_mut().enumerate() {
        let left = u64::from_le_bytes(words[2 * index]);
        let right = u64::from_le_bytes(words[2 * index + 1]);
        *lane = mix(left ^ KEYS[0], right ^ *lane);
    }
}

impl Scope {
    /// The same on every platform. It tells renderings apart, and is no cryptographic hash.
    pub(crate) fn of(text: &str) -> Self {
        Self::of_each_block(text.as_bytes(), |_, _| {})
    }

    /// Also shows each whole block, and where it starts, to `visit`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of_each_block(bytes: &[u8], mut visit: impl FnMut(usize, &[u8; 64])) -> Self {
        let mut lanes = [KEYS[1], KEYS[2], KEYS[3], KEYS[4]];
        for (index, block) in bytes.as_chunks().0.iter().enumerate() {
            visit(64 * index, block);
            absorb(&mut lanes, block);
        }
        match bytes.last_chunk() {
            Some(last) => absorb(&mut lanes, last),
            None => absorb(
                &mut lanes,
                &core::array::from_fn(|at| *bytes.get(at).unwrap_or(&0)),
            ),
        }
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
    // Most scenes have few ids. Hashing notes where they may be, which avoids a second pass.
    const NOTED: usize = 16;
    let (mut noted, mut count) = ([0; NOTED], 0);
    let scope = Scope::of_each_block(buffer.text.as_bytes(), |start, block| {
        for sample in [15, 31, 47, 63] {
            if block[sample] < b' ' {
                noted[count % NOTED] = start + sample;
                count += 1;
            }
        }
    });
    let (noted, mut sample) = match noted.get(..count) {
        Some(all) => (all, buffer.text.len() / 64 * 64 + 15),
        None => (&[][..], 15),
    };
    let (words, mut found) = (scope.words(), false);
    for &sample in noted {
        found |= replace_around(buffer, sample, words);
    }
    while sample < buffer.text.len() {
        found |= replace_around(buffer, sample, words);
        sample += SCOPE.len();
    }
    found.then_some(scope)
}

/// Replaces the placeholder that the byte at `sample` is in, and tells whether there is one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn replace_around(buffer: &mut Buffer, sample: usize, words: [u64; 2]) -> bool {
    let Some(&byte @ 0x10..0x20) = buffer.text.as_bytes().get(sample) else {
        return false;
    };
    buffer.overwrite(sample - usize::from(byte & 0x0f), words);
    true
}
