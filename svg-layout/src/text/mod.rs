//! Measures, wraps and fits text.

mod block;
mod builtin;
#[cfg(feature = "document")]
mod families;
#[cfg(feature = "fonts")]
mod files;
mod font;
mod markup;
mod spaces;
mod wrap;

pub use block::Block;
#[cfg(feature = "document")]
pub(crate) use families::{Families, Typeset};
#[cfg(feature = "fonts")]
pub use files::{FontError, FontErrorKind};
pub use font::Font;
