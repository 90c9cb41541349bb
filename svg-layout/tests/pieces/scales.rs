use crate::{any_number, seeded};
use proptest::prelude::*;
use svg_dsl::layout::{Band, Format, Scale, extent};

fn labels(scale: Scale, count: u32) -> String {
    let labels: Vec<_> = scale
        .ticks(count)
        .into_iter()
        .map(|tick| tick.label)
        .collect();
    labels.join(" | ")
}

#[test]
fn labels_share_their_decimals() {
    let scale = Scale::linear([-0.5, 1.0], [0, 1]);
    assert_eq!(labels(scale, 3), "−0.5 | 0.0 | 0.5 | 1.0");
    assert_eq!(
        labels(scale.format(Format::percent()), 3),
        "−50% | 0% | 50% | 100%"
    );
}

#[test]
fn compact_labels_have_the_digits_that_tell_them_apart() {
    let scale = Scale::linear([12_000, 12_100], [0, 1]).format(Format::compact());
    assert_eq!(labels(scale, 2), "12k | 12.05k | 12.1k");
}

#[test]
fn time_labels_fit_the_step() {
    const NEW_YEAR: i64 = 1_704_067_200;
    let around = |reach: i64| labels(Scale::time([NEW_YEAR - reach, NEW_YEAR + reach], [0, 1]), 2);
    assert_eq!(around(15), "23:59:45 | 00:00:00 | 00:00:15");
    assert_eq!(around(3600), "23:00 | 2024 | 01:00");
    assert_eq!(around(86_400), "Dec 31 | 2024 | Jan 2");
    assert_eq!(around(366 * 86_400), "2023 | 2024 | 2025");
}

#[test]
fn an_offset_moves_the_ticks_to_local_midnight() {
    let india = Scale::time([0, 2 * 86_400], [0, 1]).utc_offset(19_800);
    assert_eq!(india.ticks(2)[0].value, 86_400.0 - 19_800.0);
    assert_eq!(labels(india, 2), "Jan 2 | Jan 3");
}

#[test]
fn one_value_lies_in_the_middle_with_one_tick() {
    let scale = Scale::linear(extent([7.0, f64::NAN]), [0, 100]).nice(5);
    assert_eq!((scale.at(7), labels(scale, 5)), (50.0, "7".into()));
}

#[test]
fn a_log_domain_stays_on_one_side_of_zero() {
    assert_eq!(Scale::log([0, 500], [0, 1]).domain(), [1.0, 500.0]);
    assert_eq!(Scale::log([0, 0], [0, 1]).domain(), [1.0, 10.0]);
    assert!(Scale::log([1, 10], [0, 1]).at(-3).is_nan());
}

#[test]
fn no_bands_have_a_finite_width() {
    assert!(Band::new(0, [0, 100]).padding(f64::NAN).width().is_finite());
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_domain_gives_distinct_ticks_within_the_range(
        domain in [any_number(), any_number()],
        count in 0..20,
    ) {
        for create in [Scale::linear, Scale::sqrt, Scale::log, Scale::time] {
            let scale: Scale = create(domain, [0, 100]);
            let ticks = scale.nice(count).ticks(count);
            for tick in &ticks {
                prop_assert!((-1e-6..100.000_001).contains(&tick.position), "{scale:?} {tick:?}");
            }
            for pair in ticks.windows(2) {
                prop_assert!(pair[0].position < pair[1].position, "{scale:?} {pair:?}");
                prop_assert_ne!(&pair[0].label, &pair[1].label);
            }
        }
    }
}
