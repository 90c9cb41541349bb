//! Runs every rule over a scene.

use crate::analysis::{self, Reach, Rendered, Roles};
use crate::aria::Role;
use crate::css::Match;
use crate::model::{Location, Scene, Value};
use crate::name::Names;
use crate::report::{Obligation, Report};
use crate::rules::{Context, Rule};
use crate::tree::{PartKind, Tree};

/// Judges a scene, on every branch and for every run-time value.
pub fn check(scene: &Scene) -> Report {
    let tree = Tree::new(scene);
    let reach = analysis::reach(&tree);
    let mut names = Names::new(&tree, &reach);
    let roles = Roles::new(&tree, &reach, &mut names);

    let mut context = Context::new(&tree, &reach, &roles.standing, names);
    for &rule in Rule::ALL {
        context.run(rule);
    }
    let (mut findings, obligations) = context.finish();
    findings.sort_by_key(|finding| finding.location);
    Report {
        findings,
        obligations: distinct(obligations),
        labelling: analysis::labelling(&tree, &roles.standing),
        tab_stops: tab_stops(&tree, &reach),
        concealed_splices: concealed_splices(&tree),
        added_roles: roles.added,
    }
}

/// One mistake gets one error, at the highest level that any name asks for.
fn distinct(mut obligations: Vec<Obligation>) -> Vec<Obligation> {
    obligations.sort_by(|a, b| a.any_of.cmp(&b.any_of).then(b.level.cmp(&a.level)));
    obligations.dedup_by(|later, kept| {
        later.level <= kept.level && later.any_of.starts_with(&kept.any_of)
    });
    obligations
}

fn tab_stops(tree: &Tree, reach: &[Reach]) -> Vec<Location> {
    let mut stops = Vec::new();
    for (id, item) in tree.items.iter().enumerate() {
        if item.focus.may_be_stop() && reach[id].rendered >= Rendered::Perhaps {
            stops.push(item.element.location);
        }
    }
    stops
}

fn concealed_splices(tree: &Tree) -> Vec<Location> {
    let mut found = Vec::new();
    let mut concealed_until = 0;
    for (index, part) in tree.parts.iter().enumerate() {
        match part.kind {
            PartKind::Splice(location) | PartKind::Text(Value::Computed(_), location)
                if index < concealed_until =>
            {
                found.push(location);
            }
            PartKind::Element(id) if index >= concealed_until => {
                let item = &tree.items[id];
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
