//! Transform steps, and multiplying the constant ones out.

use crate::diagnostics::{Diagnostics, counted, one_of, suggest};
use crate::runtime::Runtime;
use crate::syntax::{self, Expr, Term};
use nalgebra::{Matrix2, Vector2};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use svg_check::vocabulary::{Attr, closest};
use svg_runtime::__private::sin_cos_degrees;
use svg_runtime::Transform;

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
    /// `others` are the names of further steps that may stand here.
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

    fn constants(&self) -> Option<Vec<f64>> {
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

#[derive(Clone, Copy)]
struct Affine {
    linear: Matrix2<f64>,
    offset: Vector2<f64>,
}

impl Affine {
    fn new([a, b, c, d, e, f]: [f64; 6]) -> Self {
        Self {
            linear: Matrix2::new(a, c, b, d),
            offset: Vector2::new(e, f),
        }
    }

    /// `[a, b, c, d]` with `cx, cy` as the point that stays.
    fn about([a, b, c, d]: [f64; 4], cx: f64, cy: f64) -> Self {
        let mut step = Self::new([a, b, c, d, cx, cy]);
        if cx != 0.0 || cy != 0.0 {
            step.offset -= step.linear * step.offset;
        }
        step
    }

    fn then(self, next: Self) -> Self {
        Self {
            linear: next.linear * self.linear,
            offset: next.linear * self.offset + next.offset,
        }
    }

    fn entries(self) -> [f64; 6] {
        let ([[a, b], [c, d]], [[e, f]]) = (self.linear.data.0, self.offset.data.0);
        [a, b, c, d, e, f]
    }

    fn of(kind: StepKind, numbers: &[f64]) -> Self {
        let at = |index: usize| numbers.get(index).copied().unwrap_or(0.0);
        let mirror = |(sin, cos): (f64, f64)| [cos, sin, sin, -cos];
        let (sin, cos) = sin_cos_degrees(at(0));
        match kind {
            StepKind::Translate => Self::new([1.0, 0.0, 0.0, 1.0, at(0), at(1)]),
            StepKind::Rotate | StepKind::RotateAbout => {
                Self::about([cos, sin, -sin, cos], at(1), at(2))
            }
            StepKind::Scale => Self::about([at(0), 0.0, 0.0, at(0)], 0.0, 0.0),
            StepKind::ScaleXy | StepKind::ScaleAbout => {
                Self::about([at(0), 0.0, 0.0, at(1)], at(2), at(3))
            }
            StepKind::SkewX => Self::about([1.0, 0.0, sin / cos, 1.0], 0.0, 0.0),
            StepKind::SkewY => Self::about([1.0, sin / cos, 0.0, 1.0], 0.0, 0.0),
            StepKind::ReflectX => Self::about(mirror((0.0, -1.0)), at(0), 0.0),
            StepKind::ReflectY => Self::about(mirror((0.0, 1.0)), 0.0, at(0)),
            StepKind::Reflect => Self::about(mirror(sin_cos_degrees(2.0 * at(0))), at(1), at(2)),
            StepKind::ReflectLine => {
                let (dx, dy) = (at(2) - at(0), at(3) - at(1));
                let square = dx * dx + dy * dy;
                Self::about(
                    mirror((2.0 * dx * dy / square, (dx * dx - dy * dy) / square)),
                    at(0),
                    at(1),
                )
            }
            StepKind::Matrix => Self::new(std::array::from_fn(at)),
            StepKind::Transform | StepKind::Reset => Self::new(Transform::IDENTITY.to_array()),
        }
    }
}

#[derive(Clone)]
enum Segment {
    Constant(Affine),
    Computed(Step),
}

/// Steps in reading order, each run of constant ones as a single matrix.
#[derive(Clone, Default)]
pub struct Chain {
    /// The arguments of steps before a `.reset()`, which are still evaluated.
    dropped: Vec<Expr>,
    segments: Vec<Segment>,
}

impl Chain {
    pub fn starting_from(transform: Transform) -> Self {
        Self {
            dropped: Vec::new(),
            segments: vec![Segment::Constant(Affine::new(transform.to_array()))],
        }
    }

    pub fn push(&mut self, step: Step, diagnostics: &mut Diagnostics) {
        if step.kind() == StepKind::Reset {
            self.dropped = self.exprs().cloned().collect();
            return self.segments.clear();
        }
        let Some(numbers) = step.constants() else {
            return self.segments.push(Segment::Computed(step));
        };
        let mut product = Affine::of(step.kind(), &numbers);
        let joins = self.segments.last().and_then(|last| match last {
            Segment::Constant(before) => Some(*before),
            Segment::Computed(_) => None,
        });
        if let Some(before) = joins {
            product = before.then(product);
        }
        if !product.entries().iter().all(|entry| entry.is_finite()) {
            let (message, help) = match step.kind() {
                StepKind::SkewX | StepKind::SkewY => (
                    "a skew of a quarter turn has no matrix",
                    "use an angle between -90 and 90",
                ),
                StepKind::ReflectLine => (
                    "these two points do not give a line",
                    "use two different points",
                ),
                _ => ("this step makes the matrix overflow", "use smaller numbers"),
            };
            return diagnostics.error(step.span, message, help);
        }
        self.segments
            .truncate(self.segments.len() - usize::from(joins.is_some()));
        self.segments.push(Segment::Constant(product));
    }

    /// The run-time arguments, in source order.
    pub fn exprs(&self) -> impl Iterator<Item = &Expr> {
        let operands = self.segments.iter().flat_map(|segment| match segment {
            Segment::Constant(_) => &[][..],
            Segment::Computed(step) => &step.operands,
        });
        self.dropped
            .iter()
            .chain(operands.filter_map(|operand| match operand {
                Operand::Constant(_) => None,
                Operand::Computed(expr) => Some(expr),
            }))
    }

    /// Whether it keeps all sizes, whatever its arguments turn out to be.
    pub fn is_rigid(&self) -> bool {
        use StepKind::*;
        self.segments.iter().all(|segment| match segment {
            Segment::Constant(affine) => {
                (affine.linear.transpose() * affine.linear).is_identity(1e-9)
            }
            Segment::Computed(step) => matches!(
                step.kind(),
                Translate | Rotate | RotateAbout | ReflectX | ReflectY | Reflect | ReflectLine
            ),
        })
    }

    pub fn constant(&self) -> Option<Transform> {
        match (&self.dropped[..], &self.segments[..]) {
            ([], []) => Some(Transform::IDENTITY),
            ([], [Segment::Constant(only)]) => {
                let [a, b, c, d, e, f] = only.entries();
                Some(Transform::new(a, b, c, d, e, f))
            }
            _ => None,
        }
    }

    /// An expression of type `Transform`. `borrow` gives a reference to an argument's value.
    pub fn to_tokens(
        &self,
        runtime: &Runtime,
        borrow: &mut dyn FnMut(&Expr) -> TokenStream,
    ) -> TokenStream {
        let matrix = |affine: &Affine| {
            let entries = affine.entries().map(Literal::f64_suffixed);
            quote!(const { #runtime::Transform::new(#(#entries),*) })
        };
        let dropped: Vec<_> = self.dropped.iter().map(&mut *borrow).collect();
        let (mut value, rest) = match self.segments.split_first() {
            Some((Segment::Constant(first), rest)) => (matrix(first), rest),
            _ => (quote!(#runtime::Transform::IDENTITY), &self.segments[..]),
        };
        for segment in rest {
            value.extend(match segment {
                Segment::Constant(affine) => {
                    let matrix = matrix(affine);
                    quote!(.then(#matrix))
                }
                Segment::Computed(step) => {
                    let method = Ident::new(step.form.method, step.span);
                    let operands = step.operands.iter().map(|operand| match operand {
                        Operand::Constant(number) => quote!(#number),
                        Operand::Computed(expr) if step.kind() == StepKind::Transform => {
                            let borrowed = borrow(expr);
                            quote!(#runtime::transform_value(#borrowed))
                        }
                        Operand::Computed(expr) => {
                            let borrowed = borrow(expr);
                            quote!(#runtime::number_value(#borrowed))
                        }
                    });
                    quote!(.#method(#(#operands),*))
                }
            });
        }
        if dropped.is_empty() {
            value
        } else {
            quote!({ #(let _ = #dropped;)* #value })
        }
    }
}
