//! Finds where the writer is by reading back, so that expansions carry no names for problems.
//! This works because `<` and `>` occur only in tags, and inside a tag `"` only around values.

use crate::problem::{Problem, ProblemKind};

/// How many tags to read back for the element around some text, so that the cost stays linear.
const REACH: usize = 64;

pub(crate) fn problem_at_end(written: &str, kind: ProblemKind) -> Problem {
    let tag = written.rsplit('<').next().unwrap_or_default();
    if written.len() > tag.len() && !tag.contains('>') {
        let attribute = tag
            .rsplit_once("=\"")
            .and_then(|(before, _)| before.rsplit(' ').next());
        return Problem::new(kind, tag_name(tag), attribute);
    }
    Problem::new(kind, open_element(written).unwrap_or("text"), None)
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
        } else if !tag.ends_with('/') {
            if closed == 0 {
                return Some(tag_name(tag));
            }
            closed -= 1;
        }
    }
    None
}
