//! Finds and rewrites every way in which an attribute can name an id.

use std::collections::{HashMap, HashSet};

use crate::css;
use crate::vocabulary::{Attr, ReferenceForm, Tag, reference};
use crate::xml::{NodeId, Space, XmlAttribute, XmlElement, XmlTree};

/// Gives the new name of an id, if it has one.
type Rename<'a> = &'a mut dyn FnMut(&str) -> Option<String>;

#[derive(Clone, Copy)]
enum Form {
    /// `url(#id)`, anywhere in the value.
    Urls,
    /// `#id`, or several with `;` between.
    Hashes,
    /// `id other`
    Ids,
    /// `id.end+1s; other.click`
    Timing,
}

impl XmlTree {
    /// Renames ids in and below `top`, and the attributes there that refer to them.
    pub fn rename_ids(&mut self, top: NodeId, names: &HashMap<String, String>) {
        let mut changes = Vec::new();
        for (node, element) in self.elements(top) {
            for (index, attribute) in element.attributes.iter().enumerate() {
                let value = match &*attribute.name {
                    "id" => names.get(&attribute.value).cloned(),
                    _ => rewrite(element, attribute, &mut |id| names.get(id).cloned()),
                };
                changes.extend(
                    value
                        .filter(|value| *value != attribute.value)
                        .map(|value| (node, index, value)),
                );
            }
        }
        for (node, index, value) in changes {
            if let Some(element) = self.element_mut(node) {
                element.attributes[index].set_value(value);
            }
            self.touch(node);
        }
    }

    /// The ids that attributes refer to, and that `url(…)` in style sheets does.
    pub fn referenced_ids(&self) -> HashSet<String> {
        let mut ids = HashSet::new();
        let mut note = |id: &str| {
            ids.insert(id.to_owned());
            None
        };
        for (node, element) in self.elements(Self::ROOT) {
            for attribute in &element.attributes {
                rewrite(element, attribute, &mut note);
            }
            if element.local_name() == "style" {
                rewrite_urls(&self.text_of(node), &mut note);
            }
        }
        ids
    }

    /// Renames the ids in the `url(…)` of every style sheet. Selectors stay as they are.
    pub fn rename_ids_in_sheets(&mut self, names: &HashMap<String, String>) {
        for (node, sheet) in self.style_sheets(Self::ROOT) {
            let renamed = rewrite_urls(&sheet, &mut |id| names.get(id).cloned());
            if renamed != sheet {
                self.set_text(node, &renamed);
            }
        }
    }

    /// The `style` elements in and below `top`, each with its sheet.
    pub fn style_sheets(&self, top: NodeId) -> Vec<(NodeId, String)> {
        let styles = self.elements(top).filter(|(_, element)| {
            element.tag == Some(Tag::Style)
                || element.space == Space::Html && element.local_name() == "style"
        });
        styles.map(|(node, _)| (node, self.text_of(node))).collect()
    }

    /// The ids in and below `top`, in document order.
    pub fn ids(&self, top: NodeId) -> impl Iterator<Item = &str> {
        self.elements(top)
            .filter_map(|(_, element)| element.value("id"))
            .filter(|id| !id.is_empty())
    }
}

impl XmlElement {
    /// The ids that its attributes refer to.
    pub fn references(&self) -> Vec<String> {
        let attributes = self.attributes.iter();
        attributes
            .flat_map(|attribute| self.references_in(attribute))
            .collect()
    }

    /// The ids that one of its attributes refers to. One that is percent-encoded comes both ways.
    pub fn references_in(&self, attribute: &XmlAttribute) -> Vec<String> {
        let mut ids = Vec::new();
        rewrite(self, attribute, &mut |id| {
            ids.push(id.to_owned());
            None
        });
        ids
    }

    /// The id that `href` or `xlink:href` points at.
    pub fn target(&self) -> Option<String> {
        let linked = || self.attributes.iter().find(|attribute| is_href(attribute));
        let href = self.attribute("href").or_else(linked)?;
        href.value.trim().strip_prefix('#').map(percent_decoded)
    }
}

fn is_href(attribute: &XmlAttribute) -> bool {
    matches!(attribute.space, Space::None | Space::Xlink) && attribute.local_name() == "href"
}

fn form(element: &XmlElement, attribute: &XmlAttribute) -> Option<Form> {
    if is_href(attribute) {
        return Some(Form::Hashes);
    }
    let is_animation = element.tag.is_some_and(Tag::is_animation);
    match &*attribute.name {
        "begin" | "end" if is_animation => Some(Form::Timing),
        "from" | "to" | "by" | "values" if is_animation => match element.value("attributeName") {
            Some("href" | "xlink:href") => Some(Form::Hashes),
            _ => Some(Form::Urls),
        },
        "for" | "form" | "headers" | "list" | "popovertarget" | "commandfor"
            if element.space == Space::Html =>
        {
            Some(Form::Ids)
        }
        name if name.starts_with("aria-") => {
            let form = reference(Tag::G, Attr::from_name(name)?)?.form;
            matches!(form, ReferenceForm::Id | ReferenceForm::IdList).then_some(Form::Ids)
        }
        name if name.starts_with("data-") || name.starts_with("on") => None,
        _ => attribute.value.contains('#').then_some(Form::Urls),
    }
}

/// The attribute's new value, if it is one that can refer to ids.
fn rewrite(element: &XmlElement, attribute: &XmlAttribute, rename: Rename<'_>) -> Option<String> {
    let value = attribute.value.as_str();
    let mut each =
        |separator: &str, parts: Vec<&str>, rewrite: fn(&str, Rename<'_>) -> Option<String>| {
            let parts = parts
                .into_iter()
                .map(|part| rewrite(part.trim(), rename).unwrap_or_else(|| part.to_owned()));
            parts.collect::<Vec<_>>().join(separator)
        };
    Some(match form(element, attribute)? {
        Form::Hashes if is_href(attribute) => rewrite_hash(value.trim(), rename)?,
        Form::Hashes => each(";", value.split(';').collect(), rewrite_hash),
        Form::Ids => each(
            " ",
            value.split_ascii_whitespace().collect(),
            |id, rename| rename(id),
        ),
        Form::Timing => each(";", value.split(';').collect(), rewrite_timing),
        Form::Urls => rewrite_urls(value, rename),
    })
}

fn rewrite_hash(url: &str, rename: Rename<'_>) -> Option<String> {
    let fragment = url.strip_prefix('#')?;
    let id = rename(fragment).or_else(|| {
        let decoded = percent_decoded(fragment);
        (decoded != fragment).then(|| rename(&decoded))?
    })?;
    let mut url = String::from("#");
    for c in id.chars() {
        match c {
            ' ' | '"' | '\'' | '(' | ')' | '%' | '\\' => {
                url.push_str(&format!("%{:02X}", u32::from(c)))
            }
            _ => url.push(c),
        }
    }
    Some(url)
}

fn rewrite_timing(condition: &str, rename: Rename<'_>) -> Option<String> {
    let mut id = String::new();
    let mut chars = condition.chars();
    loop {
        match chars.next()? {
            '.' => break,
            '\\' => id.push(chars.next()?),
            c => id.push(c),
        }
    }
    let event = chars.as_str();
    // `1.5s` is a time, even where `1` is an id.
    if !event.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    let mut id = rename(&id)?.replace('.', "\\.");
    if condition.contains("\\-") {
        id = id.replace('-', "\\-");
    }
    Some(format!("{id}.{event}"))
}

fn rewrite_urls(value: &str, rename: Rename<'_>) -> String {
    let mut out = String::new();
    let mut rest = value;
    while let Some(open) = rest.find('(') {
        let is_url = open >= 3 && rest.as_bytes()[open - 3..open].eq_ignore_ascii_case(b"url");
        let inside = rest[open + 1..].trim_start();
        let (inside, closer) = match inside.chars().next() {
            Some(quote @ ('"' | '\'')) => (&inside[1..], quote),
            _ => (inside, ')'),
        };
        out.push_str(&rest[..rest.len() - inside.len()]);
        rest = inside;
        if is_url {
            let mut is_escaped = false;
            let end = inside.find(|c| {
                let ends = c == closer && !is_escaped;
                is_escaped = c == '\\' && !is_escaped;
                ends
            });
            let url = inside[..end.unwrap_or(inside.len())].trim_end();
            let renamed = rewrite_hash(css::unescape(url).trim(), rename);
            out.push_str(renamed.as_deref().unwrap_or(url));
            rest = &inside[url.len()..];
        }
    }
    out + rest
}

fn percent_decoded(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or("").as_bytes().to_vec();
    for piece in pieces {
        match piece
            .get(..2)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok())
        {
            Some(byte) => bytes.extend([byte].iter().chain(&piece.as_bytes()[2..])),
            None => bytes.extend([b'%'].iter().chain(piece.as_bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
