//! Why a file cannot be read.

use std::fmt;
use std::io;

use super::{Excerpt, Lines, MAX_SIZE, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// The cause, in one line that starts in lower case.
    pub message: String,
    pub help: Option<String>,
    /// `None` for an error that has no line, such as a missing file.
    pub excerpt: Option<Box<Excerpt>>,
}

impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            help: None,
            excerpt: None,
        }
    }

    pub fn too_large(verb: &str) -> Self {
        Self::new(format!(
            "the file {verb} more than {} MiB, which is the limit",
            MAX_SIZE >> 20
        ))
    }

    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    #[must_use]
    pub fn at(mut self, text: &str, span: Span) -> Self {
        self.excerpt = Some(Box::new(Lines::new(text).excerpt(span)));
        self
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(match error.kind() {
            io::ErrorKind::NotFound => "there is no such file".to_owned(),
            io::ErrorKind::IsADirectory => "this is a folder, not a file".to_owned(),
            io::ErrorKind::PermissionDenied => "permission is denied".to_owned(),
            _ => error.to_string(),
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(excerpt) = &self.excerpt {
            let position = excerpt.position;
            write!(f, "line {}, column {}: ", position.line, position.column)?;
        }
        f.write_str(&self.message)?;
        match &self.help {
            Some(help) => write!(f, "; {help}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

/// An error and its span. The parser turns the span into a line and an excerpt at the end.
#[derive(Debug)]
pub(super) struct Fault {
    pub error: Error,
    pub span: Span,
}

impl Fault {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self {
            error: Error::new(message),
            span,
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.error.help = Some(help.into());
        self
    }
}
