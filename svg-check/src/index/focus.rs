//! What makes an element focusable. Whether it is rendered at all is decided in `reach.rs`.

use super::{ElementId, Index, Item, Key, html};
use crate::model::{Attribute, HOLE, Value};
use crate::vocabulary::{Attr, Tag};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    None,
    /// A negative `tabindex`: a click or a script can focus it, and Tab cannot.
    ByScript,
    /// A Tab stop, with its `tabindex`.
    Stop(i32),
    /// It depends on a run-time value, and may be any of the others.
    Computed,
}

impl Focus {
    pub fn is_possible(self) -> bool {
        !matches!(self, Focus::None)
    }

    pub fn may_be_stop(self) -> bool {
        matches!(self, Focus::Stop(_) | Focus::Computed)
    }

    /// Reads a `tabindex` as [HTML's integer parser](https://html.spec.whatwg.org/#rules-for-parsing-integers)
    /// does, which stops at the first character that is no digit.
    pub fn parse(tabindex: &str) -> Self {
        let text = tabindex.trim_ascii_start();
        let sign = usize::from(text.starts_with(['+', '-']));
        let digits = text[sign..].bytes().take_while(u8::is_ascii_digit).count();
        match text[..sign + digits].parse() {
            Ok(..0) => Focus::ByScript,
            Ok(order) => Focus::Stop(order),
            Err(_) => Focus::None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum FocusCause<'a> {
    /// It is a link or an HTML control.
    Native,
    Tabindex(&'a Attribute),
    /// Chromium makes an SVG element focusable as soon as something listens for its focus.
    Handler(&'a Attribute),
    /// An animation's `begin` or `end` names one of its focus events, with the same effect.
    Animation(&'a Attribute),
}

pub(super) fn read<'a>(
    item: &mut Item<'a>,
    tabindex: Option<&'a Attribute>,
    handler: Option<&'a Attribute>,
) {
    if item.is_html() && html::is_disabled(item.element) {
        return;
    }
    if item.is_link || (item.is_html() && html::is_focusable(item.element)) {
        item.focus = Focus::Stop(0);
    } else if let Some(handler) = handler
        && !item.is_embedded()
    {
        (item.focus, item.focus_cause) = (Focus::Stop(0), FocusCause::Handler(handler));
    }
    if let Some(tabindex) = tabindex {
        let literal = tabindex.value.literal();
        let focus = literal.map_or(Focus::Computed, Focus::parse);
        if focus.is_possible() {
            if !item.focus.is_possible() {
                item.focus_cause = FocusCause::Tabindex(tabindex);
            }
            item.focus = focus;
        }
    }
}

impl Index<'_> {
    /// The attribute that a `set` or an `animate` changes.
    pub fn animated_attribute(&self, animation: ElementId) -> Option<Attr> {
        let item = &self.items[animation];
        if !matches!(item.tag, Some(Tag::Animate | Tag::Set)) {
            return None;
        }
        let name = item.element.attribute_in_any_case(Attr::AttributeName)?;
        let name = name.value.literal()?.trim_ascii();
        // Any prefix may stand for XLink's namespace.
        Attr::from_name(name).or(name.ends_with(":href").then_some(Attr::XlinkHref))
    }

    /// The elements that an animation element may act on.
    pub fn animated_by(&self, animation: ElementId) -> Vec<ElementId> {
        let item = &self.items[animation];
        match item.href.map(|href| &href.value) {
            None => item.parent.into_iter().collect(),
            Some(Value::Computed(_)) => {
                let mut any: Vec<_> = self.ids.bearers().collect();
                any.extend(item.parent);
                any
            }
            Some(href) => match Key::of_href(href) {
                Some(key) => self.targets(animation, key).elements,
                None => Vec::new(),
            },
        }
    }
}

/// Makes focusable each element whose focus starts or ends an animation.
pub(super) fn follow_animations(index: &mut Index) {
    for animation in 0..index.items.len() {
        let item = &index.items[animation];
        if !item.tag.is_some_and(Tag::is_animation) {
            continue;
        }
        let element = item.element;
        for timing in [Attr::Begin, Attr::End].map(|attr| element.attribute_in_any_case(attr)) {
            let Some(timing) = timing else { continue };
            for (elements, focus) in listened_to(index, animation, &timing.value) {
                if elements.is_empty() && index.is_open() {
                    index.outward_listeners.push((animation, timing));
                }
                for id in elements {
                    let item = &mut index.items[id];
                    if !item.focus.is_possible() && !item.is_embedded() {
                        (item.focus, item.focus_cause) = (focus, FocusCause::Animation(timing));
                    }
                }
            }
        }
    }
}

/// For each focus event in a `begin` or an `end`, the elements of this scene that may be its target.
fn listened_to(
    index: &Index,
    animation: ElementId,
    timing: &Value,
) -> Vec<(Vec<ElementId>, Focus)> {
    let list = match timing {
        Value::Known(list) => list.as_str(),
        Value::Labels(_) => return Vec::new(),
        Value::Computed(computed) => match &computed.template {
            Some(template) if !template.chars().all(|c| c == HOLE) => template,
            _ => return vec![(index.animated_by(animation), Focus::Computed)],
        },
    };
    let is_focus = |event: &str| {
        let end = event.find(['+', '-', ' ']).unwrap_or(event.len());
        matches!(&event[..end], "focus" | "blur" | "focusin" | "focusout")
    };
    let entries = list.split(';').map(str::trim_ascii);
    let found = entries.filter_map(|entry| {
        if is_focus(entry) {
            return Some((index.animated_by(animation), Focus::Stop(0)));
        }
        // A dot in the id is escaped, and one in the offset comes after the event.
        let (dot, _) = entry
            .match_indices('.')
            .find(|&(dot, _)| is_focus(&entry[dot + 1..]))?;
        let id = entry[..dot].replace('\\', "");
        Some(match id.contains(HOLE) {
            true => (index.ids.like(&id), Focus::Computed),
            false => (
                index.targets(animation, Key::Id(&id)).elements,
                Focus::Stop(0),
            ),
        })
    });
    found.collect()
}
