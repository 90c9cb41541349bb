//! Finds the parts of an HTML start tag in the source, as the HTML parser does not say where they are.

use std::ops::Range;

pub(super) struct AttributeRanges {
    pub name: Range<usize>,
    /// Without its quotes. For an attribute without a value, its name.
    pub value: Range<usize>,
}

/// The attributes of the tag whose `<` is at `start`, repeated ones included.
pub(super) fn attributes(html: &str, start: usize) -> impl Iterator<Item = AttributeRanges> {
    let bytes = html.as_bytes();
    let skip = move |from: usize, is_skipped: &dyn Fn(u8) -> bool| {
        let rest = bytes.get(from..).unwrap_or_default();
        from.min(bytes.len()) + rest.iter().take_while(|&&byte| is_skipped(byte)).count()
    };
    let is_space = |byte: u8| byte.is_ascii_whitespace();
    let ends_name = move |byte| is_space(byte) || byte == b'/' || byte == b'>';
    let mut at = skip(start + 2, &|byte| !ends_name(byte));
    std::iter::from_fn(move || {
        at = skip(at, &|byte| is_space(byte) || byte == b'/');
        bytes.get(at).filter(|&&byte| byte != b'>')?;
        let name = at..skip(at + 1, &|byte| !ends_name(byte) && byte != b'=');
        at = skip(name.end, &is_space);
        let mut value = name.clone();
        if bytes.get(at) == Some(&b'=') {
            at = skip(at + 1, &is_space);
            if let Some(&quote @ (b'"' | b'\'')) = bytes.get(at) {
                value = at + 1..skip(at + 1, &|byte| byte != quote);
                at = value.end + 1;
            } else {
                value = at..skip(at, &|byte| !is_space(byte) && byte != b'>');
                at = value.end;
            }
        }
        Some(AttributeRanges { name, value })
    })
}

/// The offset of the first `<name` in `range`.
pub(super) fn find(html: &str, range: Range<usize>, name: &str) -> Option<usize> {
    let mut starts = html[range.clone()].match_indices('<');
    starts.find_map(|(offset, _)| {
        let start = range.start + offset;
        let (written, rest) = html.as_bytes()[start + 1..].split_at_checked(name.len())?;
        let is_whole = matches!(rest.first()?, b'\t'..=b'\r' | b' ' | b'/' | b'>');
        (is_whole && written.eq_ignore_ascii_case(name.as_bytes())).then_some(start)
    })
}
