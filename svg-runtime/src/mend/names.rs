//! Gives an `aria-label` to each focusable element whose name another macro call may take away.
//! The label says what the element's own call meant it to be called.

use super::markup::{Edit, Markup};
use super::reading::{INLINE, Names, Reading, Risk, UNREAD, spoken};
use super::sheets::{Effect, hides_itself};
use crate::problem::{Problem, ProblemKind};
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// How many words of its content name a box that scrolls.
const LEADING_WORDS: usize = 8;

pub(super) fn secure(markup: &Markup<'_>, problems: &mut Vec<Problem>) -> Vec<Edit> {
    let names = Names::new(markup);
    let mut edits = Vec::new();
    for (nth, element) in markup.elements.iter().enumerate().skip(1) {
        let (label, role) = if names.is_focusable(nth) {
            let role = match element.is("a") {
                true => element.get("xlink:href").map(|_| "link"),
                false => (!names.is_html(nth)).then_some("graphics-object"),
            };
            (names.label(nth, problems), role)
        } else {
            (
                names.label_of_scroller(nth),
                element.is("div foreignObject p pre").then_some("group"),
            )
        };
        let Some(label) = label else { continue };
        let words: Vec<_> = label.split_ascii_whitespace().collect();
        edits.push(markup.set(nth, "aria-label", &words.join(" ").replace('"', "&quot;")));
        if let Some(role) = role.filter(|_| element.get("role").is_none()) {
            edits.push(markup.set(nth, "role", role));
        }
    }
    edits
}

/// A fragment with an image map that is spliced twice has two maps of one name. Both images would
/// use the first, whose areas Chromium names only once. So each pair gets a name of its own.
pub(super) fn separate_maps(markup: &Markup<'_>) -> Vec<Edit> {
    let names = markup
        .elements
        .iter()
        .filter_map(|element| match element.name {
            "img" => Some((element.get("usemap")?.strip_prefix('#')?, 0)),
            "map" => Some((element.get("name")?, 1)),
            _ => None,
        });
    // How many images and maps have each name. With an array in place of the `Vec`, users would
    // compile one more kind of `BTreeMap`.
    let mut counts = BTreeMap::<_, Vec<usize>>::new();
    let mut numbered = Vec::new();
    for (name, kind) in names {
        let count = &mut counts.entry(name).or_insert_with(|| alloc::vec![0; 2])[kind];
        *count += 1;
        numbered.push((name, *count));
    }
    numbered.retain(|&(name, nth)| nth > 1 && counts[name][0] == counts[name][1]);
    let rename = |(name, nth)| markup.replace(name, format!("{name}-{nth}"));
    numbered.into_iter().map(rename).collect()
}

impl Names<'_, '_> {
    fn is_focusable(&self, nth: usize) -> bool {
        let (element, changes) = (&self.markup.elements[nth], self.changes[nth]);
        (element.is("a") && (element.href().is_some() || changes.gains_href))
            || element.is("button input select summary textarea")
            || changes.is_listened_to
            || ["tabindex", "onfocus", "onblur", "onfocusin", "onfocusout"]
                .iter()
                .any(|name| element.get(name).is_some())
    }

    fn is_html(&self, nth: usize) -> bool {
        let mut outer = self
            .markup
            .path(nth)
            .map(|outer| &self.markup.elements[outer]);
        let this = outer.next();
        this.is_some_and(|this| !this.is("svg"))
            && outer
                .find(|outer| outer.is("foreignObject svg"))
                .is_some_and(|outer| !outer.is("svg"))
    }

    /// The `aria-label` that a focusable element needs, if any.
    fn label(&self, nth: usize, problems: &mut Vec<Problem>) -> Option<String> {
        if self.own_name(nth).is_some() {
            return None;
        }
        let element = &self.markup.elements[nth];
        let mut name = self.referenced(nth);
        if spoken(Some(&name.words)).is_none() {
            name = self.labels_of(nth);
        }
        if spoken(Some(&name.words)).is_none() && !element.is("input select textarea") {
            // In a clone, Chromium does not read the text of a focusable `text`.
            let is_unread = self.changes[nth].is_cloned
                && !element.is("a")
                && matches!(element.get("role"), None | Some("listitem" | "none"));
            let is_at_risk = is_unread || self.sheets.may(Effect::SkipsContent, self.markup, nth);
            self.read_content(nth, Risk::lost_if(is_at_risk), 0, &mut name);
        }
        let other = || {
            ["value", "title", "placeholder"]
                .into_iter()
                .find_map(|name| spoken(element.get(name)))
        };
        match spoken(Some(&name.words)) {
            Some(_) => (name.is_at_risk && !name.is_safe).then_some(name.words),
            None if self.is_html(nth) && other().is_some() => None,
            None => self.label_of_revealed(nth, problems),
        }
    }

    /// It has no name, and compiled only because it was hidden or no link. If that may have changed,
    /// it is called by its URL, or else by the name of what it is in.
    fn label_of_revealed(&self, nth: usize, problems: &mut Vec<Problem>) -> Option<String> {
        let (markup, element) = (self.markup, &self.markup.elements[nth]);
        let becomes_link = self.changes[nth].gains_href && element.href().is_none();
        let (mut is_hidden, mut may_be_shown) = (false, false);
        // Whether animations undo each thing that hides it.
        let (mut is_certain, mut gains_visibility) = (true, false);
        for outer in markup.path(nth) {
            let (changes, around) = (self.changes[outer], &markup.elements[outer]);
            let by_sheet = self.sheets.may(Effect::Hides, markup, outer);
            gains_visibility |= changes.gains_visibility;
            is_hidden |= by_sheet || hides_itself(around);
            may_be_shown |= changes.may_leave
                || changes.is_cloned
                || self.sheets.may(Effect::Shows, markup, outer);
            is_certain &= !by_sheet
                && !around.is(UNREAD)
                && around
                    .parent
                    .is_none_or(|parent| !markup.elements[parent].is("a switch"))
                && (!hides_itself(around)
                    || match (
                        around.get("display"),
                        around.get("visibility"),
                        around.get("style"),
                    ) {
                        (Some(_), None, None) => changes.gains_display,
                        (None, Some(_), None) => gains_visibility,
                        _ => false,
                    });
        }
        if !(becomes_link || (is_hidden && may_be_shown)) {
            return None;
        }
        if is_certain
            && element
                .get("tabindex")
                .is_none_or(|order| !order.starts_with('-'))
        {
            problems.push(Problem::new(
                ProblemKind::UnnamedTabStop,
                element.name,
                None,
            ));
        }
        let around = || markup.path(nth).find_map(|outer| self.own_name(outer));
        spoken(element.href()).or_else(around).map(String::from)
    }

    /// A box that a sheet makes scroll is a Tab stop in browsers.
    fn label_of_scroller(&self, nth: usize) -> Option<String> {
        let element = &self.markup.elements[nth];
        let is_named = ["aria-label", "aria-labelledby", "title"]
            .iter()
            .any(|name| element.get(name).is_some());
        if is_named
            || element.is(INLINE)
            || !self.sheets.may(Effect::Scrolls, self.markup, nth)
            || !(element.is("foreignObject") || self.is_html(nth))
            || (nth..element.end).any(|inner| self.is_focusable(inner))
        {
            return None;
        }
        let mut name = Reading::default();
        self.read_content(nth, Risk::Unread, 0, &mut name);
        let words: Vec<_> = name.words.split_whitespace().take(LEADING_WORDS).collect();
        Some(
            spoken(Some(&words.join(" ")))
                .unwrap_or("Scrolling area")
                .into(),
        )
    }
}
