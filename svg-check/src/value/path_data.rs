//! [Path data](https://www.w3.org/TR/SVG2/paths.html#PathDataBNF).

use crate::value::Invalid;
use crate::value::Scanner;

fn parameters(command: u8) -> Option<&'static [&'static str]> {
    Some(match command.to_ascii_uppercase() {
        b'M' | b'L' | b'T' => &["x", "y"],
        b'H' => &["x"],
        b'V' => &["y"],
        b'C' => &["x1", "y1", "x2", "y2", "x", "y"],
        b'S' => &["x2", "y2", "x", "y"],
        b'Q' => &["x1", "y1", "x", "y"],
        b'A' => &["rx", "ry", "angle", "large-arc", "sweep", "x", "y"],
        b'Z' => &[],
        _ => return None,
    })
}

/// Calls `segment` with each command and its arguments, up to the first error.
pub(crate) fn read(
    mut scanner: Scanner,
    segment: &mut dyn FnMut(u8, &[f64]),
) -> Result<(), Invalid> {
    if scanner.at_end() || scanner.rest().trim_ascii_end() == "none" {
        return Ok(());
    }
    if !matches!(scanner.peek(), b'M' | b'm') {
        return Err(scanner.expected(
            "`M`",
            "a path starts by moving to a point, as in `M0 0 L10 10`",
        ));
    }
    while !scanner.at_end() {
        let mut command = scanner.peek();
        let Some(parameters) = parameters(command) else {
            let help =
                "the commands are M, L, H, V, C, S, Q, T, A and Z, in lower case when relative";
            return Err(scanner.expected("a path command", help));
        };
        scanner.eat(command);
        let written = command as char;
        scanner.skip_space();
        loop {
            let mut arguments = [0.0; 7];
            for (argument, parameter) in arguments.iter_mut().zip(parameters) {
                *argument = path_argument(&mut scanner, written, parameter, parameters)?;
            }
            segment(command, &arguments[..parameters.len()]);
            // Further pairs after a move are lines.
            command = match command {
                b'M' => b'L',
                b'm' => b'l',
                other => other,
            };
            let repeats = matches!(scanner.peek(), b'0'..=b'9' | b'.' | b'-' | b'+');
            if parameters.is_empty() || !repeats {
                break;
            }
        }
    }
    Ok(())
}

fn path_argument(
    scanner: &mut Scanner,
    command: char,
    parameter: &str,
    all: &[&str],
) -> Result<f64, Invalid> {
    let is_flag = all.len() == 7 && matches!(parameter, "large-arc" | "sweep");
    let found = if is_flag {
        [b'0', b'1']
            .into_iter()
            .find(|&digit| scanner.eat(digit))
            .map(|digit| f64::from(digit - b'0'))
    } else {
        scanner.number()
    };
    let Some(number) = found else {
        let kind = if is_flag { "0 or 1" } else { "a number" };
        return Err(scanner.expected(
            &format!("{kind} for the `{parameter}` of `{command}`"),
            format!("write `{command} {}`", all.join(" ")),
        ));
    };
    scanner.skip_separator();
    Ok(number)
}

pub(crate) type Point = (f64, f64);

/// A command in absolute coordinates, with the control point of a smooth curve filled in.
#[derive(Clone, Copy)]
pub(crate) enum Segment {
    Move(Point),
    Line(Point),
    Quadratic(Point, Point),
    Cubic(Point, Point, Point),
    Arc {
        radii: Point,
        angle: f64,
        large: bool,
        sweep: bool,
        to: Point,
    },
    Close,
}

/// Calls `visit` with each segment up to the first error, which is what browsers draw.
pub(crate) fn segments(data: &str, visit: &mut dyn FnMut(Segment)) {
    let (mut start, mut pen, mut last) = ((0.0, 0.0), (0.0, 0.0), Segment::Close);
    let _ = read(Scanner::new(data), &mut |command, arguments| {
        let at = |x: f64, y: f64| match command.is_ascii_uppercase() {
            true => (x, y),
            false => (pen.0 + x, pen.1 + y),
        };
        let mirrored = match (command.to_ascii_uppercase(), last) {
            (b'S', Segment::Cubic(_, (x, y), _)) | (b'T', Segment::Quadratic((x, y), _)) => {
                (2.0 * pen.0 - x, 2.0 * pen.1 - y)
            }
            _ => pen,
        };
        last = match (command.to_ascii_uppercase(), arguments) {
            (b'M', &[x, y]) => {
                start = at(x, y);
                Segment::Move(start)
            }
            (b'L', &[x, y]) => Segment::Line(at(x, y)),
            (b'H', &[x]) => Segment::Line((at(x, 0.0).0, pen.1)),
            (b'V', &[y]) => Segment::Line((pen.0, at(0.0, y).1)),
            (b'C', &[x1, y1, x2, y2, x, y]) => Segment::Cubic(at(x1, y1), at(x2, y2), at(x, y)),
            (b'S', &[x2, y2, x, y]) => Segment::Cubic(mirrored, at(x2, y2), at(x, y)),
            (b'Q', &[x1, y1, x, y]) => Segment::Quadratic(at(x1, y1), at(x, y)),
            (b'T', &[x, y]) => Segment::Quadratic(mirrored, at(x, y)),
            (b'A', &[rx, ry, angle, large, sweep, x, y]) => Segment::Arc {
                radii: (rx.abs(), ry.abs()),
                angle,
                large: large != 0.0,
                sweep: sweep != 0.0,
                to: at(x, y),
            },
            _ => Segment::Close,
        };
        pen = match last {
            Segment::Move(to)
            | Segment::Line(to)
            | Segment::Quadratic(_, to)
            | Segment::Cubic(_, _, to)
            | Segment::Arc { to, .. } => to,
            Segment::Close => start,
        };
        visit(last);
    });
}
