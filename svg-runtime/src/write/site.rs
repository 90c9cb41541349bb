//! Finds where the writer is by reading back, so that expansions carry no names for problems.
//! This works because `<` only ever starts a tag, and inside one `>` ends it and `"` is only around values.

use crate::problem::{Problem, ProblemKind};

/// How many tags to read back for the element around some text, so that the cost stays linear.
const REACH: usize = 64;

pub(crate) fn problem_at_end(written: &str, kind: ProblemKind) -> Problem {
    let tag = written.rsplit('<').next().unwrap_or_default();
    // `attrs!` writes attributes without a tag.
    let is_alone = written.len() == tag.len() && tag.starts_with(' ') && tag.contains("=\"");
    if is_alone || written.len() > tag.len() && !tag.contains('>') {
        let attribute = tag
            .rsplit_once("=\"")
            .and_then(|(before, _)| before.rsplit(' ').next());
        let element = if is_alone { "attrs!" } else { tag_name(tag) };
        return Problem::new(kind, element, attribute);
    }
    Problem::new(kind, open_element(written).unwrap_or("text"), None)
}

pub(crate) fn open_tag_has(written: &str, name: &str) -> bool {
    attribute(written.rsplit('<').next().unwrap_or_default(), name).is_some()
}

pub(crate) fn open_tag_is_tab_stop(written: &str) -> bool {
    let tag = written.rsplit('<').next().unwrap_or_default();
    let tabindex = attribute(tag, "tabindex").unwrap_or_default().trim_start();
    let digits = tabindex.strip_prefix(['+', '-']).unwrap_or(tabindex);
    if digits.starts_with(|digit: char| digit.is_ascii_digit()) {
        let significant = digits.trim_start_matches('0');
        return !(tabindex.starts_with('-')
            && significant.starts_with(|digit: char| digit.is_ascii_digit()));
    }
    tag_name(tag) == "a"
        && attribute(tag, "href")
            .or(attribute(tag, "xlink:href"))
            .is_some()
}

/// The value, still escaped, of an attribute in a tag.
pub(crate) fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    let mut parts = tag.split('"');
    loop {
        let (before, value) = (parts.next()?, parts.next()?);
        if before.rsplit(' ').next()?.strip_suffix('=') == Some(name) {
            return Some(value);
        }
    }
}

pub(crate) fn tag_name(tag: &str) -> &str {
    tag.split([' ', '>', '/']).next().unwrap_or_default()
}

fn open_element(written: &str) -> Option<&str> {
    let mut closed = 0;
    for piece in written.rsplit('<').take(REACH) {
        let (tag, _) = piece.split_once('>')?;
        if tag.starts_with('/') {
            closed += 1;
        } else if !tag.ends_with('/') && !tag.starts_with('!') {
            if closed == 0 {
                return Some(tag_name(tag));
            }
            closed -= 1;
        }
    }
    None
}
