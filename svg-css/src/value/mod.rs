//! The values that CSS and SVG share, and what every parser of a value is built from.

pub mod clock;
pub mod color;
mod invalid;
mod scanner;
mod spelling;

pub use invalid::{Invalid, excerpt};
pub use scanner::Scanner;
pub use spelling::{closest, fold};
