//! The example `card` with the built-in font. tests/browser/card.test.mjs has it with font files.

use crate::card::{POSTS, Post, card};
use svg_dsl::{audit, layout::Font};

#[test]
fn no_headline_is_cut_off_or_covers_other_text() {
    let (word, words) = ("W".repeat(90), "a few words ".repeat(40));
    let awkward = ["", "Go", &word, &words].map(|headline| Post {
        headline,
        details: &words[..200],
        language: "en",
    });
    for post in POSTS.iter().chain(&awkward) {
        let audit = audit(&card(post, &Font::sans(16).bold()));
        let audit = audit.allow("long_title").allow("long_description");
        audit.assert_clean();
    }
}
