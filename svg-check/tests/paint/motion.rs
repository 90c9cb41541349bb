use svg_check::model::Rule::{self, EndlessMotion, Flashing};
use svg_check::model::{Animation, Location, Node, Scene, Value};
use svg_check::vocabulary::Attr;

use crate::{assert_each, findings, scene};

/// Each set of attributes on an `animate` in a black square.
#[track_caller]
fn elements(rule: Rule, count: usize, each: &[&str]) {
    for attributes in each {
        assert_each(
            rule,
            count,
            "",
            &[&format!(
                "<rect width='9' height='9'><animate {attributes}/></rect>"
            )],
        );
    }
}

/// Each sheet on a black square.
#[track_caller]
fn sheets(rule: Rule, count: usize, each: &[&str]) {
    const FRAMES: &str = "@keyframes blink{50%{opacity:0}} @keyframes out{to{opacity:0}} @keyframes turn{to{rotate:1turn}}";
    for sheet in each {
        assert_each(
            rule,
            count,
            "<rect width='9' height='9'/>",
            &[&format!("<style>{FRAMES}{sheet}</style>")],
        );
    }
}

fn method(target: Option<(Attr, &str)>, duration: f64, rounds: f64, pauses: bool) -> Scene {
    let does = if pauses { "pauses" } else { "" };
    let mut scene = scene(&format!(
        "<rect width='9' height='9' data-svg-does='{does}'/>"
    ));
    let Node::Element(root) = &mut scene.nodes[0] else {
        unreachable!()
    };
    let Node::Element(rect) = &mut root.children[1] else {
        unreachable!()
    };
    rect.animations = Box::new([Animation {
        location: Location(999),
        targets: Vec::from_iter(target.map(|(attr, value)| (attr, Value::Known(value.into())))),
        moves: target.is_none(),
        duration: Some(duration),
        rounds: Some(rounds),
    }]);
    scene
}

#[test]
fn three_flashes_a_second_are_reported() {
    elements(
        Flashing,
        1,
        &[
            "attributeName='opacity' values='1;0;1' dur='333ms' repeatCount='indefinite'",
            "attributeName='opacity' to='0' dur='.2s' repeatCount='3'",
            "attributeName='opacity' values='1;0;1;0;1;0;1' dur='1s'",
            "attributeName='opacity' values='1;0;1;0;1;0;1;1' keyTimes='0;.01;.02;.03;.04;.05;.06;1' dur='9s'",
            "attributeName='fill' values='black;white' calcMode='discrete' dur='.25s' repeatDur='2s'",
            "attributeName='fill' values='#800;#000' dur='.2s' repeatCount='indefinite'",
            "attributeName='fill' to='yellow' dur='.1s' begin='click' repeatCount='9'",
            "attributeName='visibility' values='visible;hidden' dur='.3s' repeatCount='indefinite'",
            "id='a' attributeName='opacity' to='0' dur='.1s' begin='0s;a.end+.1s'",
        ],
    );
    sheets(
        Flashing,
        1,
        &[
            "rect{animation:blink .3s infinite}",
            "rect{animation:turn 9s, out 150ms infinite alternate}",
            "rect{animation-name:out;animation-duration:.2s;animation-iteration-count:4}",
            "@media (prefers-reduced-motion:no-preference){rect{animation:blink .3s infinite}}",
        ],
    );
    assert_eq!(
        findings(
            &method(Some((Attr::Opacity, "0.2")), 0.25, f64::INFINITY, true),
            Flashing
        )
        .len(),
        1
    );
}

#[test]
fn slow_faint_or_few_changes_are_not_flashing() {
    elements(
        Flashing,
        0,
        &[
            "attributeName='opacity' values='1;0;1' dur='.34s' repeatCount='indefinite'",
            "attributeName='opacity' values='1;0;1' dur='.1s' repeatCount='2'",
            "attributeName='opacity' values='1;.9;1' dur='.1s' repeatCount='indefinite'",
            "attributeName='opacity' values='0;.2;.4;.6;.8;1;.8;.6;.4;.2;0' dur='.5s' repeatCount='indefinite'",
            "attributeName='fill' values='#fff;#eee' dur='.1s' repeatCount='indefinite'",
            "attributeName='x' values='0;9;0' dur='.1s' repeatCount='indefinite'",
            "attributeName='opacity' values='1;0;1' dur='?' repeatCount='indefinite'",
            "id='a' attributeName='opacity' to='0' dur='.1s' begin='0s;a.end+2s'",
        ],
    );
    sheets(
        Flashing,
        0,
        &[
            "rect{animation:out .2s infinite alternate}",
            "rect{animation:turn .1s infinite}",
            "circle{animation:blink .1s infinite}",
            "rect{animation:blink .1s infinite} rect{animation-duration:2s}",
        ],
    );
    assert_eq!(
        findings(
            &method(Some((Attr::Opacity, "0.2")), 0.4, f64::INFINITY, false),
            Flashing
        ),
        []
    );
}

#[test]
fn the_finding_gives_the_rate_and_a_duration_that_passes() {
    let found = &findings(
        &method(Some((Attr::Fill, "white")), 0.125, 9.0, false),
        Flashing,
    )[0];
    assert_eq!(found.message, "this flashes 8 times a second");
    assert!(found.help.contains("`dur = \"0.5s\"`"), "{found:?}");
}

#[test]
fn long_motion_that_starts_by_itself_needs_a_pause_control() {
    elements(
        EndlessMotion,
        1,
        &[
            "attributeName='x' to='9' dur='1s' repeatCount='indefinite'",
            "attributeName='x' to='9' dur='2s' repeatCount='3' begin='1s'",
            "attributeName='x' to='9' dur='6s'",
            "attributeName='x' to='9' dur='1s' repeatDur='00:10'",
            "attributeName='x' to='9' dur='?' repeatCount='indefinite'",
            "id='a' attributeName='x' to='9' dur='1s' begin='0s; a.end'",
        ],
    );
    sheets(
        EndlessMotion,
        1,
        &[
            "rect{animation:turn 1s infinite}",
            "rect{animation:turn 1s infinite} rect:hover{animation-play-state:paused}",
            "rect{animation:turn 1s 6} @media (prefers-reduced-motion){rect{animation:none}}",
        ],
    );
    assert_eq!(
        findings(&method(None, 3.0, 2.0, false), EndlessMotion).len(),
        1
    );
}

#[test]
fn short_requested_or_pausable_motion_is_fine() {
    elements(
        EndlessMotion,
        0,
        &[
            "attributeName='x' to='9' dur='1s' repeatCount='5'",
            "attributeName='x' to='9' dur='1s' repeatCount='indefinite' begin='click'",
            "attributeName='x' to='9' dur='1s' repeatCount='indefinite' end='stop.click'",
            "attributeName='x' to='9' dur='1s' repeatCount='indefinite' begin='2s' end='6s'",
            "attributeName='x' to='9' dur='1s' repeatCount='indefinite' repeatDur='4s'",
            "attributeName='x' to='9' dur='1s' repeatCount='?'",
        ],
    );
    sheets(
        EndlessMotion,
        0,
        &[
            "rect:hover{animation:turn 1s infinite}",
            "rect{animation:turn 1s infinite paused}",
            "rect{animation:missing 1s infinite}",
            "rect{animation:turn 1s infinite} .still rect{animation-play-state:paused}",
        ],
    );
    let endless =
        "<rect><animate attributeName='x' to='9' dur='1s' repeatCount='indefinite'/></rect>";
    assert_each(
        EndlessMotion,
        0,
        endless,
        &[
            "<g onclick='this.ownerSVGElement.pauseAnimations()'/>",
            "<splice/>",
        ],
    );
    assert_eq!(
        findings(&method(None, 3.0, f64::INFINITY, true), EndlessMotion),
        []
    );
}
