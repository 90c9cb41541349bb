//! The builder for scenes with many computed values.

use super::builder::{Builder, Context};
use super::capacity::SizeHint;
use super::convert::{Own, ToValue};
use crate::Transform;
use crate::value::Value;
use core::ops::{Deref, DerefMut};

/// A [`Builder`] whose frequent calls stay calls. The optimiser's time grows much faster than a
/// function's length, so inlining a thousand of them would take it half a minute.
#[derive(Debug)]
pub struct CompactBuilder(Builder);

#[allow(missing_docs, reason = "each method is `Builder`'s")]
impl CompactBuilder {
    #[inline(never)]
    pub fn new(hint: &SizeHint) -> Self {
        Self(Builder::new(hint))
    }

    #[inline(never)]
    pub fn for_fragment(hint: &SizeHint) -> Self {
        Self(Builder::for_fragment(hint))
    }

    #[inline(never)]
    pub fn markup(&mut self, markup: &str) {
        self.0.markup(markup);
    }

    #[inline(never)]
    pub fn attribute<Via, T: ToValue<Via> + ?Sized>(
        &mut self,
        markup: &str,
        value: &T,
        context: Context,
    ) {
        self.0.attribute(markup, value, context);
    }

    #[inline(never)]
    pub fn transform(&mut self, markup: &str, transform: Transform, context: Context) {
        self.0.transform(markup, transform, context);
    }

    #[inline(never)]
    pub fn value<Via, T: ToValue<Via> + ?Sized>(&mut self, value: &T, context: Context) -> bool {
        self.0.value(value, context)
    }

    #[inline(never)]
    pub fn close(&mut self, present: bool) {
        self.0.close(present);
    }

    pub fn into_inner(self) -> Builder {
        self.0
    }
}

/// Either builder, for a call that takes it as an argument.
pub trait AnyBuilder {
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context);
}

impl AnyBuilder for Builder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context) {
        self.value::<Own, T>(value, context);
    }
}

impl AnyBuilder for CompactBuilder {
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context) {
        self.value::<Own, T>(value, context);
    }
}

impl Deref for CompactBuilder {
    type Target = Builder;

    #[inline]
    fn deref(&self) -> &Builder {
        &self.0
    }
}

impl DerefMut for CompactBuilder {
    #[inline]
    fn deref_mut(&mut self) -> &mut Builder {
        &mut self.0
    }
}
