//! What goes into the checker and what comes out: a [`Scene`], the names and levels of the rules,
//! and a [`Report`].

mod behaviour;
mod report;
mod rule;
mod scene;
mod strings;

pub use crate::css::HOLE;
pub use behaviour::Behaviour;
pub use report::*;
pub(crate) use rule::with_every_rule;
pub use rule::{Level, Rule};
pub use scene::*;
pub use strings::{Literal, Name};
