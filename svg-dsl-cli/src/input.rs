//! Where a file comes from.

use std::ffi::OsString;
use std::fmt;
use std::io;
use std::path::{Path, PathBuf};

use svg_check::xml::{self, Error, File};
use walkdir::WalkDir;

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

    /// The SVG files in a folder, by name, or else this input itself. A part of the folder that
    /// cannot be listed comes with its error. Links to folders are not followed.
    pub fn expand(&self) -> Vec<(Self, Option<Error>)> {
        let folder = match self {
            Self::Path(path) if path.is_dir() => path,
            _ => return vec![(self.clone(), None)],
        };
        let entries = WalkDir::new(folder).sort_by_file_name().into_iter();
        entries
            .filter_map(|entry| match entry {
                Ok(entry) => {
                    is_svg_file(entry.path()).then(|| (Self::Path(entry.into_path()), None))
                }
                Err(error) => {
                    let path = error.path().unwrap_or(folder).to_owned();
                    Some((Self::Path(path), error.into_io_error().map(Error::from)))
                }
            })
            .collect()
    }
}

/// A broken link counts, so that it is reported. A pipe does not, as reading it might never end.
fn is_svg_file(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    (extension.eq_ignore_ascii_case("svg") || extension.eq_ignore_ascii_case("svgz"))
        && path.metadata().map_or(true, |metadata| metadata.is_file())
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
