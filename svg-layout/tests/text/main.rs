//! Measuring, wrapping and fitting with the built-in fonts.

mod markup;
mod measuring;
mod wrapping;
