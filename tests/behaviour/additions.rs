//! What the macro adds: namespaces, roles, and the root's link to its title.

use crate::tree::{Element, SVG, parse};
use svg_dsl::{Svg, fragment, svg};

/// The texts that the root is labelled by, and those that it is described by.
fn links(scene: Svg) -> [String; 2] {
    let root = parse(scene);
    let target = |id| {
        root.descendants()
            .into_iter()
            .find(|element| element.get("id") == Some(id))
            .unwrap()
            .text()
    };
    ["aria-labelledby", "aria-describedby"].map(|link| {
        root.get(link)
            .unwrap_or_default()
            .split_whitespace()
            .map(target)
            .collect::<Vec<_>>()
            .join("+")
    })
}

fn roles(root: &Element) -> Vec<&str> {
    root.elements()
        .skip(1)
        .map(|child| child.get("role").unwrap_or("-"))
        .collect()
}

#[test]
fn the_root_is_an_image_unless_there_is_something_to_explore() {
    macro_rules! role {
        ($($nodes:tt)*) => { &parse(svg! { svg(9, 9) { title("Root"); $($nodes)* } })["role"] };
    }
    assert_eq!(role!(g() { circle() }), "img");
    assert_eq!(role!(text(0, 0, "Hidden", aria - hidden = true)), "img");
    assert_eq!(role!(text(0, 0, "Shown")), "group");
    assert_eq!(role!(a("/", aria - label = "Home")), "group");
    assert_eq!(role!(circle() { title("Dot") }), "group");
    assert_eq!(role!(g(role = "group")), "group");
    assert_eq!(role!((fragment! { circle() })), "group");
    assert_eq!(
        role!(if false {
            text(0, 0, "Perhaps")
        }),
        "group"
    );
    assert_eq!(
        &parse(svg! { svg(role = "figure") { title("Own") } })["role"],
        "figure"
    );
}

#[test]
fn labelling_is_joined_unless_the_root_is_a_control() {
    assert_eq!(
        links(svg! { svg(9, 9) { title("T"); desc("D") } }),
        ["T+D", ""]
    );
    assert_eq!(
        links(svg! { svg(9, 9) { title("T"); desc("D"); text(0, 0, "X") } }),
        ["T+D", ""]
    );
    assert_eq!(
        links(svg! { svg(9, 9, role = "button", tabindex = 0) { title("T"); desc("D") } }),
        ["T", "D"]
    );
    assert_eq!(links(svg! { svg(9, 9) { title("T") } }), ["T", ""]);
    assert_eq!(
        links(svg! { #![labelling(split)] svg(9, 9) { title("T"); desc("D") } }),
        ["T", "D"]
    );
    assert_eq!(
        links(svg! { #![labelling(joined)] svg(9, 9) { title("T"); desc("D"); text(0, 0, "X") } }),
        ["T+D", ""]
    );
    let native = svg! { #![labelling(native)] svg(9, 9) { title("T"); desc("D") } };
    assert!(!native.as_str().contains("id=") && !native.as_str().contains("aria-"));
}

#[test]
fn labelling_uses_the_authors_ids_and_labels() {
    assert_eq!(
        parse(svg! { svg(9, 9) { title("T", id = "t"); desc("D", id = "d") } })
            .values("aria-labelledby"),
        ["t d"]
    );
    assert_eq!(
        links(svg! { svg(9, 9) { 't: title("T"); g(aria-labelledby = 't) } }),
        ["T", ""]
    );
}

#[test]
fn what_the_author_named_keeps_its_name() {
    assert_eq!(
        links(svg! { svg(9, 9, aria-labelledby = 'h) { title("T"); 'h: text(0, 0, "H") } })[0],
        "H"
    );
    assert_eq!(
        links(svg! { svg(aria-label = "L") { title("T"); desc("D") } })[0],
        ""
    );
    assert_eq!(
        links(
            svg! { svg(9, 9, aria-describedby = 'h) { title("T"); desc("D"); 'h: text(0, 0, "H") } }
        ),
        ["T", "H"]
    );
}

#[test]
fn a_link_never_dangles_on_any_branch() {
    let scene = |is_long: bool| {
        svg! {
            svg(9, 9)
                if is_long { title("Long") } else { title("Short") }
                if is_long { desc("D") }
        }
    };
    assert_eq!(links(scene(true)), ["", ""]);
    assert_eq!(links(scene(false)), ["", ""]);
    let titled =
        |is_long: bool| svg! { svg(9, 9) { if is_long { title("Long") } else { title("Short") } } };
    assert_eq!(links(titled(true)), ["Long", ""]);
    assert_eq!(links(titled(false)), ["Short", ""]);
}

#[test]
fn an_empty_description_keeps_the_name_from_being_repeated() {
    let description = |scene: Svg| parse(scene).get("aria-description").map(str::to_owned);
    let empty = Some(String::new());
    assert_eq!(description(svg! { svg(9, 9) { title("T") } }), empty);
    assert_eq!(
        description(svg! { svg(9, 9) { title("T"); desc("D") } }),
        empty
    );
    let own = svg! { svg(9, 9, aria-description = "Own") { title("T") } };
    assert_eq!(description(own).as_deref(), Some("Own"));
    // It would silence a `desc` that is not part of the name.
    let spliced = svg! { svg(9, 9) { title("T"); (fragment! { desc("D") }) } };
    assert_eq!(description(spliced), None);
}

#[test]
fn text_keeps_its_direction_on_a_right_to_left_page() {
    let direction = |scene: Svg| parse(scene).get("direction").unwrap_or("-").to_owned();
    assert_eq!(
        direction(svg! { svg(9, 9) { title("T"); text(0, 0, "X") } }),
        "ltr"
    );
    assert_eq!(
        direction(svg! { svg(9, 9, aria-hidden = true) { (fragment! { g() }) } }),
        "ltr"
    );
    assert_eq!(
        direction(svg! { svg(9, 9, direction = "rtl") { title("T"); text(0, 0, "X") } }),
        "rtl"
    );
    assert_eq!(direction(svg! { svg(9, 9) { title("T"); circle() } }), "-");
}

#[test]
fn a_moved_description_is_linked_only_if_it_ends_up_first() {
    let scene = svg! {
        #![allow(title_not_first)]
        svg(9, 9)
            'title: title("T")
            desc("Second")
            after 'title desc("First")
    };
    assert!(!links(scene).concat().contains("Second"));
}

#[test]
fn a_named_element_gets_a_role() {
    let root = parse(svg! {
        svg(9, 9)
            title("Roles")
            circle(aria-label = "Dot")
            rect()
                title("Box")
            g(aria-label = "Group")
            circle(aria-label = "Own", role = "img")
            a("/", aria-label = "Home")
            circle()
    });
    assert_eq!(
        roles(&root),
        [
            "graphics-symbol",
            "graphics-symbol",
            "graphics-object",
            "img",
            "-",
            "-"
        ]
    );
}

#[test]
fn a_role_goes_with_a_name_that_does_not_come() {
    let scene = |name: Option<&str>| {
        parse(svg! {
            svg(9, 9)
                title("Roles")
                circle(aria-label = name)
                rect()
                    title(name)
                rect()
                    if name == Some("Dot") { title("Fixed") }
        })
    };
    assert_eq!(roles(&scene(Some("Dot"))), ["graphics-symbol"; 3]);
    assert_eq!(roles(&scene(Some(" "))), ["-"; 3]);
    assert_eq!(roles(&scene(None)), ["-"; 3]);
}

#[test]
fn a_group_between_a_list_and_its_items_has_no_role() {
    let root = parse(svg! {
        svg(9, 9)
            title("List")
            g(role = "list")
                g().translate(1, 1)
                    g(role = "listitem", aria-label = "One")
    });
    assert_eq!(root.values("role"), ["group", "list", "none", "listitem"]);
}

#[test]
fn a_decorative_root_gets_only_the_namespace() {
    let scene = svg! { svg(viewBox = "0 0 9 9", aria-hidden = true) { title("Unheard"); circle(aria-label = "Dot") } };
    let expected = r#"viewBox="0 0 9 9" aria-hidden="true"><title>Unheard</title><circle aria-label="Dot"/></svg>"#;
    assert_eq!(scene.as_str(), format!(r#"<svg xmlns="{SVG}" {expected}"#));
}

#[test]
fn namespaces_are_declared_once_and_when_used() {
    let declarations = |scene: Svg| {
        assert_eq!(parse(&scene).namespace, SVG);
        scene.as_str().matches("xmlns").count()
    };
    let part = fragment! { use(xlink:href = "#a") };
    assert_eq!(
        declarations(svg! { svg(9, 9, aria-hidden = true) { svg() } }),
        1
    );
    assert_eq!(
        declarations(svg! { svg(9, 9, aria-hidden = true, xmlns = "http://www.w3.org/2000/svg") }),
        1
    );
    assert_eq!(
        declarations(
            svg! { svg(9, 9, aria-hidden = true) { g(id = "a"); use(xlink:href = "#a") } }
        ),
        2
    );
    assert_eq!(
        declarations(svg! { svg(9, 9, aria-hidden = true) { (part) } }),
        2
    );
    assert_eq!(
        declarations(
            svg! { svg(9, 9, aria-hidden = true, "xmlns:my" = "urn:my") { g("my:note" = 1) } }
        ),
        2
    );
}
