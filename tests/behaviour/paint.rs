//! Gradient shorthand, scoped style sheets and palettes.

use crate::tree::{Element, parse};
use svg_dsl::{Fragment, fragment, svg};

fn sheets(root: &Element) -> String {
    root.all("style").iter().map(|style| style.text()).collect()
}

#[test]
fn the_shorthand_is_the_gradient_it_stands_for() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            'sky: gradient("l(0,0,1,1)#000-#f00-#0f0:80-#fff", spreadMethod = "reflect")
            gradient("R(5,6,7,8,9)red-rgb(0, 0, 255)")
            rect(fill = 'sky)
    });
    let (linear, radial) = (root.find("linearGradient"), root.find("radialGradient"));
    assert_eq!(
        ["x1", "y1", "x2", "y2", "spreadMethod"].map(|name| &linear[name]),
        ["0", "0", "1", "1", "reflect"]
    );
    assert_eq!(linear.get("gradientUnits"), None);
    assert_eq!(linear.values("offset"), ["0%", "40%", "80%", "100%"]);
    assert_eq!(
        linear.values("stop-color"),
        ["#000", "#f00", "#0f0", "#fff"]
    );
    assert_eq!(
        ["cx", "cy", "r", "fx", "fy", "gradientUnits"].map(|name| &radial[name]),
        ["5", "6", "7", "8", "9", "userSpaceOnUse"]
    );
    assert_eq!(radial.values("stop-color"), ["red", "rgb(0, 0, 255)"]);
    assert_eq!(
        root.find("rect")["fill"],
        format!("url(#{})", &linear["id"])
    );
}

#[test]
fn selectors_and_keyframes_are_scoped_to_their_scene() {
    let scene = |size: u8| {
        parse(svg! {
            svg(9, 9, aria-hidden = true)
                style(".bar > a { animation: grow 1s } @keyframes grow { to { opacity: 0 } }")
                rect(width = size, style = "animation: grow {size}s")
                circle(style = "animation-name: grow")
        })
    };
    let (root, other) = (scene(1), scene(2));
    let (scope, css) = (&root["data-svg-scope"], sheets(&root));
    assert_ne!(scope, &other["data-svg-scope"]);
    assert!(
        css.starts_with(&format!("[data-svg-scope=\"{scope}\"] .bar > a")),
        "{css}"
    );
    assert_eq!(css.matches(&format!("{scope}_grow")).count(), 2, "{css}");
    for style in root.values("style") {
        assert!(style.contains(&format!("{scope}_grow")), "{style}");
    }
}

#[test]
fn a_global_sheet_stays_as_typed() {
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { style("a::after { content: \"<&>\" }", global = true) } },
    );
    assert_eq!(
        (sheets(&root).as_str(), root.get("data-svg-scope")),
        ("a::after { content: \"<&>\" }", None)
    );
}

#[test]
fn a_fragments_sheet_reaches_only_its_own_elements() {
    let part = fragment! { style("rect { fill: red }"); rect(); g() { rect() } };
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { (part); (part); circle() } });
    let (scopes, styles) = (root.values("data-svg-scope"), root.all("style"));
    assert_eq!((styles.len(), &scopes[..]), (1, &[scopes[0]; 4][..]));
    assert!(styles[0].text().contains(&format!("\"{}\"", scopes[0])));
    assert_eq!(
        (
            root.get("data-svg-scope"),
            root.find("circle").get("data-svg-scope")
        ),
        (None, None)
    );
}

#[test]
fn an_id_scope_renames_the_sheet_too() {
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { style("rect { fill: red }") } }
            .with_id_scope("left"),
    );
    assert!(sheets(&root).contains(&root["data-svg-scope"]));
}

fn swatch(paint: &str) -> Fragment {
    fragment! { line(stroke = "var(--ink)"); text(0, 0, " fill=\"var(--ink)\"", fill = paint) }
}

#[test]
fn palette_colours_are_written_light_and_themed_by_the_sheet() {
    let (paper, foreign) = ("var(--paper)", "var(--page)");
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            palette(ink = "light-dark(#1a1a1a, #f2f2f2)", paper = "white")
            gradient("l()var(--ink)-var(--paper)")
            rect(fill = "var(--ink)", stroke = paper, color = foreign)
            (swatch(paper))
    });
    assert_eq!(root.values("fill"), ["#1a1a1a", "white"]);
    assert_eq!(root.values("stroke"), ["white", "#1a1a1a"]);
    assert_eq!(root.values("stop-color"), ["#1a1a1a", "white"]);
    assert_eq!(root.values("color"), [foreign]);
    assert_eq!(root.find("text").text(), " fill=\"var(--ink)\"");
    let css = sheets(&root);
    for paint in ["fill", "stroke", "stop-color"] {
        let names = root.values(&format!("data-svg-{paint}"));
        assert_eq!(names.len(), 2);
        for name in names {
            assert!(
                css.contains(&format!("[data-svg-{paint}=\"{name}\"]")),
                "{css}"
            );
        }
    }
    for needed in [
        &root["data-svg-scope"],
        "#f2f2f2",
        "prefers-color-scheme",
        "forced-colors",
    ] {
        assert!(css.contains(needed), "{needed} is not in {css}");
    }
}

#[test]
fn a_palette_may_follow_its_uses() {
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { rect(fill = "var(--ink)"); palette(ink = "#123") } },
    );
    assert_eq!(root.values("fill"), ["#123"]);
}
