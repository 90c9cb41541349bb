//! The one writer: the macro uses it for constants, and expansions for everything else.

pub(crate) mod buffer;
pub(crate) mod builder;
pub(crate) mod capacity;
pub(crate) mod constant;
pub(crate) mod escape;
pub(crate) mod number;
pub(crate) mod probe;
pub(crate) mod scope;
pub(crate) mod site;
pub(crate) mod splice;
pub(crate) mod streams;
pub(crate) mod theme;
pub(crate) mod url;
