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
        assert!(once.contains(r#"role="group""#), "{sample}");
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
