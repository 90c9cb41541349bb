use svg_check::value::color::{Rgba, Scheme, fixed};

fn color(text: &str) -> Rgba {
    fixed(text, Scheme::Light).expect(text)
}

#[test]
fn every_notation_gives_the_same_colour() {
    for text in [
        "red",
        "#F00",
        "#ff0000ff",
        "rgb(100% 0% none)",
        "rgba(300, 0, 0, 1)",
        "hsl(1turn 100% 50%)",
        "hwb(0 0% 0%)",
        "lab(54.29 80.8 69.89)",
        "lch(54.29 106.84 40.86)",
        "oklch(62.8% 0.2577 29.23)",
        "light-dark(red, blue)",
    ] {
        assert_eq!(color(text).to_string(), "#ff0000", "{text}");
    }
    assert_eq!(color("hsl(210 50% 40% / 50%)").to_string(), "#33669980");
    assert_eq!(
        fixed("light-dark(red, #00f)", Scheme::Dark),
        Some(color("blue"))
    );
    assert_eq!(fixed("Canvas", Scheme::Light), None);
}

#[test]
fn the_wcag_ratio_has_its_known_values() {
    assert!((Rgba::BLACK.contrast(Rgba::WHITE) - 21.0).abs() < 1e-9);
    assert!(color("#767676").contrast(Rgba::WHITE) >= 4.5);
    assert!(color("#777").contrast(Rgba::WHITE) < 4.5);
}

#[test]
fn apca_has_its_known_values() {
    for (text, backdrop, expected) in [
        ("#888", "#fff", 63.056),
        ("#fff", "#888", -68.541),
        ("#000", "#aaa", 58.146),
        ("#fff", "#fff", 0.0),
    ] {
        assert!(
            (color(text).apca(color(backdrop)) - expected).abs() < 0.01,
            "{text} {backdrop}"
        );
    }
}

#[test]
fn the_nearest_passing_colour_only_just_passes() {
    let nearest =
        |text, backdrop: Rgba| color(text).nearest(&|color| color.contrast(backdrop) >= 4.5);
    assert_eq!(nearest("#aaa", Rgba::WHITE), Some(color("#767676")));
    for (text, backdrop) in [
        ("gold", "white"),
        ("navy", "#111"),
        ("red", "#777"),
        ("teal", "teal"),
    ] {
        let backdrop = color(backdrop);
        let ratio = nearest(text, backdrop).unwrap().contrast(backdrop);
        assert!((4.5..4.65).contains(&ratio), "{text}: {ratio}");
    }
    assert_eq!(Rgba::BLACK.nearest(&|_| false), None);
}
