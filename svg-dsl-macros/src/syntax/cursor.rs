//! A place in a run of tokens.

use super::Label;
use crate::diagnostics::Site;
use proc_macro2::{Delimiter, Group, Spacing, TokenTree};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    tokens: &'a [TokenTree],
    index: usize,
}

pub fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

pub fn as_group(token: &TokenTree, delimiter: Delimiter) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

pub fn contents(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree]) -> Self {
        Self { tokens, index: 0 }
    }

    pub fn rest(&self) -> &'a [TokenTree] {
        &self.tokens[self.index..]
    }

    pub fn peek(&self) -> Option<&'a TokenTree> {
        self.ahead(0)
    }

    pub fn ahead(&self, count: usize) -> Option<&'a TokenTree> {
        let index = self.index + count;
        if index < self.tokens.len() {
            Some(&self.tokens[index])
        } else {
            None
        }
    }

    pub fn previous(&self) -> Option<&'a TokenTree> {
        self.tokens.get(self.index.checked_sub(1)?)
    }

    pub fn take(&mut self, count: usize) -> &'a [TokenTree] {
        let start = self.index;
        self.index = self.tokens.len().min(start + count);
        &self.tokens[start..self.index]
    }

    /// The tokens that were passed since `earlier`.
    pub fn since(&self, earlier: Self) -> &'a [TokenTree] {
        &self.tokens[earlier.index..self.index]
    }

    pub fn has_punct(&self, ahead: usize, character: char) -> bool {
        matches!(self.ahead(ahead), Some(token) if is_punct(token, character))
    }

    /// Whether an operator of two characters, such as `=>`, starts here.
    pub fn has_pair(&self, first: char, second: char) -> bool {
        matches!(self.peek(), Some(TokenTree::Punct(punct))
            if punct.as_char() == first && punct.spacing() == Spacing::Joint)
            && self.has_punct(1, second)
    }

    pub fn has_word(&self, word: &str) -> bool {
        matches!(self.peek(), Some(token) if is_word(token, word))
    }

    pub fn eat_punct(&mut self, character: char) -> bool {
        let found = self.has_punct(0, character);
        self.index += usize::from(found);
        found
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        let found = self.has_word(word);
        self.index += usize::from(found);
        found
    }

    pub fn eat_group(&mut self, delimiter: Delimiter) -> Option<&'a Group> {
        let group = as_group(self.peek()?, delimiter)?;
        self.index += 1;
        Some(group)
    }

    pub fn eat_label(&mut self) -> Option<Label> {
        if !self.has_punct(0, '\'') {
            return None;
        }
        let TokenTree::Ident(name) = self.ahead(1)? else {
            return None;
        };
        Some(Label {
            name: name.to_string(),
            site: Site::of(self.take(2)),
        })
    }

    /// An XML name: words and numbers joined by `-` or `:`.
    pub fn eat_name(&mut self) -> Option<(String, Site)> {
        let TokenTree::Ident(first) = self.peek()? else {
            return None;
        };
        let unraw = |word: String| match word.as_bytes() {
            [b'r', b'#', ..] => word[2..].to_owned(),
            _ => word,
        };
        let mut name = unraw(first.to_string());
        let mut length = 1;
        while let Some(TokenTree::Punct(joint)) = self.ahead(length)
            && matches!(joint.as_char(), '-' | ':')
            && let Some(next @ (TokenTree::Ident(_) | TokenTree::Literal(_))) =
                self.ahead(length + 1)
        {
            let word = unraw(next.to_string());
            if word.contains(['"', '\'']) {
                break;
            }
            name.push(joint.as_char());
            name += &word;
            length += 2;
        }
        Some((name, Site::of(self.take(length))))
    }

    /// How many tokens there are before the next `character`, or the end.
    pub fn distance_to(&self, character: char) -> usize {
        let mut count = 0;
        while matches!(self.ahead(count), Some(token) if !is_punct(token, character)) {
            count += 1;
        }
        count
    }

    /// How many tokens there are before the next line or `;`.
    pub fn line_length(&self) -> usize {
        let rest = self.rest();
        let ends = |pair: &[TokenTree]| {
            is_punct(&pair[1], ';') || pair[1].span().start().line > pair[0].span().end().line
        };
        rest.windows(2)
            .position(ends)
            .map_or(rest.len(), |last| last + 1)
    }
}
