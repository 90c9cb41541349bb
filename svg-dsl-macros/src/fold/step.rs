//! The transform steps, and their arguments.

use crate::diagnostics::{Diagnostics, counted, one_of, suggest};
use crate::syntax::{self, Expr, Term};
use proc_macro2::{Ident, Span};
use svg_check::value::closest;
use svg_check::vocabulary::Attr;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StepKind {
    Translate,
    Rotate,
    RotateAbout,
    Scale,
    ScaleXy,
    ScaleAbout,
    SkewX,
    SkewY,
    ReflectX,
    ReflectY,
    Reflect,
    ReflectLine,
    Matrix,
    Transform,
    Reset,
}

/// A step as it is written, and the method of `Transform` that does the same.
struct Form {
    kind: StepKind,
    name: &'static str,
    parameters: &'static [&'static str],
    method: &'static str,
}

const fn form(
    kind: StepKind,
    name: &'static str,
    parameters: &'static [&'static str],
    method: &'static str,
) -> Form {
    Form {
        kind,
        name,
        parameters,
        method,
    }
}

#[rustfmt::skip]
static FORMS: [Form; 15] = [
    form(StepKind::Translate, "translate", &["x", "y"], "translate"),
    form(StepKind::Rotate, "rotate", &["angle"], "rotate"),
    form(StepKind::RotateAbout, "rotate", &["angle", "cx", "cy"], "rotate_about"),
    form(StepKind::Scale, "scale", &["s"], "scale"),
    form(StepKind::ScaleXy, "scale", &["sx", "sy"], "scale_xy"),
    form(StepKind::ScaleAbout, "scale", &["sx", "sy", "cx", "cy"], "scale_about"),
    form(StepKind::SkewX, "skew_x", &["angle"], "skew_x"),
    form(StepKind::SkewY, "skew_y", &["angle"], "skew_y"),
    form(StepKind::ReflectX, "reflect_x", &["x"], "reflect_x"),
    form(StepKind::ReflectY, "reflect_y", &["y"], "reflect_y"),
    form(StepKind::Reflect, "reflect", &["angle", "cx", "cy"], "reflect"),
    form(StepKind::ReflectLine, "reflect_line", &["x1", "y1", "x2", "y2"], "reflect_line"),
    form(StepKind::Matrix, "matrix", &["a", "b", "c", "d", "e", "f"], "matrix"),
    form(StepKind::Transform, "transform", &["t"], "then"),
    form(StepKind::Reset, "reset", &[], ""),
];

#[derive(Clone)]
pub enum Operand {
    Constant(f64),
    Computed(Expr),
}

#[derive(Clone)]
pub struct Step {
    form: &'static Form,
    pub span: Span,
    pub operands: Vec<Operand>,
}

impl Step {
    /// `others` are the names of further steps that are allowed here.
    pub fn resolve(
        step: syntax::Step,
        others: &[&'static str],
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        let syntax::Step {
            name,
            span,
            arguments,
        } = step;
        let Some(form) = FORMS
            .iter()
            .find(|form| form.parameters.len() == arguments.len() && form.name == name)
        else {
            if !arguments
                .iter()
                .any(|argument| matches!(argument.value.first, Term::Invalid))
            {
                report_unknown(&name, span, arguments.len(), others, diagnostics);
            }
            return None;
        };
        let operands: Vec<_> = arguments
            .into_iter()
            .map(|argument| operand(form, argument, diagnostics))
            .collect();
        Some(Self {
            form,
            span,
            operands: operands.into_iter().collect::<Option<_>>()?,
        })
    }

    pub fn kind(&self) -> StepKind {
        self.form.kind
    }

    /// The method of `Transform` that does the same.
    pub(super) fn method(&self) -> Ident {
        Ident::new(self.form.method, self.span)
    }

    pub(super) fn constants(&self) -> Option<Vec<f64>> {
        let constant = |operand: &Operand| match operand {
            Operand::Constant(number) => Some(*number),
            Operand::Computed(_) => None,
        };
        self.operands.iter().map(constant).collect()
    }
}

fn signature(form: &Form) -> String {
    format!("`.{}({})`", form.name, form.parameters.join(", "))
}

fn report_unknown(
    name: &str,
    span: Span,
    count: usize,
    others: &[&'static str],
    diagnostics: &mut Diagnostics,
) {
    let forms: Vec<_> = FORMS
        .iter()
        .filter(|form| form.name == name)
        .map(signature)
        .collect();
    if !forms.is_empty() {
        let message = format!("`{name}` does not take {}", counted(count, "argument"));
        return diagnostics.error(span, message, format!("write {}", one_of(forms)));
    }
    let mut names: Vec<_> = FORMS
        .iter()
        .map(|form| form.name)
        .chain(others.iter().copied())
        .collect();
    names.dedup();
    let attribute = Attr::from_name(&name.replace('_', "-")).filter(|_| !others.is_empty());
    let help = match (FORMS.iter().find(|form| form.method == name), attribute) {
        (Some(form), _) => format!("as a step it is {}", signature(form)),
        (_, Some(attribute)) => format!(
            "an attribute goes in the element's parentheses: `{} = …`",
            attribute.name()
        ),
        _ => suggest(
            closest(name, names.iter().copied()),
            format!("the steps are {}", names.join(", ")),
        ),
    };
    diagnostics.error(span, format!("there is no step `{name}`"), help);
}

fn operand(
    form: &Form,
    argument: syntax::Argument,
    diagnostics: &mut Diagnostics,
) -> Option<Operand> {
    let help = format!("write {}", signature(form));
    if let Some(name) = argument.name {
        diagnostics.error(
            name.site,
            "the arguments of a transform step have no names",
            help,
        );
        return None;
    }
    match (argument.value.first, form.kind) {
        (Term::Invalid, _) => {}
        _ if !argument.value.fallbacks.is_empty() => {
            diagnostics.error(
                argument.value.site,
                "a transform step takes no fallback",
                "use `.unwrap_or(…)`",
            );
        }
        (Term::Expr(expr), _) => return Some(Operand::Computed(expr)),
        (_, StepKind::Transform) => {
            let help = "make one with `transform!(.rotate(30))`; a string goes in the attribute, `transform = \"…\"`";
            diagnostics.error(
                argument.value.site,
                "`transform` takes a `Transform` value",
                help,
            );
        }
        (Term::Number { value, .. }, _) => return Some(Operand::Constant(value)),
        _ => {
            let help = "write it without quotes or a unit; angles are degrees";
            diagnostics.error(
                argument.value.site,
                format!("`{}` takes numbers", form.name),
                help,
            );
        }
    }
    None
}
