//! The language, feature by feature. Each output is parsed both as XML and as HTML.

#![allow(
    deprecated,
    reason = "an empty `g(…)` is the shortest way to try an attribute"
)]

mod additions;
mod after;
mod defs;
mod evaluation;
mod foreign;
mod fragments;
mod holes;
mod ids;
mod motion;
mod own_types;
mod page;
mod paint;
mod problems;
mod splices;
mod spreads;
mod structure;
mod themes;
mod transforms;
mod tree;
mod values;
