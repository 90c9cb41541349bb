//! The SVG vocabulary and accessibility rules behind `svg-dsl`.
//!
//! This crate is an internal part of `svg-dsl` and its command, which pin its exact version.
//! Its items may change in any release.
//!
//! The modules are layers: each uses only those before it in the order `value`, `css`, `vocabulary`,
//! `model`, `index`, `semantics`, `paint`, `rules`, `xml`, `tools`.

mod index;
pub mod model;
mod paint;
pub mod rules;
pub mod semantics;
pub mod tools;
pub mod value;
pub mod vocabulary;
pub mod xml;

pub use rules::check;
pub use svg_css::sheet as css;
