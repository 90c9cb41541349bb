use std::collections::HashSet;

use svg_dsl::document::Document;
use svg_dsl::{Svg, include_svg, svg};

const MENU: Svg = include_svg!("menu.svg");

fn ids(svg: &Svg) -> Vec<String> {
    let parsed = roxmltree::Document::parse(svg.as_str()).unwrap();
    parsed
        .descendants()
        .filter_map(|node| Some(node.attribute("id")?.to_owned()))
        .collect()
}

fn tab_stops(svg: &Svg) -> Vec<String> {
    let outline = Document::try_from(svg).unwrap().outline();
    outline
        .tab_stops()
        .iter()
        .map(|stop| stop.name().to_owned())
        .collect()
}

#[test]
fn a_file_becomes_a_constant_that_passes_the_checker() {
    assert_eq!(Document::try_from(&MENU).unwrap().check(), []);
    assert_eq!(tab_stops(&MENU), ["Tea"]);
    assert!(MENU.as_str().contains(r#"role="group""#));
}

#[test]
fn neither_the_path_nor_the_encoding_changes_the_result() {
    macro_rules! forwarded {
        ($path:expr) => {
            include_svg!($path)
        };
    }
    for other in [
        include_svg!("windows.svgz"),
        include_svg!("tests/files/menu.svg",),
        include_svg!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/menu.svg")),
        forwarded!("menu.svg"),
    ] {
        assert_eq!(other.as_str(), MENU.as_str());
    }
}

#[test]
fn a_given_title_replaces_the_files_and_changes_every_id() {
    let renamed = include_svg!("menu.svg", title = "Drinks {today}", desc = "One <tea>.");
    let outline = Document::try_from(&renamed).unwrap().outline();
    let root = &outline.entries()[0];
    assert_eq!(
        (root.name(), root.description()),
        ("Drinks {today} One <tea>.", None)
    );
    assert!(ids(&renamed).iter().all(|id| !ids(&MENU).contains(id)));
}

#[test]
fn each_splice_keeps_its_own_ids_and_names() {
    let board = svg! {
        svg(80, 20)
            title("Two menus")
            (MENU)
            g().translate(40, 0)
                (MENU)
    };
    let ids = ids(&board);
    assert_eq!(ids.iter().collect::<HashSet<_>>().len(), ids.len());
    assert_eq!(Document::try_from(&board).unwrap().check(), []);
    assert_eq!(tab_stops(&board), ["Tea", "Tea"]);
    for id in ids.iter().filter(|id| id.ends_with("_steam")) {
        assert!(board.as_str().contains(&format!("url(#{id})")));
    }
}

#[test]
fn hiding_a_files_tab_stop_is_a_problem() {
    let hidden = svg! {
        svg(40, 20, aria-hidden = true)
            (MENU)
    };
    assert_eq!(hidden.problems().len(), 1);
}

#[test]
fn an_error_can_be_allowed() {
    let svg = include_svg!(#![allow(hidden_focusable)] "menu.svg", decorative);
    assert!(svg.as_str().contains(r#"aria-hidden="true""#));
}
