//! The end of a macro's rendering.

use super::builder::{Builder, Mark, Mode};
use super::capacity::SizeHint;
use super::placeholder::Placeholders;
use super::resource::Shared;
use super::scope::{self, ConstantRun, SCOPE, Scope};
use super::splice::IdSuffix;
use super::{palette, site};
use crate::problem::Problem;
use crate::{Fragment, Svg};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem::{swap, take};

/// A longer fragment is shared by the fragments that it is spliced into, and only its scene copies
/// it. So the time for components in components does not grow with the square of their depth.
const MOST_COPIED: usize = if cfg!(target_has_atomic = "ptr") {
    512
} else {
    usize::MAX
};

impl Builder {
    /// Ends an `svg!`. It borrows the builder, because moving it would copy all of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(&mut self, hint: &SizeHint) -> Svg {
        let mut problems = Vec::new();
        if self.is_incomplete() {
            problems = self.complete_root();
        }
        let has_ids = self.carried.placeholders.has(Placeholders::IDS);
        let scope = has_ids.then(|| scope::resolve(&mut self.out)).flatten();
        self.take_scene(hint, scope, problems)
    }

    /// Ends an `svg!` whose generated ids are all in `runs`, unless a value has brought a def.
    /// `source` is the hash of those runs, and `starts` has where each was written.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_with_runs<const N: usize>(
        &mut self,
        hint: &SizeHint,
        source: u64,
        starts: [Mark; N],
        runs: &[ConstantRun; N],
    ) -> Svg {
        self.finish_with_hash(hint, source, None, starts, runs)
    }

    /// `values` is the hash of all that `source` does not cover, if that is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn finish_with_hash<const N: usize>(
        &mut self,
        hint: &SizeHint,
        source: u64,
        values: Option<u64>,
        starts: [Mark; N],
        runs: &[ConstantRun; N],
    ) -> Svg {
        let mut problems = Vec::new();
        let scope = if self.is_incomplete() {
            problems = self.complete_root();
            scope::resolve(&mut self.out)
        } else {
            Some(scope::resolve_in_runs(
                &mut self.out,
                source,
                values,
                starts,
                runs,
            ))
        };
        self.take_scene(hint, scope, problems)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_incomplete(&self) -> bool {
        !self.carried.is_plain() || self.palette.is_some() || self.carried.facts.may_need_mending()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_scene(&mut self, hint: &SizeHint, scope: Option<Scope>, problems: Vec<Problem>) -> Svg {
        hint.settle(&mut self.out);
        Svg {
            text: Cow::Owned(take(&mut self.out.text)),
            scope,
            problems,
            facts: self.carried.facts,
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
    pub fn finish_fragment(mut self: Box<Self>, hint: &SizeHint) -> Fragment {
        if self.palette.is_some() || self.out.text.len() > MOST_COPIED || !self.is_reused {
            self.complete_fragment(hint);
        }
        Fragment::computed(self)
    }

    #[inline(never)]
    fn complete_fragment(&mut self, hint: &SizeHint) {
        hint.note(self.out.text.len());
        if self.palette.is_some() {
            self.apply_own_palette(false);
        }
        if self.out.text.len() > MOST_COPIED {
            let mut large = Self::for_fragment(&SizeHint::new(0));
            swap(self, &mut large);
            self.carried = large.carried.take_outer();
            self.refer_to_part(Shared::new(Fragment::computed(large)));
        }
    }

    /// Like [`finish_fragment`](Self::finish_fragment), but all of the text is in the markup.
    #[inline]
    pub(crate) fn finish_whole(mut self: Box<Self>, hint: &SizeHint) -> Fragment {
        if self.carried.placeholders.has(Placeholders::PARTS) || self.palette.is_some() {
            self.apply_own_palette(true);
        }
        hint.note(self.out.text.len());
        Fragment::computed(self)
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
        if let Some(palette) = self.palette.take() {
            self.write_palette_sheet(&palette.entries);
        }
    }

    /// The text so far, with its placeholders.
    pub fn into_markup(self) -> String {
        self.out.text
    }
}
