//! The builder for scenes with many computed values.

use super::builder::{Builder, Context};
use super::capacity::SizeHint;
use super::convert::{Own, ToValue};
use super::splice::{Elsewhere, Splice, Surroundings, UnderRoot};
use crate::Transform;
use crate::definition::{ValueOrDef, def};
use crate::value::Value;
use alloc::boxed::Box;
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
        Self(*Builder::for_fragment(hint))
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
    pub fn paint<Via, T: ValueOrDef<def::Paint, Via> + ?Sized>(
        &mut self,
        markup: &str,
        value: &T,
        paint: u8,
    ) {
        self.0.paint(markup, value, paint);
    }

    #[inline(never)]
    pub fn splice<T: Splice<Elsewhere> + ?Sized>(&mut self, nodes: &T, at: Surroundings) {
        self.0.splice(nodes, at);
    }

    #[inline(never)]
    pub fn splice_under_root<T: Splice<UnderRoot> + ?Sized>(
        &mut self,
        nodes: &T,
        at: Surroundings,
    ) {
        self.0.splice_under_root(nodes, at);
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

    pub fn boxed(self) -> Box<Builder> {
        Box::new(self.0)
    }
}

/// Any builder, for a call that takes it as an argument.
pub trait AnyBuilder {
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context);
}

impl AnyBuilder for Builder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context) {
        self.value::<Own, T>(value, context);
    }
}

impl AnyBuilder for Box<Builder> {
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
