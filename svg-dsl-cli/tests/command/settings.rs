//! Flags and `svg-dsl.toml`.

use crate::{findings, folder_of, run, run_in, titled};

const UNTITLED: &str = "<svg viewBox='0 0 9 9'><path/></svg>";
const VAGUE: &str = "<svg viewBox='0 0 9 9'><title>Icon</title></svg>";

fn files(found: Vec<String>) -> String {
    let names: Vec<_> = found
        .iter()
        .map(|found| found.split(':').next().unwrap())
        .collect();
    names.join(" ")
}

#[test]
fn patterns_are_read_as_in_a_gitignore() {
    let folder =
        folder_of(&["a.svg", "icons/b.svg", "site/icons/c.min.svg"].map(|name| (name, UNTITLED)));
    for flag in ["--exclude", "--decorative"] {
        for (pattern, left) in [
            ("icons", "a.svg"),
            ("icons/", "a.svg"),
            ("**/icons/*.svg", "a.svg"),
            ("icons/**", "a.svg site/icons/c.min.svg"),
            ("./icons", "a.svg site/icons/c.min.svg"),
            ("/icons", "a.svg site/icons/c.min.svg"),
            ("*.{min,max}.svg", "a.svg icons/b.svg"),
            ("site/*.svg", "a.svg icons/b.svg site/icons/c.min.svg"),
            ("*", ""),
        ] {
            assert_eq!(
                files(findings(folder.path(), &[".", flag, pattern])),
                left,
                "{flag} {pattern}"
            );
        }
    }
    let named = run_in(
        folder.path(),
        &["check", "icons/b.svg", "--exclude", "icons"],
        "",
    );
    assert!(
        named.status == 0 && named.stderr.contains("1 named path excluded"),
        "{}",
        named.stderr
    );
}

#[test]
fn what_git_ignores_is_skipped_only_on_request() {
    let folder = folder_of(&[
        (".gitignore", "out/\n*.svg\n!b.svg"),
        ("x/a.svg", UNTITLED),
        ("x/b.svg", UNTITLED),
        ("x/out/b.svg", UNTITLED),
    ]);
    assert_eq!(
        files(findings(folder.path(), &["x"])),
        "x/a.svg x/b.svg x/out/b.svg"
    );
    assert_eq!(
        files(findings(folder.path(), &["x", "--gitignore"])),
        "x/b.svg"
    );
}

#[test]
fn a_backdrop_lets_contrast_be_checked() {
    let picture = titled("<text x='1' y='8' font-size='4' fill='#ddd'>Nine</text>");
    assert_eq!(run(&["check", "-"], &picture).stdout, "");
    assert!(
        run(&["check", "-", "--backdrop", "white"], &picture)
            .stdout
            .contains("1.36:1")
    );
    assert_eq!(
        run(&["check", "-", "--backdrop", "#111"], &picture).stdout,
        ""
    );
    assert!(
        run(&["check", "-", "--backdrop", "whte"], "")
            .stderr
            .contains("`white`")
    );
    assert!(
        run(&["check", "-", "--backdrop", "#fff8"], "")
            .stderr
            .contains("opaque")
    );
}

#[test]
fn the_nearest_file_applies_from_its_own_folder_and_flags_win() {
    let settings = "exclude = ['site/vendor']\ndecorative = 'site/icons/**'\ndeny = ['warnings']\n[paths.'site/old/**']\nallow = ['vague-name']";
    let folder = folder_of(&[
        ("svg-dsl.toml", settings),
        ("site/vendor/a.svg", UNTITLED),
        ("site/icons/b.svg", UNTITLED),
        ("site/old/c.svg", VAGUE),
        ("site/d.svg", VAGUE),
    ]);
    let site = folder.path().join("site");
    assert_eq!(findings(&site, &["."]), ["d.svg:1:24 error vague_name"]);
    assert_eq!(
        findings(&site, &[".", "--warn", "warnings"]),
        ["d.svg:1:24 warning vague_name"]
    );
    assert_eq!(
        files(findings(
            &site,
            &[
                ".",
                "--deny",
                "vague_name",
                "--allow",
                "long_title,vague_name:{d,e}.svg"
            ]
        )),
        "old/c.svg"
    );
    assert_eq!(findings(&site, &[".", "--no-config"]).len(), 4);
}

#[test]
fn a_slip_in_the_file_gets_its_line_and_a_suggestion() {
    for (line, column, suggestion) in [
        ("exlude = ['a']", 1, "did you mean `exclude`?"),
        (
            "allow = ['long_title', 'vage_name']",
            24,
            "did you mean `vague_name`?",
        ),
        ("allow = ['missing_title']", 10, "`decorative`"),
        ("vague_name = 'allow'", 1, "allow = [\"vague_name\"]"),
        ("inline = 'yes'", 10, "without quotes"),
        ("backdrop = 'whte'", 12, "`white`"),
        ("exclude = ['a{']", 12, "missing '}'"),
        ("exclude = vendor", 11, "exclude = [\"vendor\""),
        ("paths.old.exclude = ['a']", 11, "top of the file"),
        ("paths = ['old']", 9, "[paths."),
    ] {
        let folder = folder_of(&[("svg-dsl.toml", &format!("\u{FEFF}# Ours\r\n{line}\r\n"))]);
        let output = run_in(folder.path(), &["check", "."], "");
        let place = format!("svg-dsl.toml:2:{column}\n");
        assert!(
            output.status == 2
                && output.stderr.contains(&place)
                && output.stderr.contains(suggestion),
            "{}",
            output.stderr
        );
    }
}
