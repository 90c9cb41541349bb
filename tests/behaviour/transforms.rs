//! Chains of steps, folded at compile time and multiplied at run time.

use crate::tree::{assert_close, matrix, parse};
use std::convert::identity;
use svg_dsl::{Transform, svg, transform};

/// A chain as text, and its matrix with constant and with computed arguments.
struct Chain {
    steps: &'static str,
    matrices: [[f64; 6]; 2],
}

macro_rules! chains {
    ($([$($start:literal)? $(.$step:ident($($argument:expr),*))*])*) => {
        [$(Chain {
            steps: stringify!($(.$step($($argument),*))*),
            matrices: [
                const { svg! { svg(9, 9, aria-hidden = true) { g($(transform = $start)?)$(.$step($($argument),*))* } } },
                svg! { svg(9, 9, aria-hidden = true) { g($(transform = $start)?)$(.$step($(identity($argument)),*))* } },
            ]
            .map(|scene| matrix(parse(scene).find("g"))),
        }),*]
    };
}

macro_rules! written {
    ($($element:tt)*) => {
        parse(svg! { svg(9, 9, aria-hidden = true) { $($element)* } }).values("transform").concat()
    };
}

#[test]
fn every_reference_chain_holds_for_constant_and_computed_arguments() {
    let chains = chains! {
        [.translate(100, 0).translate(200, 100)]
        [.translate(50, 50).reset().translate(100, 0)]
        [.reset().matrix(1, 0, 0, 1, 300, 150).translate(50, 50)]
        [.rotate(30, 250, 80)]
        [.rotate(15, 200, 210).rotate(30, 200, 210)]
        [.scale(1.5, 1.5, 50, 50)]
        [.scale(2, 1, 200, 80)]
        [.scale(-1, 1, 390, 160)]
        [.scale(1, -1, 190, 210)]
        [.translate(250, 150).translate(80, 0).rotate(45, 250, 150)]
        [.translate(250, 150).rotate(45, 250, 150).translate(80, 0)]
        [.translate(150, 50).rotate(30, 190, 130)]
        [.translate(250, 150).rotate(90, 250, 150)]
        [.translate(250, 100).reflect_y(120)]
        [.translate(100, 200).reflect_x(120)]
        [.translate(370, 100).reflect(45, 390, 120)]
        ["translate(10,20) scale(2)" .rotate(90)]
    };
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../cases/transforms.json")).unwrap();
    assert_eq!(chains.len(), cases.len());
    for (chain, case) in chains.iter().zip(cases) {
        let compact = |steps: &str| steps.replace(char::is_whitespace, "");
        assert_eq!(
            compact(chain.steps),
            compact(case["steps"].as_str().unwrap())
        );
        let expected = serde_json::from_value(case["matrix"].clone()).unwrap();
        chain
            .matrices
            .into_iter()
            .for_each(|found| assert_close(found, expected));
    }
}

#[test]
fn the_other_steps_hold_for_constant_and_computed_arguments() {
    let chains = chains! {
        [.scale(2.5)]
        [.translate(1, 1).scale(2u8, -3.0f32)]
        [.translate(0, 2).skew_x(45)]
        [.translate(2, 0).skew_y(-45)]
        [.reflect_line(0, 1, 1, 2)]
        [.rotate(-450)]
        [.translate(1, 0).matrix(1, 2, 3, 4, 5, 6)]
        ["scale(9)" .rotate(7).reset()]
    };
    let expected = [
        [2.5, 0.0, 0.0, 2.5, 0.0, 0.0],
        [2.0, 0.0, 0.0, -3.0, 2.0, -3.0],
        [1.0, 0.0, 1.0, 1.0, 2.0, 2.0],
        [1.0, -1.0, 0.0, 1.0, 2.0, -2.0],
        [0.0, 1.0, 1.0, 0.0, -1.0, 1.0],
        [0.0, -1.0, 1.0, 0.0, 0.0, 0.0],
        [1.0, 2.0, 3.0, 4.0, 6.0, 8.0],
        [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
    ];
    assert_eq!(
        chains.map(|chain| chain.matrices),
        expected.map(|matrix| [matrix; 2])
    );
}

#[test]
fn a_chain_is_written_in_its_shortest_form() {
    let (angle, zero) = (30, 0.0);
    assert_eq!(written!(g().rotate(90)), "matrix(0 1 -1 0 0 0)");
    assert_eq!(written!(g().rotate(6 * angle)), "matrix(-1 0 0 -1 0 0)");
    assert_eq!(
        written!(g().rotate(30).rotate(-30).translate(1, 2)),
        "translate(1 2)"
    );
    assert_eq!(
        written!(g().rotate(angle).rotate(-30).translate(1, 2)),
        "translate(1 2)"
    );
    let identities =
        svg! { svg(9, 9, aria-hidden = true) { g().rotate(360); g().translate(zero, 0) } };
    assert!(!identities.as_str().contains("transform"));
}

#[test]
fn arithmetic_in_a_step_has_rusts_meaning() {
    assert_eq!(
        written!(g().translate(7 / 2, 7.0 / 2.0)),
        "translate(3 3.5)"
    );
}

#[test]
fn a_transform_value_is_a_step() {
    let base = Transform::IDENTITY.translate(1, 0);
    let borrowed = &&base;
    assert_eq!(
        written!(g().scale(2).transform(borrowed).scale(3)),
        "matrix(6 0 0 6 3 0)"
    );
    assert_eq!(
        written!(g().rotate(5).reset().transform(base)),
        "translate(1 0)"
    );
}

#[test]
fn a_computed_attribute_is_where_the_chain_starts() {
    let (angle, none, keyword) = (90, None::<&str>, "none");
    let parsed = |text: String| text.parse::<Transform>().unwrap().to_array();
    let expected = [0.0, 1.0, -1.0, 0.0, 5.0, 0.0];
    assert_close(
        parsed(written!(g(transform = "rotate({angle})").translate(5, 0))),
        expected,
    );
    assert_close(
        parsed(written!(g(transform = none).rotate(angle).translate(5, 0))),
        expected,
    );
    assert_eq!(
        written!(g(transform = keyword).reset().translate(5, 0)),
        "translate(5 0)"
    );
}

#[test]
fn gradients_and_patterns_have_their_own_attribute() {
    let factor = 2;
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            linearGradient(gradientTransform = "translate(1)").scale(2)
            gradient("r()#000-#fff").translate(factor, 0)
            pattern().scale(factor)
    });
    assert_eq!(
        root.values("gradientTransform"),
        ["matrix(2 0 0 2 2 0)", "translate(2 0)"]
    );
    assert_eq!(root.values("patternTransform"), ["matrix(2 0 0 2 0 0)"]);
}

#[test]
fn the_transform_macro_works_in_a_const_and_with_values() {
    const CORNER: Transform = transform!(.translate(1, 2).rotate(-90));
    const TWICE: Transform = transform!(.transform(CORNER).scale(2));
    const NOTHING: Transform = transform!();
    assert_eq!(CORNER.to_array(), [0.0, -1.0, 1.0, 0.0, 2.0, -1.0]);
    assert_eq!((TWICE, NOTHING), (CORNER.scale(2), Transform::IDENTITY));
    let angle = -90;
    assert_eq!(transform!(.translate(1, 2).rotate(angle)), CORNER);
    assert_eq!(
        transform!(.skew_x(angle).reset().translate(1, 2)).apply(1, 1),
        (2.0, 3.0)
    );
}

#[test]
fn parsing_follows_svg() {
    let parsed = |text: &str| text.parse::<Transform>().ok();
    assert_eq!(
        parsed(" translate(1-2),scale( .5.5 )\n"),
        Some(transform!(.scale(0.5).translate(1, -2)))
    );
    assert_eq!(
        parsed("rotate(9e1 1 1)skewY(0)"),
        Some(transform!(.rotate(90, 1, 1)))
    );
    assert_eq!([parsed(""), parsed("none")], [Some(Transform::IDENTITY); 2]);
    for bad in [
        "scale",
        "scale(1",
        "scale()",
        "rotate(1 2)",
        "scale(1px)",
        "scale(1e999)",
        "turn(1)",
        "scale(é)",
        "skewX(90)",
        "scale(1e300) scale(1e300)",
    ] {
        assert_eq!(parsed(bad), None, "{bad}");
    }
}

#[test]
fn a_flat_transform_has_no_inverse() {
    let flat = transform!(.scale(0, 1));
    assert_eq!((flat.inverse(), flat.decompose()), (None, None));
}

#[test]
fn steps_start_from_nothing_when_a_computed_list_is_none() {
    for (list, expected) in [
        (Some("none"), "translate(1 2)"),
        (None, "translate(1 2)"),
        (Some("scale(2)"), "translate(1 2) scale(2)"),
    ] {
        let scene = svg! { svg(9, 9) { title("Moved"); g(transform = list).translate(1, 2) } };
        assert!(
            scene
                .as_str()
                .contains(&format!("<g transform=\"{expected}\"/>")),
            "{scene}"
        );
    }
}
