//! The builder for scenes that always write the same constant markup. Their ids can come from that
//! markup and the values, which is quicker than reading back text that has just been written.

use super::builder::{Builder, Context, Mark};
use super::capacity::SizeHint;
use super::compact::AnyBuilder;
use super::convert::{Own, ToValue};
use super::scope::{self, ConstantRun};
use crate::Svg;
use crate::value::Value;
use core::ops::{Deref, DerefMut};

/// A [`Builder`] that hashes the values that it writes.
#[derive(Debug)]
pub struct HashingBuilder {
    builder: Builder,
    /// `None` once a value without a quick hash, or any other call, may have written something.
    hash: Option<u64>,
}

#[allow(missing_docs, reason = "each method is `Builder`'s")]
impl HashingBuilder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(hint: &SizeHint) -> Self {
        Self {
            builder: Builder::new(hint),
            hash: Some(0),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn markup(&mut self, markup: &str) {
        self.builder.markup(markup);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn attribute<Via, T: ToValue<Via> + ?Sized>(
        &mut self,
        markup: &str,
        value: &T,
        context: Context,
    ) {
        self.builder.attribute(markup, value, context);
        self.note(value.to_hash());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value<Via, T: ToValue<Via> + ?Sized>(&mut self, value: &T, context: Context) -> bool {
        let is_present = self.builder.value(value, context);
        self.note(value.to_hash());
        is_present
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn holds(&mut self, facts: u8, placeholders: u8) {
        self.builder.holds(facts, placeholders);
    }

    /// Here `source` must be the hash of all constant markup.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_with_runs<const N: usize>(
        &mut self,
        hint: &SizeHint,
        source: u64,
        starts: [Mark; N],
        runs: &[ConstantRun; N],
    ) -> Svg {
        (self.builder).finish_with_hash(hint, source, self.hash, starts, runs)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn note(&mut self, value: Option<u64>) {
        let end = self.builder.out.text.len();
        self.hash = (self.hash.zip(value)).map(|(hash, value)| scope::add_value(hash, value, end));
    }
}

impl AnyBuilder for HashingBuilder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_value<T: Value + ?Sized>(&mut self, value: &T, context: Context) {
        self.value::<Own, T>(value, context);
    }
}

impl Deref for HashingBuilder {
    type Target = Builder;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Builder {
        &self.builder
    }
}

/// Any other call may write anything, so the text is hashed after all.
impl DerefMut for HashingBuilder {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref_mut(&mut self) -> &mut Builder {
        self.hash = None;
        &mut self.builder
    }
}
