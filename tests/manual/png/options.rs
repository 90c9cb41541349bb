use resvg::tiny_skia::Pixmap;
use resvg::usvg::fontdb::{Database, Family, Query};
use svg_dsl::{Color, Omission, PngError, PngOptions, Svg, svg};

use super::{color_at, data_url, from_markup, half_red, is_empty};

fn drawn(scene: &Svg, options: &PngOptions) -> Pixmap {
    Pixmap::decode_png(scene.to_png_with(options).unwrap().bytes()).unwrap()
}

fn omissions(content: &str) -> Vec<Omission> {
    from_markup(content)
        .to_png_with(&PngOptions::new())
        .unwrap()
        .omissions()
        .to_vec()
}

fn font_file(family: &str) -> Vec<u8> {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    let query = Query {
        families: &[Family::Name(family)],
        ..Query::default()
    };
    let id = fonts
        .query(&query)
        .unwrap_or_else(|| panic!("{family} is missing: run .ci/install"));
    fonts.with_face_data(id, |bytes, _| bytes.to_vec()).unwrap()
}

fn word(text: &str, family: &str) -> Svg {
    svg! { svg(60, 20) { title("Word"); text(2, 16, "{text}", font-family = family) } }
}

#[test]
fn the_dark_scheme_takes_the_other_side_of_a_palette() {
    let scene = svg! {
        svg(2, 1)
            title("Ink")
            palette(ink = "light-dark(#123456, #abcdef)")
            rect(0, 0, 1, 1, fill = "var(--ink)")
            rect(1, 0, 1, 1, style = "fill: var(--ink)")
    };
    let picture = drawn(&scene, &PngOptions::new().dark());
    assert_eq!(
        [0, 1].map(|x| color_at(&picture, x, 0)),
        [[0xab, 0xcd, 0xef, 255]; 2]
    );
}

#[test]
fn the_background_lies_behind_the_scene() {
    let picture = drawn(
        &half_red(10.0, 4.0),
        &PngOptions::new().background(Color::rgb(0, 0, 255)),
    );
    assert_eq!(color_at(&picture, 0, 0), [255, 0, 0, 255]);
    assert_eq!(color_at(&picture, 9, 3), [0, 0, 255, 255]);
}

#[test]
fn a_width_is_met_exactly_and_the_last_size_given_wins() {
    let size = |options: PngOptions| {
        half_red(7.0, 3.0)
            .to_png_with(&options)
            .map(|png| (png.width(), png.height()))
    };
    assert_eq!(size(PngOptions::new().scale(9).width(100)), Ok((100, 43)));
    assert_eq!(size(PngOptions::new().width(100).scale(2)), Ok((14, 6)));
    assert_eq!(
        size(PngOptions::new().width(0)),
        Err(PngError::InvalidScale)
    );
    assert_eq!(
        size(PngOptions::new().width(u32::MAX)),
        Err(PngError::TooLarge)
    );
}

#[test]
fn a_given_font_is_found_by_name_and_stands_in_for_the_systems() {
    let expected = drawn(&word("Word", "Liberation Mono"), &PngOptions::new());
    assert!(!is_empty(&expected));
    let none = PngOptions::new().without_system_fonts();
    assert_eq!(
        word("Word", "serif").to_png_with(&none),
        Err(PngError::NoFont)
    );
    let both = none
        .font(font_file("Liberation Mono"))
        .font(font_file("DejaVu Sans"));
    for family in ["liberation mono", "No Such Font", "serif"] {
        assert!(drawn(&word("Word", family), &both) == expected, "{family}");
    }
    assert!(drawn(&word("Word", "DejaVu Sans"), &both) != expected);
}

#[test]
fn bytes_that_are_no_font_are_an_error() {
    for bytes in [
        Vec::new(),
        b"wOF2".to_vec(),
        font_file("DejaVu Sans")[..200].to_vec(),
    ] {
        let options = PngOptions::new().font(bytes);
        assert_eq!(
            half_red(2.0, 2.0).to_png_with(&options),
            Err(PngError::InvalidFont)
        );
    }
}

#[test]
fn an_embedded_font_needs_no_other() {
    let source = data_url("font/ttf", &font_file("Liberation Mono"));
    let text = |family| format!(r#"<text y="20" font-family="{family}">Word</text>"#);
    let embedded = from_markup(&format!(
        "<style>@font-face{{font-family:Own;src:url({source})}}</style>{}",
        text("Own")
    ));
    let installed = drawn(&from_markup(&text("Liberation Mono")), &PngOptions::new());
    assert!(drawn(&embedded, &PngOptions::new().without_system_fonts()) == installed);
}

#[test]
fn what_is_not_drawn_is_listed_once() {
    let style = |css: &str| Omission::Style(css.into());
    for (content, expected) in [
        ("<foreignObject/>", Omission::ForeignObject),
        (
            r#"<image href="cat.png"/>"#,
            Omission::Image("cat.png".into()),
        ),
        (
            r#"<use href="icons.svg#cat"/>"#,
            Omission::Image("icons.svg#cat".into()),
        ),
        (
            r#"<image href="data:image/avif,x"/>"#,
            Omission::Image("data:image/avif,…".into()),
        ),
        (
            r#"<text font-family="Nowhere, serif">a</text>"#,
            Omission::Font("Nowhere".into()),
        ),
        (
            "<text>a\u{10fffd}</text>",
            Omission::Character('\u{10fffd}'),
        ),
        (
            r#"<rect><set attributeName="x" to="1"/></rect>"#,
            Omission::Animation,
        ),
        (
            r#"<rect style="clip-path:circle()"/>"#,
            style("clip-path: circle()"),
        ),
        (
            r#"<rect style="transform:perspective(9px)"/>"#,
            style("transform: perspective(9px)"),
        ),
        (
            r#"<rect fill="rgb(from red r g b)"/>"#,
            style("fill: rgb(from red r g b)"),
        ),
        (
            r#"<rect vector-effect="non-scaling-stroke"/>"#,
            style("vector-effect: non-scaling-stroke"),
        ),
        ("<style>@import 'a.css';</style>", style("@import 'a.css'")),
        (
            "<style>rect:lang(de){fill:red}</style><rect/>",
            style("rect:lang(de)"),
        ),
    ] {
        assert_eq!(omissions(&content.repeat(2)), [expected], "{content}");
    }
}

#[test]
fn what_would_not_show_or_has_a_stand_in_is_not_listed() {
    for content in [
        r#"<g display="none"><foreignObject/><text font-family="Nowhere">a</text></g>"#,
        r#"<text font-family="Nowhere, DejaVu Sans">a</text>"#,
        r#"<text font-family="Helvetica">a&#x200b;b</text>"#,
        r#"<rect><set attributeName="x" to="1" begin="click"/></rect>"#,
        "<style>.absent:lang(de){text-shadow:0 0 red}</style><rect/>",
    ] {
        assert_eq!(omissions(content), [], "{content}");
    }
}
