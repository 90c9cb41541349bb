use svg_layout::Font;

#[track_caller]
fn assert_near(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() < 0.02,
        "{actual} is not {expected}"
    );
}

#[test]
fn widths_are_those_of_chromium() {
    let font = Font::sans(13);
    for (text, width) in [
        ("illicit little", 51.297),
        ("fi", 6.5),
        ("AV", 16.391),
        ("Ж11", 26.469),
    ] {
        assert_near(font.width(text), width);
    }
}

#[test]
fn each_style_has_its_own_widths() {
    let serif = Font::serif(100);
    let styles = [
        serif.clone(),
        serif.bold(),
        serif.italic(),
        serif.bold().italic(),
    ];
    assert_eq!(
        styles.map(|font| font.width("b").round()),
        [50.0, 56.0, 50.0, 50.0]
    );
    assert_eq!(serif.italic().width("A").round(), 61.0);
    assert_eq!(serif.italic().bold().width("A").round(), 67.0);
    assert_near(Font::mono(10).width("iW."), 18.0);
}

#[test]
fn white_space_collapses_as_in_svg() {
    let font = Font::sans(13);
    assert_eq!(font.width(" a \n\t b "), font.width("a b"));
    assert!(font.width("a\u{a0}\u{a0}b") > font.width("a b"));
    assert_eq!(font.width(""), 0.0);
}

#[test]
fn accents_and_invisible_characters_take_no_room() {
    let font = Font::sans(13);
    assert_eq!(font.width("Cafe\u{301} и\u{306}"), font.width("Café й"));
    assert_eq!(font.width("a\u{200b}b\u{ad}c\u{202c}"), font.width("abc"));
}

#[test]
fn other_scripts_are_estimated() {
    let font = Font::sans(10);
    assert!((30.0..34.0).contains(&font.width("日本語")));
    assert!(font.width("🎉") >= 12.5);
    assert!(font.width("©\u{fe0f}") >= 12.5);
}

#[test]
fn lines_are_as_high_as_in_css() {
    let font = Font::sans(100);
    assert_near(font.ascent(), 90.53);
    assert_near(font.descent(), 21.19);
    assert_near(font.line_height(), 114.99);
    assert_near(font.line_spacing(1.5).line_height(), 150.0);
    assert_eq!(font.line_spacing(f64::NAN), font);
}

#[test]
fn a_size_that_is_no_length_is_zero() {
    for size in [-1.0, f64::NAN, f64::INFINITY, 0.0] {
        let font = Font::sans(size);
        assert_eq!((font.size(), font.width("a")), (0.0, 0.0));
        assert_eq!(font.fit("a b", 10, 10).lines(), ["a b"]);
    }
}
