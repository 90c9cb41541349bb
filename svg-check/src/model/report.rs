//! What checking a scene gives: findings, and what the macro must add or still prove.

use super::{Labelling, Level, Location, Rule};
use crate::vocabulary::Attr;
use svg_runtime::__private::Facts;

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// In source order, at `Warn` or `Deny`.
    pub findings: Vec<Finding>,
    pub obligations: Vec<Obligation>,
    /// Roles that the author left out, the root's among them. None for `Source::File`.
    pub added_roles: Vec<AddedRole>,
    /// Attributes that keep an element named where that is in doubt. None for a file.
    pub added_names: Vec<(Location, Attr, String)>,
    /// How to link the root to its title; `None` if it is hidden, named by ARIA, or absent.
    pub labelling: Option<Labelling>,
    /// Other attributes to add to the root.
    pub root_attributes: Vec<(Attr, &'static str)>,
    /// What the scene that this ends up in must know of it. Nothing for a file.
    pub facts: Facts,
    /// Elements that are Tab stops, or may be.
    pub tab_stops: Vec<Location>,
    /// Splices, and computed text, under `aria-hidden` or a role that hides its children.
    pub concealed_splices: Vec<Location>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub rule: Rule,
    pub level: Level,
    pub location: Location,
    /// What is wrong, in one line that starts in lower case.
    pub message: String,
    /// Who is harmed, and how.
    pub harm: String,
    /// The fix, in the author's own syntax.
    pub help: String,
}

/// A required name that depends on run-time values. Only their types can prove it non-blank, so the
/// macro writes a trait bound for rustc to check. This is how `unproven_name` is reported.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obligation {
    /// Computed attribute values or text, in source order and always rendered together.
    /// One that is never blank is enough.
    pub any_of: Vec<Location>,
    /// The level of `unproven_name` here, `Allow` included.
    pub level: Level,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AddedRole {
    pub element: Location,
    /// The attribute's value.
    pub role: &'static str,
    /// The role is there for a name that may be missing or blank at run time. It is then dropped,
    /// unless the element's `aria-label` or one of its `title` children gave text.
    pub only_if_named: bool,
}
