//! Finds the words and function calls in a value.

use alloc::borrow::Cow;
use alloc::string::String;
use svg_css::sheet::unescape;
use svg_css::value::Scanner;

/// The name, in lower case, and the arguments, if all of `text` is one call.
pub(super) fn call(text: &str) -> Option<(String, &str)> {
    let mut scanner = Scanner::new(text);
    let (name, arguments) = (scanner.word(), scanner.arguments()?);
    scanner
        .at_end()
        .then(|| (name.to_ascii_lowercase(), arguments))
}

/// The URL in `url(…)`.
pub fn url_in(text: &str) -> Option<Cow<'_, str>> {
    let (name, url) = call(text)?;
    (name == "url").then(|| unescape(url.trim_ascii()))
}

/// A part of a value.
pub(super) struct Piece<'a> {
    pub text: &'a str,
    /// The word that it starts with. Empty for punctuation, white space and strings.
    pub name: &'a str,
    pub arguments: Option<&'a str>,
}

/// The pieces that, joined, give `text` again.
pub(super) fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    core::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let mut scanner = Scanner::new(rest);
        let name = if first.is_ascii_whitespace() {
            ""
        } else {
            scanner.word()
        };
        let arguments = if name.is_empty() {
            None
        } else {
            scanner.arguments()
        };
        let length = match first {
            _ if !name.is_empty() => rest.len() - scanner.rest().len(),
            '"' | '\'' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            _ => first.len_utf8(),
        };
        let text;
        (text, rest) = rest.split_at(length);
        Some(Piece {
            text,
            name,
            arguments,
        })
    })
}
