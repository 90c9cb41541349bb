//! Puts finished markup into a scene or a fragment, with ids of its own each time.

use super::builder::{Builder, Mode};
use super::capacity::SizeHint;
use super::carried::Facts;
use super::integer::write_integer;
use super::palette;
use super::placeholder::{self, PAINT, PART, Placeholders, SHARED};
use super::resource::Shared;
use super::scope::{SCOPE, Scope};
use crate::problem::{Problem, ProblemKind};
use crate::{Fragment, Svg};
use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::rc::Rc;
use alloc::vec::Vec;

/// What the macro knows about the place of a splice.
#[derive(Clone, Copy, Debug, Default)]
pub struct Surroundings {
    /// The parent's name, if it is under `aria-hidden` or a role that hides its children.
    pub concealed_in: Option<&'static str>,
}

/// A splice that is a child of the root.
pub struct UnderRoot;
/// Any other.
pub struct Elsewhere;

/// What a splice among elements accepts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced here",
    label = "expected a `Fragment` or an `Svg`, or an `Option`, `Vec`, array or slice of them",
    note = "to show a value as text, put it in a text element: `text(x, y, \"{{value}}\")`",
    note = "to splice an iterator, `.collect::<Vec<_>>()` it, or write a `for` loop",
    note = "a `Theme` goes directly under a scene's root, a `Def` in an attribute, and `Attrs` among arguments: `g(..extra)`"
)]
pub trait Splice<Place> {
    /// With `is_whole`, the builder gets all of the text now, so that it can be read back.
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings, is_whole: bool);

    /// Takes it, if it is one fragment.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_fragment(&mut self) -> Option<Fragment> {
        None
    }
}

/// A `fragment!` that only splices the result of a call, as a component that wraps another does.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn only_splice<T: Splice<Elsewhere>>(result: &mut T) -> Fragment {
    result.take_fragment().unwrap_or_else(|| {
        let hint = SizeHint::new(0);
        let mut builder = Builder::for_fragment(&hint);
        builder.splice(result, Surroundings::default());
        builder.finish_fragment(&hint)
    })
}

/// What is added to the generated ids of markup that is copied.
#[derive(Clone, Copy)]
pub(crate) enum IdSuffix {
    None,
    Serial(usize),
    Key(u64),
}

impl Builder {
    /// Writes fragments.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splice<T: Splice<Elsewhere> + ?Sized>(&mut self, nodes: &T, at: Surroundings) {
        nodes.splice(self, at, false);
    }

    /// Writes fragments, or applies themes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splice_under_root<T: Splice<UnderRoot> + ?Sized>(
        &mut self,
        nodes: &T,
        at: Surroundings,
    ) {
        nodes.splice(self, at, false);
    }

    /// Writes constant markup whose colours may be those of a theme.
    pub fn themed_markup(&mut self, mut markup: &str) {
        // Paints are by far the most frequent, and a loop for them alone is quicker.
        loop {
            let Some(at) = placeholder::find(markup) else {
                return self.markup(markup);
            };
            if markup.as_bytes()[at] != PAINT {
                break;
            }
            let (before, paint) = markup.split_at(at);
            self.markup(before);
            markup = self.fill_in_paint(paint);
        }
        self.fill_in_until_part(markup, IdSuffix::None);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write_fragment(&mut self, fragment: &Fragment, is_whole: bool) {
        let (markup, carried) = (fragment.markup(), fragment.carried());
        self.carried.merge(carried);
        let placeholders = carried.placeholders;
        if placeholders == Placeholders::default() {
            self.markup(markup);
        } else if placeholders == Placeholders::COLORS && self.mode == Mode::Scene {
            self.themed_markup(markup);
        } else {
            self.write_with_placeholders(markup, placeholders, carried.parts(), is_whole);
        }
        self.last_problem = None;
    }

    #[inline(never)]
    fn write_with_placeholders(
        &mut self,
        markup: &str,
        placeholders: Placeholders,
        parts: &[Shared<Fragment>],
        is_whole: bool,
    ) {
        if placeholders == Placeholders::COLORS && self.mode == Mode::Fragment {
            self.carried.placeholders.add(placeholders);
            return self.markup(markup);
        }
        let suffix = self.fresh_suffix(placeholders);
        self.fill_in(markup, suffix, parts, is_whole);
    }

    #[inline]
    fn fresh_suffix(&mut self, placeholders: Placeholders) -> IdSuffix {
        if !placeholders.has(Placeholders::IDS) {
            return IdSuffix::None;
        }
        self.carried.placeholders.add(Placeholders::IDS);
        IdSuffix::Serial(self.serial())
    }

    /// Copies markup, and fills in those of its placeholders that this builder can.
    pub(crate) fn fill_in<'a>(
        &mut self,
        mut markup: &'a str,
        mut suffix: IdSuffix,
        mut parts: &'a [Shared<Fragment>],
        is_whole: bool,
    ) {
        // Parts nest as deep as the user likes, so this does not recurse.
        let mut unfinished = Vec::new();
        loop {
            let Some((index, rest)) = self.fill_in_until_part(markup, suffix) else {
                match unfinished.pop() {
                    Some(outer) => (markup, suffix, parts) = outer,
                    None => return,
                }
                continue;
            };
            markup = rest;
            let Some(part) = parts.get(index) else {
                continue;
            };
            let is_needed_now = match self.mode {
                Mode::Scene => true,
                Mode::Fragment => is_whole,
                Mode::OwnPalette => {
                    is_whole || part.carried().placeholders.has(Placeholders::COLORS)
                }
            };
            if is_needed_now {
                unfinished.push((markup, suffix, parts));
                self.carried.require_all(part.carried());
                (markup, suffix) = (
                    part.markup(),
                    self.fresh_suffix(part.carried().placeholders),
                );
                parts = part.carried().parts();
            } else {
                self.refer_to_part(part.clone());
            }
        }
    }

    /// Returns the index of the part at which it stopped, and the markup after that.
    #[inline]
    fn fill_in_until_part<'a>(
        &mut self,
        mut markup: &'a str,
        suffix: IdSuffix,
    ) -> Option<(usize, &'a str)> {
        while let Some(at) = placeholder::find(markup) {
            let (before, found) = markup.split_at(at);
            self.markup(before);
            markup = match found.as_bytes()[0] {
                PAINT => self.fill_in_paint(found),
                PART => {
                    let (index, rest) = found[1..].split_once(';')?;
                    return Some((index.parse().ok()?, rest));
                }
                _ => match found.strip_prefix(SCOPE) {
                    Some(rest) if rest.as_bytes().first() == Some(&SHARED) => {
                        self.write_id(IdSuffix::None);
                        rest
                    }
                    Some(rest) => {
                        self.write_id(suffix);
                        rest
                    }
                    None => self.fill_in_sheet(&found[1..], suffix),
                },
            };
        }
        self.markup(markup);
        None
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write_id(&mut self, suffix: IdSuffix) {
        match suffix {
            IdSuffix::None => self.markup(SCOPE),
            IdSuffix::Serial(serial) => {
                self.out.push_with_words(SCOPE, [(u64::from(b'f'), 1)]);
                write_integer(&mut self.out, serial);
            }
            IdSuffix::Key(key) => self.write_shared_id(key, (0, 0)),
        }
    }

    /// Writes the id of the resource with this key, and then the word `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn write_shared_id(&mut self, key: u64, end: (u64, usize)) {
        let [first, second] = Scope(key).words();
        let words = [(u64::from(SHARED), 1), (first, 8), (second, 8), end];
        self.out.push_with_words(SCOPE, words);
    }

    pub(crate) fn refer_to_part(&mut self, part: Shared<Fragment>) {
        let index = self.carried.add_part(part);
        self.out.push_words([(u64::from(PART), 1)]);
        write_integer(&mut self.out, index);
        self.markup(";");
    }

    pub(crate) fn write_scene(&mut self, scene: &Svg) {
        let mut markup = Cow::Borrowed(scene.as_str());
        if let Some(scope) = scene.scope {
            let fresh = alloc::format!("{SCOPE}f{}", self.serial());
            markup = Cow::Owned(markup.replace(&scope.letters(), &fresh));
            self.carried.placeholders.add(Placeholders::IDS);
        }
        if markup.contains("=\"var(--") {
            self.themed_markup(&palette::with_placeholders(&markup, false));
        } else {
            self.markup(&markup);
        }
        if !scene.problems.is_empty() {
            let problems = self.carried.problems_mut();
            problems.extend_from_slice(&scene.problems);
        }
        self.carried.facts.add(scene.facts);
        self.last_problem = None;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_reach(&mut self, spliced: Facts, surroundings: Surroundings) {
        if let Some(parent) = surroundings.concealed_in
            && spliced.has(Facts::TAB_STOP)
        {
            let problem = Problem::new(ProblemKind::HiddenTabStop, parent, None);
            self.carried.problems_mut().push(problem);
        }
    }
}

#[diagnostic::do_not_recommend]
impl<Place> Splice<Place> for Fragment {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings, is_whole: bool) {
        builder.write_fragment(self, is_whole);
        builder.check_reach(self.carried().facts, surroundings);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_fragment(&mut self) -> Option<Fragment> {
        Some(core::mem::take(self))
    }
}

#[diagnostic::do_not_recommend]
impl<Place> Splice<Place> for Svg {
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings, _: bool) {
        builder.write_scene(self);
        builder.check_reach(self.facts, surroundings);
    }
}

macro_rules! splice_each {
    ($([$($generics:tt)*] $collection:ty, |$this:ident| $items:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Place, $($generics)*> Splice<Place> for $collection {
            #[inline]
            fn splice(&self, builder: &mut Builder, surroundings: Surroundings, is_whole: bool) {
                let $this = self;
                for item in IntoIterator::into_iter($items) {
                    T::splice(item, builder, surroundings, is_whole);
                }
            }
        }
    )*};
}

splice_each! {
    [T: Splice<Place> + ?Sized] &T, |this| [&**this];
    [T: Splice<Place> + ?Sized] &mut T, |this| [&**this];
    [T: Splice<Place> + ?Sized] Box<T>, |this| [&**this];
    [T: Splice<Place> + ?Sized] Rc<T>, |this| [&**this];
    [T: Splice<Place> + ToOwned + ?Sized] Cow<'_, T>, |this| [&**this];
    [T: Splice<Place>] Option<T>, |this| this;
    [T: Splice<Place>] [T], |this| this;
    [T: Splice<Place>, const N: usize] [T; N], |this| this;
    [T: Splice<Place>] Vec<T>, |this| this;
    [T: Splice<Place>] VecDeque<T>, |this| this;
}

#[cfg(target_has_atomic = "ptr")]
splice_each! {
    [T: Splice<Place> + ?Sized] alloc::sync::Arc<T>, |this| [&**this];
}
