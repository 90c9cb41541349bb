//! A status badge, read as one image: "build: passing". A mark repeats what the colour says.
//!
//! `cargo run --example badge > badge.svg`, or with `-- tests failing` for your own words.

use svg_dsl::layout::Font;
use svg_dsl::{Svg, svg};

#[derive(Clone, Copy)]
pub enum Health {
    Good,
    Bad,
}

pub fn badge(subject: &str, status: &str, health: Health) -> Svg {
    let (color, mark) = match health {
        Health::Good => ("#177a43", "M0 12.5l3 3 5.5-7"),
        Health::Bad => ("#c42b3a", "M1 8.5l7 7m0-7l-7 7"),
    };
    let font = Font::sans(13);
    let split = (font.width(subject) + 18.0).round();
    let width = split + (font.width(status) + 33.0).round();
    svg! {
        svg(width, 24)
            title("{subject}: {status}")
            'pill: clipPath()
                rect(0, 0, width, 24, 6)
            g(clip-path = 'pill, fill = "white", font = font, aria-hidden = true)
                rect(0, 0, width, 24, fill = "#394150")
                text(9, 16.5, subject)
                g().translate(split, 0)
                    rect(0, 0, width - split, 24, fill = color)
                    path(
                        mark,
                        fill = "none",
                        stroke = "white",
                        stroke-width = 1.8,
                        stroke-linecap = "round",
                        stroke-linejoin = "round",
                    ).translate(9, 0)
                    text(24, 16.5, status)
    }
}

pub fn sample() -> Svg {
    badge("build", "passing", Health::Good)
}

fn main() {
    let mut arguments = std::env::args().skip(1);
    match (arguments.next(), arguments.next()) {
        (Some(subject), Some(status)) if status.starts_with("fail") => {
            println!("{}", badge(&subject, &status, Health::Bad))
        }
        (Some(subject), Some(status)) => println!("{}", badge(&subject, &status, Health::Good)),
        _ => println!("{}", sample()),
    }
}
