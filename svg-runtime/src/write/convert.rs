//! Bounds that accept one of our types, or a user's type that is [`AsValue`] for one.
//!
//! Rust allows no blanket `impl Value for T` beside the one for `&T`. So each of these traits has
//! a parameter `Via`, which tells its two implementations apart and which Rust infers.

use super::builder::{Builder, Context};
use crate::AsValue;
use crate::value::{Number, StyleValue, Value};

/// The type is one of ours.
pub struct Own;
/// The type is [`AsValue`].
pub struct Converted;

/// Defines a trait with one method, whose body sees the value after any conversion.
macro_rules! or_converted {
    (
        $(#[$attribute:meta])*
        $name:ident: $own:ident, |$value:ident| fn $method:ident() -> $result:ty $body:block
    ) => {
        $(#[$attribute])*
        pub trait $name<Via> {
            fn $method(&self) -> $result;
        }

        #[diagnostic::do_not_recommend]
        impl<T: $own + ?Sized> $name<$crate::write::convert::Own> for T {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(&self) -> $result {
                let $value = self;
                $body
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: $crate::AsValue<Value: $own> + ?Sized> $name<$crate::write::convert::Converted> for T {
            #[inline]
            fn $method(&self) -> $result {
                let $value = &self.as_value();
                $body
            }
        }
    };
}

pub(crate) use or_converted;

/// What an attribute or a text can be.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an SVG value",
    label = "expected a number, a string, a `bool`, a `char`, points, or an `Option` of one",
    note = "any `Display` type goes in through a string: `\"{{value}}\"`; a type of yours can also implement `AsValue`",
    note = "points are a slice, array or `Vec` of pairs; `.collect::<Vec<_>>()` an iterator first",
    note = "a `Fragment` goes on a line of its own, in parentheses: `(fragment)`; `Attrs` are spread: `..extra`"
)]
pub trait ToValue<Via> {
    /// [`Value::write`].
    fn write_value(&self, builder: &mut Builder, context: Context) -> bool;

    /// [`Value::as_u32`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_whole(&self) -> Option<u32> {
        None
    }

    /// [`Value::as_f64`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_float(&self) -> Option<f64> {
        None
    }

    /// [`Value::as_hash`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_hash(&self) -> Option<u64> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<T: Value + ?Sized> ToValue<Own> for T {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_value(&self, builder: &mut Builder, context: Context) -> bool {
        self.write(builder, context)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_whole(&self) -> Option<u32> {
        self.as_u32()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_float(&self) -> Option<f64> {
        self.as_f64()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_hash(&self) -> Option<u64> {
        self.as_hash()
    }
}

#[diagnostic::do_not_recommend]
impl<T: AsValue<Value: Value> + ?Sized> ToValue<Converted> for T {
    #[inline]
    fn write_value(&self, builder: &mut Builder, context: Context) -> bool {
        self.as_value().write(builder, context)
    }
}

or_converted! {
    #[diagnostic::on_unimplemented(
        message = "expected a number, found `{Self}`",
        label = "this must be an integer or a float"
    )]
    ToNumber: Number, |number| fn to_number() -> AnyNumber {
        match crate::value::Sealed::to_u32(number) {
            Some(whole) => AnyNumber::Whole(whole),
            None => AnyNumber::Float(number.to_f64()),
        }
    }
}

/// Not generic, so that a wrong type has one error. An integer is quicker to write as such.
pub enum AnyNumber {
    Whole(u32),
    Float(f64),
}

#[diagnostic::do_not_recommend]
impl Value for AnyNumber {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, builder: &mut Builder, context: Context) -> bool {
        match self {
            Self::Whole(whole) => whole.write(builder, context),
            Self::Float(float) => float.write(builder, context),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_hash(&self) -> Option<u64> {
        match self {
            Self::Whole(whole) => whole.as_hash(),
            Self::Float(float) => float.as_hash(),
        }
    }
}

/// Lets only a number through, to be written.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn any_number<Via, T: ToNumber<Via> + ?Sized>(value: &T) -> AnyNumber {
    value.to_number()
}

/// Lets only a number through.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn number_value<Via, T: ToNumber<Via> + ?Sized>(value: &T) -> f64 {
    match value.to_number() {
        AnyNumber::Whole(whole) => whole.into(),
        AnyNumber::Float(float) => float,
    }
}

/// Lets only a number through, and no type of the user's, whose `Display` could write anything.
pub fn require_number<T: Number + ?Sized>(_: &T) {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot go into a `style` attribute",
    label = "only numbers and `Color` are allowed here, since a string could add any CSS",
    note = "use the attribute of the same name, which takes any value: `fill = colour`",
    note = "or keep the CSS fixed and compute its numbers: `style = \"opacity: {{alpha}}\"`"
)]
pub trait ToStyleValue<Via> {
    type Safe<'a>
    where
        Self: 'a;

    fn to_style_value(&self) -> Self::Safe<'_>;
}

#[diagnostic::do_not_recommend]
impl<T: StyleValue + ?Sized> ToStyleValue<Own> for T {
    type Safe<'a>
        = &'a T
    where
        T: 'a;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_style_value(&self) -> &T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: AsValue<Value: StyleValue> + ?Sized> ToStyleValue<Converted> for T {
    type Safe<'a>
        = T::Value
    where
        T: 'a;

    fn to_style_value(&self) -> T::Value {
        self.as_value()
    }
}

/// Lets only numbers and colours into a `style` attribute. Only the result may be written.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn style_value<Via, T: ToStyleValue<Via> + ?Sized>(value: &T) -> T::Safe<'_> {
    value.to_style_value()
}
