//! Text, scales, shapes and axes: plain pieces that give numbers, paths and fragments to a scene.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

mod rect;
mod text;

pub use rect::Rect;
pub use text::*;
