//! [CSS colours](https://www.w3.org/TR/css-color-4/): reading them, and their contrast.

mod compute;
mod contrast;
#[cfg(not(feature = "std"))]
mod float;
mod functions;
mod names;
mod rgba;
mod space;

pub use compute::compute;
pub use rgba::Rgba;

use crate::value::{Invalid, Scanner, closest, excerpt};
use alloc::borrow::ToOwned;
use alloc::format;

/// The reader's preferred colour scheme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scheme {
    Light,
    Dark,
}

impl Scheme {
    pub const BOTH: [Scheme; 2] = [Scheme::Light, Scheme::Dark];
}

/// A valid colour. Only `Fixed` is known without an element, a scheme or a browser.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Color<'a> {
    Fixed(Rgba),
    /// `currentColor`
    Current,
    /// The two valid colours of `light-dark(…)`.
    LightDark(&'a str, &'a str),
    /// `var(--name)`: the name without its dashes, and the fallback.
    Variable(&'a str, Option<&'a str>),
    /// Valid, but not computed by [`parse`]: a system colour, `color-mix(…)`, `calc(…)` and the like.
    /// The name has nothing to do with alpha. [`compute`] works out some of these.
    Opaque,
}

/// Functions nested deeper than this are left to the browser.
const MAX_NESTING: usize = 8;

const HELP: &str =
    "write a name such as `teal`, `#rgb`, `#rrggbb`, or a function such as `rgb(0 128 128)`";

/// Reads one colour.
pub fn parse(text: &str) -> Result<Color<'_>, Invalid> {
    parse_nested(text, 0)
}

/// The colour that `text` has in `scheme`, unless it depends on a variable or an element.
pub fn fixed(text: &str, scheme: Scheme) -> Option<Rgba> {
    match parse(for_scheme(text, scheme)).ok()? {
        Color::Fixed(color) => Some(color),
        _ => None,
    }
}

/// The argument of `light-dark(…)` that applies in `scheme`. Any other text is only trimmed.
pub fn for_scheme(mut text: &str, scheme: Scheme) -> &str {
    for _ in 0..MAX_NESTING {
        if !matches!(text.trim_ascii_start().as_bytes(), [b'l' | b'L', .., _]) {
            break;
        }
        let Ok(Color::LightDark(light, dark)) = parse(text) else {
            break;
        };
        text = if scheme == Scheme::Light { light } else { dark };
    }
    text.trim_ascii()
}

fn parse_nested(text: &str, depth: usize) -> Result<Color<'_>, Invalid> {
    let mut scanner = Scanner::new(text);
    let start = scanner;
    let color = if scanner.eat(b'#') {
        let digits = scanner.word();
        Color::Fixed(hexadecimal(digits).ok_or_else(|| bad_hexadecimal(&start, digits))?)
    } else {
        let name = scanner.word();
        if scanner.peek() == b'(' {
            let Some(arguments) = scanner.arguments() else {
                return Err(Invalid::new(
                    format!("`{}(` is never closed", excerpt(name)),
                    "add `)`",
                ));
            };
            function(&name.to_ascii_lowercase(), arguments, depth)?
        } else {
            names::find(name).ok_or_else(|| unknown_name(&start))?
        }
    };
    scanner.skip_space();
    if scanner.at_end() {
        Ok(color)
    } else {
        Err(unknown_name(&start))
    }
}

fn hexadecimal(digits: &str) -> Option<Rgba> {
    if digits.starts_with('+') {
        return None;
    }
    let value = u32::from_str_radix(digits, 16).ok()?;
    let short = |shift: u32| f64::from(value >> shift & 0xF) / 15.0;
    let long = |shift: u32| f64::from(value >> shift & 0xFF) / 255.0;
    Some(match digits.len() {
        3 => Rgba::new(short(8), short(4), short(0), 1.0),
        4 => Rgba::new(short(12), short(8), short(4), short(0)),
        6 => Rgba::new(long(16), long(8), long(0), 1.0),
        8 => Rgba::new(long(24), long(16), long(8), long(0)),
        _ => return None,
    })
}

fn bad_hexadecimal(start: &Scanner, digits: &str) -> Invalid {
    let help = if digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        format!(
            "write 3, 4, 6 or 8 hexadecimal digits after `#`, not {}",
            digits.len()
        )
    } else {
        format!(
            "only 0-9 and a-f may follow `#`; to point at an element, write `url(#{})`",
            excerpt(digits)
        )
    };
    start.expected("a colour", help)
}

fn unknown_name(start: &Scanner) -> Invalid {
    let text = start.rest().trim();
    let digits = text.strip_prefix("0x").unwrap_or(text);
    let help = if hexadecimal(digits).is_some() {
        format!("did you mean `#{digits}`?")
    } else if text.starts_with("--") {
        format!("did you mean `var({})`?", excerpt(text))
    } else if let Some(near) = names::suggest(text) {
        format!("did you mean `{near}`?")
    } else {
        HELP.to_owned()
    };
    start.expected("a colour", help)
}

fn function<'a>(name: &str, arguments: &'a str, depth: usize) -> Result<Color<'a>, Invalid> {
    match name {
        _ if depth >= MAX_NESTING => Ok(Color::Opaque),
        "light-dark" => {
            let Some((light, dark)) = split_at_comma(arguments) else {
                return Err(Invalid::new("`light-dark` takes two colours", "write `light-dark(#1a1a1a, #f2f2f2)`, with a comma"));
            };
            parse_nested(light, depth + 1)?;
            parse_nested(dark, depth + 1)?;
            Ok(Color::LightDark(light, dark))
        }
        "var" => {
            let (name, fallback) = match split_at_comma(arguments) {
                Some((name, fallback)) => (name, Some(fallback)),
                None => (arguments.trim(), None),
            };
            match name.strip_prefix("--") {
                Some(name) => Ok(Color::Variable(name, fallback)),
                None => Err(Invalid::new(
                    "a variable's name starts with `--`",
                    format!("write `var(--{})`", excerpt(name.trim_start_matches('-'))),
                )),
            }
        }
        "color" | "color-mix" | "contrast-color" | "device-cmyk" => Ok(Color::Opaque),
        _ => functions::parse(name, arguments).unwrap_or_else(|| {
            let known = "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark var url";
            let help = match closest(name, known.split(' ')) {
                _ if name.ends_with("gradient") => {
                    "in SVG a gradient is an element: write `'sky: gradient(\"l(0,0,0,1)#fff-#000\")`, then `fill = 'sky`".to_owned()
                }
                Some(near) if near != name => format!("did you mean `{near}(…)`?"),
                _ => HELP.to_owned(),
            };
            Err(Invalid::new(format!("expected a colour, found `{}(…)`", excerpt(name)), help))
        }),
    }
}

/// Splits at the first comma outside parentheses.
pub fn split_at_comma(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0_usize;
    let comma = text.bytes().position(|byte| {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        byte == b',' && depth == 0
    })?;
    Some((text[..comma].trim(), text[comma + 1..].trim()))
}
