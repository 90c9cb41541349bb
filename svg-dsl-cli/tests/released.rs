//! Runs the command lines under tests/released/, whose README explains their fields.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use walkdir::WalkDir;

fn released(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../tests/released/1e8e141")
        .join(name)
}

fn files_in(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = WalkDir::new(folder).into_iter();
    paths
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.is_file())
        .map(|path| {
            (
                path.strip_prefix(folder).unwrap().into(),
                fs::read(&path).unwrap(),
            )
        })
        .collect()
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    let items = list.as_array().into_iter().flatten();
    items.map(|item| item.as_str().unwrap())
}

fn run(case: &Value) {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let before = files_in(&released("files"));
    for (path, bytes) in &before {
        fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        fs::write(folder.join(path), bytes).unwrap();
    }
    let input = case["input"].as_str();
    let output = Command::new(env!("CARGO_BIN_EXE_svg-dsl"))
        .args(strings(&case["arguments"]))
        .current_dir(folder)
        .env_remove("CLICOLOR_FORCE")
        .stdin(input.map_or(Stdio::null(), |name| {
            File::open(folder.join(name)).unwrap().into()
        }))
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    let context = format!(
        "{case}\n{printed}{}",
        String::from_utf8_lossy(&output.stderr)
    );

    assert_eq!(json!(output.status.code()), case["status"], "{context}");
    for text in strings(&case["prints"]) {
        assert!(printed.contains(text), "no {text:?} from {context}");
    }
    if let Some(expected) = case["findings"].as_array() {
        assert!(has_findings(&printed, expected), "{context}");
    }
    let after = files_in(folder);
    assert!(after.keys().eq(before.keys()), "{context}");
    for (path, bytes) in after {
        let written = &case["writes"][path.to_str().unwrap()];
        assert_eq!(
            written.is_null(),
            bytes == before[&path],
            "{path:?} after {context}"
        );
        let content = String::from_utf8_lossy(&bytes);
        assert!(
            strings(written).all(|text| content.contains(text)),
            "{content}\n{context}"
        );
    }
}

/// There may be further findings and further fields.
fn has_findings(printed: &str, expected: &[Value]) -> bool {
    let lines = printed
        .lines()
        .map(|line| serde_json::from_str(line).unwrap());
    let lines: Vec<Value> = lines.collect();
    let is_printed = |finding: &Value| {
        let fields = finding.as_object().unwrap();
        lines.iter().any(|line| {
            line["message"].is_string()
                && fields
                    .iter()
                    .all(|(key, value)| line.get(key) == Some(value))
        })
    };
    lines.is_empty() == expected.is_empty() && expected.iter().all(is_printed)
}

#[test]
fn every_command_line_keeps_its_meaning() {
    for line in fs::read_to_string(released("commands.jsonl"))
        .unwrap()
        .lines()
    {
        run(&serde_json::from_str(line).unwrap());
    }
}

#[test]
fn every_rule_keeps_its_name() {
    for rule in fs::read_to_string(released("rules.txt")).unwrap().lines() {
        run(&json!({ "arguments": ["explain", rule], "status": 0, "prints": ["WCAG"] }));
    }
}
