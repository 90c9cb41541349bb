//! Components are plain functions.

use crate::tree::parse;
use svg_dsl::{Fragment, fragment, svg};

fn group(class: &str) -> Fragment {
    fragment! { g(class = class) }
}

#[test]
fn options_and_collections_of_fragments_splice() {
    const RULE: Fragment = fragment! { line() };
    let list = vec![group("c"), group("d")];
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            (group("a"))
            (Some(group("b")))
            (None::<Fragment>)
            g()
                (list)
                (list[1..])
            ([Some(&RULE), None])
            (["e", "f"].into_iter().map(group).collect::<Fragment>())
            (Fragment::default())
            (fragment! {})
    });
    assert_eq!(root.shape(), "a b g(c d d) line e f");
}

#[test]
fn a_component_takes_children_and_may_recurse() {
    fn frame(depth: u8, children: &Fragment) -> Fragment {
        fragment! {
            g(class = "f{depth}")
                if depth == 0 { (children) } else { (frame(depth - 1, children)) }
        }
    }
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { (frame(2, &group("leaf"))) } });
    assert_eq!(root.shape(), "f2(f1(f0(leaf)))");
}

#[test]
fn in_text_a_splice_is_a_value_or_a_fragment() {
    let (word, unit) = ("<b>", fragment! { tspan("kg"); "!" });
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { text() { (word); (1.5); (Some(' ')); (unit); (Some(&unit)) } } },
    );
    assert_eq!(
        (root.shape().as_str(), root.text().as_str()),
        ("text(tspan tspan)", "<b>1.5 kg!kg!")
    );
}

#[test]
fn a_list_item_may_have_its_list_in_the_caller() {
    let item = |name: &str| fragment! { g(role = "listitem", aria-label = name else "Item") };
    let root = parse(svg! { svg(9, 9) { title("List"); g(role = "list") { g() { (item("")) } } } });
    assert_eq!(root.values("role")[1..], ["list", "none", "listitem"]);
}

#[test]
fn a_fragment_gets_the_same_roles() {
    let dot = fragment! { circle(aria-label = "Dot") };
    assert_eq!(
        &parse(svg! { svg(9, 9) { title("Dots"); (dot) } }).find("circle")["role"],
        "graphics-symbol"
    );
}

#[test]
fn a_scene_may_be_rendered_while_another_is() {
    let inner = |n: u8| svg! { svg(9, 9) { title("Inner {n}") } };
    let root = parse(
        svg! { svg(9, 9) { title("Outer"); for n in 0..2 { g(class = inner(n).as_str().len() > 9) { (inner(n)) } } } },
    );
    assert_eq!(root.shape(), "title true(svg(title)) true(svg(title))");
}

#[test]
fn a_fragment_displays_extends_and_tells_its_problems() {
    let size = f64::NAN;
    let mut all = fragment! { 'a: circle(r = size); use('a) };
    all.extend([all.clone(), group("last")]);
    assert_eq!(all.problems().len(), 2);
    let root = parse(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\">{all}</svg>"
    ));
    assert_eq!(root.shape(), "circle use circle use last");
    let ids = root.values("id");
    assert_ne!(ids[0], ids[1]);
    assert_eq!(
        root.values("href"),
        [0, 1].map(|at| format!("#{}", ids[at]))
    );
}

#[test]
fn a_fragment_may_grow_in_a_long_loop() {
    let mut all = Fragment::default();
    for index in 0..30_000 {
        all = fragment! { (all); 'a: g(class = "{index:0>999}"); use('a) };
    }
    let scene = svg! { svg(9, 9, aria-hidden = true) { (all) } };
    assert!(scene.as_str().len() < 30_000 * 1_200);
    assert_eq!(scene.as_str().matches("<use").count(), 30_000);
}
