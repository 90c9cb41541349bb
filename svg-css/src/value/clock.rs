//! [Clock values](https://www.w3.org/TR/SVG11/animate.html#ClockValueSyntax), such as `1.5s`.

use crate::value::Scanner;

/// The seconds in `2`, `2s`, `300ms`, `1.5min`, `1h`, `02:30` or `00:02:30.5`.
pub fn seconds(text: &str) -> Option<f64> {
    let text = text.trim();
    if text.starts_with(['-', '+']) {
        return None;
    }
    if text.contains(':') {
        return sexagesimal(text);
    }
    let mut scanner = Scanner::new(text);
    let number = scanner.number()?;
    let seconds = match scanner.rest() {
        "" | "s" => number,
        "ms" => number / 1000.0,
        "min" => number * 60.0,
        "h" => number * 3600.0,
        _ => return None,
    };
    seconds.is_finite().then_some(seconds)
}

/// A clock value with an optional sign, as in `begin`.
pub fn offset(text: &str) -> Option<f64> {
    let text = text.trim();
    match text.strip_prefix('-') {
        Some(rest) => seconds(rest).map(|seconds| -seconds),
        None => seconds(text.strip_prefix('+').unwrap_or(text)),
    }
}

fn sexagesimal(text: &str) -> Option<f64> {
    let part = |text: &str, limit: f64, fraction: bool| {
        let plain = text
            .bytes()
            .all(|byte| byte.is_ascii_digit() || (fraction && byte == b'.'));
        text.parse::<f64>()
            .ok()
            .filter(|number| plain && *number < limit)
    };
    let (rest, seconds) = text.rsplit_once(':')?;
    let (hours, minutes) = rest.split_once(':').unwrap_or(("0", rest));
    Some(
        part(hours, 1e9, false)? * 3600.0
            + part(minutes, 60.0, false)? * 60.0
            + part(seconds, 60.0, true)?,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_form() {
        for (text, expected) in [
            ("2", 2.0),
            (" 2s ", 2.0),
            (".5s", 0.5),
            ("250ms", 0.25),
            ("1.5min", 90.0),
            ("1h", 3600.0),
            ("02:30", 150.0),
            ("01:02:03.5", 3723.5),
        ] {
            assert_eq!(seconds(text), Some(expected), "{text}");
        }
        assert_eq!(offset("- 2s"), Some(-2.0));
    }

    #[test]
    fn refuses_what_is_no_duration() {
        for text in [
            "", "s", "-1s", "2 s", "2sec", "1:60", "1:2:3:4", "inf", "1e999", ":",
        ] {
            assert_eq!(seconds(text), None, "{text}");
        }
    }
}
