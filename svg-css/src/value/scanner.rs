//! A cursor over the text of one value, shared by the grammars.

use crate::value::invalid::{Invalid, excerpt};
use alloc::format;
use alloc::string::String;

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Scanner<'a> {
    /// Starts at the first character that is not white space.
    pub fn new(text: &'a str) -> Self {
        let mut scanner = Self { text, at: 0 };
        scanner.skip_space();
        scanner
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The next byte, or zero at the end.
    pub fn peek(&self) -> u8 {
        self.ahead(0)
    }

    fn ahead(&self, distance: usize) -> u8 {
        let bytes = self.text.as_bytes();
        if self.at + distance < bytes.len() {
            bytes[self.at + distance]
        } else {
            0
        }
    }

    /// Moves past `length` bytes that another parser has read.
    pub fn advance(&mut self, length: usize) {
        self.at += length;
    }

    pub fn at_end(&self) -> bool {
        self.at >= self.text.len()
    }

    pub fn skip_space(&mut self) {
        while matches!(self.peek(), b' ' | b'\t' | b'\n' | b'\r' | b'\x0c') {
            self.at += 1;
        }
    }

    /// Skips white space with at most one comma in it.
    pub fn skip_separator(&mut self) {
        self.skip_space();
        if self.eat(b',') {
            self.skip_space();
        }
    }

    /// Consumes one ASCII character, if it comes next.
    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == byte;
        self.at += found as usize;
        found
    }

    fn digits(&mut self) -> bool {
        let start = self.at;
        while self.peek().is_ascii_digit() {
            self.at += 1;
        }
        self.at > start
    }

    /// Consumes a finite number. Does not move if there is none.
    pub fn number(&mut self) -> Option<f64> {
        let start = self.at;
        let _ = self.eat(b'-') || self.eat(b'+');
        let whole = self.digits();
        let fraction = self.eat(b'.') && self.digits();
        if matches!(self.peek(), b'e' | b'E') {
            let sign = matches!(self.ahead(1), b'+' | b'-') as usize;
            // Otherwise it is the start of `em` or `ex`.
            if self.ahead(1 + sign).is_ascii_digit() {
                self.at += 1 + sign;
                self.digits();
            }
        }
        if (whole || fraction)
            && let Ok(number) = self.text[start..self.at].parse::<f64>()
            && number.is_finite()
        {
            return Some(number);
        }
        self.at = start;
        None
    }

    /// Consumes the unit after a number: letters, or a percent sign.
    pub fn unit(&mut self) -> &'a str {
        let start = self.at;
        if !self.eat(b'%') {
            while self.peek().is_ascii_alphabetic() {
                self.at += 1;
            }
        }
        &self.text[start..self.at]
    }

    /// Consumes a name, which may be empty.
    pub fn word(&mut self) -> &'a str {
        let start = self.at;
        while matches!(self.peek(), b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_' | 0x80..)
        {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    /// Consumes balanced parentheses and returns their content. Does not move if there are none.
    pub fn arguments(&mut self) -> Option<&'a str> {
        if self.peek() != b'(' {
            return None;
        }
        let (mut depth, mut quote) = (0_usize, 0);
        for (offset, byte) in self.rest().bytes().enumerate() {
            match byte {
                _ if quote != 0 && byte == quote => quote = 0,
                _ if quote != 0 => {}
                b'"' | b'\'' => quote = byte,
                b'(' => depth += 1,
                b')' if depth == 1 => {
                    let inside = &self.rest()[1..offset];
                    self.at += offset + 1;
                    return Some(inside);
                }
                b')' => depth -= 1,
                _ => {}
            }
        }
        None
    }

    /// An error that says what was expected here, what was found, and where.
    pub fn expected(&self, what: &str, help: impl Into<String>) -> Invalid {
        let before = &self.text[..self.at];
        let token = self.rest().split_ascii_whitespace().next().unwrap_or("");
        let message = match (before.trim().is_empty(), token.is_empty()) {
            (true, true) => format!("expected {what}, but the string is empty"),
            (true, false) => format!("expected {what}, found `{}`", excerpt(self.rest().trim())),
            (false, true) => format!("expected {what} after `{}`", tail(before)),
            (false, false) => format!(
                "expected {what}, found `{}` at character {}, after `{}`",
                excerpt(token),
                before.chars().count() + 1,
                tail(before)
            ),
        };
        Invalid::new(message, help)
    }

    /// Fails unless only white space is left.
    pub fn finish(&mut self, help: &str) -> Result<(), Invalid> {
        self.skip_space();
        if self.at_end() {
            Ok(())
        } else {
            Err(self.expected("nothing more", help))
        }
    }
}

fn tail(text: &str) -> String {
    let text = text.trim();
    match text.char_indices().rev().nth(19) {
        Some((start, _)) if start > 0 => format!("…{}", excerpt(&text[start..])),
        _ => excerpt(text),
    }
}
