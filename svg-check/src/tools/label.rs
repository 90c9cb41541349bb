//! Gives a file a title, a role and the links between them, and keeps every other byte.

use std::collections::HashSet;

use svg_runtime::__private::{escape_text, is_blank};

use super::describe::{NAMING, attribute_for, without_id};
use super::fix::{add_roles_of_parts, review, root_role};
use super::patch::{Patch, patched, qualified};
use crate::model::Labelling;
use crate::semantics::root::{self, Child, OwnDescription};
use crate::vocabulary::Tag;
use crate::vocabulary::aria::Role;
use crate::xml::edit::is_presentational;
use crate::xml::{Error, File, NodeId, Space, XmlAttribute, XmlElement, XmlTree};

const ROOT: NodeId = XmlTree::ROOT;

/// The file `bytes`, with `title` as its name and `desc`, if given, as its description.
pub fn label(bytes: &[u8], title: &str, desc: Option<&str>) -> Result<Vec<u8>, Error> {
    if is_blank(title) || desc.is_some_and(is_blank) {
        return Err(Error::new(
            "a blank title or description tells a reader nothing",
        ));
    }
    // Each step reads what the last one wrote, so that no two edits can overlap.
    let mut hash = 0;
    let bytes = patched(bytes, |file, patch| {
        hash = content_hash([file.tree.text.as_str(), title, desc.unwrap_or("")]);
        make_well_formed(patch);
        if desc.is_none() {
            remove_leftover_desc(patch);
        }
        Ok(())
    })?;
    let bytes = patched(&bytes, |file, patch| {
        put(file, patch, Tag::Title, Some(title), hash)
    })?;
    let bytes = patched(&bytes, move_title_first)?;
    let bytes = patched(&bytes, |file, patch| {
        put(file, patch, Tag::Desc, desc, hash)
    })?;
    // A title that kept two siblings apart for a selector can leave that to the new `desc`.
    let bytes = patched(&bytes, move_title_first)?;
    patched(&bytes, |file, patch| {
        let role = set_roles(file, patch, title)?;
        link(patch, &role, title, desc)
    })
}

/// The file `bytes`, hidden from screen readers and without the title that would be its tooltip.
pub fn label_decorative(bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let mut bytes = patched(bytes, |file, patch| {
        let (lowered, report) = review(file);
        if let Some(&stop) = report.tab_stops.first() {
            return Err(Error::new("a picture with something to operate is no decoration")
                .help("give it a `--title`, or take this out of the Tab order with `tabindex=\"-1\"`")
                .at(&file.tree.text, lowered.span(stop)));
        }
        make_well_formed(patch);
        for name in NAMING {
            patch.unset(ROOT, name);
        }
        if !file
            .tree
            .root()
            .value("role")
            .is_some_and(is_presentational)
        {
            patch.unset(ROOT, "role");
        }
        needed(patch.set(ROOT, "aria-hidden", "true"), "aria-hidden")
    })?;
    // One tag at a time, as two siblings that may each be removed may not both be.
    for tag in [Tag::Desc, Tag::Title] {
        bytes = patched(&bytes, |file, patch| {
            let mut texts = file.tree.root_texts();
            texts.retain(|&node| file.tree.tag(node) == Some(tag));
            texts.into_iter().for_each(|node| _ = patch.remove(node));
            Ok(())
        })?;
    }
    Ok(bytes)
}

fn move_title_first(_: &File, patch: &mut Patch<'_>) -> Result<(), Error> {
    if let Some(title) = patch.tree.child(ROOT, Tag::Title) {
        patch.move_first(title);
    }
    Ok(())
}

/// Fails if an edit that cannot be done without was refused.
fn needed(is_made: bool, attribute: &str) -> Result<(), Error> {
    if is_made {
        return Ok(());
    }
    let message = format!(
        "`{attribute}` on the root cannot be changed, as the file's style sheet or DOCTYPE depends on it"
    );
    Err(Error::new(message).help("select the root by a class instead"))
}

fn make_well_formed(patch: &mut Patch<'_>) {
    let tree = patch.tree;
    patch.repair();
    if tree.root().prefix().is_empty() {
        patch.set(ROOT, "xmlns", Space::Svg.uri());
    }
    for (prefix, space) in undeclared_prefixes(tree) {
        patch.set(ROOT, &format!("xmlns:{prefix}"), space.uri());
    }
}

/// "Created with Sketch." would otherwise be read out after the title.
fn remove_leftover_desc(patch: &mut Patch<'_>) {
    let tree = patch.tree;
    let desc = tree.child(ROOT, Tag::Desc);
    let Some(desc) = desc.filter(|desc| tree.leftovers().contains(desc)) else {
        return;
    };
    let id = tree.element(desc).and_then(|element| element.value("id"));
    let others = || without_id(tree.root().value("aria-describedby")?, id?);
    match (patch.remove(desc), others()) {
        (true, Some(ids)) if ids.is_empty() => _ = patch.unset(ROOT, "aria-describedby"),
        (true, Some(ids)) => _ = patch.set(ROOT, "aria-describedby", &ids),
        _ => {}
    }
}

/// Gives the root's `title` or `desc` an id, and `text` if there is any. A new one goes first, or
/// after the title. It is left out if every place for it would restyle the picture.
fn put(
    file: &File,
    patch: &mut Patch<'_>,
    tag: Tag,
    text: Option<&str>,
    hash: u32,
) -> Result<(), Error> {
    let tree = &file.tree;
    let existing = tree.child(ROOT, tag);
    if let Some(node) = existing.filter(|&node| patch.is_written(node)) {
        if text.is_some() || !is_blank(&tree.text_of(node)) {
            if linkable_id(tree, node).is_none() {
                patch.set(node, "id", &fresh_id(tree, tag, hash));
            }
            text.into_iter()
                .for_each(|text| _ = patch.set_text(node, text));
        }
    } else if let Some(text) = text {
        // One that an entity spells cannot be changed, so the new one must come before it.
        let title = tree
            .child(ROOT, Tag::Title)
            .filter(|_| tag == Tag::Desc && existing.is_none());
        let mut trial = tree.clone();
        let node = trial.create_element(tag.name(), Space::Svg);
        let place = patch.styling.place_for(&trial, node, title);
        if let Some(after) = place.filter(|after| existing.is_none() || after.is_none()) {
            let (name, id) = (qualified(tree.root(), tag), fresh_id(tree, tag, hash));
            patch.insert(
                ROOT,
                after,
                &format!("<{name} id=\"{id}\">{}</{name}>", escape_text(text)),
            );
        }
    }
    Ok(())
}

/// An element's id, if a list of ids can hold it and it leads there.
fn linkable_id(tree: &XmlTree, node: NodeId) -> Option<&str> {
    let id = tree.element(node)?.value("id")?;
    let (first, _) = tree
        .elements(ROOT)
        .find(|(_, element)| element.value("id") == Some(id))?;
    (first == node && !id.is_empty() && !id.contains(char::is_whitespace)).then_some(id)
}

/// Ids come from the content, so that two labelled files can share a page.
fn fresh_id(tree: &XmlTree, tag: Tag, mut number: u32) -> String {
    let taken: HashSet<&str> = tree.ids(ROOT).collect();
    loop {
        let id = format!("{}-{number:08x}", tag.name());
        if !taken.contains(id.as_str()) {
            return id;
        }
        number = number.wrapping_add(1);
    }
}

/// Keeps the author's role for the root, unless it or `aria-hidden` would silence the title.
/// Returns the root's role.
fn set_roles(file: &File, patch: &mut Patch<'_>, title: &str) -> Result<String, Error> {
    let root = file.tree.root();
    if root
        .value("aria-hidden")
        .is_some_and(|hidden| hidden.trim().eq_ignore_ascii_case("true"))
    {
        needed(patch.unset(ROOT, "aria-hidden"), "aria-hidden")?;
    }
    let mut titled = file.clone();
    titled.tree.describe_root(Some(title), None);
    let (lowered, report) = review(&titled);
    add_roles_of_parts(patch, &lowered, &report);
    if let Some(role) = root.value("role").filter(|role| !is_presentational(role)) {
        return Ok(role.to_owned());
    }
    let role = root_role(&lowered, &report).unwrap_or(root::EXPLORABLE_ROLE.name());
    needed(
        patch.set(ROOT, "role", role) || root.value("role").is_none(),
        "role",
    )?;
    Ok(role.to_owned())
}

/// Links the root to its `title` and `desc`. A new `desc` replaces any other description.
fn link(patch: &mut Patch<'_>, role: &str, title: &str, desc: Option<&str>) -> Result<(), Error> {
    let (tree, element) = (patch.tree, patch.tree.root());
    let id_of = |tag, text: Option<&str>| {
        let node = tree.child(ROOT, tag)?;
        let old = tree.text_of(node);
        let is_right =
            text.is_some() && patch.is_written(node) || text.is_none() && !is_blank(&old);
        linkable_id(tree, node).filter(|_| is_right)
    };
    let (title_id, desc_id) = (id_of(Tag::Title, Some(title)), id_of(Tag::Desc, desc));
    let mut own = OwnDescription::of(|attr| element.attribute(attr.name()).is_some());
    let mut labelling = root::default_labelling(Role::parse(role));
    if let (Some(desc), None) = (desc, desc_id) {
        let name = attribute_for(Tag::Desc);
        needed(
            patch.unset(ROOT, "aria-describedby") && patch.set(ROOT, name, desc),
            name,
        )?;
        own = OwnDescription::Text;
    }
    let Some(title_id) = title_id else {
        let name = attribute_for(Tag::Title);
        return needed(
            patch.unset(ROOT, "aria-labelledby") && patch.set(ROOT, name, title),
            name,
        );
    };
    let described_by = element.value("aria-describedby").unwrap_or_default();
    let is_linked = described_by
        .split_ascii_whitespace()
        .any(|id| Some(id) == desc_id);
    if own == OwnDescription::Reference && desc.is_some() && !is_linked {
        (labelling, own) = (Labelling::Split, OwnDescription::None);
    }
    let child = |tag| {
        let id = if tag == Tag::Title {
            Some(title_id)
        } else {
            desc_id
        };
        id.map_or(Child::Absent, |id| Child::Id(id.to_owned()))
    };
    for (attr, value) in root::links(labelling, own, child) {
        // Without the links, browsers find the `title` by themselves, unless ARIA names another.
        let is_named_by_aria = NAMING[..2]
            .iter()
            .any(|name| element.attribute(name).is_some());
        needed(
            patch.set(ROOT, attr.name(), &value) || !is_named_by_aria,
            attr.name(),
        )?;
    }
    Ok(())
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
pub fn content_hash(parts: [&str; 3]) -> u32 {
    let bytes = parts.iter().flat_map(|part| part.bytes().chain([0]));
    let hash = bytes.fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    });
    (hash >> 32) as u32 ^ hash as u32
}
