//! What is known of a text over all renderings, and how texts combine.

use std::collections::BTreeSet;

use super::proof::{Proof, Proofs};
use crate::index::{ElementId, Index};
use crate::model::{Location, Value};
use svg_runtime::__private::is_blank;

/// A name that repeats its parts through `use` can be exponentially long, so nothing is joined to
/// words that have reached this size.
const MAX_JOINED: usize = 8 * 1024;

#[derive(Clone, Copy, Debug)]
pub struct Text {
    /// It is not blank.
    pub sure: Proof,
    /// It is not blank, or else so empty that browsers go on to the next source of a name.
    /// A no-break space is neither.
    pub safe: Proof,
    /// More may come from a fragment, or from an element that cannot be told.
    pub open: bool,
    /// Its words are the same in every rendering.
    pub exact: bool,
    /// Its words are more than white space.
    pub spoken: bool,
    words: Option<usize>,
}

impl Text {
    pub const NOTHING: Self = Self {
        sure: Proof::Fails,
        safe: Proof::Holds,
        open: false,
        exact: true,
        spoken: false,
        words: None,
    };

    /// Could be anything, or nothing.
    pub const UNKNOWN: Self = Self {
        safe: Proof::Fails,
        open: true,
        exact: false,
        ..Self::NOTHING
    };

    /// The same where it is there, but it may not be.
    pub fn doubted(self) -> Self {
        Self {
            sure: Proof::Fails,
            exact: self.exact && !self.spoken,
            ..self
        }
    }

    /// The same where it is there, but at rest it is not.
    pub fn withheld(self) -> Self {
        self.doubted().unspoken()
    }

    /// As sure as it was, but its words are those of another reader.
    pub fn unspoken(self) -> Self {
        Self {
            exact: self.exact && !self.spoken,
            spoken: false,
            words: None,
            ..self
        }
    }
}

/// Which blank values make browsers go on to the next source.
#[derive(Clone, Copy)]
pub enum Skips {
    WhiteSpace,
    /// A `title` of one space is the name.
    OnlyEmpty,
}

enum Words<'a> {
    Leaf(&'a str),
    Joined(usize, usize),
    /// With a space on each side.
    Apart(usize),
    OfTarget(ElementId, usize),
    UnlessRead(ElementId, usize),
}

/// Builds texts. Words are shared and not copied, until someone asks for their spelling.
pub struct Texts<'a> {
    pub proofs: Proofs<'a>,
    /// Each with its size: its bytes and its pieces.
    words: Vec<(Words<'a>, usize)>,
}

impl<'a> Texts<'a> {
    pub fn new(index: &'a Index<'a>) -> Self {
        Self {
            proofs: Proofs::new(index),
            words: Vec::new(),
        }
    }

    pub fn literal(&mut self, text: &'a str, skips: Skips) -> Text {
        let holds_if = |condition| {
            if condition {
                Proof::Holds
            } else {
                Proof::Fails
            }
        };
        let (is_name, spoken) = (!is_blank(text), !text.trim_ascii().is_empty());
        let is_skipped = match skips {
            Skips::WhiteSpace => !spoken,
            Skips::OnlyEmpty => text.is_empty(),
        };
        Text {
            sure: holds_if(is_name),
            safe: holds_if(is_name || is_skipped),
            spoken,
            words: self.add(Words::Leaf(text)),
            ..Text::NOTHING
        }
    }

    /// `part` is the text itself, or the element that has the attribute.
    pub fn value(&mut self, value: &'a Value, at: Location, part: usize, skips: Skips) -> Text {
        let computed = match value {
            Value::Known(text) => return self.literal(text, skips),
            Value::Labels(_) => return Text::UNKNOWN,
            Value::Computed(computed) => computed,
        };
        let proof = match computed.never_blank {
            true => Proof::Holds,
            false => self.proofs.value(at, part),
        };
        let text = Text {
            sure: proof,
            safe: proof,
            open: false,
            exact: false,
            spoken: true,
            words: self.add(Words::Leaf(computed.template.as_deref().unwrap_or("…"))),
        };
        // A type that is never blank is never `None` either.
        match computed.never_blank && computed.may_be_absent {
            true => text.doubted(),
            false => text,
        }
    }

    /// `a` and then `b`.
    pub fn join(&mut self, a: Text, b: Text) -> Text {
        let sure = self.proofs.either(a.sure, b.sure);
        let is_full = a.words.is_some_and(|a| self.words[a].1 > MAX_JOINED);
        Text {
            sure,
            safe: match sure {
                Proof::Fails => self.proofs.both(a.safe, b.safe),
                _ => sure,
            },
            open: a.open || b.open,
            exact: a.exact && b.exact && !is_full,
            spoken: a.spoken || b.spoken,
            words: match (a.words, b.words) {
                (Some(a), Some(b)) if !is_full => self.add(Words::Joined(a, b)),
                (a, b) => a.or(b),
            },
        }
    }

    /// `a` in some renderings, and `b` in the others.
    pub fn one_of(&mut self, a: Text, b: Text) -> Text {
        Text {
            sure: self.proofs.both(a.sure, b.sure),
            safe: self.proofs.both(a.safe, b.safe),
            open: a.open || b.open,
            exact: a.exact && b.exact && !a.spoken && !b.spoken,
            ..if a.spoken { a } else { b }
        }
    }

    /// `a`, or `b` where browsers skip `a`.
    pub fn first(&mut self, a: Text, b: Text) -> Text {
        if !a.sure.fails() {
            return a;
        }
        Text {
            sure: self.proofs.both(a.safe, b.sure),
            safe: self.proofs.both(a.safe, b.safe),
            open: a.open || b.open,
            exact: a.exact && b.exact,
            ..if a.spoken { a } else { b }
        }
    }

    /// Keeps its words from running into their neighbours.
    pub fn apart(&mut self, text: Text) -> Text {
        let words = text.words.and_then(|words| self.add(Words::Apart(words)));
        Text { words, ..text }
    }

    /// Marks its words as those that a reference got from `target`.
    pub fn of_target(&mut self, target: ElementId, text: Text) -> Text {
        let words = text
            .words
            .and_then(|words| self.add(Words::OfTarget(target, words)));
        Text { words, ..text }
    }

    /// Leaves its words out of a name in which a reference has already read `element`.
    pub fn unless_read(&mut self, element: ElementId, text: Text) -> Text {
        let words = text
            .words
            .and_then(|words| self.add(Words::UnlessRead(element, words)));
        Text { words, ..text }
    }

    /// Its words, with white space collapsed. Where renderings differ, those of the first branch.
    pub fn spell(&self, text: Text) -> String {
        let (mut spelled, mut read) = (String::new(), BTreeSet::new());
        let mut pending = Vec::from_iter(text.words.map(Some));
        while let Some(next) = pending.pop() {
            let leaf = match next.map(|nth| &self.words[nth].0) {
                None => " ",
                Some(&Words::Leaf(leaf)) => leaf,
                Some(&Words::Joined(a, b)) => {
                    pending.extend([Some(b), Some(a)]);
                    continue;
                }
                Some(&Words::OfTarget(target, inner)) => {
                    read.insert(target);
                    pending.push(Some(inner));
                    continue;
                }
                Some(&Words::UnlessRead(element, inner)) => {
                    pending.extend((!read.contains(&element)).then_some(Some(inner)));
                    continue;
                }
                Some(&Words::Apart(inner)) => {
                    pending.extend([None, Some(inner)]);
                    " "
                }
            };
            for character in leaf.chars() {
                if !character.is_ascii_whitespace() {
                    spelled.push(character);
                } else if !spelled.is_empty() && !spelled.ends_with(' ') {
                    spelled.push(' ');
                }
            }
        }
        spelled.truncate(spelled.trim_ascii_end().len());
        spelled
    }

    fn add(&mut self, words: Words<'a>) -> Option<usize> {
        let size = match words {
            Words::Leaf(leaf) => leaf.len(),
            Words::Joined(a, b) => self.words[a].1 + self.words[b].1,
            Words::Apart(inner) | Words::OfTarget(_, inner) | Words::UnlessRead(_, inner) => {
                self.words[inner].1
            }
        };
        self.words.push((words, size + 1));
        Some(self.words.len() - 1)
    }
}

/// A text as it is spoken: in lower case, with single spaces for everything but letters and digits.
pub fn words(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ").to_lowercase()
}
