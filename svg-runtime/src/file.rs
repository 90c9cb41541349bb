//! Replaces a file so that a reader sees all of the old content or all of the new.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::{format, fs};

/// Like [`replace_file`], but what cannot be replaced is written in place: a device, a pipe, a
/// mounted file, or a file in a folder that takes no new ones.
pub(crate) fn replace_or_write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    use ErrorKind::{InvalidInput, PermissionDenied, ReadOnlyFilesystem, ResourceBusy};
    replace_file(path, bytes).or_else(|error| match error.kind() {
        InvalidInput | PermissionDenied | ReadOnlyFilesystem | ResourceBusy => {
            fs::write(path, bytes)
        }
        _ => Err(error),
    })
}

/// Writes beside the file and renames. A symbolic link stays a link, and permissions stay.
pub fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        found => Some(found?),
    };
    match &old {
        Some(old) if !old.is_file() => return Err(not_a_file()),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::new(
                ErrorKind::PermissionDenied,
                "it is read-only",
            ));
        }
        _ => {}
    }
    let target = follow_links(path)?;
    let (temporary, file) = create_beside(&target)?;
    let result = fill(file, bytes, old.as_ref()).and_then(|()| fs::rename(&temporary, &target));
    if result.is_err() {
        // The first error is the one worth reporting.
        let _ = fs::remove_file(&temporary);
    }
    result
}

fn not_a_file() -> io::Error {
    io::Error::new(ErrorKind::InvalidInput, "it is not a regular file")
}

/// Unlike `fs::canonicalize`, this follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_path_buf();
    // Linux's limit, in case links were made into a loop after the caller looked.
    for _ in 0..=40 {
        if names_a_descriptor(&path) {
            return Err(not_a_file());
        }
        match fs::read_link(&path) {
            Ok(target) => path.set_file_name(target),
            Err(_) => return Ok(path),
        }
    }
    Err(not_a_file())
}

/// `/dev/stdout` leads to such a path. Whoever holds the descriptor would not see a new file.
fn names_a_descriptor(path: &Path) -> bool {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.is_some_and(|folder| {
        folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"))
    })
}

fn create_beside(target: &Path) -> io::Result<(PathBuf, fs::File)> {
    let mut attempt = 0u32;
    loop {
        let path = target.with_file_name(format!(".svg-dsl-{}-{attempt}.tmp", std::process::id()));
        match fs::File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            result => return Ok((path, result?)),
        }
    }
}

fn fill(mut file: fs::File, bytes: &[u8], old: Option<&fs::Metadata>) -> io::Result<()> {
    if let Some(old) = old {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Changing the owner needs privileges. Without them the file becomes this user's.
            let _ = fchown(&file, Some(old.uid()), Some(old.gid()));
        }
        file.set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.sync_all()
}
