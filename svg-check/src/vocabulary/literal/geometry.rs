//! Path data, points, transform lists and viewports.

use svg_runtime::__private::{TRANSFORM_FORMS, TransformFault, parse_transform_list};

use super::{keyword, numbers};
use crate::value::Scanner;
use crate::value::closest;
use crate::value::{Invalid, path_data};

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

/// A [transform list](https://www.w3.org/TR/css-transforms-1/#svg-syntax).
pub(super) fn transforms(mut scanner: Scanner) -> Result<(), Invalid> {
    let Err(error) = parse_transform_list(scanner.rest()) else {
        return Ok(());
    };
    scanner.advance(error.at);
    let name = error.name;
    let forms = TRANSFORM_FORMS.iter().find(|known| known.0 == name);
    let forms = forms.map_or("", |known| known.1);
    Err(match error.fault {
        TransformFault::UnknownFunction => {
            let help = match closest(name, TRANSFORM_FORMS.map(|known| known.0)) {
                Some(near) => format!("did you mean `{near}`?"),
                None => {
                    "write `translate`, `rotate`, `scale`, `skewX`, `skewY` or `matrix`".to_owned()
                }
            };
            scanner.expected("a transform", help)
        }
        TransformFault::NoOpeningParenthesis => scanner.expected("`(`", format!("write {forms}")),
        TransformFault::NotANumber => {
            scanner.expected("a number or `)`", format!("write {forms}, without units"))
        }
        TransformFault::WrongCount(count) => {
            let plural = if count == 1 { "" } else { "s" };
            Invalid::new(
                format!("`{name}` does not take {count} number{plural}"),
                format!("write {forms}"),
            )
        }
    })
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
