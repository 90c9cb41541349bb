//! Gives a file a title, a role and the links between them, and keeps every other byte.

use std::collections::HashSet;

use svg_runtime::__private::{escape_attribute, escape_text, is_blank};

use crate::model::{Labelling, Source};
use crate::semantics::root::{self, Child, OwnDescription};
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;
use crate::xml::edit::is_presentational;
use crate::xml::{
    Error, File, NodeId, Space, Span, XmlAttribute, XmlElement, XmlKind, XmlTree, gzip,
    is_white_space,
};

/// The file `bytes`, with `title` as its name and `desc`, if given, as its description.
pub fn label(bytes: &[u8], title: &str, desc: Option<&str>) -> Result<Vec<u8>, Error> {
    if is_blank(title) || desc.is_some_and(is_blank) {
        return Err(Error::new(
            "a blank title or description tells a reader nothing",
        ));
    }
    let plain = gzip::unwrap(bytes)?;
    let file = File::from_plain(&plain)?;
    let mut labeller = Labeller {
        tree: &file.tree,
        hash: fnv([file.tree.text.as_str(), title, desc.unwrap_or("")]),
        edits: file.tree.repairs.clone(),
        new_attributes: String::new(),
        new_children: String::new(),
    };
    labeller.declare_namespaces();
    let role = labeller.set_role(&file, title);
    let (title_id, title_node) = labeller
        .put(Tag::Title, Some(title), None)
        .unwrap_or_default();
    let desc_id = labeller.put(Tag::Desc, desc, title_node).map(|(id, _)| id);
    labeller.link(&role, &title_id, desc_id.as_deref(), desc.is_some());

    let edits = labeller.finish();
    if edits.is_empty() {
        return Ok(bytes.to_vec());
    }
    Ok(file.format.splice(&plain.bytes, &file.tree.text, &edits))
}

struct Labeller<'a> {
    tree: &'a XmlTree,
    /// Ids come from the content, so that two labelled files can share a page.
    hash: u64,
    edits: Vec<(Span, String)>,
    /// What goes at the end of the root's start tag, and right after it.
    new_attributes: String,
    new_children: String,
}

impl Labeller<'_> {
    fn set(&mut self, name: &str, value: &str) {
        let escaped = escape_attribute(value);
        match self.tree.root().attribute(name) {
            Some(old) if old.value == value => {}
            Some(old) => self
                .edits
                .push((old.value_span, escaped.replace('\'', "&apos;"))),
            None => self.new_attributes += &format!(" {name}=\"{escaped}\""),
        }
    }

    fn declare_namespaces(&mut self) {
        let tree = self.tree;
        if tree.root().prefix().is_empty() {
            self.set("xmlns", Space::Svg.uri());
        }
        for (prefix, space) in undeclared_prefixes(tree) {
            self.set(&format!("xmlns:{prefix}"), space.uri());
        }
    }

    /// Keeps the author's role, unless it or `aria-hidden` would silence the title.
    fn set_role(&mut self, file: &File, title: &str) -> String {
        let root = self.tree.root();
        if let Some(hidden) = root
            .attribute("aria-hidden")
            .filter(|hidden| hidden.value.trim().eq_ignore_ascii_case("true"))
        {
            let range = hidden.span.range();
            self.edits.push((
                Span::new(self.tree.text[..range.start].trim_end().len()..range.end),
                String::new(),
            ));
        }
        if let Some(role) = root.value("role").filter(|role| !is_presentational(role)) {
            return role.to_owned();
        }
        let mut titled = file.clone();
        titled.tree.describe_root(Some(title), None);
        let lowered = titled.lower(Source::Included);
        let roles = crate::rules::check(&lowered.scene).added_roles;
        let added = roles
            .iter()
            .find(|added| lowered.origin(added.element).node == XmlTree::ROOT);
        let role = added.map_or(root::EXPLORABLE_ROLE.name(), |added| added.role);
        self.set("role", role);
        role.to_owned()
    }

    /// Gives the root's `title` or `desc` its text and an id. Returns the id, and the element if
    /// it was there before.
    fn put(
        &mut self,
        tag: Tag,
        text: Option<&str>,
        after: Option<NodeId>,
    ) -> Option<(String, Option<NodeId>)> {
        let tree = self.tree;
        // One that an entity spells cannot be changed, so a new one goes before it.
        let existing = tree
            .child(XmlTree::ROOT, tag)
            .and_then(|node| Some((node, tree.element(node)?, tree.element(node)?.delimiters?)));
        let Some((node, element, delimiters)) = existing else {
            let id = self.fresh_id(tag);
            let name = match tree.root().prefix() {
                "" => tag.name().to_owned(),
                prefix => format!("{prefix}:{}", tag.name()),
            };
            let markup = format!(
                "{}<{name} id=\"{id}\">{}</{name}>",
                self.indentation(),
                escape_text(text?)
            );
            match after {
                Some(title) => self
                    .edits
                    .push((Span::at(tree[title].span.range().end), markup)),
                None => self.new_children += &markup,
            }
            return Some((id, None));
        };
        let old_text = tree.text_of(node);
        if text.is_none() && is_blank(&old_text) {
            return None;
        }
        let tag_end = delimiters.start_tag_end.range();
        let id = match element.attribute("id") {
            Some(id) if self.is_usable(&id.value, node) => id.value.clone(),
            unusable => {
                let id = self.fresh_id(tag);
                self.edits.push(match unusable {
                    Some(old) => (old.value_span, id.clone()),
                    None => (Span::at(tag_end.start), format!(" id=\"{id}\"")),
                });
                id
            }
        };
        if let Some(text) = text.filter(|text| *text != old_text) {
            let text = escape_text(text);
            let edit = match delimiters.end_tag {
                Some(end_tag) => (Span::new(tag_end.end..end_tag.range().start), text),
                None => (
                    Span::new(tag_end.end - "/>".len()..tag_end.end),
                    format!(">{text}</{}>", element.name),
                ),
            };
            let replaced = edit.0.range();
            self.edits.retain(|(span, _)| {
                !replaced.contains(&span.range().start) || span.range().start == tag_end.start
            });
            self.edits.push(edit);
        }
        Some((id, Some(node)))
    }

    /// Whether a link to `id` would reach `node`.
    fn is_usable(&self, id: &str, node: NodeId) -> bool {
        let first = self
            .tree
            .elements(XmlTree::ROOT)
            .find(|(_, element)| element.value("id") == Some(id));
        !id.is_empty()
            && !id.contains(char::is_whitespace)
            && first.is_some_and(|(first, _)| first == node)
    }

    fn fresh_id(&self, tag: Tag) -> String {
        let taken: HashSet<&str> = self.tree.ids(XmlTree::ROOT).collect();
        let mut number = (self.hash >> 32) as u32 ^ self.hash as u32;
        loop {
            let id = format!("{}-{number:08x}", tag.name());
            if !taken.contains(id.as_str()) {
                return id;
            }
            number = number.wrapping_add(1);
        }
    }

    /// The line break and indentation before the root's first child, as the file spells them.
    fn indentation(&self) -> &str {
        let Some(first) = self.tree[XmlTree::ROOT]
            .first_child
            .map(|first| &self.tree[first])
        else {
            return "";
        };
        let spelled = &self.tree.text[first.span.range()];
        if !matches!(first.kind, XmlKind::Text(_)) || !is_white_space(spelled) {
            return "";
        }
        let last_line = spelled.rfind(['\n', '\r']).unwrap_or(spelled.len());
        &spelled[last_line
            - usize::from(
                spelled[..last_line].ends_with('\r') && spelled[last_line..].starts_with('\n'),
            )..]
    }

    /// Links the root to its `title` and `desc`. A new `desc` replaces any other description.
    fn link(&mut self, role: &str, title: &str, desc: Option<&str>, desc_is_new: bool) {
        let element = self.tree.root();
        let own = OwnDescription::of(|attr| element.attribute(attr.name()).is_some());
        let described_by = element.value("aria-describedby").unwrap_or_default();
        let is_linked = described_by
            .split_ascii_whitespace()
            .any(|id| Some(id) == desc);
        let (labelling, own) = match own {
            OwnDescription::Reference if desc_is_new && !is_linked => {
                (Labelling::Split, OwnDescription::None)
            }
            _ => (root::default_labelling(Role::parse(role)), own),
        };
        let child = |tag| {
            let id = if tag == Tag::Title { Some(title) } else { desc };
            id.map_or(Child::Absent, |id| Child::Id(id.to_owned()))
        };
        for (attr, value) in root::links(labelling, own, child) {
            self.set(attr.name(), &value);
        }
    }

    fn finish(mut self) -> Vec<(Span, String)> {
        let root = self.tree.root();
        if let Some(delimiters) = root.delimiters {
            let tag_end = delimiters.start_tag_end.range();
            self.edits
                .push((Span::at(tag_end.start), self.new_attributes));
            self.edits.push(match delimiters.end_tag {
                Some(_) => (Span::at(tag_end.end), self.new_children),
                None => (
                    Span::new(tag_end.end - "/>".len()..tag_end.end),
                    format!(">{}</{}>", self.new_children, root.name),
                ),
            });
        }
        self.edits
            .retain(|(span, text)| !span.range().is_empty() || !text.is_empty());
        self.edits
            .sort_by_key(|(span, _)| (span.range().start, span.range().end));
        // A repair inside a value that is replaced goes with it.
        let mut end = 0;
        self.edits.retain(|(span, _)| {
            let is_apart = span.range().start >= end;
            end = end.max(span.range().end);
            is_apart
        });
        self.edits
    }
}

/// The prefixes that the file uses and never declares, as markup cut from a page may.
fn undeclared_prefixes(tree: &XmlTree) -> Vec<(&str, &Space)> {
    fn is_assumed(prefix: &str, space: &Space) -> bool {
        prefix == "xlink" && *space == Space::Xlink
            || space.uri().starts_with(crate::xml::ASSUMED_NAMESPACE)
    }
    fn declares_xlink(element: &XmlElement) -> bool {
        element.attribute("xmlns:xlink").is_some()
    }
    let mut seen = HashSet::new();
    if declares_xlink(tree.root()) {
        seen.insert("xlink");
    }
    let mut undeclared = Vec::new();
    for (node, element) in tree.elements(XmlTree::ROOT) {
        let attributes = element
            .attributes
            .iter()
            .map(|attribute: &XmlAttribute| (attribute.prefix(), &attribute.space));
        for (prefix, space) in attributes.chain([(element.prefix(), &element.space)]) {
            if !is_assumed(prefix, space) || seen.contains(prefix) {
                continue;
            }
            if prefix != "xlink"
                || !tree
                    .ancestors(node)
                    .filter_map(|above| tree.element(above))
                    .any(declares_xlink)
            {
                seen.insert(prefix);
                undeclared.push((prefix, space));
            }
        }
    }
    undeclared
}

/// The FNV-1a hash, which is the same on every machine and in every release.
fn fnv(parts: [&str; 3]) -> u64 {
    let bytes = parts.iter().flat_map(|part| part.bytes().chain([0]));
    bytes.fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}
