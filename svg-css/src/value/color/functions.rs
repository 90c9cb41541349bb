//! The colour functions that take three components and an alpha.

use super::{Color, Rgba};
use crate::value::Invalid;
use crate::value::Scanner;
use crate::value::excerpt;

#[derive(Clone, Copy)]
enum Component {
    /// A number or a percentage. The field is the value of 100%.
    Scaled(f64),
    Hue,
}

/// Reads `name(arguments)`. Returns `None` if `name` is not one of these functions.
pub(super) fn parse(name: &str, arguments: &str) -> Option<Result<Color<'static>, Invalid>> {
    use Component::{Hue, Scaled};
    let percent = Scaled(100.0);
    let (components, example, convert): (_, _, fn([f64; 3]) -> Rgba) = match name {
        "rgb" | "rgba" => ([Scaled(255.0); 3], "0 128 255", |[r, g, b]| {
            Rgba::new(r / 255.0, g / 255.0, b / 255.0, 1.0)
        }),
        "hsl" | "hsla" => ([Hue, percent, percent], "210 80% 50%", Rgba::from_hsl),
        "hwb" => ([Hue, percent, percent], "210 10% 20%", Rgba::from_hwb),
        "lab" => (
            [percent, Scaled(125.0), Scaled(125.0)],
            "55 10 -60",
            Rgba::from_lab,
        ),
        "lch" => ([percent, Scaled(150.0), Hue], "55 60 280", |lch| {
            Rgba::from_lab(rectangular(lch))
        }),
        "oklab" => (
            [Scaled(1.0), Scaled(0.4), Scaled(0.4)],
            "0.6 -0.05 -0.15",
            Rgba::from_oklab,
        ),
        "oklch" => ([Scaled(1.0), Scaled(0.4), Hue], "0.6 0.15 250", |lch| {
            Rgba::from_oklab(rectangular(lch))
        }),
        _ => return None,
    };
    if arguments.contains('(') || arguments.trim_start().starts_with("from") {
        return Some(Ok(Color::Opaque));
    }
    Some(match read(arguments, components) {
        Some((values, alpha)) => Ok(Color::Fixed(convert(values).faded(alpha))),
        None => Err(Invalid::new(
            format!(
                "`{name}` takes three numbers and an optional alpha, not `{}`",
                excerpt(arguments)
            ),
            format!("write `{name}({example})` or `{name}({example} / 0.5)`"),
        )),
    })
}

fn rectangular([lightness, chroma, hue]: [f64; 3]) -> [f64; 3] {
    let (sin, cos) = hue.to_radians().sin_cos();
    [lightness, chroma.max(0.0) * cos, chroma.max(0.0) * sin]
}

fn read(arguments: &str, components: [Component; 3]) -> Option<([f64; 3], f64)> {
    let mut scanner = Scanner::new(arguments);
    let mut values = [0.0; 3];
    for (value, kind) in values.iter_mut().zip(components) {
        *value = component(&mut scanner, kind)?;
        scanner.skip_separator();
    }
    if scanner.at_end() {
        return Some((values, 1.0));
    }
    scanner.eat(b'/');
    scanner.skip_space();
    let alpha = component(&mut scanner, Component::Scaled(1.0))?;
    scanner.skip_space();
    scanner.at_end().then_some((values, alpha))
}

fn component(scanner: &mut Scanner, kind: Component) -> Option<f64> {
    let Some(number) = scanner.number() else {
        return scanner.word().eq_ignore_ascii_case("none").then_some(0.0);
    };
    Some(match (kind, scanner.unit().to_ascii_lowercase().as_str()) {
        (_, "") | (Component::Hue, "deg") => number,
        (Component::Scaled(full), "%") => number / 100.0 * full,
        (Component::Hue, "rad") => number.to_degrees(),
        (Component::Hue, "grad") => number * 0.9,
        (Component::Hue, "turn") => number * 360.0,
        _ => return None,
    })
}
