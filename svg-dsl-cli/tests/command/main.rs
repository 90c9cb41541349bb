//! The command, run as a user would.

mod check;
mod fix;
mod formats;
mod import;
mod label;
mod outline;
mod pages;
mod preview;
mod settings;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

struct Output {
    status: i32,
    stdout: String,
    stderr: String,
}

fn run_in(folder: &Path, arguments: &[&str], stdin: &str) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_svg-dsl"))
        .args(arguments)
        .current_dir(folder)
        .env_remove("CLICOLOR_FORCE")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The command may have refused its arguments and gone.
    let _ = child.stdin.take().unwrap().write_all(stdin.as_bytes());
    let output = child.wait_with_output().unwrap();
    Output {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Runs among the sample files.
fn run(arguments: &[&str], stdin: &str) -> Output {
    run_in(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples"),
        arguments,
        stdin,
    )
}

/// A root that passes every rule, around `content`.
fn titled(content: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><title>Harbour</title>{content}</svg>"#
    )
}

/// A new folder with these files in it.
fn folder_of(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}

/// Each finding of `check`, as `file:line:column level rule`.
fn findings(folder: &Path, arguments: &[&str]) -> Vec<String> {
    let output = run_in(
        folder,
        &[&["check", "--format=json"], arguments].concat(),
        "",
    );
    let brief = |line| {
        let found: serde_json::Value = serde_json::from_str(line).unwrap();
        let [file, line, column, level, rule] =
            ["file", "line", "column", "level", "rule"].map(|key| &found[key]);
        format!("{file}:{line}:{column} {level} {rule}")
            .replace("\\\\", "/")
            .replace('"', "")
            .replace("./", "")
    };
    output.stdout.lines().map(brief).collect()
}
