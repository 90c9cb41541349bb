//! The rules for faults that only data reveals. docs/audit.md describes them.

use svg_runtime::ProblemKind;

use super::{AuditRule, Fault, Finished};
use crate::index::{Index, reach};
use crate::semantics::name::Names;
use crate::semantics::outline::outline;
use crate::value::{Invalid, excerpt};
use crate::vocabulary::{Attr, check_literal};
use crate::xml::{Origin, XmlAttribute, XmlTree};

pub(super) const RULES: &[AuditRule] = &[
    AuditRule {
        name: "incomplete_name",
        harm: "people who use a screen reader hear nothing, or only half of the name",
        check: incomplete_names,
    },
    AuditRule {
        name: "negative_size",
        harm: "browsers ignore the attribute, so a shape may not be drawn at all",
        check: negative_sizes,
    },
    AuditRule {
        name: "invalid_value",
        harm: "browsers ignore the attribute, so the picture is not the one that was meant",
        check: invalid_values,
    },
    AuditRule {
        name: "many_tab_stops",
        harm: "people who use a keyboard must pass each one to reach the rest of the page",
        check: many_tab_stops,
    },
    AuditRule {
        name: "replaced_value",
        harm: "the scene is safe to show, but does not show its data",
        check: replaced_values,
    },
];

const MAX_TAB_STOPS: usize = 50;

fn incomplete_names(finished: &Finished) -> Vec<Fault> {
    let index = Index::new(&finished.lowered.scene);
    let reach = reach(&index);
    let mut names = Names::new(&index, &reach);
    let mut faults = Vec::new();
    for (id, item) in index.items.iter().enumerate() {
        if !reach[id].exposed {
            continue;
        }
        let name = names.of(id);
        let name = names.spell(name);
        if let Some(lack) = lack_of(&name) {
            let location = match item.label {
                Some(label) if item.labelledby.is_none() => label.value_location,
                _ => item.element.location,
            };
            faults.push(Fault {
                origin: Some(finished.lowered.origin(location)),
                message: format!("the name \"{}\" {lack}", excerpt(&name)),
                help: "a value in it is probably empty; give that a fallback, or leave the element out"
                    .to_owned(),
            });
        }
    }
    faults
}

/// What `"{town}, {degrees}"` and the like lack when a hole is empty. A blank name is left to
/// `blank_name`, and a symbol that can be a name, such as `+` or `?`, is not punctuation here.
fn lack_of(name: &str) -> Option<&'static str> {
    const PUNCTUATION: &str = ",;:.…-–—_/|·•%()[]{}\"'“”‘’«»、。，：；（）「」";
    let name = name.trim();
    let is_filler = |c: char| c.is_whitespace() || PUNCTUATION.contains(c);
    let starts = |separator: &&str| name.starts_with(separator);
    if name.is_empty() {
        None
    } else if name.chars().all(is_filler) {
        Some("is only punctuation")
    } else if [", ", "; ", ": ", "、", "，", "："].iter().any(starts) {
        Some("lacks its start")
    } else if name.ends_with([',', '、', '，']) {
        Some("lacks its end")
    } else {
        None
    }
}

/// An attribute that the macro would have refused as a literal.
struct BadValue<'a> {
    origin: Origin,
    attribute: &'a XmlAttribute,
    invalid: Invalid,
    /// It would be valid without its minus sign.
    is_negative: bool,
}

fn bad_values(tree: &XmlTree) -> impl Iterator<Item = BadValue<'_>> {
    tree.elements(XmlTree::ROOT).flat_map(|(node, element)| {
        element.attributes.iter().filter_map(move |attribute| {
            let (tag, attr) = (element.tag?, Attr::from_name(&attribute.name)?);
            let check = |value| check_literal(tag, attr, value);
            let invalid = check(&attribute.value).err()?;
            let unsigned = attribute.value.trim_start().strip_prefix('-');
            let span = attribute.value_span;
            tag.accepts(attr).then(|| BadValue {
                origin: Origin { node, span },
                attribute,
                invalid,
                is_negative: unsigned.is_some_and(|value| {
                    value.starts_with(|c: char| c.is_ascii_digit() || c == '.')
                        && check(value).is_ok()
                }),
            })
        })
    })
}

fn negative_sizes(finished: &Finished) -> Vec<Fault> {
    let negative = bad_values(finished.tree).filter(|bad| bad.is_negative);
    let faults = negative.map(|bad| Fault {
        origin: Some(bad.origin),
        message: format!("this `{}` is negative", bad.attribute.name),
        help: "clamp it with `.max(0.0)`; for a bar below the axis, start at its other end and use `.abs()`"
            .to_owned(),
    });
    faults.collect()
}

fn invalid_values(finished: &Finished) -> Vec<Fault> {
    let invalid = bad_values(finished.tree).filter(|bad| !bad.is_negative);
    let faults = invalid.map(|bad| Fault {
        origin: Some(bad.origin),
        message: bad.invalid.message,
        help: bad.invalid.help,
    });
    faults.collect()
}

fn many_tab_stops(finished: &Finished) -> Vec<Fault> {
    let count = outline(&finished.lowered.scene).tab_stops().len();
    Vec::from_iter((count > MAX_TAB_STOPS).then(|| Fault {
        origin: None,
        message: format!("the scene has {count} Tab stops, which is over {MAX_TAB_STOPS}"),
        help: "put `.roves()` on a group around them, so that they share one stop and the arrow keys move among them"
            .to_owned(),
    }))
}

fn replaced_values(finished: &Finished) -> Vec<Fault> {
    let faults = finished.problems.iter().filter_map(|problem| {
        let help = match problem.kind() {
            // These show in the markup, where other rules find them and can say which element.
            ProblemKind::BlankName | ProblemKind::HiddenTabStop => return None,
            ProblemKind::NotFinite => {
                "leave out data that is not finite, and look for a division by zero"
            }
            _ => "check the value before you draw it",
        };
        Some(Fault {
            origin: None,
            message: problem.to_string(),
            help: help.to_owned(),
        })
    });
    faults.collect()
}
