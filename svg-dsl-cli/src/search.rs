//! Turns the paths on a command line into the files to read.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use ignore::WalkBuilder;
use svg_check::xml::Error;

use crate::diagnostics;
use crate::input::Input;
use crate::page::Language;
use crate::settings::Settings;

#[derive(Default)]
pub struct Search {
    /// Each file once. A part of a folder that cannot be listed comes with its error.
    pub files: Vec<(Input, Option<Error>)>,
    /// The HTML and Markdown files that were found without `--inline`.
    pub pages_passed_over: usize,
    /// The files and folders that were both named and excluded.
    pub excluded: usize,
}

pub fn search(arguments: &[Input], settings: &Settings) -> Search {
    let settings = Arc::new(settings.clone());
    let mut search = Search::default();
    let mut pages = HashSet::new();
    for argument in arguments {
        match argument {
            Input::Path(path) if path.exists() && settings.excludes(path) => search.excluded += 1,
            Input::Path(folder) if folder.is_dir() => {
                let before = search.files.len();
                for (input, error) in walk(folder, &settings) {
                    if error.is_none() && !settings.inline && Language::of(input.path()).is_some() {
                        pages.insert(input);
                    } else {
                        search.files.push((input, error));
                    }
                }
                if search.files.len() == before {
                    diagnostics::tell(&format!(
                        "warning: there is no .svg or .svgz file in {argument}"
                    ));
                }
            }
            _ => search.files.push((argument.clone(), None)),
        }
    }
    let mut seen = HashSet::new();
    search.files.retain(|(input, _)| seen.insert(input.clone()));
    search.pages_passed_over = pages.difference(&seen).count();
    search
}

/// The SVG, HTML and Markdown files in a folder, by name. Links to folders are not followed.
fn walk(folder: &Path, settings: &Arc<Settings>) -> Vec<(Input, Option<Error>)> {
    let (gitignore, settings) = (settings.gitignore, Arc::clone(settings));
    let entries = WalkBuilder::new(folder)
        .standard_filters(false)
        .git_ignore(gitignore)
        .git_exclude(gitignore)
        .parents(gitignore)
        // In a repository, this stops at its top. An exported tree has no `.git` to stop at.
        .require_git(is_in_repository(folder))
        .filter_entry(move |entry| {
            !(settings.excludes(entry.path()) || gitignore && entry.file_name() == ".git")
        })
        .sort_by_file_name(Ord::cmp)
        .build();
    let found = entries.filter_map(|entry| match entry {
        Ok(entry) => is_wanted(entry.path()).then(|| (Input::Path(entry.into_path()), None)),
        Err(error) => {
            let path = path_of(&error).unwrap_or(folder).to_owned();
            let error = Error::from(error.into_io_error()?);
            Some((Input::Path(path), Some(error)))
        }
    });
    found.collect()
}

fn is_in_repository(folder: &Path) -> bool {
    let folder = folder.canonicalize().unwrap_or_default();
    folder.ancestors().any(|above| above.join(".git").exists())
}

fn path_of(error: &ignore::Error) -> Option<&Path> {
    match error {
        ignore::Error::WithPath { path, .. } => Some(path),
        ignore::Error::WithDepth { err, .. } => path_of(err),
        _ => None,
    }
}

/// A broken link counts, so that it is reported. A pipe does not, as reading it might never end.
fn is_wanted(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let is_svg = extension.eq_ignore_ascii_case("svg") || extension.eq_ignore_ascii_case("svgz");
    (is_svg || Language::of(path).is_some())
        && path.metadata().map_or(true, |metadata| metadata.is_file())
}
