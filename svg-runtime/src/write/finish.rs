//! The end of a macro's rendering.

use super::builder::{Builder, Mode};
use super::capacity::SizeHint;
use super::carried::Carried;
use super::placeholder::Placeholders;
use super::resource::Shared;
use super::scope::{self, SCOPE};
use super::splice::IdSuffix;
use super::{palette, site};
use crate::problem::Problem;
use crate::{Fragment, Svg};
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem::take;

/// A longer fragment is shared by the fragments that it is spliced into, and only its scene copies
/// it. So the time for components in components does not grow with the square of their depth.
const MOST_COPIED: usize = if cfg!(target_has_atomic = "ptr") {
    1 << 10
} else {
    usize::MAX
};

impl Builder {
    /// Ends an `svg!`. Taking `self` apart first avoids a copy of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(mut self, hint: &SizeHint) -> Svg {
        let mut problems = Vec::new();
        if !self.carried.is_plain()
            || self.palette.is_some()
            || self.carried.facts.may_need_mending()
        {
            problems = self.complete_root();
        }
        let Self {
            mut out, carried, ..
        } = self;
        let scope = if carried.placeholders.has(Placeholders::IDS) {
            scope::resolve(&mut out)
        } else {
            None
        };
        hint.settle(&mut out);
        Svg {
            text: Cow::Owned(out.text),
            scope,
            problems,
            facts: carried.facts,
        }
    }

    /// Adds to the root what its fragments and themes need, and returns the scene's problems.
    #[inline(never)]
    fn complete_root(&mut self) -> Vec<Problem> {
        if self.palette.as_ref().is_some_and(|palette| palette.is_late) {
            let markup = palette::with_placeholders(&self.out.text, true);
            self.out.text.clear();
            self.themed_markup(&markup);
        }
        if let Some(end) = self.out.text.strip_suffix("</svg>").map(str::len) {
            self.out.text.truncate(end);
            self.write_remaining_resources();
            if let Some(palette) = self.palette.take() {
                self.write_palette_sheet(&palette.entries);
                if palette.has_theme {
                    self.scope_root();
                }
            }
            self.markup("</svg>");
        }
        self.carried.embed_fonts(&mut self.out.text);
        let mut problems = self.carried.take_problems();
        crate::mend::mend(&mut self.out.text, self.carried.facts, &mut problems);
        problems
    }

    fn scope_root(&mut self) {
        let end = self.out.text.find('>').unwrap_or_default();
        if site::attribute(&self.out.text[..end], "data-svg-scope").is_none() {
            let attribute = [" data-svg-scope=\"", SCOPE, "\""].concat();
            self.out.make_room(attribute.len());
            self.out.text.insert_str(end, &attribute);
            self.carried.placeholders.add(Placeholders::IDS);
        }
    }

    /// Ends a `fragment!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_fragment(mut self, hint: &SizeHint) -> Fragment {
        if self.palette.is_some() {
            self.apply_own_palette(false);
        }
        let fragment = self.into_fragment(hint);
        if fragment.markup.len() > MOST_COPIED {
            return shared(fragment);
        }
        fragment
    }

    /// Like [`finish_fragment`](Self::finish_fragment), but all of the text is in the markup.
    #[inline]
    pub(crate) fn finish_whole(mut self, hint: &SizeHint) -> Fragment {
        if self.carried.placeholders.has(Placeholders::PARTS) || self.palette.is_some() {
            self.apply_own_palette(true);
        }
        self.into_fragment(hint)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_fragment(self, hint: &SizeHint) -> Fragment {
        let Self {
            mut out, carried, ..
        } = self;
        hint.settle(&mut out);
        Fragment {
            markup: Cow::Owned(out.text),
            carried,
        }
    }

    /// A fragment's palette may follow its uses, so they are looked up only now.
    #[inline(never)]
    fn apply_own_palette(&mut self, is_whole: bool) {
        let markup = String::from(self.out.text.as_str());
        let parts = self.carried.take_parts();
        self.out.text.clear();
        self.carried.placeholders.0 &= Placeholders::IDS.0;
        self.mode = Mode::OwnPalette;
        self.fill_in(&markup, IdSuffix::None, &parts, is_whole);
        if let Some(palette) = take(&mut self.palette) {
            self.write_palette_sheet(&palette.entries);
        }
    }

    /// The text so far, with its placeholders.
    pub fn into_markup(self) -> String {
        self.out.text
    }
}

/// A fragment whose markup is only a placeholder for `large`.
#[inline(never)]
fn shared(mut large: Fragment) -> Fragment {
    let mut carried: Carried = large.carried.take_outer();
    carried.add_part(Shared::new(large));
    Fragment {
        markup: Cow::Borrowed("\x0b0;"),
        carried,
    }
}
