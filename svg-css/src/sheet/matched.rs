//! Which declaration wins for an element.

use super::cascade::StyleRule;
use super::matching::Match;
use super::media::Environment;
use super::parse::Declaration;
use super::selector::Specificity;
use super::shorthand::UNREAD;
use crate::value::color::Scheme;

/// What CSS gives a property of one element, before presentation attributes and inheritance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declared<'a> {
    Nothing,
    Value(&'a str),
    /// It depends on run-time values, or on the reader's browser or screen.
    Unknown,
}

/// The rules that may apply to one element, and its `style` attribute.
#[derive(Debug, Default)]
pub struct Matched<'a> {
    /// Each with its specificity, its place in the sheets, and whether it matches.
    pub(super) rules: Vec<(&'a StyleRule, Specificity, usize, Match)>,
    pub(super) inline: Vec<Declaration>,
    /// The attribute is computed as a whole.
    pub(super) inline_unknown: bool,
}

impl Matched<'_> {
    /// Whether nothing at all is declared.
    pub fn is_empty(&self) -> bool {
        self.rules.is_empty() && self.inline.is_empty() && !self.inline_unknown
    }

    /// Whether a declaration of `property` may apply.
    pub fn mentions(&self, property: &str) -> bool {
        let mentions = |declarations: &[Declaration]| {
            declarations.iter().any(|found| found.property == property)
        };
        self.inline_unknown
            || mentions(&self.inline)
            || self
                .rules
                .iter()
                .any(|(rule, ..)| mentions(&rule.declarations))
    }

    /// Every value that may be declared for `property`, whether or not it wins.
    pub fn values(&self, property: &str) -> impl Iterator<Item = &str> {
        let in_rules = self.rules.iter().flat_map(|(rule, ..)| &rule.declarations);
        let all = in_rules.chain(&self.inline);
        all.filter(move |found| found.property == property)
            .map(|found| found.value.as_str())
    }

    /// Whether some rule applies in one colour scheme and not in the other.
    pub fn follows_scheme(&self) -> bool {
        self.rules.iter().any(|(rule, ..)| {
            let [light, dark] =
                Scheme::BOTH.map(|scheme| rule.condition.within(Environment::of(scheme)));
            light != dark
        })
    }

    /// The winning value, which may hold a `var()`, or a hole from a `style` attribute.
    pub fn get(&self, property: &str, environment: Environment) -> Declared<'_> {
        let mut candidates = Vec::new();
        for &(rule, specificity, order, found) in &self.rules {
            for declaration in &rule.declarations {
                if declaration.property == property {
                    let applies = found.min(rule.condition.within(environment));
                    // For important declarations the order of layers is reversed.
                    let origin = u8::from(rule.layered == declaration.important);
                    let rank = (
                        declaration.important,
                        origin,
                        specificity,
                        order,
                        candidates.len(),
                    );
                    candidates.push((rank, applies, declaration.value.as_str()));
                }
            }
        }
        for declaration in &self.inline {
            if declaration.property == property {
                let rank = (declaration.important, 2, (0, 0, 0), 0, candidates.len());
                candidates.push((rank, Match::Yes, declaration.value.as_str()));
            }
        }
        if self.inline_unknown {
            return Declared::Unknown;
        }
        if candidates.is_empty() {
            return Declared::Nothing;
        }
        let winner = candidates
            .iter()
            .filter(|candidate| candidate.1 == Match::Yes)
            .max();
        let contested = candidates.iter().any(|&(rank, applies, value)| {
            applies == Match::Maybe
                && winner.is_none_or(|winner| rank > winner.0 && value != winner.2)
        });
        match winner {
            _ if contested => Declared::Unknown,
            Some(&(_, _, UNREAD)) => Declared::Unknown,
            Some(&(_, _, value)) => Declared::Value(value),
            None => Declared::Nothing,
        }
    }
}
