//! A box that is usually absent.

use alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

/// An `Option<Box<T>>` that is dropped by one inlined test. The compiler would call a function
/// that holds all the code to drop a `T`, and a fragment for each point would pay for that.
#[derive(Clone, Debug)]
pub(crate) struct Rarely<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Rarely<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new(content: Option<Box<T>>) -> Self {
        Self(ManuallyDrop::new(content))
    }
}

impl<T> Default for Rarely<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn default() -> Self {
        Self::new(None)
    }
}

impl<T> Deref for Rarely<T> {
    type Target = Option<Box<T>>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Rarely<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T> Drop for Rarely<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn free<T>(_: Box<T>) {}

        if let Some(content) = self.0.take() {
            free(content);
        }
    }
}
