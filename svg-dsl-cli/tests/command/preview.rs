use crate::{folder_of, run, run_in, titled};

/// The `inset` of each numbered mark, as whole percentages.
fn marks(svg: &str) -> Vec<[i32; 4]> {
    let page = run(&["preview", "-"], svg).stdout;
    let insets = page.split("style=\"inset: ").skip(1).map(|rest| {
        let mut sides = rest
            .split('%')
            .map(|side| side.trim().parse::<f64>().unwrap().round() as i32);
        [(); 4].map(|()| sides.next().unwrap())
    });
    insets.collect()
}

fn square(root: &str, content: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {root}><title>Map</title>{content}</svg>"#)
}

#[test]
fn findings_are_shown_with_their_places_and_do_not_fail_the_command() {
    let output = run(
        &["preview", "-"],
        &titled(&"\n<a href=\"/\"><rect/></a>".repeat(2)),
    );
    assert_eq!((output.status, &*output.stderr), (0, ""));
    for part in [
        "2 errors",
        "svg-dsl explain unnamed_focusable",
        "<dd>2:1, 3:1</dd>",
        "has no name</strong>",
    ] {
        assert!(
            output.stdout.contains(part),
            "no {part} in {}",
            output.stdout
        );
    }
}

#[test]
fn marks_follow_the_tab_order_transforms_and_the_view_box() {
    let content = r#"<rect tabindex="0" x="1000" y="1000" width="200" height="100"/>
        <g transform="translate(1500 1500)"><circle tabindex="1" r="50" transform="scale(2)"/></g>"#;
    let whole = square(r#"viewBox="1000 1000 1000 1000""#, content);
    assert_eq!(marks(&whole), [[40, 40, 40, 40], [0, 80, 90, 0]]);
    let wide = square(
        r#"viewBox="1000 1000 1000 1000" width="2000" height="1000""#,
        content,
    );
    assert_eq!(marks(&wide), [[40, 45, 40, 45], [0, 65, 90, 25]]);
}

#[test]
fn each_copy_by_use_has_a_mark_of_its_own() {
    let content = r##"<defs><a id="a" href="/"><rect width="100" height="100"/></a></defs>
        <use href="#a" visibility="hidden"/><use href="#a" x="200"/><use href="#a" y="500"/>"##;
    assert_eq!(
        marks(&square(r#"viewBox="0 0 1000 1000""#, content)),
        [[0, 70, 90, 20], [50, 90, 40, 0]]
    );
}

#[test]
fn a_stop_that_draws_nothing_is_listed_without_a_mark() {
    let svg = titled(r#"<g tabindex="0" aria-label="Empty"/>"#);
    assert!(marks(&svg).is_empty());
    assert!(
        run(&["preview", "-"], &svg)
            .stdout
            .contains("nothing of it was found")
    );
}

#[test]
fn the_settings_file_and_the_backdrop_apply() {
    let faint = titled(r##"<text y="5" font-size="3" fill="#ddd">Hi</text>"##)
        .replace("viewBox", "width=\"9\" viewBox");
    let folder = folder_of(&[("a.svg", &faint), ("svg-dsl.toml", "backdrop = \"white\"")]);
    let page =
        |more: &[&str]| run_in(folder.path(), &[&["preview", "a.svg"], more].concat(), "").stdout;
    assert!(page(&[]).contains("low_text_contrast"));
    let on_navy = page(&["--backdrop", "navy"]);
    assert!(!on_navy.contains("low_text_contrast") && on_navy.contains("--light: #000080"));
}

#[test]
fn a_file_that_cannot_be_read_gives_an_error_and_no_page() {
    for (file, stdin) in [("missing.svg", ""), ("-", "<svg><g></svg>"), ("-", "")] {
        let output = run(&["preview", file], stdin);
        assert_eq!((output.status, &*output.stdout), (2, ""));
        assert!(output.stderr.starts_with("error"), "{}", output.stderr);
    }
}
