//! How findings are printed. tests/browser checks SARIF against its schema.

use serde_json::{Value, json};

use crate::{folder_of, run, run_in, titled};

const LINK: &str = "\n<a href='x'><path/></a>";

#[test]
fn equal_findings_are_counted_in_text_only() {
    let picture = titled(&LINK.repeat(300));
    let text = run(&["check", "-"], &picture);
    assert_eq!(text.stdout.matches("error[").count(), 1);
    assert!(
        text.stdout
            .contains("300 times in this file: also at 3:1, 4:1, 5:1, 6:1, 7:1 and 294 more"),
        "{}",
        text.stdout
    );
    assert!(text.stderr.contains("300 errors"));
    for format in ["json", "github", "sarif"] {
        let output = run(&["check", "-", "--format", format], &picture);
        assert_eq!(output.stdout.matches("this link has no name").count(), 300);
    }
}

#[test]
fn an_annotation_is_one_line_whatever_the_file_holds() {
    let folder = folder_of(&[("a,b%.svg", &titled(LINK)), ("c.svg", "<svg>")]);
    let output = run_in(
        folder.path(),
        &["check", "a,b%.svg", "c.svg", "--format=github"],
        "",
    );
    let lines: Vec<_> = output.stdout.lines().collect();
    assert_eq!((output.status, lines.len()), (2, 2));
    let start = "::error file=a%2Cb%25.svg,line=2,col=1,endColumn=2,title=unnamed_focusable::this link has no name%0Anote: ";
    assert!(lines[0].starts_with(start), "{}", lines[0]);
    assert!(lines[1].starts_with("::error file=c.svg,line=1,col=1,title=svg-dsl::the file ends"));
}

#[test]
fn sarif_has_the_results_and_the_files_that_failed() {
    let folder = folder_of(&[("a b.svg", &titled(LINK)), ("c.svg", "<svg>")]);
    let output = run_in(folder.path(), &["check", ".", "--format=sarif"], "");
    let log: Value = serde_json::from_str(&output.stdout).unwrap();
    let (run, result) = (&log["runs"][0], &log["runs"][0]["results"][0]);
    assert_eq!(
        run["tool"]["driver"]["rules"][result["ruleIndex"].as_u64().unwrap() as usize]["id"],
        "unnamed_focusable"
    );
    assert_eq!(
        result["locations"][0]["physicalLocation"],
        json!({ "artifactLocation": { "uri": "a%20b.svg" }, "region": { "startLine": 2, "startColumn": 1, "endLine": 2, "endColumn": 3 } })
    );
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn completions_know_the_flags_and_the_rules() {
    for shell in ["bash", "zsh", "fish"] {
        let script = run(&["completions", shell], "").stdout;
        assert!(
            ["gitignore", "sarif", "vague_name"]
                .iter()
                .all(|word| script.contains(word)),
            "{shell}"
        );
    }
}

#[test]
fn the_bash_script_has_a_case_for_each_command_that_it_recognizes() {
    let script = run(&["completions", "bash"], "").stdout;
    let commands = script
        .split("cmd=\"")
        .filter_map(|rest| rest.split_once('"'));
    let commands: Vec<_> = commands
        .map(|(name, _)| name)
        .filter(|name| name.starts_with("svg"))
        .collect();
    assert!(commands.len() > 5);
    for name in commands {
        assert!(script.contains(&format!(" {name})")), "{name}");
    }
}
