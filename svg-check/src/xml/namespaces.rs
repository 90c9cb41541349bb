//! The namespace bindings that are in scope at the parser's current element.

use std::collections::HashMap;

use super::Space;

#[derive(Default)]
pub(super) struct Namespaces {
    /// The bindings of the empty prefix, innermost last. Nearly every name needs only this.
    defaults: Vec<Space>,
    prefixed: HashMap<String, Vec<Space>>,
    /// The prefixes in the order that they were bound.
    bound: Vec<String>,
}

impl Namespaces {
    pub fn bind(&mut self, prefix: &str, space: Space) {
        if prefix.is_empty() {
            self.defaults.push(space);
        } else {
            self.prefixed
                .entry(prefix.to_owned())
                .or_default()
                .push(space);
        }
        self.bound.push(prefix.to_owned());
    }

    pub fn lookup(&self, prefix: &str) -> Option<Space> {
        match prefix {
            "" => Some(self.defaults.last().cloned().unwrap_or(Space::None)),
            "xml" => Some(Space::Xml),
            _ => self.prefixed.get(prefix)?.last().cloned(),
        }
    }

    /// A checkpoint for [`Self::restore`].
    pub fn mark(&self) -> usize {
        self.bound.len()
    }

    /// Undoes the bindings made since `mark`.
    pub fn restore(&mut self, mark: usize) {
        while self.bound.len() > mark {
            let prefix = self.bound.pop().unwrap_or_default();
            self.prefixed
                .get_mut(&prefix)
                .unwrap_or(&mut self.defaults)
                .pop();
        }
    }
}
