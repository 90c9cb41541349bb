//! Builds and runs the programs under tests/released/ against today's crates.
//!
//! Those that need other crates are run by tests/manual/released.rs, and the command lines by
//! svg-dsl-cli/tests/released.rs.

mod pictures;

/// A macro keeps rustfmt away from the files. A new warning does not break a program.
macro_rules! released {
    ($($name:ident: $path:literal,)*) => {$(
        #[allow(warnings, clippy::all)]
        #[path = $path]
        mod $name;
    )*};
}

released! {
    badge: "../released/1e8e141/examples/badge.rs",
    bar_chart: "../released/1e8e141/examples/bar_chart.rs",
    flowchart: "../released/1e8e141/examples/flowchart.rs",
    landscape: "../released/1e8e141/examples/landscape.rs",
    line_graph: "../released/1e8e141/examples/line_graph.rs",
    paint_sheet: "../released/1e8e141/examples/paint_sheet.rs",
    pie_chart: "../released/1e8e141/examples/pie_chart.rs",
    transforms_example: "../released/1e8e141/examples/transforms.rs",
    windmill: "../released/1e8e141/examples/windmill.rs",
    accessibility: "../released/1e8e141/manual/accessibility.rs",
    api: "../released/1e8e141/manual/api.rs",
    existing_files: "../released/1e8e141/manual/existing_files.rs",
    guide: "../released/1e8e141/manual/guide.rs",
    language: "../released/1e8e141/manual/language.rs",
    paint_and_motion: "../released/1e8e141/manual/paint_and_motion.rs",
    readme: "../released/1e8e141/manual/readme.rs",
    rules: "../released/1e8e141/manual/rules.rs",
    snap: "../released/1e8e141/manual/snap.rs",
    transforms: "../released/1e8e141/manual/transforms.rs",
    signatures: "../released/1e8e141/signatures.rs",
}

#[test]
#[allow(deprecated, reason = "the macro's warnings")]
fn imported_code_still_gives_its_scene() {
    use svg_dsl::svg;
    for (scene, title) in [
        (
            include!("../released/1e8e141/imported/awkward.rs"),
            "Untitled picture",
        ),
        (
            include!("../released/1e8e141/imported/editor.rs"),
            "Café Verde",
        ),
        (
            include!("../released/1e8e141/imported/graphviz.rs"),
            "Crates",
        ),
    ] {
        let scene = scene.checked().unwrap();
        let document = roxmltree::Document::parse(scene.as_str()).unwrap();
        let first = document.root_element().first_element_child();
        assert_eq!(first.unwrap().text(), Some(title));
    }
}

#[test]
fn every_feature_still_exists() {
    let manifest = include_str!("../../svg-dsl/Cargo.toml");
    let features = manifest.split_once("[features]").unwrap().1;
    let features = features.split("\n[").next().unwrap();
    for feature in include_str!("../released/1e8e141/features.txt").lines() {
        assert!(features.contains(&format!("\n{feature} = [")), "{feature}");
    }
}
