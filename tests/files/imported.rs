//! Compiles the code that `import` prints for the samples. The command's tests check that the files
//! hold that code, and `tools/round-trip` compares pixels.

// The awkward sample has warnings on purpose.
#![allow(deprecated)]

use svg_dsl::document::Document;
use svg_dsl::{Svg, svg};

macro_rules! sample {
    ($include:ident, $name:literal) => {
        $include!(concat!("../../svg-dsl-cli/tests/samples/", $name))
    };
}

const EDITOR: Svg = sample!(include, "editor.rs");
const GRAPHVIZ: Svg = sample!(include, "graphviz.rs");
const AWKWARD: Svg = sample!(include, "awkward.rs");

/// Each drawn element's name, its text, and where it puts a point.
fn drawing(document: &Document) -> Vec<String> {
    let drawn = document
        .select_all("path, polygon, rect, text, use")
        .unwrap();
    let describe = |element| {
        let path = std::iter::successors(Some(element), |&element| document.parent(element));
        let matrices = path.filter_map(|element| document.local_matrix(element).ok());
        let (x, y) = matrices.fold((3.0, 5.0), |(x, y), matrix| matrix.apply(x, y));
        let text = if document.name(element) == "text" {
            document.text(element)
        } else {
            String::new()
        };
        format!("{} {x:.3} {y:.3} {}", document.name(element), text.trim())
    };
    drawn.into_iter().map(describe).collect()
}

#[test]
fn imported_code_draws_the_same_things_in_the_same_places() {
    for (compiled, original) in [
        (EDITOR, sample!(include_str, "editor.svg")),
        (GRAPHVIZ, sample!(include_str, "graphviz.svg")),
        (AWKWARD, sample!(include_str, "awkward.svg")),
    ] {
        let expected = drawing(&Document::parse(original).unwrap());
        assert!(expected.len() >= 3);
        assert_eq!(drawing(&Document::try_from(compiled).unwrap()), expected);
    }
}

#[test]
fn the_given_title_and_description_are_read_out() {
    let outline = Document::try_from(GRAPHVIZ).unwrap().outline();
    let root = &outline.entries()[0];
    assert_eq!(
        (root.name(), root.description()),
        ("Crates What uses {what}.", None)
    );
}
