//! The first `title` child, on every branch.

use super::text::Skips;
use super::{Names, Proof, Text};
use crate::index::{ElementId, PartKind};
use crate::vocabulary::Tag;

/// The titles that may come first in a run of siblings.
#[derive(Clone, Copy)]
struct First {
    /// Their text, as alternatives.
    text: Option<Text>,
    /// Every rendering has one.
    certain: bool,
}

const NONE: First = First {
    text: None,
    certain: false,
};

impl Names<'_> {
    /// The text of the first `title` child. `None` stands for the top level of a fragment, whose
    /// `title` names the element that it is spliced into.
    pub fn first_title(&mut self, element: Option<ElementId>) -> Text {
        let index = self.index;
        let first = match element.map(|element| index.items[element].part) {
            Some(part) => self.first_among(part + 1, index.parts[part].end),
            None => self.first_among(0, index.parts.len()),
        };
        let mut text = first.text.unwrap_or(Text::NOTHING);
        if !first.certain {
            text = text.optional();
        }
        // A spliced `title` may come first, but its own macro call has proven it non-blank.
        text.is_incomplete |= element.is_some_and(|element| index.items[element].has_splice);
        text
    }

    /// Whether each `title` child is a name wherever it is rendered.
    pub(super) fn titles_are_non_blank(&mut self, element: ElementId) -> bool {
        let index = self.index;
        let mut titles = index
            .children(element)
            .filter(|&child| matches!(index.items[child].tag, Some(Tag::Title)));
        index.items[element].title.is_some()
            && titles.all(|title| !matches!(self.title_text(title).non_blank, Proof::Fails))
    }

    /// What one `title` element says.
    pub fn title_text(&mut self, title: ElementId) -> Text {
        self.raw_text(title, Skips::OnlyEmpty)
    }

    fn first_among(&mut self, mut nth: usize, end: usize) -> First {
        let index = self.index;
        let mut first = NONE;
        while nth < end && !first.certain {
            let part = index.parts[nth];
            let next = match part.kind {
                PartKind::Element(id) if matches!(index.items[id].tag, Some(Tag::Title)) => First {
                    text: Some(self.title_text(id)),
                    certain: true,
                },
                PartKind::Repeat => First {
                    certain: false,
                    ..self.first_among(nth + 1, part.end)
                },
                PartKind::Choice => self.first_in_arms(nth + 1, part.end),
                _ => NONE,
            };
            first = First {
                text: self.any_of(first.text, next.text),
                certain: next.certain,
            };
            nth = part.end;
        }
        first
    }

    fn first_in_arms(&mut self, mut arm: usize, end: usize) -> First {
        let mut all = First {
            text: None,
            certain: arm < end,
        };
        while arm < end {
            let arm_end = self.index.parts[arm].end;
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
