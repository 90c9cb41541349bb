//! The README's scene, picture and error are what the macro makes today.

use std::fs;
use std::path::Path;

const README: &str = include_str!("../../README.md");
const SCENE: &str = include_str!("readme/forecast.rs");

#[expect(dead_code, reason = "its `main`")]
mod scene {
    include!("readme/forecast.rs");

    pub fn picture() -> String {
        format!("{}\n", forecast("Lisbon", 24))
    }
}

fn path(relative: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

#[test]
fn the_picture_is_that_of_the_scene() {
    assert!(
        README.contains(SCENE),
        "the README's scene is not readme/forecast.rs"
    );
    assert!(README.contains("](docs/forecast.svg)"));
    let file = path("docs/forecast.svg");
    if std::env::var_os("UPDATE").is_some() {
        fs::write(&file, scene::picture()).unwrap();
    }
    assert_eq!(
        fs::read_to_string(file).unwrap(),
        scene::picture(),
        "run `UPDATE=1 cargo test --test manual`"
    );
}

#[test]
fn the_error_is_the_compilers() {
    let faulty = include_str!("readme/unnamed_link.rs");
    let changed = SCENE
        .lines()
        .zip(faulty.lines())
        .filter(|(good, bad)| good != bad);
    assert_eq!(changed.count(), 1);
    trybuild::TestCases::new().compile_fail("tests/manual/readme/unnamed_link.rs");

    let error = fs::read_to_string(path("tests/manual/readme/unnamed_link.stderr")).unwrap();
    let error = error.replace("tests/manual/readme/unnamed_link.rs", "src/main.rs");
    assert!(
        README.contains(&format!("```text\n{error}```")),
        "the README should show:\n{error}"
    );
}

#[test]
fn every_link_of_the_manual_leads_somewhere_and_every_page_is_listed() {
    let mut pages = vec![path("README.md")];
    for entry in fs::read_dir(path("docs")).unwrap() {
        let page = entry.unwrap().path();
        if page.extension().is_some_and(|extension| extension == "md") {
            let name = page.file_name().unwrap().display();
            assert!(
                README.contains(&format!("](docs/{name})")),
                "the README lacks {name}"
            );
            pages.push(page);
        }
    }
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let prose = text.split('`').step_by(2).collect::<String>();
        for link in prose.split("](").skip(1) {
            let file = link.split([')', '#']).next().unwrap();
            let exists = file.contains("://") || page.parent().unwrap().join(file).exists();
            assert!(exists, "{} links to {file}", page.display());
        }
    }
}
