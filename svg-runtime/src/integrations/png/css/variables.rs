//! [Custom properties](https://www.w3.org/TR/css-variables-1/) and `var()`.

use super::functions::pieces;
use crate::integrations::png::error::Result;
use crate::integrations::png::memory::Budget;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use svg_css::value::color::split_at_comma;

/// A longer chain of variables, or of functions around one, is invalid.
const MAX_NESTING: usize = 64;

/// The custom properties of one element.
#[derive(Default)]
pub(super) struct Variables<'a> {
    parent: Option<&'a Variables<'a>>,
    /// Those that it declares, without any `var()`. `None` is the invalid value.
    own: BTreeMap<String, Option<String>>,
}

impl<'a> Variables<'a> {
    /// `declared` may hold other properties too. A later declaration wins.
    pub fn new(
        parent: Option<&'a Self>,
        declared: &[(&str, &str)],
        budget: &Budget,
    ) -> Result<Self> {
        let custom = declared
            .iter()
            .copied()
            .filter(|(name, _)| name.starts_with("--"));
        let mut pending = BTreeMap::new();
        pending.extend(custom);
        pending.retain(|_, value| !matches!(*value, "inherit" | "unset" | "revert"));
        let mut variables = Self {
            parent,
            own: BTreeMap::new(),
        };
        let mut resolver = Resolver {
            pending,
            open: Vec::new(),
            cycle_start: usize::MAX,
            budget,
        };
        while let Some((&name, _)) = resolver.pending.first_key_value() {
            resolver.declare(&mut variables, name, 0)?;
        }
        Ok(variables)
    }

    pub fn bytes(&self) -> usize {
        let each = self
            .own
            .iter()
            .map(|(name, value)| name.len() + value.as_ref().map_or(0, String::len));
        each.sum::<usize>() + 150 * self.own.len()
    }

    fn get(&self, name: &str) -> Option<&str> {
        let mut scopes = core::iter::successors(Some(self), |scope| scope.parent);
        scopes.find_map(|scope| scope.own.get(name))?.as_deref()
    }

    /// `value` with each `var()` replaced, or `None` if one has no value.
    pub fn substitute(&mut self, value: &str, budget: &Budget) -> Result<Option<String>> {
        let mut resolver = Resolver {
            pending: BTreeMap::new(),
            open: Vec::new(),
            cycle_start: usize::MAX,
            budget,
        };
        resolver.substitute(self, value, 0)
    }
}

pub(super) fn has_variable(value: &str) -> bool {
    value
        .as_bytes()
        .windows(4)
        .any(|word| word.eq_ignore_ascii_case(b"var("))
}

/// Works out an element's variables, which may use each other in any order.
struct Resolver<'a> {
    pending: BTreeMap<&'a str, &'a str>,
    /// The variables that are being worked out, outermost first.
    open: Vec<&'a str>,
    /// The first of them that depends on itself. It and all after it are invalid.
    cycle_start: usize,
    budget: &'a Budget,
}

impl Resolver<'_> {
    fn declare(&mut self, variables: &mut Variables, name: &str, depth: usize) -> Result<()> {
        if let Some(index) = self.open.iter().position(|open| *open == name) {
            self.cycle_start = self.cycle_start.min(index);
        }
        let Some((name, value)) = self.pending.remove_entry(name) else {
            return Ok(());
        };
        self.open.push(name);
        let value = self.substitute(variables, value, depth + 1)?;
        self.open.pop();
        let is_valid = self.open.len() < self.cycle_start;
        if self.open.len() == self.cycle_start {
            self.cycle_start = usize::MAX;
        }
        let value = value.filter(|value| is_valid && value != "initial");
        variables.own.insert(name.into(), value);
        Ok(())
    }

    fn substitute(
        &mut self,
        variables: &mut Variables,
        value: &str,
        depth: usize,
    ) -> Result<Option<String>> {
        if !has_variable(value) {
            return Ok(Some(value.into()));
        } else if depth > MAX_NESTING {
            return Ok(None);
        }
        let mut result = String::new();
        for piece in pieces(value) {
            let replaced = match piece.arguments {
                Some(arguments) if piece.name.eq_ignore_ascii_case("var") => {
                    let split = split_at_comma(arguments);
                    let name = split.map_or(arguments.trim_ascii(), |(name, _)| name);
                    self.declare(variables, name, depth)?;
                    let value = match (variables.get(name), split) {
                        (Some(value), _) => Some(value.into()),
                        (None, Some((_, fallback))) => {
                            self.substitute(variables, fallback, depth + 1)?
                        }
                        (None, None) => None,
                    };
                    // The space keeps the value from running into the next token.
                    value.map(|value| value + " ")
                }
                Some(arguments) => {
                    let arguments = self.substitute(variables, arguments, depth + 1)?;
                    arguments.map(|arguments| [piece.name, "(", &arguments, ")"].concat())
                }
                None => Some(piece.text.into()),
            };
            let Some(replaced) = replaced else {
                return Ok(None);
            };
            // Variables that each use the one before twice grow exponentially. The factor covers
            // the list of words that is later made of the value.
            self.budget.spend(16 * replaced.len())?;
            result += &replaced;
        }
        Ok(Some(result.trim_ascii().into()))
    }
}
