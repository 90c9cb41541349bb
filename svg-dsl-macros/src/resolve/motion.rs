//! `.animate(…)`.
//!
//! Motions become CSS animations, which can obey `prefers-reduced-motion` without a script. The
//! rules are constant; run-time arguments reach them as custom properties on the element.

use super::Resolver;
use super::element::Draft;
use super::value::{Target, merged};
use crate::diagnostics::{Site, suggest};
use crate::fold::{Chain, Step};
use crate::syntax::{self, Argument, Name, Term};
use crate::tree::Part;
use keyframes::{Keyframes, Track};
use svg_check::css;
use svg_check::model::{self, Animation};
use svg_check::value::clock;
use svg_check::value::closest;
use svg_check::vocabulary::{Attr, Tag, suggest_attribute};
use svg_runtime::__private::{Context, SCOPE, format_number};

mod keyframes;

const TIMING: [&str; 4] = ["dur", "delay", "ease", "repeat"];

pub struct Motion {
    model: Animation,
    track: Track,
    pub steps: Vec<Step>,
    keyframes: Keyframes,
}

impl Resolver<'_> {
    pub(super) fn animate(&mut self, step: syntax::Step, draft: &mut Draft) -> Motion {
        let location = self.locate(step.span.into());
        let mut motion = Motion {
            model: Animation {
                location,
                targets: Vec::new(),
                moves: false,
                duration: None,
                rounds: Some(1.0),
            },
            track: Track::default(),
            steps: Vec::new(),
            keyframes: Keyframes::default(),
        };
        let mut seen = Vec::new();
        for Argument { name, value } in step.arguments {
            let Some(name) = name.filter(|_| value.fallbacks.is_empty()) else {
                let help = "write `.animate(opacity = 0.2, dur = \"2s\")`";
                self.diagnostics.error(
                    value.site,
                    "each argument of `animate` is a name and one value",
                    help,
                );
                seen.push("dur".to_owned());
                continue;
            };
            if seen.contains(&name.text) {
                self.diagnostics.error(
                    name.site,
                    format!("`{}` is given twice", name.text),
                    "remove one",
                );
            }
            seen.push(timing_meant(&name.text).unwrap_or(&name.text).to_owned());
            if TIMING.contains(&name.text.as_str()) {
                self.timing(&name.text, value, &mut motion, draft);
            } else {
                self.target(&name, value, &mut motion, draft);
            }
        }
        motion.track.has_attribute = seen.iter().any(|name| !TIMING.contains(&name.as_str()));
        if !seen.iter().any(|name| name == "dur") {
            self.diagnostics.error(
                step.span,
                "`animate` needs a duration",
                "add `dur = \"2s\"`",
            );
        }
        motion
    }

    /// The `var(…)` that reads a computed value. `unit` applies if the value is a bare expression.
    fn variable(&mut self, parts: Vec<Part>, unit: &str, motion: &mut Motion) -> String {
        let unit = if matches!(parts[..], [Part::Expr(_)]) {
            unit
        } else {
            ""
        };
        motion
            .keyframes
            .variable(parts, unit, &mut self.motion_variables)
    }

    fn timing(&mut self, name: &str, value: syntax::Value, motion: &mut Motion, draft: &mut Draft) {
        let site = value.site;
        let mut value = self.value(value, Context::Attribute, None);
        draft.exprs.extend(value.exprs());
        let constant = value.constant().map(str::trim);
        let seconds = constant.and_then(|text| match text.strip_prefix('-') {
            Some(rest) => clock::seconds(rest).map(|seconds| -seconds),
            None => clock::seconds(text),
        });
        let iterations = constant
            .and_then(|text| text.parse().ok())
            .filter(|count: &f64| *count > 0.0 && count.is_finite());
        let css = match (name, constant) {
            _ if value.parts().any(|part| matches!(part, Part::Invalid)) => return,
            ("ease", text) => text.filter(|text| css::is_easing(text)).map(str::to_owned),
            (_, None) if value.is_computed() => {
                let parts = value.alternatives.pop().unwrap_or_default();
                Some(self.variable(parts, if name == "repeat" { "" } else { "s" }, motion))
            }
            ("repeat", Some("indefinite")) => Some(keyframes::ENDLESS.to_owned()),
            ("repeat", _) => iterations.map(format_number),
            _ => seconds
                .filter(|seconds| name == "delay" || *seconds > 0.0)
                .map(|seconds| format_number(seconds) + "s"),
        };
        let (slot, expected) = match name {
            "dur" => (
                &mut motion.track.duration,
                "a time above zero, such as `\"2s\"` or `\"300ms\"`, or a number of seconds",
            ),
            "delay" => (
                &mut motion.track.delay,
                "a time such as `\"2s\"` or `\"300ms\"`, or a number of seconds",
            ),
            "repeat" => (
                &mut motion.track.iterations,
                "a number above zero, or `\"indefinite\"`",
            ),
            _ => (
                &mut motion.track.easing,
                "`\"linear\"`, `\"ease\"`, `\"ease-in\"`, `\"ease-out\"`, `\"ease-in-out\"`, `\"steps(4)\"` or `\"cubic-bezier(…)\"`",
            ),
        };
        let Some(css) = css else {
            return self.diagnostics.error(
                site,
                format!("this is not a value for `{name}`"),
                format!("write {expected}"),
            );
        };
        match name {
            "dur" => motion.model.duration = seconds,
            "repeat" => {
                motion.model.rounds = if css == keyframes::ENDLESS {
                    Some(f64::INFINITY)
                } else {
                    iterations
                }
            }
            _ => {}
        }
        *slot = css;
    }

    fn target(
        &mut self,
        name: &Name,
        value: syntax::Value,
        motion: &mut Motion,
        draft: &mut Draft,
    ) {
        let (tag, text) = (draft.element.tag.unwrap_or(Tag::G), &name.text);
        let Some(attr) = Attr::from_name(text).filter(|attr| tag.accepts(*attr)) else {
            let near = timing_meant(text)
                .map(str::to_owned)
                .or_else(|| suggest_attribute(tag, text));
            let help = suggest(
                near,
                "it takes attributes, and `dur`, `delay`, `ease` and `repeat`; transform steps follow it",
            );
            return self.diagnostics.error(
                name.site,
                format!("`animate` on `{}` does not know `{text}`", tag.name()),
                help,
            );
        };
        let Some(unit) = keyframes::unit(tag, attr)
            .filter(|_| !matches!(value.first, Term::Labels(_) | Term::None))
        else {
            let help = format!(
                "move the element with steps, as in `.animate(dur = \"2s\").translate(10, 0)`; \
                 or use SVG's own `animate(attributeName = \"{text}\", …)` as a child, which ignores reduced motion"
            );
            return self.diagnostics.error(
                name.site,
                format!("CSS cannot animate this `{text}` of `{}`", tag.name()),
                help,
            );
        };
        let site = value.site;
        let mut value = self.attribute_value(
            value,
            &Target {
                tag: Some(tag),
                known: Some(attr),
                name: text,
                is_checked: true,
            },
        );
        draft.exprs.extend(value.exprs());
        let (css, known) = match value.constant() {
            Some(constant) => (
                keyframes::property_value(attr, constant, unit),
                model::Value::Known(constant.into()),
            ),
            None => {
                let parts = value.alternatives.pop().unwrap_or_default();
                let css = if attr == Attr::D {
                    None
                } else {
                    Some(self.variable(parts, unit, motion))
                };
                (css, model::Value::Computed(model::Computed::default()))
            }
        };
        match css {
            Some(css) => motion.track.declarations += &format!("{text}:{css};"),
            None => self.diagnostics.error(
                site,
                format!("`{text}` cannot be animated to this"),
                "write one plain literal",
            ),
        }
        motion.model.targets.push((attr, known));
    }

    pub(super) fn add_motions(&mut self, motions: Vec<Motion>, base: &Chain, draft: &mut Draft) {
        let site = self.site(motions[0].model.location);
        let (mut tracks, mut all) = (Vec::new(), Keyframes::default());
        for Motion {
            mut model,
            mut track,
            steps,
            keyframes,
        } in motions
        {
            all.variables.extend(keyframes.variables);
            if steps.is_empty() && !track.has_attribute && !self.diagnostics.has_errors() {
                let help = "name an attribute, as in `opacity = 0.2`, or put steps after it, as in `.animate(…).rotate(360)`";
                self.diagnostics.error(
                    self.site(model.location),
                    "this `animate` changes nothing",
                    help,
                );
            }
            for step in &steps {
                let is_transformable =
                    draft.element.tag.and_then(Tag::transform_attribute) == Some(Attr::Transform);
                if !is_transformable || !all.add_step(step, &mut track, &mut self.motion_variables)
                {
                    let help = "a motion is made of `translate`, `rotate`, `scale`, `skew` and `reflect` steps on a drawn element; put other steps before `.animate(…)`";
                    self.diagnostics
                        .error(step.span, "this step cannot be animated", help);
                }
            }
            model.moves = !steps.is_empty();
            draft.element.animations.push(model);
            tracks.push(track);
        }
        let name = format!("{SCOPE}m{}", self.motions);
        self.motions += 1;
        let base = all.base(base, &mut self.motion_variables);
        self.styling.motion += &keyframes::rules(&name, &tracks, &base);
        self.add_default("data-svg-motion", vec![Part::Text(name)], site, draft);
        self.add_to_style(all.variables, site, draft);
    }

    fn add_to_style(&mut self, mut variables: Vec<Part>, site: Site, draft: &mut Draft) {
        if variables.is_empty() {
            return;
        }
        draft.is_reordered = true;
        let Some(style) = draft
            .element
            .attributes
            .iter_mut()
            .find(|attribute| attribute.known == Some(Attr::Style))
        else {
            self.add_default("style", variables, site, draft);
            return;
        };
        variables.append(&mut style.value.alternatives[0]);
        style.value.alternatives[0] = merged(variables);
    }
}

/// The timing argument that the author probably meant by a CSS or SMIL name, or by a typo.
fn timing_meant(name: &str) -> Option<&'static str> {
    match name {
        "duration" => Some("dur"),
        "easing" => Some("ease"),
        "begin" => Some("delay"),
        "repeatCount" | "iterations" | "loop" => Some("repeat"),
        _ if Attr::from_name(name).is_some() => None,
        _ => closest(name, TIMING),
    }
}
