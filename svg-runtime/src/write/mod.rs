//! The one writer: the macro uses it for constants, and expansions for everything else.

#[cfg_attr(svg_dsl_safe_buffer, allow(dead_code))]
mod buffer;
pub(crate) mod builder;
pub(crate) mod capacity;
pub(crate) mod carried;
pub(crate) mod compact;
pub(crate) mod constant;
pub(crate) mod convert;
pub(crate) mod embedded_fonts;
pub(crate) mod escape;
mod finish;
pub(crate) mod hashing;
pub(crate) mod integer;
pub(crate) mod number;
pub(crate) mod number_probe;
pub(crate) mod palette;
mod palette_sheet;
pub(crate) mod placeholder;
pub(crate) mod pool;
pub(crate) mod precise;
pub(crate) mod probe;
mod rarely;
pub(crate) mod resource;
#[cfg(any(test, svg_dsl_safe_buffer))]
mod safe_buffer;
pub(crate) mod scope;
pub(crate) mod site;
pub(crate) mod splice;
pub(crate) mod streams;
pub(crate) mod text;
pub(crate) mod url;

#[cfg(not(svg_dsl_safe_buffer))]
pub(crate) use buffer::Buffer;
#[cfg(svg_dsl_safe_buffer)]
pub(crate) use safe_buffer::Buffer;
