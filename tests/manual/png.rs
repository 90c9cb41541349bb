#[cfg(target_os = "linux")]
mod memory;
mod options;

use std::fmt::Write;
use std::path::Path;

use resvg::tiny_skia::Pixmap;
use resvg::usvg::fontdb::Database;
use svg_dsl::{PngError, Svg, svg};

fn pixels(scene: &Svg, scale: f64) -> Pixmap {
    Pixmap::decode_png(&scene.to_png(scale).unwrap()).unwrap()
}

fn color_at(picture: &Pixmap, x: u32, y: u32) -> [u8; 4] {
    let pixel = picture.pixel(x, y).unwrap();
    [pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()]
}

fn is_empty(picture: &Pixmap) -> bool {
    picture.data().iter().all(|&byte| byte == 0)
}

/// A scene of 40 by 40 with any markup in it, as `include_svg!` could give.
fn from_markup(content: &str) -> Svg {
    let markup = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">{content}</svg>"#
    );
    svg_dsl::__private::constant_svg(markup.leak(), None, 0)
}

fn data_url(media_type: &str, bytes: &[u8]) -> String {
    let mut url = format!("data:{media_type},");
    bytes
        .iter()
        .for_each(|byte| write!(url, "%{byte:02X}").unwrap());
    url
}

fn half_red(width: f64, height: f64) -> Svg {
    svg! { svg(width, height) { title("Flag"); rect(0, 0, width / 2.0, height, fill = "red") } }
}

#[test]
fn the_scale_multiplies_the_size_and_the_drawing() {
    let picture = pixels(&half_red(10.0, 4.0), 3.0);
    assert_eq!((picture.width(), picture.height()), (30, 12));
    assert_eq!(color_at(&picture, 14, 11), [255, 0, 0, 255]);
    assert_eq!(color_at(&picture, 15, 0), [0; 4]);
}

#[test]
fn a_tiny_scale_leaves_one_pixel() {
    let picture = pixels(&half_red(10.0, 4.0), 1e-9);
    assert_eq!((picture.width(), picture.height()), (1, 1));
}

#[test]
fn a_palette_shows_its_light_colours() {
    let scene = svg! {
        svg(2, 2)
            title("Ink")
            palette(ink = "light-dark(#123456, #fff)")
            rect(0, 0, 2, 2, fill = "var(--ink)")
    };
    assert_eq!(
        color_at(&pixels(&scene, 1.0), 0, 0),
        [0x12, 0x34, 0x56, 255]
    );
}

#[test]
fn absurd_scales_and_sizes_are_errors() {
    let flag = half_red(10.0, 4.0);
    for scale in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(flag.to_png(scale), Err(PngError::InvalidScale));
    }
    for scale in [1e3, 1e30, f64::MAX] {
        assert_eq!(flag.to_png(scale), Err(PngError::TooLarge));
    }
    assert_eq!(half_red(1e9, 1.0).to_png(1.0), Err(PngError::TooLarge));
    for width in [0.0, -5.0, f64::NAN, 1e300] {
        assert!(half_red(width, 4.0).to_png(1.0).is_err(), "{width}");
    }
}

#[test]
fn a_huge_tile_in_a_small_picture_is_an_error() {
    let tiled = |side: f64, zoom: f64| {
        svg! {
            svg(9, 9)
                title("Tiles")
                'tile: pattern(width = side, height = side, patternUnits = "userSpaceOnUse")
                    rect(0, 0, 2, 2)
                rect(0, 0, 9, 9, fill = 'tile).scale(zoom)
        }
    };
    assert!(!is_empty(&pixels(&tiled(4.0, 1.0), 1.0)));
    assert_eq!(tiled(1e6, 1.0).to_png(1.0), Err(PngError::TooLarge));
    assert_eq!(tiled(4.0, 1e6).to_png(1.0), Err(PngError::TooLarge));
}

#[test]
fn an_image_shows_from_a_data_url_and_never_from_a_file() {
    let framed = |href: &str| svg! { svg(10, 4) { title("Frame"); image(href, 0, 0, 10, 4) } };
    let png = half_red(10.0, 4.0).to_png(1.0).unwrap();

    let url = data_url("image/png", &png);
    assert_eq!(
        color_at(&pixels(&framed(&url), 1.0), 1, 1),
        [255, 0, 0, 255]
    );

    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("private.png");
    std::fs::write(&path, png).unwrap();
    let path = path.to_str().unwrap();
    let filtered = svg! {
        svg(10, 4)
            title("Frame")
            'load: filter()
                feImage(href = path)
            rect(0, 0, 10, 4, filter = 'load)
    };
    assert!(is_empty(&pixels(&framed(path), 1.0)));
    assert!(is_empty(&pixels(&filtered, 1.0)));
}

#[test]
fn text_in_any_family_is_drawn_or_the_lack_of_fonts_is_an_error() {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    for family in [
        "serif",
        "sans-serif",
        "monospace",
        "cursive",
        "system-ui",
        "No Such Font",
    ] {
        let scene =
            svg! { svg(60, 20) { title("Word"); text(2, 16, "Word", font-family = family) } };
        if fonts.is_empty() {
            assert_eq!(scene.to_png(1.0), Err(PngError::NoFont));
        } else {
            assert!(!is_empty(&pixels(&scene, 1.0)), "{family}");
        }
    }
}

#[test]
fn an_animation_that_ends_is_shown_at_its_end() {
    let distance = 4;
    let scene = svg! {
        svg(8, 4)
            title("Arrival")
            rect(0, 0, 4, 4, fill = "red", opacity = 0).animate(opacity = 1, dur = "1s").translate(distance, 0)
    };
    let picture = pixels(&scene, 1.0);
    assert_eq!(color_at(&picture, 1, 1), [0; 4]);
    assert_eq!(color_at(&picture, 5, 1), [255, 0, 0, 255]);
}

#[test]
fn a_detailed_map_is_not_taken_for_a_danger() {
    let coast = "l.001 .002a2 3 0 0 1 1.5-.25L900 800".repeat(20_000);
    let map = from_markup(&format!(r#"<path d="M0 0{coast}" visibility="hidden"/>"#));
    let options = svg_dsl::PngOptions::new().memory_limit(256 << 20);
    assert!(map.to_png_with(&options).is_ok());
}
