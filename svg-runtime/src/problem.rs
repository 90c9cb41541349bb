//! What can go wrong at run time.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

/// A run-time value that could not be written as it was. The scene is still safe to show.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    kind: ProblemKind,
    element: Box<str>,
    attribute: Option<Box<str>>,
}

/// What a [`Problem`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProblemKind {
    /// A number was NaN or infinite. An attribute has `0` in its place; text shows it as it is.
    NotFinite,
    /// A URL would have run code. Its attribute was left out.
    UnsafeUrl,
    /// A needed name was blank, where `unproven_name` is allowed or only a warning.
    BlankName,
    /// A fragment with a Tab stop was spliced where screen readers cannot see it.
    HiddenTabStop,
    /// An animation from another macro call makes a Tab stop of something without a name. It is
    /// called by its URL, or by the name of what it is in.
    UnnamedTabStop,
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, element: &str, attribute: Option<&str>) -> Self {
        Self {
            kind,
            element: element.into(),
            attribute: attribute.map(Box::from),
        }
    }

    /// What went wrong.
    pub fn kind(&self) -> ProblemKind {
        self.kind
    }

    /// The name of the element, such as `circle`.
    pub fn element(&self) -> &str {
        &self.element
    }

    /// The name of the attribute, or `None` if the problem is in the element's content.
    pub fn attribute(&self) -> Option<&str> {
        self.attribute.as_deref()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.attribute() {
            Some(attribute) => write!(formatter, "`{attribute}` of `{}` ", self.element)?,
            None => write!(formatter, "the content of `{}` ", self.element)?,
        }
        formatter.write_str(match self.kind {
            ProblemKind::NotFinite => "has a number that is NaN or infinite",
            ProblemKind::UnsafeUrl => "was left out, because its URL would run code",
            ProblemKind::BlankName => "is a needed name, but is blank",
            ProblemKind::UnnamedTabStop => "has no name, and an animation makes it a Tab stop",
            ProblemKind::HiddenTabStop => "has a Tab stop, but is hidden from screen readers",
        })
    }
}

/// The error of [`Svg::checked`](crate::Svg::checked): the scene had problems.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RenderError(pub(crate) Vec<Problem>);

impl RenderError {
    /// The problems; there is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.0
    }
}

impl fmt::Display for RenderError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 5;
        for (index, problem) in self.0.iter().take(SHOWN).enumerate() {
            write!(formatter, "{}{problem}", if index == 0 { "" } else { "; " })?;
        }
        match self.0.len().saturating_sub(SHOWN) {
            0 => Ok(()),
            more => write!(formatter, "; and {more} more"),
        }
    }
}

impl core::error::Error for RenderError {}

/// The error of parsing a [`Color`](crate::Color) or a [`Transform`](crate::Transform).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    expected: &'static str,
}

impl ParseError {
    pub(crate) const fn expected(expected: &'static str) -> Self {
        Self { expected }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "expected {}", self.expected)
    }
}

impl core::error::Error for ParseError {}
