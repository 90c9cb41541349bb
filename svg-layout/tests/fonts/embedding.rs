use crate::{ARABIC, DEVANAGARI, HEBREW, JAPANESE, LIBERATION, SANS, bytes, font, table};
use base64::Engine;
use svg_dsl::{Fragment, Svg, fragment, svg};
use svg_layout::{Font, FontErrorKind};

pub fn sign(font: &Font, words: &str) -> Svg {
    svg! {
        svg(900, 200)
            title("Quiz")
            text(0, 100, words, font = font)
    }
}

/// The fonts that a scene carries.
fn carried(scene: &Svg) -> Vec<Vec<u8>> {
    roxmltree::Document::parse(scene.as_str()).unwrap();
    let decode = |rest: &str| {
        let (data, _) = rest.split_once(')').unwrap();
        base64::prelude::BASE64_STANDARD.decode(data).unwrap()
    };
    let urls = scene.as_str().split(";base64,").skip(1);
    urls.map(decode).collect()
}

fn with_licence_flags(flags: u16) -> Font {
    let mut file = bytes(HEBREW);
    let at = table(&file, b"OS/2").start + 8;
    file[at..at + 2].copy_from_slice(&flags.to_be_bytes());
    Font::from_bytes(file, 100).unwrap()
}

#[test]
fn a_subset_is_small_and_shapes_like_its_file() {
    for (file, words) in [
        (SANS, "AVA's office <&>"),
        (LIBERATION, "AVATAR"),
        (ARABIC, "لا إله سلسلة"),
        (DEVANAGARI, "क्षत्रिय कि"),
        (JAPANESE, "日本語の見出し"),
    ] {
        let font = font(file).embedded().unwrap();
        let [subset] = &carried(&sign(&font, words))[..] else {
            panic!("{file} is not carried once");
        };
        assert!(subset.len() < 20_000, "{file}: {}", subset.len());
        let subset = Font::from_bytes(subset, 100).unwrap();
        assert_eq!(subset.width(words), font.width(words), "{file}");
    }
}

#[test]
fn a_scene_carries_a_file_once_for_all_its_sizes_and_fragments() {
    let font = font(SANS).embedded().unwrap();
    let label = |size: u32| fragment! { text(0, 50, font.with_size(size).wrap("Wave", 900)) };
    let labels: Fragment = (10..20).map(label).collect();
    let scene = svg! {
        svg(900, 200)
            title("Quiz")
            (labels)
            (label(30))
    };
    let [subset] = &carried(&scene)[..] else {
        panic!("not once");
    };
    let subset = Font::from_bytes(subset, 100).unwrap();
    assert_eq!(subset.width("Wave"), font.width("Wave"));
    // The title is not drawn, so its glyphs are left out.
    assert_ne!(subset.width("Quiz"), font.width("Quiz"));
}

#[test]
fn only_an_embedded_font_that_is_used_is_carried() {
    let both = font(SANS).or(font(ARABIC));
    let count = |font: &Font, words| carried(&sign(font, words)).len();
    assert_eq!(count(&both, "a س"), 0);
    assert_eq!(count(&both.embedded().unwrap(), "a س"), 2);
    assert_eq!(count(&both.embedded().unwrap(), "a"), 1);
}

#[test]
fn scenes_on_one_page_do_not_share_the_name_of_a_subset() {
    let font = font(SANS).embedded().unwrap();
    let name = |words| {
        let scene = sign(&font, words).into_string();
        let at = scene.find("svg-font-").unwrap();
        assert_eq!(scene.matches(&scene[at..at + 25]).count(), 2);
        scene[at..at + 25].to_owned()
    };
    assert_ne!(name("one"), name("two"));
    assert_eq!(sign(&font, "one"), sign(&font, "one"));
}

#[test]
fn text_transform_finds_its_glyphs() {
    let font = font(SANS).embedded().unwrap();
    let scene = svg! {
        svg(900, 200, font = font)
            title("Test")
            text(0, 100, "wave", style = "text-transform: uppercase")
    };
    let subset = Font::from_bytes(&carried(&scene)[0], 100).unwrap();
    assert_eq!(subset.width("WAVE"), font.width("WAVE"));
}

#[test]
fn a_licence_flag_can_forbid_embedding() {
    for flags in [0x2, 0x200] {
        let error = with_licence_flags(flags).embedded().unwrap_err();
        assert_eq!(error.kind(), FontErrorKind::EmbeddingForbidden);
        assert!(error.to_string().contains("Noto Sans Hebrew"), "{error}");
    }
    for flags in [0, 0x4, 0x8, 0x2 | 0x8] {
        assert!(with_licence_flags(flags).embedded().is_ok());
    }
    let as_fallback = font(SANS).or(with_licence_flags(0x2));
    assert!(as_fallback.embedded().is_err());
}

#[test]
fn a_licence_flag_can_forbid_subsetting() {
    let scene = sign(&with_licence_flags(0x100).embedded().unwrap(), "א");
    let whole = Font::from_bytes(&carried(&scene)[0], 100).unwrap();
    assert_eq!(whole.width("שלום"), font(HEBREW).width("שלום"));
}

#[test]
fn a_built_in_font_cannot_be_embedded() {
    let error = Font::sans(13).embedded().unwrap_err();
    assert_eq!(error.kind(), FontErrorKind::NoFile);
}

#[test]
fn bounds_and_the_audit_measure_with_the_embedded_glyphs() {
    let font = font(SANS).or(font(ARABIC)).embedded().unwrap();
    let label = fragment! { text(0, 0, "Wave سلسلة", font = font) };
    let area = svg_layout::bounds(&label);
    assert!((area.width - font.width("Wave سلسلة")).abs() < 1e-6);
    assert!((area.y + font.ascent()).abs() < 1e-6);

    svg_dsl::audit(&sign(&font, "سلسلة")).assert_clean();
    let audit = svg_dsl::audit(&sign(&font, &"سلسلة ".repeat(4)));
    assert_eq!(audit.findings()[0].rule(), "clipped_text");
}
