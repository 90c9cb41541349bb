//! Lines and columns, each found in constant time however long its line is.

use std::ops::Range;

use super::Span;

/// The number of bytes between two cached positions.
const STRIDE: usize = 128;

/// The characters that an excerpt keeps before its span, and from the span's start on.
const BEFORE: usize = 60;
const AFTER: usize = 80;

/// Both count from 1. A column is a Unicode character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// A line of the source, shortened if long, with a part of it marked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    pub position: Position,
    pub text: String,
    pub marked: Range<usize>,
}

pub struct Lines<'a> {
    text: &'a str,
    /// The position at each multiple of `STRIDE`, up to the furthest offset asked for so far.
    known: Vec<Position>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            known: vec![Position { line: 1, column: 1 }],
        }
    }

    pub fn position(&mut self, offset: usize) -> Position {
        let offset = offset.min(self.text.len());
        let block = offset / STRIDE;
        while self.known.len() <= block {
            let last = self.known.len() - 1;
            self.known
                .push(self.advance(self.known[last], last * STRIDE, (last + 1) * STRIDE));
        }
        self.advance(self.known[block], block * STRIDE, offset)
    }

    fn advance(&self, mut position: Position, mut index: usize, end: usize) -> Position {
        let bytes = self.text.as_bytes();
        while index < end {
            match bytes[index] {
                b'\r' if bytes.get(index + 1) == Some(&b'\n') => {}
                b'\n' | b'\r' => {
                    position = Position {
                        line: position.line + 1,
                        column: 1,
                    }
                }
                0x80..=0xBF => {}
                _ => position.column += 1,
            }
            index += 1;
        }
        position
    }

    pub fn excerpt(&mut self, span: Span) -> Excerpt {
        let mut start = span.range().start.min(self.text.len());
        while !self.text.is_char_boundary(start) {
            start -= 1;
        }
        let position = self.position(start);
        let (before, after) = self.text.split_at(start);
        let in_line = |c: &char| !matches!(c, '\n' | '\r');

        let kept: Vec<char> = before
            .chars()
            .rev()
            .take_while(in_line)
            .take(BEFORE)
            .collect();
        let mut text = String::new();
        if position.column > BEFORE + 1 {
            text.push_str("...");
        }
        text.extend(kept.into_iter().rev().map(printable));

        let mut marked = text.len()..text.len();
        let mut offset = start;
        for (count, c) in after.chars().take_while(in_line).enumerate() {
            if count == AFTER {
                text.push_str("...");
                break;
            }
            text.push(printable(c));
            offset += c.len_utf8();
            if count == 0 || offset <= span.range().end {
                marked.end = text.len();
            }
        }
        Excerpt {
            position,
            text,
            marked,
        }
    }
}

/// Keeps a file from sending commands to the terminal that shows it.
fn printable(c: char) -> char {
    match c {
        '\t' => ' ',
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        c if c.is_control() => char::REPLACEMENT_CHARACTER,
        c => c,
    }
}
