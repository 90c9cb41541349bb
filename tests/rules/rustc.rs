//! Compiles many snippets with the real macro in one run of rustc, and sorts its diagnostics.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub is_error: bool,
    /// The rule that it names, or else its whole message.
    pub rule: String,
    /// The source text that it points at.
    pub token: String,
}

/// The diagnostics of each snippet, which is the body of a function. `name` must be unique.
pub fn compile(name: &str, snippets: &[String]) -> Vec<Vec<Diagnostic>> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    write_crate(&folder, name, snippets);
    let mut found = vec![Vec::new(); snippets.len()];
    // Errors keep rustc from its later phases, so the snippets that have some are taken out, and
    // the rest is compiled again.
    let mut left: Vec<_> = (0..snippets.len()).collect();
    loop {
        let modules: String = left
            .iter()
            .map(|index| format!("pub mod snippet_{index};\n"))
            .collect();
        fs::write(
            folder.join("src/lib.rs"),
            format!("#![allow(unused)]\n{modules}"),
        )
        .unwrap();
        let output = Command::new(env!("CARGO"))
            .args([
                "check",
                "--offline",
                "--message-format=json",
                "--target-dir",
            ])
            .arg(Path::new(env!("CARGO_TARGET_TMPDIR")).join(".."))
            .current_dir(&folder)
            .output()
            .unwrap();
        left.iter().for_each(|&index| found[index].clear());
        let lines = String::from_utf8(output.stdout).unwrap();
        for (index, diagnostic) in lines.lines().filter_map(read) {
            found[index].push(diagnostic);
        }
        if output.status.success() {
            return found;
        }
        let before = left.len();
        left.retain(|&index| found[index].iter().all(|diagnostic| !diagnostic.is_error));
        assert!(
            left.len() < before,
            "{}{lines}",
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

fn write_crate(folder: &Path, name: &str, snippets: &[String]) {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR"));
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[profile.dev]\ndebug = false\n\
         [dependencies]\nsvg-dsl = {{ path = {:?} }}\n",
        repository.join("svg-dsl")
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(repository.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    for (index, snippet) in snippets.iter().enumerate() {
        let module = format!("use svg_dsl::*;\npub fn run() {{\n{snippet}\n}}\n");
        fs::write(folder.join(format!("src/snippet_{index}.rs")), module).unwrap();
    }
}

fn read(line: &str) -> Option<(usize, Diagnostic)> {
    let message = &serde_json::from_str::<Value>(line).ok()?["message"];
    let mut span = message["spans"]
        .as_array()?
        .iter()
        .find(|span| span["is_primary"] == true)?;
    let index = loop {
        match span["file_name"].as_str()?.split_once("snippet_") {
            Some((_, file)) => break file.strip_suffix(".rs")?.parse().ok()?,
            None => span = &span["expansion"]["span"],
        }
    };
    let first_line = message["message"].as_str()?.lines().next()?;
    let rule = first_line
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['));
    let source = &span["text"][0];
    let column = |key: &str| Some(source[key].as_u64()? as usize - 1);
    let characters = source["text"].as_str()?.chars();
    let diagnostic = Diagnostic {
        is_error: message["level"] == "error",
        rule: rule.map_or(first_line, |(_, rule)| rule).to_owned(),
        token: characters
            .take(column("highlight_end")?)
            .skip(column("highlight_start")?)
            .collect(),
    };
    Some((index, diagnostic))
}
