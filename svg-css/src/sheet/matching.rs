//! Matches selectors against any tree, also one that is only partly known.

use super::selector::{
    AttributeTest, Combinator, Comparison, Compound, Nth, Selector, Selectors, Test,
};

/// Stands for each run-time part of an interpolated string.
pub const HOLE: char = '\u{FFFC}';

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Match {
    No,
    Maybe,
    Yes,
}

/// What is known of an attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup<'a> {
    Absent,
    Known(&'a str),
    /// Present, with [`HOLE`] for each part that is computed.
    Template(&'a str),
    Unknown,
}

/// What is known of a neighbouring element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    None,
    Element(usize),
    Unknown,
}

impl From<Option<usize>> for Link {
    fn from(element: Option<usize>) -> Self {
        element.map_or(Link::None, Link::Element)
    }
}

/// A tree of numbered elements. Links pass over text and comments.
pub trait Selectable {
    /// The local name.
    fn name(&self, element: usize) -> &str;
    fn attribute(&self, element: usize, name: &str) -> Lookup<'_>;
    fn parent(&self, element: usize) -> Link;
    fn previous_sibling(&self, element: usize) -> Link;
    fn next_sibling(&self, element: usize) -> Link;
    fn first_child(&self, element: usize) -> Link;
    /// Whether it has text of its own, for `:empty`.
    fn has_text(&self, element: usize) -> Match;

    /// Whether an element without a parent is the root. The top of a `use` clone is not.
    fn has_root(&self) -> bool {
        true
    }

    /// Whether nothing is hovered or focused. If not, any element may be.
    fn is_at_rest(&self) -> bool {
        true
    }

    /// Its place among its siblings, from 1, if the tree knows that without counting.
    fn position(&self, _element: usize, _from_end: bool, _of_type: bool) -> Option<u32> {
        None
    }
}

impl Selectors {
    /// Whether any of them matches `element` while nothing is hovered or focused.
    pub fn matches(&self, tree: &dyn Selectable, element: usize) -> Match {
        let each = self
            .0
            .iter()
            .map(|selector| selector.matches(tree, element, usize::MAX));
        each.max().unwrap_or(Match::No)
    }
}

impl Selector {
    /// Elements more than `reach` links away count as unknown.
    pub(super) fn matches(&self, tree: &dyn Selectable, element: usize, reach: usize) -> Match {
        let assuming = |if_unknown| {
            Matcher {
                tree,
                if_unknown,
                reach,
            }
            .chain(&self.compounds, element, None)
                == Outcome::Match
        };
        if !assuming(true) {
            Match::No
        } else if assuming(false) {
            Match::Yes
        } else {
            Match::Maybe
        }
    }
}

/// A failure says which other candidates would fail too, so that backtracking is not exponential.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Match,
    FailsHere,
    FailsForSiblings,
    FailsForAncestors,
}

#[derive(Clone, Copy)]
struct Matcher<'a> {
    tree: &'a dyn Selectable,
    /// The answer to assume for a test that the tree cannot decide.
    if_unknown: bool,
    reach: usize,
}

impl Matcher<'_> {
    /// Matches from right to left. Within `:has`, the first compound is relative to `anchor`.
    fn chain(self, compounds: &[Compound], element: usize, anchor: Option<usize>) -> Outcome {
        let [left @ .., last] = compounds else {
            return if anchor == Some(element) {
                Outcome::Match
            } else {
                Outcome::FailsHere
            };
        };
        for test in &last.tests {
            if !self.test(test, element) {
                return Outcome::FailsHere;
            }
        }
        if left.is_empty() && anchor.is_none() {
            return Outcome::Match;
        }
        let upward = matches!(last.combinator, Combinator::Descendant | Combinator::Child);
        let exhausted = if upward {
            Outcome::FailsForAncestors
        } else {
            Outcome::FailsForSiblings
        };
        let mut current = element;
        for _ in 0..self.reach {
            current = match if upward {
                self.tree.parent(current)
            } else {
                self.tree.previous_sibling(current)
            } {
                Link::Element(neighbour) => neighbour,
                Link::Unknown if self.if_unknown => return Outcome::Match,
                _ => return exhausted,
            };
            match (self.chain(left, current, anchor), last.combinator) {
                (Outcome::FailsHere, Combinator::Descendant | Combinator::Later)
                | (Outcome::FailsForSiblings, Combinator::Descendant) => {}
                (Outcome::FailsHere, Combinator::Child) => return Outcome::FailsForSiblings,
                (outcome, _) => return outcome,
            }
        }
        if self.if_unknown {
            Outcome::Match
        } else {
            exhausted
        }
    }

    fn any(self, selectors: &Selectors, element: usize) -> bool {
        let mut each = selectors.0.iter();
        each.any(|selector| self.chain(&selector.compounds, element, None) == Outcome::Match)
    }

    fn is_none(self, link: Link) -> bool {
        link == Link::None || (link == Link::Unknown && self.if_unknown)
    }

    fn test(self, test: &Test, element: usize) -> bool {
        let compare = |name, comparison, wanted| {
            self.compare(self.tree.attribute(element, name), comparison, wanted)
        };
        match test {
            // Chromium ignores the case of names in a web page, and not in an SVG file.
            Test::Name(name) if self.if_unknown => {
                self.tree.name(element).eq_ignore_ascii_case(name)
            }
            Test::Name(name) => self.tree.name(element) == name,
            Test::Id(id) => compare("id", Comparison::Equal, id),
            Test::Class(class) => compare("class", Comparison::Word, class),
            Test::Attribute(test) => self.attribute(test, element),
            Test::Root => self.tree.has_root() && self.is_none(self.tree.parent(element)),
            Test::Empty => {
                let text = self.tree.has_text(element);
                (text == Match::No || (text == Match::Maybe && self.if_unknown))
                    && self.is_none(self.tree.first_child(element))
            }
            Test::Link => {
                self.tree.name(element) == "a"
                    && (compare("href", Comparison::Present, "")
                        || compare("xlink:href", Comparison::Present, ""))
            }
            Test::Nth(nth) => self.nth(*nth, element),
            Test::Is(inner) | Test::Where(inner) => self.any(inner, element),
            Test::Not(inner) => !Self {
                if_unknown: !self.if_unknown,
                ..self
            }
            .any(inner, element),
            Test::Has(inner) => inner.0.iter().any(|selector| self.has(selector, element)),
            Test::State => self.if_unknown && !self.tree.is_at_rest(),
            Test::PseudoElement => false,
            Test::Unknown(_) => self.if_unknown,
        }
    }

    fn attribute(self, test: &AttributeTest, element: usize) -> bool {
        let found = match self.tree.attribute(element, &test.name) {
            Lookup::Absent if self.if_unknown && test.name.contains(char::is_uppercase) => self
                .tree
                .attribute(element, &test.name.to_ascii_lowercase()),
            found => found,
        };
        match found {
            Lookup::Known(value) if test.any_case => {
                let value = value.to_ascii_lowercase();
                self.compare(
                    Lookup::Known(&value),
                    test.comparison,
                    &test.value.to_ascii_lowercase(),
                )
            }
            found => self.compare(found, test.comparison, &test.value),
        }
    }

    fn compare(self, found: Lookup, comparison: Comparison, wanted: &str) -> bool {
        let value = match found {
            Lookup::Absent => return false,
            Lookup::Unknown => return self.if_unknown,
            Lookup::Template(_) if self.if_unknown => return true,
            Lookup::Template(_) if wanted.contains(HOLE) => return false,
            Lookup::Known(value) | Lookup::Template(value) => value,
        };
        match comparison {
            Comparison::Present => true,
            Comparison::Equal => value == wanted,
            Comparison::Language => value
                .strip_prefix(wanted)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('-')),
            _ if wanted.is_empty() => false,
            Comparison::Word => value.split_ascii_whitespace().any(|word| word == wanted),
            Comparison::Prefix => value.starts_with(wanted),
            Comparison::Suffix => value.ends_with(wanted),
            Comparison::Substring => value.contains(wanted),
        }
    }

    fn nth(self, nth: Nth, element: usize) -> bool {
        let (step, first) = (i64::from(nth.step), i64::from(nth.first));
        let known = self.tree.position(element, nth.from_end, nth.of_type);
        let (mut position, mut current) = (known.map_or(1, i64::from), element);
        for steps in (0..).take_while(|_| known.is_none()) {
            if steps == self.reach {
                return self.if_unknown;
            }
            if step <= 0 && position > first {
                return false;
            }
            current = match if nth.from_end {
                self.tree.next_sibling(current)
            } else {
                self.tree.previous_sibling(current)
            } {
                Link::Element(sibling) => sibling,
                Link::Unknown => return self.if_unknown,
                Link::None => break,
            };
            position +=
                i64::from(!nth.of_type || self.tree.name(current) == self.tree.name(element));
        }
        let distance = position - first;
        distance == 0 || (step != 0 && distance % step == 0 && distance / step > 0)
    }

    fn has(self, selector: &Selector, anchor: usize) -> bool {
        let mut pending = vec![match selector.compounds[0].combinator {
            Combinator::Descendant | Combinator::Child => self.tree.first_child(anchor),
            Combinator::Next | Combinator::Later => self.tree.next_sibling(anchor),
        }];
        for _ in 0..self.reach {
            let Some(link) = pending.pop() else {
                return false;
            };
            match link {
                Link::Unknown if self.if_unknown => return true,
                Link::Element(element) => {
                    if self.chain(&selector.compounds, element, Some(anchor)) == Outcome::Match {
                        return true;
                    }
                    pending.extend([
                        self.tree.next_sibling(element),
                        self.tree.first_child(element),
                    ]);
                }
                _ => {}
            }
        }
        self.if_unknown
    }
}
