//! What the behaviours write, and what the checker knows of them. The browser tests operate them.

#[allow(dead_code, reason = "other tests use the rest")]
#[path = "../behaviour/tree/mod.rs"]
mod tree;

mod markup;
mod script;
