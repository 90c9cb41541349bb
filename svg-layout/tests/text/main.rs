//! Measuring, wrapping and fitting with the built-in fonts.

mod measuring;
mod wrapping;
