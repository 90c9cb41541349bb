//! Edits to a file's text that keep every other byte, and never change what its selectors match.

use svg_runtime::__private::{escape_attribute, escape_text};

use super::Styling;
use super::styling::After;
use crate::vocabulary::Tag;
use crate::xml::{
    Delimiters, Error, File, NodeId, Span, Spelling, XmlAttribute, XmlElement, XmlKind, XmlTree,
    gzip, is_white_space,
};

/// Each method says whether it made its edit. None can edit an element that an entity spells.
pub(super) struct Patch<'a> {
    pub tree: &'a XmlTree,
    pub styling: &'a Styling,
    /// Insertions at one offset keep their order.
    edits: Vec<(Span, String)>,
}

impl<'a> Patch<'a> {
    fn new(tree: &'a XmlTree, styling: &'a Styling) -> Self {
        let edits = Vec::new();
        Self {
            tree,
            styling,
            edits,
        }
    }

    /// Makes markup that was copied from a web page well-formed.
    pub fn repair(&mut self) {
        self.edits.extend(self.tree.repairs.iter().cloned());
    }

    fn written(&self, node: NodeId) -> Option<(&'a XmlElement, Delimiters)> {
        let element = self.tree.element(node)?;
        Some((element, element.delimiters?))
    }

    pub fn is_written(&self, node: NodeId) -> bool {
        self.written(node).is_some()
    }

    pub fn set(&mut self, node: NodeId, name: &str, value: &str) -> bool {
        let Some((element, delimiters)) = self.written(node) else {
            return false;
        };
        let old = element.value(name);
        let is_drawn = !element.tag.is_some_and(Tag::is_descriptive);
        if old == Some(value) || is_drawn && !self.styling.may_change(name, old, Some(value)) {
            return old == Some(value);
        }
        let escaped = escape_attribute(value);
        self.edits.push(match written_attribute(element, name) {
            Some(old) => (old.value_span, escaped.replace('\'', "&apos;")),
            None => (
                Span::at(delimiters.start_tag_end.range().start),
                format!(" {name}=\"{escaped}\""),
            ),
        });
        true
    }

    /// Also true if the attribute was absent.
    pub fn unset(&mut self, node: NodeId, name: &str) -> bool {
        let Some((element, _)) = self.written(node) else {
            return false;
        };
        let old = written_attribute(element, name);
        let Some(old) = old.filter(|old| self.styling.may_change(name, Some(&old.value), None))
        else {
            return element.attribute(name).is_none();
        };
        let range = old.span.range();
        let start = self.tree.text[..range.start].trim_ascii_end().len();
        self.edits
            .push((Span::new(start..range.end), String::new()));
        true
    }

    pub fn set_text(&mut self, node: NodeId, text: &str) -> bool {
        let Some((element, delimiters)) = self.written(node) else {
            return false;
        };
        let has_markup = self.tree.elements(node).nth(1).is_some();
        if self.tree.text_of(node) != text || has_markup && text.is_empty() {
            let tag_end = delimiters.start_tag_end.range().end;
            match delimiters.end_tag {
                Some(end_tag) => {
                    let content = tag_end..end_tag.range().start;
                    self.edits
                        .retain(|(span, _)| !content.contains(&span.range().start));
                    self.edits.push((Span::new(content), escape_text(text)));
                }
                None => self.open_up(element, tag_end, &escape_text(text)),
            }
        }
        true
    }

    /// Turns `<name/>` into `<name>content</name>`.
    fn open_up(&mut self, element: &XmlElement, tag_end: usize, content: &str) {
        let slash = Span::new(tag_end - "/>".len()..tag_end);
        self.edits
            .push((slash, format!(">{content}</{}>", element.name)));
    }

    /// The caller has asked [`Styling`] about the place.
    pub fn insert(&mut self, parent: NodeId, after: After, markup: &str) -> bool {
        let Some((element, delimiters)) = self.written(parent) else {
            return false;
        };
        let markup = format!("{}{markup}", self.indentation(parent));
        let tag_end = delimiters.start_tag_end.range().end;
        match (after, delimiters.end_tag) {
            (Some(after), _) => self
                .edits
                .push((Span::at(self.tree[after].span.range().end), markup)),
            (None, Some(_)) => self.edits.push((Span::at(tag_end), markup)),
            (None, None) => self.open_up(element, tag_end, &markup),
        }
        true
    }

    /// Where selectors count siblings, an empty `metadata` takes the element's place.
    pub fn remove(&mut self, node: NodeId) -> bool {
        let Some((element, _)) = self.written(node) else {
            return false;
        };
        if self.styling.may_remove(self.tree, node) {
            self.cut(node);
        } else {
            let placeholder = format!("<{}/>", qualified(element, Tag::Metadata));
            self.edits.push((self.tree[node].span, placeholder));
        }
        true
    }

    /// Makes an element its parent's first child.
    pub fn move_first(&mut self, node: NodeId) -> bool {
        let tree = self.tree;
        let Some(parent) = tree[node].parent else {
            return false;
        };
        let is_late = tree
            .children(parent)
            .find(|&child| tree.element(child).is_some())
            != Some(node);
        let moved = is_late
            && self.is_written(node)
            && self.styling.may_put(tree, node, parent, None)
            && self.insert(parent, None, &tree.text[tree[node].span.range()]);
        if moved {
            self.cut(node);
        }
        moved
    }

    /// Removes an element, and its line if it had one to itself.
    fn cut(&mut self, node: NodeId) {
        let tree = self.tree;
        let range = tree[node].span.range();
        let is_layout = tree[node]
            .parent
            .is_some_and(|parent| !tree.keeps_white_space(parent));
        let ends_line = tree.text[range.end..]
            .trim_start_matches([' ', '\t'])
            .starts_with(['\n', '\r']);
        let before = tree[node].previous.filter(|_| is_layout && ends_line);
        let start = range.start - before.map_or(0, |before| self.last_line(before).len());
        self.edits
            .push((Span::new(start..range.end), String::new()));
    }

    /// The line break and indentation before an element's first child, as the file spells them.
    fn indentation(&self, parent: NodeId) -> &'a str {
        let first = self.tree[parent].first_child;
        let first = first.filter(|_| !self.tree.keeps_white_space(parent));
        first.map_or("", |first| self.last_line(first))
    }

    /// If `node` is white space, its last line break and what follows.
    fn last_line(&self, node: NodeId) -> &'a str {
        let spelled = &self.tree.text[self.tree[node].span.range()];
        if !matches!(self.tree[node].kind, XmlKind::Text(_)) || !is_white_space(spelled) {
            return "";
        }
        let start = spelled.rfind(['\n', '\r']).unwrap_or(spelled.len());
        let is_pair = spelled[..start].ends_with('\r') && spelled[start..].starts_with('\n');
        &spelled[start - usize::from(is_pair)..]
    }

    /// The edited file, stored as `file` was. `None` if nothing changes.
    fn apply(mut self, file: &File, plain: &[u8]) -> Option<Vec<u8>> {
        self.edits
            .sort_by_key(|(span, _)| (span.range().start, span.range().end));
        // An edit inside something that is replaced goes with it.
        let mut end = 0;
        self.edits.retain(|(span, _)| {
            let is_apart = span.range().start >= end;
            end = end.max(span.range().end);
            is_apart
        });
        (!self.edits.is_empty()).then(|| file.format.splice(plain, &file.tree.text, &self.edits))
    }
}

/// Not one that the DOCTYPE supplies.
fn written_attribute<'e>(element: &'e XmlElement, name: &str) -> Option<&'e XmlAttribute> {
    element
        .attribute(name)
        .filter(|attribute| attribute.spelling != Spelling::Nothing)
}

/// The name of `tag`, with the prefix that `beside` has for SVG.
pub(super) fn qualified(beside: &XmlElement, tag: Tag) -> String {
    match beside.prefix() {
        "" => tag.name().to_owned(),
        prefix => format!("{prefix}:{}", tag.name()),
    }
}

/// Reads `bytes`, and applies what `edit` asks for.
pub(super) fn patched(
    bytes: &[u8],
    edit: impl FnOnce(&File, &mut Patch<'_>) -> Result<(), Error>,
) -> Result<Vec<u8>, Error> {
    let plain = gzip::unwrap(bytes)?;
    let file = File::from_plain(&plain)?;
    let styling = Styling::of(&file.tree);
    let mut patch = Patch::new(&file.tree, &styling);
    edit(&file, &mut patch)?;
    Ok(patch
        .apply(&file, &plain.bytes)
        .unwrap_or_else(|| bytes.to_vec()))
}
