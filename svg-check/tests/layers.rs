//! Each module of the crate uses only those before it, in the order that src/lib.rs states.

use std::fs;
use std::path::{Path, PathBuf};

fn order() -> Vec<&'static str> {
    let (_, list) = include_str!("../src/lib.rs")
        .split_once("in the order")
        .unwrap();
    let list = list.split('.').next().unwrap();
    list.split('`').skip(1).step_by(2).collect()
}

fn source_files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries
            .flat_map(|entry| source_files(entry.unwrap().path()))
            .collect(),
        Err(_) => Vec::from_iter(
            path.extension()
                .is_some_and(|end| end == "rs")
                .then_some(path),
        ),
    }
}

fn first_word(text: &str) -> &str {
    let is_outside = |c: char| !c.is_alphanumeric() && !matches!(c, '_' | '*');
    text.trim_start().split(is_outside).next().unwrap()
}

/// The first segment of a path, or of each path in `{a::b, c::{d, e}}`.
fn first_segments(path: &str) -> Vec<&str> {
    if !path.starts_with('{') {
        return vec![first_word(path)];
    }
    let (mut segments, mut depth) = (Vec::new(), 0);
    for (at, character) in path.char_indices() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        match (depth, character) {
            (0, _) => break,
            (1, '{' | ',') => segments.push(first_word(&path[at + 1..])),
            _ => {}
        }
    }
    segments.retain(|segment| !segment.is_empty());
    segments
}

/// The layers that `source` names. It is the file of a module `depth` levels below the root.
fn layers_used(source: &str, depth: usize) -> Vec<String> {
    let code = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"));
    let code = code.collect::<Vec<_>>().join("\n");
    // In an inline `mod tests`, each `super` is one level further from the root.
    let (outside_tests, _) = code.split_once("mod tests {").unwrap_or((&code, ""));
    let by_crate = code.split("crate::").skip(1);
    let by_super = outside_tests
        .split(&"super::".repeat(depth))
        .skip(1)
        .collect::<Vec<_>>();
    let names = by_crate.chain(by_super).flat_map(first_segments);
    // src/lib.rs re-exports these two.
    let names = names.map(|name| if name == "check" { "rules" } else { name });
    let css = code.contains("svg_css::sheet").then_some("css");
    names.chain(css).map(str::to_owned).collect()
}

#[test]
fn a_layer_uses_only_those_before_it() {
    let order = order();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut faults, mut uses) = (Vec::new(), 0);
    for file in source_files(root.clone()) {
        let module = file.strip_prefix(&root).unwrap().with_extension("");
        let segments = module.iter().map(|segment| segment.to_str().unwrap());
        let segments: Vec<_> = segments.filter(|&segment| segment != "mod").collect();
        if segments == ["lib"] {
            continue;
        }
        let rank = order.iter().position(|&layer| layer == segments[0]);
        let rank = rank.unwrap_or_else(|| panic!("src/lib.rs gives `{}` no place", segments[0]));
        for used in layers_used(&fs::read_to_string(&file).unwrap(), segments.len()) {
            uses += 1;
            if used == "*" || order[rank + 1..].contains(&used.as_str()) {
                faults.push(format!("{} uses `{used}`", file.display()));
            }
        }
    }
    assert!(uses > 100, "the sources were not read");
    assert!(faults.is_empty(), "the order is {order:?}, but {faults:#?}");
}

#[test]
fn every_way_to_name_a_layer_is_seen() {
    let source = "
        use crate::{model::{Rule, Scene}, xml};
        use super::{neighbour, sibling};
        use super::super::tools::label;
        // crate::index is only mentioned.
        fn f() { crate::check(svg_css::sheet::parse()) }";
    assert_eq!(
        layers_used(source, 2),
        ["model", "xml", "rules", "tools", "css"]
    );
}
