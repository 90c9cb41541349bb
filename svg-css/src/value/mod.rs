//! The values that CSS and SVG share, and what every parser of a value is built from.

#[cfg(feature = "std")]
pub mod clock;
pub mod color;
mod invalid;
mod scanner;
#[cfg(feature = "std")]
pub mod sort;
#[cfg(feature = "std")]
mod spelling;

pub use invalid::{Invalid, excerpt};
pub use scanner::Scanner;
#[cfg(feature = "std")]
pub use spelling::{closest, fold};

/// `strsim` needs `std`, so without it nothing is suggested.
#[cfg(not(feature = "std"))]
fn closest<'a>(_: &str, _: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    None
}
