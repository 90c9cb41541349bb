//! When a scene has the script, and what it needs under a Content Security Policy.

use crate::tree::parse;
use svg_dsl::{Fragment, SCRIPT, Svg, audit, fragment, svg};

fn scripts(scene: &Svg) -> usize {
    scene.as_str().matches(" onbegin=").count()
}

fn button() -> Fragment {
    fragment! { rect(0, 0, 30, 30, aria-label = "Zoom in").clicks() }
}

const PANEL: Svg =
    svg! { svg(99, 99) { title("Panel"); rect(0, 0, 30, 30, aria-label = "Pause").pauses() } };

#[test]
fn a_scene_has_the_script_once_and_only_if_a_step_is_rendered() {
    let buttons =
        |count| svg! { svg(99, 99) { title("Buttons"); for _ in 0..count { (button()) } } };
    assert_eq!([0, 1, 9].map(|count| scripts(&buttons(count))), [0, 1, 1]);
    assert_eq!(scripts(&PANEL), 1);
    assert_eq!(
        scripts(&svg! { svg(99, 99) { title("Both"); (PANEL); (PANEL); (button()) } }),
        1
    );
    assert_eq!(
        scripts(&svg! { svg(99, 99) { title("Still"); circle() } }),
        0
    );
}

#[test]
fn the_script_is_within_five_kilobytes() {
    let size = PANEL.as_str().len() - PANEL.with_page_script().as_str().len();
    assert!((1..=5 * 1024).contains(&size), "{size}");
}

#[test]
fn a_scene_can_leave_the_script_to_its_page() {
    const CONSTANT: Svg = svg! { #![scripts(page)] svg(99, 99) { title("Panel"); rect(0, 0, 30, 30, aria-label = "Pause").pauses() } };
    let spliced = svg! { #![scripts(page)] svg(99, 99) { title("Both"); (PANEL); (button()) } };
    for scene in [CONSTANT, spliced, PANEL.with_page_script()] {
        assert!(!scene.as_str().contains(" on"), "{scene}");
        assert!(scene.as_str().contains("data-svg-does"));
    }
    // Either would end or derail a `script` element.
    assert!(!SCRIPT.contains("</") && !SCRIPT.contains("<!--"));
}

#[test]
fn the_script_is_no_pause_control_and_hides_no_fault() {
    let color = "#eee";
    let scene = svg! {
        svg(200, 200)
            title("Radar")
            style("@keyframes turn { to { rotate: 1turn } } line { animation: turn 9s infinite }")
            rect(0, 0, 200, 200, fill = "white")
            text(50, 100, "North", fill = color)
            line()
            (button())
    };
    let audit = audit(&scene);
    let rules: Vec<_> = audit.findings().iter().map(|found| found.rule()).collect();
    assert_eq!(rules, ["low_text_contrast", "endless_motion"]);
}

#[test]
fn a_nonce_reaches_every_sheet_and_style_attributes_become_rules() {
    let seconds = 2;
    let scene = svg! {
        svg(99, 99)
            title("Dots <style> style=\"\"")
            style("circle { fill: red }")
            circle(style = "font-family: \"A}}\"").animate(opacity = 0, dur = seconds)
            (button())
    };
    let root = parse(scene.with_nonce("old").with_nonce("a\"b"));
    assert_eq!(root.find("title").text(), "Dots <style> style=\"\"");
    assert_eq!(root.values("nonce"), ["a\"b"; 3]);
    assert_eq!(root.all("style").len(), 3);
    assert!(root.values("style").is_empty());
    let key = &root.find("circle")["data-svg-style"];
    let rule = format!("[data-svg-style={key}]:not(#_#_#_){{--svg-0:2;font-family: \"A}}\"}}");
    assert_eq!(root.all("style")[2].text(), rule);
}

#[test]
fn declarations_that_would_leave_their_rule_stay_in_their_attribute() {
    let scene =
        svg! { svg(9, 9) { title("Dot"); circle("style" = "fill: red }} body {{ display: none") } };
    assert_eq!(scene.clone().with_nonce("abc"), scene);
}
