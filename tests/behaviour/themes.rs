//! `theme!`, computed palettes, and the sheets of fragments.

use crate::tree::{Element, parse};
use svg_dsl::{Color, Fragment, Svg, Theme, fragment, svg, theme};

const HOUSE: Theme = theme! {
    palette(ink = "light-dark(#111, #eee)", paper = "#fff")
    style(".card { fill: var(--paper) }")
};

fn sheets(root: &Element) -> String {
    root.all("style").iter().map(|style| style.text()).collect()
}

fn inked(paint: &str) -> Fragment {
    fragment! { g(stroke = "var(--ink)", fill = paint) }
}

#[test]
fn a_theme_reaches_the_scene_and_its_fragments_wherever_it_stands() {
    let ink = "var(--ink, red)";
    let first = svg! { svg(9, 9, aria-hidden = true) { (HOUSE); rect(fill = "var(--ink)", stroke = ink); (inked(ink)) } };
    let last = svg! { svg(9, 9, aria-hidden = true) { rect(fill = "var(--ink)", stroke = ink); (inked(ink)); (Some(&HOUSE)) } };
    for root in [parse(first), parse(last)] {
        let (css, scope) = (sheets(&root), &root["data-svg-scope"]);
        for paint in ["fill", "stroke"] {
            assert_eq!(root.values(paint), ["#111"; 2]);
            assert_eq!(root.values(&format!("data-svg-{paint}")), ["ink"; 2]);
            assert!(css.contains(&format!(
                "[data-svg-{paint}=\"ink\"]){{{paint}:var(--ink)}}"
            )));
        }
        assert!(
            css.contains(&format!("[data-svg-scope=\"{scope}\"] .card")),
            "{css}"
        );
        assert!(
            css.contains("{fill:#fff}") && css.contains("{fill:var(--paper)}"),
            "{css}"
        );
        assert!(
            css.contains("--ink:#eee") && !css.contains("data-svg-color"),
            "{css}"
        );
    }
}

#[test]
fn a_variable_that_no_palette_has_stays_as_typed() {
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { (HOUSE); (inked("var(--inky, red)")); rect(fill = "var(--in)") } },
    );
    assert_eq!(root.values("fill"), ["var(--inky, red)", "var(--in)"]);
    let plain =
        parse(svg! { svg(9, 9, aria-hidden = true) { (inked("red")); (Theme::default()) } });
    assert_eq!(
        (plain.shape().as_str(), plain.values("stroke")),
        ("g", vec!["var(--ink)"])
    );
}

#[test]
fn a_later_theme_wins_and_the_scenes_own_palette_wins_over_both() {
    let cream = theme! { (HOUSE); palette(paper = Color::rgb(255, 255, 238)) };
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            palette(ink = "#333")
            (HOUSE)
            (cream)
            (inked("var(--paper)"))
    });
    assert_eq!(
        [root.values("stroke"), root.values("fill")],
        [["#333"], ["#ffffee"]]
    );
    let css = sheets(&root);
    assert!(css.rfind("--ink:#333") > css.rfind("--ink:#eee"), "{css}");
    assert!(
        css.rfind("--paper:#ffffee") > css.rfind("--paper:#fff}"),
        "{css}"
    );
    assert_eq!(css.matches("{fill:#ffffee}").count(), 1, "{css}");
}

#[test]
fn every_sheet_gets_the_light_colours_for_renderers_without_variables() {
    let part = fragment! { style("circle { fill: var(--ink, rgb(1, 2, 3)) }"); circle() };
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { (HOUSE); (part); style("rect { stroke: var(--ink) }") } },
    );
    let css = sheets(&root);
    let at = |rule| {
        css.find(rule)
            .unwrap_or_else(|| panic!("{rule} is not in {css}"))
    };
    assert!(at(".card") < at("{fill:#111}") && at("{fill:#111}") < at("{stroke:#111}"));
    assert!(at("{stroke:#111}") < at("{stroke:var(--ink)}"));
}

/// With the scope taken out, and the sheets' wrappers too, since one may be split in two.
fn rules(scene: Svg) -> Vec<String> {
    let root = parse(scene);
    let css = sheets(&root).replace(&root["data-svg-scope"], "");
    let css = css.replace("@supports (color:var(--a)){", "");
    let mut rules = Vec::from_iter(
        css.split('}')
            .filter(|rule| !rule.is_empty())
            .map(String::from),
    );
    rules.sort();
    rules
}

#[test]
fn a_computed_palette_gives_the_rules_of_a_literal_one() {
    macro_rules! compare {
        ($($light:literal $dark:literal $both:literal,)*) => {$(
            let pair: (Color, Color) = ($light.parse().unwrap(), $dark.parse().unwrap());
            assert_eq!(
                rules(svg! { svg(9, 9, aria-hidden = true) { rect(fill = "var(--a)"); palette(a = pair) } }),
                rules(svg! { svg(9, 9, aria-hidden = true) { rect(fill = "var(--a)"); palette(a = $both) } }),
            );
        )*};
    }
    compare! {
        "#1b2330" "#eef1f6" "light-dark(#1b2330, #eef1f6)",
        "#ffffff" "#14181f" "light-dark(#ffffff, #14181f)",
        "#000000" "#000000" "#000000",
        "#595959" "#959595" "light-dark(#595959, #959595)",
        "#5a5a5a" "#949494" "light-dark(#5a5a5a, #949494)",
        "#ededed" "#2b2b2b" "light-dark(#ededed, #2b2b2b)",
        "#ececec" "#2d2d2d" "light-dark(#ececec, #2d2d2d)",
        "#14396b" "#ffeecc" "light-dark(#14396b, #ffeecc)",
        "#00000080" "#ffffff80" "light-dark(#00000080, #ffffff80)",
    }
}

#[test]
fn a_fragments_own_palette_comes_before_the_scenes() {
    let many = || fragment! { for _ in 0..50 { (inked("var(--paper)")) } };
    let tinted = |red: u8| fragment! { (many()); palette(ink = Color::rgb(red, 0, 0)) };
    let fixed = fragment! { (many()); palette(ink = "#00f") };
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { (HOUSE); (tinted(1)); (tinted(2)); (fixed) } },
    );
    let expected = ["#010000", "#020000", "#00f"].map(|ink| [ink; 50]);
    assert_eq!(root.values("stroke"), expected.as_flattened());
    assert_eq!(root.values("fill"), ["#fff"; 150]);
}

#[test]
fn a_fragments_sheets_are_written_once() {
    let card = |x: u32| {
        fragment! {
            palette(edge = "#123")
            g(class = "card")
                style(".card { opacity: 0.9 }")
                rect(x = x, stroke = "var(--edge)").animate(opacity = 0, dur = 1)
        }
    };
    let row = |start: u32| fragment! { for x in start..start + 20 { (card(x)) } };
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { for y in 0..10 { (row(20 * y)) }; circle() } },
    );
    let (css, scopes) = (sheets(&root), root.values("data-svg-scope"));
    for once in ["opacity:0.9", "--edge:#123", "@keyframes"] {
        assert_eq!(css.matches(once).count(), 1, "{once} in {css}");
    }
    assert_eq!(scopes, [scopes[0]; 200]);
    assert!(css.contains(&format!("[data-svg-scope=\"{}\"] .card", scopes[0])));
    for motion in root.values("data-svg-motion") {
        assert!(css.contains(&format!("[data-svg-motion={motion}]")));
    }
}

#[test]
fn a_sheet_under_a_condition_styles_only_the_splices_that_have_it() {
    let part = |is_red: bool| fragment! { if is_red { style("rect { fill: red }") }; rect() };
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { (part(true)); (part(false)) } });
    let is_styled =
        |rect: &&Element| sheets(&root).contains(&format!("\"{}\"", &rect["data-svg-scope"]));
    assert_eq!(
        Vec::from_iter(root.all("rect").iter().map(is_styled)),
        [true, false]
    );
}

#[test]
fn a_sheet_and_a_script_may_come_from_files() {
    const INCLUDED: Svg = svg! { svg(9, 9, aria-hidden = true) { style(include_str!("included/bars.css")); script(std::include_str!("included/ready.js")) } };
    let typed = svg! { svg(9, 9, aria-hidden = true) { style(".bar {\n  fill: teal;\n}\n"); script("if (1 < 2 && window) console.log(\"ready\");\n") } };
    assert_eq!(INCLUDED, typed);
}

#[test]
fn a_scene_runs_its_themes_keyframes() {
    const FADING: Theme = theme! { style("@keyframes fade { to { opacity: 0 } }") };
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { (FADING); rect(style = "animation: fade 1s") } },
    );
    let style = &root.find("rect")["style"];
    let name = style.split([' ', ':']).find(|word| word.ends_with("fade"));
    assert!(
        sheets(&root).contains(&format!("@keyframes {}{{", name.unwrap())),
        "{style}"
    );
}
