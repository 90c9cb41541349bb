//! All that travels with markup from a fragment to its scene. It is small and needs no allocation
//! in the usual case, since a scene may have a fragment for each of a million points.

use super::embedded_fonts::EmbeddedFonts;
use super::placeholder::Placeholders;
use super::rarely::Rarely;
use super::resource::{Handle, Resource, ResourceKind, Shared};
use crate::Fragment;
use crate::problem::Problem;
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::mem::take;

/// Bits that say what some markup holds, and so what everything around it holds too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Facts(pub u8);

impl Facts {
    /// The keyboard can reach something in it.
    pub const TAB_STOP: Self = Self(1);
    /// It may have a step that needs the script.
    pub const BEHAVIOUR: Self = Self(1 << 7);

    /// Whether any of these bits is set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn has(self, any: Self) -> bool {
        self.0 & any.0 != 0
    }

    /// Sets these bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn add(&mut self, more: Self) {
        self.0 |= more.0;
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Carried {
    pub(crate) facts: Facts,
    pub(crate) placeholders: Placeholders,
    /// The first resources, as long as all are constant.
    first: [Option<&'static Resource>; 2],
    rare: Rarely<Rare>,
}

#[derive(Clone, Debug, Default)]
struct Rare {
    problems: Vec<Problem>,
    fonts: EmbeddedFonts,
    /// Those after `first`, in the order of their first use.
    resources: Vec<Handle>,
    keys: BTreeSet<u64>,
    /// What the `PART` placeholders stand for.
    parts: Vec<Shared<Fragment>>,
}

impl Carried {
    pub(crate) const fn constant(
        facts: Facts,
        placeholders: Placeholders,
        sheet: Option<&'static Resource>,
    ) -> Self {
        Self {
            facts,
            placeholders,
            first: [sheet, None],
            rare: Rarely::new(None),
        }
    }

    /// Whether there is nothing but bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_plain(&self) -> bool {
        self.first[0].is_none() && self.rare.is_none()
    }

    #[cfg(feature = "std")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn has_rare(&self) -> bool {
        self.rare.is_some()
    }

    pub(crate) fn problems(&self) -> &[Problem] {
        self.rare.as_ref().map_or(&[], |rare| &rare.problems)
    }

    pub(crate) fn problems_mut(&mut self) -> &mut Vec<Problem> {
        &mut self.rare.get_or_insert_default().problems
    }

    pub(crate) fn fonts_mut(&mut self) -> &mut EmbeddedFonts {
        &mut self.rare.get_or_insert_default().fonts
    }

    pub(crate) fn embed_fonts(&self, scene: &mut alloc::string::String) {
        if let Some(rare) = &*self.rare {
            rare.fonts.add_to(scene);
        }
    }

    pub(crate) fn take_problems(&mut self) -> Vec<Problem> {
        let rare = self.rare.as_mut();
        rare.map_or_else(Vec::new, |rare| take(&mut rare.problems))
    }

    /// Takes on what is true of markup that is put into this, apart from its placeholders.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn merge(&mut self, inner: &Self) {
        self.facts.add(inner.facts);
        if let Some(first) = inner.first[0] {
            self.require_constant(first);
            if let Some(second) = inner.first[1] {
                self.require_constant(second);
            }
        }
        if let Some(rare) = &*inner.rare {
            self.merge_rare(rare);
        }
    }

    #[inline(never)]
    fn merge_rare(&mut self, inner: &Rare) {
        self.report_rare(inner);
        inner.resources.iter().for_each(|one| self.require(one));
    }

    /// The part of [`merge`](Self::merge) that cannot wait until the scene writes `inner`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn report(&mut self, inner: &Self) {
        self.facts.add(inner.facts);
        if let Some(rare) = &*inner.rare {
            self.report_rare(rare);
        }
    }

    #[inline(never)]
    fn report_rare(&mut self, inner: &Rare) {
        if inner.fonts != Default::default() {
            self.fonts_mut().extend(&inner.fonts);
        }
        if !inner.problems.is_empty() {
            self.problems_mut().extend_from_slice(&inner.problems);
        }
    }

    pub(crate) fn require_all(&mut self, inner: &Self) {
        for resource in inner.first.into_iter().flatten() {
            self.require_constant(resource);
        }
        if let Some(rare) = &*inner.rare {
            rare.resources.iter().for_each(|one| self.require(one));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn require_constant(&mut self, resource: &'static Resource) {
        match self.first[0] {
            Some(first) if first.key == resource.key => {}
            None if self.rare.is_none() => self.first[0] = Some(resource),
            _ => self.require_another(resource),
        }
    }

    #[inline(never)]
    fn require_another(&mut self, resource: &'static Resource) {
        self.require(&Handle::Constant(resource));
    }

    #[inline(never)]
    pub(crate) fn require(&mut self, resource: &Handle) {
        let has_more = !self.later_resources().is_empty();
        for slot in &mut self.first {
            match (*slot, resource) {
                (Some(known), _) if known.key == resource.key => return,
                (None, &Handle::Constant(constant)) if !has_more => return *slot = Some(constant),
                _ => {}
            }
        }
        let rare = self.rare.get_or_insert_default();
        if rare.keys.insert(resource.key) {
            rare.resources.push(resource.clone());
        }
    }

    fn later_resources(&self) -> &[Handle] {
        self.rare.as_ref().map_or(&[], |rare| &rare.resources)
    }

    pub(crate) fn resources(&self) -> impl Iterator<Item = &Resource> {
        let later = self.later_resources().iter().map(|handle| &**handle);
        self.first.into_iter().flatten().chain(later)
    }

    pub(crate) fn resource(&self, index: usize) -> Option<Handle> {
        match index.checked_sub(self.first.iter().flatten().count()) {
            None => self.first[index].map(Handle::Constant),
            Some(later) => self.later_resources().get(later).cloned(),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn parts(&self) -> &[Shared<Fragment>] {
        self.rare.as_ref().map_or(&[], |rare| &rare.parts)
    }

    pub(crate) fn take_parts(&mut self) -> Vec<Shared<Fragment>> {
        let rare = self.rare.as_mut();
        rare.map_or_else(Vec::new, |rare| take(&mut rare.parts))
    }

    /// Returns the part's index.
    pub(crate) fn add_part(&mut self, part: Shared<Fragment>) -> usize {
        self.placeholders.add(Placeholders::PARTS);
        let colors = part.carried().placeholders.0 & Placeholders::COLORS.0;
        self.placeholders.add(Placeholders(colors));
        let parts = &mut self.rare.get_or_insert_default().parts;
        parts.push(part);
        parts.len() - 1
    }

    /// What a fragment must still show once its markup has become a shared part. Defs may be
    /// many, so they stay with the part. Sheets do not, because their order matters.
    pub(crate) fn take_outer(&mut self) -> Self {
        let mut outer = Self::constant(self.facts, Placeholders::default(), None);
        let handles = (0..).map_while(|index| self.resource(index));
        for sheet in handles.filter(|resource| resource.kind == ResourceKind::Sheet) {
            outer.require(&sheet);
        }
        *outer.problems_mut() = self.take_problems();
        *outer.fonts_mut() = take(self.fonts_mut());
        outer
    }
}

/// A fragment that grew in a loop is a long chain of parts, which recursion could not free.
#[cfg(target_has_atomic = "ptr")]
impl Drop for Rare {
    fn drop(&mut self) {
        while let Some(part) = self.parts.pop() {
            let mut part = Shared::into_inner(part);
            if let Some(carried) = part.as_mut().and_then(Fragment::carried_mut) {
                self.parts.append(&mut carried.take_parts());
            }
        }
    }
}
