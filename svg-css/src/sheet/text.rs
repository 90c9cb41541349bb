//! CSS at the level of characters: strings, escapes, brackets, names and comments.

use std::borrow::Cow;

pub(super) fn is_name_byte(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_' | 0x80..)
}

fn char_end(text: &str, at: usize) -> usize {
    at + text[at..].chars().next().map_or(0, char::len_utf8)
}

/// The end of the escape whose backslash is at `at`.
fn escape_end(text: &str, at: usize) -> usize {
    let rest = &text.as_bytes()[at + 1..];
    let digits = rest
        .iter()
        .take(6)
        .take_while(|byte| byte.is_ascii_hexdigit())
        .count();
    match &rest[digits..] {
        [b'\r', b'\n', ..] => at + digits + 3,
        _ if digits == 0 => char_end(text, at + 1),
        [space, ..] if space.is_ascii_whitespace() => at + digits + 2,
        _ => at + digits + 1,
    }
}

/// The end of the name at `at`, which is `at` if there is none.
pub(super) fn name_end(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at = escape_end(text, at),
            byte if is_name_byte(byte) => at += 1,
            _ => break,
        }
    }
    at
}

/// Where a string, escape or bracketed group ends, and whether it had its closing character.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub at: usize,
    pub closed: bool,
}

/// The end of what starts at `at` and ends in `closer`. A line break ends a string early.
fn delimited_end(text: &str, mut at: usize, closer: u8) -> End {
    let bytes = text.as_bytes();
    at += 1;
    while at < bytes.len() {
        match bytes[at] {
            b'\\' => at = escape_end(text, at),
            b'\n' | b'\r' | b'\x0c' if closer != b')' => break,
            byte if byte == closer => {
                return End {
                    at: at + 1,
                    closed: true,
                };
            }
            _ => at += 1,
        }
    }
    End { at, closed: false }
}

/// Whether the parenthesis at `at` opens an unquoted URL, in which comments and brackets are text.
pub(super) fn opens_bare_url(text: &str, at: usize) -> bool {
    let bytes = text.as_bytes();
    at >= 3
        && bytes[at - 3..at].eq_ignore_ascii_case(b"url")
        && (at == 3 || !is_name_byte(bytes[at - 4]) && !matches!(bytes[at - 4], b'@' | b'#'))
        && !matches!(bytes[at + 1..].trim_ascii_start(), [b'"' | b'\'', ..])
}

/// The end of the string, escape or bare URL at `at`, if one starts there.
fn atom_end(text: &str, at: usize) -> Option<End> {
    match text.as_bytes()[at] {
        b'\\' => Some(End {
            at: escape_end(text, at),
            closed: at + 1 < text.len(),
        }),
        quote @ (b'"' | b'\'') => Some(delimited_end(text, at, quote)),
        b'(' if opens_bare_url(text, at) => Some(delimited_end(text, at, b')')),
        _ => None,
    }
}

/// The end of the character, string, escape or bracketed group at `at`.
pub(super) fn piece_end(text: &str, mut at: usize) -> End {
    let bytes = text.as_bytes();
    match bytes[at] {
        b'\\' | b'"' | b'\'' | b'(' | b'[' | b'{' => {}
        0x80.. => {
            return End {
                at: char_end(text, at),
                closed: true,
            };
        }
        _ => {
            return End {
                at: at + 1,
                closed: true,
            };
        }
    }
    let mut closers = Vec::new();
    let mut closed = true;
    while at < bytes.len() {
        if let Some(end) = atom_end(text, at) {
            closed &= end.closed;
            at = end.at;
        } else {
            match bytes[at] {
                b'(' => closers.push(b')'),
                b'[' => closers.push(b']'),
                b'{' => closers.push(b'}'),
                byte @ (b')' | b']' | b'}') if closers.last() == Some(&byte) => drop(closers.pop()),
                _ => {}
            }
            at += 1;
        }
        if closers.is_empty() {
            return End { at, closed };
        }
    }
    End { at, closed: false }
}

/// What is between the brackets or quotes that open at `at`, and where they end.
pub(super) fn inside(text: &str, at: usize) -> (&str, usize) {
    let end = piece_end(text, at);
    (&text[at + 1..end.at - usize::from(end.closed)], end.at)
}

/// The first byte from `at` on, outside strings and brackets, that is `wanted`; or the end.
pub(super) fn find(text: &str, mut at: usize, wanted: fn(u8) -> bool) -> End {
    let bytes = text.as_bytes();
    let mut closed = true;
    while at < bytes.len() && !wanted(bytes[at]) {
        let end = piece_end(text, at);
        closed &= end.closed;
        at = end.at;
    }
    End { at, closed }
}

/// `text` without the white space around it, except for a last one that is escaped.
pub(super) fn trimmed(text: &str) -> &str {
    let text = text.trim_ascii_start();
    let end = text.trim_ascii_end().len();
    let backslashes = text[..end].bytes().rev().take_while(|&byte| byte == b'\\');
    &text[..text.len().min(end + backslashes.count() % 2)]
}

fn split(text: &str, separator: fn(u8) -> bool) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    while start <= text.len() {
        let end = find(text, start, separator).at;
        parts.push(trimmed(&text[start..end]));
        start = end + 1;
    }
    parts
}

/// The trimmed parts between top-level commas.
pub fn list(text: &str) -> Vec<&str> {
    split(text, |byte| byte == b',')
}

/// The parts between top-level white space.
pub fn words(text: &str) -> Vec<&str> {
    let mut words = split(text, |byte| byte.is_ascii_whitespace());
    words.retain(|word| !word.is_empty());
    words
}

/// `text` without comments, and whether the last one was closed.
pub(super) fn without_comments(text: &str) -> (Cow<'_, str>, bool) {
    if !text.contains("/*") {
        return (Cow::Borrowed(text), true);
    }
    let bytes = text.as_bytes();
    let mut kept = String::with_capacity(text.len());
    let (mut copied, mut at) = (0, 0);
    while at < bytes.len() {
        if !bytes[at..].starts_with(b"/*") {
            at = atom_end(text, at).map_or(at + 1, |end| end.at);
            continue;
        }
        kept.push_str(&text[copied..at]);
        let Some(length) = text[at + 2..].find("*/") else {
            return (Cow::Owned(kept), false);
        };
        at += length + 4;
        copied = at;
        // The neighbours must not run together into one token.
        let joins = match (kept.as_bytes().last(), bytes.get(at)) {
            (Some(b'/'), _) => true,
            (Some(&before), Some(&after)) => {
                is_name_byte(before) && (is_name_byte(after) || matches!(after, b'(' | b'\\'))
            }
            _ => false,
        };
        if joins {
            kept.push(' ');
        }
    }
    kept.push_str(&text[copied..]);
    (Cow::Owned(kept), true)
}

/// The text that a name, or a string with its quotes, stands for.
pub fn unescape(mut text: &str) -> Cow<'_, str> {
    if text.starts_with(['"', '\'']) {
        text = inside(text, 0).0;
    }
    if !text.contains('\\') {
        return Cow::Borrowed(text);
    }
    let mut plain = String::new();
    while let Some(backslash) = text.find('\\') {
        let end = escape_end(text, backslash);
        let escaped = &text[backslash + 1..end];
        plain.push_str(&text[..backslash]);
        match u32::from_str_radix(escaped.trim_ascii_end(), 16) {
            Ok(code) => plain.push(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)),
            Err(_) => plain.push_str(escaped.trim_matches(['\n', '\r'])),
        }
        text = &text[end..];
    }
    Cow::Owned(plain + text)
}

/// A keyword as browsers compare it: without comments and escapes, and in lower case.
pub fn keyword(written: &str) -> String {
    unescape(trimmed(&without_comments(written).0)).to_ascii_lowercase()
}

/// The name of a property or an at-rule in lower case, without the escapes that it does not need.
pub(super) fn plain_name(written: &str) -> String {
    let name = unescape(written);
    let is_plain = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphabetic() || byte == b'-');
    if is_plain { &name } else { written }.to_ascii_lowercase()
}

/// Writes `name` so that it is one name, also inside a string or a URL. Control characters pass
/// as they are, since a scope's token is made of them.
pub(super) fn push_name(out: &mut String, name: &str) {
    for (index, c) in name.char_indices() {
        if c.is_ascii_whitespace() || (c.is_ascii_digit() && matches!(&name[..index], "" | "-")) {
            out.push_str(&format!("\\{:06x} ", u32::from(c)));
            continue;
        }
        if c.is_ascii_punctuation() && !matches!(c, '-' | '_') {
            out.push('\\');
        }
        out.push(c);
    }
}
