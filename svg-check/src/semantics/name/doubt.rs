//! Tab stops whose name, or whose being a Tab stop, depends on what no check can know: a hover, the
//! time, the size of content. They are no errors, since they may be fine. Where the name is fixed
//! text, an `aria-label` makes it independent of all that.

use super::Names;
use crate::css::Match;
use crate::index::{ElementId, Focus, Index, Item, PartKind};
use crate::vocabulary::aria::Role;

/// How many words of its content name a scrolling box.
const LEADING_WORDS: usize = 8;

pub struct Doubt {
    pub element: ElementId,
    pub kind: DoubtKind,
    /// An `aria-label` that removes the doubt, if there is one and the element has none.
    pub label: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DoubtKind {
    /// It is focusable, and may lose the text that names it.
    Name,
    /// It has no name, and is a Tab stop if its content overflows.
    Scrolls,
    /// It has no name, and is a Tab stop if it loads a document.
    Embeds,
}

impl Names<'_> {
    /// Computes each name a second time, with all doubtful text left out.
    pub fn doubts(&mut self) -> Vec<Doubt> {
        let index = self.index;
        let has_doubt = |item: &Item| {
            item.is_doubtful
                || item.may_scroll
                || item.is_html()
                || item.withholds_content == Match::Maybe
        };
        if !index.items.iter().any(has_doubt) {
            return Vec::new();
        }
        let mut wary = Names {
            is_wary: true,
            ..Names::new(index, self.reach)
        };
        let mut doubts = Vec::new();
        for (element, item) in index.items.iter().enumerate() {
            let kind = match item.focus.is_possible() {
                _ if index.is_root(element) || !self.reach[element].is_possible() => continue,
                true => DoubtKind::Name,
                false if item.may_scroll && !self.holds_stop(element) => DoubtKind::Scrolls,
                false if item.element.embeds_document() == Match::Maybe => DoubtKind::Embeds,
                false => continue,
            };
            if !wary.of(element).non_blank.fails() {
                continue;
            }
            let name = self.of(element);
            let label = match kind {
                // That is an error, and no doubt.
                DoubtKind::Name if name.non_blank.fails() => continue,
                DoubtKind::Name => name.is_constant.then(|| self.spell(name)),
                DoubtKind::Scrolls => Some(leading_words(index, element, "Scrolling area")),
                DoubtKind::Embeds => Some(leading_words(index, element, "Embedded content")),
            };
            let label = label.filter(|_| item.label.is_none());
            doubts.push(Doubt {
                element,
                kind,
                label,
            });
        }
        doubts
    }

    /// Whether a Tab stop is always inside it. Chromium then makes none of a scrolling box.
    fn holds_stop(&self, outer: ElementId) -> bool {
        let items = &self.index.items;
        (outer + 1..items[outer].end).any(|id| {
            matches!(items[id].focus, Focus::Stop(_))
                && items[id].branch == items[outer].branch
                && items[id].display.at_rest()
                && self.reach[id].is_rendered()
        })
    }
}

impl Doubt {
    /// The role that the element needs beside its label, since ARIA forbids a name without one.
    pub fn role(&self, index: &Index) -> Option<Role> {
        let item = &index.items[self.element];
        let has_role = item.own_role().is_some() || item.element.attribute_named("role").is_some();
        (self.kind == DoubtKind::Scrolls && !has_role).then_some(Role::Group)
    }
}

/// The first words of the fixed text in an element.
fn leading_words(index: &Index, element: ElementId, otherwise: &str) -> String {
    let texts = index.parts_in(element).iter().filter_map(|part| {
        let is_shown = index.items[part.parent.get()?].display.at_rest();
        match part.kind {
            PartKind::Text(text, _) if is_shown && part.branch == index.items[element].branch => {
                text.literal()
            }
            _ => None,
        }
    });
    let words = texts.flat_map(str::split_whitespace);
    let words = words.take(LEADING_WORDS).collect::<Vec<_>>().join(" ");
    match words.contains(char::is_alphanumeric) {
        true => words,
        false => otherwise.to_owned(),
    }
}
