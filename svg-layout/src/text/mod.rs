//! Measures, wraps and fits text.

mod block;
mod builtin;
#[cfg(feature = "fonts")]
mod files;
mod font;
mod markup;
mod spaces;
mod wrap;

pub use block::Block;
#[cfg(feature = "fonts")]
pub use files::{FontError, FontErrorKind};
pub use font::Font;
