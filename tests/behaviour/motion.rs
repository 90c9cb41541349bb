//! What `.animate(…)` and `.pauses()` write. The browser tests watch it move.

use crate::tree::{Element, parse};
use svg_dsl::{Color, fragment, svg};

/// The CSS rules that apply without `prefers-reduced-motion`, and with it.
fn rules(root: &Element) -> (String, String) {
    let css = root.find("style").text();
    let (moving, still) = css
        .split_once("@media (prefers-reduced-motion:reduce)")
        .unwrap_or((&css, ""));
    assert!(
        moving.starts_with("@media (prefers-reduced-motion:no-preference){"),
        "{css}"
    );
    (moving.to_owned(), still.to_owned())
}

#[track_caller]
fn assert_has(css: &str, expected: &str) {
    assert!(css.contains(expected), "`{expected}` is not in `{css}`");
}

#[test]
fn attributes_are_animated_to_their_new_values() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            rect(opacity = 1).animate(opacity = 0.2, width = 5, dur = "2s", delay = "300ms", ease = "ease-in", repeat = 2)
    });
    let (moving, still) = rules(&root);
    assert_has(&moving, "to{opacity:0.2;width:5px;}");
    assert_has(&moving, " 2s ease-in 0.3s 2 ");
    assert_has(
        &moving,
        &format!(
            "[data-svg-motion={}]",
            &root.find("rect")["data-svg-motion"]
        ),
    );
    assert_has(&still, "opacity:0.2");
    assert!(!still.contains("animation"));
    assert_eq!(&root.find("rect")["opacity"], "1");
}

#[test]
fn a_motion_interpolates_arguments_and_starts_from_the_steps_before_it() {
    let root = parse(svg! {
        #![allow(endless_motion)]
        svg(9, 9, aria-hidden = true)
            g().translate(1, 2).animate(dur = "3s", repeat = "indefinite").rotate(360, 50, 50).scale(2)
    });
    let (moving, still) = rules(&root);
    let frame = |scale, angle| {
        format!(
            "{{transform:scale({scale},{scale}) translate(50px,50px) rotate({angle}deg) translate(-50px,-50px) matrix(1,0,0,1,1,2)}}"
        )
    };
    assert_has(&moving, &format!("from{}to{}", frame(1, 0), frame(2, 360)));
    assert_has(&moving, " infinite ");
    assert_eq!(
        (still.as_str(), &root.find("g")["transform"]),
        ("", "translate(1 2)")
    );
}

#[test]
fn computed_arguments_reach_the_rules_as_variables() {
    let ink = Color::rgb(255, 0, 0);
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            for n in 1..3 {
                rect(style = "opacity:0.5").animate(fill = ink, dur = n).translate(10 * n, 0)
            }
    });
    assert_eq!(
        root.values("style"),
        [
            "--svg-0:#ff0000;--svg-1:1;--svg-2:10;opacity:0.5",
            "--svg-0:#ff0000;--svg-1:2;--svg-2:20;opacity:0.5"
        ]
    );
    for usage in [
        "fill:var(--svg-0)",
        "calc(var(--svg-1)*1s)",
        "calc(var(--svg-2)*1px)",
    ] {
        assert_has(&rules(&root).0, usage);
    }
}

#[test]
fn the_motions_of_two_fragments_do_not_mix() {
    let fade = fragment! { rect().animate(opacity = 0, dur = "1s") };
    let turn = fragment! { rect().animate(dur = "1s").rotate(90) };
    let root = parse(svg! { svg(9, 9, aria-hidden = true) { (fade); (turn) } });
    let (names, styles) = (root.values("data-svg-motion"), root.all("style"));
    assert_ne!(names[0], names[1]);
    assert_has(&styles[0].text(), names[0]);
    assert_has(&styles[1].text(), names[1]);
}

#[test]
fn a_pause_control_is_a_toggle_button() {
    let root = parse(svg! {
        svg(9, 9)
            title("Windmill")
            g().animate(dur = "3s", repeat = "indefinite").rotate(360)
            rect(0, 0, 24, 24, aria-label = "Pause").pauses()
    });
    let control = root.find("rect");
    assert_eq!(
        ["role", "tabindex", "aria-pressed"].map(|name| &control[name]),
        ["button", "0", "false"]
    );
    assert_eq!(&control["data-svg-does"], "pauses");
    assert_has(&rules(&root).0, "[data-svg-paused]");
}

#[test]
fn svgs_own_animation_elements_work_as_written() {
    let end = 7.5;
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { circle() { animate(attributeName = "r", values = "1;{end}", dur = "2s") } } },
    );
    assert_eq!(
        (root.shape().as_str(), &root.find("animate")["values"]),
        ("circle(animate)", "1;7.5")
    );
}
