//! A user's own types as values.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec::Vec;

/// Lets your own type stand for a value that scenes know: a number, a string, a [`Color`], a
/// [`Name`], points, a [`PathData`], a [`Transform`], or an `Option` of one.
///
/// The result is escaped and guarded like any other value, so it cannot write markup. References,
/// `Option`s, pairs and lists of your type then work too. A hole in a string prefers `Display`,
/// except in a `style` attribute.
///
/// ```
/// use svg_dsl::{AsValue, Color, svg};
///
/// struct Px(f64);
///
/// impl AsValue for Px {
///     type Value = f64;
///
///     fn as_value(&self) -> f64 {
///         self.0
///     }
/// }
///
/// let radius = Px(2.5);
/// let dot = svg! { svg(8, 8) { title("Dot"); circle(4, 4, radius) } };
/// assert!(dot.as_str().contains(r#"r="2.5""#));
/// ```
///
/// [`Color`]: crate::Color
/// [`Name`]: crate::Name
/// [`PathData`]: crate::PathData
/// [`Transform`]: crate::Transform
pub trait AsValue {
    /// The type that it stands for.
    type Value;

    /// What is written in its place.
    fn as_value(&self) -> Self::Value;
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: AsValue + ?Sized> AsValue for $pointer {
            type Value = T::Value;

            #[inline]
            fn as_value(&self) -> T::Value {
                T::as_value(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>, Rc<T>);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<T>);

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty),*) => {$(
        impl<T: AsValue, $($generics)*> AsValue for $list {
            type Value = Vec<T::Value>;

            fn as_value(&self) -> Self::Value {
                self.iter().map(T::as_value).collect()
            }
        }
    )*};
}

lists!([] [T], [const N: usize] [T; N], [] Vec<T>);

impl<T: AsValue> AsValue for Option<T> {
    type Value = Option<T::Value>;

    fn as_value(&self) -> Self::Value {
        self.as_ref().map(T::as_value)
    }
}

impl<X: AsValue, Y: AsValue> AsValue for (X, Y) {
    type Value = (X::Value, Y::Value);

    fn as_value(&self) -> Self::Value {
        (self.0.as_value(), self.1.as_value())
    }
}
