//! What can go wrong with a document.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::xml;

/// Why a document could not be read, searched, changed or saved. A failed edit changes nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    cause: xml::Error,
    path: Option<PathBuf>,
}

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    Io,
    /// Markup, or a transform in it, is malformed or past a limit.
    Parse,
    /// A CSS selector is malformed.
    Selector,
    /// An edit would leave the document malformed.
    Edit,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, cause: xml::Error) -> Self {
        Self {
            kind,
            cause,
            path: None,
        }
    }

    pub(super) fn edit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Edit, xml::Error::new(message))
    }

    pub(super) fn in_file(self, path: &Path) -> Self {
        Self {
            path: Some(path.to_owned()),
            ..self
        }
    }

    /// What kind of thing went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The line of the fault in the markup, from 1.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        Some(self.cause.excerpt.as_ref()?.position.line)
    }

    /// The column of the fault in the markup, in characters, from 1.
    #[must_use]
    pub fn column(&self) -> Option<usize> {
        Some(self.cause.excerpt.as_ref()?.position.column)
    }
}

#[doc(hidden)]
impl From<xml::Error> for Error {
    fn from(cause: xml::Error) -> Self {
        Self::new(ErrorKind::Parse, cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(path) = &self.path {
            write!(f, "{}: ", path.display())?;
        }
        self.cause.fmt(f)
    }
}

/// This is what `unwrap` and `main` show, so it reads as the message.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}({self})", self.kind)
    }
}

impl std::error::Error for Error {}
