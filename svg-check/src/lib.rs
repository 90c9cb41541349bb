//! The SVG vocabulary and accessibility rules behind `svg-dsl`.
//!
//! This crate is an internal part of `svg-dsl` and its command, which pin its exact version.
//! Its items may change in any release.

mod analysis;
mod aria;
mod check;
pub mod clock;
pub mod color;
pub mod css;
#[cfg(feature = "document")]
pub mod document;
pub mod file;
mod geometry;
pub mod gradient;
mod invalid;
pub mod model;
mod motion;
mod name;
pub mod outline;
pub mod palette;
mod path_data;
mod picture;
pub mod report;
pub mod rules;
mod scanner;
mod tree;
pub mod vocabulary;

pub use check::check;
pub use invalid::Invalid;
