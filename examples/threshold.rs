//! A bar chart with a limit that slides up and down by mouse, touch or keyboard. A page that listens
//! for `input` gets the limit as `event.detail.value`, as the server example shows.
//!
//! `cargo run --example threshold > threshold.svg`

use svg_dsl::layout::{Axis, Band, Font, Look, Scale, THEME};
use svg_dsl::{Svg, svg};

const WIDTH: f64 = 470.0;
const HEIGHT: f64 = 240.0;

pub fn threshold(title: &str, unit: &str, bars: &[(&str, u32)], limit: u32) -> Svg {
    let highest = bars.iter().map(|bar| bar.1).fold(limit, u32::max);
    let top = (highest / 20).saturating_add(1).saturating_mul(20);
    let y = Scale::linear([0, top], [HEIGHT, 0.0]);
    let x = Band::new(bars.len(), [0.0, WIDTH]).padding(0.3);
    svg! {
        #![decimals(2)]
        svg(640, 370, font = Font::sans(13), aria-roledescription = "bar chart")
            title(title else "Bar chart")
            desc("A slider after the bars moves a limit across them.")
            (THEME)
            palette(limit = "light-dark(#b3261e, #ffb4ab)")
            style("
                .limit { outline: none }
                .limit:focus-visible .handle { stroke: var(--ink); stroke-width: 4 }
            ")
            rect(0, 0, 640, 370, 12, fill = "var(--paper)")
            text(24, 40, title, font = Font::sans(19).bold(), fill = "var(--ink)", aria-hidden = true)
            g().translate(64, 80)
                (Axis::left(&y).title(unit).grid(WIDTH).draw())
                (Axis::bottom(&x).labels(bars.iter().map(|bar| bar.0)).draw()).translate(0, HEIGHT)
                for (index, &(label, value)) in bars.iter().enumerate() {
                    let (start, height) = y.span(0, value);
                    rect(x.start(index), start, x.width(), height, fill = Look::nth(0).color(), aria-label = "{label}: {value} {unit}")
                }
                line(WIDTH + 48.0, 0, WIDTH + 48.0, HEIGHT, stroke = "var(--ink)", stroke-width = 2, stroke-linecap = "round")
                // Both texts start with the value, and so they follow it.
                g(class = "limit", aria-label = "Limit", aria-valuetext = "{limit} {unit}", fill = "var(--limit)")
                    .slides(WIDTH + 48.0, HEIGHT, WIDTH + 48.0, 0, max = top, value = limit)
                    line(-WIDTH - 48.0, 0, 0, 0, stroke = "var(--paper)", stroke-width = 5)
                    line(-WIDTH - 48.0, 0, 0, 0, stroke = "var(--limit)", stroke-width = 2, stroke-dasharray = "8 4")
                    rect(-38, -14, 76, 28, 14, class = "handle")
                    text(0, 5, "{limit} {unit}", fill = "var(--paper)", font-weight = "bold", text-anchor = "middle")
    }
}

pub const WIND: [(&str, u32); 7] = [
    ("Mon", 18),
    ("Tue", 27),
    ("Wed", 46),
    ("Thu", 54),
    ("Fri", 38),
    ("Sat", 22),
    ("Sun", 31),
];
pub const LIMIT: u32 = 40;

pub fn sample() -> Svg {
    threshold("Strongest gust of each day", "knots", &WIND, LIMIT)
}

fn main() {
    println!("{}", sample());
}
