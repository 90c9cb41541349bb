//! What one macro call does to the Tab stops of another. The browser tests have the same kinds in
//! tests/cases/scenes; these pin the mends, and that nothing is mended without need.

use svg_dsl::{Fragment, ProblemKind, Svg, attrs, audit, fragment, svg, theme};

fn pier(name: &str) -> Fragment {
    fragment! { a("/pier") { circle(9, 9, 5); text(20, 20, "Pier {name}", class = "label") } }
}

/// The `aria-label` attributes of a scene, in order.
#[track_caller]
fn labels(scene: &Svg) -> Vec<&str> {
    roxmltree::Document::parse(scene.as_str()).unwrap();
    let each = scene.as_str().split(" aria-label=\"").skip(1);
    each.map(|rest| rest.split('"').next().unwrap()).collect()
}

#[test]
fn a_sheet_that_hides_a_fragments_text_leaves_its_link_named() {
    let scene = svg! {
        svg(99, 99)
            title("Map")
            style(".label { visibility: hidden } a:focus > .label { visibility: visible }")
            (pier("\"A\" & B"))
    };
    assert_eq!(labels(&scene), ["Pier &quot;A&quot; &amp; B"]);
    assert!(!audit(&scene).to_string().contains("unnamed_focusable"));
    assert!(scene.checked().is_ok());
}

#[test]
#[rustfmt::skip]
fn themes_global_sheets_and_outer_scenes_hide_text_too() {
    let hiding = theme! { style("@keyframes go { to { display: none } } text { animation: go 1s both }") };
    let global = fragment! { style("/* { */ .label { DISPLAY: none }", global = true); g() };
    let inset = svg! { svg(9, 9) { title("Inset"); (pier("1")) } };
    assert!(labels(&inset).is_empty());
    for scene in [
        svg! { svg(9, 9) { title("Map"); (hiding); (pier("1")) } },
        svg! { svg(9, 9) { title("Map"); (global); (pier("1")) } },
        svg! { svg(9, 9) { title("Map"); style("a { content-visibility: hidden }"); (inset) } },
    ] {
        assert_eq!(labels(&scene), ["Pier 1"], "{scene}");
    }
}

#[test]
#[rustfmt::skip]
fn a_class_given_to_a_finished_scene_can_hide_text() {
    let scene = svg! { svg(9, 9) { title("Map"); style(".small text { display: none }"); a("/") { text(0, 9, "Pier") } } };
    assert!(labels(&scene).is_empty());
    assert_eq!(labels(&scene.with(attrs!(class = "small"))), ["Pier"]);
}

#[test]
#[rustfmt::skip]
fn a_link_that_keeps_some_of_its_text_is_left_alone() {
    let both = fragment! { a("/pier") { text(0, 9, "Pier"); text(0, 9, "Jetée", class = "french") } };
    let private = fragment! { style("text { display: none }"); text(0, 9, "Note") };
    let scene = svg! { svg(9, 9) {
        title("Map"); style(".french, .tip text, #key .label, text::before { display: none }");
        (both); (private); (pier("1"))
    } };
    assert!(labels(&scene).is_empty(), "{scene}");
}

#[test]
#[rustfmt::skip]
fn each_splice_of_a_field_keeps_its_own_label() {
    let field = |name: &str| fragment! { foreignObject() { label("Zoom {name}", for = "zoom"); input(id = "zoom") } };
    let scene = svg! { svg(9, 9) { title("Map"); (field("x")); (field("y")); (field("z")) } };
    assert_eq!(labels(&scene), ["Zoom y", "Zoom z"]);
}

#[test]
#[rustfmt::skip]
fn an_id_that_the_scene_takes_first_does_not_blank_a_name() {
    let link = fragment! { a("/", aria-labelledby = "caption") { circle(9, 9, 5) } text(0, 9, "Pier", id = "caption") };
    let scene = svg! { svg(9, 9) { title("Map"); rect(0, 0, 9, 9, id = "caption"); (link) } };
    assert_eq!(labels(&scene), ["Pier"]);
}

#[test]
#[rustfmt::skip]
fn a_clone_of_a_fragment_is_named_as_the_fragment_is() {
    let text = fragment! { text(0, 9, "Pier", tabindex = 0) };
    let html = fragment! { a("/") { foreignObject() { p("Buoy") } } };
    let scene = svg! { svg(9, 9) { title("Map"); 's: symbol() { (text); (html); (pier("1")) } use('s) } };
    assert_eq!(labels(&scene), ["Pier", "Buoy"]);
}

#[test]
#[rustfmt::skip]
fn an_animation_that_makes_an_unnamed_stop_is_a_problem() {
    let link = fragment! { set(attributeName = "href", to = "/pier") };
    let show = fragment! { set(attributeName = "visibility", to = "visible", begin = "1s") };
    for (scene, label) in [
        (svg! { svg(9, 9) { title("Map"); a() { circle(9, 9, 5); (link) } } }, "Map"),
        (svg! { svg(9, 9) { title("Map"); g(visibility = "hidden") { (show); a("/pier") } } }, "/pier"),
    ] {
        assert_eq!(labels(&scene), [label]);
        let kinds: Vec<_> = scene.problems().iter().map(|problem| problem.kind()).collect();
        assert_eq!(kinds, [ProblemKind::UnnamedTabStop]);
    }
    for scene in [
        svg! { svg(9, 9) { title("Map"); g(visibility = "hidden") { (show); a("/pier", display = "none") } } },
        svg! { svg(9, 9) { title("Map"); g(visibility = "hidden") { (show); (pier("1")) } } },
    ] {
        assert!(scene.checked().is_ok());
    }
}

#[test]
fn many_fragments_are_mended_one_by_one() {
    let scene = svg! {
        svg(9, 9)
            title("Map")
            style(".label { display: none }")
            for berth in 0..20_000 {
                (pier(&berth.to_string()))
            }
    };
    let labels = labels(&scene);
    assert_eq!((labels.len(), labels[19_999]), (20_000, "Pier 19999"));
}
