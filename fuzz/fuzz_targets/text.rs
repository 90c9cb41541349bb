//! Measuring, wrapping and fitting text. Wrapping loses no letter, and its markup is well-formed.

#![no_main]

use svg_dsl::layout::Font;
use svg_dsl::svg;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // The length picks the font and the width, so that any text can be a seed.
    let font = [Font::sans, Font::serif, Font::mono][text.len() % 3](12);
    let width = (text.len() * 7 % 200) as f64;
    assert!(font.width(text).is_finite() && font.width(text) >= 0.0);
    let block = font.wrap(text, width);
    let letters = |text: &str| {
        text.chars()
            .filter(|c| c.is_alphanumeric())
            .collect::<String>()
    };
    assert_eq!(letters(&block.lines().concat()), letters(text));
    assert!(block.clone().max_lines(2).lines().len() <= 2);
    let fitted = font.fit(text, width, 40);
    let scene = svg! { svg(200, 40) { title("Text"); text(0, 12, block); text(0, 12, fitted) } };
    svg_dsl_fuzz::assert_well_formed(scene.as_str());
});
