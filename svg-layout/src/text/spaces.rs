//! Turns a text into the characters that a browser draws for it.

use alloc::string::String;

pub(super) const SOFT_HYPHEN: char = '\u{ad}';

/// Trims `text` and makes one space of each run of white space, as SVG does. The characters that
/// XML forbids become U+FFFD, as they do in a scene.
pub(super) fn collapse(text: &str) -> String {
    let mut drawn = String::with_capacity(text.len());
    for word in text.split([' ', '\t', '\n', '\r']) {
        if !drawn.is_empty() && !word.is_empty() {
            drawn.push(' ');
        }
        drawn.extend(word.chars().map(|character| match character {
            ..' ' | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
            _ => character,
        }));
    }
    drawn
}

/// The collapsed text between the characters that force a line break, joined by `\n`.
pub(super) fn paragraphs(text: &str) -> String {
    const BREAKS: [char; 6] = ['\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];
    let mut joined = String::with_capacity(text.len());
    for paragraph in text.lines().flat_map(|line| line.split(BREAKS)) {
        joined += &collapse(paragraph);
        joined.push('\n');
    }
    joined.truncate(joined.trim_end_matches('\n').len());
    joined
}
