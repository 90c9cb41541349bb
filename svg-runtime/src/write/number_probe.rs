//! Makes rustc warn of a string where a number belongs: the rule `string_for_number`.
//!
//! Rust looks for the method `expect_number` on [`NumberProbe`], then through `Deref` on
//! [`NotNumeric`], whose method is deprecated, then on [`Unknown`]. Numbers are tried first, since
//! a type that is not inferred yet takes the first method, and is almost always a number.

use crate::{Color, Name};
use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Deref;

pub struct NumberProbe<T: ?Sized>(NotNumeric<T>);
pub struct NotNumeric<T: ?Sized>(PhantomData<T>);
pub struct Unknown;

/// Starts a decision on the type of the value.
pub fn number_probe<T: ?Sized>(_: &T) -> NumberProbe<T> {
    NumberProbe(NotNumeric(PhantomData))
}

impl<T: ?Sized> Deref for NumberProbe<T> {
    type Target = NotNumeric<T>;

    fn deref(&self) -> &NotNumeric<T> {
        &self.0
    }
}

impl<T: ?Sized> Deref for NotNumeric<T> {
    type Target = Unknown;

    fn deref(&self) -> &Unknown {
        &Unknown
    }
}

impl<T: Holds<Content = Numbers> + ?Sized> NumberProbe<T> {
    pub fn expect_number(&self) {}
}

impl<T: Holds<Content = Words> + ?Sized> NotNumeric<T> {
    #[deprecated = "this is a string or a colour, where a number belongs [string_for_number]\n\
        an argument without a name is a coordinate or a size, as in `rect(x, y, width, height, rx, ry)`\n\
        help: name its attribute, as in `fill = colour`, or `width = length` for a string such as \"50%\""]
    pub fn expect_number(&self) {}
}

impl Unknown {
    pub fn expect_number(&self) {}
}

/// What a value is made of, under any references, options and lists.
pub trait Holds {
    type Content;
}

pub struct Numbers;
pub struct Words;

macro_rules! plain {
    ($content:ty: $($type:ty),*) => {$(
        impl Holds for $type {
            type Content = $content;
        }
    )*};
}

plain!(Numbers: i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, f32, f64);
plain!(Words: str, String, Name, Color);

macro_rules! wrappers {
    ($($(#[$condition:meta])? $type:ty where [$($generics:tt)*]),*) => {$(
        $(#[$condition])?
        impl<T: Holds + $($generics)*> Holds for $type {
            type Content = T::Content;
        }
    )*};
}

wrappers! {
    &T where [?Sized], &mut T where [?Sized], Box<T> where [?Sized], Rc<T> where [?Sized],
    #[cfg(target_has_atomic = "ptr")] alloc::sync::Arc<T> where [?Sized],
    Cow<'_, T> where [ToOwned + ?Sized], Option<T> where [Sized],
    [T] where [Sized], Vec<T> where [Sized], [T; N] where [Sized, const N: usize]
}
