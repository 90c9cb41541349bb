//! The less obvious ways in which HTML, CSS and animation take the name from a Tab stop. What is
//! certain is an error, and what is not is mended or a warning. All were tried in Chromium.

use svg_dsl::{Svg, Table, audit, svg};

use crate::promise::assert_diagnostics;

const UNNAMED: &str = "unnamed_focusable";
const DOUBTFUL: &str = "warn:doubtful_name";

/// Puts each row's nodes where `$` is in `frame`.
#[track_caller]
fn assert_in_frame(name: &str, frame: &str, rows: &[(&str, &str)]) {
    let scenes: Vec<_> = rows
        .iter()
        .map(|(nodes, _)| frame.replace('$', nodes))
        .collect();
    let rows = scenes
        .iter()
        .zip(rows)
        .map(|(scene, (_, wanted))| (scene.as_str(), *wanted));
    assert_diagnostics(name, &rows.collect::<Vec<_>>());
}

#[test]
#[rustfmt::skip]
fn html_names_only_what_browsers_name() {
    assert_in_frame("names-html", "foreignObject(width = 99, height = 99) { $ }", &[
        (r#"a(url) { article() { h3("Pier") } }"#, UNNAMED),
        (r#"a(url) { figure() { figcaption("Pier") } }"#, UNNAMED),
        (r#"a(url) { header("Pier") }"#, UNNAMED),
        (r#"button() { blockquote("Pier") }"#, UNNAMED),
        (r#"a(url) { math() { mi("x") } }"#, UNNAMED),
        (r#"a(url) { div("Pier", role = "group") }"#, UNNAMED),
        (r#"a(url) { div("Pier", popover = "") }"#, UNNAMED),
        (r#"a(url) { div("Pier", inert = "", style = "display: block") }"#, UNNAMED),
        (r#"a(url) { div("Pier", style = "content: url(pier.png)") }"#, UNNAMED),
        (r#"a(url) { div() { p() { b("Pier") } } }"#, ""),
        (r#"a(url) { article("Pier", role = "none") }"#, ""),
        (r#"a(url) { figure("x", title = "Pier") }"#, ""),
        (r#"a(url) { fieldset() { legend("Pier") } }"#, ""),
        (r#"button(aria-labelledby = 'c); 'c: div() { figure("Pier") }"#, ""),
        (r#"button(aria-labelledby = 'c); 'c: div("Pier", inert = "")"#, UNNAMED),
        (r#"button(aria-labelledby = 'c); template() { 'c: p("Pier") }"#, UNNAMED),
        (r#"table(tabindex = 0) { caption("Tides"); tbody() { tr() { td("1") } } }"#, ""),

        (r#"h2("Pier", contenteditable = "true")"#, UNNAMED),
        (r#"h2("Pier", contenteditable = "false")"#, ""),
        (r#"div("Pier", style = "-webkit-user-modify: read-write")"#, UNNAMED),
        (r#"object(data = "data:text/html,hello")"#, UNNAMED),
        (r#"embed(src = "chart.svg")"#, UNNAMED),
        (r#"object(data = "chart.svg", title = "Tides")"#, ""),
        (r#"object(data = "pier.png")"#, ""),
        (r#"object(data = url)"#, DOUBTFUL),
        (r#"div(style = "height: 9px; overflow: auto") { p("Pier") }"#, DOUBTFUL),
        (r#"div(style = "height: 9px; overflow-x: hidden") { p("Pier") }"#, DOUBTFUL),
        (r#"div(style = "height: 9px; overflow: hidden") { p("Pier") }"#, ""),
        (r#"div(style = "height: 9px; overflow: auto") { button("Pier") }"#, ""),
        (r#"div() { template(shadowrootmode = "open") { button() } }"#, UNNAMED),
        (r#"template() { button() }"#, ""),
        (r##"img(src = "a.png", usemap = "#m", alt = "Quay"); map(name = "m", hidden = "") { area(href = url) }"##, UNNAMED),

        (r#"label("Zoom", for = "z", aria-hidden = true); input(id = "z")"#, UNNAMED),
        (r#"label("Zoom", for = "z", hidden = ""); input(id = "z", placeholder = "Zoom")"#, UNNAMED),
        (r#"label() { input(placeholder = "Zoom") }"#, UNNAMED),
        (r#"label() { input(type = "submit") }"#, UNNAMED),
        (r#"label() { figure("Zoom"); input() }"#, UNNAMED),
        (r#"if a { label("Zoom", for = "z") } input(id = "z", placeholder = "Zoom")"#, ""),
        (r#"details() { summary("More"); label("Zoom", for = "z"); input(id = "z") }"#, ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_sheet_is_read_as_browsers_read_it() {
    assert_in_frame("names-sheets", r#"style(r"$"); a(url) { text(0, 9, "Pier", class = "label") }"#, &[
        (".label { display: none } .label { display: visible }", UNNAMED),
        (".label { display: none } .label { display: inline block }", UNNAMED),
        (".label { display: none } .label { display: inline flow-root }", ""),
        (".label { visibility: hidden } .label { visibility: none }", UNNAMED),
        (r".label { d\69splay: n\one }", UNNAMED),
        ("TEXT { display: none }", UNNAMED),
        ("TEXT { display: inline }", ""),
        ("[CLASS=label] { display: none }", UNNAMED),
        (".label { content-visibility: hidden }", UNNAMED),
        ("a { content-visibility: hidden }", UNNAMED),
        (".label { content-visibility: auto }", ""),
        (".label { interactivity: inert }", UNNAMED),
        ("text { display: none } .label, :hovr { display: inline }", UNNAMED),
        ("text { display: none } .label, a:checked { display: inline }", ""),
        ("text { animation: go 1s forwards } @keyframes go { to { visibility: hidden } }", UNNAMED),
        ("text { animation: go 1s forwards } @keyframes go { to { opacity: 0 } }", ""),
        ("text { animation: go 1s } @keyframes go { from { visibility: hidden } }", ""),
    ]);
}

#[test]
#[rustfmt::skip]
fn what_only_seems_hidden_needs_a_name() {
    assert_in_frame("names-revealed", "$", &[
        (r#"style("a { display: none }"); a(url)"#, ""),
        (r#"style("a, a:-moz-focusring { display: none }"); a(url)"#, UNNAMED),
        (r#"style("a, ::-moz-selection { display: none }"); a(url)"#, UNNAMED),
        (r#"style("svg|a { display: none }"); a(url)"#, UNNAMED),
        (r#"style(":is(a, :-moz-focusring) { display: none }"); a(url)"#, ""),
        (r#"style("a { display: none }", type = "text/less"); a(url)"#, UNNAMED),
        (r#"style("defs a { display: none }"); defs() { 'l: a(url) } use('l)"#, UNNAMED),
        (r#"style("a { display: none }"); defs() { 'l: a(url) } use('l)"#, ""),
        (r#"style(".off { display: none }"); a(url, class = "off") { set(attributeName = "class", to = "on") }"#, UNNAMED),
        (r#"style("a { all: initial }"); g(visibility = "hidden") { a(url) }"#, UNNAMED),
        (r#"g(visibility = "hidden") { a(url, "Visibility" = "visible") }"#, UNNAMED),
        (r#"rect(0, 0, 9, 9) { set(attributeName = "x", to = 1, "Begin" = "focusin") }"#, UNNAMED),
    ]);
}

#[test]
#[rustfmt::skip]
fn attributes_and_animations_can_take_the_text_away() {
    assert_in_frame("names-attributes", "$", &[
        (r#"a(url) { text(0, 9, "Pier", "Display" = "none") }"#, UNNAMED),
        (r#"a(url) { text(0, 9, "Pier", "STYLE" = "display: none") }"#, UNNAMED),
        (r#"g(role = "image button", tabindex = 0) { text(0, 9, "Pier") }"#, UNNAMED),
        (r#"style(".off { display: none }"); a(url) { text(0, 9, "Pier") { set(attributeName = "class", to = "off") } }"#, UNNAMED),
        (r#"style(".off { display: none }"); a(url) { text(0, 9, "Pier") { set(attributeName = "class", to = "on") } }"#, ""),
        (r#"style("a:hover text { display: none }"); a(url) { text(0, 9, n) }"#, DOUBTFUL),
    ]);
}

#[track_caller]
fn assert_labelled(scene: Svg, label: &str) {
    let attribute = format!("aria-label=\"{label}\"");
    assert!(scene.as_str().contains(&attribute), "{scene}");
    let findings = audit(&scene).to_string();
    assert!(!findings.contains("doubtful_name"), "{findings}");
    assert!(scene.checked().is_ok());
}

#[test]
#[rustfmt::skip]
fn a_name_in_doubt_is_repeated_in_a_label() {
    let id = "z";
    assert_labelled(svg! { svg(99, 99) { title("Map");
        #[allow(empty_group)] g(aria-owns = 't, aria-label = "Labels"); a("/x") { 't: text(0, 9, "Pier") }
    } }, "Pier");
    assert_labelled(svg! { svg(99, 99) { title("Map");
        style("a:active text { display: none }"); a("/x") { text(0, 9, "North"); text(0, 19, "pier") }
    } }, "North pier");
    assert_labelled(svg! { svg(99, 99) { title("Map");
        style("text { animation: go 1s 2s backwards } @keyframes go { from { visibility: hidden } }");
        a("/x") { text(0, 9, "Pier") }
    } }, "Pier");
    assert_labelled(svg! { svg(99, 99) { title("Map");
        foreignObject(width = 99, height = 99) { div(id = id.repeat(2)); label("Zoom", for = "z"); input(id = "z") }
    } }, "Zoom");
    assert_labelled(svg! { svg(99, 99) { title("Map");
        foreignObject(width = 99, height = 99) { a("/x") { footer("Pier") } }
    } }, "Pier");
}

#[test]
#[rustfmt::skip]
fn a_box_that_may_scroll_is_named_by_its_first_words() {
    let scene = svg! { #![allow(doubtful_name)] svg(99, 99) { title("Map");
        foreignObject(width = 99, height = 99) { div(style = "height: 40px; overflow: auto") {
            table() { caption("Tides"); tbody() { for day in 0..9 { tr() { td(day) } } } }
        } }
    } };
    assert!(scene.as_str().contains(r#"role="group" aria-label="Tides""#), "{scene}");
}

#[test]
fn a_name_that_nothing_threatens_gets_no_label() {
    let scene = svg! {
        svg(99, 99)
            title("Map")
            style(".tip { display: none } a:focus .tip { display: inline }")
            a("/x")
                text(0, 9, "Pier")
                text(0, 19, "Open daily", class = "tip")
    };
    assert!(!scene.as_str().contains("aria-label="), "{scene}");
}

#[test]
fn a_table_without_a_caption_opens_under_the_title() {
    let table = Table::new("\u{a0}\n", ["Pet"]);
    let scene = svg! { svg(9, 9) { title("Pets") } };
    let page = scene.embed().table(&table).img();
    assert!(page.contains("<summary>Pets</summary>"), "{page}");
    let decoration = svg! { svg(9, 9, aria-hidden = true) };
    let page = decoration.embed().table(&table).img();
    assert!(page.contains("<details><table>"), "{page}");
}
