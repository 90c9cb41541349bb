//! Putting a scene on a page.

use crate::tree::{parse, parse_html};
use svg_dsl::{Svg, Table, svg};

fn chart() -> Svg {
    svg! { svg(9, 9) { title("Cats & \"dogs\""); desc("<79%> are dogs: é #1 (it's so)") } }
}

/// The name and the description of a scene's `img`.
fn words(scene: Svg) -> [String; 2] {
    let page = parse_html(&scene.embed().img());
    let described_by = page.find("img").get("aria-describedby");
    assert_eq!(described_by, page.values("id").pop());
    [page.find("img")["alt"].to_owned(), page.text()]
}

#[test]
fn a_data_uri_decodes_to_the_scene_and_needs_no_escaping() {
    let uri = chart().to_data_uri();
    assert!(uri.is_ascii() && !uri.contains(['"', '\'', '(', ')', '<', '>', '&', '#', ' ']));
    let mut pieces = uri.strip_prefix("data:image/svg+xml,").unwrap().split('%');
    let mut bytes = pieces.next().unwrap().as_bytes().to_vec();
    for piece in pieces {
        bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
        bytes.extend(piece[2..].bytes());
    }
    assert_eq!(bytes, chart().as_str().as_bytes());
}

#[test]
fn an_image_takes_its_words_from_the_scene() {
    assert_eq!(
        words(chart()),
        ["Cats & \"dogs\"", "<79%> are dogs: é #1 (it's so)"]
    );
    assert_eq!(
        words(svg! { #![labelling(native)] svg(9, 9) { title("T"); desc("D") } }),
        ["T", "D"]
    );
    assert_eq!(
        words(svg! { svg(9, 9) { title("T"); g() { title("Inner"); desc("Inner") } } }),
        ["T", ""]
    );
    assert_eq!(
        words(svg! { svg(aria-label = "L") { title("T") } }),
        ["L", ""]
    );
    assert_eq!(
        words(
            svg! { svg(9, 9, aria-labelledby = ['a, 'b]) { title("T"); 'b: text(0, 0, "B"); 'a: text(0, 0, "A") } }
        ),
        ["A B", ""]
    );
    assert_eq!(
        words(svg! { svg(9, 9, aria-hidden = true) { title("T") } }),
        ["", ""]
    );
}

#[test]
fn the_words_are_found_behind_any_content() {
    let lines = "\ncode";
    let scene = svg! {
        #![labelling(native)]
        svg(9, 9)
            title("T")
            style("g > g { opacity: 1 }")
            foreignObject()
                pre(lines)
                br()
            desc("D")
    };
    assert_eq!(words(scene), ["T", "D"]);
}

#[test]
fn a_source_replaces_the_data_uri_unless_it_runs_code() {
    let scene = chart();
    let source = |url| parse_html(&scene.embed().src(url).img()).find("img")["src"].to_owned();
    assert_eq!(source("/a.svg?b=\"1\"&c"), "/a.svg?b=\"1\"&c");
    assert_eq!(source(" JavaScript:run()"), scene.to_data_uri());
}

#[test]
fn an_object_is_named_or_else_hidden() {
    let page = parse_html(&chart().embed().src("a.svg").object());
    assert_eq!(
        ["type", "data", "aria-label"].map(|name| &page.find("object")[name]),
        ["image/svg+xml", "a.svg", "Cats & \"dogs\""]
    );
    let page = parse_html(&svg! { svg(9, 9, aria-hidden = true) }.embed().object());
    assert_eq!(
        ["aria-hidden", "tabindex"].map(|name| &page.find("object")[name]),
        ["true", "-1"]
    );
}

#[test]
fn a_figure_holds_the_scene_and_its_table() {
    let (scene, table) = (
        chart(),
        Table::new("Pets", ["Pet", "Share", "Count"])
            .row("Dogs", [79, 3])
            .row("Cats", [21]),
    );
    let page = parse_html(&scene.embed().table(&table).figure());
    assert_eq!(page.find("svg"), &parse(&scene));
    assert_eq!(
        page.find("table").shape(),
        "caption thead(tr(th th th)) tbody(tr(th td td) tr(th td td))"
    );
    assert_eq!(page.values("scope"), ["col", "col", "col", "row", "row"]);
    assert_eq!(page.find("table").text(), "PetsPetShareCountDogs793Cats21");
    assert_eq!(
        parse_html(&scene.embed().src("a.svg").figure()).shape(),
        "figure(img figcaption(b p))"
    );
}
