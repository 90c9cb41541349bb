//! Which run-time values must be non-blank for a text to be non-blank. The checker cannot see their
//! types, so it turns this into obligations, which the macro writes as trait bounds.

use crate::index::{ElementId, Index};
use crate::model::Location;
use crate::model::Obligation;
use crate::model::{Level, Rule};
use crate::value::sort;

/// The macro proves an obligation with one trait that takes this many values at most.
const MAX_ANY_OF: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    Holds,
    Fails,
    /// It holds if certain run-time values have types that are never blank. The number is an index
    /// into [`Proofs`].
    Pending(u32),
}

impl Proof {
    pub fn fails(self) -> bool {
        matches!(self, Proof::Fails)
    }
}

/// A run-time value, and the index of the part that holds it.
#[derive(Clone, Copy)]
struct RuntimeValue {
    location: Location,
    part: usize,
}

enum Requirement {
    /// One of these values, which are rendered together, is never blank.
    AnyOf(Vec<RuntimeValue>),
    Both(usize, usize),
}

/// The requirements of all pending proofs. They are shared, so that many names which depend on one
/// text cost no more than one.
pub struct Proofs<'a> {
    index: &'a Index<'a>,
    /// Each with the highest level at which it was already required.
    requirements: Vec<(Requirement, Option<Level>)>,
}

impl<'a> Proofs<'a> {
    pub fn new(index: &'a Index<'a>) -> Self {
        let requirements = Vec::new();
        Self {
            index,
            requirements,
        }
    }

    /// `part` is the text itself, or the element that has the attribute.
    pub fn value(&mut self, location: Location, part: usize) -> Proof {
        self.add(Requirement::AnyOf(vec![RuntimeValue { location, part }]))
    }

    pub fn both(&mut self, a: Proof, b: Proof) -> Proof {
        match (a, b) {
            (Proof::Fails, _) | (_, Proof::Fails) => Proof::Fails,
            (Proof::Holds, other) | (other, Proof::Holds) => other,
            (Proof::Pending(a), Proof::Pending(b)) if a == b => Proof::Pending(a),
            (Proof::Pending(a), Proof::Pending(b)) => {
                self.add(Requirement::Both(a as usize, b as usize))
            }
        }
    }

    /// A proof that `a` or `b` holds. One trait bound cannot combine values from different branches,
    /// so in that case only the less deeply nested one is kept.
    pub fn either(&mut self, a: Proof, b: Proof) -> Proof {
        let (first, second) = match (a, b) {
            (Proof::Holds, _) | (_, Proof::Holds) => return Proof::Holds,
            (Proof::Fails, other) | (other, Proof::Fails) => return other,
            (Proof::Pending(a), Proof::Pending(b)) => {
                let (a, b) = (a as usize, b as usize);
                (&self.requirements[a].0, &self.requirements[b].0)
            }
        };
        let (first, second) = match (first, second) {
            (Requirement::AnyOf(first), Requirement::AnyOf(second)) => (first, second),
            (Requirement::Both(..), Requirement::AnyOf(_)) => return b,
            (_, Requirement::Both(..)) => return a,
        };
        let branches = &self.index.branches;
        let [one, other] = [first, second].map(|values| self.index.parts[values[0].part].branch);
        if branches.depth(other) < branches.depth(one) {
            return b;
        }
        if one != other || first.len() == MAX_ANY_OF {
            return a;
        }
        let mut values = [first.as_slice(), second].concat();
        sort::by_key(&mut values, |value| value.location);
        values.dedup_by_key(|value| value.location);
        values.truncate(MAX_ANY_OF);
        self.add(Requirement::AnyOf(values))
    }

    /// Adds the obligations that rustc must check for `proof` to hold for the name of `element`.
    pub fn require(&mut self, proof: Proof, element: ElementId, into: &mut Vec<Obligation>) {
        let Proof::Pending(first) = proof else { return };
        let first = first as usize;
        let index = self.index;
        let level = index.level(Rule::UnprovenName, element);
        let mut pending = vec![first];
        while let Some(nth) = pending.pop() {
            let (requirement, required) = &mut self.requirements[nth];
            if *required >= Some(level) {
                continue;
            }
            *required = Some(level);
            match requirement {
                Requirement::Both(a, b) => pending.extend([*a, *b]),
                Requirement::AnyOf(values) => {
                    let holder = index.element_at(values[0].part).unwrap_or(element);
                    let there = index.level(Rule::UnprovenName, holder);
                    into.push(Obligation {
                        any_of: values.iter().map(|value| value.location).collect(),
                        level: match index.contains(element, holder) {
                            true => there,
                            false => there.min(level),
                        },
                    });
                }
            }
        }
    }

    fn add(&mut self, requirement: Requirement) -> Proof {
        self.requirements.push((requirement, None));
        Proof::Pending(self.requirements.len() as u32 - 1)
    }
}
