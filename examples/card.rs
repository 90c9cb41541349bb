//! A social preview, whose headline is wrapped and fitted in any language.
//!
//! `cargo run --example card -- de > card.svg` takes `en`, `de`, `ja` or `ar`. With `--features fonts`
//! it embeds the Noto fonts of Debian's packages, and with `--features fonts,png` it takes `--png`.

use std::error::Error;
use std::io::Write;

use svg_dsl::layout::Font;
use svg_dsl::{Svg, svg};

pub struct Post<'a> {
    pub language: &'a str,
    pub headline: &'a str,
    pub details: &'a str,
}

pub const POSTS: [Post; 4] = [
    Post {
        language: "en",
        headline: "Why the night train is back, and where it can take you this winter",
        details: "Travel · 6 minutes to read",
    },
    Post {
        language: "de",
        headline: "Hochgeschwindigkeitsstrecken und Nachtzüge: Warum sich die Reise quer durch Europa wieder lohnt",
        details: "Reisen · 6 Minuten Lesezeit",
    },
    Post {
        language: "ja",
        headline: "夜行列車が帰ってきた。この冬、「眠っている間」に行ける十二の街",
        details: "旅行・6分で読めます",
    },
    Post {
        language: "ar",
        headline: "لماذا عاد قطار الليل، وإلى أين يمكن أن يأخذك في هذا الشتاء؟",
        details: "سفر · 6 دقائق للقراءة",
    },
];

pub fn card(post: &Post, font: &Font) -> Svg {
    let headline = font
        .with_size(88)
        .line_spacing(1.3)
        .fit(post.headline, 1040, 350);
    let details = font.with_size(32).wrap(post.details, 1040).max_lines(1);
    let baseline = 315.0 - headline.height() / 2.0 + headline.font().ascent();
    let (x, anchor) = match post.language {
        "ar" | "fa" | "he" | "ur" => (1120, "end"),
        _ => (80, "start"),
    };
    svg! {
        svg(1200, 630, lang = post.language)
            title(post.headline else "A post")
            desc(post.details)
            palette(
                paper = "light-dark(#fbf7ef, #14213d)",
                ink = "light-dark(#14213d, #fbf7ef)",
                accent = "light-dark(#a8380b, #fcb440)",
            )
            rect(0, 0, 1200, 630, fill = "var(--paper)")
            rect(0, 614, 1200, 16, fill = "var(--accent)")
            g(text-anchor = anchor, fill = "var(--ink)", aria-hidden = true)
                text(x, 96, "example.org", font = font.with_size(32), fill = "var(--accent)")
                text(x, baseline, headline)
                text(x, 556, details)
    }
}

#[cfg(feature = "fonts")]
fn font() -> Result<Font, Box<dyn Error>> {
    let load = |file| -> Result<Font, Box<dyn Error>> {
        let path = format!("/usr/share/fonts/{file}");
        let hint = |error| format!("{path}: {error}; install fonts-noto-core and fonts-noto-cjk");
        Ok(Font::from_bytes(std::fs::read(&path).map_err(hint)?, 16)?)
    };
    let font = load("truetype/noto/NotoSans-Bold.ttf")?
        .or(load("truetype/noto/NotoSansArabic-Bold.ttf")?)
        .or(load("opentype/noto/NotoSansCJK-Bold.ttc")?);
    Ok(font.embedded()?)
}

#[cfg(not(feature = "fonts"))]
fn font() -> Result<Font, Box<dyn Error>> {
    Ok(Font::sans(16).bold())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (mut post, mut wants_png) = (&POSTS[0], false);
    for argument in std::env::args().skip(1) {
        match POSTS.iter().find(|post| post.language == argument) {
            Some(chosen) => post = chosen,
            None if argument == "--png" => wants_png = true,
            None => return Err("the arguments are en, de, ja or ar, and --png".into()),
        }
    }
    let card = card(post, &font()?);
    let bytes = match wants_png {
        false => format!("{card}\n").into_bytes(),
        #[cfg(feature = "png")]
        true => card.to_png(1.0)?,
        #[cfg(not(feature = "png"))]
        true => return Err("--png needs `--features png`".into()),
    };
    Ok(std::io::stdout().write_all(&bytes)?)
}
