//! Which `if`, `match` and `for` enclose a node, and so which nodes are rendered together.

use crate::model::Location;
use crate::value::sort;

/// One arm of an `if` or a `match`, or the body of a `for`, together with those that enclose it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BranchId(u32);

impl BranchId {
    /// Outside every choice and loop.
    pub const ALWAYS: Self = Self(0);

    pub fn is_always(self) -> bool {
        self.0 == 0
    }
}

/// Which arm of which `if`, `match` or `for` holds a node. `after 'label` copies the choices around
/// a node that it moves; the arms of a copy equal those of its original.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Arm {
    /// Where the `if`, `match` or `for` is in the source.
    pub fork: Location,
    pub arm: usize,
    /// How many arms there are. A loop has two: its body, and no iteration at all.
    pub arms: usize,
}

struct Branch {
    parent: BranchId,
    arm: Arm,
    depth: usize,
    repeats: bool,
}

#[derive(Default)]
pub struct Branches(Vec<Branch>);

impl Branches {
    pub(super) fn add(&mut self, parent: BranchId, arm: Arm, is_loop: bool) -> BranchId {
        self.0.push(Branch {
            parent,
            arm,
            depth: self.depth(parent) + 1,
            repeats: is_loop || self.repeats(parent),
        });
        BranchId(self.0.len() as u32)
    }

    pub fn depth(&self, branch: BranchId) -> usize {
        match branch.0 {
            0 => 0,
            nth => self.0[nth as usize - 1].depth,
        }
    }

    /// Whether it is in a loop.
    pub fn repeats(&self, branch: BranchId) -> bool {
        !branch.is_always() && self.0[branch.0 as usize - 1].repeats
    }

    /// The arms that enclose it, outermost first.
    pub fn path(&self, mut branch: BranchId) -> Vec<Arm> {
        let mut path = Vec::new();
        while !branch.is_always() {
            let found = &self.0[branch.0 as usize - 1];
            path.push(found.arm);
            branch = found.parent;
        }
        path.reverse();
        path
    }

    /// Whether `other` is rendered whenever `given` is.
    pub fn implies(&self, given: BranchId, other: BranchId) -> bool {
        other.is_always() || given == other || self.path(given).starts_with(&self.path(other))
    }

    /// Whether the two are never rendered together.
    pub fn exclude(&self, a: BranchId, b: BranchId) -> bool {
        if a.is_always() || b.is_always() {
            return false;
        }
        let parting = std::iter::zip(self.path(a), self.path(b)).find(|(a, b)| a != b);
        parting.is_some_and(|(a, b)| a.fork == b.fork)
    }

    /// Whether one of `others` is rendered whenever `given` is.
    pub fn cover(&self, given: BranchId, others: &[BranchId]) -> bool {
        if others.iter().any(|&other| self.implies(given, other)) {
            return true;
        }
        let given = self.path(given);
        let paths: Vec<_> = others.iter().map(|&other| self.path(other)).collect();
        let mut remainders: Vec<&[Arm]> = paths
            .iter()
            .map(|path| {
                let shared = std::iter::zip(path, &given).take_while(|(a, b)| a == b);
                &path[shared.count()..]
            })
            .collect();
        sort::ascending(&mut remainders);
        exhaustive(&remainders)
    }
}

/// Whether one of these sorted paths is taken in every rendering: they cover every arm of a choice.
fn exhaustive(paths: &[&[Arm]]) -> bool {
    if paths.first().is_some_and(|path| path.is_empty()) {
        return true;
    }
    paths.chunk_by(|a, b| a[0].fork == b[0].fork).any(|fork| {
        let arms = fork.chunk_by(|a, b| a[0].arm == b[0].arm).filter(|arm| {
            let tails: Vec<_> = arm.iter().map(|path| &path[1..]).collect();
            exhaustive(&tails)
        });
        arms.count() == fork[0][0].arms
    })
}
