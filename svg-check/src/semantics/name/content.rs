//! Names from content: what descendants, clones and the targets of references contribute.

use super::text::Skips;
use super::{Names, Query, Text, Traversal, Via, html};
use crate::css::Match;
use crate::index::{ElementId, Item, PartKind, Showing, Written};
use crate::model::MAX_DEPTH;
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;

/// A chain of `use` can be longer than the tree is deep. Text deeper than this counts as unknown.
pub(super) const MAX_RECURSION: usize = MAX_DEPTH + 16;

/// What a walk over siblings collects.
#[derive(Clone, Copy)]
enum Collect {
    /// All text, as `textContent` does.
    Raw(Skips),
    Rendered {
        traversal: Traversal,
        /// Their parent draws its text nodes, as `text` does and `g` does not.
        text: bool,
        titles: bool,
    },
}

impl Names<'_> {
    pub(super) fn raw_text(&mut self, element: ElementId, skips: Skips) -> Text {
        self.inside(self.index.items[element].part, Collect::Raw(skips))
    }

    /// What the children of an element contribute, its `title` among them if `titles` is set.
    pub(super) fn children(
        &mut self,
        element: ElementId,
        traversal: Traversal,
        titles: bool,
    ) -> Text {
        let item = &self.index.items[element];
        if traversal.via != Via::Reference && self.counts(element, item.withholds_content) {
            return Text::NOTHING;
        }
        match item.tag {
            Some(Tag::Use) => self.clone_of(element, traversal),
            Some(Tag::Switch) => self.switch(element, traversal),
            _ => {
                let text = item.draws_text();
                let collect = Collect::Rendered {
                    traversal,
                    text,
                    titles,
                };
                self.inside(item.part, collect)
            }
        }
    }

    /// What `aria-labelledby` gets from an element, or a control from its `label`, hidden or not.
    pub(super) fn as_target(&mut self, element: ElementId, traversal: Traversal) -> Text {
        let item = &self.index.items[element];
        let given = self.given_name(element, traversal);
        if !given.non_blank.fails() {
            return given;
        }
        let content = match item.tag {
            Some(Tag::Title | Tag::Desc) => self.raw_text(element, Skips::WhiteSpace),
            _ => self.children(element, traversal, false),
        };
        let content = match passes_content_up(item) {
            Match::Yes => content,
            _ => content.optional(),
        };
        self.texts.first(given, content)
    }

    /// What an element that its parent draws adds to the name of an ancestor.
    pub(super) fn as_content(&mut self, element: ElementId, mut traversal: Traversal) -> Text {
        let item = &self.index.items[element];
        traversal.visibility = item.visibility.unwrap_or(traversal.visibility);
        let given = self.given_name(element, traversal);
        let is_presentational = matches!(item.own_role(), Some(Role::None))
            && !item.has_aria
            && !item.focus.is_possible();
        let given = match item.tag {
            _ if is_presentational => Text::NOTHING,
            // Only Chromium reads the title of a `symbol`, and a computed role may be `none`.
            Some(Tag::Symbol) => given.optional(),
            _ if matches!(item.role, Written::Computed) && !item.has_aria => given.optional(),
            _ => given,
        };
        let mut text = self.texts.spaced(shown(given, traversal.visibility));
        if text.non_blank.fails() {
            let is_container =
                traversal.via != Via::Reference && self.counts(element, html::keeps_text(item));
            let content = match is_container {
                true => self.html_fallback(element),
                false => self.children(element, traversal, false),
            };
            let content = match passes_content_up(item) {
                Match::Yes => content,
                Match::Maybe => content.optional(),
                Match::No => content.initially_absent(),
            };
            text = self.texts.first(text, content);
        }
        if item.element.is_html("br") {
            text = self.texts.literal(" ", Skips::WhiteSpace);
        } else if !item.is_inline() {
            text = self.texts.spaced(text);
        }
        if matches!(item.tag, Some(Tag::ForeignObject)) && self.reach[element].clone_root.is_some()
        {
            // Chromium leaves it out of a clone.
            text = match self.reach[element].in_place {
                true => text.optional(),
                false => text.initially_absent(),
            };
        }
        match item.aria_hidden {
            Match::Maybe => shown(text.optional(), item.display),
            _ if self.is_wary && item.is_doubtful => text.optional(),
            _ => shown(text, item.display),
        }
    }

    pub(super) fn contribution(&mut self, element: ElementId, traversal: Traversal) -> Text {
        let item = &self.index.items[element];
        if matches!(item.aria_hidden, Match::Yes) || !item.display.is_possible() {
            return Text::NOTHING;
        }
        // A label does not read the control that it wraps.
        if traversal.via == Via::Label && self.has_label(element) {
            return Text::NOTHING;
        }
        let is_bare = self.index.parts[item.part].end == item.part + 1
            && !item.has_aria
            && item.href.is_none()
            && !item.is_html();
        if is_bare {
            return Text::NOTHING;
        }
        let text = self.cached(Query::AsContent(traversal), element);
        match item.id.is_some() || item.element.label.is_some() {
            true if traversal.is_direct() => self.texts.unless_read(element, text),
            _ => text,
        }
    }

    fn inside(&mut self, part: usize, collect: Collect) -> Text {
        let parts = &self.index.parts;
        let mut whole = Text::NOTHING;
        let mut nth = part + 1;
        while nth < parts[part].end {
            let text = self.part(nth, collect);
            whole = match parts[part].kind {
                PartKind::Choice if nth > part + 1 => self.texts.one_of(whole, text),
                _ => self.texts.join(whole, text),
            };
            nth = parts[nth].end;
        }
        whole
    }

    fn part(&mut self, nth: usize, collect: Collect) -> Text {
        let index = self.index;
        match (index.parts[nth].kind, collect) {
            (PartKind::Splice(_), _) => Text::UNKNOWN,
            (PartKind::Repeat, _) => self.nested(nth, collect).optional(),
            (PartKind::Choice | PartKind::Arm, _) | (PartKind::Element(_), Collect::Raw(_)) => {
                self.nested(nth, collect)
            }
            (PartKind::Text(value, at), Collect::Raw(skips)) => {
                self.texts.value(value, at, nth, skips)
            }
            (
                PartKind::Text(value, at),
                Collect::Rendered {
                    traversal, text, ..
                },
            ) => match text {
                true => shown(
                    self.texts.value(value, at, nth, Skips::WhiteSpace),
                    traversal.visibility,
                ),
                false => Text::NOTHING,
            },
            (
                PartKind::Element(id),
                Collect::Rendered {
                    traversal, titles, ..
                },
            ) => {
                let item = &index.items[id];
                match (item.tag, item.placement) {
                    (Some(Tag::Title), _) if titles => self.title_text(id),
                    (_, Showing::No) => Text::NOTHING,
                    (_, placement) => shown(self.contribution(id, traversal), placement),
                }
            }
        }
    }

    fn nested(&mut self, part: usize, collect: Collect) -> Text {
        self.depth += 1;
        let text = match self.depth > 2 * MAX_RECURSION {
            true => Text::UNKNOWN,
            false => self.inside(part, collect),
        };
        self.depth -= 1;
        text
    }

    fn clone_of(&mut self, user: ElementId, traversal: Traversal) -> Text {
        let index = self.index;
        let Some(key) = index
            .used_key(user)
            .filter(|_| !index.items[user].href_varies)
        else {
            return match index.items[user].href {
                Some(_) => Text::UNKNOWN,
                None => Text::NOTHING,
            };
        };
        let targets = index.targets(user, key);
        let mut found = None;
        for &target in &targets.elements {
            let text = match index.can_clone(user, target) {
                true => shown(
                    self.contribution(target, traversal),
                    index.items[target].conditions(),
                ),
                false => Text::NOTHING,
            };
            found = Some(found.map_or(text, |other| self.texts.one_of(other, text)));
        }
        match found {
            Some(text) if targets.certain => text,
            _ if index.is_open() || targets.truncated => Text::UNKNOWN,
            _ => found.unwrap_or(Text::NOTHING).optional(),
        }
    }

    /// Whichever child a `switch` draws must give the text.
    fn switch(&mut self, switch: ElementId, traversal: Traversal) -> Text {
        let index = self.index;
        let mut found = index.items[switch].has_splice.then_some(Text::UNKNOWN);
        let mut has_default = false;
        for child in index.children(switch) {
            let item = &index.items[child];
            if !item.placement.is_possible() || item.conditions() == Showing::No {
                continue;
            }
            has_default |=
                item.branch == index.items[switch].branch && item.conditions() == Showing::Yes;
            let mut text = self.contribution(child, traversal);
            if !item.placement.at_rest() {
                text = text.without_words();
            }
            found = Some(found.map_or(text, |other| self.texts.one_of(other, text)));
        }
        let text = found.unwrap_or(Text::NOTHING);
        if has_default { text } else { text.optional() }
    }
}

fn shown(text: Text, showing: Showing) -> Text {
    match showing {
        Showing::Yes => text,
        Showing::Initially => text.optional(),
        Showing::Later => text.initially_absent(),
        Showing::No => Text::NOTHING,
    }
}

/// Whether the content of an unnamed element counts toward the name of an ancestor: in both
/// Chromium and Firefox (`Yes`), in one (`Maybe`), or in neither.
fn passes_content_up(item: &Item) -> Match {
    match item.own_role() {
        _ if matches!(item.role, Written::Computed) => Match::Maybe,
        _ if html::holds_a_value(item.element) => Match::No,
        Some(role) if role.passes_content_up() => Match::Yes,
        Some(_) => Match::No,
        // Firefox treats an inner `svg` as an image.
        None if matches!(item.tag, Some(Tag::Svg)) => Match::Maybe,
        None => Match::Yes,
    }
}
