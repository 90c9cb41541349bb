//! Reads a scene's name and description back from its markup, so that rendering keeps no copy.
//! The markup is our own: `<` only ever starts a tag or an empty comment, and values are in double quotes.

use crate::write::site::{self, tag_name};
use crate::write::url::skip_ignored;
use alloc::string::String;
use alloc::vec::Vec;

/// Escaped for text and for attributes alike. Both are empty for a decorative scene.
#[derive(Default)]
pub(super) struct Words {
    pub(super) name: String,
    pub(super) description: String,
}

/// A tag, and the text up to the next one.
struct Piece<'a> {
    tag: &'a str,
    text: &'a str,
    /// The depth of the tag's element, the root's being 0, and of the text.
    depth: usize,
    text_depth: usize,
}

struct Markup<'a>(Vec<Piece<'a>>);

impl<'a> Markup<'a> {
    fn read(markup: &'a str) -> Self {
        let mut open = 0usize;
        let pieces = markup
            .split('<')
            .filter_map(|piece| piece.split_once('>'))
            .map(|(tag, text)| {
                open = open.saturating_sub(usize::from(tag.starts_with('/')));
                let depth = open;
                open += usize::from(!tag.starts_with(['/', '!']) && !tag.ends_with('/'));
                Piece {
                    tag,
                    text,
                    depth,
                    text_depth: open,
                }
            });
        Self(pieces.collect())
    }

    fn content(&self, element: usize) -> String {
        let inside = |piece: &&Piece<'_>| piece.text_depth > self.0[element].depth;
        self.0[element..]
            .iter()
            .take_while(inside)
            .map(|piece| piece.text)
            .collect()
    }

    fn root_child(&self, name: &str) -> Option<usize> {
        self.0
            .iter()
            .position(|piece| piece.depth == 1 && tag_name(piece.tag) == name)
    }

    fn root_attribute(&self, name: &str) -> Option<&'a str> {
        site::attribute(self.0.first()?.tag, name)
    }

    /// The text of the elements whose ids an attribute of the root lists, leaving out `except`.
    fn referred_to(&self, attribute: &str, except: Option<usize>) -> Option<String> {
        let ids = self.root_attribute(attribute)?.split_whitespace();
        let targets = ids.filter_map(|id| {
            self.0
                .iter()
                .position(|piece| site::attribute(piece.tag, "id") == Some(id))
        });
        let words = |target: usize| match site::attribute(self.0[target].tag, "aria-label") {
            Some(label) if is_spoken(label) => String::from(label),
            _ if target == 0 => self
                .root_child("title")
                .map(|title| self.content(title))
                .unwrap_or_default(),
            _ => self.content(target),
        };
        Some(
            targets
                .filter(|&target| Some(target) != except)
                .map(words)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }
}

fn is_spoken(escaped: &str) -> bool {
    !skip_ignored(escaped).is_empty()
}

fn first_spoken(candidates: impl IntoIterator<Item = Option<String>>) -> String {
    let spoken = candidates
        .into_iter()
        .flatten()
        .find(|text| is_spoken(text));
    spoken.unwrap_or_default().replace('"', "&quot;")
}

impl Words {
    pub(super) fn of(markup: &str) -> Self {
        let markup = Markup::read(markup);
        if markup.root_attribute("aria-hidden") == Some("true") {
            return Self::default();
        }
        let desc = markup.root_child("desc");
        let name = first_spoken([
            // Joined labelling lists the description as well.
            markup.referred_to("aria-labelledby", desc),
            markup.root_attribute("aria-label").map(String::from),
            markup
                .root_child("title")
                .map(|title| markup.content(title)),
            markup.referred_to("aria-labelledby", None),
        ]);
        let description = first_spoken([
            markup.referred_to("aria-describedby", None),
            markup.root_attribute("aria-description").map(String::from),
            desc.map(|desc| markup.content(desc)),
        ]);
        Self { name, description }
    }
}
