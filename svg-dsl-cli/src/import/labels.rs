//! Makes the ids that serve references private, so that two imported pictures can share a page.
//!
//! Such an id becomes a `'label` where the macro takes one for every reference to it. If a
//! reference is in CSS or in an animation's timing, the id gets a suffix from the file's content.

use std::collections::{HashMap, HashSet};

use svg_check::css::{self, Scoping};
use svg_check::tools::content_hash;
use svg_check::vocabulary::{Attr, ReferenceForm, Tag, reference};
use svg_check::xml::{NodeId, XmlAttribute, XmlElement, XmlTree};

#[derive(Default)]
pub struct Labels {
    /// The label, with its `'`, that stands for an id.
    by_id: HashMap<String, String>,
    /// The code for an attribute's value that refers only to labels.
    by_value: HashMap<String, String>,
}

impl Labels {
    pub fn of_element(&self, element: &XmlElement) -> Option<&str> {
        self.by_id.get(element.value("id")?).map(String::as_str)
    }

    pub fn of_value(&self, value: &str) -> Option<&str> {
        self.by_value.get(value).map(String::as_str)
    }
}

/// `on_renamed` runs once the attributes have the new ids, and before the style sheets do.
pub fn make_ids_private(tree: &mut XmlTree, on_renamed: &mut dyn FnMut(&mut XmlTree)) -> Labels {
    let suffix = content_hash([&tree.text, "", ""]);
    let (referenced, code) = (tree.referenced_ids(), scripts(tree));
    let private = tree
        .ids(XmlTree::ROOT)
        .filter(|id| referenced.contains(*id) && !code.contains(id));
    let renamed: HashMap<_, _> = private
        .map(|id| (id.to_owned(), format!("{id}_{suffix:08x}")))
        .collect();
    tree.rename_ids(XmlTree::ROOT, &renamed);
    on_renamed(tree);
    tree.rename_ids_in_sheets(&renamed);
    let in_sheets = rename_in_selectors(tree, &renamed);

    let mut targets = HashMap::new();
    let mut unfit = in_sheets;
    let old_ids: HashMap<&str, &str> = renamed.iter().map(|(old, new)| (&**new, &**old)).collect();
    for (node, element) in tree.elements(XmlTree::ROOT) {
        if let Some(id) = element.value("id").filter(|id| old_ids.contains_key(id))
            && (targets.insert(id, node).is_some()
                || node == XmlTree::ROOT
                || element.tag.is_none())
        {
            unfit.insert(id.to_owned());
        }
    }
    let references = fitting_references(tree, &targets, &mut unfit);

    let mut labels = Labels::default();
    let mut taken = HashMap::new();
    for (_, element) in tree.elements(XmlTree::ROOT) {
        if let Some(id) = element
            .value("id")
            .filter(|id| targets.contains_key(id) && !unfit.contains(*id))
        {
            labels.by_id.insert(
                id.to_owned(),
                label_name(old_ids[id], &element.name, &mut taken),
            );
        }
    }
    for (value, ids) in references {
        let names: Option<Vec<&str>> = ids
            .iter()
            .map(|id| Some(&**labels.by_id.get(id)?))
            .collect();
        let code = match names.as_deref() {
            None => continue,
            Some([only]) => (*only).to_owned(),
            Some(names) => format!("[{}]", names.join(", ")),
        };
        labels.by_value.insert(value.to_owned(), code);
    }
    labels
}

/// All the file's code. An id that occurs in it may be looked up, and so stays as it is.
fn scripts(tree: &XmlTree) -> Words {
    let mut words = HashSet::new();
    for (node, element) in tree.elements(XmlTree::ROOT) {
        let handlers = element
            .attributes
            .iter()
            .filter(|attribute| attribute.name.starts_with("on"));
        let script = (element.local_name() == "script").then(|| tree.text_of(node));
        for code in script.iter().chain(handlers.map(|handler| &handler.value)) {
            words.extend(split_words(code).map(str::to_owned));
        }
    }
    Words(words)
}

struct Words(HashSet<String>);

impl Words {
    fn contains(&self, id: &str) -> bool {
        !self.0.is_empty() && split_words(id).all(|word| self.0.contains(word))
    }
}

fn split_words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_');
    words.filter(|word| !word.is_empty())
}

/// Follows the new ids in selectors, and returns those that any sheet now mentions.
fn rename_in_selectors(tree: &mut XmlTree, renamed: &HashMap<String, String>) -> HashSet<String> {
    let mut ids: Vec<_> = renamed.clone().into_iter().collect();
    ids.sort();
    let mut mentioned = HashSet::new();
    for (node, sheet) in tree.style_sheets(XmlTree::ROOT) {
        let rewrite = |sheet: &str, ids| {
            css::scope(
                sheet,
                &Scoping {
                    ids,
                    ..Scoping::default()
                },
            )
            .ok()
        };
        // Rewriting loses the sheet's layout. Replacing words does not, and mostly gives the same.
        let replaced = replace_hashes(&sheet, renamed);
        let new = match rewrite(&sheet, &ids) {
            Some(exact) if rewrite(&replaced, &[]).as_ref() != Some(&exact) => exact,
            _ => replaced,
        };
        if new != sheet {
            tree.set_text(node, &new);
        }
        let sheet = new;
        let words: HashSet<&str> = split_words(&sheet).collect();
        // An id that is not a plain name may be spelled with escapes.
        let may_occur = |id: &&String| {
            words.contains(id.as_str()) || !super::call::is_words(id) || id.contains(':')
        };
        mentioned.extend(renamed.values().filter(may_occur).cloned());
    }
    mentioned
}

fn replace_hashes(sheet: &str, renamed: &HashMap<String, String>) -> String {
    let mut parts = sheet.split('#');
    let mut out = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let word = split_words(part)
            .next()
            .filter(|word| part.starts_with(word));
        match word.and_then(|word| renamed.get_key_value(word)) {
            Some((old, new)) => out.extend(["#", new, &part[old.len()..]]),
            None => out.extend(["#", part]),
        }
    }
    out
}

/// The attribute values that can be written as labels, each with its ids. The ids of every other
/// reference are added to `unfit`.
fn fitting_references<'t>(
    tree: &'t XmlTree,
    targets: &HashMap<&str, NodeId>,
    unfit: &mut HashSet<String>,
) -> Vec<(&'t str, Vec<String>)> {
    let mut references = Vec::new();
    for (_, element) in tree.elements(XmlTree::ROOT) {
        for attribute in &element.attributes {
            let ids = element.references_in(attribute);
            let tags: Option<Vec<Tag>> = ids
                .iter()
                .map(|id| tree.tag(*targets.get(&**id)?))
                .collect();
            match tags {
                _ if ids.is_empty() => {}
                Some(tags) if takes_labels(element, attribute, &tags) => {
                    references.push((&*attribute.value, ids))
                }
                _ => unfit.extend(ids),
            }
        }
    }
    // A list is all labels or all ids.
    let lists: Vec<_> = references.iter().filter(|(_, ids)| ids.len() > 1).collect();
    if lists
        .iter()
        .any(|(_, ids)| ids.iter().any(|id| unfit.contains(id)))
    {
        unfit.extend(lists.iter().flat_map(|(_, ids)| ids.clone()));
    }
    references
}

/// Whether the macro takes labels on elements with these tags as the attribute's whole value.
fn takes_labels(element: &XmlElement, attribute: &XmlAttribute, tags: &[Tag]) -> bool {
    let known = element.tag.zip(Attr::from_name(&attribute.name));
    let accepted = known.filter(|&(tag, attr)| tag.accepts(attr));
    let Some(reference) = accepted.and_then(|(tag, attr)| reference(tag, attr)) else {
        return false;
    };
    let value = attribute.value.trim();
    let is_whole = match reference.form {
        ReferenceForm::IdList => true,
        ReferenceForm::Id | ReferenceForm::Hash => tags.len() == 1,
        ReferenceForm::Url => {
            value.matches('(').count() == 1
                && value.ends_with(')')
                && value.find('(') == Some("url".len())
        }
    };
    is_whole
        && reference
            .targets
            .is_none_or(|kinds| tags.iter().all(|tag| kinds.contains(tag)))
}

/// `'paint0_linear` for `paint0-linear`. `taken` counts the uses of each name.
fn label_name(id: &str, element_name: &str, taken: &mut HashMap<String, usize>) -> String {
    const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false \
        final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self Self static \
        struct super trait true try type typeof unsafe unsized use virtual where while yield";
    let words = id
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let mut words: Vec<&str> = words.collect();
    let starts_well = words
        .first()
        .is_some_and(|first| first.starts_with(|c: char| c.is_ascii_alphabetic()));
    if !starts_well {
        words.insert(0, element_name);
    }
    let mut name = words.join("_").replace('-', "_");
    if KEYWORDS.split(' ').any(|keyword| keyword == name) {
        name.push('_');
    }
    while let Some(uses) = taken.get_mut(&name) {
        *uses += 1;
        name = format!("{name}_{uses}");
    }
    taken.insert(name.clone(), 1);
    format!("'{name}")
}
