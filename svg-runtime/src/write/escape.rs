//! Escaping that reads back the same in XML and in HTML.

use super::Buffer;
use super::buffer::Spelling;

/// The lead byte of U+FFFE and U+FFFF, which XML forbids.
const NONCHARACTER_LEAD: u8 = 0xEF;
const REPLACEMENT: &str = "\u{fffd}";
const BLOCK: usize = 16;

const fn everywhere() -> Spelling {
    let (mut spelling, mut control) = (Spelling::UNCHANGED, 0);
    while control < b' ' {
        if !matches!(control, b'\t' | b'\n') {
            spelling = spelling.with(control, REPLACEMENT);
        }
        control += 1;
    }
    spelling
        .with(b'&', "&amp;")
        .with(b'<', "&lt;")
        .with(b'>', "&gt;")
        // Both parsers turn a raw one into a line feed.
        .with(b'\r', "&#13;")
}

pub(crate) static IN_TEXT: Spelling = everywhere();
pub(crate) static IN_ATTRIBUTE: Spelling = everywhere()
    .with(b'"', "&quot;")
    .with(b'\n', "&#10;")
    .with(b'\t', "&#9;");

/// Whether every byte stays as it is. The compiler tests the words side by side.
#[cfg_attr(not(debug_assertions), inline(always))]
fn is_plain([a, b, c, d]: [u32; 4]) -> bool {
    (specials(a) | specials(b) | specials(c) | specials(d)) & each(0x80) == 0
}

/// Sets some byte's top bit if, and only if, a byte is special: subtracting from that one borrows.
#[cfg_attr(not(debug_assertions), inline(always))]
fn specials(word: u32) -> u32 {
    let ascii = word.wrapping_sub(each(b' '))
        | equals(word | each(b'"' ^ b'&'), b'&')
        | equals(word | each(b'<' ^ b'>'), b'>');
    ascii & !word | equals(word, NONCHARACTER_LEAD) & word
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn equals(word: u32, byte: u8) -> u32 {
    (word ^ each(byte)).wrapping_sub(each(1))
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn each(byte: u8) -> u32 {
    0x0101_0101 * byte as u32
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn words(block: &[u8; BLOCK]) -> [u32; 4] {
    let word = |index: usize| u32::from_ne_bytes(block.as_chunks().0[index]);
    [word(0), word(1), word(2), word(3)]
}

/// Up to 16 bytes, escaping by table takes no longer than finding that nothing needs escaping.
#[cfg_attr(not(debug_assertions), inline)]
pub(crate) fn write(out: &mut Buffer, text: &str, spelling: &Spelling) {
    if text.len() > BLOCK || !out.has_room(Spelling::room(text)) {
        return write_longer(out, text, spelling);
    }
    if let Some(word) = plain_word(text.as_bytes()) {
        return out.push_words([word]);
    }
    let start = out.text.len();
    let is_ascii = out.push_spelled(text, spelling);
    if !is_ascii {
        rewrite_noncharacters(out, start, text, spelling);
    }
}

/// The bytes as one `u64`, and their count, if they are 4 to 8 ASCII characters that need no escaping.
#[cfg_attr(not(debug_assertions), inline(always))]
fn plain_word(bytes: &[u8]) -> Option<(u64, usize)> {
    (bytes.len() <= 8).then_some(())?;
    let [first, last] = [*bytes.first_chunk()?, *bytes.last_chunk()?].map(u32::from_le_bytes);
    let word = u64::from(first) | u64::from(last) << (8 * (bytes.len() - 4));
    ((specials(first) | specials(last) | first | last) & each(0x80) == 0)
        .then_some((word, bytes.len()))
}

#[inline(never)]
fn rewrite_noncharacters(out: &mut Buffer, start: usize, text: &str, spelling: &Spelling) {
    if text.bytes().any(|byte| byte == NONCHARACTER_LEAD) {
        out.text.truncate(start);
        write_without_noncharacters(out, text, spelling);
    }
}

/// A plain text of up to two blocks skips the loops of `write_any`.
#[inline(never)]
fn write_longer(out: &mut Buffer, text: &str, spelling: &Spelling) {
    match (text.as_bytes().first_chunk(), text.as_bytes().last_chunk()) {
        (Some(first), Some(last))
            if text.len() <= 2 * BLOCK && is_plain(words(first)) && is_plain(words(last)) =>
        {
            out.push(text)
        }
        _ => write_any(out, text, spelling),
    }
}

#[inline(never)]
fn write_any(out: &mut Buffer, mut text: &str, spelling: &Spelling) {
    let mut piece;
    loop {
        (piece, text) = text.split_at(plain_length(text));
        out.push(piece);
        if text.is_empty() {
            return;
        }
        (piece, text) = text.split_at(boundary_before(text, BLOCK));
        if piece.bytes().any(|byte| byte == NONCHARACTER_LEAD) {
            write_without_noncharacters(out, piece, spelling);
        } else {
            out.push_spelled(piece, spelling);
        }
    }
}

#[cold]
fn write_without_noncharacters(out: &mut Buffer, text: &str, spelling: &Spelling) {
    for (index, allowed) in text.split(['\u{fffe}', '\u{ffff}']).enumerate() {
        out.push(if index == 0 { "" } else { REPLACEMENT });
        out.push_spelled(allowed, spelling);
    }
}

/// The length of a start of `text` that needs no escaping, judged by whole blocks.
#[cfg_attr(not(debug_assertions), inline(always))]
fn plain_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let blocks = bytes.as_chunks().0;
    let count = blocks
        .iter()
        .take_while(|block| is_plain(words(block)))
        .count();
    if count == blocks.len() && bytes.last_chunk().is_some_and(|last| is_plain(words(last))) {
        return text.len();
    }
    boundary_before(text, BLOCK * count)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn boundary_before(text: &str, limit: usize) -> usize {
    let mut end = limit.min(text.len());
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    end
}
