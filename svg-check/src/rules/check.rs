//! Runs every rule over a scene.

use super::{Context, Rule};
use crate::css::Match;
use crate::index::{Index, PartKind};
use crate::index::{Reach, Rendered};
use crate::model::{Location, Scene, Value};
use crate::model::{Obligation, Report};
use crate::semantics::facts::facts;
use crate::semantics::name::Names;
use crate::semantics::{Roles, root};
use crate::value::sort;
use crate::vocabulary::aria::Role;

/// Checks a scene, on every branch and for every run-time value.
pub fn check(scene: &Scene) -> Report {
    let index = Index::new(scene);
    let reach = crate::index::reach(&index);
    let mut names = Names::new(&index, &reach);
    let roles = Roles::new(&index, &reach, &mut names);

    let mut context = Context::new(&index, &reach, &roles.exposure, names);
    for &rule in Rule::ALL {
        context.run(rule);
    }
    let facts = facts(&index, &mut context.names, context.has_open_doubt);
    let added_names = std::mem::take(&mut context.added_names);
    let (mut findings, obligations) = context.finish();
    sort::by_key(&mut findings, |finding| finding.location);
    Report {
        findings,
        obligations: distinct(obligations),
        labelling: root::labelling(&index, &roles.exposure),
        root_attributes: root::isolation(&index),
        tab_stops: tab_stops(&index, &reach),
        concealed_splices: concealed_splices(&index),
        added_names,
        facts,
        added_roles: roles.added,
    }
}

/// Several names may depend on one value. It gets one error, at the highest level among them.
fn distinct(mut obligations: Vec<Obligation>) -> Vec<Obligation> {
    sort::by(&mut obligations, |a, b| {
        a.any_of.cmp(&b.any_of).then(b.level.cmp(&a.level))
    });
    obligations.dedup_by(|later, kept| {
        later.level <= kept.level && later.any_of.starts_with(&kept.any_of)
    });
    obligations
}

fn tab_stops(index: &Index, reach: &[Reach]) -> Vec<Location> {
    let mut stops = Vec::new();
    for (id, item) in index.items.iter().enumerate() {
        if item.focus.may_be_stop() && reach[id].rendered >= Rendered::Perhaps {
            stops.push(item.element.location);
        }
    }
    stops
}

fn concealed_splices(index: &Index) -> Vec<Location> {
    let mut found = Vec::new();
    let mut concealed_until = 0;
    for (nth, part) in index.parts.iter().enumerate() {
        match part.kind {
            PartKind::Splice(location) | PartKind::Text(Value::Computed(_), location)
                if nth < concealed_until =>
            {
                found.push(location);
            }
            PartKind::Element(id) if nth >= concealed_until => {
                let item = &index.items[id];
                if matches!(item.aria_hidden, Match::Yes)
                    || item.own_role().is_some_and(Role::hides_children)
                {
                    concealed_until = part.end;
                }
            }
            _ => {}
        }
    }
    found
}
