use crate::{ARABIC, DEVANAGARI, JAPANESE, LIBERATION, SANS, SANS_BOLD, bytes, font};
use svg_layout::Font;

fn sum_of_characters(font: &Font, text: &str) -> f64 {
    let widths = text.chars().map(|one| font.width(one.to_string()));
    widths.sum()
}

#[test]
fn a_file_measures_like_the_table_that_was_made_from_it() {
    let text = "AVATAR, Tokyo & Ждать λόγος";
    let (file, builtin) = (font(LIBERATION), Font::sans(100));
    assert!((file.width(text) - builtin.width(text)).abs() < 0.01);
    assert_eq!(file.line_height(), builtin.line_height());
}

#[test]
fn letters_kern_join_and_form_conjuncts() {
    for (file, text) in [(SANS, "AVA"), (ARABIC, "سلسلة"), (DEVANAGARI, "क्षत्र")]
    {
        let font = font(file);
        assert!(font.width(text) < 0.98 * sum_of_characters(&font, text));
    }
}

#[test]
fn a_fallback_measures_only_what_the_first_font_lacks() {
    let (latin, arabic) = (font(SANS), font(ARABIC));
    let both = latin.or(arabic.with_size(7));
    assert_eq!(both.width("Hello"), latin.width("Hello"));
    assert_eq!(both.width("مرحبا"), arabic.width("مرحبا"));
    assert!(both.family().starts_with("'Noto Sans','Noto Sans Arabic',"));

    let mixed = Font::serif(100).or(&arabic);
    let parts = Font::serif(100).width("Hi") + arabic.width("مرحبا");
    assert!((mixed.width("Hiمرحبا") - parts).abs() < 1e-9);
}

#[test]
fn what_no_file_has_is_estimated() {
    assert_eq!(font(SANS).width("日本"), Font::sans(100).width("日本"));
}

#[test]
fn a_file_brings_its_own_weight() {
    let written = |font: &Font| {
        let scene = svg_dsl::svg! { svg(9, 9, font = font) { title("Test") } };
        scene.into_string()
    };
    assert!(written(&font(SANS_BOLD)).contains(r#"font-weight="700""#));
    assert!(written(&font(SANS).bold()).contains(r#"font-weight="400""#));
}

#[test]
fn an_index_chooses_from_a_collection() {
    let collection = bytes(JAPANESE);
    let family = |index| {
        let font = Font::from_collection(&collection, index, 10).unwrap();
        font.family().to_owned()
    };
    assert!(family(0).starts_with("'Noto Sans CJK JP'"));
    assert!(family(1).starts_with("'Noto Sans CJK KR'"));
}

/// At this length, time that grew with its square would be hours.
#[test]
fn a_word_of_a_megabyte_wraps() {
    let font = font(LIBERATION).or(font(ARABIC));
    for word in ["m".repeat(1 << 20), "س".repeat(1 << 16)] {
        let block = font.wrap(&word, 10_000);
        assert!(block.width() <= 10_000.0);
        assert!(block.lines().concat() == word);
    }
}

#[test]
fn a_width_of_zero_or_nan_loses_nothing() {
    let font = font(ARABIC);
    assert_eq!(font.wrap("سلم", 0).lines(), ["س", "ل", "م"]);
    assert_eq!(font.wrap("سلم سلم", f64::NAN).lines(), ["سلم سلم"]);
    assert_eq!(font.fit("سلم سلم", 0, 0).to_string(), "سلم سلم");
}

#[test]
fn a_font_can_be_shared_between_threads() {
    let font = font(SANS);
    let width = std::thread::scope(|scope| scope.spawn(|| font.width("a")).join().unwrap());
    assert_eq!(width, font.width("a"));
}
