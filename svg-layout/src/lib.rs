//! Text, scales, shapes and axes: plain pieces that give numbers, paths and fragments to a scene.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;

mod format;
mod rect;
mod scale;
pub mod shape;
mod text;

pub use format::Format;
pub use rect::Rect;
pub use scale::{Band, Scale, Tick, extent};
pub use text::*;
