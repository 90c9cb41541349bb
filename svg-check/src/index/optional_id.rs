//! An `Option<ElementId>` in a quarter of the space, for arrays with an entry for each element.

use std::num::NonZeroU32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OptionalId(Option<NonZeroU32>);

impl OptionalId {
    pub const NONE: Self = Self(None);

    pub fn get(self) -> Option<usize> {
        self.0.map(|id| id.get() as usize - 1)
    }

    pub fn is_some(self) -> bool {
        self.0.is_some()
    }

    pub fn is_none(self) -> bool {
        self.0.is_none()
    }
}

/// The limit on a file's size keeps ids within 32 bits.
impl From<Option<usize>> for OptionalId {
    fn from(id: Option<usize>) -> Self {
        Self(id.map(|id| NonZeroU32::MIN.saturating_add(id as u32)))
    }
}
