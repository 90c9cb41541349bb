//! Roles, states and Tab stops.

use crate::tree::{Element, parse};
use svg_dsl::{Fragment, ProblemKind, Svg, audit, fragment, svg};

fn scene(content: Fragment) -> Svg {
    svg! { svg(200, 200) { title("Controls"); (content) } }
}

fn values<'a, const N: usize>(element: &'a Element, names: [&str; N]) -> [&'a str; N] {
    names.map(|name| element.get(name).unwrap_or("-"))
}

const SLIDER: [&str; 5] = [
    "aria-valuemin",
    "aria-valuemax",
    "aria-valuenow",
    "data-svg-track",
    "transform",
];

#[test]
fn each_step_adds_its_role_and_its_tab_stop() {
    let scene = scene(fragment! {
        rect(0, 0, 30, 30, aria-label = "Zoom in").clicks()
        circle(0, 0, 15, aria-label = "Pin").clicks().drags().translate(90, 90)
        ellipse(0, 0, 15, 15, aria-label = "Limit").slides(20, 180, 180, 180)
        path("M50 0h30v30h-30z", aria-label = "Mute", role = "switch", aria-checked = false).clicks()
    });
    audit(&scene).assert_clean();
    let root = parse(scene);
    let added = |tag| values(root.find(tag), ["role", "tabindex", "data-svg-does"]);
    assert_eq!(added("rect"), ["button", "0", "clicks"]);
    assert_eq!(added("circle"), ["slider", "0", "drags clicks"]);
    assert_eq!(added("ellipse"), ["slider", "0", "slides"]);
    assert_eq!(added("path"), ["switch", "0", "clicks"]);
}

#[test]
fn a_slider_is_placed_by_its_value_whether_that_is_literal_or_computed() {
    let literal = fragment! {
        circle(aria-label = "Limit").scale(2).slides(10, 90, 30, 10, min = 20, max = 70, value = 40, step = 0.1)
    };
    let mut order = Vec::new();
    let mut next = |number: u8| {
        order.push(number);
        number
    };
    let computed = fragment! {
        circle(aria-label = "Limit").scale(2)
            .slides(next(10), 90, 30, 10, value = next(40), max = next(70), min = next(20), step = { 0.1_f32 })
    };
    assert_eq!(order, [10, 40, 70, 20]);
    let (literal, computed) = (parse(scene(literal)), parse(scene(computed)));
    let slider = literal.find("circle");
    let wanted = [
        "20",
        "70",
        "40",
        "[[10,90],[30,10],20,70,0.1]",
        "translate(18 58) matrix(2 0 0 2 0 0)",
    ];
    assert_eq!(values(slider, SLIDER), wanted);
    assert_eq!(&slider["aria-orientation"], "vertical");
    assert_eq!(slider, computed.find("circle"));
}

#[test]
fn run_time_numbers_that_contradict_each_other_still_give_a_valid_slider() {
    let slider = |min: f64, max: f64, value: f64, step: f64| {
        scene(
            fragment! { circle(aria-label = "Limit").slides(0, 0, 100, 0, min = min, max = max, value = value, step = step) },
        )
    };
    let written = |scene| values(parse(scene).find("circle"), SLIDER).join("; ");
    assert_eq!(
        written(slider(0.0, 10.0, 99.0, 0.0)),
        "0; 10; 10; [[0,0],[100,0],0,10,1]; translate(100 0)"
    );
    assert_eq!(
        written(slider(5.0, 1.0, 3.0, 1.0)),
        "5; 5; 5; [[0,0],[100,0],5,5,1]; translate(0 0)"
    );
    assert!(written(slider(1.7e9, 1.8e9, 1_712_345_678.0, 1.0)).contains("; 1712345678;"));
    let unknown = slider(0.0, 10.0, f64::NAN, 1.0);
    assert_eq!(unknown.problems()[0].kind(), ProblemKind::NotFinite);
}

#[test]
fn what_is_dragged_always_has_a_transform() {
    let transform = |content| parse(scene(content)).find("rect")["transform"].to_owned();
    let (zero, none) = (0, "none");
    assert_eq!(
        transform(fragment! { rect(aria-label = "Pin").drags() }),
        "translate(0 0)"
    );
    assert_eq!(
        transform(fragment! { rect(aria-label = "Pin").translate(1, 2).drags() }),
        "translate(1 2)"
    );
    for content in [
        fragment! { rect(aria-label = "Pin").translate(zero, 0).drags() },
        fragment! { rect(aria-label = "Pin", transform = none).drags() },
    ] {
        let list = transform(content);
        assert!(
            list.starts_with("translate(0 0)") && !list.contains("none"),
            "{list}"
        );
    }
}

#[test]
fn a_tooltip_is_hidden_and_describes_or_names_its_own_element() {
    let root = parse(scene(fragment! {
        'top: g()
            for n in 0..2 {
                circle(aria-label = "Buoy {n}").reveals('tip)
                after 'top 'tip: text(0, 0, "Depth {n}")
            }
        'name: g()
            text(0, 0, "Lighthouse")
        rect(aria-labelledby = 'name).reveals('name)
    }));
    for (circle, tooltip) in root.all("circle").iter().zip(root.all("text")) {
        assert_eq!(
            values(circle, ["aria-describedby", "data-svg-tip"]),
            [&tooltip["id"]; 2]
        );
        assert_eq!(values(tooltip, ["role", "display"]), ["tooltip", "none"]);
    }
    assert_eq!(
        values(root.find("rect"), ["tabindex", "aria-describedby"]),
        ["0", "-"]
    );
}

#[test]
fn text_in_a_named_symbol_is_not_heard_again() {
    let root = parse(scene(fragment! {
        g(role = "graphics-symbol", aria-label = "May: 4 boats")
            text(0, 0, "May")
        g(aria-label = "June")
            text(0, 0, "7 boats")
    }));
    let hidden: Vec<_> = root
        .all("text")
        .iter()
        .map(|text| text.get("aria-hidden"))
        .collect();
    assert_eq!(hidden, [Some("true"), None]);
}

#[test]
fn the_outline_and_the_audit_count_a_group_as_one_tab_stop() {
    let bar = |n: u32| fragment! { rect(n, 0, 1, 9, tabindex = 0, aria-label = "Day {n}") };
    let scene = scene(fragment! {
        g(aria-label = "Days").roves()
            rect(0, 50, 30, 30, tabindex = -1, aria-label = "Total")
            ((1..=99).map(bar).collect::<Fragment>())
            circle(0, 0, 15, aria-label = "Limit").slides(20, 180, 180, 180)
    });
    let audit = audit(&scene);
    audit.assert_clean();
    let outline = audit.outline().to_string();
    let stops = "Tab stops:\n  1. graphics-symbol \"Day 1\", and 99 more by the arrow keys\n  2. slider \"Limit\" [valuenow: 0]\n";
    assert!(outline.ends_with(stops), "{outline}");
}
