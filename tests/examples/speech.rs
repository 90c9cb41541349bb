//! What a screen reader gets from the badge.

use svg_check::model::Source;
use svg_check::semantics::outline::outline;
use svg_check::xml::File;
use svg_dsl::Svg;

use crate::badge;

fn names(svg: &Svg, role: &str) -> Vec<String> {
    let outline = outline(
        &File::from_text(svg.as_str())
            .unwrap()
            .lower(Source::File)
            .scene,
    );
    let entries = outline
        .entries()
        .iter()
        .filter(|entry| entry.role() == role);
    entries.map(|entry| entry.name().to_owned()).collect()
}

#[test]
fn the_badge_is_one_image() {
    assert_eq!(names(&badge::sample(), "img"), ["build: passing"]);
}
