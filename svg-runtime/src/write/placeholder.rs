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
        let has_colors = markup.contains([SHEET, char::from(PAINT)]);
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
#[inline]
pub(crate) fn find(text: &str) -> Option<usize> {
    const ONES: u64 = u64::MAX / 0xff;
    // The lowest byte that is marked is below 0x11, as a tab and a line feed are too.
    let low_bytes = |word: u64| word.wrapping_sub(0x11 * ONES) & !word & (0x80 * ONES);
    let is_start = |byte: u8| (PART..=0x10).contains(&byte);
    let (bytes, mut at) = (text.as_bytes(), 0);
    while let Some(word) = bytes[at..].first_chunk() {
        match low_bytes(u64::from_le_bytes(*word)) {
            0 => at += 8,
            marks => {
                at += marks.trailing_zeros() as usize / 8;
                if is_start(bytes[at]) {
                    return Some(at);
                }
                at += 1;
            }
        }
    }
    Some(at + bytes[at..].iter().position(|&byte| is_start(byte))?)
}

/// An id that depends only on `content` and on the scene, however often it is spliced.
pub fn shared_id(content: &str) -> String {
    let separator = String::from(char::from(SHARED));
    [SCOPE, &separator, &Scope::of(content).letters()].concat()
}
