//! Chains of transform steps, with the constant ones multiplied out.

mod affine;
mod step;

pub use step::{Operand, Step, StepKind};

use crate::diagnostics::Diagnostics;
use crate::runtime::Runtime;
use crate::syntax::Expr;
use affine::Affine;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use svg_runtime::Transform;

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
            Segment::Constant(affine) => affine.is_rigid(),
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
                    let method = step.method();
                    let operands = step.operands.iter().map(|operand| match operand {
                        Operand::Constant(number) => quote!(#number),
                        Operand::Computed(expr) if step.kind() == StepKind::Transform => {
                            let borrowed = borrow(expr);
                            quote!(#runtime::transform_value(#borrowed))
                        }
                        Operand::Computed(expr) => {
                            let borrowed = borrow(expr);
                            let number = runtime.function("number_value", expr.site().start);
                            quote!(#number(#borrowed))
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
