//! Scenes so large that a check whose time grew with the square of their size, or worse, would
//! take hours, and one that recursed along a chain would overflow the stack.

use svg_check::model::Level;
use svg_check::model::{Computed, Location, Node, Scene, Source, Value};
use svg_check::semantics::outline::outline;

use crate::support::{document, fired, scene};

const MANY: usize = 50_000;

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn errors(content: &str) -> Vec<&'static str> {
    let scene = scene(&document(content), Source::File);
    assert_eq!(outline(&scene).entries()[0].name(), "Map");
    fired(&scene, Level::Deny)
}

#[test]
fn a_long_chain_of_use_leads_to_its_link() {
    let chain = repeated(MANY, |n| {
        format!(r##"<use id="u{n}" href="#u{}"/>"##, n + 1)
    });
    let content = format!(r##"<defs>{chain}<a id="u{MANY}" href="/"/></defs><use href="#u0"/>"##);
    assert_eq!(errors(&content), ["unnamed_focusable"]);
}

#[test]
fn a_link_around_a_long_chain_of_use_is_judged_without_overflow() {
    let chain = repeated(MANY, |n| {
        format!(r##"<use id="u{n}" href="#u{}"/>"##, n + 1)
    });
    let content =
        format!(r##"<defs>{chain}<rect id="u{MANY}"/></defs><a href="/"><use href="#u0"/></a>"##);
    assert_eq!(errors(&content), ["unnamed_focusable"]);
}

#[test]
fn use_that_doubles_at_each_step_is_not_expanded() {
    let steps = repeated(100, |n| {
        format!(
            r##"<g id="g{n}"><use href="#g{0}"/><use href="#g{0}"/></g>"##,
            n + 1
        )
    });
    let content = format!(
        r##"<defs>{steps}<text id="g100">Pier</text></defs><a href="/"><use href="#g0"/></a>"##
    );
    assert_eq!(errors(&content), [""; 0]);
    let printed = outline(&scene(&document(&content), Source::File)).to_string();
    assert!(printed.contains("cut short"));
}

#[test]
fn cycles_of_use_and_of_labels_end() {
    let uses = repeated(MANY, |n| {
        format!(r##"<g id="g{n}"><use href="#g{}"/></g>"##, (n + 1) % MANY)
    });
    assert_eq!(
        errors(&format!(r#"<a href="/">{uses}</a>"#)),
        ["unnamed_focusable"]
    );
    let labels = repeated(MANY, |n| {
        format!(
            r#"<text id="t{n}" tabindex="0" aria-labelledby="t{}">Pier</text>"#,
            (n + 1) % MANY
        )
    });
    assert_eq!(errors(&labels), [""; 0]);
}

#[test]
fn many_names_may_share_one_large_target() {
    let target = "<rect/>".repeat(MANY);
    let links = r#"<a href="/" aria-labelledby="t"/>"#.repeat(MANY);
    assert_eq!(
        errors(&format!(
            r#"<g id="t">{target}<text>Pier</text></g>{links}"#
        )),
        [""; 0]
    );
}

#[test]
fn one_id_may_be_repeated_and_referred_to_many_times() {
    let found = errors(&r##"<use id="same" href="#same"/>"##.repeat(MANY));
    assert_eq!(found, vec!["duplicate_id"; MANY - 1]);
}

#[test]
fn the_deepest_nesting_is_checked_on_a_small_stack() {
    let depth = svg_check::model::MAX_DEPTH - 4;
    let content = format!(
        r#"<a href="/">{}<text>Pier</text>{}</a>"#,
        "<g>".repeat(depth),
        "</g>".repeat(depth)
    );
    assert_eq!(errors(&content), [""; 0]);
}

/// A scene as the macro would pass it, with one link. `fill` gets a `text` element with run-time
/// content, and returns the link's children.
fn link_around(fill: impl Fn(&dyn Fn(usize) -> Node) -> Vec<Node>) -> Scene {
    let mut scene = scene(
        &document(r#"<a href="/"><text id="t"/></a>"#),
        Source::Macro,
    );
    let Node::Element(root) = &mut scene.nodes[0] else {
        unreachable!()
    };
    let Node::Element(link) = &mut root.children[1] else {
        unreachable!()
    };
    let Node::Element(model) = link.children[0].clone() else {
        unreachable!()
    };
    link.children = fill(&|n| {
        let mut text = model.clone();
        let value = Value::Computed(Computed::default());
        let hole = Node::Text(value, Location(100 + n as u32));
        text.children = text.children.into_iter().chain([hole]).collect();
        Node::Element(text)
    })
    .into();
    scene
}

#[test]
fn choices_in_a_row_are_not_multiplied_out() {
    let scene = link_around(|text| {
        let choice = |n| {
            Node::Choice(
                vec![vec![text(2 * n)], vec![text(2 * n + 1)]],
                Location((MANY * 4 + n) as u32),
            )
        };
        (0..MANY).map(choice).collect()
    });
    let report = svg_check::check(&scene);
    assert_eq!(report.findings, []);
    assert_eq!(report.obligations.len(), 2);
}

#[test]
fn each_arm_of_a_huge_match_gets_one_obligation_and_may_have_the_same_id() {
    let scene = link_around(|text| {
        vec![Node::Choice(
            (0..MANY).map(|n| vec![text(n)]).collect(),
            Location(99),
        )]
    });
    let report = svg_check::check(&scene);
    assert_eq!(report.findings, []);
    assert_eq!(report.obligations.len(), MANY);
}
