//! What a sheet's selectors depend on, for tools that edit a file and must not restyle it.

use super::matching::{Link, Lookup, Match, Selectable};
use super::parse::{AtRule, Sheet, SheetItem};
use super::selector::{Combinator, Compound, Nth, Selector, Selectors, Test, attribute};
use super::text::{inside, opens_bare_url, piece_end, without_comments};

/// The parts of selectors that look at an element's siblings, such as `rect:first-child` and `a + b`.
#[derive(Default)]
pub struct SiblingTests(Vec<(Selectors, Relation)>);

enum Relation {
    Position(Nth),
    Next(Selectors),
    Later(Selectors),
}

impl SiblingTests {
    pub fn add_sheet(&mut self, sheet: &str) {
        self.add_items(&Sheet::parse(sheet).items);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether every test says the same of each drawn element, with its siblings in either order.
    pub fn agree(&self, tree: &dyn Selectable, before: &[usize], after: &[usize]) -> bool {
        let is = |selectors: &Selectors, element| selectors.matches(tree, element) != Match::No;
        self.0.iter().all(|(subject, relation)| {
            let [before, after] = [before, after].map(|siblings| {
                let mut follows = false;
                let passing = siblings
                    .iter()
                    .enumerate()
                    .filter(move |&(index, &element)| {
                        let holds = match relation {
                            Relation::Position(nth) => is_at(*nth, index, siblings.len()),
                            Relation::Next(left) => {
                                std::mem::replace(&mut follows, is(left, element))
                            }
                            Relation::Later(left) => {
                                let seen = follows || is(left, element);
                                std::mem::replace(&mut follows, seen)
                            }
                        };
                        let is_drawn =
                            !matches!(tree.name(element), "title" | "desc" | "metadata" | "style");
                        holds && is_drawn && is(subject, element)
                    });
                passing.map(|(_, element)| element)
            });
            before.eq(after)
        })
    }

    fn add_items(&mut self, items: &[SheetItem]) {
        for item in items {
            match item {
                SheetItem::Style { selectors, body } => {
                    self.add_text(selectors);
                    self.add_items(body);
                }
                SheetItem::At(AtRule {
                    body: Some(body), ..
                }) => self.add_items(body),
                _ => {}
            }
        }
    }

    fn add_text(&mut self, selectors: &str) {
        if let Ok(selectors) = Selectors::read(selectors, 0) {
            self.add_selectors(&selectors);
        }
    }

    fn add_selectors(&mut self, selectors: &Selectors) {
        for Selector { compounds } in &selectors.0 {
            let mut left: &[Test] = &[];
            for Compound { combinator, tests } in compounds {
                match combinator {
                    Combinator::Next => self.0.push((own(tests), Relation::Next(own(left)))),
                    Combinator::Later => self.0.push((own(tests), Relation::Later(own(left)))),
                    Combinator::Descendant | Combinator::Child => {}
                }
                tests.iter().for_each(|test| self.add_test(test, tests));
                left = tests;
            }
        }
    }

    fn add_test(&mut self, test: &Test, compound: &[Test]) {
        match test {
            Test::Nth(nth) if !nth.of_type => {
                self.0.push((own(compound), Relation::Position(*nth)))
            }
            Test::Is(inner) | Test::Where(inner) | Test::Not(inner) | Test::Has(inner) => {
                self.add_selectors(inner);
            }
            // `:nth-child(2 of S)` is taken to count every sibling, and to match every other one.
            Test::Unknown(text) => {
                if let Some((name @ (":nth-child" | ":nth-last-child"), _)) = text.split_once('(') {
                    self.add_text(&format!("{name}(odd)"));
                }
            }
            _ => {}
        }
    }
}

/// The tests of a compound that look only at the element itself.
fn own(tests: &[Test]) -> Selectors {
    let is_own = |test: &&Test| matches!(test, Test::Name(_) | Test::Id(_) | Test::Class(_));
    only(tests.iter().filter(is_own).cloned().collect())
}

fn only(tests: Vec<Test>) -> Selectors {
    let combinator = Combinator::Descendant;
    let compounds = vec![Compound { combinator, tests }];
    Selectors(vec![Selector { compounds }])
}

fn is_at(nth: Nth, index: usize, count: usize) -> bool {
    let position = if nth.from_end {
        count - index
    } else {
        index + 1
    };
    let (step, distance) = (i64::from(nth.step), position as i64 - i64::from(nth.first));
    distance == 0 || (step != 0 && distance % step == 0 && distance / step > 0)
}

/// One `[name…]` in a sheet.
pub struct AttributeSelector {
    /// As written, with its brackets.
    pub text: String,
    /// With `:` after any prefix.
    pub name: String,
    test: Selectors,
}

impl AttributeSelector {
    /// Whether an element with this attribute passes.
    pub fn accepts(&self, name: &str, value: &str) -> bool {
        let is_named = name == self.name
            || self.text.contains("*|")
                && name
                    .split_once(':')
                    .is_some_and(|(_, local)| local == self.name);
        is_named && self.test.matches(&OneValue(value), 0) == Match::Yes
    }
}

/// `sheet` without comments, and with each attribute selector that `replace` has a new text for replaced.
pub fn replace_attribute_selectors(
    sheet: &str,
    replace: &mut dyn FnMut(AttributeSelector) -> Option<String>,
) -> String {
    let sheet = &*without_comments(sheet).0;
    let mut out = String::new();
    let mut at = 0;
    while at < sheet.len() {
        let start = at;
        let mut replacement = None;
        at = match sheet.as_bytes()[at] {
            b'(' | b'{' if !(sheet[at..].starts_with('(') && opens_bare_url(sheet, at)) => at + 1,
            b'[' => {
                let (written, end) = inside(sheet, at);
                replacement = attribute(written).and_then(|test| {
                    replace(AttributeSelector {
                        text: sheet[start..end].to_owned(),
                        name: test.name.clone(),
                        test: only(vec![Test::Attribute(test)]),
                    })
                });
                end
            }
            _ => piece_end(sheet, at).at,
        };
        out.push_str(replacement.as_deref().unwrap_or(&sheet[start..at]));
    }
    out
}

/// A lone element, all of whose attributes have this value.
struct OneValue<'a>(&'a str);

#[rustfmt::skip]
impl Selectable for OneValue<'_> {
    fn name(&self, _: usize) -> &str { "" }
    fn attribute(&self, _: usize, _: &str) -> Lookup<'_> { Lookup::Known(self.0) }
    fn parent(&self, _: usize) -> Link { Link::None }
    fn previous_sibling(&self, _: usize) -> Link { Link::None }
    fn next_sibling(&self, _: usize) -> Link { Link::None }
    fn first_child(&self, _: usize) -> Link { Link::None }
    fn has_text(&self, _: usize) -> Match { Match::No }
}

/// The selectors of a sheet's top-level rules that start at the page, as `html.dark rect` does.
pub fn page_selectors(sheet: &str) -> Vec<String> {
    fn collect(items: &[SheetItem], found: &mut Vec<String>) {
        let starts_at_page = |selector: &Selector| {
            let is_page =
                |test: &Test| matches!(test, Test::Name(name) if name == "html" || name == "body");
            selector.compounds.len() > 1 && selector.compounds[0].tests.iter().any(is_page)
        };
        for item in items {
            match item {
                SheetItem::Style { selectors, .. } => {
                    let list = Selectors::read(selectors, 0).map_or(Vec::new(), |list| list.0);
                    found.extend(list.iter().any(starts_at_page).then(|| selectors.clone()));
                }
                SheetItem::At(AtRule {
                    body: Some(body), ..
                }) => collect(body, found),
                _ => {}
            }
        }
    }
    let mut found = Vec::new();
    collect(&Sheet::parse(sheet).items, &mut found);
    found
}
