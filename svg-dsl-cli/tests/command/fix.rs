//! `check --fix`.

use std::fs;

use crate::{folder_of, run, run_in};

/// The file after a run with these flags. A second run must find nothing to do.
fn fixed(text: &str, flags: &[&str]) -> String {
    let folder = folder_of(&[("a.svg", text)]);
    let arguments = [&["check", "a.svg", "--fix"], flags].concat();
    let read = || fs::read_to_string(folder.path().join("a.svg")).unwrap();
    let (first, once) = (run_in(folder.path(), &arguments, ""), read());
    let second = run_in(folder.path(), &arguments, "");
    assert_eq!(first.stderr.contains("Made "), once != text);
    assert!(!second.stderr.contains("Made ") && first.stdout == second.stdout);
    assert_eq!(
        (read(), fs::read_dir(folder.path()).unwrap().count()),
        (once.clone(), 1)
    );
    once
}

#[test]
fn three_edits_are_made_and_every_other_byte_stays() {
    assert_eq!(
        fixed(
            "\u{FEFF}<!-- é -->\r\n<svg width='1in'  height='20px' >\r\n\t<defs />\r\n\t<title>A &amp; B</title>\r\n\t<text>a<title>Note</title></text>\r\n</svg>",
            &[]
        ),
        "\u{FEFF}<!-- é -->\r\n<svg width='1in'  height='20px' role=\"group\" viewBox=\"0 0 96 20\" >\r\n\t<title>A &amp; B</title>\r\n\t<defs />\r\n\t<text>a<title>Note</title></text>\r\n</svg>"
    );
    assert_eq!(
        fixed(
            "<svg role='group' aria-label='Map'><rect aria-label='Pier'><desc/><title>Pier</title></rect></svg>",
            &[]
        ),
        "<svg role='group' aria-label='Map'><rect aria-label='Pier' role=\"graphics-symbol\"><title>Pier</title><desc/></rect></svg>"
    );
}

#[test]
fn what_needs_judgment_or_would_restyle_is_left() {
    for text in [
        "<svg width='100%' height='9'><path/></svg>",
        "<svg width='9' height='9' style='width:50%'><path/></svg>",
        "<svg role='img'><path/><title>Map</title><style>path:first-child{fill:red}</style></svg>",
        "<svg><title>Map</title><style>[role] path{fill:red}</style><path/></svg>",
        "<svg role='img'><path id='a'/><title id='a'>Map</title></svg>",
    ] {
        assert_eq!(fixed(text, &[]), text);
    }
    let late = "<svg role='img' width='9' height='9'><path/><title>Map</title></svg>";
    assert_eq!(
        fixed(late, &["--allow", "title_not_first,missing_view_box"]),
        late
    );
}

#[test]
fn a_file_that_cannot_be_replaced_is_reported_and_still_checked() {
    let folder = folder_of(&[("a.svg", "<svg width='9' height='9'><path/></svg>")]);
    let path = folder.path().join("a.svg");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    let output = run_in(folder.path(), &["check", "a.svg", "--fix"], "");
    assert!(
        output.status == 2
            && output.stderr.contains("is unchanged")
            && output.stdout.contains("missing_view_box")
    );
    assert_eq!(run(&["check", "-", "--fix"], "").status, 2);
}
