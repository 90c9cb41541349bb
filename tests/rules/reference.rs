//! docs/rules.md, which is made of the rules' own pages, and the examples on those pages.

use svg_check::model::Source;
use svg_check::model::{Level, Rule};

use crate::rustc::compile;
use crate::support::{document, fired, scene};

const INTRODUCTION: &str = "\
<!-- Made from the doc comments in svg-check/src/rules/ by `UPDATE=1 cargo test --test rules reference`. -->

# Rules

`svg!`, `fragment!`, `include_svg!` and `svg-dsl check` share these rules. [Accessibility](accessibility.md)
tells what they promise and how to set their levels. `svg-dsl explain RULE` prints one of these sections.

| Rule | Level | Fires when |
|---|---|---|
";

fn level(rule: Rule) -> &'static str {
    match [Source::Macro, Source::File].map(|source| rule.default_level(source)) {
        _ if rule.is_always_error() => "always an error",
        [Level::Deny, Level::Deny] => "error",
        [Level::Deny, _] => "error; a warning for files",
        _ => "warning",
    }
}

fn reference() -> String {
    let (mut table, mut pages) = (INTRODUCTION.to_owned(), String::new());
    for &rule in Rule::ALL {
        let (name, page) = (rule.name(), rule.explanation());
        let summary = page.split("\n\n").next().unwrap().replace('\n', " ");
        table += &format!("| [`{name}`](#{name}) | {} | {summary} |\n", level(rule));
        pages += &format!(
            "\n## {name}\n\nLevel: {}.\n\n{}",
            level(rule),
            page.replace("\n# ", "\n### ")
        );
    }
    table + &pages
}

#[test]
fn the_reference_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/rules.md");
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(path, reference()).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(
        written == reference(),
        "run `UPDATE=1 cargo test --test rules reference`"
    );
}

#[test]
fn each_page_says_why_and_names_its_criterion() {
    for rule in Rule::ALL {
        let page = rule.explanation().replace('\n', " ");
        let why = page
            .split_once(" # Why ")
            .and_then(|(_, rest)| rest.split_once(" # Example "));
        assert!(
            why.is_some_and(|(why, _)| why.contains("WCAG ")),
            "{}",
            rule.name()
        );
    }
}

#[test]
fn each_bad_example_fires_its_rule_alone_and_each_good_one_nothing() {
    let (for_files, rules): (Vec<Rule>, Vec<Rule>) = Rule::ALL
        .iter()
        .partition(|rule| !rule.explanation().contains("```rust"));
    for rule in for_files {
        let page = rule.explanation();
        let blocks = page.split("```xml\n").skip(1);
        let pieces = blocks.map(|block| document(block.split("```").next().unwrap()));
        let found: Vec<_> = pieces
            .map(|svg| fired(&scene(&svg, Source::File), Level::Warn))
            .collect();
        assert_eq!(found, [vec![rule.name()], vec![]]);
    }
    let mut examples = Vec::new();
    for rule in &rules {
        let page = rule.explanation();
        let blocks: Vec<_> = page.split("```rust\n").skip(1).collect();
        assert_eq!(blocks.len(), 2, "{}", rule.name());
        examples.extend(
            blocks
                .iter()
                .map(|block| block.split("```").next().unwrap().to_owned()),
        );
    }
    let found = compile("rule-examples", &examples);
    let mut wrong = Vec::new();
    for (&rule, pair) in rules.iter().zip(found.chunks(2)) {
        let is_error = rule.default_level(Source::Macro) == Level::Deny;
        let is_right =
            matches!(&pair[0][..], [only] if only.rule == rule.name() && only.is_error == is_error);
        if !is_right || !pair[1].is_empty() {
            wrong.push((rule.name(), pair));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
