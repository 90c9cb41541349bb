use svg_dsl::layout::Format;

fn written<const N: usize>(format: Format, values: [f64; N]) -> [String; N] {
    values.map(|value| format.format(value))
}

#[test]
fn grouped_numbers_keep_their_integer_digits() {
    assert_eq!(
        written(
            Format::grouped(),
            [0.1 + 0.2, -1234.5, 123_456_789.0, 1e-9, 2.5e18, -0.0]
        ),
        [
            "0.3",
            "−1,234.5",
            "123,456,789",
            "0.000000001",
            "2.5e18",
            "0"
        ]
    );
}

#[test]
fn compact_numbers_carry_into_the_next_suffix() {
    assert_eq!(
        written(
            Format::compact(),
            [999.0, 1250.0, 999_999.0, 1e12, 0.012, 1e-9]
        ),
        ["999", "1.3k", "1M", "1T", "0.012", "1e−9"]
    );
}

#[test]
fn a_small_share_is_not_zero_percent() {
    assert_eq!(
        written(Format::percent(), [0.125, 0.0004, 1.0]),
        ["13%", "0.04%", "100%"]
    );
}

#[test]
fn what_rounds_to_zero_has_no_sign() {
    assert_eq!(Format::grouped().decimals(1).format(-0.04), "0.0");
}

#[test]
fn what_is_not_finite_has_a_word() {
    let values = [f64::NAN, f64::NEG_INFINITY];
    assert_eq!(written(Format::compact(), values), ["n/a", "−∞"]);
}

#[test]
fn separators_are_the_users() {
    let french = Format::grouped().separators('\u{202f}', ',');
    assert_eq!(french.format(1234.5), "1\u{202f}234,5");
    assert_eq!(french.separators(None, '.').format(2024), "2024");
}
