//! What browsers make of selectors and of the properties that hide. Where one rejects a rule or a
//! declaration, an earlier one wins.

use super::matching::{HOLE, Match};
use super::selector::{Selectors, Test};
use super::text::{find, keyword, name_end, unescape, words};

/// The pseudo-classes that all browsers know, besides those that we match.
const PSEUDO_CLASSES: &str = "active-view-transition autofill checked default defined dir disabled \
    enabled fullscreen host in-range indeterminate invalid lang modal open optional out-of-range \
    placeholder-shown popover-open read-only read-write required state user-invalid user-valid valid";

const PSEUDO_ELEMENTS: &str = "after backdrop before cue details-content file-selector-button \
    first-letter first-line highlight marker part placeholder selection slotted target-text";

const OUTER_DISPLAYS: &str = "block inline";
const INNER_DISPLAYS: &str = "flex flow flow-root grid grid-lanes masonry math ruby table";
const WHOLE_DISPLAYS: &str = "contents inline-block inline-flex inline-grid inline-grid-lanes \
    inline-table none ruby-text table-caption table-cell table-column table-column-group \
    table-footer-group table-header-group table-row table-row-group -webkit-box -webkit-flex \
    -webkit-inline-box -webkit-inline-flex";

pub(super) fn among(names: &str, name: &str) -> bool {
    names
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(name))
}

pub(super) fn is_pseudo_element(name: &str) -> bool {
    name.starts_with("-webkit-") || among(PSEUDO_ELEMENTS, name)
}

/// Whether some browser drops a rule with these selectors. One bad selector voids its whole list:
/// `a, a:-moz-focusring { … }` does nothing in Chromium.
pub(super) fn may_be_rejected(selectors: &str, has_namespaces: bool) -> bool {
    let bar = find(selectors, 0, |byte| byte == b'|').at;
    let has_prefix = bar < selectors.len() && selectors[..bar].ends_with(char::is_alphanumeric);
    (has_prefix && !has_namespaces)
        || (selectors.contains(':')
            && Selectors::read(selectors, 0).is_ok_and(|list| has_rejected_part(&list)))
}

fn has_rejected_part(selectors: &Selectors) -> bool {
    selectors.0.iter().any(|selector| {
        let mut compounds = selector.compounds.iter().enumerate();
        compounds.any(|(nth, compound)| {
            compound.tests.iter().any(|test| match test {
                Test::PseudoElement => nth + 1 < selector.compounds.len(),
                Test::Unknown(text) => text.strip_prefix(':').is_some_and(|text| {
                    let name = &text[..name_end(text, 0)];
                    !among(PSEUDO_CLASSES, name) && !text.contains(" of ")
                }),
                // `:is` and `:where` skip a bad selector, and keep the others.
                Test::Not(inner) | Test::Has(inner) => has_rejected_part(inner),
                _ => false,
            })
        })
    })
}

/// Whether browsers skip this declaration of `display` or `visibility`, as `display: visible`.
pub(super) fn is_rejected(property: &str, value: &str) -> bool {
    if !matches!(property, "display" | "visibility") || value.contains(['(', HOLE]) {
        return false;
    }
    let words: Vec<_> = words(value).into_iter().map(unescape).collect();
    let count = |names| words.iter().filter(|word| among(names, word)).count();
    match (property, &words[..]) {
        _ if value.contains(['"', '\'']) => true,
        (_, [word]) if among("inherit initial revert revert-layer unset", word) => false,
        ("visibility", [word]) => !among("collapse hidden visible", word),
        ("display", [word]) if among(WHOLE_DISPLAYS, word) => false,
        ("display", [_, ..]) => {
            let counts = [OUTER_DISPLAYS, INNER_DISPLAYS, "list-item"].map(count);
            counts.iter().sum::<usize>() != words.len() || counts.iter().any(|&count| count > 1)
        }
        _ => true,
    }
}

/// Whether a declaration takes an element, or all its content, from assistive technology.
pub fn hides(property: &str, value: &str) -> Match {
    let hiding = match property {
        "display" => "none",
        "visibility" => "collapse hidden",
        "content-visibility" => "hidden",
        "interactivity" => "inert",
        _ => return Match::No,
    };
    match keyword(value) {
        word if among(hiding, &word) => Match::Yes,
        word if word.contains(['(', HOLE]) || (property, &*word) == ("display", "contents") => {
            Match::Maybe
        }
        _ => Match::No,
    }
}
