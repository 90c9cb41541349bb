//! The nodes between one pair of braces, put together as a tree.

use super::cursor::Cursor;
use super::item::Item;
use super::{NodeKind, Parser, SyntaxNode, layout};
use proc_macro2::Span;
use svg_check::model::MAX_DEPTH;

impl Parser<'_> {
    /// `opening` is the block's `{`, and `depth` that of its outermost nodes, the root's being 1.
    pub(super) fn block(
        &mut self,
        mut cursor: Cursor<'_>,
        opening: Option<Span>,
        depth: usize,
    ) -> Vec<SyntaxNode> {
        let mut items = Vec::new();
        while cursor.eat_punct(';') {}
        while let Some(item) = self.item(&mut cursor) {
            items.push(item);
        }
        let levels = layout::levels(&items, opening, self.diagnostics).unwrap_or_else(|site| {
            self.unplaced.get_or_insert(site);
            vec![0; items.len()]
        });
        // The siblings so far at each open level.
        let mut open = vec![Vec::new()];
        for (item, level) in items.into_iter().zip(levels) {
            if depth + level > MAX_DEPTH {
                self.refuse_depth(&item);
                continue;
            }
            close_down_to(&mut open, level);
            open.resize_with(level + 1, Vec::new);
            let node = self.with_bodies(item, depth + level + 1);
            open[level].push(node);
        }
        close_down_to(&mut open, 0);
        open.pop().unwrap_or_default()
    }

    fn refuse_depth(&mut self, item: &Item<'_>) {
        if !std::mem::replace(&mut self.is_too_deep, true) {
            self.diagnostics.error(
                item.node.site,
                format!("the scene is nested more than {MAX_DEPTH} levels deep"),
                "flatten it, or move the inner part into a `fragment!`",
            );
        }
    }

    fn with_bodies(
        &mut self,
        Item {
            mut node, bodies, ..
        }: Item<'_>,
        depth: usize,
    ) -> SyntaxNode {
        for (index, body) in bodies.iter().enumerate() {
            let nodes = self.block(Cursor::new(&body.tokens), Some(body.opening), depth);
            match &mut node.kind {
                NodeKind::Control(control) => control.arms[index].body = nodes,
                _ => adopt(&mut node, nodes),
            }
        }
        node
    }
}

fn close_down_to(open: &mut Vec<Vec<SyntaxNode>>, level: usize) {
    while open.len() > level + 1 {
        let children = open.pop().unwrap_or_default();
        if let Some(parent) = open.last_mut().and_then(|siblings| siblings.last_mut()) {
            adopt(parent, children);
        }
    }
}

fn adopt(parent: &mut SyntaxNode, nodes: Vec<SyntaxNode>) {
    match &mut parent.kind {
        NodeKind::Element(element) => element.children.extend(nodes),
        NodeKind::Splice(splice) => splice.children.extend(nodes),
        _ => {}
    }
}
