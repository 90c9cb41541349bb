//! Lists of siblings, and the Rust among them.

use super::Resolver;
use super::parent::Parent;
use crate::syntax::{self, Arm, Control, ControlKind, Levels, NodeKind};
use crate::tree::{ResolvedNode, Statement};
use svg_check::model::MAX_DEPTH;

/// The nodes after each possible `break` or `continue` nest in a `Skippable`, which tells the checker
/// that they are rendered only if the earlier ones are. Past this many in one loop body they stay
/// siblings, to bound the depth.
const NESTED_JUMPS: usize = 16;

/// What is known about the earlier siblings of a node.
#[derive(Clone, Copy, Default)]
pub struct Siblings {
    any: bool,
    group: bool,
    /// Under `for`, `if`, `match` or `after 'label`.
    pub is_conditional: bool,
}

impl Resolver<'_> {
    /// Resolves what is in one pair of Rust's braces, or in the whole macro.
    pub(super) fn scope(
        &mut self,
        nodes: Vec<syntax::SyntaxNode>,
        parent: &Parent,
        siblings: &mut Siblings,
    ) -> Vec<ResolvedNode> {
        self.labels
            .enter(&nodes, self.enclosing_loop, self.diagnostics);
        let nodes = self.nodes(nodes, parent, siblings);
        self.labels.leave();
        nodes
    }

    pub(super) fn nodes(
        &mut self,
        nodes: Vec<syntax::SyntaxNode>,
        parent: &Parent,
        siblings: &mut Siblings,
    ) -> Vec<ResolvedNode> {
        // Each run but the first follows a possible jump.
        let mut runs = vec![Vec::with_capacity(nodes.len())];
        for node in nodes {
            let may_jump =
                self.enclosing_loop.is_some() && !self.is_tag_open && super::jump::may_jump(&node);
            let last = runs.len() - 1;
            self.node(node, parent, siblings, &mut runs[last]);
            if may_jump {
                runs.push(Vec::new());
            }
        }
        let mut rest = Vec::new();
        while let Some(mut run) = runs.pop() {
            if runs.len() < NESTED_JUMPS {
                run.append(&mut rest);
            }
            if runs.is_empty() {
                return run;
            }
            rest.insert(
                0,
                ResolvedNode::Skippable(run, self.locate(crate::diagnostics::Site::of(&[]))),
            );
        }
        rest
    }

    pub(super) fn node(
        &mut self,
        mut node: syntax::SyntaxNode,
        parent: &Parent,
        siblings: &mut Siblings,
        out: &mut Vec<ResolvedNode>,
    ) {
        if let Some(after) = node.after.take() {
            if matches!(node.kind, NodeKind::Statement(_) | NodeKind::Jump(_)) {
                self.diagnostics.error(
                    after.span,
                    "`after` places a node, not a statement",
                    "remove the `after`",
                );
            } else if let Some(label) = after.anchor {
                return self.moved(node, &label, parent, out);
            } else if !siblings.any {
                let help =
                    "remove the `after`, or line this up with the node that it should follow";
                self.diagnostics.error(
                    after.span,
                    "`after` follows a sibling, but this is the first node at its depth",
                    help,
                );
            }
        }
        let syntax::SyntaxNode {
            levels, site, kind, ..
        } = node;
        let (is_node, is_group) = match &kind {
            NodeKind::Element(element) => (true, matches!(element.name.as_str(), "g" | "g_a")),
            NodeKind::Invalid => (true, true),
            _ => (
                matches!(kind, NodeKind::Text(_) | NodeKind::Splice(_)),
                false,
            ),
        };
        match kind {
            NodeKind::Element(element) => {
                if element.name == "g_a" && !siblings.group {
                    let help = "line it up with the group that it should follow, or write `g(…)` for a first group";
                    self.diagnostics.error(
                        site,
                        "`g_a` is the sibling of an earlier group, but there is none at this depth",
                        help,
                    );
                }
                out.extend(self.element(*element, site, levels, parent, *siblings));
            }
            NodeKind::Text(text) => out.extend(self.text(text, parent)),
            NodeKind::Splice(splice) if splice.steps.is_empty() => {
                out.extend(self.splice(splice.value, parent))
            }
            NodeKind::Splice(splice) => {
                self.transformed_splice(*splice, site, levels, parent, siblings, out)
            }
            NodeKind::Control(control) => {
                let location = self.locate(site);
                out.push(ResolvedNode::Control(
                    self.control(control, location, &levels, parent, siblings),
                    location,
                ));
            }
            NodeKind::Statement(tokens) => {
                self.forbid_jumps(&tokens);
                out.push(ResolvedNode::Statement(Statement {
                    tokens,
                    binds: true,
                }));
            }
            NodeKind::Jump(tokens) if self.forbid_jumps(&tokens) => {}
            NodeKind::Jump(tokens) => out.push(ResolvedNode::Statement(Statement {
                tokens: quote::quote!(#tokens;),
                binds: false,
            })),
            NodeKind::Invalid => self.damaged.extend(parent.location),
        }
        siblings.any |= is_node;
        siblings.group |= is_group;
    }

    fn moved(
        &mut self,
        node: syntax::SyntaxNode,
        label: &syntax::Label,
        parent: &Parent,
        out: &mut Vec<ResolvedNode>,
    ) {
        let mut siblings = Siblings {
            any: true,
            group: true,
            is_conditional: true,
        };
        let location = self.locate(label.site);
        let Some((stream, mut new_parent, is_group)) =
            self.labels
                .begin_after(label, location, self.enclosing_loop, self.diagnostics)
        else {
            return self.node(node, &parent.unknown(), &mut siblings, out);
        };
        siblings.group = is_group;
        // The loops and branches around the node count towards its depth at the anchor.
        new_parent.depth += self.labels.scope_depth();
        let was_open = std::mem::replace(&mut self.is_tag_open, true);
        let mut nodes = Vec::new();
        self.node(node, &new_parent, &mut siblings, &mut nodes);
        self.is_tag_open = was_open;
        self.labels.end_after();
        out.push(ResolvedNode::Moved(crate::tree::Moved {
            stream,
            location,
            nodes,
        }));
    }

    /// The syntax is within the limit, but `after 'label` can pile one subtree onto another.
    pub(super) fn is_too_deep(&mut self, parent: &Parent, site: crate::diagnostics::Site) -> bool {
        let is_too_deep = parent.depth >= MAX_DEPTH;
        if is_too_deep && !self.diagnostics.has_errors() {
            let message = format!(
                "where this ends up, the scene is nested more than {MAX_DEPTH} levels deep"
            );
            self.diagnostics.error(
                site,
                message,
                "flatten it, or move the inner part into a `fragment!`",
            );
        }
        is_too_deep
    }

    fn control(
        &mut self,
        control: Control<syntax::SyntaxNode>,
        location: svg_check::model::Location,
        levels: &Levels,
        parent: &Parent,
        siblings: &mut Siblings,
    ) -> Control<ResolvedNode> {
        let Control { kind, head, arms } = control;
        let outer = (self.enclosing_loop, self.is_tag_open);
        let before = Siblings {
            is_conditional: true,
            ..*siblings
        };
        let parent = Parent {
            depth: parent.depth + 1,
            ..parent.clone()
        };
        self.forbid_jumps(&head);
        let mut resolved = Vec::with_capacity(arms.len());
        for Arm { head, mut body } in arms {
            self.forbid_jumps(&head);
            if kind == ControlKind::Loop {
                (self.enclosing_loop, self.is_tag_open) = (Some(location), false);
            }
            body.iter_mut()
                .for_each(|node| drop(node.levels.splice(..0, levels.iter().copied())));
            let mut inside = before;
            resolved.push(Arm {
                head,
                body: self.scope(body, &parent, &mut inside),
            });
            siblings.any |= inside.any;
            siblings.group |= inside.group;
        }
        (self.enclosing_loop, self.is_tag_open) = outer;
        Control {
            kind,
            head,
            arms: resolved,
        }
    }
}
