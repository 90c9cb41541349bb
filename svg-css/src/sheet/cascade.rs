//! The rules of a scene's sheets, indexed by what they match.

use crate::value::sort;
use std::collections::HashMap;

use super::animation::number;
use super::matched::Matched;
use super::matching::{Lookup, Match, Selectable};
use super::media::{Condition, Environment};
use super::palette::WITH_VARIABLES;
use super::parse::{AtRule, Declaration, Sheet, SheetItem, declarations};
use super::selector::{Selector, Selectors, Specificity, Test};
use super::shorthand::push_expanded;
use super::support::{is_rejected, may_be_rejected};
use super::text::{list, unescape};

/// Each `&` repeats its parent's selectors, so without a bound they could grow exponentially.
const MAX_NESTED_SELECTOR: usize = 2048;

/// A selector that must look at more siblings or descendants than this gives `Match::Maybe`, which
/// keeps a check linear.
const MAX_NEIGHBOURS: usize = 300;

/// The style sheets of one scene.
#[derive(Debug, Default)]
pub struct Cascade {
    rules: Vec<StyleRule>,
    /// Each selector of each rule.
    entries: Vec<IndexedSelector>,
    /// Indices into `entries`, by the id, class or name in the selector's last compound, so that an
    /// element is tested only against selectors that are likely to match.
    by_id: HashMap<String, Vec<usize>>,
    by_class: HashMap<String, Vec<usize>>,
    by_name: HashMap<String, Vec<usize>>,
    universal: Vec<usize>,
    keyframes: HashMap<String, Vec<(Condition, Vec<Keyframe>)>>,
    imports: bool,
    has_namespaces: bool,
    reads_palettes: bool,
}

/// A rule with nesting undone, and with the shorthands `animation`, `font` and `background` expanded.
#[derive(Debug)]
pub struct StyleRule {
    pub selectors: String,
    pub declarations: Vec<Declaration>,
    pub(super) condition: Condition,
    pub(super) layered: bool,
}

#[derive(Clone, Debug)]
pub struct Keyframe {
    /// From 0 to 1.
    pub offset: f64,
    pub declarations: Vec<Declaration>,
}

#[derive(Debug)]
struct IndexedSelector {
    selector: Selector,
    specificity: Specificity,
    rule: usize,
}

#[derive(Clone, Copy)]
struct EnclosingRules<'a> {
    parent: Option<&'a str>,
    condition: Condition,
    layered: bool,
}

impl Cascade {
    /// Takes the `@supports` rule around a palette's sheet as passed, as every browser does.
    pub fn with_palettes() -> Self {
        Self {
            reads_palettes: true,
            ..Self::default()
        }
    }

    /// Adds a sheet with its `media` attribute. `present` is `Maybe` if some renderings lack it.
    pub fn add(&mut self, sheet: &str, media: &str, present: Match) {
        let condition = Condition::everywhere(present).and_media(media);
        self.add_under(Sheet::parse(sheet).items, condition);
    }

    pub(super) fn add_under(&mut self, items: Vec<SheetItem>, condition: Condition) {
        self.add_items(
            items,
            EnclosingRules {
                parent: None,
                condition,
                layered: false,
            },
        );
    }

    pub fn rules(&self) -> &[StyleRule] {
        &self.rules
    }

    /// Whether a sheet has an `@import`, whose rules are not known.
    pub fn imports(&self) -> bool {
        self.imports
    }

    pub fn has_keyframes(&self) -> bool {
        !self.keyframes.is_empty()
    }

    /// Each `@keyframes` rule with its name, under whatever condition.
    pub fn all_keyframes(&self) -> impl Iterator<Item = (&str, &[Keyframe])> {
        self.keyframes.iter().flat_map(|(name, definitions)| {
            let each = definitions.iter();
            each.map(move |(_, frames)| (name.as_str(), frames.as_slice()))
        })
    }

    /// The keyframes that certainly have this name, in order of offset.
    pub fn keyframes(&self, name: &str, environment: Environment) -> Option<&[Keyframe]> {
        let mut definitions = self.keyframes.get(&*unescape(name))?.iter().rev();
        let (condition, frames) =
            definitions.find(|(condition, _)| condition.within(environment) != Match::No)?;
        (condition.within(environment) == Match::Yes).then_some(frames)
    }

    /// Whether any rule sets `property`, on whatever element.
    pub fn declares(&self, property: &str) -> bool {
        let mut all = self.rules.iter().flat_map(|rule| &rule.declarations);
        all.any(|declaration| declaration.property == property)
    }

    pub fn matched(&self, tree: &dyn Selectable, element: usize) -> Matched<'_> {
        self.matched_within(tree, element, MAX_NEIGHBOURS)
    }

    pub(super) fn matched_within(
        &self,
        tree: &dyn Selectable,
        element: usize,
        reach: usize,
    ) -> Matched<'_> {
        let mut matched = Matched::default();
        match tree.attribute(element, "style") {
            Lookup::Absent => {}
            Lookup::Known(style) | Lookup::Template(style) => {
                for declaration in declarations(style) {
                    push_expanded(&mut matched.inline, declaration);
                }
            }
            Lookup::Unknown => matched.inline_unknown = true,
        }
        if self.entries.is_empty() {
            return matched;
        }
        let mut consider = |entries: &Vec<usize>| {
            for &index in entries {
                let IndexedSelector {
                    selector,
                    specificity,
                    rule,
                } = &self.entries[index];
                let found = selector.matches(tree, element, reach);
                if found != Match::No {
                    matched
                        .rules
                        .push((&self.rules[*rule], *specificity, *rule, found));
                }
            }
        };
        consider(&self.universal);
        let name = tree.name(element).to_ascii_lowercase();
        self.by_name.get(&name).map(&mut consider);
        for (name, index) in [("id", &self.by_id), ("class", &self.by_class)] {
            match tree.attribute(element, name) {
                Lookup::Absent => {}
                Lookup::Known(value) => value
                    .split_ascii_whitespace()
                    .filter_map(|word| index.get(word))
                    .for_each(&mut consider),
                _ => index.values().for_each(&mut consider),
            }
        }
        matched
    }

    fn add_items(&mut self, items: Vec<SheetItem>, context: EnclosingRules) {
        let mut pending = Vec::new();
        for item in items {
            match item {
                SheetItem::Declaration(declaration) => push_expanded(&mut pending, declaration),
                SheetItem::Style { selectors, body } => {
                    self.add_rule(std::mem::take(&mut pending), context);
                    let condition = match may_be_rejected(&selectors, self.has_namespaces) {
                        true => context.condition.uncertain(),
                        false => context.condition,
                    };
                    let selectors = match context.parent {
                        Some(parent) => unnest(&selectors, parent),
                        None => selectors,
                    };
                    self.add_items(
                        body,
                        EnclosingRules {
                            parent: Some(&selectors),
                            condition,
                            ..context
                        },
                    );
                }
                SheetItem::At(rule) => {
                    self.add_rule(std::mem::take(&mut pending), context);
                    self.add_at_rule(rule, context);
                }
            }
        }
        self.add_rule(pending, context);
    }

    fn add_at_rule(&mut self, rule: AtRule, mut context: EnclosingRules) {
        self.imports |= rule.name == "import";
        self.has_namespaces |= rule.name == "namespace";
        let (is_keyframes, is_group) = (rule.is_keyframes(), rule.is_group());
        let Some(body) = rule.body else { return };
        match rule.name.as_str() {
            _ if is_keyframes => {
                let definitions = self
                    .keyframes
                    .entry(unescape(&rule.prelude).into_owned())
                    .or_default();
                return definitions.push((context.condition, keyframes(body)));
            }
            "media" => context.condition = context.condition.and_media(&rule.prelude),
            // The order of layers is not modelled, so a layered rule never counts as certain.
            "layer" => (context.condition, context.layered) = (context.condition.uncertain(), true),
            "scope" => {
                (context.condition, context.parent) = (context.condition.uncertain(), Some("*"))
            }
            "starting-style" => return,
            "supports" if self.reads_palettes && is_test_for_variables(&rule.prelude) => {}
            _ if is_group => context.condition = context.condition.uncertain(),
            _ => return,
        }
        self.add_items(body, context);
    }

    fn add_rule(
        &mut self,
        declarations: Vec<Declaration>,
        EnclosingRules {
            parent,
            condition,
            layered,
        }: EnclosingRules,
    ) {
        let Some(text) = parent.filter(|_| !declarations.is_empty()) else {
            return;
        };
        let Ok(Selectors(selectors)) = Selectors::read(text, 0) else {
            return;
        };
        if selectors.iter().any(Selector::is_relative) {
            return;
        }
        for selector in selectors {
            let subject = selector
                .compounds
                .last()
                .map_or(&[][..], |compound| &compound.tests);
            let key = subject
                .iter()
                .rev()
                .find(|test| matches!(test, Test::Id(_) | Test::Class(_) | Test::Name(_)));
            let bucket = match key {
                Some(Test::Id(id)) => self.by_id.entry(id.clone()).or_default(),
                Some(Test::Class(class)) => self.by_class.entry(class.clone()).or_default(),
                Some(Test::Name(name)) => {
                    self.by_name.entry(name.to_ascii_lowercase()).or_default()
                }
                _ => &mut self.universal,
            };
            bucket.push(self.entries.len());
            self.entries.push(IndexedSelector {
                specificity: selector.specificity(),
                selector,
                rule: self.rules.len(),
            });
        }
        self.rules.push(StyleRule {
            selectors: text.to_owned(),
            declarations,
            condition,
            layered,
        });
    }
}

fn is_test_for_variables(prelude: &str) -> bool {
    WITH_VARIABLES.strip_prefix("@supports ") == Some(prelude)
}

fn unnest(selectors: &str, parent: &str) -> String {
    let selectors = list(selectors);
    let copies: usize = selectors
        .iter()
        .map(|selector| selector.matches('&').count().max(1))
        .sum();
    if copies * parent.len() > MAX_NESTED_SELECTOR {
        return ":unknown".to_owned();
    }
    let parent = format!(":is({parent})");
    let each = selectors.iter().map(|selector| {
        match selector.contains('&') && !selector.starts_with(['>', '+', '~']) {
            true => selector.replace('&', &parent),
            false => format!("{parent} {}", selector.replace('&', &parent)),
        }
    });
    each.collect::<Vec<_>>().join(",")
}

fn keyframes(body: Vec<SheetItem>) -> Vec<Keyframe> {
    let mut frames = Vec::new();
    for item in body {
        let SheetItem::Style { selectors, body } = item else {
            continue;
        };
        let declarations: Vec<_> = body
            .into_iter()
            .filter_map(|item| match item {
                SheetItem::Declaration(declaration) if !declaration.important => Some(declaration),
                _ => None,
            })
            .filter(|declaration| !is_rejected(&declaration.property, &declaration.value))
            .collect();
        for offset in list(&selectors.to_ascii_lowercase()) {
            let percent = match offset {
                "from" => Some(0.0),
                "to" => Some(100.0),
                _ => number(offset, "%").filter(|percent| (0.0..=100.0).contains(percent)),
            };
            frames.extend(percent.map(|percent| Keyframe {
                offset: percent / 100.0,
                declarations: declarations.clone(),
            }));
        }
    }
    sort::by(&mut frames, |a, b| a.offset.total_cmp(&b.offset));
    frames
}
