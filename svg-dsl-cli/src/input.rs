//! Where a file comes from.

use std::ffi::OsString;
use std::fmt;
use std::io;
use std::path::{Path, PathBuf};

use svg_check::xml::{self, Error, File};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Stdin,
    Path(PathBuf),
}

impl Input {
    pub fn read(&self) -> Result<Vec<u8>, Error> {
        match self {
            Self::Stdin => xml::read_bytes(io::stdin().lock()),
            Self::Path(path) => xml::load_bytes(path),
        }
    }

    pub fn parse(&self) -> Result<File, Error> {
        File::from_bytes(&self.read()?)
    }

    /// The path that patterns are matched against.
    pub fn path(&self) -> &Path {
        match self {
            Self::Stdin => Path::new("-"),
            Self::Path(path) => path,
        }
    }

    /// Replaces the file atomically.
    pub fn replace(&self, bytes: &[u8]) -> Result<(), Error> {
        let Self::Path(path) = self else {
            return Err(Error::new("standard input cannot be replaced"));
        };
        svg_check::tools::replace_file(path, bytes).map_err(|error| {
            Error::new(format!(
                "the file cannot be replaced, and is unchanged: {error}"
            ))
        })
    }
}

impl From<OsString> for Input {
    fn from(argument: OsString) -> Self {
        if argument == "-" {
            Self::Stdin
        } else {
            Self::Path(argument.into())
        }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdin => f.write_str("<stdin>"),
            Self::Path(path) => path.display().fmt(f),
        }
    }
}
