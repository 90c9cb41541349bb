//! One file for each grammar of a value, and the shapes that values describe. Colours and clock
//! values are re-exported from `svg-css`.

pub(crate) mod geometry;
pub(crate) mod path_data;

pub use svg_css::value::*;
