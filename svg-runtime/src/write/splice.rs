//! Puts finished markup into a scene, with ids of its own each time.

use super::builder::Builder;
use super::integer::write_integer;
use super::scope::SCOPE;
use super::theme::{self, Palette};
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
    /// The scene's colours.
    pub palette: Palette<'static>,
}

/// What a splice among elements accepts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced here",
    label = "expected a `Fragment` or an `Svg`, or an `Option`, `Vec`, array or slice of them",
    note = "to show a value as text, put it in a text element: `text(x, y, \"{{value}}\")`",
    note = "to splice an iterator, `.collect::<Vec<_>>()` it, or write a `for` loop"
)]
pub trait Splice {
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings);
}

struct Spliced<'a> {
    markup: &'a str,
    /// What its generated ids start with.
    scope: Option<&'a str>,
    problems: &'a [Problem],
    has_tab_stop: bool,
}

impl Builder {
    /// Writes fragments.
    pub fn splice<T: Splice + ?Sized>(&mut self, fragments: &T, surroundings: Surroundings) {
        fragments.splice(self, surroundings);
    }

    /// Writes a whole scene among HTML, where a fragment's elements would not be SVG.
    pub(crate) fn splice_scene(&mut self, scene: &Svg, surroundings: Surroundings) {
        scene.splice(self, surroundings);
    }

    fn write_spliced(&mut self, spliced: Spliced<'_>, surroundings: Surroundings) {
        let mut markup = Cow::Borrowed(spliced.markup);
        if !surroundings.palette.is_empty() && markup.contains("=\"var(--") {
            markup = Cow::Owned(theme::themed_markup(surroundings.palette, &markup));
        }
        let mut rest = &*markup;
        if let Some(scope) = spliced.scope {
            let serial = self.serial();
            while let Some((before, after)) = rest.split_once(scope) {
                self.markup(before);
                self.markup(SCOPE);
                self.markup("f");
                write_integer(&mut self.out, serial);
                rest = after;
            }
            self.uses_ids();
        }
        self.markup(rest);
        self.problems.extend_from_slice(spliced.problems);
        self.last_problem = None;
        self.has_tab_stop |= spliced.has_tab_stop;
        if let Some(parent) = surroundings.concealed_in.filter(|_| spliced.has_tab_stop) {
            self.problems
                .push(Problem::new(ProblemKind::HiddenTabStop, parent, None));
        }
    }
}

#[diagnostic::do_not_recommend]
impl Splice for Fragment {
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings) {
        let Self {
            markup,
            problems,
            has_ids,
            has_tab_stop,
            fonts,
        } = self;
        builder.fonts.extend(fonts);
        let scope = has_ids.then_some(SCOPE);
        builder.write_spliced(
            Spliced {
                markup,
                scope,
                problems,
                has_tab_stop: *has_tab_stop,
            },
            surroundings,
        );
    }
}

#[diagnostic::do_not_recommend]
impl Splice for Svg {
    fn splice(&self, builder: &mut Builder, surroundings: Surroundings) {
        let Self {
            text,
            scope,
            problems,
            has_tab_stop,
        } = self;
        let letters = scope.map(|scope| scope.letters());
        let scope = letters.as_deref();
        builder.write_spliced(
            Spliced {
                markup: text,
                scope,
                problems,
                has_tab_stop: *has_tab_stop,
            },
            surroundings,
        );
    }
}

macro_rules! splice_each {
    ($([$($generics:tt)*] $collection:ty, |$this:ident| $items:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Splice for $collection {
            fn splice(&self, builder: &mut Builder, surroundings: Surroundings) {
                let $this = self;
                IntoIterator::into_iter($items).for_each(|item| T::splice(item, builder, surroundings));
            }
        }
    )*};
}

splice_each! {
    [T: Splice + ?Sized] &T, |this| [&**this];
    [T: Splice + ?Sized] &mut T, |this| [&**this];
    [T: Splice + ?Sized] Box<T>, |this| [&**this];
    [T: Splice + ?Sized] Rc<T>, |this| [&**this];
    [T: Splice + ToOwned + ?Sized] Cow<'_, T>, |this| [&**this];
    [T: Splice] Option<T>, |this| this;
    [T: Splice] [T], |this| this;
    [T: Splice, const N: usize] [T; N], |this| this;
    [T: Splice] Vec<T>, |this| this;
    [T: Splice] VecDeque<T>, |this| this;
}

#[cfg(target_has_atomic = "ptr")]
splice_each! {
    [T: Splice + ?Sized] alloc::sync::Arc<T>, |this| [&**this];
}
