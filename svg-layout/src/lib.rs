//! Text, scales, shapes and axes: plain pieces that give numbers, paths and fragments to a scene.

#![no_std]
#![warn(missing_docs)]

mod rect;

pub use rect::Rect;
