use svg_check::model::Source;
use svg_check::semantics::outline::{Outline, outline};

use crate::support::{document, scene};

fn outline_of(piece: &str) -> Outline {
    outline(&scene(&document(piece), Source::File))
}

const PIE: &str = r#"<svg aria-roledescription="pie chart">
    <title>Pets</title>
    <desc>What readers keep.</desc>
    <path role="graphics-symbol" aria-roledescription="slice" aria-label="Dogs, 79%" tabindex="0"/>
    <path role="graphics-symbol" aria-roledescription="slice" aria-label="Cats, 18%"/>
    <path role="graphics-symbol" aria-roledescription="slice" aria-label="Fish, 3%"/>
    <text aria-hidden="true">79%</text>
    <g><text>Source: <tspan>our</tspan> <a href="/survey">survey</a></text></g>
    <rect role="switch" tabindex="1" aria-checked="true" aria-label="Patterns"/>
</svg>"#;

#[test]
fn it_prints_roles_names_descriptions_and_tab_stops_in_order() {
    let wanted = r#"group "Pets" (pie chart)
  description: What readers keep.
  graphics-symbol "Dogs, 79%" (slice)
  graphics-symbol "Cats, 18%" (slice)
  graphics-symbol "Fish, 3%" (slice)
  text "Source: our"
  link "survey"
  switch "Patterns" [checked: true]

Tab stops:
  1. switch "Patterns" [checked: true]
  2. graphics-symbol "Dogs, 79%" (slice)
  3. link "survey"
"#;
    assert_eq!(outline_of(PIE).to_string(), wanted);
}

#[test]
fn the_summary_names_the_whole_and_counts_its_parts() {
    let summaries = [
        (
            PIE,
            "Pets, pie chart with 3 slices: Dogs, 79%; Cats, 18%; Fish, 3%.",
        ),
        (
            r#"<g role="graphics-object" aria-roledescription="bar chart"><rect aria-roledescription="bar" aria-label="May, 4"/></g>"#,
            "Map, bar chart with 1 bar: May, 4.",
        ),
        (
            r#"<g role="list"><text role="listitem">Order</text><text role="listitem">Pay</text></g>"#,
            "Map, with 2 items: Order; Pay.",
        ),
        (
            r#"<svg aria-labelledby="t d"><title id="t">Map</title><desc id="d">At noon</desc><text>Pier</text></svg>"#,
            "Map: Pier.",
        ),
        ("<text>North</text><text>South</text>", "Map: North; South."),
        (
            r#"<g role="graphics-object" aria-roledescription="rect mark container"><path role="graphics-symbol" aria-roledescription="bar" aria-label="May: 4"/></g>"#,
            "Map, with 1 bar: May: 4.",
        ),
        (
            r#"<g aria-label="y-axis tick label"><text>0</text></g><g aria-label="bar"><rect/></g>"#,
            "Map. Its marks have no names.",
        ),
        (
            r#"<g aria-label="x-axis tick label"><text>May</text></g><g aria-label="bar"><rect aria-label="May: 4"/></g>"#,
            "Map: May: 4.",
        ),
        (
            "<text>0</text><text>0.5</text><text>1.0</text><text>1.5</text><text>May</text><rect/>",
            "Map. Its marks have no names.",
        ),
        (
            r#"<text><tspan x="0" dy="1em">I use</tspan><tspan x="0" dy="1em">boats</tspan><tspan y="40">of 4 m</tspan><tspan dy="-3">2</tspan></text>"#,
            "Map: I use boats of 4 m2.",
        ),
        (
            r#"<text y="9"><tspan x="0" y="9">Pi</tspan><tspan x="8" y="9">er</tspan></text>"#,
            "Map: Pier.",
        ),
        (
            "<desc>The bay at noon</desc><rect/>",
            "Map. The bay at noon.",
        ),
        (r#"<svg aria-hidden="true"><title>Map</title></svg>"#, ""),
    ];
    for (piece, wanted) in summaries {
        assert_eq!(outline_of(piece).summary(), wanted);
    }
}

#[test]
fn a_long_summary_says_how_much_it_leaves_out() {
    let summary =
        outline_of(&r#"<rect aria-roledescription="box" aria-label="Crate"/>"#.repeat(20))
            .summary();
    assert!(
        summary.starts_with("Map, with 20 boxes: Crate; "),
        "{summary}"
    );
    assert!(summary.ends_with("Crate; and 8 more."), "{summary}");
}

#[test]
fn an_img_hides_its_children_and_not_their_tab_stops() {
    let outline = outline_of(
        r#"<g role="img" aria-label="Bay"><a href="/" aria-label="Pier"/><text>Noon</text></g>"#,
    );
    let names: Vec<_> = outline.entries().iter().map(|entry| entry.name()).collect();
    assert_eq!(names, ["Map", "Bay"]);
    assert_eq!(outline.tab_stops()[0].name(), "Pier");
}

#[test]
fn a_switch_shows_what_an_english_browser_shows() {
    let outline = outline_of(
        r#"<switch><text systemLanguage="fr">Quai</text><text>Pier</text><text>Never</text></switch>"#,
    );
    assert_eq!(outline.summary(), "Map: Pier.");
}

#[test]
fn text_that_a_reference_has_read_is_not_read_again() {
    let outline =
        outline_of(r#"<a href="/"><rect aria-labelledby="t"/><text id="t">Pier</text></a>"#);
    assert_eq!(outline.tab_stops()[0].name(), "Pier");
}

#[test]
fn each_use_orders_its_own_tab_stops() {
    let outline = outline_of(
        r##"<defs><g id="g"><rect tabindex="0" aria-label="y"/><rect tabindex="1" aria-label="x"/></g></defs>
        <rect tabindex="0" aria-label="b"/><use href="#g"/><rect tabindex="3" aria-label="a"/>
        <use href="#g" tabindex="-1" aria-label="skipped"/>"##,
    );
    let names: Vec<_> = outline.tab_stops().iter().map(|stop| stop.name()).collect();
    assert_eq!(names, ["a", "b", "x", "y"]);
}
