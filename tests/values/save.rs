use std::fs::{self, File, Permissions};
use std::io::{ErrorKind, Read};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};

use svg_dsl::{Svg, svg};

const DOT: Svg = svg! { svg(8, 8) { title("Dot"); circle(4, 4, 3) } };

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("save")
        .join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn read(mut source: impl Read) -> String {
    let mut text = String::new();
    source.read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_reader_of_the_old_file_sees_all_of_it_and_permissions_stay() {
    let folder = empty_folder("replace");
    let path = folder.join("dot.svg");
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
    let reader = File::open(&path).unwrap();
    DOT.save(&path).unwrap();
    assert_eq!(read(reader), "old");
    assert_eq!(fs::read_to_string(&path).unwrap(), DOT.as_str());
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn a_link_stays_a_link_whether_or_not_its_target_exists() {
    let folder = empty_folder("link");
    fs::create_dir(folder.join("real")).unwrap();
    let link = folder.join("dot.svg");
    symlink("real/dot.svg", &link).unwrap();
    for _ in 0..2 {
        DOT.save(&link).unwrap();
        assert!(link.is_symlink());
        let saved = fs::read_to_string(folder.join("real/dot.svg"));
        assert_eq!(saved.unwrap(), DOT.as_str());
    }
}

/// As `save("/dev/stdout")` does, with the output piped or redirected.
#[test]
fn an_open_descriptor_is_written_in_place() {
    let (reader, writer) = std::io::pipe().unwrap();
    DOT.save(format!("/dev/fd/{}", writer.as_raw_fd())).unwrap();
    drop(writer);
    assert_eq!(read(reader), DOT.as_str());

    let path = empty_folder("descriptor").join("out");
    let (writer, reader) = (File::create(&path).unwrap(), File::open(&path).unwrap());
    DOT.save(format!("/dev/fd/{}", writer.as_raw_fd())).unwrap();
    assert_eq!(read(reader), DOT.as_str());
}

#[test]
fn a_path_that_cannot_be_written_gives_the_systems_error_and_leaves_nothing() {
    let folder = empty_folder("refused");
    let kind = |path: &Path| DOT.save(path).unwrap_err().kind();
    assert_eq!(kind(&folder), ErrorKind::IsADirectory);
    assert_eq!(kind(&folder.join("no/dot.svg")), ErrorKind::NotFound);
    assert_eq!(fs::read_dir(folder).unwrap().count(), 0);
}
