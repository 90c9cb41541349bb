//! The warnings that point to the behaviours.

use svg_check::model::{Level, Source};

use crate::support::{document, fired, scene};

#[track_caller]
fn counts(rule: &str, wanted: usize, pieces: &[&str]) {
    for piece in pieces {
        let sized = document(piece).replace(
            r#"viewBox="0 0 9 9""#,
            r#"viewBox="0 0 200 200" width="200""#,
        );
        let found = fired(&scene(&sized, Source::File), Level::Warn);
        let count = found.iter().filter(|name| **name == rule).count();
        assert_eq!(count, wanted, "{piece}: {found:?}");
    }
}

#[test]
fn handlers_that_firefox_ignores_are_reported_on_svg_elements_alone() {
    counts(
        "ignored_handler",
        1,
        &[
            r#"<g onkeydown="f()"/>"#,
            r#"<rect ONKEYUP="f()"/>"#,
            r#"<rect onfocus="f()"/>"#,
            r#"<g oninput="f()"/>"#,
        ],
    );
    counts(
        "ignored_handler",
        0,
        &[
            r#"<rect onclick="f()" onpointerdown="f()"/>"#,
            r#"<html><button onkeydown="f()">Go</button></html>"#,
        ],
    );
}

#[test]
fn a_widget_needs_keys_as_well_as_a_pointer_handler() {
    let cells = r#"<g role="row"><rect role="gridcell" tabindex="0"/><rect role="gridcell" tabindex="-1"/><rect role="gridcell" tabindex="-1"/></g>"#;
    counts(
        "pointer_only",
        1,
        &[
            r#"<rect role="button" tabindex="0" onclick="f()"/>"#,
            r#"<rect role="slider" tabindex="0" onpointerdown="f()"/>"#,
            &format!(r#"<g role="grid">{cells}</g>"#),
        ],
    );
    counts(
        "pointer_only",
        0,
        &[
            r#"<rect role="button" tabindex="0" onclick="f()" data-svg-does="clicks"/>"#,
            r#"<rect role="button" tabindex="0" onclick="f()"/><script>listen()</script>"#,
            r#"<g onkeydown="f()"><rect role="button" tabindex="0" onclick="f()"/></g>"#,
            r#"<a role="button" href="/" onclick="f()"/>"#,
            r#"<html><button role="switch" onclick="f()">Mute</button></html>"#,
            &format!(r#"<g role="grid" data-svg-does="roves">{cells}</g>"#),
        ],
    );
}

#[test]
fn a_small_target_is_reported_only_where_it_is_certainly_crowded() {
    let link = |x: u32, size: u32| {
        format!(r#"<a href="/{x}"><rect x="{x}" width="{size}" height="{size}"/></a>"#)
    };
    let pair = link(0, 10) + &link(20, 10);
    counts(
        "small_target",
        2,
        &[
            &pair,
            &format!(
                r#"<g transform="scale(0.5)">{}{}</g>"#,
                link(0, 30),
                link(40, 30)
            ),
        ],
    );
    counts("small_target", 1, &[&(link(0, 10) + &link(12, 40))]);
    counts(
        "small_target",
        0,
        &[
            &(link(0, 10) + &link(24, 10)),
            &(link(0, 24) + &link(24, 24)),
            &(link(0, 10) + &link(17, 40)),
            &pair.replace("/20", "/0"),
            &pair.replace("</a>", "<text>Next</text></a>"),
            &format!(r#"<svg viewBox="0 0 200 200">{pair}</svg>"#),
            &format!(r#"<svg viewBox="0 0 200 200" width="600">{pair}</svg>"#),
        ],
    );
}

#[test]
fn a_named_group_in_a_file_needs_a_role() {
    let group = r#"<g aria-label="Pier"><rect/></g>"#;
    counts("name_without_role", 1, &[group]);
    counts(
        "name_without_role",
        0,
        &[
            r#"<g role="group" aria-label="Pier"/>"#,
            "<g><title>Pier</title></g>",
        ],
    );
    assert!(fired(&scene(&document(group), Source::Included), Level::Warn).is_empty());
    let outline = svg_check::semantics::outline::outline(&scene(&document(group), Source::File));
    assert_eq!(outline.entries()[1].role(), "group");
}
