//! Resolves the steps after an element, such as `.rotate(30)` and `.animate(…)`.

use super::Resolver;
use super::behaviour::Behaviours;
use super::element::Draft;
use super::motion::Motion;
use crate::diagnostics::Site;
use crate::fold::{Chain, Operand, Step, StepKind};
use crate::syntax;
use crate::tree::{Guard, Kind, Part};
use svg_check::model::Behaviour;
use svg_check::vocabulary::{Attr, Tag};
use svg_runtime::__private::{Builder, Context};

const OTHER_STEPS: [&str; 7] = [
    "animate", "pauses", "clicks", "roves", "drags", "slides", "reveals",
];

impl Resolver<'_> {
    pub(super) fn steps(&mut self, steps: Vec<syntax::Step>, draft: &mut Draft) {
        if steps.is_empty() {
            return;
        }
        let (mut fixed, mut motions) = (Vec::new(), Vec::<Motion>::new());
        let attr = draft.element.tag.and_then(Tag::transform_attribute);
        let mut behaviours = Behaviours::default();
        for step in steps {
            if let Some(behaviour) = Behaviour::from_name(&step.name)
                && self.kind != Kind::Attrs
            {
                self.behaviour(behaviour, step, &mut behaviours, draft);
                continue;
            }
            let (name, span) = (step.name.as_str(), step.span);
            if draft.element.tag.is_none() || attr.is_none() && name != "animate" {
                let help = match draft.element.tag {
                    Some(Tag::Tspan | Tag::TextPath) => {
                        "put the step on its `text`, or use the attributes `dx`, `dy` and `rotate`"
                    }
                    Some(Tag::Symbol) => "put the step on the `use` that shows it",
                    _ => "put the step on a `g()` around it, or inside it",
                };
                self.diagnostics.error(
                    span,
                    format!("`{}` cannot take `.{name}(…)`", draft.element.name),
                    help,
                );
                break;
            }
            match name {
                _ if self.kind == Kind::Attrs => {
                    let is_reset = name == "reset";
                    let Some(step) = Step::resolve(step, &[], self.diagnostics) else {
                        continue;
                    };
                    if is_reset {
                        let help =
                            "the steps of a spread come after the element's own: remove this one";
                        self.diagnostics.error(
                            span,
                            "`attrs!` cannot undo an element's steps",
                            help,
                        );
                    }
                    draft.exprs.extend(computed_operands(&step));
                    fixed.push(step);
                }
                "animate" => motions.push(self.animate(step, draft)),
                _ => {
                    let Some(step) = Step::resolve(step, &OTHER_STEPS, self.diagnostics) else {
                        continue;
                    };
                    if behaviours.slides() && motions.is_empty() {
                        let help = "move it before `.slides(…)` to change the element alone, or onto a `g()` around it to change the line too";
                        self.diagnostics.error(
                            span,
                            "a transform step cannot follow `.slides(…)`",
                            help,
                        );
                    }
                    let exprs = computed_operands(&step);
                    if exprs.iter().all(|expr| self.is_usable(expr)) {
                        draft.exprs.extend(exprs);
                        motions
                            .last_mut()
                            .map_or(&mut fixed, |motion| &mut motion.steps)
                            .push(step);
                    }
                }
            }
        }
        let moves = motions.iter().any(|motion| !motion.steps.is_empty());
        let base = match attr {
            Some(attr) if moves || !fixed.is_empty() => self.fold(attr, fixed, moves, draft),
            _ => Chain::default(),
        };
        if !motions.is_empty() {
            self.add_motions(motions, &base, draft);
        }
        self.add_behaviours(behaviours, moves, draft);
    }

    /// Combines the steps with any `transform` attribute that the author wrote, and sets the result.
    fn fold(&mut self, attr: Attr, steps: Vec<Step>, moves: bool, draft: &mut Draft) -> Chain {
        let attributes = &mut draft.element.attributes;
        let written = attributes
            .iter()
            .position(|attribute| attribute.known == Some(attr))
            .map(|at| attributes.remove(at).value);
        let site = steps
            .first()
            .map_or(self.site(draft.element.location), |step| {
                Site::from(step.span)
            });
        let start = written
            .as_ref()
            .and_then(|value| value.constant()?.parse().ok());
        let mut chain = start.map(Chain::starting_from).unwrap_or_default();
        let is_reset = steps.iter().any(|step| step.kind() == StepKind::Reset);
        steps
            .into_iter()
            .for_each(|step| chain.push(step, self.diagnostics));

        let mut parts = match chain.constant() {
            Some(transform) => constant_parts(transform, self.context(Some(attr), attr.name())),
            None => vec![Part::Chain(chain.clone())],
        };
        // A computed `transform` goes last in the list, so that it applies before the steps.
        let mut guard = None;
        if let Some(mut value) = written.filter(|_| start.is_none()) {
            draft.is_reordered = true;
            if value.alternatives.len() > 1 || moves && !is_reset {
                let help =
                    "make it the chain's first step, `.transform(t)`, where `t` is a `Transform`";
                self.diagnostics.error(
                    self.site(value.location),
                    format!("steps cannot start from this `{}`", attr.name()),
                    help,
                );
            } else if !is_reset {
                guard = Some(Guard::BehindChain);
                parts.push(Part::Text(" ".to_owned()));
                parts.extend(value.alternatives.pop().unwrap_or_default());
            }
        }
        if !parts.is_empty()
            && self.add_default(attr.name(), parts, site, draft)
            && let Some(added) = draft.element.attributes.last_mut()
        {
            added.guard = guard;
        }
        chain
    }
}

fn computed_operands(step: &Step) -> Vec<syntax::Expr> {
    let computed = |operand: &Operand| match operand {
        Operand::Computed(expr) => Some(expr.clone()),
        Operand::Constant(_) => None,
    };
    step.operands.iter().filter_map(computed).collect()
}

/// The attribute's text for a constant transform. Empty for the identity.
fn constant_parts(transform: svg_runtime::Transform, context: Context) -> Vec<Part> {
    let mut builder = Builder::default();
    builder.transform(" ", transform, context);
    let written = builder.into_markup();
    let text = written.trim_matches([' ', '"']);
    if text.is_empty() {
        Vec::new()
    } else {
        vec![Part::Text(text.to_owned())]
    }
}
