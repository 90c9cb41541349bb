//! Writes CSS's transform properties as one SVG transform list.

use super::Style;
use super::functions::{call, pieces};
use super::math::Measures;
use super::values::number;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use svg_css::sheet::{list, words};

/// The left, top, width and height of the box that `transform-box` names.
pub type ReferenceBox = [f64; 4];

const PROPERTIES: [&str; 4] = ["translate", "rotate", "scale", "transform"];

impl Style<'_> {
    /// Whether CSS has a say in the element's transform.
    pub fn has_transform(&self) -> bool {
        let mut names = PROPERTIES
            .into_iter()
            .chain(["transform-origin", "transform-box"]);
        names.any(|name| self.own(name).is_some())
    }

    /// The whole transform, given the element's `transform` attribute. `skip` is told of each
    /// declaration that is left out.
    pub fn transform(
        &self,
        attribute: &str,
        reference: ReferenceBox,
        skip: impl Fn(&str, &str),
    ) -> String {
        let [left, top, width, height] = reference;
        let axes = [self.measures.of(width), self.measures.of(height)];
        let steps = PROPERTIES.map(|name| {
            let converted = self.own(name).and_then(|value| {
                let steps = property(name, &value.to_ascii_lowercase(), axes);
                steps.or_else(|| (skip(name, value), None).1)
            });
            converted.unwrap_or_else(|| {
                if name == "transform" {
                    attribute.into()
                } else {
                    String::new()
                }
            })
        });
        let origin = self
            .own("transform-origin")
            .and_then(|value| origin(&value.to_ascii_lowercase(), axes));
        let [x, y] = origin.unwrap_or([0.0; 2]);
        let (x, y) = (left + x, top + y);
        [
            step("translate", &[x, y]),
            steps.concat(),
            step("translate", &[-x, -y]),
        ]
        .concat()
    }
}

fn step(name: &str, arguments: &[f64]) -> String {
    let arguments: Vec<_> = arguments.iter().copied().map(number).collect();
    format!("{name}({})", arguments.join(" "))
}

fn property(name: &str, value: &str, axes: [Measures; 2]) -> Option<String> {
    match (name, words(value).as_slice()) {
        (_, ["none"]) => Some(String::new()),
        ("transform", _) => {
            let calls = pieces(value).filter(|piece| !piece.text.trim().is_empty());
            let each = calls.map(|piece| {
                let (name, arguments) = call(piece.text)?;
                function(&name, &list(arguments), axes)
            });
            each.collect()
        }
        ("rotate", [axis @ ("x" | "y" | "z"), angle]) => {
            function(&format!("rotate{axis}"), &[angle], axes)
        }
        (_, [x, y, _]) if name != "rotate" => function(name, &[x, y], axes),
        (_, arguments) => function(name, arguments, axes),
    }
}

/// Without perspective, what happens along the z axis does not show.
fn function(name: &str, arguments: &[&str], [across, down]: [Measures; 2]) -> Option<String> {
    let (factor, degrees) = (|text| across.number(text), |text| across.degrees(text));
    let slope = |text| Some(degrees(text)?.to_radians().tan());
    let cosine = |text| Some(degrees(text)?.to_radians().cos());
    Some(match (name, arguments) {
        ("translate" | "translatex", &[x]) => step("translate", &[across.length(x)?, 0.0]),
        ("translatey", &[y]) => step("translate", &[0.0, down.length(y)?]),
        ("translate", &[x, y]) | ("translate3d", &[x, y, _]) => {
            step("translate", &[across.length(x)?, down.length(y)?])
        }
        ("translatez" | "scalez", [_]) => String::new(),
        ("scale", &[both]) => step("scale", &[factor(both)?]),
        ("scale", &[x, y]) | ("scale3d", &[x, y, _]) => step("scale", &[factor(x)?, factor(y)?]),
        ("scalex", &[x]) => step("scale", &[factor(x)?, 1.0]),
        ("scaley", &[y]) => step("scale", &[1.0, factor(y)?]),
        ("rotate" | "rotatez", &[angle]) => step("rotate", &[degrees(angle)?]),
        ("rotatex", &[angle]) => step("scale", &[1.0, cosine(angle)?]),
        ("rotatey", &[angle]) => step("scale", &[cosine(angle)?, 1.0]),
        ("skew" | "skewx", &[angle]) => step("skewX", &[degrees(angle)?]),
        ("skewy", &[angle]) => step("skewY", &[degrees(angle)?]),
        ("skew", &[x, y]) => step("matrix", &[1.0, slope(y)?, slope(x)?, 1.0, 0.0, 0.0]),
        ("matrix", [_, _, _, _, _, _]) => step(
            "matrix",
            &arguments
                .iter()
                .map(|text| factor(text))
                .collect::<Option<Vec<_>>>()?,
        ),
        _ => return None,
    })
}

fn origin(value: &str, [across, down]: [Measures; 2]) -> Option<[f64; 2]> {
    let words = words(value);
    let (mut x, mut y) = (*words.first()?, words.get(1).copied().unwrap_or("center"));
    if matches!(x, "top" | "bottom") || matches!(y, "left" | "right") {
        (x, y) = (y, x);
    }
    let offset = |word, axis: Measures| {
        axis.length(match word {
            "left" | "top" => "0",
            "center" => "50%",
            "right" | "bottom" => "100%",
            length => length,
        })
    };
    Some([offset(x, across)?, offset(y, down)?])
}
