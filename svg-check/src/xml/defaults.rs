//! The default values that a DOCTYPE's `<!ATTLIST …>` gives attributes.

use std::collections::{HashMap, HashSet};

use super::entities::Entities;
use super::error::Fault;
use super::{Error, MAX_SIZE, Space, Span, XmlAttribute};

#[derive(Default)]
pub(super) struct Defaults {
    /// By element name. The first declaration of an attribute is the one that counts.
    by_element: HashMap<Box<str>, Vec<XmlAttribute>>,
    declared: HashSet<(Box<str>, Box<str>)>,
    /// The size of the file with all defaults so far written out.
    expanded_size: usize,
}

impl Defaults {
    /// Reads the declarations in `range`, a part of the DOCTYPE that the tokenizer skipped.
    pub fn read(&mut self, text: &str, range: Span, entities: &Entities) -> Result<(), Fault> {
        self.expanded_size = self.expanded_size.max(text.len());
        let mut offset = range.range().start;
        for declaration in text[range.range()].split_inclusive('>') {
            if let Some(start) = declaration.find("<!ATTLIST") {
                let span = Span::new(offset + start..offset + start + "<!ATTLIST".len());
                let body = &declaration[start + "<!ATTLIST".len()..];
                self.declare(body.trim_end_matches('>'), span, entities)?;
            }
            offset += declaration.len();
        }
        Ok(())
    }

    /// `body` is an element's name, and then for each attribute a name, a type and a default.
    fn declare(&mut self, body: &str, span: Span, entities: &Entities) -> Result<(), Fault> {
        let mut words = words(body);
        let element = words.next().unwrap_or_default();
        while let Some(name) = words.next() {
            let is_default = |word: &&str| {
                word.starts_with(['"', '\'']) || matches!(*word, "#REQUIRED" | "#IMPLIED")
            };
            let default = words.find(is_default).unwrap_or_default();
            let is_first = self.declared.insert((element.into(), name.into()));
            if let Some(quote @ ('"' | '\'')) = default.chars().next()
                && is_first
            {
                let mut attribute = XmlAttribute::new(name, Space::None, String::new());
                entities.push_value(
                    &mut attribute.value,
                    default.trim_matches(quote),
                    &|_, _| span,
                )?;
                self.by_element
                    .entry(element.into())
                    .or_default()
                    .push(attribute);
            }
        }
        Ok(())
    }

    /// Adds what the tag at `span` leaves out. A diagnostic about such an attribute marks the tag.
    pub fn complete(
        &mut self,
        element: &str,
        span: Span,
        attributes: &mut Vec<XmlAttribute>,
    ) -> Result<(), Fault> {
        let Some(defaults) = self.by_element.get(element) else {
            return Ok(());
        };
        let written: HashSet<Box<str>> = attributes
            .iter()
            .map(|attribute| attribute.name.clone())
            .collect();
        for default in defaults
            .iter()
            .filter(|default| !written.contains(&default.name))
        {
            self.expanded_size += " =''".len() + default.name.len() + default.value.len();
            if self.expanded_size > MAX_SIZE {
                let error = Error::too_large("has default attributes that expand it to");
                return Err(Fault { error, span });
            }
            attributes.push(XmlAttribute {
                span,
                value_span: span,
                ..default.clone()
            });
        }
        Ok(())
    }
}

/// Splits at white space, but not inside quotes.
fn words(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        text = text.trim_ascii_start();
        let end = match text.chars().next()? {
            quote @ ('"' | '\'') => text[1..].find(quote).map(|inner| inner + 2),
            _ => text.find(|c: char| c.is_ascii_whitespace()),
        };
        let word;
        (word, text) = text.split_at(end.unwrap_or(text.len()));
        Some(word)
    })
}
