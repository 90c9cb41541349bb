//! The CSS of an element's motions.
//!
//! The `from` and `to` keyframes list the same transform functions, so a browser interpolates their
//! arguments. If it interpolated matrices, `rotate(360)` would not move at all.

use crate::fold::{Chain, Operand, Step, StepKind};
use crate::tree::Part;
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::{Builder, format_number};
use svg_runtime::Transform;

pub const ENDLESS: &str = "infinite";

/// One `.animate(…)` and its steps, in CSS.
pub struct Track {
    pub duration: String,
    pub delay: String,
    pub easing: String,
    pub iterations: String,
    pub declarations: String,
    /// An argument names an attribute to animate, even if that argument has an error.
    pub has_attribute: bool,
    from: String,
    to: String,
}

impl Default for Track {
    fn default() -> Self {
        let [duration, delay, easing, iterations, declarations, from, to] =
            ["1s", "0s", "linear", "1", "", "", ""].map(str::to_owned);
        Self {
            duration,
            delay,
            easing,
            iterations,
            declarations,
            has_attribute: false,
            from,
            to,
        }
    }
}

/// Collects the custom properties that an element's rules read.
#[derive(Default)]
pub struct Keyframes {
    /// Declarations for its `style` attribute.
    pub variables: Vec<Part>,
}

impl Keyframes {
    /// Declares a variable, and gives the CSS that reads it as a number of `unit`s.
    pub fn variable(&mut self, parts: Vec<Part>, unit: &str, count: &mut usize) -> String {
        let name = format!("--svg-{count}");
        *count += 1;
        self.variables.push(Part::Text(format!("{name}:")));
        self.variables.extend(parts);
        self.variables.push(Part::Text(";".to_owned()));
        if unit.is_empty() {
            format!("var({name})")
        } else {
            format!("calc(var({name})*1{unit})")
        }
    }

    /// The element's own transform as CSS. Keyframes must repeat it, because the `transform`
    /// property overrides the attribute.
    pub fn base(&mut self, chain: &Chain, count: &mut usize) -> String {
        match chain.constant() {
            Some(Transform::IDENTITY) => String::new(),
            Some(transform) => {
                let mut builder = Builder::default();
                builder.css_matrix(transform);
                builder.into_markup()
            }
            None => self.variable(vec![Part::CssMatrix(chain.clone())], "", count),
        }
    }

    /// Returns `false` for a step that has no arguments to interpolate.
    pub fn add_step(&mut self, step: &Step, track: &mut Track, count: &mut usize) -> bool {
        let numbers: Vec<_> = step
            .operands
            .iter()
            .map(|operand| match operand {
                Operand::Constant(number) => format_number(*number),
                Operand::Computed(expr) => {
                    self.variable(vec![Part::Number(expr.clone())], "", count)
                }
            })
            .collect();
        let Some(ends) = ends(step.kind(), &numbers) else {
            return false;
        };
        // A later step acts on the earlier ones, so it is written to their left.
        track.from.insert_str(0, &ends[0]);
        track.to.insert_str(0, &ends[1]);
        true
    }
}

fn times(number: &str, sign: f64, unit: &str) -> String {
    match number.parse::<f64>() {
        Ok(constant) => format_number(sign * constant) + unit,
        Err(_) => format!("calc({number}*{sign}{unit})"),
    }
}

/// The functions at the start and at the end of a step.
fn ends(kind: StepKind, numbers: &[String]) -> Option<[String; 2]> {
    let at = |index: usize| numbers.get(index).map_or("0", String::as_str);
    let shift = |x, y, sign| {
        format!(
            "translate({},{}) ",
            times(x, sign, "px"),
            times(y, sign, "px")
        )
    };
    let about = |ends: [String; 2], x, y| match (x, y) {
        ("0", "0") => ends,
        _ => ends.map(|end| shift(x, y, 1.0) + &end + &shift(x, y, -1.0)),
    };
    let angle = |function: &str| {
        ["0", at(0)].map(|angle| format!("{function}({}) ", times(angle, 1.0, "deg")))
    };
    let scale = |x: &str, y: &str| ["scale(1,1) ".to_owned(), format!("scale({x},{y}) ")];
    let mirror = |angle: String| {
        scale("1", "-1").map(|end| format!("rotate({angle}) {end}rotate(calc({angle}*-1)) "))
    };
    Some(match kind {
        StepKind::Translate => [shift("0", "0", 1.0), shift(at(0), at(1), 1.0)],
        StepKind::Rotate | StepKind::RotateAbout => about(angle("rotate"), at(1), at(2)),
        StepKind::Scale => scale(at(0), at(0)),
        StepKind::ScaleXy | StepKind::ScaleAbout => about(scale(at(0), at(1)), at(2), at(3)),
        StepKind::SkewX => angle("skewX"),
        StepKind::SkewY => angle("skewY"),
        StepKind::ReflectX => about(scale("-1", "1"), at(0), "0"),
        StepKind::ReflectY => about(scale("1", "-1"), "0", at(0)),
        StepKind::Reflect => about(mirror(times(at(0), 1.0, "deg")), at(1), at(2)),
        StepKind::ReflectLine => about(
            mirror(format!(
                "atan2({} - {},{} - {})",
                at(3),
                at(1),
                at(2),
                at(0)
            )),
            at(0),
            at(1),
        ),
        StepKind::Matrix | StepKind::Transform | StepKind::Reset => return None,
    })
}

/// The unit that CSS wants on a bare number; `None` if the attribute is not a CSS property.
pub fn unit(tag: Tag, attr: Attr) -> Option<&'static str> {
    use Attr::*;
    match (attr, tag) {
        (X | Y | Width | Height, Tag::Rect | Tag::Image | Tag::ForeignObject)
        | (Cx | Cy | R | Rx | Ry, Tag::Rect | Tag::Circle | Tag::Ellipse)
        | (FontSize | LetterSpacing | WordSpacing | BaselineShift, _) => Some("px"),
        (D, Tag::Path) => Some(""),
        (Transform, _) => None,
        _ => attr.is_presentation().then_some(""),
    }
}

/// An attribute's value as CSS. `None` if the text could end its declaration or start a comment.
pub fn property_value(attr: Attr, text: &str, unit: &str) -> Option<String> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    (!text.contains(['{', '}', ';', '\\']) && !text.contains("/*")).then(|| match attr {
        Attr::D => format!("path('{text}')"),
        _ if text.parse::<f64>().is_ok() => text + unit,
        _ => text,
    })
}

/// The rules for the elements whose `data-svg-motion` is `name`.
pub fn rules(name: &str, tracks: &[Track], base: &str) -> String {
    let (mut keyframes, mut animations, mut composition) = (String::new(), Vec::new(), Vec::new());
    let mut add = |track: &Track, frames: String, fill: &str, composes| {
        let Track {
            duration,
            easing,
            delay,
            iterations,
            ..
        } = track;
        let id = format!("{name}k{}", animations.len());
        keyframes += &format!("@keyframes {id}{{{frames}}}");
        animations.push(format!(
            "{id} {duration} {easing} {delay} {iterations} {fill}"
        ));
        composition.push(composes);
    };
    for track in tracks.iter().filter(|track| !track.declarations.is_empty()) {
        add(
            track,
            format!("to{{{}}}", track.declarations),
            "forwards",
            "replace",
        );
    }
    let moves: Vec<_> = tracks
        .iter()
        .rev()
        .filter(|track| !track.to.is_empty())
        .collect();
    for (index, track) in moves.iter().enumerate() {
        let base = if index + 1 == moves.len() { base } else { "" };
        let frames = format!(
            "from{{transform:{}{base}}}to{{transform:{}{base}}}",
            track.from, track.to
        );
        add(
            track,
            frames,
            "both",
            if index == 0 { "replace" } else { "add" },
        );
    }
    let composition = if moves.len() > 1 {
        format!(";animation-composition:{}", composition.join(","))
    } else {
        String::new()
    };
    let selector = format!("[data-svg-motion={name}]");
    let mut css = format!(
        "@media (prefers-reduced-motion:no-preference){{{keyframes}{selector}\
         {{animation:{};animation-play-state:var(--svg-play,running){composition}}}}}",
        animations.join(","),
    );

    // Under reduced motion a finite animation shows its last frame, or a fade-in would never appear.
    let ends = |track: &&Track| track.iterations != ENDLESS;
    let mut still: String = tracks
        .iter()
        .filter(ends)
        .map(|track| track.declarations.as_str())
        .collect();
    let moved: String = moves
        .into_iter()
        .filter(ends)
        .map(|track| track.to.as_str())
        .collect();
    if !moved.is_empty() {
        still += &format!("transform:{moved}{base}");
    }
    if !still.is_empty() {
        css += &format!("@media (prefers-reduced-motion:reduce){{{selector}{{{still}}}}}");
    }
    css
}
