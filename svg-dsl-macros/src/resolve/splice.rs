//! Steps after a splice, which act on a `g` around it.

use super::Resolver;
use super::nodes::Siblings;
use super::parent::{Holder, Parent};
use crate::diagnostics::Site;
use crate::syntax::{
    Arm, Control, ControlKind, Expr, Levels, NodeKind, Splice, SyntaxElement, SyntaxNode, Term,
};
use crate::tree::ResolvedNode;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use svg_check::vocabulary::Tag;

impl Resolver<'_> {
    pub(super) fn transformed_splice(
        &mut self,
        mut splice: Splice,
        site: Site,
        levels: Levels,
        parent: &Parent,
        siblings: &mut Siblings,
        out: &mut Vec<ResolvedNode>,
    ) {
        let steps = std::mem::take(&mut splice.steps);
        let is_svg = !parent.holds_html() && parent.holder != Holder::MathMl;
        if !is_svg || parent.refusal(Holder::Svg(Tag::G), "g").is_some() {
            let name = parent.name();
            self.diagnostics.error(
                steps[0].span,
                format!("steps put a splice into a `g`, which `{name}` cannot hold"),
                format!("put the steps on the `{name}`, or on the elements of the fragment; to call a method, move it inside the parentheses"),
            );
            return out.extend(self.splice(splice.value, parent));
        }
        let has_computed_step = steps
            .iter()
            .flat_map(|step| &step.arguments)
            .any(|argument| !matches!(argument.value.first, Term::Number { .. }));
        // The `g` is written first, but the splice comes first in the source.
        let binding = match &mut splice.value.first {
            Term::Expr(expr) if has_computed_step && splice.value.fallbacks.is_empty() => {
                Some(bind(expr))
            }
            _ => None,
        };
        let node = |kind| SyntaxNode {
            levels: Levels::new(),
            after: None,
            site,
            kind,
        };
        let mut group = node(NodeKind::Element(Box::new(SyntaxElement {
            label: None,
            name: Tag::G.name().to_owned(),
            arguments: Some(Vec::new()),
            steps,
            children: vec![node(NodeKind::Splice(Box::new(splice)))],
        })));
        if let Some((head, pattern)) = binding {
            group = node(NodeKind::Control(Control {
                kind: ControlKind::Match,
                head,
                arms: vec![Arm {
                    head: pattern,
                    body: vec![group],
                }],
            }));
        }
        self.node(SyntaxNode { levels, ..group }, parent, siblings, out);
    }
}

/// Replaces `expr` with a variable, and gives the two heads of the `match` that binds it.
fn bind(expr: &mut Expr) -> (TokenStream, TokenStream) {
    let variable = Ident::new("spliced", Span::mixed_site().located_at(expr.site().start));
    let value = expr.borrowed();
    *expr = Expr([variable.clone().into()].into());
    (quote!(match #value), quote!(#variable =>))
}
