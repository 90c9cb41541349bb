//! The colour functions that take three components and an alpha.

use super::space::Space;
use super::{Color, Rgba};
use crate::value::{Invalid, Scanner, excerpt};
use alloc::format;

/// A colour as its function gives it. A component that was written as `none` is NaN.
#[derive(Clone, Copy)]
pub(super) struct Components {
    pub space: Space,
    pub values: [f64; 3],
    pub alpha: f64,
}

impl Components {
    /// Not clipped to the gamut.
    pub(super) fn to_srgb(self) -> [f64; 3] {
        let values = self
            .values
            .map(|value| if value.is_nan() { 0.0 } else { value });
        self.space.to_srgb(values)
    }

    pub(super) fn to_rgba(self) -> Rgba {
        let [red, green, blue] = self.to_srgb();
        Rgba::new(red, green, blue, self.alpha)
    }
}

impl From<Rgba> for Components {
    fn from(color: Rgba) -> Self {
        Self {
            space: Space::Srgb,
            values: [color.red, color.green, color.blue],
            alpha: color.alpha,
        }
    }
}

#[derive(Clone, Copy)]
enum Syntax {
    /// A number or a percentage. The field is the value of 100%.
    Scaled(f64),
    /// A channel of `rgb(…)`, from 0 to 255.
    Byte,
    Hue,
}

/// The space of a function, the syntax of its components, and an example of them.
fn signature(name: &str) -> Option<(Space, [Syntax; 3], &'static str)> {
    use Syntax::{Byte, Hue, Scaled};
    let (percent, one) = (Scaled(100.0), Scaled(1.0));
    Some(match name {
        "rgb" | "rgba" => (Space::Srgb, [Byte; 3], "0 128 255"),
        "hsl" | "hsla" => (Space::Hsl, [Hue, percent, percent], "210 80% 50%"),
        "hwb" => (Space::Hwb, [Hue, percent, percent], "210 10% 20%"),
        "lab" => (
            Space::Lab,
            [percent, Scaled(125.0), Scaled(125.0)],
            "55 10 -60",
        ),
        "lch" => (Space::Lch, [percent, Scaled(150.0), Hue], "55 60 280"),
        "oklab" => (
            Space::Oklab,
            [one, Scaled(0.4), Scaled(0.4)],
            "0.6 -0.05 -0.15",
        ),
        "oklch" => (Space::Oklch, [one, Scaled(0.4), Hue], "0.6 0.15 250"),
        _ => return None,
    })
}

/// Reads `name(arguments)`. Returns `None` if `name` is not one of these functions.
pub(super) fn parse(name: &str, arguments: &str) -> Option<Result<Color<'static>, Invalid>> {
    let (_, _, example) = signature(name)?;
    if arguments.contains('(') || arguments.trim_start().starts_with("from") {
        return Some(Ok(Color::Opaque));
    }
    Some(match components(name, arguments) {
        Some(components) => Ok(Color::Fixed(components.to_rgba())),
        None => Err(Invalid::new(
            format!(
                "`{name}` takes three numbers and an optional alpha, not `{}`",
                excerpt(arguments)
            ),
            format!("write `{name}({example})` or `{name}({example} / 0.5)`"),
        )),
    })
}

/// Reads one of these functions, or `color(…)`, whose arguments are plain numbers.
pub(super) fn components(name: &str, arguments: &str) -> Option<Components> {
    let mut scanner = Scanner::new(arguments);
    let (space, syntax) = if name == "color" {
        let space = scanner.word().to_ascii_lowercase();
        scanner.skip_space();
        // A space that has a function of its own cannot be named here.
        let space = Space::named(&space).filter(|_| signature(&space).is_none())?;
        (space, [Syntax::Scaled(1.0); 3])
    } else {
        signature(name).map(|(space, syntax, _)| (space, syntax))?
    };
    let (mut values, mut alpha) = ([0.0; 3], 1.0);
    for (value, syntax) in values.iter_mut().zip(syntax) {
        *value = component(&mut scanner, syntax)?;
        scanner.skip_separator();
    }
    if !scanner.at_end() {
        scanner.eat(b'/');
        scanner.skip_space();
        alpha = component(&mut scanner, Syntax::Scaled(1.0))?.clamp(0.0, 1.0);
        scanner.skip_space();
    }
    scanner.at_end().then_some(Components {
        space,
        values,
        alpha,
    })
}

fn component(scanner: &mut Scanner, syntax: Syntax) -> Option<f64> {
    let Some(number) = scanner.number() else {
        return scanner
            .word()
            .eq_ignore_ascii_case("none")
            .then_some(f64::NAN);
    };
    Some(
        match (syntax, scanner.unit().to_ascii_lowercase().as_str()) {
            (Syntax::Byte, "") => (number / 255.0).clamp(0.0, 1.0),
            (Syntax::Byte, "%") => (number / 100.0).clamp(0.0, 1.0),
            (_, "") | (Syntax::Hue, "deg") => number,
            (Syntax::Scaled(full), "%") => number / 100.0 * full,
            (Syntax::Hue, "rad") => number.to_degrees(),
            (Syntax::Hue, "grad") => number * 0.9,
            (Syntax::Hue, "turn") => number * 360.0,
            _ => return None,
        },
    )
}
