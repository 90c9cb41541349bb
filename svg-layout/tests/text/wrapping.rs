use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use svg_layout::Font;
use unicode_segmentation::UnicodeSegmentation;

/// Each Latin character is 6 wide, give or take a thousandth.
fn mono() -> Font {
    Font::mono(10)
}

fn lines(text: &str, columns: u32) -> Vec<String> {
    mono().wrap(text, 6 * columns + 1).lines().to_vec()
}

#[test]
fn lines_break_between_words_and_after_hyphens() {
    assert_eq!(lines("one two three", 7), ["one two", "three"]);
    assert_eq!(lines("a well-known fact", 8), ["a well-", "known", "fact"]);
    assert_eq!(lines("at 10\u{a0}km", 6), ["at", "10\u{a0}km"]);
}

#[test]
fn a_line_feed_breaks_a_line() {
    assert_eq!(lines("a\r\n\n b \u{2028}c\n", 9), ["a", "", "b", "c"]);
    assert!(lines(" \n ", 9).is_empty());
    assert_eq!(mono().wrap("", 9).height(), 0.0);
}

#[test]
fn japanese_wraps_but_no_line_starts_with_a_full_stop() {
    let block = Font::sans(10).wrap("今日は晴れ。明日は雨。", 55);
    assert_eq!(block.lines(), ["今日は晴", "れ。明日は", "雨。"]);
}

#[test]
fn a_long_word_breaks_between_graphemes() {
    assert_eq!(lines("a bcdefgh i", 3), ["a", "bcd", "efg", "h i"]);
    assert_eq!(
        lines("e\u{301}e\u{301} 👩‍🚀", 0),
        ["e\u{301}", "e\u{301}", "👩‍🚀"]
    );
}

#[test]
fn a_soft_hyphen_shows_only_at_the_end_of_a_line() {
    let word = "Dampf\u{ad}schiff\u{ad}fahrt";
    assert_eq!(lines(word, 12), ["Dampf\u{ad}schiff-", "fahrt"]);
    assert_eq!(lines(word, 11), ["Dampf-", "schiff\u{ad}fahrt"]);
}

#[test]
fn max_lines_ends_in_an_ellipsis_and_keeps_the_text() {
    let block = mono().wrap("one two three four", 43);
    assert_eq!(block.clone().max_lines(3), block);
    assert_eq!(block.clone().max_lines(2).lines(), ["one two", "three…"]);
    assert_eq!(block.clone().max_lines(0).lines(), ["one tw…"]);
    assert_eq!(block.max_lines(1).to_string(), "one two three four");
}

#[test]
fn odd_widths_lose_nothing() {
    for width in [0.0, -5.0, f64::NEG_INFINITY] {
        assert_eq!(mono().wrap("ab c", width).lines(), ["a", "b", "c"]);
        assert_eq!(mono().fit("ab c", width, width).to_string(), "ab c");
    }
    for width in [f64::NAN, f64::INFINITY] {
        assert_eq!(mono().wrap("ab c", width).lines(), ["ab c"]);
        assert_eq!(mono().fit("ab c", width, width).font().size(), 10.0);
    }
}

#[test]
fn fit_takes_the_largest_size() {
    let (font, text) = (
        Font::sans(48),
        "The quick brown fox jumps over the lazy dog",
    );
    assert_eq!(font.fit("Hi", 300, 100).font(), &font);
    let block = font.fit(text, 300, 100);
    assert!(block.height() <= 100.0);
    let larger = font.with_size(block.font().size() + 0.1);
    assert!(larger.wrap(text, 300).height() > 100.0);
}

#[test]
fn fit_breaks_a_word_only_to_avoid_half_the_size() {
    assert_eq!(mono().fit("abcdefghij", 40, 100).lines(), ["abcdefghij"]);
    assert_eq!(
        mono().fit("abcdefghij", 25, 100).lines(),
        ["abcd", "efgh", "ij"]
    );
}

#[test]
fn fit_cuts_what_no_size_can_hold() {
    let block = mono().fit("word ".repeat(1000), 2, 1);
    assert!(block.width() <= 2.0 && block.height() <= 1.0);
    assert!(block.lines().last().unwrap().ends_with('…'));
}

/// Quadratic time would make this run for hours.
#[test]
fn a_word_of_a_megabyte_wraps() {
    let block = mono().wrap("x".repeat(1 << 20), 6 * 64 + 1);
    assert_eq!(block.lines().len(), 1 << 14);
    let invisible = format!("W{}", "\u{200b}".repeat(1 << 16));
    assert_eq!(mono().wrap(invisible, 5).lines().len(), 2);
}

fn texts() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        "[A-Za-z]{1,12} ",
        "[AVTYfi1.,  ]{1,6}",
        "[α-ωА-я]{1,8} ?",
        "[ぁ-ん一-龥。、「」]{1,8}",
        "[ا-ي]{1,6} ",
        "[क-ह][ा-ौ्]?",
        "[😀-🙏\u{200d}\u{fe0f}\u{301}\u{200b}\u{a0}\n\t]",
        "[^\\p{C}\u{2028}\u{2029}\u{fffe}\u{ffff}]",
    ];
    prop::collection::vec(piece, 0..20).prop_map(|pieces| pieces.concat())
}

fn visible(text: &str) -> String {
    text.replace([' ', '\n', '\t'], "")
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn wrapped_text_stays_in_its_width_and_is_whole(text in texts(), width in 0.0..300.0) {
        let font = Font::serif(16).italic();
        let block = font.wrap(&text, width);
        prop_assert_eq!(visible(&block.lines().concat()), visible(&text));
        for line in block.lines() {
            prop_assert!(font.width(line) <= width || line.graphemes(true).count() == 1);
            prop_assert!(font.width(line) <= block.width());
        }
    }

    #[test]
    fn a_text_stays_on_one_line_in_its_own_width(text in "[A-Za-zА-я ,.]{1,30}", size in 1.0..90.0) {
        let font = Font::sans(size);
        prop_assert!(font.wrap(&text, font.width(&text)).lines().len() <= 1);
    }

    #[test]
    fn fitted_text_stays_in_its_box(text in texts(), width in 20.0..300.0, height in 20.0..200.0) {
        let block = Font::sans(40).fit(&text, width, height);
        prop_assert!(block.width() <= width && block.height() <= height);
        prop_assert_eq!(visible(&block.lines().concat()), visible(&text));
    }
}
