//! A sheet of gradients, patterns, clips, masks, markers, symbols and filters. Each is private to
//! its fragment, so the same label serves in all of them.
//!
//! `cargo run --example paint_sheet > paint.svg`

use svg_dsl::{Fragment, Svg, fragment, svg};

/// Swatches of 120 by 90, painted in two colours.
fn swatches(first: &str, second: &str) -> [(&'static str, Fragment); 8] {
    let linear = fragment! {
        'paint: linearGradient(x2 = 1, y2 = 1)
            stop(0, first)
            stop(1, second)
        rect(0, 0, 120, 90, 10, fill = 'paint)
    };
    let radial = fragment! {
        'shine: gradient("r(0.35,0.3,0.75)#fffc-#fff0:45-#0007")
        circle(60, 45, 45, fill = first)
        circle(60, 45, 45, fill = 'shine)
    };
    let pattern = fragment! {
        'paint: pattern(width = 18, height = 18, patternUnits = "userSpaceOnUse").rotate(30)
            rect(0, 0, 18, 18, fill = first)
            circle(9, 9, 5, fill = second)
        rect(0, 0, 120, 90, 10, fill = 'paint)
    };
    let clip = fragment! {
        'heart: clipPath()
            path("M60 90C-14 42 22-24 60 16C98-24 134 42 60 90z")
        g(clip-path = 'heart)
            for stripe in 0..9 {
                rect(0, 10 * stripe, 120, 11, fill = if stripe % 2 == 0 { first } else { second })
            }
    };
    let mask = fragment! {
        'fade: gradient("l(0,0,1,0)#fff:20-#000")
        'window: mask()
            rect(0, 0, 120, 90, fill = 'fade)
            circle(40, 45, 22, fill = "black")
        rect(0, 0, 120, 90, 10, fill = first, mask = 'window)
    };
    let markers = fragment! {
        'dot: marker(viewBox = "-5 -5 10 10", markerWidth = 4, markerHeight = 4)
            circle(0, 0, 5, fill = second)
        'arrow: marker(viewBox = "-5 -5 10 10", markerWidth = 5, markerHeight = 5, orient = "auto")
            path("M-5-5L5 0-5 5z", fill = first)
        polyline(
            "8,78 40,30 72,58 110,12",
            fill = "none",
            stroke = first,
            stroke-width = 4,
            marker-start = 'dot,
            marker-mid = 'dot,
            marker-end = 'arrow,
        )
    };
    let symbol = fragment! {
        'spark: symbol(viewBox = "-10 -10 20 20")
            path("M0-10Q1-1 10 0Q1 1 0 10Q-1 1-10 0Q-1-1 0-10z")
        for (x, y, size, color) in [(6, 14, 76, first), (70, 0, 42, second), (82, 56, 28, second)] {
            use('spark, x = x, y = y, width = size, height = size, fill = color)
        }
    };
    let filter = fragment! {
        'glow: filter(x = -0.5, y = -0.5, width = 2, height = 2)
            feDropShadow(dx = 0, dy = 5, stdDeviation = 7, flood-color = second)
        rect(22, 10, 76, 62, 14, fill = first, filter = 'glow)
    };
    [
        ("Linear gradient", linear),
        ("Radial gradient", radial),
        ("Pattern", pattern),
        ("Clip path", clip),
        ("Mask", mask),
        ("Markers", markers),
        ("Symbol", symbol),
        ("Filter", filter),
    ]
}

pub fn paint_sheet(title: &str, first: &str, second: &str) -> Svg {
    svg! {
        svg(684, 396, font-family = "system-ui, sans-serif", font-size = 13)
            title(title else "Kinds of paint")
            palette(
                paper = "light-dark(#ffffff, #14181f)",
                card = "light-dark(#f3f5f9, #1e242e)",
                ink = "light-dark(#1b2330, #eef1f6)",
            )
            rect(0, 0, 684, 396, 12, fill = "var(--paper)")
            text(24, 40, title, fill = "var(--ink)", font-size = 19, font-weight = 700, aria-hidden = true)
            g(role = "list")
                for (index, (name, swatch)) in swatches(first, second).iter().enumerate() {
                    g(role = "listitem").translate(39 + 162 * (index % 4), 78 + 162 * (index / 4))
                        rect(-15, -16, 150, 150, 12, fill = "var(--card)")
                        text(60, 117, name, fill = "var(--ink)", text-anchor = "middle")
                        (swatch)
                }
    }
}

pub fn sample() -> Svg {
    paint_sheet("Kinds of paint", "#6d5ef5", "#ff9e6b")
}

fn main() {
    println!("{}", sample());
}
