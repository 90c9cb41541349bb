//! Reads SVG files: bytes to text, text to a tree, and the tree to the checker's model.
//!
//! Nothing outside the file is ever opened. Time and memory are linear in its size.

mod change;
mod code_pages;
mod decode;
mod edit;
mod entities;
mod error;
mod gzip;
mod inline;
mod label;
mod lower;
mod namespaces;
mod parse;
mod position;
mod references;
mod replace;
mod syntax;
mod tidy;
mod tree;

use std::io::Read;
use std::path::Path;

pub use change::{Change, ChangeKind};
pub use error::Error;
pub use inline::{Inclusion, Inlined};
pub use label::label;
pub use lower::{Lowered, Place};
pub use position::{Excerpt, Lines, Position};
pub use replace::replace_file;
pub use tree::{
    Attribute, Delimiters, Element, Kind, Node, NodeId, Space, Span, Spelling, Tree, is_white_space,
};

use crate::model::Source;
use decode::Format;
use parse::Root;

/// The most bytes that a file may have, also once unzipped and once its entities are expanded.
pub const MAX_SIZE: usize = 64 << 20;

/// A parsed file, which remembers how it was stored.
#[derive(Clone, Debug)]
pub struct File {
    pub tree: Tree,
    format: Format,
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

    fn from_plain(plain: &gzip::Plain<'_>) -> Result<Self, Error> {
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
        lower::lower(&self.tree, source)
    }

    /// Stores `text` the way this file was stored: encoding, byte-order mark and compression.
    pub fn encode(&self, text: &str) -> Vec<u8> {
        self.format.encode(text)
    }

    /// Like [`Self::encode`], but an extension that says whether to compress has its way.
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
