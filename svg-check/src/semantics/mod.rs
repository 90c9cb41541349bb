//! What a scene means to a screen reader: names, roles, the root's links to its title, and the
//! outline.

pub(crate) mod facts;
pub(crate) mod name;
#[cfg(feature = "tools")]
pub mod outline;
mod roles;
pub mod root;

pub(crate) use roles::{Exposure, Roles};
