//! The writer's results as strings, for text that is made at compile time.

use super::builder::{Builder, Context};
use crate::value::Value;
use alloc::string::String;

pub(crate) fn to_text(value: &(impl Value + ?Sized), context: Context) -> String {
    let mut builder = Builder::default();
    value.write(&mut builder, context);
    builder.into_markup()
}

/// Escapes the content of an element.
pub fn escape_text(text: &str) -> String {
    to_text(text, Context::Text)
}

/// Escapes the value of an attribute in double quotes.
pub fn escape_attribute(text: &str) -> String {
    to_text(text, Context::Attribute)
}

/// Writes a number as in an attribute.
pub fn format_number(number: f64) -> String {
    to_text(&number, Context::Attribute)
}
