//! The editable tree that `svg-dsl` exports as `document`. Unlike the rest of this crate, it is
//! public API.

mod attributes;
mod error;
mod review;
mod select;
mod structure;

use std::collections::HashSet;
use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::atomic::{AtomicU64, Ordering};

use svg_runtime::Svg;

pub use error::{Error, ErrorKind};
pub use review::Finding;

pub use crate::semantics::outline::{Outline, OutlineEntry};

use crate::xml::{self, File, NodeId, XmlTree};

/// An SVG file in memory, to search, change, check and write back.
///
/// What you do not touch is written back as it was read: comments, layout, quotes, entities, the
/// DOCTYPE and editor metadata. [`save`](Self::save) and [`to_bytes`](Self::to_bytes) keep the
/// encoding and the compression too, while `to_string()` gives the text.
///
/// ```
/// # use svg_check::tools::document::{Document, Error};
/// let mut map = Document::parse("<svg><!-- v2 --><circle id='town' r='4'/></svg>")?;
/// let town = map.select("#town")?.expect("the map has a town");
/// map.set_attribute(town, "fill", "red")?;
/// assert_eq!(map.to_string(), r#"<svg><!-- v2 --><circle id='town' r='4' fill="red"/></svg>"#);
/// # Ok::<(), Error>(())
/// ```
///
/// # Panics
///
/// A method panics if it is given an [`Element`] of another document. A clone of a document accepts
/// the elements that the original had when it was cloned.
pub struct Document {
    file: File,
    /// A unique number, which distinguishes this document's elements from any other's.
    serial: u64,
    /// For a clone: the serial of each document that it descends from, oldest first, with the last
    /// node that it inherited from it.
    lineage: Vec<(u64, NodeId)>,
    /// The number that the next fresh id tries first.
    next_copy: usize,
    /// Every id that was read or set, gathered when the first fresh one is needed.
    known_ids: Option<HashSet<String>>,
}

/// Names one element of a [`Document`]. It stays valid through every edit, its removal included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    serial: u64,
    node: NodeId,
}

fn next_serial() -> u64 {
    static SERIALS: AtomicU64 = AtomicU64::new(0);
    SERIALS.fetch_add(1, Ordering::Relaxed)
}

impl Document {
    fn new(file: File) -> Self {
        Self {
            file,
            serial: next_serial(),
            lineage: Vec::new(),
            next_copy: 2,
            known_ids: None,
        }
    }

    /// Parses SVG text.
    ///
    /// # Errors
    ///
    /// If it is not well-formed SVG, or is past 64 MiB or 256 levels.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Ok(Self::new(File::from_text(text)?))
    }

    /// Parses the bytes of an `.svg` or `.svgz` file, in any encoding that it marks or declares.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse), and if the bytes cannot be unzipped or decoded.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self::new(File::from_bytes(bytes)?))
    }

    /// Reads an `.svg` or `.svgz` file. Nothing that the file refers to is opened.
    ///
    /// # Errors
    ///
    /// As for [`from_bytes`](Self::from_bytes), and if the file cannot be read.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bytes = xml::load_bytes(path).map_err(|cause| Error::new(ErrorKind::Io, cause));
        bytes
            .and_then(|bytes| Self::from_bytes(&bytes))
            .map_err(|error| error.in_file(path))
    }

    /// The file's bytes, in the encoding and with the compression that it came with.
    #[must_use]
    pub fn to_bytes(&self) -> Vec<u8> {
        self.file.encode(&self.to_string())
    }

    /// Writes the file atomically, in the encoding that it came with. A name that ends in `.svgz`
    /// gets it compressed, and one that ends in `.svg` does not.
    ///
    /// # Errors
    ///
    /// If the file cannot be written. Any file that was there is then unchanged.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        crate::tools::replace_file(path, &self.file.encode_for(path, &self.to_string())).map_err(
            |cause| {
                Error::new(
                    ErrorKind::Io,
                    xml::Error::new(format!("cannot be written: {cause}")),
                )
                .in_file(path)
            },
        )
    }

    /// The outermost `svg`.
    #[must_use]
    pub fn root(&self) -> Element {
        self.handle(XmlTree::ROOT)
    }

    /// The element's name without any prefix, such as `rect`.
    #[must_use]
    pub fn name(&self, element: Element) -> &str {
        self.data(element).local_name()
    }

    /// `None` for the root, and for an element that was removed or not yet inserted.
    #[must_use]
    pub fn parent(&self, element: Element) -> Option<Element> {
        Some(self.handle(self.file.tree[self.node(element)].parent?))
    }

    /// The elements directly inside this one, in order.
    #[must_use]
    pub fn children(&self, element: Element) -> Vec<Element> {
        let tree = &self.file.tree;
        let children = tree
            .children(self.node(element))
            .filter(|&child| tree.element(child).is_some());
        children.map(|child| self.handle(child)).collect()
    }

    fn handle(&self, node: NodeId) -> Element {
        let maker = self.lineage.iter().find(|(_, last)| node <= *last);
        Element {
            serial: maker.map_or(self.serial, |(serial, _)| *serial),
            node,
        }
    }

    fn node(&self, element: Element) -> NodeId {
        assert!(
            self.handle(element.node) == element,
            "the element belongs to another document"
        );
        element.node
    }

    fn data(&self, element: Element) -> &xml::XmlElement {
        self.file
            .tree
            .element(self.node(element))
            .expect("handles are made only for elements")
    }
}

impl Clone for Document {
    fn clone(&self) -> Self {
        let mut lineage = self.lineage.clone();
        lineage.push((self.serial, self.file.tree.newest()));
        lineage.dedup_by_key(|(_, last)| *last);
        Self {
            file: self.file.clone(),
            serial: next_serial(),
            lineage,
            next_copy: self.next_copy,
            known_ids: None,
        }
    }
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::xml::write::document(&self.file.tree, f)
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Document").field(&self.to_string()).finish()
    }
}

impl FromStr for Document {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text)
    }
}

/// Fails only for a scene past 64 MiB or 256 levels.
impl TryFrom<&Svg> for Document {
    type Error = Error;

    fn try_from(svg: &Svg) -> Result<Self, Error> {
        Self::parse(svg.as_str())
    }
}

/// Fails only for a scene past 64 MiB or 256 levels.
impl TryFrom<Svg> for Document {
    type Error = Error;

    fn try_from(svg: Svg) -> Result<Self, Error> {
        Self::try_from(&svg)
    }
}
