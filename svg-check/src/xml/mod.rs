//! Reads and writes SVG files: bytes to text, text to a tree, and the tree to the checker's model.
//!
//! Nothing outside the file is ever opened. Time and memory are linear in its size.

mod code_pages;
#[cfg_attr(not(feature = "tools"), allow(dead_code, reason = "its encoder"))]
pub(crate) mod decode;
mod defaults;
pub(crate) mod edit;
mod entities;
mod error;
pub(crate) mod gzip;
mod lower;
mod namespaces;
mod parse;
mod position;
mod selectable;
mod syntax;
mod tree;
#[cfg(feature = "document")]
pub(crate) mod write;

use std::io::Read;
use std::path::Path;

#[cfg(feature = "command")]
pub use decode::decode_text;
pub use error::Error;
pub use lower::{Lowered, Origin};
pub use position::{Excerpt, Lines, Position};
pub use tree::{
    Delimiters, NodeId, Space, Span, Spelling, XmlAttribute, XmlElement, XmlKind, XmlNode, XmlTree,
    is_white_space,
};

use crate::model::Source;
use decode::Format;
#[cfg(feature = "command")]
pub(crate) use parse::ASSUMED_NAMESPACE;
use parse::Root;

/// The most bytes that a file may have, also once unzipped and once its entities are expanded.
pub const MAX_SIZE: usize = 64 << 20;

/// A parsed file, which remembers how it was stored.
#[derive(Clone, Debug)]
pub struct File {
    pub tree: XmlTree,
    #[cfg_attr(not(feature = "tools"), expect(dead_code))]
    pub(crate) format: Format,
}

impl File {
    /// Reads and parses the file at `path`.
    pub fn load(path: &Path) -> Result<Self, Error> {
        Self::from_bytes(&load_bytes(path)?)
    }

    /// Parses a file in any supported encoding, zipped or not.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Self::from_plain(&gzip::unwrap(bytes)?)
    }

    pub(crate) fn from_plain(plain: &gzip::Plain<'_>) -> Result<Self, Error> {
        let (text, format) = decode::decode(plain)?;
        let tree = parse::parse(text, Root::Svg)?;
        Ok(Self { tree, format })
    }

    /// Parses text that is already decoded, whatever encoding it declares.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::from_markup(text, Root::Svg)
    }

    /// Parses markup whose root may be any element.
    pub fn from_element(text: &str) -> Result<Self, Error> {
        Self::from_markup(text, Root::Any)
    }

    fn from_markup(text: &str, root: Root) -> Result<Self, Error> {
        if text.len() > MAX_SIZE {
            return Err(Error::too_large("is"));
        }
        let (text, format) = Format::of_text(text);
        let tree = parse::parse(text.to_owned(), root)?;
        Ok(Self { tree, format })
    }

    /// The checker's view of the file.
    pub fn lower(&self, source: Source) -> Lowered {
        Lowered::of_subtree(&self.tree, XmlTree::ROOT, source)
    }

    /// Stores `text` the way this file was stored: encoding, byte-order mark and compression.
    #[cfg(feature = "tools")]
    pub fn encode(&self, text: &str) -> Vec<u8> {
        self.format.encode(text)
    }

    /// Like [`Self::encode`], but a path ending in `.svgz` is always compressed, and `.svg` never.
    #[cfg(feature = "tools")]
    pub fn encode_for(&self, path: &Path, text: &str) -> Vec<u8> {
        let mut format = self.format.clone();
        let extension = path.extension().unwrap_or_default();
        if extension.eq_ignore_ascii_case("svgz") {
            format
                .gzip_header
                .get_or_insert_with(|| gzip::PLAIN_HEADER.to_vec());
        } else if extension.eq_ignore_ascii_case("svg") {
            format.gzip_header = None;
        }
        format.encode(text)
    }
}

/// Reads a file, unless it is too large.
pub fn load_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let file = std::fs::File::open(path)?;
    if file.metadata()?.len() > MAX_SIZE as u64 {
        return Err(Error::too_large("is"));
    }
    read_bytes(file)
}

/// Reads a stream to its end, or until it proves too large.
pub fn read_bytes(reader: impl Read) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    reader.take(MAX_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_SIZE {
        return Err(Error::too_large("is"));
    }
    Ok(bytes)
}
