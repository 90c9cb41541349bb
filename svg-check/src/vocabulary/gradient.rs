//! Snap.svg's shorthand for gradients, such as `l(0,0,1,1)#000-#f00:25-#fff`.

use svg_runtime::__private::format_number;

use crate::value::Invalid;
use crate::value::Scanner;
use crate::value::color;
use crate::vocabulary::{Attr, Tag};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gradient {
    pub tag: Tag,
    pub attributes: Vec<(Attr, String)>,
    pub stops: Vec<Stop>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stop {
    /// A percentage, such as `40%`.
    pub offset: String,
    pub color: String,
}

const HELP: &str = "write `l(x1,y1,x2,y2)` or `r(cx,cy,r)`, then colours joined by `-`, as in `l(0,0,1,1)#000-#f00:25-#fff`";

pub fn parse(shorthand: &str) -> Result<Gradient, Invalid> {
    let mut scanner = Scanner::new(shorthand);
    let start = scanner;
    let kind = scanner.word();
    let (tag, names, counts): (_, &[Attr], &[usize]) = match kind {
        "l" | "L" => (
            Tag::LinearGradient,
            &[Attr::X1, Attr::Y1, Attr::X2, Attr::Y2],
            &[0, 4],
        ),
        "r" | "R" => (
            Tag::RadialGradient,
            &[Attr::Cx, Attr::Cy, Attr::R, Attr::Fx, Attr::Fy],
            &[0, 3, 5],
        ),
        _ => return Err(start.expected("`l(…)` or `r(…)`", HELP)),
    };
    let coordinates = coordinates(&mut scanner)?;
    if !counts.contains(&coordinates.len()) {
        let (takes, form) = match tag {
            Tag::LinearGradient => ("4", "x1,y1,x2,y2"),
            _ => ("3 or 5", "cx,cy,r[,fx,fy]"),
        };
        return Err(Invalid::new(
            format!(
                "`{kind}(…)` takes {takes} numbers, not {}",
                coordinates.len()
            ),
            format!("write `{kind}({form})`, or `{kind}()` for the default"),
        ));
    }
    let mut attributes: Vec<_> = names.iter().copied().zip(coordinates).collect();
    if attributes
        .iter()
        .any(|(attr, value)| *attr == Attr::R && value.starts_with('-'))
    {
        return Err(Invalid::new(
            "the radius cannot be negative",
            format!("write `{kind}(cx,cy,r)`"),
        ));
    }
    if matches!(kind, "L" | "R") {
        attributes.push((Attr::GradientUnits, "userSpaceOnUse".to_owned()));
    }
    Ok(Gradient {
        tag,
        attributes,
        stops: stops(scanner)?,
    })
}

/// The text between two positions of one scanner.
fn between<'a>(start: Scanner<'a>, end: Scanner) -> &'a str {
    &start.rest()[..start.rest().len() - end.rest().len()]
}

fn coordinates(scanner: &mut Scanner) -> Result<Vec<String>, Invalid> {
    scanner.skip_space();
    if !scanner.eat(b'(') {
        return Err(scanner.expected("`(`", HELP));
    }
    scanner.skip_space();
    let mut coordinates = Vec::new();
    while !scanner.eat(b')') {
        let start = *scanner;
        scanner
            .number()
            .ok_or_else(|| scanner.expected("a number or `)`", HELP))?;
        scanner.eat(b'%');
        coordinates.push(between(start, *scanner).to_owned());
        scanner.skip_separator();
    }
    Ok(coordinates)
}

fn stops(mut scanner: Scanner) -> Result<Vec<Stop>, Invalid> {
    let (mut colors, mut offsets) = (Vec::new(), Vec::new());
    let mut least = 0.0;
    loop {
        scanner.skip_space();
        colors.push(stop_color(&mut scanner)?);
        scanner.skip_space();
        let offset = scanner
            .eat(b':')
            .then(|| offset(&mut scanner, least))
            .transpose()?;
        least = offset.unwrap_or(least);
        offsets.push(offset);
        if scanner.at_end() {
            break;
        }
        if !scanner.eat(b'-') {
            return Err(scanner.expected("`-` or `:`", "join colours with `-`, each with an optional `:percent`, as in `#000-#f00:25-#fff`"));
        }
    }
    let stops = colors.into_iter().zip(spread(&offsets));
    Ok(stops
        .map(|(color, offset)| Stop {
            offset: format_number(offset) + "%",
            color: color.to_owned(),
        })
        .collect())
}

fn stop_color<'a>(scanner: &mut Scanner<'a>) -> Result<&'a str, Invalid> {
    let start = *scanner;
    let hyphenated = ["light-dark(", "color-mix(", "contrast-color("];
    if hyphenated
        .iter()
        .any(|name| scanner.rest().starts_with(name))
    {
        scanner.word();
    } else {
        while scanner.peek() == b'#' || scanner.peek().is_ascii_alphanumeric() {
            scanner.eat(scanner.peek());
        }
    }
    if scanner.peek() == b'(' && scanner.arguments().is_none() {
        return Err(Invalid::new(
            format!("`{}(` is never closed", between(start, *scanner)),
            "add `)`",
        ));
    }
    match between(start, *scanner) {
        "" => Err(scanner.expected("a colour", HELP)),
        text => color::parse(text).map(|_| text),
    }
}

fn offset(scanner: &mut Scanner, least: f64) -> Result<f64, Invalid> {
    scanner.skip_space();
    let start = *scanner;
    let Some(offset) = scanner
        .number()
        .filter(|offset| (least..=100.0).contains(offset))
    else {
        let what = format!("a percentage from {} to 100", format_number(least));
        return Err(start.expected(
            &what,
            "offsets rise from the first colour to the last, as in `#000-#f00:25-#0f0:80-#fff`",
        ));
    };
    scanner.eat(b'%');
    scanner.skip_space();
    Ok(offset)
}

/// Fills each run of missing offsets evenly between its neighbours; the ends are 0 and 100.
fn spread(offsets: &[Option<f64>]) -> Vec<f64> {
    let mut spread = vec![offsets[0].unwrap_or(0.0)];
    for (index, offset) in offsets.iter().enumerate().skip(1) {
        if let Some(to) = offset.or((index + 1 == offsets.len()).then_some(100.0)) {
            let (from, steps) = (spread[spread.len() - 1], index + 1 - spread.len());
            spread.extend((1..=steps).map(|step| from + (to - from) * step as f64 / steps as f64));
        }
    }
    spread
}
