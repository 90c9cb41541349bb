//! What a fragment leaves for its scene to fill in. Each placeholder starts with a control
//! character that escaping never lets through, so no value can forge one, and finding them
//! needs no parser.

use super::scope::{SCOPE, Scope};
use alloc::string::String;

/// Stands for a large fragment that is shared, not copied. Its index and a `;` follow.
pub(crate) const PART: u8 = 0x0b;
/// Starts the text of a `style` that may use colours of the scene's palette.
pub const SHEET: char = '\x0c';
/// Starts a paint that may be a colour of the palette. A digit for the attribute follows.
pub(crate) const PAINT: u8 = 0x0e;
/// After [`SCOPE`], marks an id that is the same in every splice, such as a def's.
pub(crate) const SHARED: u8 = b'-';

/// The kinds of placeholder that some markup may hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Placeholders(pub u8);

impl Placeholders {
    /// Ids that must be fresh in each splice.
    pub const IDS: Self = Self(1);
    pub(crate) const COLORS: Self = Self(2);
    pub(crate) const PARTS: Self = Self(4);

    /// Those in constant markup.
    pub fn of(markup: &str) -> Self {
        let is_own = |rest: &str| !rest.starts_with(char::from(SHARED));
        let has_ids = markup.split(SCOPE).skip(1).any(is_own);
        let has_colors = markup.contains(SHEET) || markup.contains(char::from(PAINT));
        Self((u8::from(has_ids) * Self::IDS.0) | (u8::from(has_colors) * Self::COLORS.0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has(self, any: Self) -> bool {
        self.0 & any.0 != 0
    }

    /// Adds to them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn add(&mut self, more: Self) {
        self.0 |= more.0;
    }
}

/// Where the next placeholder starts.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn find(text: &str) -> Option<usize> {
    const LAST: u8 = SCOPE.as_bytes()[0];
    let is_start = |byte: u8| byte.wrapping_sub(PART) <= LAST - PART;
    let bytes = text.as_bytes();
    let Some(last) = bytes.last_chunk() else {
        return bytes.iter().position(|&byte| is_start(byte));
    };
    let find_in = |block: &[u8; 16]| {
        // The compiler tests all bytes at once.
        let has_one = block.iter().fold(false, |any, &byte| any | is_start(byte));
        has_one.then(|| {
            const ONES: u128 = u128::MAX / 0xff;
            // Adding to seven bits sets the eighth if a byte is at least the bound.
            let bytes = u128::from_le_bytes(*block);
            let at_least = |bound: u8| (bytes & (0x7f * ONES)) + u128::from(0x80 - bound) * ONES;
            let marks = at_least(PART) & !at_least(LAST + 1) & !bytes & (0x80 * ONES);
            marks.trailing_zeros() as usize / 8
        })
    };
    for (index, block) in bytes.as_chunks().0.iter().enumerate() {
        if let Some(at) = find_in(block) {
            return Some(16 * index + at);
        }
    }
    Some(bytes.len() - 16 + find_in(last)?)
}

/// An id that depends only on `content` and on the scene, however often it is spliced.
pub fn shared_id(content: &str) -> String {
    let separator = String::from(char::from(SHARED));
    [SCOPE, &separator, &Scope::of(content).letters()].concat()
}
