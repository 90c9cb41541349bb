//! Path data, points, transform lists and viewports. These are read here, not by `svgtypes`, so
//! that an error can say which argument of which command is missing.

use super::{keyword, numbers};
use crate::Invalid;
use crate::scanner::Scanner;
use crate::vocabulary::closest;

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

/// [Path data](https://www.w3.org/TR/SVG2/paths.html#PathDataBNF).
pub(super) fn path(mut scanner: Scanner) -> Result<(), Invalid> {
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
        let command = scanner.peek();
        let Some(parameters) = parameters(command) else {
            let help =
                "the commands are M, L, H, V, C, S, Q, T, A and Z, in lower case when relative";
            return Err(scanner.expected("a path command", help));
        };
        scanner.eat(command);
        scanner.skip_space();
        loop {
            for parameter in parameters {
                path_argument(&mut scanner, command as char, parameter, parameters)?;
            }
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
) -> Result<(), Invalid> {
    let is_flag = all.len() == 7 && matches!(parameter, "large-arc" | "sweep");
    let found = if is_flag {
        scanner.eat(b'0') || scanner.eat(b'1')
    } else {
        scanner.number().is_some()
    };
    if !found {
        let kind = if is_flag { "0 or 1" } else { "a number" };
        return Err(scanner.expected(
            &format!("{kind} for the `{parameter}` of `{command}`"),
            format!("write `{command} {}`", all.join(" ")),
        ));
    }
    scanner.skip_separator();
    Ok(())
}

pub(super) fn points(scanner: Scanner) -> Result<(), Invalid> {
    let count = numbers::list(scanner, 0, usize::MAX)?.len();
    if count % 2 == 1 {
        return Err(Invalid::new(
            format!("the last point has no `y`: the count of numbers, {count}, is odd"),
            "write pairs, as in `0,0 10,0 5,8`",
        ));
    }
    Ok(())
}

/// Each function's name, its allowed counts of arguments, and its forms.
const TRANSFORMS: [(&str, &[usize], &str); 6] = [
    ("translate", &[1, 2], "`translate(x)` or `translate(x y)`"),
    (
        "rotate",
        &[1, 3],
        "`rotate(degrees)` or `rotate(degrees cx cy)`",
    ),
    ("scale", &[1, 2], "`scale(s)` or `scale(sx sy)`"),
    ("matrix", &[6], "`matrix(a b c d e f)`"),
    ("skewX", &[1], "`skewX(degrees)`"),
    ("skewY", &[1], "`skewY(degrees)`"),
];

/// A [transform list](https://www.w3.org/TR/css-transforms-1/#svg-syntax).
pub(super) fn transforms(mut scanner: Scanner) -> Result<(), Invalid> {
    if scanner.rest().trim_ascii_end() == "none" {
        return Ok(());
    }
    while !scanner.at_end() {
        let start = scanner;
        let name = scanner.word();
        let Some((_, counts, forms)) = TRANSFORMS.iter().find(|known| known.0 == name) else {
            let help = match closest(name, TRANSFORMS.map(|known| known.0)) {
                Some(near) => format!("did you mean `{near}`?"),
                None => {
                    "write `translate`, `rotate`, `scale`, `skewX`, `skewY` or `matrix`".to_owned()
                }
            };
            return Err(start.expected("a transform", help));
        };
        scanner.skip_space();
        if !scanner.eat(b'(') {
            return Err(scanner.expected("`(`", format!("write {forms}")));
        }
        scanner.skip_space();
        let mut count = 0;
        while scanner.number().is_some() {
            count += 1;
            scanner.skip_separator();
        }
        if !scanner.eat(b')') {
            return Err(
                scanner.expected("a number or `)`", format!("write {forms}, without units"))
            );
        }
        if !counts.contains(&count) {
            let plural = if count == 1 { "" } else { "s" };
            return Err(Invalid::new(
                format!("`{name}` does not take {count} number{plural}"),
                format!("write {forms}"),
            ));
        }
        scanner.skip_separator();
    }
    Ok(())
}

pub(super) fn view_box(scanner: Scanner) -> Result<(), Invalid> {
    const HELP: &str = "write `x y width height` without units, as in `0 0 320 180`";
    if scanner.rest().trim_ascii_end() == "none" {
        return Ok(());
    }
    let numbers =
        numbers::list(scanner, 4, 4).map_err(|invalid| Invalid::new(invalid.message, HELP))?;
    if numbers[2] < 0.0 || numbers[3] < 0.0 {
        return Err(Invalid::new(
            "its width and height cannot be negative",
            HELP,
        ));
    }
    Ok(())
}

pub(super) fn aspect_ratio(mut scanner: Scanner) -> Result<(), Invalid> {
    if scanner.rest().starts_with("defer ") {
        keyword(&mut scanner, "defer")?;
    }
    keyword(
        &mut scanner,
        "none xMidYMid xMinYMin xMidYMin xMaxYMin xMinYMid xMaxYMid xMinYMax xMidYMax xMaxYMax",
    )?;
    if !scanner.at_end() {
        keyword(&mut scanner, "meet slice")?;
    }
    scanner.finish("write an alignment, then `meet` or `slice`, as in `xMidYMid slice`")
}
