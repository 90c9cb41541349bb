//! The `display` and `visibility` that style sheets, the `style` attribute and presentation
//! attributes give one element.

use super::variant::{Variant, Variants};
use super::withholding::{self, Effects};
use super::{ElementId, Index, Item, Showing, html};
use crate::css::{self, Declared, Environment, Lookup, Matched, Selectable};
use crate::model::{HOLE, Value};
use crate::value::color::Scheme;
use crate::vocabulary::{Attr, Tag};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shown {
    pub display: Showing,
    /// `None` if it is inherited.
    pub visibility: Option<Showing>,
}

/// What a scene's sheets can do at all. Most only paint, and then no element is matched.
pub(super) struct Sheets<'a> {
    pub may_hide: bool,
    sets_showing: bool,
    /// A state or an animation may show what is hidden.
    can_reveal: bool,
    hiding_keyframes: Vec<String>,
    variants: Variants<'a>,
}

impl<'a> Sheets<'a> {
    pub fn new(index: &Index<'a>) -> Self {
        let cascade = &index.cascade;
        let sets_showing = cascade.declares("display") || cascade.declares("visibility");
        let hiding_keyframes = withholding::hiding_keyframes(cascade);
        let may_hide = sets_showing
            || !hiding_keyframes.is_empty()
            || withholding::PROPERTIES
                .iter()
                .any(|property| cascade.declares(property));
        Self {
            may_hide,
            sets_showing,
            can_reveal: (sets_showing && has_state_rule(index)) || cascade.has_keyframes(),
            hiding_keyframes,
            variants: match may_hide {
                true => Variants::new(index),
                false => Variants::default(),
            },
        }
    }

    /// Also tells whether a state such as `:hover` may hide the element.
    pub fn style(&self, index: &Index<'a>, id: ElementId) -> (Shown, Effects, bool) {
        let item = &index.items[id];
        let has_box = item.is_html() || item.tag == Some(Tag::ForeignObject);
        if !self.may_hide && !has_box && !index.has_miscased_attribute && !style_may_hide(item) {
            let shown = Shown::read(&Variant::plain(index), id, &Matched::default());
            return (self.revealable(shown), Effects::default(), false);
        }
        let variants = self.variants.of(index, id);
        let at_rest = index.cascade.matched(&variants[0], id);
        let mut shown = Shown::read(&variants[0], id, &at_rest);
        for variant in &variants[1..] {
            let other = Shown::read(variant, id, &index.cascade.matched(variant, id));
            shown = shown.or(other, index, id);
        }
        let unsettled = self.variants.unsettled(variants[0]);
        let ever = index.cascade.matched(&unsettled, id);
        let is_doubtful = Shown::read(&unsettled, id, &ever).may_hide();
        let effects = Effects::read(index, id, [&at_rest, &ever], &self.hiding_keyframes);
        (self.revealable(shown), effects, is_doubtful)
    }

    fn revealable(&self, mut shown: Shown) -> Shown {
        if self.can_reveal && self.sets_showing && !shown.display.at_rest() {
            shown.display = Showing::Later;
        }
        if self.can_reveal && shown.visibility == Some(Showing::No) {
            shown.visibility = Some(Showing::Later);
        }
        shown
    }
}

/// Whether a rule that depends on hover, focus or the like sets `display` or `visibility`.
fn has_state_rule(index: &Index) -> bool {
    index.cascade.rules().iter().any(|rule| {
        let mut all = rule.declarations.iter();
        all.any(|found| matches!(found.property.as_str(), "display" | "visibility"))
            && css::depends_on_state(&rule.selectors)
    })
}

/// Most `style` attributes only paint, and parsing them all would be the bulk of a check.
fn style_may_hide(item: &Item) -> bool {
    item.element
        .attribute(Attr::Style)
        .is_some_and(|style| match &style.value {
            Value::Known(text) => {
                let text = text.to_ascii_lowercase();
                ["all", "display", "interactivity", "visibility", "\\"]
                    .iter()
                    .any(|word| text.contains(word))
            }
            // One expression can only be a number or a colour.
            Value::Computed(value) => value.template.is_some(),
            Value::Labels(_) => true,
        })
}

impl Shown {
    fn read(variant: &Variant, id: ElementId, matched: &Matched) -> Self {
        let index = variant.index;
        let item = &index.items[id];
        let display = match keyword(matched, variant, id, Attr::Display) {
            // An `img` draws its areas, whatever their own style.
            _ if item.element.is_html("area") => Showing::Yes,
            Keyword::Absent if item.is_html() => html::display(index, id),
            Keyword::Absent | Keyword::Inherit => Showing::Yes,
            Keyword::Shows(showing) if item.is_html() => showing.and(html::presence(index, id)),
            Keyword::Shows(showing) => showing,
        };
        let visibility = match keyword(matched, variant, id, Attr::Visibility) {
            Keyword::Absent | Keyword::Inherit => None,
            Keyword::Shows(showing) => Some(showing),
        };
        Self {
            display,
            visibility,
        }
    }

    fn may_hide(self) -> bool {
        self.display != Showing::Yes || self.visibility.is_some_and(|own| own != Showing::Yes)
    }

    /// `self` initially, and `other` at some time or place.
    fn or(mut self, other: Self, index: &Index, id: ElementId) -> Self {
        // Inside what is focusable, `visible` in place of `inherit` takes nothing from the name.
        let is_harmless = || {
            !self.may_hide()
                && !other.may_hide()
                && index
                    .ancestors(id)
                    .any(|outer| index.items[outer].focus.is_possible())
        };
        if self.visibility != other.visibility && !is_harmless() {
            self.visibility = Some(self.visibility.unwrap_or(Showing::Yes).changeable());
        }
        if self.display != other.display {
            self.display = self.display.changeable();
        }
        self
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Absent,
    Inherit,
    Shows(Showing),
}

/// The cascaded value of `display` or `visibility`, over all colour schemes and motion preferences.
fn keyword(matched: &Matched, variant: &Variant, id: ElementId, attr: Attr) -> Keyword {
    const UNKNOWN: Keyword = Keyword::Shows(Showing::Initially);
    let parse = |value: &str| match (attr, css::keyword(value).as_str()) {
        (_, text) if text.contains([HOLE, '(']) => UNKNOWN,
        (Attr::Display, "none") | (Attr::Visibility, "hidden" | "collapse") => {
            Keyword::Shows(Showing::No)
        }
        // `contents` hides shapes and text, but not groups or HTML.
        (Attr::Display, "contents") => UNKNOWN,
        (Attr::Display, _) | (_, "visible" | "initial") => Keyword::Shows(Showing::Yes),
        _ => Keyword::Inherit,
    };
    let from_attribute = match variant.attribute(id, attr.name()) {
        _ if variant.index.items[id].is_embedded() => Keyword::Absent,
        Lookup::Absent => Keyword::Absent,
        Lookup::Known(value) => parse(value),
        Lookup::Template(_) | Lookup::Unknown => UNKNOWN,
    };
    const SHOWN: Keyword = Keyword::Shows(Showing::Yes);
    // It does not matter which rule wins if all of them show the element.
    let is_always_displayed = || {
        let item = &variant.index.items[id];
        attr == Attr::Display
            && matches!(from_attribute, Keyword::Absent | SHOWN)
            && (!item.is_html() || html::display(variant.index, id) == Showing::Yes)
            && matched.values("display").all(|value| parse(value) == SHOWN)
    };
    let within = |environment| match matched.get(attr.name(), environment) {
        Declared::Value(value) => parse(value),
        Declared::Unknown if is_always_displayed() => SHOWN,
        Declared::Unknown => UNKNOWN,
        Declared::Nothing => from_attribute,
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
