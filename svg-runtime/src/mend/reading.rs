//! The text that an element's own macro call meant as its name, and whether it may be lost. That call
//! has proven the name, so this needs only a rough model of what browsers read.

use super::changes::Changes;
use super::markup::Markup;
use super::sheets::{Effect, Sheets, hides_itself};
use crate::write::url::skip_ignored;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

/// Bounds on the reading for one name, since clones of clones can be exponentially many.
const MAX_DEPTH: usize = 64;
const MAX_ELEMENTS: usize = 1024;

const FIELDS: &str = "button input meter output progress select textarea";
pub(super) const INLINE: &str =
    "a abbr b code em i mark small span strong sub sup textPath tspan u";
/// Those that pass their text on in every browser, unless they have a role or a condition.
const TRANSPARENT: &str = "a b div em foreignObject g h1 h2 h3 h4 h5 h6 i p span strong symbol text \
    textPath tspan use";
pub(super) const UNREAD: &str =
    "clipPath defs desc marker mask metadata pattern script style symbol template title";

/// Whether some text will be in a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Risk {
    Safe,
    /// Not every browser reads it, whatever other calls do.
    Unread,
    MayBeLost,
}

impl Risk {
    pub fn lost_if(is_at_risk: bool) -> Self {
        if is_at_risk {
            Self::MayBeLost
        } else {
            Self::Safe
        }
    }
}

/// The text that names an element.
#[derive(Default)]
pub(super) struct Reading {
    pub words: String,
    /// Some of it may be lost.
    pub is_at_risk: bool,
    /// Some of it cannot be lost.
    pub is_safe: bool,
    pub elements: usize,
}

pub(super) struct Names<'m, 'a> {
    pub markup: &'m Markup<'a>,
    pub sheets: Sheets,
    pub changes: Vec<Changes>,
    /// The `label` elements, by their `for`.
    pub labels: BTreeMap<&'a str, Vec<usize>>,
}

pub(super) fn spoken(text: Option<&str>) -> Option<&str> {
    text.filter(|text| !skip_ignored(text).is_empty())
}

impl<'m, 'a> Names<'m, 'a> {
    pub fn new(markup: &'m Markup<'a>) -> Self {
        let mut labels = BTreeMap::<_, Vec<_>>::new();
        for (nth, element) in markup.elements.iter().enumerate() {
            if let Some(control) = element.get("for").filter(|_| element.is("label")) {
                labels.entry(control).or_default().push(nth);
            }
        }
        let (sheets, changes) = (Sheets::read(markup), Changes::read(markup));
        Self {
            markup,
            sheets,
            changes,
            labels,
        }
    }

    /// The name that no sheet or animation can take away.
    pub fn own_name(&self, nth: usize) -> Option<&'a str> {
        let elements = &self.markup.elements;
        let title = || {
            self.markup
                .children(nth)
                .find(|&child| elements[child].is("title"))
        };
        spoken(elements[nth].get("aria-label"))
            .or_else(|| spoken(title().map(|title| elements[title].text)))
            .or_else(|| spoken(elements[nth].get("xlink:title")))
            .or_else(|| {
                spoken(
                    elements[nth]
                        .get("alt")
                        .filter(|_| elements[nth].is("img input")),
                )
            })
    }

    /// What `aria-labelledby` is meant to read. It fails if an earlier element has the same id, and
    /// may fail in a clone. An `aria-label` beside it is read only then.
    pub fn referenced(&self, nth: usize) -> Reading {
        let mut name = Reading::default();
        let ids = self.markup.elements[nth].get("aria-labelledby");
        for id in ids.unwrap_or_default().split_whitespace() {
            let all = self.markup.with_id(id);
            for target in self.nearest(all, nth) {
                let start = name.words.len();
                let is_at_risk = all.len() > 1
                    || self.changes[nth].is_cloned
                    || self.sheets.may(Effect::SkipsContent, self.markup, target);
                match self.own_name(target) {
                    Some(own) => name.add(own, Risk::lost_if(is_at_risk)),
                    None => self.read_content(target, Risk::lost_if(is_at_risk), 0, &mut name),
                }
                if spoken(name.words.get(start..)).is_some() {
                    break;
                }
            }
            name.words.push(' ');
        }
        name
    }

    /// What the `label` of a control says. It labels only the first element with the id.
    pub fn labels_of(&self, nth: usize) -> Reading {
        let (markup, mut name) = (self.markup, Reading::default());
        let id = markup.elements[nth].get("id").unwrap_or_default();
        let by_id = self.labels.get(id).and_then(|all| {
            // Each splice of one fragment brings one of each.
            let controls = markup.with_id(id);
            let twin = controls
                .binary_search(&nth)
                .ok()
                .filter(|_| controls.len() == all.len());
            twin.map(|twin| all[twin])
                .or_else(|| self.nearest(all, nth).next())
        });
        let around = || {
            markup
                .path(nth)
                .find(|&outer| markup.elements[outer].is("label"))
        };
        if let Some(label) = by_id
            .or_else(around)
            .filter(|_| markup.elements[nth].is(FIELDS))
        {
            let mut apart = markup
                .path(label)
                .take_while(|&outer| !markup.contains(outer, nth));
            let is_at_risk = (by_id.is_some() && markup.with_id(id).first() != Some(&nth))
                || self.sheets.may(Effect::SkipsContent, markup, label)
                || apart.any(|outer| self.may_be_lost(outer));
            self.read_content(label, Risk::lost_if(is_at_risk), 0, &mut name);
        }
        name
    }

    /// The two of the sorted `all` that are next to `nth`, first the one in the smaller subtree with it.
    fn nearest(&self, all: &[usize], nth: usize) -> impl Iterator<Item = usize> + use<> {
        let after = all.partition_point(|&other| other < nth);
        let mut pair = [
            after.checked_sub(1).map(|before| all[before]),
            all.get(after).copied(),
        ];
        let shared = |other: Option<usize>| {
            self.markup
                .path(other?)
                .find(|&outer| self.markup.contains(outer, nth))
        };
        if shared(pair[1]) > shared(pair[0]) {
            pair.reverse();
        }
        pair.into_iter().flatten()
    }

    fn may_be_lost(&self, nth: usize) -> bool {
        let changes = self.changes[nth];
        changes.may_leave
            || (changes.is_cloned && self.markup.elements[nth].is("foreignObject"))
            || self.sheets.may(Effect::Hides, self.markup, nth)
    }

    pub fn read_content(&self, nth: usize, risk: Risk, depth: usize, name: &mut Reading) {
        let element = &self.markup.elements[nth];
        name.elements += 1;
        if depth > MAX_DEPTH || name.elements > MAX_ELEMENTS {
            return;
        }
        if element.is("use") {
            let all = self.markup.targets(nth);
            for target in self
                .nearest(all, nth)
                .take(if all.len() > 1 { 2 } else { 1 })
            {
                self.read_child(
                    target,
                    if all.len() > 1 { Risk::MayBeLost } else { risk },
                    depth,
                    name,
                );
            }
            return;
        }
        name.add(element.text, risk);
        for child in self.markup.children(nth).take(MAX_ELEMENTS) {
            if !self.markup.elements[child].is(UNREAD) {
                self.read_child(child, risk, depth, name);
            }
            name.add(self.markup.elements[child].tail, risk);
        }
    }

    fn read_child(&self, nth: usize, risk: Risk, depth: usize, name: &mut Reading) {
        let element = &self.markup.elements[nth];
        let is_shown = !hides_itself(element) || self.sheets.may(Effect::Shows, self.markup, nth);
        if element.get("aria-hidden") == Some("true") || element.is("select textarea") || !is_shown
        {
            return;
        }
        let own = self.own_name(nth);
        let has = |name| element.get(name).is_some();
        let is_read = own.is_some() || (element.is(TRANSPARENT) && !has("role"));
        let risk = match risk {
            Risk::MayBeLost => Risk::MayBeLost,
            _ if self.may_be_lost(nth) => Risk::MayBeLost,
            _ if is_read && !hides_itself(element) && !has("systemLanguage") => risk,
            _ => Risk::Unread,
        };
        let space = if element.is(INLINE) { "" } else { " " };
        name.words += space;
        match own {
            Some(own) => name.add(own, risk),
            None => self.read_content(nth, risk, depth + 1, name),
        }
        name.words += space;
    }
}

impl Reading {
    fn add(&mut self, text: &str, risk: Risk) {
        self.words += text;
        if spoken(Some(text)).is_some() {
            self.is_at_risk |= risk == Risk::MayBeLost;
            self.is_safe |= risk == Risk::Safe;
        }
    }
}
