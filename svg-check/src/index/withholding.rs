//! The ways besides `display` and `visibility` in which CSS and ARIA keep text out of a name, or
//! make a Tab stop.

use super::{ElementId, Focus, Index, Item, Showing, keys};
use crate::css::{self, Cascade, Declaration, Declared, Environment, Keyframe, Match, Matched};
use crate::model::{HOLE, Value};
use crate::vocabulary::{Attr, Tag};

/// What CSS gives one element.
#[derive(Default)]
pub(super) struct Effects {
    withholds_content: Option<Match>,
    is_inert: bool,
    /// Keyframes certainly leave it hidden.
    ends_hidden: bool,
    is_doubtful: bool,
    is_editable: bool,
    may_scroll: bool,
}

/// The properties that [`Effects`] depends on for an SVG element, besides animations.
pub(super) const PROPERTIES: [&str; 2] = ["content-visibility", "interactivity"];

fn is_computed(value: &str) -> bool {
    value.contains(['(', HOLE])
}

fn hides(declaration: &Declaration) -> bool {
    css::hides(&declaration.property, &declaration.value) != Match::No
}

/// The names of the keyframes that may hide an element.
pub(super) fn hiding_keyframes(cascade: &Cascade) -> Vec<String> {
    let has_hiding = |frames: &[Keyframe]| {
        frames
            .iter()
            .any(|frame| frame.declarations.iter().any(hides))
    };
    let all = cascade.all_keyframes();
    all.filter(|(_, frames)| has_hiding(frames))
        .map(|(name, _)| css::keyword(name))
        .collect()
}

impl Effects {
    /// `at_rest` is what applies to the element initially, and `ever` what may apply at some time.
    pub fn read(
        index: &Index,
        id: ElementId,
        [at_rest, ever]: [&Matched; 2],
        hiding: &[String],
    ) -> Self {
        let item = &index.items[id];
        let value = |property| match at_rest.get(property, Environment::DEFAULT) {
            Declared::Value(value) => css::keyword(value),
            _ => String::new(),
        };
        let may_hide = |property| {
            ever.values(property)
                .any(|value| css::hides(property, value) != Match::No)
        };
        let is_replaced = |content: &str| item.is_html() && is_computed(content);
        // `content-visibility` does nothing on HTML's inline elements.
        let is_skipped =
            value("content-visibility") == "hidden" && !(item.is_html() && item.is_inline());
        let is_certain = is_skipped || (item.is_html() && value("content").starts_with("url("));
        let may_withhold =
            may_hide("content-visibility") || ever.values("content").any(is_replaced);
        let may_run = |names: &str| {
            is_computed(names)
                || css::list(names)
                    .iter()
                    .any(|name| hiding.contains(&css::keyword(name)))
        };
        let is_animated = !hiding.is_empty() && ever.values("animation-name").any(may_run);
        Self {
            withholds_content: is_certain
                .then_some(Match::Yes)
                .or(may_withhold.then_some(Match::Maybe)),
            is_inert: value("interactivity") == "inert",
            ends_hidden: is_animated && ends_hidden(&index.cascade, at_rest),
            is_doubtful: is_animated
                || may_hide("interactivity")
                || ever
                    .values("display")
                    .any(|value| css::keyword(value).starts_with("revert")),
            is_editable: item.is_html() && value("-webkit-user-modify").starts_with("read-write"),
            may_scroll: may_scroll(item, ever),
        }
    }

    pub fn apply(self, item: &mut Item) {
        item.withholds_content = item
            .withholds_content
            .max(self.withholds_content.unwrap_or(Match::No));
        item.is_doubtful |= self.is_doubtful;
        item.may_scroll = self.may_scroll;
        if self.is_inert {
            // Only Chromium has the property, so the element may still take focus.
            (item.is_inert, item.display) = (true, item.display.and(Showing::Later));
        }
        if self.ends_hidden {
            item.display = item.display.and(Showing::Initially);
        }
        if self.is_editable && !item.focus.is_possible() {
            item.focus = Focus::Stop(0);
        }
    }
}

/// Whether one animation certainly runs, and then keeps a last keyframe that hides the element.
fn ends_hidden(cascade: &Cascade, matched: &Matched) -> bool {
    let is =
        |property, values: &[&str], if_absent| match matched.get(property, Environment::DEFAULT) {
            Declared::Value(value) => values.contains(&css::keyword(value).as_str()),
            Declared::Nothing => if_absent,
            Declared::Unknown => false,
        };
    let Declared::Value(name) = matched.get("animation-name", Environment::DEFAULT) else {
        return false;
    };
    let last = cascade
        .keyframes(name, Environment::DEFAULT)
        .and_then(<[_]>::last);
    let certainly_hides =
        |found: &Declaration| css::hides(&found.property, &found.value) == Match::Yes;
    last.is_some_and(|last| last.offset == 1.0 && last.declarations.iter().any(certainly_hides))
        && is("animation-fill-mode", &["both", "forwards"], false)
        && is("animation-direction", &["normal"], true)
        && is("animation-iteration-count", &["1"], true)
        && is("animation-play-state", &["running"], true)
}

/// Whether it gets a scroll bar if its content is too large. Browsers then make it a Tab stop.
fn may_scroll(item: &Item, matched: &Matched) -> bool {
    let is_foreign_object = item.tag == Some(Tag::ForeignObject);
    if !is_foreign_object && !(item.is_html() && (!item.is_inline() || matched.mentions("display")))
    {
        return false;
    }
    let scrolls = |value: &str| {
        let value = css::keyword(value);
        is_computed(&value)
            || ["auto", "overlay", "scroll"]
                .iter()
                .any(|word| value.contains(word))
    };
    let attribute = item
        .element
        .attribute(Attr::Overflow)
        .filter(|_| is_foreign_object);
    // Where one axis is `hidden`, the other becomes `auto`.
    let hides_one_axis = !is_foreign_object
        && matched.mentions("overflow-x") != matched.mentions("overflow-y")
        && ["height", "max-height"]
            .iter()
            .any(|size| matched.mentions(size));
    hides_one_axis
        || attribute.is_some_and(|found| found.value.literal().is_none_or(scrolls))
        || [
            "overflow",
            "overflow-block",
            "overflow-inline",
            "overflow-x",
            "overflow-y",
        ]
        .iter()
        .any(|property| matched.values(property).any(scrolls))
}

/// `aria-owns` moves its targets in the accessibility tree, and so out of their parents' names.
pub(super) fn follow_owners(index: &mut Index) {
    let mut owns_any = false;
    for id in 0..index.items.len() {
        let item = &index.items[id];
        if !item.has_aria && !index.has_miscased_attribute {
            continue;
        }
        let Some(list) = item.element.attribute_in_any_case(Attr::AriaOwns) else {
            continue;
        };
        owns_any |= matches!(list.value, Value::Computed(_));
        for key in keys(&list.value) {
            for owned in index.targets(id, key).elements {
                index.items[owned].is_doubtful = true;
            }
        }
    }
    if owns_any {
        for owned in index.ids.bearers().collect::<Vec<_>>() {
            index.items[owned].is_doubtful = true;
        }
    }
}
