//! Transforms in the syntax of SVG's attribute.

use super::Transform;
use crate::problem::ParseError;
use crate::write::Buffer;
use crate::write::builder::{Builder, Context};
use crate::write::constant::to_text;
use crate::write::number::{ALL_DECIMALS, NEGLIGIBLE, digits_if_common};
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

impl Transform {
    /// Judged as written, so that the rounding errors of a turn and its reverse do not count.
    #[inline]
    fn is_written_as_translation(self) -> bool {
        let [a, b, c, d, ..] = self.0;
        b.abs() < NEGLIGIBLE
            && c.abs() < NEGLIGIBLE
            && (a - 1.0).abs() < 5e-8
            && (d - 1.0).abs() < 5e-8
    }

    #[inline]
    pub(crate) fn is_written_as_identity(self) -> bool {
        let [.., e, f] = self.0;
        self.is_written_as_translation() && e.abs() < NEGLIGIBLE && f.abs() < NEGLIGIBLE
    }

    pub(crate) fn write_function(self, builder: &mut Builder, max_decimals: u8) {
        let [a, b, c, d, e, f] = self.0;
        if self.is_written_as_translation() {
            builder.markup("translate(");
        } else {
            builder.markup("matrix(");
            if self.write_entries_of_turn(&mut builder.out, max_decimals) {
                return;
            }
            for entry in [a, b, c, d] {
                builder.float(entry, ALL_DECIMALS);
                builder.markup(" ");
            }
        }
        builder.float(e, max_decimals);
        builder.markup(" ");
        builder.float(f, max_decimals);
        builder.markup(")");
    }

    /// The most common matrix has only four magnitudes. Tells whether this is one, and was written.
    #[inline(always)]
    fn write_entries_of_turn(self, out: &mut Buffer, max_decimals: u8) -> bool {
        let [a, b, c, d, e, f] = self.0;
        if a.abs() != d.abs() || b.abs() != c.abs() {
            return false;
        }
        let numbers = [
            (a, ALL_DECIMALS),
            (b, ALL_DECIMALS),
            (e, max_decimals),
            (f, max_decimals),
        ];
        let Some([cos, sin, x, y]) = digits_if_common(numbers) else {
            return false;
        };
        let space = (u64::from(b' '), 1);
        let ([a0, a1], [b0, b1], [c0, c1]) = (cos.signed_as(a), sin.signed_as(b), sin.signed_as(c));
        out.push_words([a0, a1, space, b0, b1, space, c0, c1, space]);
        let ([d0, d1], [e0, e1], [f0, f1]) = (cos.signed_as(d), x.signed_as(e), y.signed_as(f));
        out.push_words([d0, d1, space, e0, e1, space, f0, f1, (u64::from(b')'), 1)]);
        true
    }
}

/// Writes `matrix(a b c d e f)`, or `translate(x y)` when that is all, with 7 significant digits.
impl fmt::Display for Transform {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&to_text(self, Context::Attribute))
    }
}

/// Reads the value of a `transform` attribute, in which the last function acts first.
impl FromStr for Transform {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut whole = Self::IDENTITY;
        let mut rest = text.trim();
        if rest == "none" {
            return Ok(whole);
        }
        while !rest.is_empty() {
            let (name, after) = rest.split_once('(').ok_or(UNKNOWN)?;
            let (arguments, after) = after.split_once(')').ok_or(ParseError::expected("`)`"))?;
            whole = function(name.trim_end(), &numbers(arguments)?)?.then(whole);
            rest = skip_separator(after);
        }
        let is_finite = whole.0.iter().all(|entry| entry.is_finite());
        is_finite
            .then_some(whole)
            .ok_or(ParseError::expected("a transform whose matrix is finite"))
    }
}

const UNKNOWN: ParseError = ParseError::expected(
    "`matrix(a b c d e f)`, `translate(x [y])`, `scale(x [y])`, `rotate(angle [x y])`, \
     `skewX(angle)` or `skewY(angle)`",
);

fn function(name: &str, arguments: &[f64]) -> Result<Transform, ParseError> {
    let start = Transform::IDENTITY;
    Ok(match (name, arguments) {
        ("matrix", &[a, b, c, d, e, f]) => Transform::new(a, b, c, d, e, f),
        ("translate", [x]) => start.translate(x, 0),
        ("translate", [x, y]) => start.translate(x, y),
        ("scale", [factor]) => start.scale(factor),
        ("scale", [x, y]) => start.scale_xy(x, y),
        ("rotate", [angle]) => start.rotate(angle),
        ("rotate", [angle, x, y]) => start.rotate_about(angle, x, y),
        ("skewX", [angle]) => start.skew_x(angle),
        ("skewY", [angle]) => start.skew_y(angle),
        _ => return Err(UNKNOWN),
    })
}

fn skip_separator(text: &str) -> &str {
    let text = text.trim_start();
    text.strip_prefix(',').unwrap_or(text).trim_start()
}

fn numbers(text: &str) -> Result<Vec<f64>, ParseError> {
    let mut numbers = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (number, after) = rest.split_at(number_length(rest));
        let number = number
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite());
        numbers.push(number.ok_or(ParseError::expected("a number, without a unit"))?);
        rest = skip_separator(after);
    }
    Ok(numbers)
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
