//! Whether an element is shown, given its parent, `display`, `visibility`, and conditional
//! processing attributes such as `systemLanguage`.
//!
//! The initial state is the one just after loading, in an English browser with default preferences:
//! nothing is hovered or focused, and no animation has run.

use super::styled::Sheets;
use super::{ElementId, Focus, Index, Item, html};
use crate::vocabulary::{Attr, Tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    Yes,
    /// Shown initially, as far as is known, but a run-time value, a state, a preference or an
    /// animation may hide it.
    Initially,
    /// Hidden initially, but a state, a preference or an animation may show it.
    Later,
    No,
}

impl Showing {
    pub fn is_possible(self) -> bool {
        !matches!(self, Showing::No)
    }

    /// Whether it is shown in the initial state.
    pub fn at_rest(self) -> bool {
        matches!(self, Showing::Yes | Showing::Initially)
    }

    /// The less visible of the two.
    pub fn and(self, other: Self) -> Self {
        if self as u8 > other as u8 {
            self
        } else {
            other
        }
    }

    /// The same initial state, which may now change.
    pub(super) fn changeable(self) -> Self {
        if self.at_rest() {
            Showing::Initially
        } else {
            Showing::Later
        }
    }
}

pub(super) fn resolve(index: &mut Index) {
    let sheets = Sheets::new(index);
    for id in 0..index.items.len() {
        let item = &index.items[id];
        let mut placement = item.placement.and(placement(index, item));
        let is_inert = item
            .parent
            .is_some_and(|parent| index.items[parent].is_inert)
            || (item.is_html() && html::is_inert(item.element));
        if sheets.may_hide
            || item.may_hide
            || item.is_html()
            || item.tag == Some(Tag::ForeignObject)
        {
            let (shown, effects, is_doubtful) = sheets.style(index, id);
            let item = &mut index.items[id];
            (item.display, item.visibility) = (shown.display, shown.visibility);
            item.is_doubtful |= is_doubtful;
            effects.apply(item);
            if item.element.is_tooltip() {
                item.display = item.display.changeable();
            }
            match item.conditions() {
                Showing::No => item.display = Showing::No,
                conditions => placement = placement.and(conditions),
            }
        }
        index.items[id].placement = placement;
        index.items[id].is_inert |= is_inert;
        if matches!(index.items[id].tag, Some(Tag::Switch)) {
            choose_in_switch(index, id);
        }
    }
    for id in 0..index.items.len() {
        follow_animation(index, id);
    }
}

fn placement(index: &Index, item: &Item) -> Showing {
    let is_text_part = matches!(item.tag, Some(Tag::Tspan | Tag::TextPath));
    let is_link = matches!(item.tag, Some(Tag::A));
    let Some(parent) = item.parent.map(|parent| &index.items[parent]) else {
        return shown_if(item.is_graphic() || item.is_embedded());
    };
    match parent.tag {
        // Chromium does not draw a link directly inside a link, and Firefox does.
        Some(Tag::A) if is_link => Showing::Later,
        Some(Tag::Text | Tag::Tspan | Tag::TextPath | Tag::A) if parent.in_text => {
            shown_if(is_text_part || is_link)
        }
        // At the top of a fragment, these may end up inside a `text`.
        Some(Tag::Tspan | Tag::TextPath) => shown_if(is_text_part || is_link),
        Some(Tag::A) if parent.parent.is_none() && is_text_part => Showing::Initially,
        Some(Tag::A | Tag::G | Tag::Svg | Tag::Switch | Tag::Symbol) => {
            shown_if(item.is_graphic() && !is_text_part)
        }
        // It stands for the `select`, and takes no focus of its own.
        None if parent.element.is_html("select") && item.element.is_html("button") => Showing::No,
        _ if parent.is_embedded() || matches!(parent.tag, Some(Tag::ForeignObject)) => {
            shown_if(item.is_embedded() || matches!(item.tag, Some(Tag::Svg)))
        }
        _ => Showing::No,
    }
}

fn shown_if(condition: bool) -> Showing {
    if condition { Showing::Yes } else { Showing::No }
}

impl Item<'_> {
    /// Whether its own `display` and `visibility` both show it.
    pub fn own_showing(&self) -> Showing {
        self.display.and(self.visibility.unwrap_or(Showing::Yes))
    }

    /// Whether its conditional attributes hold. Browsers ignore `requiredFeatures`.
    pub fn conditions(&self) -> Showing {
        let element = self.element;
        let language = match element.attribute(Attr::SystemLanguage) {
            None => Showing::Yes,
            Some(attribute) => match attribute.value.literal() {
                Some(list) if !list.split(',').any(is_english) => Showing::Later,
                _ => Showing::Initially,
            },
        };
        let extensions = match element.attribute(Attr::RequiredExtensions) {
            None => Showing::Yes,
            Some(attribute) => match attribute.value.literal().map(str::trim_ascii) {
                Some("http://www.w3.org/1999/xhtml") => Showing::Yes,
                Some(list) if !list.contains("http://www.w3.org/") => Showing::No,
                _ => Showing::Initially,
            },
        };
        language.and(extensions)
    }
}

/// The initial state, which the outline describes, assumes an English browser.
fn is_english(language: &str) -> bool {
    let primary = language.trim_ascii().split('-').next();
    primary.is_some_and(|primary| primary.eq_ignore_ascii_case("en"))
}

/// A `switch` draws only its first child whose conditions hold.
fn choose_in_switch(index: &mut Index, switch: ElementId) {
    let mut open = match index.items[switch].has_splice {
        true => Showing::Initially,
        false => Showing::Yes,
    };
    for child in index.children(switch).collect::<Vec<_>>() {
        let is_there = index.items[child].branch == index.items[switch].branch;
        let item = &mut index.items[child];
        if !item.is_graphic() {
            // Chromium takes even a `title` for the chosen child, and then draws nothing.
            if item.tag.is_some() {
                open = open.and(if is_there {
                    Showing::Later
                } else {
                    Showing::Initially
                });
            }
            continue;
        }
        item.placement = open;
        open = open.and(match item.conditions() {
            Showing::Yes if is_there => Showing::No,
            Showing::No => Showing::Yes,
            Showing::Later => Showing::Initially,
            _ => Showing::Later,
        });
    }
}

/// Marks the properties that an element animates as liable to change.
fn follow_animation(index: &mut Index, id: ElementId) {
    let element = index.items[id].element;
    for animation in &element.animations {
        for (attr, _) in &animation.targets {
            mark_animated(&mut index.items[id], *attr);
        }
    }
    if let Some(attr @ (Attr::Display | Attr::Visibility | Attr::Href | Attr::XlinkHref)) =
        index.animated_attribute(id)
    {
        for target in index.animated_by(id) {
            mark_animated(&mut index.items[target], attr);
        }
    }
}

fn mark_animated(item: &mut Item, attr: Attr) {
    match attr {
        Attr::Display => item.display = item.display.changeable(),
        Attr::Visibility => {
            item.visibility = Some(item.visibility.unwrap_or(Showing::Yes).changeable());
        }
        Attr::Href | Attr::XlinkHref => {
            item.href_varies = true;
            if matches!(item.tag, Some(Tag::A)) && !item.focus.is_possible() {
                item.focus = Focus::Computed;
            }
        }
        _ => {}
    }
}
