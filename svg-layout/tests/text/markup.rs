#![allow(
    deprecated,
    reason = "the scenes try odd input, some of which gets a warning"
)]
use svg_dsl::layout::{Block, Font};
use svg_dsl::{Fragment, fragment, svg};

const MONO: &str = r#"font-family="Courier New,Liberation Mono,Cousine,monospace" font-size="10" font-weight="400" font-style="normal" text-rendering="geometricPrecision""#;

/// Seven characters to a line, and 20 between baselines.
fn block(text: &str) -> Block {
    Font::mono(10).line_spacing(2).wrap(text, 43)
}

/// The fragment's markup, with the attributes of the font shortened to `FONT`.
fn markup(fragment: Fragment) -> String {
    let scene = svg! {
        svg(100, 100)
            title("Test")
            (fragment)
    };
    roxmltree::Document::parse(scene.as_str()).unwrap();
    let (_, content) = scene.as_str().split_once("</title>").unwrap();
    content.trim_end_matches("</svg>").replace(MONO, "FONT")
}

#[test]
fn font_writes_what_was_measured_and_is_evaluated_once() {
    let mut calls = 0;
    let mut font = || {
        calls += 1;
        Font::mono(10)
    };
    let written = markup(fragment! { text(1, 2, "a", font = font(), fill = "red") });
    assert_eq!(written, r#"<text x="1" y="2" FONT fill="red">a</text>"#);
    assert_eq!(calls, 1);

    let heavy = markup(fragment! { g(font = &Font::serif(9.5).bold().italic()) });
    assert!(heavy.contains(r#"font-size="9.5" font-weight="700" font-style="italic""#));
    assert_eq!(markup(fragment! { g(font = None::<Font>) }), "<g/>");
}

#[test]
fn each_line_returns_to_the_x_of_its_text() {
    assert_eq!(
        markup(fragment! { text(2 + 3, 9, block("one two three"), dx = "4 1") }),
        r#"<text x="5" y="9" dx="4 1"><tspan FONT>one two<tspan font-size=".001"> </tspan><tspan x="5" dx="4" dy="20">three</tspan></tspan></text>"#
    );
}

#[test]
fn a_block_finds_its_text_past_links_and_siblings() {
    let written = markup(fragment! {
        text("50%", 9)
            title("Tip")
            a("/", aria-label = "Home")
                tspan(fill = "red")
                    (block("a\nb"))
    });
    assert!(written.contains(r#"<tspan x="50%" dy="20">b</tspan>"#));
}

#[test]
fn an_empty_line_moves_the_next_one_down() {
    let written = markup(fragment! { text(0, 9, block("a\n\nb")) });
    assert!(written.contains(r#"a<tspan font-size=".001"> </tspan><tspan x="0" dy="40">b"#));
}

#[test]
fn a_broken_word_is_still_read_as_one() {
    let written = markup(fragment! { text(0, 9, block("abcdefghi")) });
    assert!(written.contains(r#">abcdefg<tspan x="0" dy="20">hi<"#));
}

#[test]
fn the_text_behind_an_ellipsis_is_read_but_not_seen() {
    let written = markup(fragment! { text(0, 9, block("one two\nthree").max_lines(1)) });
    assert!(written.contains(
        r#">one tw<tspan aria-hidden="true">…</tspan><tspan font-size="0">o three</tspan>"#
    ));
}

#[test]
fn a_right_to_left_paragraph_keeps_its_direction_on_every_line() {
    let written = markup(fragment! { text(0, 9, block("שלום abc!\nabc")) });
    assert!(written.contains(">\u{202b}abc!\u{202c}<") && written.contains(">abc<"));
}

#[test]
fn elsewhere_a_block_is_its_whole_text() {
    let cut = block("one two\nthree").max_lines(1);
    let written = markup(fragment! {
        text(0, 9, "{cut}!", aria-description = cut)
            title(cut)
    });
    assert_eq!(written.matches("one two three").count(), 3);
    assert!(!written.contains("tspan"));
}

#[test]
fn a_blank_block_gives_way_to_its_fallback() {
    let written = markup(fragment! {
        a("/")
            text(0, 9, block("\u{a0}\n\u{200b}") else "Home")
    });
    assert_eq!(written, r#"<a href="/"><text x="0" y="9">Home</text></a>"#);
}

#[test]
fn neither_the_text_nor_the_position_becomes_markup() {
    let x = "\"><script>";
    let written = markup(fragment! { text(x, 9, block("<b>&\0\n</text> <i>").max_lines(2)) });
    assert!(!written.contains("<script") && !written.contains("<b") && !written.contains("<i"));
}
