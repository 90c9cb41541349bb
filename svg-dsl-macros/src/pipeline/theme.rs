//! What `theme!` may hold, and the fragment that was meant to be one.

use crate::diagnostics::Diagnostics;
use crate::syntax::{NodeKind, SyntaxNode, Term};

/// Reports and removes anything but palettes, sheets, other themes and Rust.
pub fn check_shape(nodes: &mut Vec<SyntaxNode>, diagnostics: &mut Diagnostics) {
    nodes.retain_mut(|node| {
        let belongs = match &mut node.kind {
            NodeKind::Element(element) => matches!(element.name.as_str(), "palette" | "style"),
            NodeKind::Splice(splice) => {
                splice.steps.is_empty()
                    && splice.value.fallbacks.is_empty()
                    && matches!(splice.value.first, Term::Expr(_) | Term::Invalid)
            }
            NodeKind::Control(control) => {
                for arm in &mut control.arms {
                    check_shape(&mut arm.body, diagnostics);
                }
                true
            }
            NodeKind::Text(_) => false,
            NodeKind::Statement(_) | NodeKind::Jump(_) | NodeKind::Invalid => true,
        };
        if !belongs {
            diagnostics.error(
                node.site,
                "a theme holds only `palette(…)`, `style(…)` and other themes",
                "a drawing goes in `fragment!`, and a gradient, marker or filter in `def!`",
            );
        }
        belongs
    });
}

/// A fragment's palette and sheets reach only its own elements, so without any they do nothing.
pub fn warn_if_meant(nodes: &[SyntaxNode], diagnostics: &mut Diagnostics) {
    let is_scoped_styling = |node: &SyntaxNode| match &node.kind {
        NodeKind::Element(element) => {
            let arguments = element.arguments.iter().flatten();
            let mut names = arguments.filter_map(|argument| argument.name.as_ref());
            element.name == "palette"
                || element.name == "style" && !names.any(|name| name.text == "global")
        }
        _ => false,
    };
    let is_rust = |node: &SyntaxNode| matches!(node.kind, NodeKind::Statement(_));
    if let Some(first) = nodes.iter().find(|node| !is_rust(node))
        && nodes
            .iter()
            .all(|node| is_rust(node) || is_scoped_styling(node))
    {
        diagnostics.warning(
            first.site,
            "theme_in_fragment",
            "this fragment styles nothing",
            "A fragment's palette and sheets reach only its own elements, and it has none.\n\
             help: write `theme! { … }` instead, and splice that directly under the scene's root",
        );
    }
}
