//! `.clicks()`, `.roves()`, `.drags()`, `.slides(…)`, `.reveals(…)` and `.pauses()`.
//!
//! Each becomes attributes alone: a role, states and a Tab stop for people, and `data-svg-…` for the
//! constant script in `svg-runtime`.

mod placement;
mod slider;

use super::Resolver;
use super::element::Draft;
use crate::diagnostics::Site;
use crate::syntax::{self, Term};
use crate::tree::{Guard, Part};
pub(super) use placement::finish;
pub use slider::SliderPart;
use svg_check::model::Behaviour;
use svg_check::value::sort;
use svg_check::vocabulary::{Attr, Tag};

/// `--svg-play` is inherited by the clones of a `use`, which a selector from outside cannot match.
const PAUSED: &str = "[data-svg-paused],[data-svg-paused] *{--svg-play:paused;animation-play-state:paused!important}";

const TOOLTIP_REFERENCE: &str = "data-svg-tip";

/// What can be hidden and shown as a whole.
#[rustfmt::skip]
const TOOLTIPS: &[Tag] = &[
    Tag::G, Tag::Text, Tag::ForeignObject, Tag::Use, Tag::Image, Tag::Rect, Tag::Path, Tag::Circle,
    Tag::Ellipse, Tag::Line, Tag::Polygon, Tag::Polyline, Tag::Svg, Tag::Switch, Tag::Tspan,
];

/// The behaviours of one element, while its steps are read.
#[derive(Default)]
pub(super) struct Behaviours {
    steps: Vec<(Behaviour, Site)>,
    /// The `translate(…)` that places a slider.
    position: Option<Vec<Part>>,
}

impl Behaviours {
    fn site(&self, behaviour: Behaviour) -> Option<Site> {
        let found = self.steps.iter().find(|(known, _)| *known == behaviour);
        found.map(|&(_, site)| site)
    }

    pub fn slides(&self) -> bool {
        self.site(Behaviour::Slides).is_some()
    }
}

fn text(text: &str) -> Vec<Part> {
    vec![Part::Text(text.to_owned())]
}

impl Resolver<'_> {
    pub(super) fn behaviour(
        &mut self,
        behaviour: Behaviour,
        step: syntax::Step,
        all: &mut Behaviours,
        draft: &mut Draft,
    ) {
        let (name, site) = (behaviour.name(), Site::from(step.span));
        if let Some(help) = misfit(behaviour, draft) {
            let message = format!("this `{}` cannot take `.{name}(…)`", draft.element.name);
            return self.diagnostics.error(site, message, help);
        }
        let mut earlier = all.steps.iter();
        if let Some((message, help)) = earlier.find_map(|&(other, _)| clash(other, behaviour)) {
            return self.diagnostics.error(site, message, help);
        }
        all.steps.push((behaviour, site));
        match (behaviour, step.arguments.first()) {
            (Behaviour::Slides, _) => all.position = self.slider(step, draft),
            (Behaviour::Reveals, _) => self.tooltip(&step, draft),
            (_, Some(argument)) => {
                let message = format!("`{name}` takes no arguments");
                let help = instead_of_arguments(behaviour);
                self.diagnostics.error(argument.value.site, message, help);
            }
            (_, None) => {}
        }
    }

    /// Adds what the behaviours need, once the element has its `transform`. `is_animated` tells
    /// whether an `.animate(…)` has transform steps.
    pub(super) fn add_behaviours(
        &mut self,
        mut all: Behaviours,
        is_animated: bool,
        draft: &mut Draft,
    ) {
        // The first decides the role.
        sort::by_key(&mut all.steps, |&(behaviour, _)| behaviour);
        let Some(&(first, site)) = all.steps.first() else {
            return;
        };
        let (role, cursor) = match first {
            Behaviour::Pauses | Behaviour::Clicks => (Some("button"), Some("pointer")),
            // Screen readers pass the arrow keys to few roles. Of those, only these two also let
            // them read the picture: docs/screen-readers.md.
            Behaviour::Slides | Behaviour::Drags => (Some("slider"), Some("grab")),
            Behaviour::Roves => (Some("toolbar"), None),
            Behaviour::Reveals => (None, None),
        };
        let tabindex = (first != Behaviour::Roves).then_some("0");
        for (name, value) in [("role", role), ("tabindex", tabindex), ("cursor", cursor)] {
            if let Some(value) = value {
                self.add_default(name, text(value), site, draft);
            }
        }
        let names: Vec<_> = all.steps.iter().map(|(step, _)| step.name()).collect();
        let list = text(&names.join(" "));
        self.add_own(first, Behaviour::ATTRIBUTE, list, site, draft);
        match first {
            Behaviour::Pauses => {
                self.add_own(first, "aria-pressed", text("false"), site, draft);
                if !std::mem::replace(&mut self.has_pause_rule, true) {
                    self.styling.motion += PAUSED;
                }
            }
            Behaviour::Slides | Behaviour::Drags if is_animated => {
                let message = format!("`.{}(…)` and `.animate(…)` would both move this", names[0]);
                let help = "animate a child instead, or a `g()` around it";
                self.diagnostics.error(site, message, help);
            }
            Behaviour::Slides | Behaviour::Drags => self.start_transform(all.position, site, draft),
            _ => {}
        }
        if first == Behaviour::Drags {
            self.add_default("aria-roledescription", text("draggable"), site, draft);
            // A slider must have a value. The script replaces it with the element's place.
            self.add_own(first, "aria-valuenow", text("50"), site, draft);
        }
    }

    /// Adds an attribute that the script changes or reads, so that the author cannot set it too.
    fn add_own(
        &mut self,
        behaviour: Behaviour,
        name: &str,
        parts: Vec<Part>,
        site: Site,
        draft: &mut Draft,
    ) -> bool {
        let is_added = self.add_default(name, parts, site, draft);
        if !is_added && !self.diagnostics.has_error_at(site) {
            let step = behaviour.name();
            let message = format!("`{step}` writes `{name}`, which this element has already");
            let help = match behaviour {
                Behaviour::Slides => "remove it, and give `.slides(…)` a `min`, `max` and `value`",
                _ => "remove one of the two",
            };
            self.diagnostics.error(site, message, help);
        }
        is_added
    }

    /// Makes sure of a `transform` for the script to change, and starts it with a slider's position.
    fn start_transform(&mut self, position: Option<Vec<Part>>, site: Site, draft: &mut Draft) {
        let attributes = &mut draft.element.attributes;
        attributes.retain(|attribute| {
            let is_empty = matches!(attribute.value.constant().map(str::trim), Some("" | "none"));
            attribute.known != Some(Attr::Transform) || !is_empty
        });
        let is_slider = position.is_some();
        let mut parts = position.unwrap_or_else(|| text("translate(0 0)"));
        let is_transform = |attribute: &&mut crate::tree::ResolvedAttribute| {
            attribute.known == Some(Attr::Transform)
        };
        let Some(transform) = attributes.iter_mut().find(is_transform) else {
            self.add_default("transform", parts, site, draft);
            return;
        };
        let is_constant = transform.value.constant().is_some();
        match &mut transform.value.alternatives[..] {
            _ if is_constant && !is_slider => {}
            [written] => {
                if matches!(written[..], [Part::Expr(_)]) {
                    transform.guard = Some(Guard::BehindChain);
                }
                parts.push(Part::Text(" ".to_owned()));
                parts.append(written);
                *written = super::value::merged(parts);
            }
            _ => self.diagnostics.error(
                self.site(transform.value.location),
                "an element that is moved takes no fallback for its `transform`",
                "make it a step, `.transform(t)`, where `t` is a `Transform`",
            ),
        }
    }

    fn tooltip(&mut self, step: &syntax::Step, draft: &mut Draft) {
        let label = match &step.arguments[..] {
            [syntax::Argument { name: None, value }] => match &value.first {
                Term::Invalid => return,
                Term::Labels(labels) if labels.len() == 1 && value.fallbacks.is_empty() => {
                    Ok(&labels[0])
                }
                _ => Err(value.site),
            },
            [.., last] => Err(last.value.site),
            [] => Err(step.span.into()),
        };
        let label = match label {
            Ok(label) => label,
            Err(site) => {
                let help =
                    "draw the tooltip, as in `'tip: text(x, y, \"…\")`, and write `.reveals('tip)`";
                let message = "`reveals` takes the label of one element";
                return self.diagnostics.error(site, message, help);
            }
        };
        let Some(tooltip) = self
            .labels
            .refer(label, "reveals", Some(TOOLTIPS), self.diagnostics)
        else {
            return;
        };
        let id = || vec![Part::Id(tooltip)];
        let site = label.site;
        self.add_own(Behaviour::Reveals, TOOLTIP_REFERENCE, id(), site, draft);
        // A tooltip that is the name is not also the description.
        let names = draft.element.attribute(Attr::AriaLabelledby);
        let is_tooltip = |part: &Part| matches!(part, Part::Id(id) if *id == tooltip);
        if !names.is_some_and(|list| list.value.parts().any(is_tooltip)) {
            self.add_default("aria-describedby", id(), site, draft);
        }
    }
}

/// What to do instead, if the element cannot take the step.
fn misfit(behaviour: Behaviour, draft: &Draft) -> Option<&'static str> {
    use Behaviour::*;
    let Some(tag) = draft.element.tag else {
        return Some("put the step on the `foreignObject`, or use HTML's own controls");
    };
    match (behaviour, tag) {
        (Pauses, _) | (Roves, Tag::G | Tag::Svg) => None,
        (Roves, _) => Some("put it on a `g()` around the items, and give each `tabindex = 0`"),
        (_, Tag::Symbol) => Some("put the step on the `use` that shows it"),
        (Clicks, Tag::A) => Some("Enter follows a link already; for a button, use a `g()`"),
        (Drags | Slides, Tag::A) => Some("put the step on a `g()` beside the link"),
        (Drags | Slides, Tag::Tspan | Tag::TextPath) => Some("put the step on its `text`"),
        (Drags | Slides | Reveals, Tag::Svg) => {
            Some("put the step on a `g()` inside it, or on one around a nested `svg`")
        }
        (_, Tag::A | Tag::TextPath) => None,
        _ if TOOLTIPS.contains(&tag) => None,
        _ => Some("put the step on something that is drawn, such as a shape or a `g()`"),
    }
}

/// The message and the help, if one element cannot have both.
fn clash(earlier: Behaviour, later: Behaviour) -> Option<(String, &'static str)> {
    use Behaviour::*;
    let help = match (earlier.min(later), earlier.max(later)) {
        _ if earlier == later => {
            return Some((
                format!("`.{}(…)` is given twice", later.name()),
                "remove one",
            ));
        }
        (Roves, _) | (_, Roves) => "keep `.roves()` on the group, and put the other on its items",
        (Slides, Drags) => "keep `.slides(…)` to move along a line, or `.drags()` to move freely",
        (Pauses, Slides | Drags) => "make the pause button an element of its own",
        _ => return None,
    };
    let (earlier, later) = (earlier.name(), later.name());
    let message = format!("one element cannot take both `.{earlier}(…)` and `.{later}(…)`");
    Some((message, help))
}

fn instead_of_arguments(behaviour: Behaviour) -> &'static str {
    match behaviour {
        Behaviour::Pauses => "name the element instead, with `aria-label = \"Pause\"` or a `title`",
        Behaviour::Clicks => {
            "write `.clicks()`, and give the element `onclick = \"…\"` or listen for `click` in the page"
        }
        Behaviour::Drags => {
            "write `.drags()`, and listen for `input` and `change`; to move along a line, use `.slides(…)`"
        }
        _ => "write `.roves()`; the arrows follow the picture by themselves",
    }
}
