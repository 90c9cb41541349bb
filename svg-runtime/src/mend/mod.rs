//! Mends what goes wrong only when several macro calls meet in one scene. Each call is checked
//! alone, so none knows that, say, the scene's sheet hides the text that names a fragment's link.
//!
//! This reads the finished markup again. The [`Facts`] of the calls tell whether there can be
//! anything to mend, so most scenes never get here.

mod changes;
mod markup;
mod names;
mod reading;
mod scoping;
mod sheets;

use crate::problem::Problem;
use crate::write::carried::Facts;
use alloc::string::String;
use alloc::vec::Vec;
use markup::Markup;

impl Facts {
    /// It has a splice or uses a def, so that its markup comes from more than one call.
    pub const SPLICE: Self = Self(1 << 1);
    /// Something in it is focusable, or could become so, and has no `aria-label` or `title`.
    pub const INDIRECT_NAME: Self = Self(1 << 2);
    /// Its sheets, animations, clones or ids can change the names of another call's elements.
    pub const AFFECTS_NAMES: Self = Self(1 << 3);
    /// It has a `style` element of the author's.
    pub const SHEET: Self = Self(1 << 4);
    /// It has a `use`.
    pub const CLONE: Self = Self(1 << 5);
    /// It names keyframes that it does not define.
    pub const FOREIGN_KEYFRAMES: Self = Self(1 << 6);
    /// One of its sheets has cascade layers.
    pub const LAYER: Self = Self(1 << 7);

    /// A quick test, which is true of every scene that [`mend`] would change.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn may_need_mending(self) -> bool {
        self.has(Self(Self::AFFECTS_NAMES.0 | Self::SHEET.0))
    }

    /// Those of an included file, whose own sheets and ids are scoped and so affect nothing else.
    pub fn of_included(markup: &str, has_tab_stop: bool) -> Self {
        let stop = u8::from(has_tab_stop) * (Self::TAB_STOP.0 | Self::INDIRECT_NAME.0);
        Self(stop | (u8::from(markup.contains("<use")) * Self::CLONE.0))
    }

    fn meet(self, one: Self, other: Self) -> bool {
        self.has(Self::SPLICE) && self.has(one) && self.has(other)
    }
}

/// Mends the text of a whole scene, whose generated ids still have their placeholders.
#[inline(never)]
pub(crate) fn mend(text: &mut String, facts: Facts, problems: &mut Vec<Problem>) {
    if facts.meet(Facts::SHEET, Facts::FOREIGN_KEYFRAMES) {
        edit(text, &mut scoping::share_keyframes);
    }
    if facts.meet(Facts::SHEET, Facts::CLONE) {
        edit(text, &mut scoping::reach_clones);
    }
    if facts.has(Facts::LAYER) {
        edit(text, &mut scoping::put_palette_under_layers);
    }
    if facts.meet(Facts::INDIRECT_NAME, Facts::AFFECTS_NAMES) {
        if text.contains("<map ") {
            edit(text, &mut names::separate_maps);
        }
        edit(text, &mut |markup| names::secure(markup, problems));
    }
}

fn edit(text: &mut String, find: &mut dyn FnMut(&Markup<'_>) -> Vec<markup::Edit>) {
    let edits = find(&Markup::read(text));
    if !edits.is_empty() {
        *text = markup::apply(text, &edits);
    }
}
