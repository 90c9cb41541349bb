//! The arguments of `.slides(…)`.

use super::super::Resolver;
use super::super::element::Draft;
use crate::diagnostics::{Site, counted, suggest};
use crate::fold::Operand;
use crate::runtime::Runtime;
use crate::syntax::{self, Argument, Expr, Term};
use crate::tree::Part;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::rc::Rc;
use svg_check::model::Behaviour;
use svg_check::value::closest;
use svg_runtime::__private::{Context, Slider, format_number};

const PARAMETERS: [&str; 8] = ["x1", "y1", "x2", "y2", "min", "max", "value", "step"];
const POSITIONAL: usize = 4;
const USAGE: &str = "write `.slides(x1, y1, x2, y2, min = 0, max = 100, value = 40, step = 5)`";

/// One field of the [`Slider`] that run-time arguments make.
#[derive(Clone)]
pub struct SliderPart {
    arguments: Rc<[Operand; 8]>,
    field: &'static str,
}

impl SliderPart {
    pub fn exprs(&self) -> impl Iterator<Item = &Expr> {
        self.arguments.iter().filter_map(|argument| match argument {
            Operand::Constant(_) => None,
            Operand::Computed(expr) => Some(expr),
        })
    }

    /// The field's value. `borrow` gives a reference to an argument's.
    pub fn to_tokens(
        &self,
        runtime: &Runtime,
        borrow: impl Fn(&Expr) -> TokenStream,
    ) -> TokenStream {
        let arguments = self.arguments.iter().map(|argument| match argument {
            Operand::Constant(number) => quote!(#number),
            Operand::Computed(expr) => {
                let value = borrow(expr);
                quote!(#runtime::number_value(#value))
            }
        });
        let field = Ident::new(self.field, Span::call_site());
        quote!(#runtime::Slider::new([#(#arguments),*]).#field)
    }
}

type Given = [Option<(Operand, Site)>; 8];

impl Resolver<'_> {
    /// Adds the slider's states, and gives the `translate(…)` that places it.
    pub(super) fn slider(&mut self, step: syntax::Step, draft: &mut Draft) -> Option<Vec<Part>> {
        let site = Site::from(step.span);
        let arguments = match self.slider_arguments(step, draft) {
            Some(given) => self.complete(given, site),
            None => {
                // So that no rule reports it as missing.
                self.add_default("aria-valuenow", vec![Part::Invalid], site, draft);
                return None;
            }
        };
        let arguments = Rc::new(arguments);
        draft.is_reordered |= arguments.iter().any(|found| constant(found).is_none());
        // A field is a literal if the arguments that it depends on are.
        let numbers = arguments
            .each_ref()
            .map(|found| constant(found).unwrap_or(f64::NAN));
        let slider = Slider::new(numbers);
        let field = |field: &'static str, inputs: &[usize], literal: String| match inputs
            .iter()
            .any(|&nth| numbers[nth].is_nan())
        {
            false => Part::Text(literal),
            true => Part::Slider(SliderPart {
                arguments: arguments.clone(),
                field,
            }),
        };
        let own = |nth: usize| field(PARAMETERS[nth], &[nth], numbers[nth].to_string());
        let max = || field("max", &[4, 5], slider.max.to_string());
        let mark = |mark: &str| Part::Text(mark.to_owned());
        #[rustfmt::skip]
        let track = vec![
            mark("[["), own(0), mark(","), own(1), mark("],["), own(2), mark(","), own(3),
            mark("],"), own(4), mark(","), max(), mark(","), own(7), mark("]"),
        ];
        let value = field("value", &[4, 5, 6], slider.value.to_string());
        for (name, parts) in [
            ("aria-valuemin", vec![own(4)]),
            ("aria-valuemax", vec![max()]),
            ("aria-valuenow", vec![value]),
            ("data-svg-track", track),
        ] {
            if self.add_own(Behaviour::Slides, name, parts, site, draft)
                && let Some(added) = draft.element.attributes.last_mut()
            {
                // Coordinates are cut to seven digits, which a value such as a date would not survive.
                added.value.context = Context::Prose;
            }
        }
        let orientation = field("orientation", &[0, 1, 2, 3], slider.orientation.to_owned());
        self.add_default("aria-orientation", vec![orientation], site, draft);
        Some(vec![
            mark("translate("),
            field("x", &[0, 2, 4, 5, 6], format_number(slider.x)),
            mark(" "),
            field("y", &[1, 3, 4, 5, 6], format_number(slider.y)),
            mark(")"),
        ])
    }

    /// The arguments in the order of [`PARAMETERS`], or `None` after an error.
    fn slider_arguments(&mut self, step: syntax::Step, draft: &mut Draft) -> Option<Given> {
        let unnamed = step.arguments.iter().filter(|found| found.name.is_none());
        let count = unnamed.count();
        let (mut given, mut is_valid) = (Given::default(), true);
        for (nth, Argument { name, value }) in step.arguments.into_iter().enumerate() {
            let slot = match &name {
                None if nth < POSITIONAL => nth,
                None => {
                    let message = match count > POSITIONAL {
                        true => "only the ends of the line go without a name",
                        false => "a positional argument cannot follow a named one",
                    };
                    self.diagnostics.error(value.site, message, USAGE);
                    return None;
                }
                Some(name) => self.parameter(name, &given)?,
            };
            let operand = match value.first {
                Term::Invalid => None,
                Term::Number { value: number, .. } if value.fallbacks.is_empty() => {
                    Some(Operand::Constant(number))
                }
                Term::Expr(expr) if value.fallbacks.is_empty() => {
                    self.is_usable(&expr).then(|| {
                        draft.exprs.push(expr.clone());
                        Operand::Computed(expr)
                    })
                }
                _ => {
                    let message = format!("`{}` of `slides` is one number", PARAMETERS[slot]);
                    let help = "write it without quotes, a unit or `else`; \
                        to speak a unit, add `aria-valuetext = \"40 mm\"` to the element";
                    self.diagnostics.error(value.site, message, help);
                    None
                }
            };
            is_valid &= operand.is_some();
            given[slot] = operand.map(|operand| (operand, value.site));
        }
        let ends = given[..POSITIONAL].iter().flatten().count();
        if is_valid && ends < POSITIONAL {
            let message = format!(
                "`slides` needs the two ends of its line, as 4 numbers, and has {}",
                counted(ends, "number")
            );
            self.diagnostics.error(step.span, message, USAGE);
        }
        (is_valid && ends == POSITIONAL).then_some(given)
    }

    fn parameter(&mut self, name: &syntax::Name, given: &Given) -> Option<usize> {
        let text = &name.text;
        let (message, help) = match PARAMETERS.iter().position(|known| known == text) {
            Some(slot) if given[slot].is_none() => return Some(slot),
            Some(_) => (format!("`{text}` is given twice"), "remove one".to_owned()),
            None => (
                format!("`slides` has no argument `{text}`"),
                suggest(closest(text, PARAMETERS), USAGE),
            ),
        };
        self.diagnostics.error(name.site, message, help);
        None
    }

    /// Fills in the defaults, and reports literals that contradict each other.
    fn complete(&mut self, given: Given, step_site: Site) -> [Operand; 8] {
        let site = |nth: usize| given[nth].as_ref().map(|&(_, site)| site);
        let or = |nth: usize, default: Operand| given[nth].clone().map_or(default, |found| found.0);
        let defaults = [0.0, 0.0, 0.0, 0.0, 0.0, 100.0, 0.0, 1.0];
        let mut arguments: [_; 8] =
            std::array::from_fn(|nth| or(nth, Operand::Constant(defaults[nth])));
        arguments[6] = or(6, arguments[4].clone());
        // No comparison holds for NaN, so a run-time argument is never reported.
        let numbers = arguments
            .each_ref()
            .map(|found| constant(found).unwrap_or(f64::NAN));
        let [x1, y1, x2, y2, min, max, value, step] = numbers;
        let (site, message, help) = if (x1, y1) == (x2, y2) {
            let message = "both ends of this line are the same point".to_owned();
            (
                site(2),
                message,
                "give the place of `min`, then that of `max`",
            )
        } else if max <= min {
            let message = format!("`max` is {max}, which is not above `min`, {min}");
            let help = "raise it; to slide the other way, swap the ends of the line";
            (site(5).or(site(4)), message, help)
        } else if value < min || value > max {
            let limit = if value < min {
                "below `min`"
            } else {
                "above `max`"
            };
            let message = format!("`value` is {value}, which is {limit}");
            (
                site(6),
                message,
                "change one of them; the range is 0 to 100 unless you set it",
            )
        } else if step <= 0.0 {
            let message = format!("`step` is {step}, so the slider could not move");
            (site(7), message, "write a number above zero")
        } else if step > max - min {
            let message =
                format!("`step` is {step}, which is more than the range from {min} to {max}");
            (site(7), message, "add or lower it, as in `step = 0.01`")
        } else {
            return arguments;
        };
        self.diagnostics
            .error(site.unwrap_or(step_site), message, help);
        arguments
    }
}

fn constant(operand: &Operand) -> Option<f64> {
    match operand {
        Operand::Constant(number) => Some(*number),
        Operand::Computed(_) => None,
    }
}
