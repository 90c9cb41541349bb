//! The pseudo-classes that start to match when the user acts.

use super::text::{inside, list, name_end, piece_end};

const STATES: [&str; 8] = [
    "active",
    "checked",
    "focus",
    "focus-visible",
    "focus-within",
    "hover",
    "target",
    "visited",
];

/// Bounds the recursion on `:is(…)` within `:is(…)`.
const MAX_NESTING: usize = 8;

/// Whether a pseudo-class, in lower case, matches nothing until the user acts. `:checked` may match
/// from the start, as markup can check a box.
pub(super) fn waits_for_user(name: &str) -> bool {
    name != "checked" && STATES.contains(&name)
}

/// Whether the user can change what `selectors` match.
pub fn depends_on_state(selectors: &str) -> bool {
    selectors.split(':').skip(1).any(|rest| {
        let name = &rest[..name_end(rest, 0)];
        STATES.iter().any(|state| state.eq_ignore_ascii_case(name))
    })
}

/// Whether `selectors` match only while a pointer hovers over something.
pub fn needs_hover(selectors: &str) -> bool {
    all_need_hover(selectors, 0)
}

fn all_need_hover(selectors: &str, depth: usize) -> bool {
    list(selectors).into_iter().all(|selector| {
        pseudo_classes(selector).any(|(name, argument)| match &*name.to_ascii_lowercase() {
            "hover" => true,
            "is" | "where" | "has" => depth < MAX_NESTING && all_need_hover(argument, depth + 1),
            _ => false,
        })
    })
}

/// The name and argument of each pseudo-class that is not inside another.
fn pseudo_classes(selector: &str) -> impl Iterator<Item = (&str, &str)> {
    let (bytes, mut at) = (selector.as_bytes(), 0);
    std::iter::from_fn(move || {
        while *bytes.get(at)? != b':' {
            at = piece_end(selector, at).at;
        }
        let name = &selector[at + 1..name_end(selector, at + 1)];
        at += 1 + name.len();
        let mut argument = "";
        if bytes.get(at) == Some(&b'(') {
            (argument, at) = inside(selector, at);
        }
        Some((name, argument))
    })
}
