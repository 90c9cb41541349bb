//! The language, feature by feature. Each output is parsed both as XML and as HTML.

mod additions;
mod after;
mod evaluation;
mod foreign;
mod fragments;
mod holes;
mod ids;
mod motion;
mod page;
mod paint;
mod problems;
mod splices;
mod structure;
mod transforms;
mod tree;
mod values;
