//! The one parser of [transform lists](https://www.w3.org/TR/css-transforms-1/#svg-syntax), for
//! `Transform::from_str`, the check of literals and `svg-dsl import`.

use super::Transform;
use crate::problem::ParseError;
use alloc::vec::Vec;
use core::str::FromStr;

/// One function of a transform list, with the arguments that were left out filled in.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub enum TransformFunction {
    Matrix([f64; 6]),
    Translate(f64, f64),
    Scale(f64, f64),
    /// Degrees, and the centre.
    Rotate(f64, f64, f64),
    SkewX(f64),
    SkewY(f64),
}

/// Each function's name, and its forms as a message shows them.
pub const TRANSFORM_FORMS: [(&str, &str); 6] = [
    ("translate", "`translate(x)` or `translate(x y)`"),
    ("rotate", "`rotate(degrees)` or `rotate(degrees cx cy)`"),
    ("scale", "`scale(s)` or `scale(sx sy)`"),
    ("matrix", "`matrix(a b c d e f)`"),
    ("skewX", "`skewX(degrees)`"),
    ("skewY", "`skewY(degrees)`"),
];

/// Why a text is not a transform list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TransformListError<'a> {
    pub fault: TransformFault,
    /// The name of the function that was being read.
    pub name: &'a str,
    /// The byte offset of the fault in the text.
    pub at: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum TransformFault {
    UnknownFunction,
    NoOpeningParenthesis,
    /// Neither a number nor `)` comes next.
    NotANumber,
    /// The function does not take this many numbers.
    WrongCount(usize),
}

/// The functions in the order that they are written, which is the reverse of the order they act in.
pub fn parse_transform_list(text: &str) -> Result<Vec<TransformFunction>, TransformListError<'_>> {
    let mut functions = Vec::new();
    let mut rest = text.trim_ascii_start();
    if rest.trim_ascii_end() == "none" {
        return Ok(functions);
    }
    while !rest.is_empty() {
        let ends_name = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !"-_".contains(c);
        let (name, after_name) = rest.split_at(rest.find(ends_name).unwrap_or(rest.len()));
        let error = |fault, rest: &str| TransformListError {
            fault,
            name,
            at: text.len() - rest.len(),
        };
        if !TRANSFORM_FORMS.iter().any(|(known, _)| *known == name) {
            return Err(error(TransformFault::UnknownFunction, rest));
        }
        rest = after_name.trim_ascii_start();
        rest = rest
            .strip_prefix('(')
            .ok_or(error(TransformFault::NoOpeningParenthesis, rest))?
            .trim_ascii_start();
        let mut arguments = Vec::new();
        while let Some((number, after)) = split_number(rest) {
            arguments.push(number);
            rest = skip_separator(after);
        }
        rest = rest
            .strip_prefix(')')
            .ok_or(error(TransformFault::NotANumber, rest))?;
        functions.push(
            TransformFunction::new(name, &arguments)
                .ok_or(error(TransformFault::WrongCount(arguments.len()), rest))?,
        );
        rest = skip_separator(rest);
    }
    Ok(functions)
}

impl TransformFunction {
    fn new(name: &str, arguments: &[f64]) -> Option<Self> {
        Some(match (name, arguments) {
            ("matrix", &[a, b, c, d, e, f]) => Self::Matrix([a, b, c, d, e, f]),
            ("translate", &[x]) => Self::Translate(x, 0.0),
            ("translate", &[x, y]) => Self::Translate(x, y),
            ("scale", &[factor]) => Self::Scale(factor, factor),
            ("scale", &[x, y]) => Self::Scale(x, y),
            ("rotate", &[angle]) => Self::Rotate(angle, 0.0, 0.0),
            ("rotate", &[angle, x, y]) => Self::Rotate(angle, x, y),
            ("skewX", &[angle]) => Self::SkewX(angle),
            ("skewY", &[angle]) => Self::SkewY(angle),
            _ => return None,
        })
    }

    fn matrix(self) -> Transform {
        let start = Transform::IDENTITY;
        match self {
            Self::Matrix([a, b, c, d, e, f]) => Transform::new(a, b, c, d, e, f),
            Self::Translate(x, y) => start.translate(x, y),
            Self::Scale(x, y) => start.scale_xy(x, y),
            Self::Rotate(angle, 0.0, 0.0) => start.rotate(angle),
            Self::Rotate(angle, x, y) => start.rotate_about(angle, x, y),
            Self::SkewX(angle) => start.skew_x(angle),
            Self::SkewY(angle) => start.skew_y(angle),
        }
    }
}

/// Reads the value of a `transform` attribute, in which the last function acts first.
impl FromStr for Transform {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let functions = parse_transform_list(text.trim()).map_err(|error| {
            ParseError::expected(match error.fault {
                TransformFault::NotANumber if text.trim()[error.at..].contains(')') => {
                    "a number, without a unit"
                }
                TransformFault::NotANumber => "`)`",
                _ => {
                    "`matrix(a b c d e f)`, `translate(x [y])`, `scale(x [y])`, \
                      `rotate(angle [x y])`, `skewX(angle)` or `skewY(angle)`"
                }
            })
        })?;
        let whole = functions
            .into_iter()
            .fold(Self::IDENTITY, |whole, function| {
                function.matrix().then(whole)
            });
        let is_finite = whole.0.iter().all(|entry| entry.is_finite());
        is_finite
            .then_some(whole)
            .ok_or(ParseError::expected("a transform whose matrix is finite"))
    }
}

/// Skips white space with at most one comma in it.
fn skip_separator(text: &str) -> &str {
    let text = text.trim_ascii_start();
    text.strip_prefix(',').unwrap_or(text).trim_ascii_start()
}

/// The finite number that `text` starts with, and what follows it.
fn split_number(text: &str) -> Option<(f64, &str)> {
    let (mut number, _) = text.split_at(number_length(text));
    // In `1em` the `e` starts a unit and not an exponent.
    number = number.trim_end_matches(['e', 'E']);
    let value: f64 = number.parse().ok()?;
    value.is_finite().then_some((value, &text[number.len()..]))
}

/// A sign or a second point starts the next number, as in `1-2` and `.5.5`.
fn number_length(text: &str) -> usize {
    let (mut previous, mut takes_point) = (b'e', true);
    let belongs = |&byte: &u8| {
        let belongs = match byte {
            b'0'..=b'9' | b'e' | b'E' => true,
            b'+' | b'-' => previous.eq_ignore_ascii_case(&b'e'),
            b'.' => takes_point,
            _ => false,
        };
        takes_point &= !matches!(byte, b'.' | b'e' | b'E');
        previous = byte;
        belongs
    };
    text.bytes().take_while(belongs).count()
}
