//! Which Rust types are values, and how each is written.

use crate::write::builder::{Builder, Context};
use crate::write::integer::write_integer;
use crate::write::precise;
use crate::write::scope::hash_of_text;
use crate::{Color, Name, PathData, Transform};
use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

/// What an attribute or a text can be.
pub trait Value {
    /// Returns `false`, having written nothing, for `None`.
    fn write(&self, builder: &mut Builder, context: Context) -> bool;

    /// The value, if it is an integer that fits. A short integer is written together with its attribute's name.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_u32(&self) -> Option<u32> {
        None
    }

    /// The value, if it is a float. The usual one is written together with its attribute's name too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_f64(&self) -> Option<f64> {
        None
    }

    /// A hash that stands for what it writes, if one is quick to make.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn as_hash(&self) -> Option<u64> {
        self.as_u32().map(u64::from)
    }
}

/// A value that is not an `Option`, and so may fill a hole in a string.
pub trait Present: Value {}

/// A value whose type proves a name.
pub trait NeverBlank {}

/// A value that cannot add CSS of its own.
pub trait StyleValue {}

/// Any integer or float type, or a reference to one. It cannot be implemented elsewhere.
#[diagnostic::on_unimplemented(
    message = "expected a number, found `{Self}`",
    label = "this must be an integer or a float"
)]
pub trait Number: Sealed {
    #[doc(hidden)]
    fn to_f64(&self) -> f64;
}

pub trait Sealed {
    /// The value, if its type is an integer and it fits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_u32(&self) -> Option<u32> {
        None
    }
}

/// A number or a point in a list.
pub trait ListItem {
    fn write_item(&self, builder: &mut Builder, context: Context);
}

macro_rules! mark {
    ($marker:ident: $($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl $marker for $type {}
    )*};
}

macro_rules! values {
    ($($($type:ty),* => |$value:ident, $builder:ident, $context:pat_param| $write:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl Value for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, $builder: &mut Builder, $context: Context) -> bool {
                let $value = self;
                $write;
                true
            }
        }

        impl Present for $type {}
    )*)*};
}

values! {
    bool => |flag, builder, _| builder.markup(if *flag { "true" } else { "false" });
    char => |letter, builder, context| builder.string(letter.encode_utf8(&mut [0; 4]), context);
    Color => |color, builder, _| color.write_hex(builder);
    PathData => |path, builder, context| path.write_commands(builder, context.precision());
    Transform => |matrix, builder, context| matrix.write_function(builder, context.precision());
}

macro_rules! texts {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Value for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, builder: &mut Builder, context: Context) -> bool {
                builder.string(self.as_ref(), context);
                true
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_hash(&self) -> Option<u64> {
                Some(hash_of_text(self.as_ref()))
            }
        }

        impl Present for $type {}
    )*};
}

texts!(str, String, Name);

macro_rules! floats {
    ($($type:ty: $widened:expr),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Value for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, builder: &mut Builder, context: Context) -> bool {
                match context {
                    Context::Text | Context::Prose => builder.spoken_float(self.to_f64(), |wide| wide as Self),
                    Context::Precise { .. } => builder.float($widened(*self), context.precision()),
                    _ => builder.float(self.to_f64(), context.precision()),
                }
                true
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_f64(&self) -> Option<f64> {
                Some(self.to_f64())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_hash(&self) -> Option<u64> {
                Some(self.to_f64().to_bits())
            }
        }

        impl Present for $type {}
    )*};
}

floats!(f32: precise::widened, f64: f64::from);

macro_rules! numbers {
    ($($type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn to_f64(&self) -> f64 {
                *self as f64
            }
        }

        impl ListItem for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write_item(&self, builder: &mut Builder, context: Context) {
                self.write(builder, context);
            }
        }

        mark!(NeverBlank: $type);
        mark!(StyleValue: $type);
    )*};
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        numbers!($type);

        #[diagnostic::do_not_recommend]
        impl Value for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, builder: &mut Builder, _: Context) -> bool {
                write_integer(&mut builder.out, *self);
                true
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_u32(&self) -> Option<u32> {
                self.to_u32()
            }
        }

        impl Present for $type {}

        #[diagnostic::do_not_recommend]
        impl Sealed for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn to_u32(&self) -> Option<u32> {
                u32::try_from(*self).ok()
            }
        }
    )*};
}

integers!(
    i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
);
numbers!(f32, f64);
mark!(Sealed: f32, f64);
mark!(NeverBlank: Name);
mark!(StyleValue: Color);

macro_rules! pointers {
    ($($pointer:ty $(where T: $bound:path)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Value + ?Sized $(+ $bound)?> Value for $pointer {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write(&self, builder: &mut Builder, context: Context) -> bool {
                T::write(self, builder, context)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_u32(&self) -> Option<u32> {
                T::as_u32(self)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_f64(&self) -> Option<f64> {
                T::as_f64(self)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn as_hash(&self) -> Option<u64> {
                T::as_hash(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T: Number + ?Sized $(+ $bound)?> Number for $pointer {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn to_f64(&self) -> f64 {
                T::to_f64(self)
            }
        }

        impl<T: ListItem + ?Sized $(+ $bound)?> ListItem for $pointer {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn write_item(&self, builder: &mut Builder, context: Context) {
                T::write_item(self, builder, context);
            }
        }

        impl<T: Sealed + ?Sized $(+ $bound)?> Sealed for $pointer {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn to_u32(&self) -> Option<u32> {
                T::to_u32(self)
            }
        }

        impl<T: Present + ?Sized $(+ $bound)?> Present for $pointer {}
        impl<T: NeverBlank + ?Sized $(+ $bound)?> NeverBlank for $pointer {}
        #[diagnostic::do_not_recommend]
        impl<T: StyleValue + ?Sized $(+ $bound)?> StyleValue for $pointer {}
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>, Cow<'_, T> where T: ToOwned);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<T>);

#[diagnostic::do_not_recommend]
impl<T: Value> Value for Option<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&self, builder: &mut Builder, context: Context) -> bool {
        match self {
            Some(value) => value.write(builder, context),
            None => false,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: StyleValue> StyleValue for Option<T> {}

impl<X: Number + Value, Y: Number + Value> ListItem for (X, Y) {
    #[inline]
    fn write_item(&self, builder: &mut Builder, context: Context) {
        self.0.write(builder, context);
        builder.markup(",");
        self.1.write(builder, context);
    }
}

impl<T: Number + Value> ListItem for [T; 2] {
    #[inline]
    fn write_item(&self, builder: &mut Builder, context: Context) {
        (&self[0], &self[1]).write_item(builder, context);
    }
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ListItem, $($generics)*> Value for $list {
            fn write(&self, builder: &mut Builder, context: Context) -> bool {
                for (index, item) in self.iter().enumerate() {
                    if index > 0 {
                        builder.markup(" ");
                    }
                    item.write_item(builder, context);
                }
                true
            }
        }

        impl<T: ListItem, $($generics)*> Present for $list {}
    )*};
}

lists!([] [T], [const N: usize] [T; N], [] Vec<T>);
