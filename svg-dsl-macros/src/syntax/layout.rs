//! Indentation to nesting. A tree is never guessed.

use super::NodeKind;
use super::item::Item;
use super::position::{self, Indent};
use crate::diagnostics::{Diagnostics, Site};
use proc_macro2::Span;
use std::cmp::Ordering;

/// How deep each item is in its block; or the item whose depth cannot be told without positions.
/// An item is at most one level below the one before it, and only if that takes children.
pub fn levels(
    items: &[Item<'_>],
    opening: Option<Span>,
    diagnostics: &mut Diagnostics,
) -> Result<Vec<usize>, Site> {
    let flat = || Ok(vec![0; items.len()]);
    let followed = &items[..items.len().saturating_sub(1)];
    if followed.iter().all(|item| item.is_closed) {
        return flat();
    }
    let first_open = followed.iter().position(Item::takes_indented_children);
    let indents = match (position::indents(items, opening), first_open) {
        (Ok(indents), _) => indents,
        (Err(_), None) => return flat(),
        (Err(index), Some(first_open)) => return Err(items[index.max(first_open + 1)].node.site),
    };
    // Where nothing can nest, columns need not line up.
    let by_indentation = first_open.is_some()
        || indents.windows(2).zip(items).any(|(pair, item)| {
            pair[0].starts_line
                && pair[1].starts_line
                && pair[1].compare(&pair[0]).is_none_or(Ordering::is_gt)
                && item.is_open_call()
        });
    let mut layout = Layout {
        items,
        indents: &indents,
        columns: Vec::new(),
        levels: Vec::new(),
        diagnostics,
    };
    for index in 0..items.len() {
        let level = layout.place(index, by_indentation);
        layout.levels.push(level);
    }
    Ok(layout.levels)
}

struct Layout<'a> {
    items: &'a [Item<'a>],
    indents: &'a [Indent],
    /// The open columns and their levels, outermost first. After an error two may share a level,
    /// so that the lines which repeat a wrong indentation are not reported again.
    columns: Vec<(&'a Indent, usize)>,
    levels: Vec<usize>,
    diagnostics: &'a mut Diagnostics,
}

impl Layout<'_> {
    fn place(&mut self, index: usize, by_indentation: bool) -> usize {
        let (indent, site) = (&self.indents[index], self.items[index].node.site);
        let Some(&previous_level) = self.levels.last() else {
            self.columns.push((indent, 0));
            return 0;
        };
        let previous = &self.items[index - 1];
        if !indent.starts_line {
            let is_reported = [previous, &self.items[index]]
                .iter()
                .any(|item| matches!(item.node.kind, NodeKind::Invalid));
            if !previous.is_closed && !is_reported {
                super::habits::report_shared_line(self.items, index, self.diagnostics);
            }
            return previous_level;
        }
        if !by_indentation {
            return 0;
        }
        if self.columns.len() == 1 && !self.columns[0].0.starts_line {
            return self.after_opening_line(index);
        }
        let mut closed = None;
        while let Some(&(column, level)) = self.columns.last() {
            match indent.compare(column) {
                Some(Ordering::Equal) => return level,
                Some(Ordering::Less) => closed = self.columns.pop(),
                Some(Ordering::Greater) if closed.is_none() => {
                    return self.indented(index, previous_level);
                }
                Some(Ordering::Greater) => break,
                None => {
                    let message = "where this line belongs depends on how wide a tab is";
                    self.diagnostics.error(
                        site,
                        message,
                        "indent the scene with only spaces, or only tabs",
                    );
                    return self.open(
                        index,
                        previous_level
                            + usize::from(previous.takes_indented_children() && level == 0),
                    );
                }
            }
        }
        let (inner, level) = closed.unwrap_or((indent, 0));
        if self.columns.is_empty() && index == 1 && previous.takes_indented_children() {
            let help = "move it to a line of its own, and indent its children further";
            self.diagnostics.error(
                previous.node.site,
                "this element is further right than the lines below it",
                help,
            );
            return self.open(index, 1);
        }
        self.misaligned(index, inner);
        self.open(index, level)
    }

    fn open(&mut self, index: usize, level: usize) -> usize {
        self.columns.push((&self.indents[index], level));
        level
    }

    /// The first node was on the line of the `{`, so this line sets the block's column.
    fn after_opening_line(&mut self, index: usize) -> usize {
        let is_aligned = self.indents[index].compare(self.columns[0].0) == Some(Ordering::Equal);
        if !is_aligned && self.items[index - 1].takes_indented_children() {
            self.does_not_start_line(index - 1);
        }
        self.columns.clear();
        self.open(index, 0)
    }

    fn indented(&mut self, index: usize, level: usize) -> usize {
        let previous = &self.items[index - 1];
        if previous.takes_indented_children() || previous.is_open_call() {
            if !self.indents[index - 1].starts_line {
                self.does_not_start_line(index - 1);
            }
            return self.open(index, level + 1);
        }
        let (reason, help) = match previous.node.kind {
            NodeKind::Element(_) if previous.bodies.is_empty() => (
                "the `;` above has ended that element",
                "remove the `;` to make this a child, or line this up with the element",
            ),
            NodeKind::Element(_) | NodeKind::Control(_) => (
                "the braces above have ended that node",
                "move this into the braces, or line it up with the node above",
            ),
            NodeKind::Splice(_) if !previous.is_closed => (
                "the splice above is not a call, and so takes no children",
                "line this up with the line above; under a call such as `(card(heading))`, it would become the last argument",
            ),
            NodeKind::Splice(_) => (
                "the splice above has already ended",
                "remove its `;`, move this into its braces, or line this up with it",
            ),
            _ => (
                "only an element takes children",
                "line this up with the line above",
            ),
        };
        self.diagnostics.error(
            self.items[index].node.site,
            format!("this line is indented, but {reason}"),
            help,
        );
        let is_element = matches!(previous.node.kind, NodeKind::Element(_));
        self.open(index, level + usize::from(is_element))
    }

    fn does_not_start_line(&mut self, index: usize) {
        self.diagnostics.error(
            self.items[index].node.site,
            "an element takes indented children only if it starts its line",
            "move it to a line of its own; or end it with `;` and line the next node up with its siblings",
        );
    }

    fn misaligned(&mut self, index: usize, inner: &Indent) {
        let (here, deeper) = (self.indents[index].column + 1, inner.column + 1);
        let help = match self.columns.last() {
            Some((outer, _)) => format!(
                "it starts in column {here}; move it to column {deeper} to follow the node on line {}, or to column {} to follow the one on line {}",
                inner.line,
                outer.column + 1,
                outer.line,
            ),
            None => format!(
                "it starts in column {here}, left of the first node, in column {deeper} of line {}; line it up with that node, or indent it further",
                inner.line,
            ),
        };
        self.diagnostics.error(
            self.items[index].node.site,
            "this line lines up with no node above it",
            help,
        );
    }
}
