//! Writes a transform in the syntax of SVG's attribute.

use super::Transform;
use crate::write::Buffer;
use crate::write::builder::{Builder, Context};
use crate::write::constant::to_text;
use crate::write::number::{ALL_DECIMALS, NEGLIGIBLE, digits_if_common};
use crate::write::precise::Precision;
use core::fmt;

impl Transform {
    /// Compares at the precision that is written, so that `.rotate(30).rotate(-30)` counts.
    #[inline]
    fn is_written_as_translation(self, precision: Precision) -> bool {
        let [a, b, c, d, ..] = self.0;
        b.abs() < NEGLIGIBLE
            && c.abs() < NEGLIGIBLE
            && (a - 1.0).abs() < precision.tolerance()
            && (d - 1.0).abs() < precision.tolerance()
    }

    #[inline]
    pub(crate) fn is_written_as_identity(self, precision: Precision) -> bool {
        let [.., e, f] = self.0;
        self.is_written_as_translation(precision) && e.abs() < NEGLIGIBLE && f.abs() < NEGLIGIBLE
    }

    pub(crate) fn write_function(self, builder: &mut Builder, precision: Precision) {
        let [a, b, c, d, e, f] = self.0;
        if self.is_written_as_translation(precision) {
            builder.markup("translate(");
        } else {
            builder.markup("matrix(");
            if precision.has_usual_digits()
                && self.write_rotation(&mut builder.out, precision.decimals)
            {
                return;
            }
            for entry in [a, b, c, d] {
                builder.float(entry, precision.unrounded());
                builder.markup(" ");
            }
        }
        builder.float(e, precision);
        builder.markup(" ");
        builder.float(f, precision);
        builder.markup(")");
    }

    /// A fast path for a rotation, whose `a`, `d` and `b`, `c` differ only in sign, so that four
    /// numbers are formatted instead of six. Returns whether it wrote the rest of the function.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write_rotation(self, out: &mut Buffer, max_decimals: u8) -> bool {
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
