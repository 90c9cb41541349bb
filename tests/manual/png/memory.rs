//! Each test runs again in a process whose memory is capped, where an allocation that was not
//! counted aborts.

use std::process::Command;

use svg_dsl::{PngError, PngOptions, svg};

use super::{data_url, from_markup};

const LIMIT_MIB: usize = 16;
/// The renderer's stack, which is reserved but hardly touched, and the test program's own needs.
const OVERHEAD_MIB: usize = 32 + 10;

fn under_cap(work: impl FnOnce()) {
    const IS_CAPPED: &str = "SVG_DSL_TEST_IS_CAPPED";
    if std::env::var_os(IS_CAPPED).is_some() {
        return work();
    }
    let kib = (LIMIT_MIB + OVERHEAD_MIB) * 1024;
    let output = Command::new("sh")
        .args(["-c", &format!("ulimit -d {kib} && exec \"$@\""), "sh"])
        .arg(std::env::current_exe().unwrap())
        .args([
            "--exact",
            "--nocapture",
            std::thread::current().name().unwrap(),
        ])
        .envs([(IS_CAPPED, "1"), ("RUST_BACKTRACE", "0")])
        .output()
        .unwrap();
    let [printed, log] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(
        output.status.success() && printed.contains("1 passed"),
        "{printed}{log}"
    );
}

#[test]
fn the_cap_is_in_force() {
    under_cap(|| assert!(Vec::<u8>::new().try_reserve(OVERHEAD_MIB << 21).is_err()));
}

#[test]
fn a_huge_image_header_and_a_huge_tile_in_a_filter_are_errors() {
    under_cap(|| {
        let url = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAPQkAAD0JACAYAAABcbTh9AAAADUlEQVR4nGP4z8DwHwAFAAH/iZk9HQAAAABJRU5ErkJggg==";
        let framed = svg! { svg(9, 9) { title("Frame"); image(url, 0, 0, 9, 9) } };
        assert_eq!(framed.to_png(1.0), Err(PngError::TooLarge));
        let filtered = from_markup(
            r##"<pattern id="p" width="1e6" height="1e6" patternUnits="userSpaceOnUse"><rect width="2" height="2"/></pattern>
            <defs><rect id="r" width="9" height="9" fill="url(#p)"/></defs>
            <filter id="f"><feImage href="#r"/></filter><rect width="9" height="9" filter="url(#f)"/>"##,
        );
        assert_eq!(filtered.to_png(1.0), Err(PngError::TooLarge));
    });
}

/// Draws ever larger scenes: the first must succeed, and one must be refused before any aborts.
fn grow(sizes: impl Iterator<Item = usize>, content: impl Fn(usize) -> String) {
    under_cap(|| {
        let options = PngOptions::new().memory_limit(LIMIT_MIB << 20);
        for (index, size) in sizes.enumerate() {
            eprintln!("size {size}");
            match from_markup(&content(size)).to_png_with(&options) {
                Ok(_) => {}
                Err(PngError::TooLarge) if index > 0 => return,
                Err(error) => panic!("{error}"),
            }
        }
        panic!("no size was refused");
    });
}

fn doubling() -> impl Iterator<Item = usize> {
    (0..40).map(|power| 1 << power)
}

/// `link(n, next)` for each `n` below `length`.
fn chain(length: usize, link: impl Fn(usize, usize) -> String) -> String {
    (0..length).map(|n| link(n, n + 1)).collect()
}

fn image(bytes: &[u8]) -> String {
    format!(
        r#"<image width="9" height="9" href="{}"/>"#,
        data_url("image/png", bytes)
    )
}

fn png_header(side: u32) -> Vec<u8> {
    let chunk = [
        &b"IHDR"[..],
        &side.to_be_bytes(),
        &side.to_be_bytes(),
        &[8, 6, 0, 0, 0],
    ]
    .concat();
    let step = |crc: u32, _| crc >> 1 ^ (0xedb8_8320 * (crc & 1));
    let crc = !chunk
        .iter()
        .fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step));
    [
        &b"\x89PNG\r\n\x1a\n\0\0\0\x0d"[..],
        &chunk,
        &crc.to_be_bytes(),
        b"\0\0\0\x09IDAT",
    ]
    .concat()
}

const SQUARE: &str = r#"width="40" height="40""#;
/// Covers the largest layer that a filter can have.
const WIDE: &str = r#"x="-80" y="-80" width="200" height="200""#;

macro_rules! growing {
    ($($name:ident: $sizes:expr, $content:expr;)*) => {$(
        #[test]
        fn $name() {
            grow($sizes, $content);
        }
    )*};
}

growing! {
    elements: doubling(), |n| r#"<g><path d="M0 0h1v1"/></g>"#.repeat(n);
    nesting: doubling(), |n| "<g>".repeat(n) + &"</g>".repeat(n);
    characters: doubling(), |n| format!("<text>{}</text>", "<tspan x=\"0\">@&amp;8gא</tspan>".repeat(n));
    copies_by_use: 1.., |n| chain(n, |n, next| format!(r##"<g id="a{n}"><use href="#a{next}"/><use href="#a{next}"/></g>"##));
    copies_by_markers: 1.., |n| chain(n, |n, next| format!(r#"<marker id="a{n}"><path d="M0 0 1 1 2 0 3 1" marker-mid="url(#a{next})"/></marker>"#))
        + r#"<path d="M0 0 1 1 2 2" marker-mid="url(#a0)"/>"#;
    copies_by_masks: 1.., |n| chain(n, |n, next| format!(r#"<mask id="a{n}">{}</mask>"#, format!(r#"<rect width="1" height="1" mask="url(#a{next})"/>"#).repeat(2)))
        + r#"<rect width="1" height="1" mask="url(#a0)"/>"#;
    copies_of_gradients: doubling(), |n| format!(r#"<linearGradient id="a">{}</linearGradient>{}"#, chain(n, |at, _| format!(r#"<stop offset="{}"/>"#, at as f64 / n as f64)),
        r#"<rect width="1" height="1" fill="url(#a)"/>"#.repeat(n));
    copies_of_dashes: doubling(), |n| format!(r#"<g stroke="red" stroke-dasharray="{}">{}</g>"#, "9 ".repeat(8 * n), r#"<path d="M0 0h1"/>"#.repeat(n));
    variables: 1.., |n| format!(r#"<g style="--a{n}:red;{}"/>"#, chain(n, |n, next| format!("--a{n}:var(--a{next}) var(--a{next});")));
    nested_rules: doubling(), |n| format!("<style>{}{{{}}}</style>", ".a".repeat(500), "&amp;{a:b}".repeat(n));
    declarations: doubling(), |n| format!(r#"<rect style="{}"/>"#, "animation:a;".repeat(n));
    keyframes: doubling(), |n| format!("<style>@keyframes a{{{}to{{{}}}}}</style>", "to,".repeat(n), "a:b;".repeat(n));
    radii: 1..38, |n| format!(r#"<circle r="1e{n}" fill="none"/>"#);
    relative_radii: 1..38, |n| format!(r#"<g font-size="1e{n}"><ellipse rx="1em" fill="none"/></g>"#);
    arcs: (1..300).step_by(12), |n| format!(r#"<path d="M0 0A1e{n} 1e{n} 0 1 1 1e{n} 0" fill="none"/>"#);
    stretched_arcs: 1..38, |n| format!(r#"<path d="M0 0A1e{n} 1e-4 0 1 1 0 1e{n}" fill="none"/>"#);
    dashes: doubling(), |n| format!(r#"<path d="M0 9h40" stroke="red" stroke-width="9" stroke-linecap="round" stroke-dasharray="{}"/>"#, 1.0 / n as f64);
    tiles: doubling(), |n| format!(r#"<pattern id="a" width="{n}" height="1"><rect width="1" height="1"/></pattern><rect {SQUARE} stroke="url(#a)"/>"#);
    layers: doubling(), |n| format!(r#"<filter id="a"><feOffset/></filter>{}<rect {WIDE}/>{}"#, r#"<g filter="url(#a)">"#.repeat(n), "</g>".repeat(n));
    clip_paths: doubling(), |n| chain(n, |n, next| format!(r#"<clipPath id="a{n}" clip-path="url(#a{next})"><rect {WIDE}/></clipPath>"#))
        + &format!(r#"<rect {WIDE} filter="opacity(.5)" clip-path="url(#a0)"/>"#);
    filter_results: doubling(), |n| format!(r#"<filter id="a">{}<feMerge>{}</feMerge></filter><rect {WIDE} filter="url(#a)"/>"#,
        chain(n, |n, _| format!(r#"<feFlood result="{n}"/>"#)), chain(n, |n, _| format!(r#"<feMergeNode in="{n}"/>"#)));
    png_headers: doubling(), |n| image(&png_header(n as u32));
    jpeg_headers: doubling(), |n| {
        let side = (n as u16).to_be_bytes();
        image(&[&b"\xff\xd8\xff\xc2\0\x0b\x08"[..], &side, &side, b"\x01\x01\x11\0\xff\xda\0\x08\x01\x01\0\0\0\0"].concat())
    };
    gif_frames: doubling(), |n| {
        let side = (n as u16).to_le_bytes();
        image(&[&b"GIF89a\x01\0\x01\0\x80\0\0\0\0\0\0\0\0,\0\0\0\0"[..], &side, &side, b"\0\x02\x02\x44\x01\0;"].concat())
    };
    webp_headers: doubling(), |n| {
        let sides = ((n as u32 - 1) * 0x4001).to_le_bytes();
        image(&[&b"RIFF\x1a\0\0\0WEBPVP8L\x0d\0\0\0\x2f"[..], &sides, &[0; 9]].concat())
    };
    images_in_svg_images: doubling(), |n| image(from_markup(&image(&png_header(n as u32))).as_str().as_bytes());
    entities_in_svg_images: doubling(), |n| {
        let scene = from_markup(&format!("<desc>{}</desc>", "&a;".repeat(n)));
        image(format!("<!DOCTYPE svg [<!ENTITY a '{}'>]>{scene}", "a".repeat(n)).as_bytes())
    };
    nesting_in_svg_images: doubling(), |n| image(from_markup(&r#"<g a="/>">"#.repeat(n)).as_str().as_bytes());
}

#[test]
fn extreme_numbers_give_a_picture_or_an_error() {
    under_cap(|| {
        let options = PngOptions::new().memory_limit(LIMIT_MIB << 20);
        for n in [
            "1e-30", "1e-4", "300", "1e5", "1e9", "1e18", "3e38", "1e300", "-1e9",
        ] {
            let filtered = |primitive: String| {
                format!(r#"<filter id="a">{primitive}</filter><rect {SQUARE} filter="url(#a)"/>"#)
            };
            for content in [
                format!(
                    r#"<path d="M0 0C40 0 0 40 9 9l9-9" stroke="red" stroke-width="{n}" stroke-linejoin="round" stroke-linecap="round"/>"#
                ),
                format!(r#"<path d="M0 0C{n} 0 0 {n} 9 9" stroke="red" stroke-width="5"/>"#),
                format!(r#"<path d="M0 0C{n} 0 0 {n} 9 9" stroke="red" stroke-dasharray="{n}"/>"#),
                format!(
                    r#"<circle r="9" stroke="red" stroke-width="3" opacity=".5" transform="scale({n})"/>"#
                ),
                format!(r#"<text y="9" font-size="{n}" stroke="red">a</text>"#),
                format!(
                    r#"<rect {SQUARE} filter="blur(1px)" transform="skewX(89.9) scale({n} 1)"/>"#
                ),
                filtered(format!(r#"<feGaussianBlur stdDeviation="{n}"/>"#)),
                filtered(format!(r#"<feDropShadow dx="{n}" stdDeviation="{n}"/>"#)),
                filtered(format!(r#"<feMorphology operator="dilate" radius="{n}"/>"#)),
                filtered(format!(
                    r#"<feTurbulence baseFrequency="{n}" numOctaves="{n}"/>"#
                )),
                filtered(format!(
                    r#"<feFlood width="{n}" height="{n}"/><feTile/><feDisplacementMap scale="{n}"/>"#
                )),
                filtered(format!(
                    r#"<feConvolveMatrix order="{n}" kernelMatrix="1"/>"#
                )),
            ] {
                eprintln!("{content}");
                if let Ok(png) = from_markup(&content).to_png_with(&options) {
                    assert_eq!(png.width(), 40);
                }
            }
        }
    });
}
