//! Numbers, lengths, angles and lists of them.

use super::{KeywordList, is_among, mismatch};
use crate::value::Invalid;
use crate::value::Scanner;
use crate::value::closest;

const UNITS: KeywordList = "px % em rem pt ex ch cap ic lh rex rch rcap ric rlh cm mm q in pc vw vh vi \
    vb vmin vmax svw svh svi svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin \
    dvmax cqw cqh cqi cqb cqmin cqmax";

const MATH: KeywordList = "calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 \
    pow sqrt hypot log exp";

/// Takes a call of one of CSS's math functions.
fn math(scanner: &mut Scanner) -> bool {
    let mut ahead = *scanner;
    let found = is_among(&ahead.word().to_ascii_lowercase(), MATH) && ahead.arguments().is_some();
    if found {
        *scanner = ahead;
    }
    found
}

fn finish_number(scanner: &mut Scanner, help: &str) -> Result<(), Invalid> {
    match scanner.peek() {
        b',' => scanner.finish("write one number, with `.` as its decimal point"),
        _ => scanner.finish(help),
    }
}

pub(super) fn number(mut scanner: Scanner, words: KeywordList) -> Result<(), Invalid> {
    if scanner.number().is_none() && !math(&mut scanner) {
        return Err(mismatch(
            &scanner,
            "a number",
            words,
            "write a number such as `2` or `0.5`",
        ));
    }
    finish_number(&mut scanner, "write one number, without a unit")
}

pub(super) fn fraction(mut scanner: Scanner) -> Result<(), Invalid> {
    const HELP: &str = "write a number such as `0.5`, or a percentage such as `50%`";
    if scanner.number().is_some() {
        scanner.eat(b'%');
    } else if !math(&mut scanner) {
        return Err(scanner.expected("a number or a percentage", HELP));
    }
    finish_number(&mut scanner, HELP)
}

pub(super) fn integer(mut scanner: Scanner) -> Result<(), Invalid> {
    const HELP: &str = "write a whole number such as `2`";
    let start = scanner;
    match scanner.number() {
        Some(number) if number.fract() == 0.0 => scanner.finish(HELP),
        _ => Err(start.expected("a whole number", HELP)),
    }
}

pub(super) fn list(mut scanner: Scanner, least: usize, most: usize) -> Result<Vec<f64>, Invalid> {
    let help = || match (least, most) {
        (_, usize::MAX) => {
            "write numbers without units, with spaces or commas between them".to_owned()
        }
        _ if least == most => format!("write {most} numbers, without units"),
        _ => format!("write at most {most} numbers, without units"),
    };
    let mut numbers = Vec::new();
    while !scanner.at_end() || numbers.len() < least {
        if numbers.len() == most {
            return Err(scanner.expected("nothing more", help()));
        }
        numbers.push(
            scanner
                .number()
                .ok_or_else(|| scanner.expected("a number", help()))?,
        );
        scanner.skip_separator();
    }
    Ok(numbers)
}

pub(super) fn unit_groups(mut scanner: Scanner, size: usize) -> Result<(), Invalid> {
    let help = match size {
        1 => "write numbers from 0 to 1 with `;` between them, as in `0; 0.25; 1`",
        _ => {
            "write four numbers from 0 to 1 for each step, with `;` between steps, as in `0.4 0 0.2 1; 0 0 1 1`"
        }
    };
    while !scanner.at_end() {
        for _ in 0..size {
            let start = scanner;
            if !scanner
                .number()
                .is_some_and(|number| (0.0..=1.0).contains(&number))
            {
                return Err(start.expected("a number from 0 to 1", help));
            }
            scanner.skip_separator();
        }
        if !scanner.eat(b';') && !scanner.at_end() && size == 1 {
            return Err(scanner.expected("`;`", help));
        }
        scanner.skip_space();
    }
    Ok(())
}

fn one_length(scanner: &mut Scanner, words: KeywordList) -> Result<f64, Invalid> {
    let Some(number) = scanner.number() else {
        if math(scanner) {
            return Ok(0.0);
        }
        let help = "write a number with an optional unit, such as `12`, `1.5em` or `50%`";
        return Err(mismatch(scanner, "a length", words, help));
    };
    let before_unit = *scanner;
    let unit = scanner.unit();
    if unit.is_empty() || is_among(&unit.to_ascii_lowercase(), UNITS) {
        return Ok(number);
    }
    Err(match closest(unit, UNITS.split(' ')) {
        Some(near) => before_unit.expected("a unit of length", format!("did you mean `{near}`?")),
        None => before_unit.expected(
            "a unit of length",
            "write `px`, `em`, `%` or another CSS unit, or none",
        ),
    })
}

pub(super) fn length(
    mut scanner: Scanner,
    words: KeywordList,
    signed: bool,
) -> Result<(), Invalid> {
    let start = scanner;
    if one_length(&mut scanner, words)? < 0.0 && !signed {
        return Err(start.expected(
            "a length that is not negative",
            "browsers ignore a negative size; write 0 or more",
        ));
    }
    finish_number(
        &mut scanner,
        "write one length, with no space before its unit",
    )
}

pub(super) fn lengths(mut scanner: Scanner, words: KeywordList) -> Result<(), Invalid> {
    while !scanner.at_end() {
        one_length(&mut scanner, words)?;
        scanner.skip_separator();
    }
    Ok(())
}

pub(super) fn angle(mut scanner: Scanner, words: KeywordList) -> Result<(), Invalid> {
    const HELP: &str =
        "write degrees, such as `45`, or a number with `deg`, `rad`, `grad` or `turn`";
    let start = scanner;
    match scanner.number().map(|_| scanner.unit()) {
        Some("" | "deg" | "rad" | "grad" | "turn") => scanner.finish(HELP),
        _ => Err(mismatch(&start, "an angle", words, HELP)),
    }
}
