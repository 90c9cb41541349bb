//! The CSS behind `svg-dsl`: colours, style sheets, selectors, the cascade and scoping.
//!
//! This crate is an internal part of `svg-dsl`, which pins its exact version. Its items may change
//! in any release. It is apart from `svg-check`, which uses the runtime, because the runtime needs
//! the same cascade to draw a PNG, and the same colour parser for `Color`.

#![cfg_attr(not(feature = "std"), no_std)]

#[cfg(not(any(feature = "std", feature = "libm")))]
compile_error!("svg-css needs the feature `std` or `libm`");

extern crate alloc;

#[cfg(feature = "std")]
pub mod sheet;
pub mod value;
