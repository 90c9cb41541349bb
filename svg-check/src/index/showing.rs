//! Whether an element is shown, given its parent, `display`, `visibility`, and conditional
//! processing attributes such as `systemLanguage`.
//!
//! The initial state is the one just after loading, in an English browser with default preferences:
//! nothing is hovered or focused, and no animation has run.

use super::{ElementId, Focus, Index, Item, html};
use crate::css::{Declared, Environment, Matched};
use crate::model::{HOLE, Value};
use crate::value::color::Scheme;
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
    fn changeable(self) -> Self {
        if self.at_rest() {
            Showing::Initially
        } else {
            Showing::Later
        }
    }
}

pub(super) fn resolve(index: &mut Index) {
    let is_styled = index.cascade.declares("display") || index.cascade.declares("visibility");
    let can_reveal = is_styled && sheet_can_reveal(index) || index.cascade.has_keyframes();
    for id in 0..index.items.len() {
        let item = &index.items[id];
        let mut placement = item.placement.and(placement(index, item));
        if is_styled || item.may_hide || item.is_html() {
            let (mut display, mut visibility) = own_style(index, id, is_styled);
            if can_reveal && !display.at_rest() && is_styled {
                display = display.changeable();
            }
            if can_reveal && visibility == Some(Showing::No) {
                visibility = Some(Showing::Later);
            }
            let item = &mut index.items[id];
            (item.display, item.visibility) = (display, visibility);
            match item.conditions() {
                Showing::No => item.display = Showing::No,
                conditions => placement = placement.and(conditions),
            }
        }
        index.items[id].placement = placement;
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

/// Whether a rule that depends on hover, focus or the like sets `display` or `visibility`.
fn sheet_can_reveal(index: &Index) -> bool {
    index.cascade.rules().iter().any(|rule| {
        let mut properties = rule
            .declarations
            .iter()
            .map(|found| found.property.as_str());
        properties.any(|property| matches!(property, "display" | "visibility"))
            && crate::css::depends_on_state(&rule.selectors)
    })
}

fn own_style(index: &Index, id: ElementId, is_styled: bool) -> (Showing, Option<Showing>) {
    let item = &index.items[id];
    let style = item.element.attribute(Attr::Style);
    // Most `style` attributes only paint, and parsing them all would be the bulk of a check.
    let matters = style.is_some_and(|style| match style.value.literal() {
        Some(text) => {
            let text = text.to_ascii_lowercase();
            text.contains("display") || text.contains("visibility") || text.contains('\\')
        }
        None => true,
    });
    // A `style` that is one expression can only be a number or a colour, so it hides nothing.
    let is_inert = style.is_some_and(
        |style| matches!(&style.value, Value::Computed(value) if value.template.is_none()),
    );
    let matched = match is_styled || (matters && !is_inert) {
        true => index.cascade.matched(index, id),
        false => Matched::default(),
    };

    let display = match keyword(&matched, item, Attr::Display) {
        Keyword::Absent if item.is_html() => html::display(index, id),
        Keyword::Absent | Keyword::Inherit => Showing::Yes,
        Keyword::Shows(showing) => showing,
    };
    let visibility = match keyword(&matched, item, Attr::Visibility) {
        Keyword::Absent | Keyword::Inherit => None,
        Keyword::Shows(showing) => Some(showing),
    };
    (display, visibility)
}

#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Absent,
    Inherit,
    Shows(Showing),
}

/// The cascaded value of `display` or `visibility`, over all colour schemes and motion preferences.
fn keyword(matched: &Matched, item: &Item, attr: Attr) -> Keyword {
    const UNKNOWN: Keyword = Keyword::Shows(Showing::Initially);
    let parse = |value: &str| match (attr, value.trim_ascii().to_ascii_lowercase().as_str()) {
        (_, text) if text.contains([HOLE, '(']) => UNKNOWN,
        (Attr::Display, "none") | (Attr::Visibility, "hidden" | "collapse") => {
            Keyword::Shows(Showing::No)
        }
        // `contents` hides shapes and text, but not groups or HTML.
        (Attr::Display, "contents") => UNKNOWN,
        (Attr::Display, _) | (_, "visible" | "initial") => Keyword::Shows(Showing::Yes),
        _ => Keyword::Inherit,
    };
    let within = |environment| match matched.get(attr.name(), environment) {
        Declared::Value(value) => parse(value),
        Declared::Unknown => UNKNOWN,
        Declared::Nothing => match item.element.attribute(attr) {
            Some(attribute) if !item.is_embedded() => {
                attribute.value.literal().map_or(UNKNOWN, parse)
            }
            _ => Keyword::Absent,
        },
    };
    let usual = within(Environment::DEFAULT);
    let is_constant = matched.is_empty()
        || Scheme::BOTH.iter().all(|&scheme| {
            [false, true].iter().all(|&reduced_motion| {
                usual
                    == within(Environment {
                        scheme,
                        reduced_motion,
                    })
            })
        });
    match usual {
        _ if is_constant => usual,
        Keyword::Shows(showing) => Keyword::Shows(showing.changeable()),
        _ => UNKNOWN,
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
    if matches!(element.tag, Some(Tag::Animate | Tag::Set))
        && let Some(name) = element.literal(Attr::AttributeName)
        && let Some(attr @ (Attr::Display | Attr::Visibility | Attr::Href | Attr::XlinkHref)) =
            Attr::from_name(name.trim_ascii())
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
