//! Numbers with units, and [`calc()` and its kin](https://www.w3.org/TR/css-values-4/#math).

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::f64::consts::{E, PI};
use svg_css::sheet::list;
use svg_css::value::Scanner;

const MAX_NESTING: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    None,
    Pixel,
    Degree,
    Percent,
}

#[derive(Clone, Copy)]
pub struct Quantity {
    pub value: f64,
    pub unit: Unit,
}

impl Quantity {
    pub fn to_css(self) -> String {
        let unit = match self.unit {
            Unit::None => "",
            Unit::Pixel => "px",
            Unit::Degree => "deg",
            Unit::Percent => "%",
        };
        format!("{}{unit}", self.value as f32)
    }
}

/// What relative units refer to, in pixels.
#[derive(Clone, Copy)]
pub struct Measures {
    pub font_size: f64,
    pub root_font_size: f64,
    /// The size of the whole picture, for `vw` and `vh`.
    pub screen: [f64; 2],
    /// The length that is 100%. Without one, a percentage stays a percentage.
    pub whole: Option<f64>,
}

impl Measures {
    pub fn of(self, whole: f64) -> Self {
        Self {
            whole: Some(whole),
            ..self
        }
    }

    /// Reads one number, dimension or math function.
    pub fn evaluate(self, text: &str) -> Option<Quantity> {
        let mut scanner = Scanner::new(text);
        let quantity = self.term(&mut scanner, 0)?;
        scanner.skip_space();
        (scanner.at_end() && (quantity.value as f32).is_finite()).then_some(quantity)
    }

    /// A length in pixels. As everywhere in SVG, a bare number is one too.
    pub fn length(self, text: &str) -> Option<f64> {
        let Quantity { value, unit } = self.evaluate(text)?;
        matches!(unit, Unit::None | Unit::Pixel).then_some(value)
    }

    /// A number, or a percentage as a share of 1.
    pub fn number(self, text: &str) -> Option<f64> {
        self.of(1.0).length(text)
    }

    pub fn degrees(self, text: &str) -> Option<f64> {
        let Quantity { value, unit } = self.evaluate(text)?;
        (unit == Unit::Degree || value == 0.0).then_some(value)
    }

    fn sum(self, text: &str, depth: usize) -> Option<Quantity> {
        let mut scanner = Scanner::new(text);
        let mut sum = self.product(&mut scanner, depth)?;
        while !scanner.at_end() {
            let sign = if scanner.eat(b'+') {
                1.0
            } else {
                scanner.eat(b'-').then_some(-1.0)?
            };
            let term = self.product(&mut scanner, depth)?;
            sum.value += sign * (term.unit == sum.unit).then_some(term.value)?;
        }
        Some(sum)
    }

    fn product(self, scanner: &mut Scanner, depth: usize) -> Option<Quantity> {
        let mut left = self.term(scanner, depth)?;
        loop {
            scanner.skip_space();
            let divides = scanner.eat(b'/');
            if !divides && !scanner.eat(b'*') {
                return Some(left);
            }
            let right = self.term(scanner, depth)?;
            left.value = if divides {
                left.value / right.value
            } else {
                left.value * right.value
            };
            left.unit = match (left.unit, right.unit) {
                (unit, Unit::None) => unit,
                (Unit::None, unit) if !divides => unit,
                (above, below) if divides && above == below => Unit::None,
                _ => return None,
            };
        }
    }

    fn term(self, scanner: &mut Scanner, depth: usize) -> Option<Quantity> {
        scanner.skip_space();
        if let Some(number) = scanner.number() {
            let (factor, unit) = self.unit(&scanner.unit().to_ascii_lowercase())?;
            return Some(Quantity {
                value: number * factor,
                unit,
            });
        }
        let name = scanner.word().to_ascii_lowercase();
        match (scanner.arguments(), name.as_str()) {
            (Some(arguments), name) if depth < MAX_NESTING => {
                let each = list(arguments)
                    .into_iter()
                    .map(|text| self.sum(text, depth + 1));
                function(name, &each.collect::<Option<Vec<_>>>()?)
            }
            (None, "pi") if depth > 0 => Some(Quantity {
                value: PI,
                unit: Unit::None,
            }),
            (None, "e") if depth > 0 => Some(Quantity {
                value: E,
                unit: Unit::None,
            }),
            _ => None,
        }
    }

    fn unit(self, name: &str) -> Option<(f64, Unit)> {
        let [width, height] = self.screen.map(|side| side / 100.0);
        let pixels = match name {
            "" => return Some((1.0, Unit::None)),
            "deg" => return Some((1.0, Unit::Degree)),
            "rad" => return Some((180.0 / PI, Unit::Degree)),
            "grad" => return Some((0.9, Unit::Degree)),
            "turn" => return Some((360.0, Unit::Degree)),
            "%" if self.whole.is_none() => return Some((1.0, Unit::Percent)),
            "%" => self.whole? / 100.0,
            "px" => 1.0,
            "in" => 96.0,
            "cm" => 96.0 / 2.54,
            "mm" => 96.0 / 25.4,
            "q" => 96.0 / 101.6,
            "pt" => 96.0 / 72.0,
            "pc" => 16.0,
            "em" => self.font_size,
            "rem" => self.root_font_size,
            // CSS prescribes this where the font is not consulted.
            "ex" | "ch" => self.font_size / 2.0,
            "vw" => width,
            "vh" => height,
            "vmin" => width.min(height),
            "vmax" => width.max(height),
            _ => return None,
        };
        Some((pixels, Unit::Pixel))
    }
}

fn function(name: &str, arguments: &[Quantity]) -> Option<Quantity> {
    let unit = arguments.first()?.unit;
    if arguments.iter().any(|argument| argument.unit != unit) {
        return None;
    }
    let values: Vec<f64> = arguments.iter().map(|argument| argument.value).collect();
    let radians = |angle: f64| {
        if unit == Unit::Degree {
            angle.to_radians()
        } else {
            angle
        }
    };
    let (value, unit) = match (name, values.as_slice()) {
        ("" | "calc", &[value]) => (value, unit),
        ("min", all) => (all.iter().copied().reduce(f64::min)?, unit),
        ("max", all) => (all.iter().copied().reduce(f64::max)?, unit),
        ("hypot", all) => (all.iter().copied().fold(0.0, f64::hypot), unit),
        ("clamp", &[least, value, most]) => (value.min(most).max(least), unit),
        ("abs", &[value]) => (value.abs(), unit),
        ("round", &[value]) => ((value + 0.5).floor(), unit),
        ("round", &[value, step]) => ((value / step + 0.5).floor() * step, unit),
        ("mod", &[value, step]) => (value - step * (value / step).floor(), unit),
        ("rem", &[value, step]) => (value % step, unit),
        ("sqrt", &[value]) => (value.sqrt(), Unit::None),
        ("pow", &[base, power]) => (base.powf(power), Unit::None),
        ("sin", &[angle]) => (radians(angle).sin(), Unit::None),
        ("cos", &[angle]) => (radians(angle).cos(), Unit::None),
        ("tan", &[angle]) => (radians(angle).tan(), Unit::None),
        ("asin", &[value]) => (value.asin().to_degrees(), Unit::Degree),
        ("acos", &[value]) => (value.acos().to_degrees(), Unit::Degree),
        ("atan", &[value]) => (value.atan().to_degrees(), Unit::Degree),
        ("atan2", &[y, x]) => (y.atan2(x).to_degrees(), Unit::Degree),
        _ => return None,
    };
    Some(Quantity { value, unit })
}
