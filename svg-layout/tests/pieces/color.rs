use svg_dsl::Color;

#[test]
fn what_depends_on_a_page_is_no_colour() {
    for text in [
        "",
        "currentColor",
        "var(--ink)",
        "Canvas",
        "light-dark(#000, #fff)",
        "blakc",
    ] {
        assert!(text.parse::<Color>().is_err(), "{text}");
    }
}

#[test]
fn a_mix_stays_between_its_ends() {
    let (red, blue) = (Color::rgb(255, 0, 0), Color::rgb(0, 0, 255));
    let mixed = [-1.0, f64::NAN, 0.5, 2.0].map(|amount| red.mix_oklab(blue, amount));
    let half = "color-mix(in oklab, red, blue)".parse().unwrap();
    assert_eq!(mixed, [red, red, half, blue]);
}

#[test]
fn readable_text_has_enough_contrast_on_any_backdrop() {
    let steps = || (0..=255).step_by(15);
    for (red, green) in steps().flat_map(|red| steps().map(move |green| (red, green))) {
        for backdrop in steps().map(|blue| Color::rgb(red, green, blue)) {
            assert!(
                backdrop.readable_text().contrast(backdrop) > 4.5,
                "{backdrop}"
            );
        }
    }
}
