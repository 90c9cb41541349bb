//! `write!` into a `String`.

use crate::data::{Badge, Point, spoke_matrix};
use std::fmt::{self, Display, Write};

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rest = self.0;
        while let Some(at) = rest
            .bytes()
            .position(|byte| matches!(byte, b'&' | b'<' | b'>' | b'"'))
        {
            out.write_str(&rest[..at])?;
            out.write_str(match rest.as_bytes()[at] {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                _ => "&quot;",
            })?;
            rest = &rest[at + 1..];
        }
        out.write_str(rest)
    }
}

pub fn landscape() -> String {
    let mut out = String::new();
    write!(out, include_str!("../../templates/landscape.stpl")).unwrap();
    out
}

pub fn badge(badge: &Badge) -> String {
    format!(
        include_str!("../../templates/badge.fmt"),
        label = Escaped(badge.label),
        message = Escaped(badge.message),
        width = badge.width,
        split = badge.split,
        message_x = badge.message_x,
    )
}

pub fn scatter(points: &[Point]) -> String {
    let mut out = String::from(
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="group" width="640" height="480" viewBox="0 0 640 480" aria-labelledby="title"><title id="title">Samples</title>"#,
    );
    for point in points {
        write!(
            out,
            r#"<circle role="graphics-symbol" cx="{}" cy="{}" r="{}" aria-label="{} no. {}"/>"#,
            point.cx(),
            point.cy(),
            point.size,
            Escaped(point.series),
            point.number
        )
        .unwrap();
    }
    out + "</svg>"
}

pub fn spokes(angles: &[f64]) -> String {
    let mut out = String::from(
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="640" height="480" stroke="black" viewBox="0 0 640 480" aria-labelledby="title"><title id="title">Spokes</title>"#,
    );
    for &angle in angles {
        let [a, b, c, d, e, f] = spoke_matrix(angle);
        write!(
            out,
            r#"<line x2="200" transform="matrix({a} {b} {c} {d} {e} {f})"/>"#
        )
        .unwrap();
    }
    out + "</svg>"
}
