//! Path data, points, transform lists and viewports.

use super::{keyword, numbers};
use crate::scanner::Scanner;
use crate::vocabulary::closest;
use crate::{Invalid, path_data};

pub(super) fn path(scanner: Scanner) -> Result<(), Invalid> {
    path_data::read(scanner, &mut |_, _| {})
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
