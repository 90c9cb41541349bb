use std::fs;

use serde_json::Value;

use crate::{Output, run, run_in, titled};

const UNNAMED_LINK: &str = "\n  <a href='pier.html'><path/></a>";
const POSITIVE_TABINDEX: &str = "<a href='pier.html' tabindex='3'><title>Pier</title></a>";

fn objects(output: &Output) -> Vec<Value> {
    output
        .stdout
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

#[test]
fn every_recorded_case_holds() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../tests/cases/accessibility.json"
    );
    let cases: Vec<Value> = serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let name = |case: &Value| format!("{}.svg", case["id"].as_str().unwrap());
    for case in &cases {
        fs::write(
            folder.path().join(name(case)),
            case["svg"].as_str().unwrap(),
        )
        .unwrap();
    }
    let output = run_in(folder.path(), &["check", "--format", "json", "."], "");
    assert_eq!((output.status, output.stderr.as_str()), (1, ""));
    let findings = objects(&output);
    let wrong = cases.iter().filter(|case| {
        let in_file = findings
            .iter()
            .filter(|finding| finding["file"].as_str().unwrap()[2..] == name(case));
        let errors: Vec<&Value> = in_file
            .filter(|finding| finding["level"] == "error")
            .map(|finding| &finding["rule"])
            .collect();
        if case["error"].is_null() {
            !errors.is_empty()
        } else {
            !errors.contains(&&case["error"])
        }
    });
    assert_eq!(wrong.map(name).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_finding_shows_its_source_line_without_colour() {
    let output = run(&["check", "-"], &titled(UNNAMED_LINK));
    assert_eq!(output.status, 1);
    assert!(
        output.stdout.starts_with("error[unnamed_focusable]: "),
        "{}",
        output.stdout
    );
    let snippet = " --> <stdin>:2:3\n  |\n2 |   <a href='pier.html'><path/></a></svg>\n  |   ^^\n";
    assert!(
        output.stdout.contains(snippet) && output.stdout.contains("= help: "),
        "{}",
        output.stdout
    );
    assert!(!(output.stdout + &output.stderr).contains('\x1B'));
}

#[test]
fn a_long_line_is_shown_in_part_under_its_true_column() {
    let output = run(
        &["check", "-"],
        &titled(&format!("\n{}<a href=''/>", "<g/>".repeat(500))),
    );
    assert!(
        output.stdout.contains("<stdin>:2:2001\n"),
        "{}",
        output.stdout
    );
    assert!(output.stdout.lines().all(|line| line.len() < 200));
}

#[test]
fn json_has_one_object_a_finding() {
    let output = run(&["check", "--format=json", "-"], &titled(UNNAMED_LINK));
    let start = r#"{"file":"<stdin>","line":2,"column":3,"rule":"unnamed_focusable","level":"error","message":""#;
    assert!(output.stdout.starts_with(start), "{}", output.stdout);
    assert_eq!(objects(&output).len(), 1);
}

#[test]
fn the_later_of_allow_and_deny_wins() {
    for (flags, status, is_reported) in [
        ("", 0, true),
        ("--deny positive_tabindex", 1, true),
        ("--deny warnings", 1, true),
        (
            "--deny warnings --allow long_title,positive-tabindex",
            0,
            false,
        ),
        (
            "--deny positive_tabindex --allow positive_tabindex",
            0,
            false,
        ),
        (
            "--allow positive_tabindex --deny positive_tabindex",
            1,
            true,
        ),
    ] {
        let arguments: Vec<&str> = ["check", "-"]
            .into_iter()
            .chain(flags.split_whitespace())
            .collect();
        let output = run(&arguments, &titled(POSITIVE_TABINDEX));
        assert_eq!(
            (output.status, output.stdout.contains("[positive_tabindex]")),
            (status, is_reported),
            "{flags}"
        );
    }
}

#[test]
fn a_rule_must_exist_and_the_guarantees_cannot_be_allowed() {
    for (rule, expected) in [
        ("long_titel", "did you mean `long_title`?"),
        ("missing_title", "always an error"),
    ] {
        let output = run(&["check", "-", "--allow", rule], "");
        assert_eq!(output.status, 2);
        assert!(output.stderr.contains(expected), "{}", output.stderr);
    }
}

#[test]
fn one_bad_file_does_not_stop_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("icons/deep")).unwrap();
    fs::write(folder.path().join("icons/a.svg"), "<svg>\n<g></svg>").unwrap();
    fs::write(folder.path().join("icons/deep/b.SVG"), titled(UNNAMED_LINK)).unwrap();
    fs::write(folder.path().join("icons/notes.txt"), "not SVG").unwrap();
    let output = run_in(folder.path(), &["check", "absent.svg", "icons"], "");
    assert_eq!(output.status, 2);
    assert!(output.stdout.contains("b.SVG:2:3"));
    for expected in [
        "there is no such file",
        "a.svg:2:4",
        "Checked 1 file: 1 error, 0 warnings; 2 files could not be read.",
    ] {
        assert!(output.stderr.contains(expected), "{}", output.stderr);
    }
}

#[test]
fn many_findings_on_one_line_each_get_their_column() {
    let link = "<a href='é'/>";
    let output = run(
        &["check", "--format=json", "-"],
        &titled(&format!("\n{}", link.repeat(2000))),
    );
    let columns: Vec<u64> = objects(&output)
        .iter()
        .map(|finding| finding["column"].as_u64().unwrap())
        .collect();
    assert_eq!(
        columns,
        (0..2000)
            .map(|index| 1 + index * link.chars().count() as u64)
            .collect::<Vec<_>>()
    );
}

#[test]
fn every_listed_rule_is_explained() {
    let list = run(&["explain"], "").stdout;
    assert!(list.lines().any(|rule| rule == "missing_title"));
    for rule in list.lines() {
        let output = run(&["explain", rule], "");
        assert!(
            output.status == 0 && output.stdout.lines().count() > 3,
            "{rule}"
        );
    }
}

/// The level and the rule of each finding in a file.
fn rules(file: &str) -> Vec<String> {
    let found = objects(&run(&["check", "--format=json", "-"], file));
    found
        .iter()
        .map(|found| format!("{} {}", found["level"], found["rule"]).replace('"', ""))
        .collect()
}

#[test]
fn a_sprite_sheet_and_a_root_without_a_role_need_no_title() {
    for (file, expected) in [
        ("<svg viewBox='0 0 9 9' role='none'><path/></svg>", 0),
        (
            "<svg viewBox='0 0 9 9' role='presentation'><path/></svg>",
            0,
        ),
        ("<svg><symbol id='a'><path/></symbol></svg>", 0),
        ("<svg><defs><filter id='a'/></defs></svg>", 0),
        (
            "<svg viewBox='0 0 9 9' role='none' tabindex='-1'><path/></svg>",
            1,
        ),
        (
            "<svg viewBox='0 0 9 9'><symbol id='a'><path/></symbol><use href='#a'/></svg>",
            1,
        ),
    ] {
        let untitled = rules(file)
            .into_iter()
            .filter(|found| found == "error missing_title");
        assert_eq!(untitled.count(), expected, "{file}");
    }
}

#[test]
fn a_duplicate_id_is_an_error_only_if_something_refers_to_it() {
    for (rest, level) in [
        ("", "warning"),
        ("<style>#Line{fill:red}</style>", "warning"),
        ("<use href='#Line'/>", "error"),
        ("<use href='#%4Cine'/>", "error"),
        ("<style>g{mask:url('#Line')}</style>", "error"),
        ("<g aria-describedby='Line'/>", "error"),
        ("<set begin='Line.click'/>", "error"),
        ("<script>get('Line')</script>", "error"),
    ] {
        let found = rules(&titled(&format!(
            "<path id='Line'/><path id='Line'/>{rest}"
        )));
        assert_eq!(found[0], format!("{level} duplicate_id"), "{rest}");
    }
}

#[test]
fn a_doctype_gives_attributes_their_defaults() {
    let doctype = "<!DOCTYPE svg [<!ENTITY z '0'><!-- <!ATTLIST rect tabindex CDATA '0'> -->\n<!ATTLIST circle x (a | b) #IMPLIED tabindex CDATA #FIXED '&z;'>]>";
    let file = doctype.to_owned() + &titled("<circle r='5'/><circle r='5' tabindex='x'/><rect/>");
    assert_eq!(
        rules(&file)
            .iter()
            .filter(|found| *found == "error unnamed_focusable")
            .count(),
        1
    );

    let bomb = format!(
        "<!DOCTYPE svg [<!ATTLIST g a CDATA '{}'>]>{}",
        "x".repeat(1 << 20),
        titled(&"<g/>".repeat(99))
    );
    assert!(run(&["check", "-"], &bomb).stderr.contains("64 MiB"));
}

#[test]
fn what_an_editor_made_up_is_vague() {
    let is_vague = |name: &str| {
        rules(&titled(&format!("<g><title>{name}</title><path/></g>"))) == ["warning vague_name"]
    };
    for name in [
        "Layer 1",
        "Layer_1",
        "Artboard 3",
        "Artboard 1@2x",
        "Group 5 Copy",
        "Group 5",
        "Rectangle Copy 2",
        "Ebene 1",
        "Created with Sketch.",
        "Created with Raphaël 2.1.0",
    ] {
        assert!(is_vague(name), "{name}");
    }
    for name in [
        "Ozone layer",
        "Group B",
        "Copy",
        "Line 3",
        "Layer 1: the physical link",
        "Created with care by the children of class 4",
    ] {
        assert!(!is_vague(name), "{name}");
    }
    assert_eq!(
        rules(&titled("<desc>Created with Sketch.</desc>")),
        ["warning vague_name"]
    );
}
