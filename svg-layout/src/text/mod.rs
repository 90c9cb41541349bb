//! Measures, wraps and fits text.

mod block;
mod builtin;
mod font;
mod markup;
mod spaces;
mod wrap;

pub use block::Block;
pub use font::Font;
