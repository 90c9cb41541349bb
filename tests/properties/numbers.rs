//! Every number reads back within the stated precision.

use crate::seeded;
use proptest::prelude::*;
use svg_dsl::{ProblemKind, Svg, svg};

fn written(scene: &Svg) -> &str {
    let (_, rest) = scene.as_str().split_once(" cx=\"").unwrap();
    rest.split_once('"').unwrap().0
}

macro_rules! scene {
    ($number:expr $(, $decimals:tt)?) => {
        svg! { $(#![decimals($decimals)])? svg(9, 9, aria-hidden = true) { circle(cx = $number) } }
    };
}

/// `unit` is the last decimal that `#![decimals]` allows, or 0.
#[track_caller]
fn assert_written_well(number: f64, scene: &Svg, unit: f64) {
    let text = written(scene);
    let kinds: Vec<_> = scene
        .problems()
        .iter()
        .map(|problem| problem.kind())
        .collect();
    if !number.is_finite() {
        return assert_eq!((text, &kinds[..]), ("0", &[ProblemKind::NotFinite][..]));
    }
    assert_eq!(kinds, []);
    if number.abs() < 1e-12 {
        return assert_eq!(text, "0", "{number:e}");
    }
    let digits = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let is_plain = !whole.is_empty()
        && whole
            .bytes()
            .chain(fraction.bytes())
            .all(|byte| byte.is_ascii_digit())
        && (whole == "0" || !whole.starts_with('0'))
        && !fraction.ends_with('0')
        && !text.ends_with('.')
        && text != "-0";
    assert!(is_plain, "{number:e} is written as {text}");
    let significant = [whole, fraction].concat().trim_start_matches('0').len();
    assert!(
        fraction.is_empty() || significant <= 7,
        "{number:e} is written as {text}"
    );
    assert!(
        fraction.is_empty() || 10f64.powi(-(fraction.len() as i32)) > 0.99 * unit,
        "{text}"
    );

    let exponent: i32 = format!("{number:e}")
        .split_once('e')
        .unwrap()
        .1
        .parse()
        .unwrap();
    let last_digit = 10f64.powi(exponent - 6).max(unit).min(1.0);
    let error = (text.parse::<f64>().unwrap() - number).abs();
    assert!(
        error <= 0.500_000_01 * last_digit,
        "{number:e} is written as {text}"
    );
}

fn check(number: f64) {
    assert_written_well(number, &scene!(number), 0.0);
    assert_written_well(number, &scene!(number, 0), 1.0);
    assert_written_well(number, &scene!(number, 2), 0.01);
    assert_written_well(number, &scene!(number, 9), 1e-9);
    let narrow = number as f32;
    assert_written_well(narrow.into(), &scene!(narrow), 0.0);
}

fn check_around(number: f64) {
    for near in [number.next_down(), number, number.next_up()] {
        check(near);
        check(-near);
    }
}

#[test]
fn powers_and_the_carries_into_them() {
    for exponent in (-20..=45).chain([-323, -308, 100, 308]) {
        for digits in [
            "1",
            "5",
            "0.99999994",
            "0.99999995",
            "0.99999996",
            "1.0000005",
            "0.995",
        ] {
            check_around(format!("{digits}e{exponent}").parse().unwrap());
        }
    }
    for exponent in -45..=130 {
        check_around(2f64.powi(exponent));
    }
}

#[test]
fn extremes_and_subnormals() {
    let narrow = [f32::MAX, f32::MIN_POSITIVE, f32::from_bits(1)].map(f64::from);
    let wide = [
        0.0,
        f64::MAX,
        f64::MIN_POSITIVE,
        f64::EPSILON,
        f64::INFINITY,
        f64::NAN,
    ];
    narrow.into_iter().chain(wide).for_each(check_around);
}

#[test]
fn integers_of_every_length_are_exact() {
    let powers = (0..=38)
        .map(|exponent| 10i128.pow(exponent))
        .chain((0..127).map(|bit| 1 << bit));
    let edges = powers.flat_map(|power| [power - 1, power, power + 1, -power, 1 - power]);
    for number in edges.chain(-1100..1100).chain([i128::MIN, i128::MAX]) {
        macro_rules! as_each {
            ($($type:ty),*) => {$({
                let number = number as $type;
                assert_eq!(written(&scene!(number)), number.to_string());
            })*};
        }
        as_each!(
            i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize
        );
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_bits(wide: u64, narrow: u32) {
        check(f64::from_bits(wide));
        check(f32::from_bits(narrow).into());
    }

    #[test]
    fn everyday_magnitudes(digits in -10.0..10.0, exponent in -13..9) {
        check(digits * 10f64.powi(exponent));
    }

    #[test]
    fn seven_digits_are_kept_exactly(digits in -9_999_999..=9_999_999i32, exponent in -12..6) {
        let number: f64 = format!("{digits}e{exponent}").parse().unwrap();
        let scene = scene!(number);
        prop_assert_eq!(written(&scene), number.to_string());
    }

    #[test]
    fn people_get_what_format_prints(wide: f64, narrow: f32) {
        let scene = svg! { svg(9, 9) { title("{wide} {narrow}"); text(aria-label = wide) { (narrow) } } };
        let root = crate::tree::parse(&scene);
        prop_assert_eq!(root.find("title").text(), format!("{wide} {narrow}"));
        prop_assert_eq!(&root.find("text")["aria-label"], wide.to_string());
        prop_assert_eq!(root.find("text").text(), narrow.to_string());
    }
}
