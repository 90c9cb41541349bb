//! How the rules read selectors that depend on hover, focus and other states.

use svg_check::model::{Level, Source};

use crate::support::{document, fired, scene};

fn findings(sheet: &str, content: &str) -> Vec<&'static str> {
    let svg = document(&format!("<style>{sheet}</style>{content}"));
    fired(&scene(&svg, Source::File), Level::Warn)
}

#[test]
fn a_pause_that_needs_hover_is_no_pause_control() {
    let paused_by = |selectors: &str| {
        let sheet = format!(
            "@keyframes turn{{to{{rotate:1turn}}}} rect{{animation:turn 9s infinite}} \
             {selectors}{{animation-play-state:paused}}"
        );
        findings(&sheet, "<rect/>")
    };
    for selectors in [
        ":is(.a,.b):hover",
        ":is(.a:hover, .b:HOVER) rect",
        "[data-é='1,2']:hover, g:has(:hover)",
    ] {
        assert_eq!(paused_by(selectors), ["endless_motion"], "{selectors}");
    }
    for selectors in [
        ".a:hover, .still rect",
        ":is(.a:hover, .still)",
        ".still:not(:hover)",
        "[data-x=':hover']",
    ] {
        assert_eq!(paused_by(selectors), [""; 0], "{selectors}");
    }
}

#[test]
fn a_comma_inside_a_selector_does_not_hide_a_removed_outline() {
    let link = r#"<a href="/" class="a" aria-label="Pier"/>"#;
    let removed = findings(":is(.a,.b):focus { outline: none }", link);
    assert_eq!(removed, ["no_focus_indicator"]);
    let elsewhere = "a { outline: none } :is(.b,.c):focus { stroke: red }";
    assert_eq!(findings(elsewhere, link), ["no_focus_indicator"]);
    let replaced = "a { outline: none } :is(.a,.b):focus { stroke: red }";
    assert_eq!(findings(replaced, link), [""; 0]);
}

#[test]
fn every_state_may_reveal_a_tab_stop() {
    for state in ["hover", "HOVER", "focus-within", "checked", "visited"] {
        let sheet = format!("rect {{ display: none }} :{state} rect {{ display: inline }}");
        let found = findings(&sheet, r#"<rect tabindex="0"/>"#);
        assert_eq!(found, ["unnamed_focusable"], "{state}");
    }
}
