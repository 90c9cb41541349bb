//! Accessible names, by [accname](https://www.w3.org/TR/accname-1.2/) and
//! [SVG-AAM](https://www.w3.org/TR/svg-aam-1.0/), narrowed to what both Chromium and Firefox honour.
//!
//! One computation covers all renderings of a scene at once. Its result, a [`Text`], says whether
//! the name is non-blank on every branch and for every run-time value, and what its words are.

mod content;
mod doubt;
mod html;
mod proof;
mod text;
mod title;

pub use doubt::{Doubt, DoubtKind};
pub use html::keeps_text;
pub use proof::Proof;
pub use text::{Text, words};

use crate::css::Match;
use crate::index::Reach;
use crate::index::{ElementId, Index, Item, Showing, Written, keys};
use crate::model::Obligation;
use crate::model::{Attribute, Value};
use crate::vocabulary::aria::Role;
use crate::vocabulary::{Attr, Tag};
use text::{Skips, Texts};

pub struct Names<'a> {
    index: &'a Index<'a>,
    reach: &'a [Reach],
    texts: Texts<'a>,
    /// Results for each element, by [`Query`]. A table is made when it is first needed.
    known: [Vec<Option<Text>>; Query::COUNT],
    /// How deep the computation has recursed.
    depth: usize,
    /// The cached result of [`Self::any_target`].
    any_target: Option<Text>,
    labels: Option<html::Labels<'a>>,
    /// Text that may be lost counts as lost. See `doubt.rs`.
    is_wary: bool,
}

/// The state of accname's traversal when it reaches an element.
#[derive(Clone, Copy)]
struct Traversal {
    via: Via,
    /// The inherited `visibility`.
    visibility: Showing,
}

/// How a traversal left the element that is being named.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Via {
    Content,
    Label,
    /// An `aria-labelledby`. It reads containers too, and does not follow a further one.
    Reference,
}

impl Traversal {
    /// Starts at the element to be named. It is taken as visible, since it needs no name otherwise.
    const DIRECT: Self = Self {
        via: Via::Content,
        visibility: Showing::Yes,
    };
    /// Starts at the target of a reference. It is taken as visible, since a hidden target counts.
    const REFERENCED: Self = Self {
        via: Via::Reference,
        ..Self::DIRECT
    };
    const LABEL: Self = Self {
        via: Via::Label,
        ..Self::DIRECT
    };

    fn is_direct(self) -> bool {
        self.via == Via::Content
    }
}

#[derive(Clone, Copy)]
enum Query {
    Name,
    Title,
    AsTarget,
    AsLabel,
    AsContent(Traversal),
}

impl Query {
    const COUNT: usize = 16;

    fn nth(self) -> usize {
        match self {
            Query::Name => 0,
            Query::Title => 1,
            Query::AsTarget => 2,
            Query::AsLabel => 3,
            Query::AsContent(how) => 4 + 4 * how.via as usize + how.visibility as usize,
        }
    }
}

impl<'a> Names<'a> {
    pub fn new(index: &'a Index<'a>, reach: &'a [Reach]) -> Self {
        Self {
            index,
            reach,
            texts: Texts::new(index),
            known: Default::default(),
            depth: 0,
            any_target: None,
            labels: None,
            is_wary: false,
        }
    }

    /// Frees the results so far, which are computed again on demand.
    pub fn forget(&mut self) {
        (self.known, self.any_target) = Default::default();
        self.texts.forget_words();
    }

    /// The accessible name of an element.
    pub fn of(&mut self, element: ElementId) -> Text {
        let item = &self.index.items[element];
        let has_source = item.has_name_source() || item.is_html();
        if !has_source && !item.has_splice && !item.is_link && !self.takes_content(element) {
            return Text::NOTHING;
        }
        self.cached(Query::Name, element)
    }

    /// The first `title` child of an element.
    pub fn title(&mut self, element: ElementId) -> Text {
        let item = &self.index.items[element];
        match item.title.is_some() || item.has_splice {
            true => self.cached(Query::Title, element),
            false => Text::NOTHING,
        }
    }

    /// The name that `aria-labelledby` or `aria-label` gives.
    pub fn aria(&mut self, element: ElementId) -> Text {
        self.aria_name(element, Traversal::DIRECT)
    }

    /// The name that an element's content would give, whether or not its role allows that.
    pub fn content(&mut self, element: ElementId) -> Text {
        self.children(element, Traversal::DIRECT, false)
    }

    /// The accessible description of an element.
    pub fn description(&mut self, element: ElementId) -> Text {
        let item = &self.index.items[element];
        let mut found = Text::NOTHING;
        if item.has_aria {
            if let Some(list) = item.element.attribute(Attr::AriaDescribedby) {
                found = self.referenced(element, list);
            }
            let own = item.element.attribute(Attr::AriaDescription);
            let own = self.attribute(item, own, Skips::WhiteSpace);
            found = self.texts.first(found, own);
        }
        if let Some(desc) = item.desc {
            let desc = self.cached(Query::AsTarget, desc);
            found = self.texts.first(found, desc);
        }
        // A `title` that is not used as the name becomes the description.
        if item.title.is_some() && self.aria(element).has_words {
            let title = self.title(element);
            found = self.texts.first(found, title);
        }
        found
    }

    pub fn spell(&self, text: Text) -> String {
        self.texts.spell(text)
    }

    /// Adds the obligations that rustc must check for `proof` to hold for the name of `element`.
    pub fn require(&mut self, proof: Proof, element: ElementId, into: &mut Vec<Obligation>) {
        self.texts.proofs.require(proof, element, into);
    }

    /// Whether the content of an element can name it.
    pub fn takes_content(&self, element: ElementId) -> bool {
        let item = &self.index.items[element];
        if self.index.is_root(element) || matches!(item.role, Written::Computed) {
            return false;
        }
        if item.is_html() && self.counts(element, item.element.is_editable()) {
            return false;
        }
        let is_text = matches!(item.tag, Some(Tag::Text | Tag::Tspan | Tag::TextPath));
        // Chromium names `text` and list items from content only while they have the focus, and
        // does not notice the focus inside a clone.
        let gets_focus = item.focus.is_possible() && self.reach[element].clone_root.is_none();
        match item.own_role() {
            // Browsers ignore this role on what is focusable.
            None | Some(Role::None) => item.is_link || (is_text && gets_focus),
            Some(Role::Listitem) => gets_focus,
            Some(role) => role.is_named_by_content() && !html::holds_a_value(item.element),
        }
    }

    /// Whether something that takes text out of a name is to be reckoned with at `element`.
    fn counts(&self, element: ElementId, loss: Match) -> bool {
        // These losses are certain only in Chromium, which leaves HTML out of clones.
        let reach = &self.reach[element];
        let is_only_cloned = !reach.in_place && reach.clone_root.is_some();
        let is_certain = !(is_only_cloned && self.index.items[element].is_embedded());
        (loss == Match::Yes && is_certain) || (loss != Match::No && self.is_wary)
    }

    fn cached(&mut self, query: Query, element: ElementId) -> Text {
        let table = &mut self.known[query.nth()];
        if table.is_empty() {
            table.resize(self.index.items.len(), None);
        }
        if let Some(text) = table[element] {
            return text;
        }
        if self.depth > content::MAX_RECURSION {
            return Text::UNKNOWN;
        }
        // A cycle of `use` comes back to this entry. Browsers draw nothing for such a cycle.
        table[element] = Some(Text::NOTHING);
        self.depth += 1;
        let text = match query {
            Query::Name => self.name(element),
            Query::Title => self.first_title(Some(element)),
            Query::AsTarget => self.as_target(element, Traversal::REFERENCED),
            Query::AsLabel => self.as_target(element, Traversal::LABEL),
            Query::AsContent(traversal) => self.as_content(element, traversal),
        };
        self.depth -= 1;
        self.known[query.nth()][element] = Some(text);
        text
    }

    fn name(&mut self, element: ElementId) -> Text {
        let given = self.given_name(element, Traversal::DIRECT);
        if !given.non_blank.fails() {
            return given;
        }
        let mut name = given;
        if self.takes_content(element) {
            let content = self.content(element);
            name = self.texts.first(given, content);
            if name.non_blank.fails() && self.titles_are_non_blank(element) {
                // `if a { title("Pier") } else { text(0, 9, "Dock") }` is named on both branches.
                let mixed = self.children(element, Traversal::DIRECT, true);
                name.non_blank = self.texts.first(given, mixed).non_blank;
            }
        }
        let last = self.html_fallback(element);
        self.texts.first(name, last)
    }

    /// The name from every source but content.
    fn given_name(&mut self, element: ElementId, traversal: Traversal) -> Text {
        let item = &self.index.items[element];
        let aria = self.aria_name(element, traversal);
        if !aria.non_blank.fails() {
            return aria;
        }
        let native = if item.is_html() {
            self.html_name(element, traversal)
        } else {
            self.svg_name(element)
        };
        self.texts.first(aria, native)
    }

    fn aria_name(&mut self, element: ElementId, traversal: Traversal) -> Text {
        let item = &self.index.items[element];
        if !item.has_aria {
            return Text::NOTHING;
        }
        let referenced = match item.labelledby {
            Some(list) if traversal.is_direct() => self.referenced(element, list),
            _ => Text::NOTHING,
        };
        let label = self.attribute(item, item.label, Skips::WhiteSpace);
        self.texts.first(referenced, label)
    }

    fn svg_name(&mut self, element: ElementId) -> Text {
        let item = &self.index.items[element];
        let title = self.title(element);
        if !matches!(item.tag, Some(Tag::A)) {
            return title;
        }
        let link_title = item.element.attribute(Attr::XlinkTitle);
        let link_title = self.attribute(item, link_title, Skips::OnlyEmpty);
        let link_title = match item.is_link {
            true => link_title,
            false => link_title.optional(),
        };
        self.texts.first(title, link_title)
    }

    fn attribute(&mut self, item: &Item, attribute: Option<&'a Attribute>, skips: Skips) -> Text {
        match attribute {
            Some(found) => (self.texts).value(&found.value, found.value_location, item.part, skips),
            None => Text::NOTHING,
        }
    }

    /// The text of the elements in a list such as `aria-labelledby`.
    fn referenced(&mut self, element: ElementId, list: &'a Attribute) -> Text {
        if matches!(list.value, Value::Computed(_)) {
            return self.any_target();
        }
        let (index, reach) = (self.index, self.reach[element]);
        let mut whole = Text::NOTHING;
        for key in keys(&list.value) {
            let targets = index.targets(element, key);
            let mut found = targets.truncated.then_some(Text::UNKNOWN);
            for &target in &targets.elements {
                let text = self.cached(Query::AsTarget, target);
                let mut text = self.texts.of_target(target, text);
                if index.items[target].is_inert && !index.items[element].is_inert {
                    text = text.initially_absent();
                }
                if matches!(reach.clone_root.get(), Some(root) if !index.clone_finds(root, target))
                {
                    text = match reach.in_place {
                        true => text.optional(),
                        false => text.initially_absent(),
                    };
                }
                found = Some(found.map_or(text, |other| self.texts.one_of(other, text)));
            }
            let mut text = found.unwrap_or(Text::NOTHING);
            if !targets.certain {
                text = text.optional();
                text.is_incomplete |= index.is_open()
                    || targets.elements.iter().any(|&target| {
                        index.items[target]
                            .id
                            .is_some_and(|id| id.value.literal().is_none())
                    });
            }
            let text = self.texts.spaced(text);
            whole = self.texts.join(whole, text);
        }
        whole
    }

    /// The worst case for a computed `aria-labelledby`: it points at nothing, or at any element with
    /// an id.
    fn any_target(&mut self) -> Text {
        if let Some(text) = self.any_target {
            return text;
        }
        let mut worst = Text::NOTHING;
        for target in self.index.ids.bearers() {
            let text = self.cached(Query::AsTarget, target);
            worst = self.texts.one_of(worst, text.initially_absent());
        }
        (worst.is_incomplete, worst.is_constant) = (true, false);
        self.any_target = Some(worst);
        worst
    }
}
