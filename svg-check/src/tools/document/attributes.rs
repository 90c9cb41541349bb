//! Reading and changing attributes, text and transforms.

use std::fmt::Display;

use svg_runtime::Transform;
use xmlparser::XmlCharExt;

use super::{Document, Element, Error, ErrorKind};
use crate::vocabulary::{Attr, Tag, is_xml_name};
use crate::xml::{self, NodeId, Space, XmlAttribute, XmlTree};

impl Document {
    /// An attribute's value. `xlink:` finds that namespace under whatever prefix the file gave it.
    #[must_use]
    pub fn attribute(&self, element: Element, name: &str) -> Option<&str> {
        Some(&self.data(element).usual_attribute(name)?.value)
    }

    /// The names, as written, and the values of an element's attributes.
    pub fn attributes(&self, element: Element) -> impl Iterator<Item = (&str, &str)> {
        self.data(element)
            .attributes
            .iter()
            .map(|attribute| (&*attribute.name, attribute.value.as_str()))
    }

    /// Sets an attribute. The value is escaped, so it never becomes markup, but unlike a value in
    /// `svg!` it is otherwise trusted: a `javascript:` link or an `onclick` is written as given.
    ///
    /// # Errors
    ///
    /// If `name` is no XML name, has a prefix that is not declared, or would change a namespace
    /// that is in use. `xlink:` and `xml:` need no declaration.
    pub fn set_attribute(
        &mut self,
        element: Element,
        name: &str,
        value: impl Display,
    ) -> Result<(), Error> {
        let node = self.node(element);
        let value = legible(&value.to_string());
        let mut attribute = match self.data(element).usual_attribute(name) {
            Some(old) if old.space != Space::Xmlns => {
                XmlAttribute::new(&old.name, old.space.clone(), value)
            }
            _ => self.new_attribute(node, name, value)?,
        };
        let twin =
            self.data(element).attributes.iter().find(|old| {
                old.space == attribute.space && old.local_name() == attribute.local_name()
            });
        if let Some(twin) = twin {
            attribute.name = twin.name.clone();
        }
        if attribute.space == Space::Xlink
            && attribute.prefix() == "xlink"
            && self.namespace(node, "xlink").is_none()
        {
            let top = self.file.tree.ancestors(node).last().unwrap_or(node);
            self.declare(top, "xlink", &Space::Xlink);
        }
        if name == "id" {
            self.note_id(&attribute.value);
        }
        self.file.tree.put_attribute(node, attribute);
        Ok(())
    }

    fn new_attribute(
        &self,
        node: NodeId,
        name: &str,
        value: String,
    ) -> Result<XmlAttribute, Error> {
        if !is_xml_name(name) {
            return Err(Error::edit(format!(
                "`{}` is not an XML name",
                name.escape_debug()
            )));
        }
        let mut attribute = XmlAttribute::new(name, Space::None, value);
        let bound = |prefix| self.namespace(node, prefix);
        attribute.space = match (attribute.prefix(), attribute.local_name()) {
            ("", "xmlns") | ("xmlns", _) => {
                let prefix = name.strip_prefix("xmlns:").unwrap_or("");
                let is_change = bound(prefix).is_some_and(|space| space.uri() != attribute.value);
                if is_change || attribute.value.is_empty() || prefix == "xmlns" {
                    return Err(Error::edit(format!(
                        "`{name}` would change a namespace that is in use"
                    )));
                }
                Space::Xmlns
            }
            ("", _) => Space::None,
            ("xlink", _) => bound("xlink").unwrap_or(Space::Xlink),
            (prefix, _) => bound(prefix).ok_or_else(|| {
                Error::edit(format!(
                    "the prefix `{prefix}:` is not declared; set `xmlns:{prefix}` on the root first"
                ))
            })?,
        };
        Ok(attribute)
    }

    /// Removes an attribute, and returns the value that it had. A namespace declaration stays.
    pub fn remove_attribute(&mut self, element: Element, name: &str) -> Option<String> {
        let old = self
            .data(element)
            .usual_attribute(name)
            .filter(|old| old.space != Space::Xmlns)?;
        let (node, name) = (self.node(element), old.name.clone());
        Some(self.file.tree.remove_attribute(node, &name)?.value)
    }

    /// All the text in an element, at any depth.
    #[must_use]
    pub fn text(&self, element: Element) -> String {
        self.file.tree.text_of(self.node(element))
    }

    /// Replaces an element's children with text, which never becomes markup.
    pub fn set_text(&mut self, element: Element, text: impl Display) {
        let node = self.node(element);
        self.file.tree.set_text(node, &legible(&text.to_string()));
    }

    /// The matrix of the element's `transform` attribute, or of a gradient's or pattern's own.
    /// Without one it is the identity. CSS transforms are not read.
    ///
    /// # Errors
    ///
    /// If the attribute is not a transform list.
    pub fn local_matrix(&self, element: Element) -> Result<Transform, Error> {
        let data = self.data(element);
        let Some(attribute) = data.attribute(transform_name(data)) else {
            return Ok(Transform::IDENTITY);
        };
        if matches!(attribute.value.trim(), "" | "none") {
            return Ok(Transform::IDENTITY);
        }
        attribute.value.parse().map_err(|cause| {
            let error = xml::Error::new(format!(
                "`{}` is not a transform list: {cause}",
                attribute.name
            ));
            let in_file = attribute.spelling == xml::Spelling::Whole;
            Error::new(
                ErrorKind::Parse,
                if in_file {
                    error.at(&self.file.tree.text, attribute.value_span)
                } else {
                    error
                },
            )
        })
    }

    /// Applies `transform` after the element's own, in its parent's coordinates, like one more step
    /// in a chain.
    ///
    /// ```
    /// # use svg_check::tools::document::{Document, Error};
    /// # use svg_runtime::Transform;
    /// let mut file = Document::parse(r#"<svg><path d="M0 0h5" transform="scale(2)"/></svg>"#)?;
    /// let path = file.select("path")?.expect("there is a path");
    /// file.add_transform(path, Transform::IDENTITY.translate(10.0, 0.0))?;
    /// assert_eq!(file.local_matrix(path)?.apply(1.0, 1.0), (12.0, 2.0));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the element's own transform is not a transform list, or the result is not finite.
    pub fn add_transform(&mut self, element: Element, transform: Transform) -> Result<(), Error> {
        let matrix = self.local_matrix(element)?.then(transform);
        if !matrix.to_array().iter().all(|number| number.is_finite()) {
            return Err(Error::edit("the transform holds NaN or infinity"));
        }
        self.set_attribute(element, transform_name(self.data(element)), matrix)
    }

    /// What a prefix, or the empty one, stands for at an element.
    pub(super) fn namespace(&self, node: NodeId, prefix: &str) -> Option<Space> {
        let tree: &XmlTree = &self.file.tree;
        if prefix == "xml" {
            return Some(Space::Xml);
        }
        let name = declaration_name(prefix);
        tree.ancestors(node)
            .filter_map(|above| tree.element(above))
            .find_map(|element| match element.value(&name) {
                _ if prefix.is_empty() && element.prefix().is_empty() => {
                    Some(element.space.clone())
                }
                declared => declared.map(Space::from_uri),
            })
    }

    pub(super) fn declare(&mut self, node: NodeId, prefix: &str, space: &Space) {
        let declaration = XmlAttribute::new(
            &declaration_name(prefix),
            Space::Xmlns,
            space.uri().to_owned(),
        );
        self.file.tree.put_attribute(node, declaration);
    }
}

pub(super) fn declaration_name(prefix: &str) -> String {
    if prefix.is_empty() {
        "xmlns".to_owned()
    } else {
        format!("xmlns:{prefix}")
    }
}

fn transform_name(element: &xml::XmlElement) -> &'static str {
    element
        .tag
        .and_then(Tag::transform_attribute)
        .unwrap_or(Attr::Transform)
        .name()
}

/// What is read back must be what will be written, and XML forbids some characters.
fn legible(text: &str) -> String {
    text.replace(|c: char| !c.is_xml_char(), "\u{FFFD}")
}
