//! The CSS behind `svg-dsl`: colours, style sheets, selectors, the cascade and scoping.
//!
//! This crate is an internal part of `svg-dsl`, which pins its exact version. Its items may change
//! in any release. It is apart from `svg-check`, which uses the runtime, because the runtime needs
//! the same cascade to draw a PNG.

pub mod sheet;
pub mod value;
