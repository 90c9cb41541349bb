//! Escaping that reads back the same in XML and in HTML.

use super::buffer::Buffer;

/// The lead byte of U+FFFE and U+FFFF, which XML forbids.
const NONCHARACTER_LEAD: u8 = 0xEF;
const BLOCK: usize = 32;

const fn is_special(byte: u8) -> bool {
    (byte < b' ')
        | (byte == b'"')
        | (byte == b'&')
        | (byte == b'<')
        | (byte == b'>')
        | (byte == NONCHARACTER_LEAD)
}

static SPECIAL: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = is_special(byte as u8);
        byte += 1;
    }
    table
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Within {
    Text,
    Attribute,
}

#[inline]
pub(crate) fn write(out: &mut Buffer, text: &str, within: Within) {
    let rest = if text.len() < 2 * BLOCK {
        out.push_until(text, &SPECIAL)
    } else {
        text
    };
    if !rest.is_empty() {
        write_rest(out, rest, within);
    }
}

#[inline(never)]
fn write_rest(out: &mut Buffer, mut text: &str, within: Within) {
    loop {
        if text.len() >= 2 * BLOCK {
            text = push_plain_blocks(out, text);
        }
        let mut characters = out.push_until(text, &SPECIAL).chars();
        let Some(special) = characters.next() else {
            return;
        };
        text = characters.as_str();
        match special {
            '&' => out.push("&amp;"),
            '<' => out.push("&lt;"),
            '>' => out.push("&gt;"),
            // Both parsers turn a raw one into a line feed.
            '\r' => out.push("&#13;"),
            '"' if within == Within::Attribute => out.push("&quot;"),
            '\n' if within == Within::Attribute => out.push("&#10;"),
            '\t' if within == Within::Attribute => out.push("&#9;"),
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => out.push("\u{fffd}"),
            plain => out.push(plain.encode_utf8(&mut [0; 4])),
        }
    }
}

/// Without an early exit inside a block, the compiler tests it with vector instructions.
fn push_plain_blocks<'a>(out: &mut Buffer, text: &'a str) -> &'a str {
    let is_plain = |block: &&[u8; BLOCK]| {
        !block
            .iter()
            .fold(false, |any, &byte| any | is_special(byte))
    };
    let mut end = BLOCK
        * text
            .as_bytes()
            .as_chunks()
            .0
            .iter()
            .take_while(is_plain)
            .count();
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    let (plain, rest) = text.split_at(end);
    out.push(plain);
    rest
}
