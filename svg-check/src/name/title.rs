//! The first `title` child, on every branch.

use super::text::Skips;
use super::{Names, Proof, Text};
use crate::tree::{ElementId, PartKind};
use crate::vocabulary::Tag;

/// The titles that may come first in a run of siblings.
#[derive(Clone, Copy)]
struct First {
    /// Any of them.
    text: Option<Text>,
    /// Every rendering has one.
    certain: bool,
}

const NONE: First = First {
    text: None,
    certain: false,
};

impl Names<'_> {
    /// With no element, it is the title that a fragment gives to the element that it is spliced in.
    pub fn first_title(&mut self, element: Option<ElementId>) -> Text {
        let tree = self.tree;
        let first = match element.map(|element| tree.items[element].part) {
            Some(part) => self.first_among(part + 1, tree.parts[part].end),
            None => self.first_among(0, tree.parts.len()),
        };
        let mut text = first.text.unwrap_or(Text::NOTHING);
        if !first.certain {
            text = text.doubted();
        }
        // A fragment proves its own titles, so one that comes first does no harm.
        text.open |= element.is_some_and(|element| tree.items[element].has_splice);
        text
    }

    /// Whether each `title` child is a name wherever it is rendered.
    pub(super) fn titles_are_sure(&mut self, element: ElementId) -> bool {
        let tree = self.tree;
        let mut titles = tree
            .children(element)
            .filter(|&child| matches!(tree.items[child].tag, Some(Tag::Title)));
        tree.items[element].title.is_some()
            && titles.all(|title| !matches!(self.title_text(title).sure, Proof::Fails))
    }

    /// What one `title` element says.
    pub fn title_text(&mut self, title: ElementId) -> Text {
        self.raw_text(title, Skips::OnlyEmpty)
    }

    fn first_among(&mut self, mut index: usize, end: usize) -> First {
        let tree = self.tree;
        let mut first = NONE;
        while index < end && !first.certain {
            let part = tree.parts[index];
            let next = match part.kind {
                PartKind::Element(id) if matches!(tree.items[id].tag, Some(Tag::Title)) => First {
                    text: Some(self.title_text(id)),
                    certain: true,
                },
                PartKind::Repeat => First {
                    certain: false,
                    ..self.first_among(index + 1, part.end)
                },
                PartKind::Choice => self.first_in_arms(index + 1, part.end),
                _ => NONE,
            };
            first = First {
                text: self.any_of(first.text, next.text),
                certain: next.certain,
            };
            index = part.end;
        }
        first
    }

    fn first_in_arms(&mut self, mut arm: usize, end: usize) -> First {
        let mut all = First {
            text: None,
            certain: arm < end,
        };
        while arm < end {
            let arm_end = self.tree.parts[arm].end;
            let first = self.first_among(arm + 1, arm_end);
            all.text = self.any_of(all.text, first.text);
            all.certain &= first.certain;
            arm = arm_end;
        }
        all
    }

    fn any_of(&mut self, a: Option<Text>, b: Option<Text>) -> Option<Text> {
        match (a, b) {
            (Some(a), Some(b)) => Some(self.texts.one_of(a, b)),
            _ => a.or(b),
        }
    }
}
