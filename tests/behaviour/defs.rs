//! `def!`: gradients, markers and the like as values.

use crate::tree::{Element, parse};
use svg_dsl::{Color, Def, Fragment, ProblemKind, attrs, def, fragment, svg};

const SKY: Def<def::Paint> = def! { gradient("l(0,0,0,1)#00f-#fff") };

fn dot(paint: &Def<def::Paint>) -> Fragment {
    fragment! { g() { circle(r = 1, fill = paint) } }
}

fn fade(color: Color) -> Def<def::Paint> {
    def! { linearGradient() { stop(0, color); stop(1, "white") } }
}

/// The element that `url(#id)` or `#id` points at.
fn target<'a>(root: &'a Element, reference: &str) -> &'a Element {
    let id = reference
        .trim_start_matches("url(")
        .trim_matches(['#', ')']);
    let mut all = root.descendants();
    all.retain(|element| element.get("id") == Some(id));
    assert_eq!(all.len(), 1, "{reference}");
    all[0]
}

#[test]
fn a_def_is_written_once_from_any_depth() {
    let row = || fragment! { for _ in 0..20 { (dot(&SKY)) } };
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            rect(stroke = SKY)
            for _ in 0..10 { (row()) }
    });
    assert_eq!(root.all("linearGradient").len(), 1);
    let (fills, stroke) = (root.values("fill"), &root.find("rect")["stroke"]);
    assert_eq!(fills, [stroke; 200]);
    assert_eq!(target(&root, stroke).values("stop-color"), ["#00f", "#fff"]);
}

#[test]
fn computed_defs_are_one_if_they_are_equal() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for shade in 0..60 { (dot(&fade(Color::rgb(shade % 20, 0, 0)))) }
    });
    assert_eq!(root.all("linearGradient").len(), 20);
    for (shade, fill) in root.values("fill").into_iter().enumerate() {
        let expected = format!("#{:02x}0000", shade % 20);
        assert_eq!(target(&root, fill).values("stop-color")[0], expected);
    }
}

#[test]
fn each_kind_goes_in_its_attributes() {
    const ARROW: Def<def::Marker> = def! { marker() { path("M0 0h1") } };
    const ROUND: Def<def::Clip> = def! { clipPath() { circle(r = 4) } };
    const HALF: Def<def::Mask> = def! { mask() { rect(0, 0, 4, 9, fill = "white") } };
    const SOFT: Def<def::Filter> = def! { filter() { feGaussianBlur(stdDeviation = 1) } };
    const STAR: Def<def::Symbol> = def! { symbol(viewBox = "0 0 9 9") { path("M0 0h9v9z") } };
    let none = None::<Def<def::Paint>>;
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            line(marker-end = ARROW, clip-path = &ROUND, mask = Some(HALF), filter = SOFT, fill = none)
            use(href = STAR, stroke = none else SKY)
            radialGradient(href = SKY)
    });
    let (line, star) = (root.find("line"), root.find("use"));
    let names = ["marker-end", "clip-path", "mask", "filter"].map(|name| &line[name]);
    let names = names.map(|reference| target(&root, reference).name.as_str());
    assert_eq!(names, ["marker", "clipPath", "mask", "filter"]);
    assert_eq!(line.get("fill"), None);
    assert_eq!(target(&root, &star["href"]).name, "symbol");
    assert_eq!(target(&root, &star["stroke"]).name, "linearGradient");
    assert!(root.find("radialGradient")["href"].starts_with('#'));
}

#[test]
fn a_def_brings_its_defs_labels_and_fragments() {
    let many = fragment! { for _ in 0..50 { 'a: path("M0 0h1"); use('a) } };
    let tiles =
        def! { pattern(width = 2, height = 2) { 'tile: rect(fill = SKY); use('tile); (many) } };
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { g(..attrs!(fill = tiles)) } });
    let pattern = target(&root, &root.find("g")["fill"]);
    assert_eq!(
        target(&root, pattern.values("fill")[0]).name,
        "linearGradient"
    );
    assert_eq!(pattern.values("href").len(), 51);
    for href in pattern.values("href") {
        target(pattern, href);
    }
}

#[test]
fn scenes_that_differ_give_a_def_different_ids() {
    let scene = |size: u8| svg! { svg(size, 9, aria-hidden = true) { (dot(&SKY)) } };
    assert_eq!(scene(1), scene(1));
    let page =
        parse(svg! { svg(9, 9, aria-hidden = true) { (scene(1)); (scene(1)); (dot(&SKY)) } });
    for fill in page.values("fill") {
        target(&page, fill);
    }
    assert_ne!(parse(scene(1)).values("id"), parse(scene(2)).values("id"));
}

#[test]
fn a_def_has_its_scenes_palette() {
    const INKED: Def<def::Paint> = def! { gradient("l()var(--ink)-white") };
    let root =
        parse(svg! { svg(9, 9, aria-hidden = true) { palette(ink = "#123"); rect(fill = INKED) } });
    assert_eq!(root.values("stop-color"), ["#123", "white"]);
    assert!(root.text().contains("[data-svg-stop-color=\"ink\"]"));
}

#[test]
fn a_defs_problems_become_the_scenes() {
    let (size, link) = (f64::NAN, fragment! { a("/", aria-label = "Home") });
    let odd = def! { symbol() { circle(r = size); (link) } };
    let scene = svg! { svg(9, 9) { title("Odd"); (fragment! { use(href = odd) }) } };
    let kinds = Vec::from_iter(scene.problems().iter().map(|problem| problem.kind()));
    assert_eq!(kinds, [ProblemKind::NotFinite, ProblemKind::HiddenTabStop]);
    assert_eq!(odd.problems(), scene.problems());
}
