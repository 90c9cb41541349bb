//! Our own markup as a table of elements. In it `<` only ever starts a tag, and `>` only ends one.

use crate::write::site;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

pub(super) struct Element<'a> {
    pub name: &'a str,
    /// Its start tag, without `<`, `/` and `>`.
    tag: &'a str,
    pub parent: Option<usize>,
    /// The first element that is not inside this one.
    pub end: usize,
    /// The text after its start tag, and that after its end tag.
    pub text: &'a str,
    pub tail: &'a str,
}

impl<'a> Element<'a> {
    pub fn get(&self, attribute: &str) -> Option<&'a str> {
        site::attribute(self.tag, attribute)
    }

    pub fn href(&self) -> Option<&'a str> {
        self.get("href").or_else(|| self.get("xlink:href"))
    }

    pub fn is(&self, names: &str) -> bool {
        names.split(' ').any(|name| name == self.name)
    }
}

pub(super) struct Markup<'a> {
    text: &'a str,
    /// In document order.
    pub elements: Vec<Element<'a>>,
    ids: BTreeMap<&'a str, Vec<usize>>,
}

/// A part of the text, and what replaces it.
pub(super) type Edit = (Range<usize>, String);

impl<'a> Markup<'a> {
    pub fn read(text: &'a str) -> Self {
        let (mut elements, mut open) = (Vec::<Element>::new(), Vec::<usize>::new());
        let mut ids = BTreeMap::<_, Vec<_>>::new();
        for (tag, after) in text.split('<').filter_map(|piece| piece.split_once('>')) {
            let nth = elements.len();
            if tag.starts_with('/') {
                if let Some(closed) = open.pop() {
                    (elements[closed].end, elements[closed].tail) = (nth, after);
                }
                continue;
            }
            // The empty comment that keeps a first line break passes for an empty element.
            let is_empty = tag.ends_with('/') || tag.starts_with('!');
            let (text, tail) = if is_empty {
                (&after[..0], after)
            } else {
                (after, "")
            };
            let element = Element {
                name: site::tag_name(tag),
                tag: tag.strip_suffix('/').unwrap_or(tag),
                parent: open.last().copied(),
                end: nth + 1,
                text,
                tail,
            };
            if let Some(id) = element.get("id") {
                ids.entry(id).or_default().push(nth);
            }
            elements.push(element);
            open.extend((!is_empty).then_some(nth));
        }
        Self {
            text,
            elements,
            ids,
        }
    }

    /// All the elements that have this id. Browsers take the first.
    pub fn with_id(&self, id: &str) -> &[usize] {
        self.ids.get(id).map_or(&[], Vec::as_slice)
    }

    /// The elements that the `href` of `element` may mean.
    pub fn targets(&self, element: usize) -> &[usize] {
        let id = self.elements[element]
            .href()
            .and_then(|url| url.trim().strip_prefix('#'));
        id.map_or(&[], |id| self.with_id(id))
    }

    /// The element, its parent, and so on.
    pub fn path(&self, element: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(element), |&inner| self.elements[inner].parent)
    }

    pub fn children(&self, element: usize) -> impl Iterator<Item = usize> {
        let end = self.elements[element].end;
        let inside = move |child| (child < end).then_some(child);
        core::iter::successors(inside(element + 1), move |&child| {
            inside(self.elements[child].end)
        })
    }

    pub fn contains(&self, outer: usize, inner: usize) -> bool {
        (outer..self.elements[outer].end).contains(&inner)
    }

    /// The text of each `style`.
    pub fn sheets(&self) -> impl Iterator<Item = &'a str> {
        let styles = self
            .elements
            .iter()
            .filter(|element| element.name == "style");
        styles.map(|style| style.text)
    }

    /// For each element, whether a `use` points at it.
    pub fn used(&self) -> Vec<bool> {
        let mut used = alloc::vec![false; self.elements.len()];
        for (nth, element) in self.elements.iter().enumerate() {
            if let Some(&target) = self.targets(nth).first().filter(|_| element.name == "use") {
                used[target] = true;
            }
        }
        used
    }

    /// Replaces `part`, which is a slice of this markup.
    pub fn replace(&self, part: &str, with: String) -> Edit {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        (start..start + part.len(), with)
    }

    pub fn set(&self, element: usize, attribute: &str, value: &str) -> Edit {
        let element = &self.elements[element];
        match element.get(attribute) {
            Some(old) => self.replace(old, value.into()),
            None => {
                let added = [" ", attribute, "=\"", value, "\""].concat();
                self.replace(&element.tag[element.tag.len()..], added)
            }
        }
    }
}

/// `edits` are in the order of the text. One that overlaps the one before is dropped.
pub(super) fn apply(text: &str, edits: &[Edit]) -> String {
    let (mut out, mut copied) = (String::with_capacity(text.len()), 0);
    for (range, with) in edits {
        if let Some(between) = text.get(copied..range.start) {
            out.extend([between, with]);
            copied = range.end;
        }
    }
    out + &text[copied..]
}
