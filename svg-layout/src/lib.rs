//! Text, scales, shapes and axes: plain pieces that give numbers, paths and fragments to a scene.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

// The macros of `svg-dsl`, which this crate cannot depend on.
macro_rules! def {
    ($($element:tt)*) => { svg_dsl_macros::def! { $crate $($element)* } };
}
macro_rules! theme {
    ($($nodes:tt)*) => { svg_dsl_macros::theme! { $crate $($nodes)* } };
}
macro_rules! fragment {
    ($($nodes:tt)*) => { svg_dsl_macros::fragment! { $crate $($nodes)* } };
}

/// Where the macros' expansions look for the runtime.
mod __private {
    pub use svg_runtime::__private::*;
}

#[cfg(feature = "document")]
mod bounds;
mod format;
mod guide;
mod look;
mod rect;
mod scale;
pub mod shape;
mod text;

#[cfg(feature = "document")]
pub use bounds::{AUDIT_RULES, bounds, crop};
pub use format::Format;
pub use guide::{Axis, Callouts, Legend};
pub use look::{Look, THEME};
pub use rect::Rect;
pub use scale::{Band, Scale, Tick, extent};
pub use text::*;
