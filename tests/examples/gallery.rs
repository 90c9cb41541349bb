use std::fs;
use std::path::Path;

use svg_check::model::Source;
use svg_check::xml::File;
use svg_dsl::layout::Font;

use crate::pairs::pairs;
use crate::{card, heat_map, map_pin, threshold};

/// `UPDATE=1 cargo test --test examples` writes the pictures anew.
#[test]
fn the_gallery_is_current() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let page = fs::read_to_string(docs.join("gallery.md")).unwrap();
    let samples = pairs().map(|(name, sample, _)| (name, sample));
    let others = [
        ("card", card::card(&card::POSTS[0], &Font::sans(16).bold())),
        ("heat_map", heat_map::sample()),
        ("map_pin", map_pin::sample()),
        ("threshold", threshold::sample()),
    ];
    for (name, sample) in samples.into_iter().chain(others) {
        let picture = format!("gallery/{name}.svg");
        if std::env::var_os("UPDATE").is_some() {
            fs::write(docs.join(&picture), format!("{sample}\n")).unwrap();
        }
        let stored = fs::read_to_string(docs.join(&picture)).unwrap();
        assert!(
            stored.trim_end() == sample.as_str(),
            "docs/{picture} is out of date: run `UPDATE=1 cargo test --test examples`"
        );
        assert!(
            page.contains(&format!("]({picture})")),
            "the gallery lacks {name}"
        );
    }
}

/// With the data filled in, the checker can judge what it had to leave open in the macro.
#[test]
fn the_output_passes_the_checker_as_a_file() {
    for (name, first, second) in pairs() {
        for svg in [first, second] {
            assert_eq!(svg.problems(), [], "{name}");
            let scene = File::from_text(svg.as_str())
                .unwrap()
                .lower(Source::File)
                .scene;
            assert_eq!(svg_check::check(&scene).findings, [], "{name}");
        }
    }
}
