//! The line and column of each item, if their positions can be trusted.
//!
//! They cannot in rust-analyzer, which gives every token the same one; after another macro has
//! printed and parsed them; or where a `macro_rules!` mixes its caller's tokens with its own.

use super::item::Item;
use super::source::Source;
use proc_macro2::{Delimiter, Span, TokenTree};
use std::cmp::Ordering;

pub struct Indent {
    pub line: usize,
    /// In characters, so a tab counts as one.
    pub column: usize,
    pub starts_line: bool,
    /// The columns that hold a tab.
    tabs: Vec<usize>,
}

impl Indent {
    fn width(&self, tab: usize) -> usize {
        let (mut width, mut counted) = (0, 0);
        for &column in &self.tabs {
            width = (width + column - counted) / tab * tab + tab;
            counted = column + 1;
        }
        width + self.column - counted
    }

    /// `None` if the answer depends on the width of a tab.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let order = self.column.cmp(&other.column);
        let is_plain = self.tabs.is_empty() && other.tabs.is_empty();
        (is_plain || (2..=64).all(|tab| self.width(tab).cmp(&other.width(tab)) == order))
            .then_some(order)
    }
}

/// One for each item; or the index of an item whose position cannot be compared with the last's.
pub fn indents(items: &[Item<'_>], opening: Option<Span>) -> Result<Vec<Indent>, usize> {
    let file = items[0].lead.span().file();
    let starts: Vec<_> = items.iter().map(|item| item.lead.span().start()).collect();
    // A doctest's positions are those of generated code, not of the file that it names.
    let source = Source::of(items[0].lead.span()).filter(|source| {
        items
            .iter()
            .zip(&starts)
            .all(|(item, &start)| is_written_at(item.lead, source.after(start)))
    });
    let mut indents: Vec<Indent> = Vec::with_capacity(items.len());
    for (index, (item, &start)) in items.iter().zip(&starts).enumerate() {
        let starts_line = match index.checked_sub(1) {
            None => opening.is_none_or(|opening| opening.end().line != start.line),
            Some(before) => {
                let tokens = items[before].tokens;
                let end = tokens[tokens.len() - 1].span().end();
                let first = if std::ptr::eq(item.lead, &item.tokens[0]) {
                    start
                } else {
                    item.tokens[0].span().start()
                };
                let follows = starts[before] < end
                    && end <= first
                    && first <= start
                    && item.lead.span().file() == file;
                if !follows
                    || source
                        .as_ref()
                        .is_some_and(|source| !source.has_no_code(end, first))
                {
                    return Err(index);
                }
                start.line > end.line
            }
        };
        let tabs = source
            .as_ref()
            .map(|source| source.tabs_before(start))
            .unwrap_or_default();
        indents.push(Indent {
            line: start.line,
            column: start.column,
            starts_line,
            tabs,
        });
    }
    Ok(indents)
}

fn is_written_at(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Group(group) => {
            text.starts_with(['(', '[', '{']) || group.delimiter() == Delimiter::None
        }
        // A doc comment arrives as `#[doc = …]`.
        TokenTree::Punct(punct) => text.starts_with([punct.as_char(), '/']),
        _ => token
            .to_string()
            .lines()
            .next()
            .is_some_and(|start| text.starts_with(start)),
    }
}
