//! What is known of a text over all renderings, and how texts combine.

use std::collections::HashSet;

use super::proof::{Proof, Proofs};
use crate::index::{ElementId, Index};
use crate::model::{Location, Value};
use svg_runtime::__private::is_blank;

/// A name that repeats its parts through `use` can be exponentially long, so it stops growing at
/// this size.
const MAX_JOINED: usize = 8 * 1024;

/// A name, or a piece of one, over all renderings of a scene.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    /// It is non-blank in every rendering.
    pub non_blank: Proof,
    /// It cannot give a blank name: either it has text, or it is `""`, which browsers skip for the
    /// next source of a name. A no-break space fails this, since browsers take it as the name.
    pub non_blank_or_skipped: Proof,
    /// A spliced fragment, or the target of a computed reference, may add to it.
    pub is_incomplete: bool,
    /// Its words are the same in every rendering.
    pub is_constant: bool,
    /// In the initial state, it has more than white space.
    pub has_words: bool,
    words: Option<u32>,
}

impl Text {
    pub const NOTHING: Self = Self {
        non_blank: Proof::Fails,
        non_blank_or_skipped: Proof::Holds,
        is_incomplete: false,
        is_constant: true,
        has_words: false,
        words: None,
    };

    /// Could be anything, or nothing.
    pub const UNKNOWN: Self = Self {
        non_blank_or_skipped: Proof::Fails,
        is_incomplete: true,
        is_constant: false,
        ..Self::NOTHING
    };

    /// This text, but missing in some renderings.
    pub fn optional(self) -> Self {
        Self {
            non_blank: Proof::Fails,
            is_constant: self.is_constant && !self.has_words,
            ..self
        }
    }

    /// This text, but missing in the initial state.
    pub fn initially_absent(self) -> Self {
        self.optional().without_words()
    }

    /// Keeps the proofs and drops the words, for text that only other users get, such as a
    /// `switch`'s child for another language.
    pub fn without_words(self) -> Self {
        Self {
            is_constant: self.is_constant && !self.has_words,
            has_words: false,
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
    Joined(u32, u32),
    /// With a space on each side.
    Spaced(u32),
    OfTarget(ElementId, u32),
    UnlessRead(ElementId, u32),
}

/// Builds texts. Their words form a shared tree, which only [`Self::spell`] turns into a string.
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

    /// No [`Text`] from before may be spelled afterwards.
    pub fn forget_words(&mut self) {
        self.words = Vec::new();
    }

    pub fn literal(&mut self, text: &'a str, skips: Skips) -> Text {
        let holds_if = |condition| {
            if condition {
                Proof::Holds
            } else {
                Proof::Fails
            }
        };
        let (is_name, has_words) = (!is_blank(text), !text.trim_ascii().is_empty());
        let is_skipped = match skips {
            Skips::WhiteSpace => !has_words,
            Skips::OnlyEmpty => text.is_empty(),
        };
        Text {
            non_blank: holds_if(is_name),
            non_blank_or_skipped: holds_if(is_name || is_skipped),
            has_words,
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
            non_blank: proof,
            non_blank_or_skipped: proof,
            is_incomplete: false,
            is_constant: false,
            has_words: true,
            words: self.add(Words::Leaf(computed.template.as_deref().unwrap_or("…"))),
        };
        // A type that is never blank is never `None` either.
        match computed.never_blank && computed.may_be_absent {
            true => text.optional(),
            false => text,
        }
    }

    /// `a` and then `b`.
    pub fn join(&mut self, a: Text, b: Text) -> Text {
        let non_blank = self.proofs.either(a.non_blank, b.non_blank);
        let is_full = a
            .words
            .is_some_and(|a| self.words[a as usize].1 > MAX_JOINED);
        Text {
            non_blank,
            non_blank_or_skipped: match non_blank {
                Proof::Fails => self
                    .proofs
                    .both(a.non_blank_or_skipped, b.non_blank_or_skipped),
                _ => non_blank,
            },
            is_incomplete: a.is_incomplete || b.is_incomplete,
            is_constant: a.is_constant && b.is_constant && !is_full,
            has_words: a.has_words || b.has_words,
            words: match (a.words, b.words) {
                (Some(a), Some(b)) if !is_full => self.add(Words::Joined(a, b)),
                (a, b) => a.or(b),
            },
        }
    }

    /// `a` in some renderings, and `b` in the others.
    pub fn one_of(&mut self, a: Text, b: Text) -> Text {
        Text {
            non_blank: self.proofs.both(a.non_blank, b.non_blank),
            non_blank_or_skipped: self
                .proofs
                .both(a.non_blank_or_skipped, b.non_blank_or_skipped),
            is_incomplete: a.is_incomplete || b.is_incomplete,
            is_constant: a.is_constant && b.is_constant && !a.has_words && !b.has_words,
            ..if a.has_words { a } else { b }
        }
    }

    /// `a`, or `b` where browsers skip `a`.
    pub fn first(&mut self, a: Text, b: Text) -> Text {
        if !a.non_blank.fails() {
            return a;
        }
        Text {
            non_blank: self.proofs.both(a.non_blank_or_skipped, b.non_blank),
            non_blank_or_skipped: self
                .proofs
                .both(a.non_blank_or_skipped, b.non_blank_or_skipped),
            is_incomplete: a.is_incomplete || b.is_incomplete,
            is_constant: a.is_constant && b.is_constant,
            ..if a.has_words { a } else { b }
        }
    }

    /// Puts a space on each side, as browsers do for a block.
    pub fn spaced(&mut self, text: Text) -> Text {
        let words = text.words.and_then(|words| self.add(Words::Spaced(words)));
        Text { words, ..text }
    }

    /// Marks its words as those that a reference got from `target`.
    pub fn of_target(&mut self, target: ElementId, text: Text) -> Text {
        let words = text
            .words
            .and_then(|words| self.add(Words::OfTarget(target, words)));
        Text { words, ..text }
    }

    /// Leaves its words out if a reference earlier in the same name has already read `element`.
    pub fn unless_read(&mut self, element: ElementId, text: Text) -> Text {
        let words = text
            .words
            .and_then(|words| self.add(Words::UnlessRead(element, words)));
        Text { words, ..text }
    }

    /// Its words, with white space collapsed. Where renderings differ, those of the first branch.
    pub fn spell(&self, text: Text) -> String {
        let (mut spelled, mut read) = (String::new(), HashSet::new());
        let mut pending = Vec::from_iter(text.words.map(Some));
        while let Some(next) = pending.pop() {
            let leaf = match next.map(|nth| &self.words[nth as usize].0) {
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
                Some(&Words::Spaced(inner)) => {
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

    fn add(&mut self, words: Words<'a>) -> Option<u32> {
        let size = match words {
            Words::Leaf(leaf) => leaf.len(),
            Words::Joined(a, b) => self.words[a as usize].1 + self.words[b as usize].1,
            Words::Spaced(inner) | Words::OfTarget(_, inner) | Words::UnlessRead(_, inner) => {
                self.words[inner as usize].1
            }
        };
        self.words.push((words, size + 1));
        Some(self.words.len() as u32 - 1)
    }
}

/// A text as it is spoken: in lower case, with single spaces for everything but letters and digits.
pub fn words(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ").to_lowercase()
}
