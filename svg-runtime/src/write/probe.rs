//! Decisions that depend on a value's type, which the macro cannot see.
//!
//! A method of [`Probe`] exists only if the type has some trait. Otherwise Rust goes on through
//! `Deref`, and looks for the method of the same name on [`Shown`], [`Convertible`] and [`Otherwise`].

use super::builder::{Builder, Context};
use super::compact::AnyBuilder;
use super::splice::{Elsewhere, Splice, Surroundings};
use crate::value::{NeverBlank, Number, Present, Value};
use crate::{AsValue, Svg};
use core::borrow::Borrow;
use core::fmt::Display;
use core::marker::PhantomData;
use core::ops::Deref;

pub struct Probe<'a, T: ?Sized>(Shown<'a, T>);
pub struct Shown<'a, T: ?Sized>(Convertible<'a, T>);
pub struct Convertible<'a, T: ?Sized>(Otherwise<'a, T>);
pub struct Otherwise<'a, T: ?Sized>(&'a T);

/// Starts a decision on `value`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn probe<T: ?Sized>(value: &T) -> Probe<'_, T> {
    Probe(Shown(Convertible(Otherwise(value))))
}

macro_rules! falls_back {
    ($($from:ident => $to:ident),*) => {$(
        impl<'a, T: ?Sized> Deref for $from<'a, T> {
            type Target = $to<'a, T>;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn deref(&self) -> &Self::Target {
                &self.0
            }
        }
    )*};
}

falls_back!(Probe => Shown, Shown => Convertible, Convertible => Otherwise);

// The value is passed again as an argument, because rustc points at an argument that lacks a trait.
impl<T: Present + ?Sized> Probe<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn interpolate(&self, value: &T, builder: &mut impl AnyBuilder, context: Context) {
        builder.write_value(value, context);
    }
}

impl<T: Value + ?Sized> Probe<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splice_in_text(&self, value: &T, builder: &mut impl AnyBuilder, _: Surroundings) {
        builder.write_value(value, Context::Text);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn splice_in_html(&self, value: &T, builder: &mut impl AnyBuilder, _: Surroundings) {
        builder.write_value(value, Context::Text);
    }
}

impl<T: Number + ?Sized> Probe<'_, T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_finite(&self) -> bool {
        self.0.0.0.0.to_f64().is_finite()
    }

    /// A precision can cut a `Name` down to nothing, but not a number.
    pub fn proof_with_precision(&self) -> Proven {
        Proven
    }
}

impl<T: NeverBlank + ?Sized> Probe<'_, T> {
    pub fn proof(&self) -> Proven {
        Proven
    }

    pub fn proof_in_hole(&self) -> Proven {
        Proven
    }
}

impl<T: Display + ?Sized> Shown<'_, T> {
    pub fn interpolate(&self, value: &T, builder: &mut Builder, context: Context) {
        builder.formatted(format_args!("{value}"), true, context);
    }
}

impl<T: AsValue<Value: Present> + ?Sized> Convertible<'_, T> {
    pub fn interpolate(&self, value: &T, builder: &mut Builder, context: Context) {
        value.as_value().write(builder, context);
    }
}

impl<T: AsValue<Value: Value> + ?Sized> Convertible<'_, T> {
    pub fn splice_in_text(&self, value: &T, builder: &mut Builder, _: Surroundings) {
        value.as_value().write(builder, Context::Text);
    }

    pub fn splice_in_html(&self, value: &T, builder: &mut Builder, _: Surroundings) {
        value.as_value().write(builder, Context::Text);
    }
}

// Not in a hole, which may show the type's own `Display`.
impl<T: AsValue<Value: NeverBlank> + ?Sized> Convertible<'_, T> {
    pub fn proof(&self) -> Proven {
        Proven
    }
}

impl<T: ?Sized> Otherwise<'_, T> {
    pub fn interpolate<V: Interpolate + ?Sized>(&self, value: &V, out: &mut Builder, at: Context) {
        value.interpolate(out, at);
    }

    pub fn splice_in_text<V: Splice<Elsewhere> + ?Sized>(
        &self,
        value: &V,
        out: &mut Builder,
        at: Surroundings,
    ) {
        value.splice(out, at, true);
    }

    pub fn splice_in_html<V: WholeScene + ?Sized>(
        &self,
        value: &V,
        out: &mut Builder,
        at: Surroundings,
    ) {
        out.splice(value.scene(), at);
    }

    pub fn is_finite(&self) -> bool {
        true
    }

    pub fn proof(&self) -> MayBeBlank {
        MayBeBlank
    }

    pub fn proof_in_hole(&self) -> MayBeBlank {
        MayBeBlank
    }

    pub fn proof_with_precision(&self) -> MayBeBlank {
        MayBeBlank
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown in a string, because it does not implement `Display`",
    label = "a hole in this string has that type",
    note = "name one of its fields, as in `{{point.x}}`, or use its `Debug` form: `{{point:?}}`",
    note = "for an `Option`, leave out the quotes and give a fallback: `value else \"none\"`"
)]
pub trait Interpolate {
    fn interpolate(&self, builder: &mut Builder, context: Context);
}

#[diagnostic::do_not_recommend]
impl<T: Display + ?Sized> Interpolate for T {
    fn interpolate(&self, builder: &mut Builder, context: Context) {
        builder.formatted(format_args!("{self}"), true, context);
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spliced among HTML",
    label = "expected text, a number or a whole `Svg`",
    note = "a fragment is SVG: put it under an `svg(…)` element here"
)]
pub trait WholeScene {
    fn scene(&self) -> &Svg;
}

impl WholeScene for Svg {
    fn scene(&self) -> &Svg {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: WholeScene> WholeScene for &T {
    fn scene(&self) -> &Svg {
        T::scene(self)
    }
}

/// A `width$` or a `.precision$`, cut to what `core::fmt` takes without a panic.
pub fn format_count(count: impl Borrow<usize>) -> usize {
    usize::min(*count.borrow(), usize::from(u16::MAX - 1))
}

pub struct Proven;
pub struct MayBeBlank;

/// Carries a proof, as a type, out of the Rust scope of its value.
pub struct Evidence<P>(PhantomData<P>);

impl<P> Clone for Evidence<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Evidence<P> {}

impl<P> Evidence<P> {
    /// Its type is inferred from the call to `is`.
    pub const PENDING: Self = Self(PhantomData);

    /// Says what the proof is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is(self, _: P) {}
}

impl Evidence<Proven> {
    /// One proof is enough.
    pub fn or<P>(self, _: Evidence<P>) -> Self {
        self
    }

    /// Under `#[warn(unproven_name)]`, a proven name gives no warning.
    pub fn name(self) {}
}

impl Evidence<MayBeBlank> {
    /// One proof is enough.
    pub fn or<P>(self, other: Evidence<P>) -> Evidence<P> {
        other
    }

    /// `#[warn(unproven_name)]`.
    #[deprecated = "this name may be blank at run time [unproven_name]\n\
        A screen reader would then announce nothing.\n\
        help: add fixed text, `\"Sales in {year}\"`; or a fallback, `heading else \"Untitled\"`; \
        or pass a number or a `Name`"]
    pub fn name(self) {}
}

#[diagnostic::on_unimplemented(
    message = "this name may be blank at run time [unproven_name]",
    label = "if this is empty, a screen reader has nothing to announce",
    note = "add fixed text, as in `\"Sales in {{year}}\"`",
    note = "or give a fallback, as in `heading else \"Untitled chart\"`",
    note = "or pass a number or a `Name`, which `Name::new(text)` builds only from text that is not blank"
)]
pub trait ProvenName {}

#[diagnostic::do_not_recommend]
impl ProvenName for &Evidence<Proven> {}

impl Builder {
    /// `#[deny(unproven_name)]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn require_name(&self, _: impl ProvenName) {}
}
