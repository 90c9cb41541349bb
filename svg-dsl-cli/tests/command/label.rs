use std::fs;

use crate::{run, run_in};

#[test]
fn other_tools_output_passes_once_labelled() {
    for sample in ["graphviz.svg", "matplotlib.svg", "mermaid.svg"] {
        assert!(
            run(&["check", sample], "")
                .stdout
                .contains("error[missing_title]")
        );
        let once = run(
            &[
                "label",
                sample,
                "--title",
                "Pets",
                "--desc",
                "Most are dogs.",
            ],
            "",
        )
        .stdout;
        // Mermaid writes a role of its own.
        let role = if sample == "mermaid.svg" {
            "graphics-document document"
        } else {
            "group"
        };
        assert!(once.contains(&format!("role=\"{role}\"")), "{sample}");
        let check = run(&["check", "-", "--allow", "low_text_contrast"], &once);
        assert_eq!(check.status, 0, "{}", check.stdout);
        assert_eq!(
            run(
                &["label", "-", "--title", "Pets", "--desc", "Most are dogs."],
                &once
            )
            .stdout,
            once
        );
    }
}

#[cfg(unix)]
#[test]
fn writing_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (real, link) = (
        folder.path().join("real.svg"),
        folder.path().join("link.svg"),
    );
    fs::write(&real, "<svg/>").unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.svg", &link).unwrap();

    let output = run_in(
        folder.path(),
        &["label", "link.svg", "--title", "Dot", "--write"],
        "",
    );
    assert_eq!((output.status, output.stdout.as_str()), (0, ""));
    assert!(link.is_symlink() && fs::read_to_string(&real).unwrap().contains(">Dot</title>"));
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}

#[test]
fn a_refusal_leaves_the_file_alone() {
    let folder = tempfile::tempdir().unwrap();
    for (text, title) in [("<svg><g></svg>", "Dot"), ("<svg/>", " ")] {
        fs::write(folder.path().join("a.svg"), text).unwrap();
        assert_eq!(
            run_in(
                folder.path(),
                &["label", "a.svg", "--title", title, "--write"],
                ""
            )
            .status,
            2
        );
        assert_eq!(
            fs::read_to_string(folder.path().join("a.svg")).unwrap(),
            text
        );
    }
    assert_eq!(
        run(&["label", "-", "--title", "Dot", "--write"], "<svg/>").status,
        2
    );
}

#[test]
fn several_files_are_labelled_as_decoration() {
    let icon = "<svg role='img' aria-label='Star'>\n <title>Star</title>\n <path/>\n</svg>";
    let link = "<svg><a href='x'><path/></a></svg>";
    let folder = crate::folder_of(&[("a.svg", icon), ("b.svg", link), ("more/c.svg", icon)]);
    let mut arguments = vec!["label", "a.svg", "b.svg", "more", "--decorative"];
    assert!(
        run_in(folder.path(), &arguments, "")
            .stderr
            .contains("`--write`")
    );
    arguments.push("--write");
    for _ in 0..2 {
        let output = run_in(folder.path(), &arguments, "");
        assert!(
            output.status == 2 && output.stderr.contains("b.svg:1:6"),
            "{}",
            output.stderr
        );
        let hidden =
            "<svg xmlns=\"http://www.w3.org/2000/svg\" aria-hidden=\"true\">\n <path/>\n</svg>";
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        assert_eq!(
            ["a.svg", "b.svg", "more/c.svg"].map(read),
            [hidden, link, hidden]
        );
    }
}

#[test]
fn a_labelled_file_checks_clean() {
    for content in [
        "<defs/><title>Pygal</title><text y='8'>Hi</text>",
        "<title>Artboard 3</title><desc>Created with Sketch.</desc><path/>",
        "<g aria-label='Pier'><path/></g>",
        "<rect/><rect/><style>rect:nth-child(2){fill:gold}</style>",
    ] {
        let file = format!("<svg viewBox='0 0 9 9'>{content}</svg>");
        let labelled = run(&["label", "-", "--title", "Logo"], &file).stdout;
        assert_eq!(run(&["check", "-"], &labelled).stdout, "", "{labelled}");
        assert!(
            run(&["outline", "-"], &labelled)
                .stdout
                .contains(" \"Logo\"\n"),
            "{labelled}"
        );
    }
}
