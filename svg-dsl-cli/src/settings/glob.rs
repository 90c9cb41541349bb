//! Patterns for paths, read as in a `.gitignore`.

use std::path::{Component, Path, PathBuf};

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};

/// A pattern with a `/` before its end starts at the base folder; any other matches at any depth.
/// One that matches a folder matches everything in it.
#[derive(Clone, Debug)]
pub struct Glob {
    set: GlobSet,
    base: PathBuf,
    is_anchored: bool,
}

impl Glob {
    pub fn new(pattern: &str, base: &Path) -> Result<Self, String> {
        let pattern = match cfg!(windows) {
            true => pattern.replace('\\', "/"),
            false => pattern.to_owned(),
        };
        if pattern.trim().is_empty() {
            return Err("this pattern is empty".to_owned());
        } else if pattern.starts_with('!') {
            return Err("a pattern cannot be negated with `!`".to_owned());
        }
        let base = absolute(base);
        let trimmed = pattern.trim_end_matches('/');
        let is_anchored = trimmed.contains('/') && !trimmed.starts_with("**/") || trimmed == ".";
        let mut forms = vec![format!("**/{trimmed}")];
        if is_anchored {
            let escaped = PathBuf::from(globset::escape(&slashed(&base)));
            // A leading `/` may mean the base folder or the top of the file system.
            let tails = [trimmed.trim_start_matches('/'), trimmed];
            forms = Vec::from(tails.map(|tail| slashed(&without_dots(&escaped.join(tail)))));
        }
        let mut set = GlobSetBuilder::new();
        for form in forms {
            let glob = GlobBuilder::new(&form).literal_separator(true).build();
            set.add(glob.map_err(describe)?);
        }
        Ok(Self {
            set: set.build().map_err(describe)?,
            base,
            is_anchored,
        })
    }

    pub fn matches(&self, path: &Path) -> bool {
        let path = absolute(path);
        // The names of the base folder and those above it are not the user's to match.
        let mut folders = path.ancestors();
        let shared = folders.find(|folder| self.base.starts_with(folder));
        let path = match shared.filter(|_| !self.is_anchored) {
            Some(shared) => path.strip_prefix(shared).unwrap_or(&path),
            None => &path,
        };
        path.ancestors().any(|path| self.set.is_match(path))
    }
}

fn describe(error: globset::Error) -> String {
    format!("this is not a pattern: {}", error.kind())
}

fn slashed(path: &Path) -> String {
    path.to_string_lossy()
        .replace(std::path::MAIN_SEPARATOR, "/")
}

fn absolute(path: &Path) -> PathBuf {
    without_dots(&std::path::absolute(Path::new(".").join(path)).unwrap_or(path.to_owned()))
}

fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        match component {
            Component::ParentDir => _ = plain.pop(),
            component => plain.push(component),
        }
    }
    plain
}
