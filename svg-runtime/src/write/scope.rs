//! Generated ids. They start with a placeholder, which the hash of the finished text replaces.

use super::buffer::Buffer;

/// Escaping lets none of these bytes through, and each tells how far into the placeholder it is.
/// So looking at every sixteenth byte finds all placeholders.
pub const SCOPE: &str = "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f";

/// What stands for [`SCOPE`] in one rendering.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Scope(pub(crate) u64);

/// Each has a byte that UTF-8 lacks, so no text cancels one out and zeroes a product.
const KEYS: [u64; 4] = [
    0xff51_afd7_ed55_8ccd,
    0xfe3c_9a47_1b85_ec53,
    0xfd79_b97f_4a7c_15e1,
    0xfc2b_2ae3_d27d_4eb5,
];

#[inline(always)]
fn mix(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

#[inline(always)]
fn absorb(lanes: &mut [u64; 4], block: &[u8; 64]) {
    let words = block.as_chunks().0;
    for (index, lane) in lanes.iter_mut().enumerate() {
        let [left, right] = [words[2 * index], words[2 * index + 1]].map(u64::from_le_bytes);
        *lane = mix(left ^ KEYS[index], right ^ *lane);
    }
}

impl Scope {
    /// The same on every platform. It tells renderings apart, and is no cryptographic hash.
    #[inline]
    pub(crate) fn of(text: &str) -> Self {
        let bytes = text.as_bytes();
        let mut lanes = [KEYS[1], KEYS[2], KEYS[3], KEYS[0]];
        for block in bytes.as_chunks().0 {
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
    fn words(self) -> [u64; 2] {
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
    let scope = Scope::of(&buffer.text);
    let words = scope.words();
    let mut found = false;
    let mut at = SCOPE.len() - 1;
    while let Some(&byte) = buffer.text.as_bytes().get(at) {
        if byte & 0xf0 == 0x10 {
            buffer.overwrite(at - usize::from(byte & 0x0f), words);
            found = true;
        }
        at += SCOPE.len();
    }
    found.then_some(scope)
}
