//! The samples of docs/existing-files.md.

#[test]
fn import_1() {
use svg_dsl::svg;
let _ =
svg! {
    svg(40, 40)
        title("A leaf")
        linearGradient(id = "green")
            stop(0, "#9c3")
            stop(1, "#260")
        path("M5 35Q5 5 35 5Q35 35 5 35z", id = "leaf", fill = "url(#green)")
}
;
}

#[test]
fn include_svg_1() {
use svg_dsl::{Svg, include_svg, svg};

const LOGO: Svg = include_svg!("tests/released/1e8e141/manual/leaf.svg", title = "Café Verde");

let sign = svg! {
    svg(200, 40)
        title("Opening hours")
        (include_svg!("tests/released/1e8e141/manual/leaf.svg", decorative))
        text(50, 25, "Open until six")
};
}

#[test]
fn editing_a_document_1() -> Result<(), impl std::fmt::Debug> {
use svg_dsl::document::Document;
use svg_dsl::transform;

let mut file = Document::load("tests/released/1e8e141/manual/leaf.svg")?;
let leaf = file.select("#leaf")?.expect("the file has a leaf");

let twin = file.deep_clone(leaf);
file.insert_after(leaf, twin)?;
file.set_attribute(twin, "opacity", 0.5)?;
file.add_transform(twin, transform!(.reflect_x(20)))?;

assert_eq!(file.attribute(twin, "id"), Some("leaf_2"));
assert_eq!(file.check()[0].rule(), "missing_title");
Ok::<(), svg_dsl::document::Error>(())
}
