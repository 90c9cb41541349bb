//! What can be a value, and how each is written.

use crate::tree::parse;
use std::borrow::Cow;
use std::net::Ipv4Addr;
use std::rc::Rc;
use std::sync::Arc;
use svg_dsl::{Color, Name, PathData, Transform, svg};

/// What the tokens give as the value of an attribute.
macro_rules! attribute {
    ($(#![$($setting:tt)*])? $element:ident, $name:ident = $($value:tt)*) => {
        parse(svg! { $(#![$($setting)*])? svg(9, 9, aria-hidden = true) { $element($name = $($value)*) } })
            .find(stringify!($element))
            .get(stringify!($name))
            .unwrap_or("(omitted)")
    };
    ($($value:tt)*) => { attribute!(g, class = $($value)*) };
}

macro_rules! text {
    ($($value:tt)*) => {
        parse(svg! { svg(9, 9, aria-hidden = true) { text(0, 0, $($value)*) } }).text()
    };
}

#[test]
fn scalars_strings_and_pointers_to_them() {
    let (flag, letter, small, mut big) = (true, '<', -7i8, u128::MAX);
    assert_eq!(attribute!(flag), "true");
    assert_eq!(attribute!(letter), "<");
    assert_eq!(attribute!(&&small), "-7");
    assert_eq!(attribute!(&mut big), u128::MAX.to_string());
    assert_eq!(attribute!(String::from("a&b")), "a&b");
    assert_eq!(attribute!(Cow::Borrowed("cow")), "cow");
    assert_eq!(attribute!(Box::<str>::from("box")), "box");
    assert_eq!(attribute!(Rc::<str>::from("rc")), "rc");
    assert_eq!(attribute!(Arc::new(1.5)), "1.5");
}

#[test]
fn the_runtime_types() {
    assert_eq!(attribute!(Name::new("Ada")), "Ada");
    assert_eq!(attribute!(Color::rgb(255, 8, 0)), "#ff0800");
    assert_eq!(attribute!(Color::rgba(1, 2, 3, 128)), "#01020380");
    assert_eq!(
        attribute!(g, transform = Transform::IDENTITY.scale(2)),
        "matrix(2 0 0 2 0 0)"
    );
    let outline = PathData::new()
        .move_to(0, 0.1 + 0.2)
        .horizontal_to(1)
        .vertical_to(-2)
        .quad_to(1, 2, 3, 4)
        .cubic_to(1, 2, 3, 4, 5, 6)
        .arc_to(1, 2, 30, true, false, 3, 4)
        .close();
    assert_eq!(
        attribute!(path, d = outline),
        "M0 0.3H1V-2Q1 2 3 4C1 2 3 4 5 6A1 2 30 1 0 3 4Z"
    );
}

#[test]
fn points_are_a_slice_array_or_vec_of_pairs() {
    let pairs = vec![(1, 2.5), (-3, 0.1 + 0.2)];
    assert_eq!(attribute!(polygon, points = pairs), "1,2.5 -3,0.3");
    assert_eq!(attribute!(polygon, points = pairs[1..]), "-3,0.3");
    assert_eq!(attribute!(polygon, points = &pairs[..0]), "");
    assert_eq!(attribute!(polyline, points = [(1, 2), (3, 4)]), "1,2 3,4");
    assert_eq!(attribute!(polyline, points = [[1.5f32, 2.0]]), "1.5,2");
}

#[test]
fn any_rust_expression() {
    fn pick<A, B>(first: A, _: B) -> A {
        first
    }
    let (a, b) = (5, 3);
    assert_eq!(attribute!(a - b), "2");
    assert_eq!(attribute!(a < b), "false");
    assert_eq!(attribute!(a == b), "false");
    assert_eq!(attribute!(-a as f32 / 2.0), "-2.5");
    assert_eq!(attribute!(if a > b { "more" } else { "less" }), "more");
    assert_eq!(
        attribute!(match a {
            5 => 'x',
            _ => 'y',
        }),
        "x"
    );
    assert_eq!(
        attribute!({
            let c = a * b;
            c + 1
        }),
        "16"
    );
    assert_eq!(attribute!(pick::<i32, u8>(a, 0)), "5");
    assert_eq!(attribute!(<i64 as From<i32>>::from(b)), "3");
    assert_eq!(
        attribute!([a, b].iter().fold(0, |sum, n| 10 * sum + n)),
        "53"
    );
    assert_eq!(attribute!(format!("{a}-{}", b)), "5-3");
    assert_eq!(attribute!("ab".repeat(2)), "abab");
    assert_eq!(
        attribute!('found: {
            if a > b {
                break 'found 1;
            }
            2
        }),
        "1"
    );
}

#[test]
fn none_omits_the_attribute() {
    let (some, none) = (Some(2), None::<&str>);
    assert_eq!(attribute!(some), "2");
    assert_eq!(attribute!(&none), "(omitted)");
    assert_eq!(attribute!(None), "(omitted)");
    assert_eq!(attribute!(Some(none)), "(omitted)");
    assert_eq!(attribute!(Some("")), "");
    assert_eq!(text!(none), "");
    let root = parse(
        svg! { svg(9, 9, aria-hidden = true) { g(fill = none, class = "a b", stroke = none, id = none) } },
    );
    assert_eq!(
        root.find("g").attributes.keys().collect::<Vec<_>>(),
        ["class"]
    );
}

#[test]
fn a_fallback_stands_in_for_none_and_for_blank() {
    let (none, blank, word) = (None::<&str>, " \n\u{a0}\u{200b}\u{1}", " word ");
    assert_eq!(attribute!(word else "other"), " word ");
    assert_eq!(attribute!(none else "other"), "other");
    assert_eq!(attribute!(blank else none else "{blank}" else 0), "0");
    assert_eq!(attribute!(blank else none), "(omitted)");
    assert_eq!(attribute!(blank else None), "(omitted)");
    assert_eq!(text!(blank else "<{word}>"), "< word >");
}

#[test]
fn strings_interpolate_like_format() {
    struct Bar {
        value: f64,
        ends: (i32, (u8, u8)),
        r#type: &'static str,
    }
    impl Bar {
        fn caption(&self) -> String {
            text!("{self.type}: {self.value:.1}, {self.ends.0}, {self.ends.1.1}")
        }
    }
    let bar = Bar {
        value: 1.26,
        ends: (-4, (0, 9)),
        r#type: "<b>",
    };
    assert_eq!(bar.caption(), "<b>: 1.3, -4, 9");

    const LIMIT: u8 = 200;
    let (number, word, width, digits, address) = (2.5f64, "a\"b", 6, 2, Ipv4Addr::LOCALHOST);
    macro_rules! same_as_format {
        ($($template:tt)*) => {$(
            assert_eq!(text!($template), format!($template));
            assert_eq!(attribute!($template), format!($template));
        )*};
    }
    same_as_format! {
        "{{{word}}}" "}}{{" "{LIMIT:#06x} {LIMIT:b}" "{number:+08.2} {number:e}" "{word:?} {word:&^7}"
        "{number:width$.digits$}|{word:<<width$}|{LIMIT:0width$}" "{address} {address:>12}"
        r#"{word}\n"{number}""# "\u{7b}word\u{7d}" "{number }"
    }
}

#[test]
fn style_and_script_are_not_interpolated() {
    let root = parse(svg! {
        svg(9, 9, aria-hidden = true)
            style("g > a{fill:red}", global = true)
            script("if (a < b && c[d[0]]>1) {run}")
                "/*]]"
                ">*/"
    });
    assert_eq!(root.find("style").text(), "g > a{fill:red}");
    assert_eq!(
        root.find("script").text(),
        "if (a < b && c[d[0]]>1) {run}/*]]>*/"
    );
}

#[test]
fn literals_are_written_as_typed() {
    assert_eq!(attribute!(rect, x = 1.50), "1.50");
    assert_eq!(attribute!(rect, x = 0.123456789012), "0.123456789012");
    assert_eq!(attribute!(rect, x = -1e3), "-1e3");
    assert_eq!(attribute!(rect, x = 1_000u32), "1000");
    assert_eq!(attribute!(rect, x = 0xff), "255");
    assert_eq!(attribute!(rect, x = 2.), "2");
    assert_eq!(attribute!(path, d = "M 0,0 l.5.5\n z"), "M 0,0 l.5.5\n z");
    assert_eq!(
        attribute!(g, transform = "rotate(30)  scale(2)"),
        "rotate(30)  scale(2)"
    );
}

#[test]
fn computed_floats_have_seven_digits() {
    let cases = [
        (0.1 + 0.2, "0.3"),
        (0.0000431728, "0.0000431728"),
        (2.0 / 3.0, "0.6666667"),
        (123456789.4, "123456789"),
        (1234567.5, "1234568"),
        (-0.0, "0"),
        (-9e-13, "0"),
        (1e21, "1000000000000000000000"),
    ];
    for (number, expected) in cases {
        assert_eq!(attribute!(number), expected);
        assert_eq!(attribute!("{number}px"), format!("{expected}px"));
    }
    assert_eq!(attribute!(std::convert::identity(0.1f32)), "0.1");
}

#[test]
fn floats_that_people_read_print_as_in_format() {
    let sum = 0.1 + 0.2;
    let root =
        parse(svg! { svg(9, 9) { title("{sum}"); text(sum, 0, sum, aria-label = "{sum}") } });
    assert_eq!(root.text(), "0.30000000000000004".repeat(2));
    assert_eq!(&root.find("text")["aria-label"], "0.30000000000000004");
    assert_eq!(&root.find("text")["x"], "0.3");
}

#[test]
fn decimals_round_coordinates_only() {
    let third = 1.0 / 3.0;
    assert_eq!(attribute!(#![decimals(2)] rect, x = third), "0.33");
    assert_eq!(attribute!(#![decimals(0)] rect, x = -third), "0");
    assert_eq!(attribute!(#![decimals(2)] rect, x = 0.12345), "0.12345");
    assert_eq!(
        attribute!(#![decimals(2)] rect, opacity = third),
        "0.3333333"
    );
    assert_eq!(
        attribute!(#![decimals(1)] polygon, points = [(third, 0.96)]),
        "0.3,1"
    );
    assert_eq!(attribute!(#![decimals(1)] path, d = "M{third} 0"), "M0.3 0");
    let arc = PathData::new()
        .move_to(third, 0)
        .arc_to(third, 1, third, false, true, 2, 2);
    assert_eq!(
        attribute!(#![decimals(1)] path, d = arc),
        "M0.3 0A0.3 1 0.3333333 0 1 2 2"
    );
    let root = parse(svg! {
        #![decimals(2)]
        svg(9, 9, aria-hidden = true)
            g().scale(third).translate(third, 1)
            g().scale(1.0 / 3.0).translate(1.0 / 3.0, 1)
    });
    assert_eq!(
        root.values("transform"),
        ["matrix(0.3333333 0 0 0.3333333 0.33 1)"; 2]
    );
}

#[test]
fn literal_arithmetic_is_what_rust_computes() {
    macro_rules! same_when_computed {
        ($(($($arithmetic:tt)*))*) => {$({
            let computed = $($arithmetic)*;
            assert_eq!(attribute!($($arithmetic)*), attribute!(computed));
            assert_eq!(text!($($arithmetic)*), text!(computed));
            assert_eq!(
                attribute!(#![decimals(1)] rect, x = $($arithmetic)*),
                attribute!(#![decimals(1)] rect, x = computed),
            );
        })*};
    }
    same_when_computed! {
        (7 / 2) (-7 % 4) (2 + 3 * -(4 - 9)) (10 - 4 - 3) (200u8 / 3) (4_000_000_000i64 * 2)
        (360.0 / 8.0) (0.1 + 0.2) (1.0 / 3.0) (1.0f32 / 3.0) (16777216f32 + 1.0) (-5.5 % 2.0)
    }
}
