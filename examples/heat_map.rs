//! A year of daily values. It is one Tab stop, the arrows move by day and by month, and each day has
//! a tooltip.
//!
//! `cargo run --example heat_map > heat_map.svg`

use svg_dsl::layout::{Font, THEME};
use svg_dsl::{Svg, svg};

#[rustfmt::skip]
const MONTHS: [&str; 12] = [
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
];

/// From one day to the next. A target for a finger needs 24 pixels.
const PITCH: f64 = 24.0;
const SHADES: u32 = 5;

/// `days` starts on 1 January, and has 366 values in a leap year.
pub fn heat_map(title: &str, unit: &str, days: &[u32]) -> Svg {
    let february = if days.len() > 365 { 29 } else { 28 };
    let mut rest = days;
    let months = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].map(|length| {
        let (month, later) = rest.split_at(rest.len().min(length));
        rest = later;
        month
    });
    let most = days.iter().copied().max().unwrap_or(0);
    let shade =
        |value: u32| (u64::from(value) * u64::from(SHADES - 1)).div_ceil(most.max(1).into());
    let font = Font::sans(13);
    svg! {
        #![decimals(1)]
        svg(832, 420, font = font, aria-roledescription = "heat map")
            title(title else "Heat map")
            desc("A row for each month and a square for each day.")
            (THEME)
            palette(
                shade-0 = "light-dark(#f1f5f9, #1d2530)",
                shade-1 = "light-dark(#bfdcf5, #1c4470)",
                shade-2 = "light-dark(#74b0e6, #2b6cb0)",
                shade-3 = "light-dark(#2f76c4, #5ba3ea)",
                shade-4 = "light-dark(#123f7a, #c2e0ff)",
                edge = "light-dark(#7f8b9b, #6d7a8c)",
            )
            style("[tabindex]:focus-visible { outline: 3px solid var(--ink) }")
            rect(0, 0, 832, 420, 12, fill = "var(--paper)")
            // Orca skips the title of a picture whose first part is a `.roves()` group.
            g(role = "graphics-symbol", aria-label = "Key: five shades, from 0 to {most} {unit}", fill = "var(--ink)")
                text(56, 400, "0", text-anchor = "end")
                for nth in 0..SHADES {
                    rect(64.5 + PITCH * f64::from(nth), 388.5, 21, 14, 3, fill = "var(--shade-{nth})", stroke = "var(--edge)")
                }
                text(190, 400, "{most} {unit}")
            g(fill = "var(--ink)", aria-hidden = true)
                text(24, 40, title, font = font.with_size(19).bold())
                for day in [1, 5, 10, 15, 20, 25, 30] {
                    text(51 + 24 * day, 78, day, text-anchor = "middle")
                }
                for (row, month) in MONTHS.iter().enumerate() {
                    text(24, 102 + 24 * row, month[..3])
                }
            'days: g(aria-label = "Days", stroke = "var(--edge)").roves()
                for (row, (month, values)) in MONTHS.iter().zip(months).enumerate() {
                    g()
                        for (column, &value) in values.iter().enumerate() {
                            let (x, y) = (64.5 + PITCH * column as f64, 86.5 + PITCH * row as f64);
                            let words = format!("{month}: {value} {unit}");
                            let width = font.width(&words) + 40.0;
                            rect(x, y, 21, 21, 3, fill = "var(--shade-{shade(value)})", aria-labelledby = 'tip).reveals('tip)
                            // After all the days, so that it lies on top of them.
                            after 'days 'tip: g().translate((x + 10.0).min(824.0 - width / 2.0).max(8.0 + width / 2.0), y - 4.0)
                                rect(-width / 2.0, -26, width, 26, 5, fill = "var(--ink)")
                                text(0, -8, "{column + 1} {words}", fill = "var(--paper)", text-anchor = "middle")
                        }
                }
    }
}

/// Made-up data: more boats in summer, and more at weekends.
pub fn sample() -> Svg {
    let boats = |day: u32| {
        let summer = (f64::from(day) / 365.0 * std::f64::consts::PI)
            .sin()
            .powi(3);
        let weekend = if day % 7 >= 5 { 1.6 } else { 1.0 };
        (summer * weekend * f64::from(22 + day * day * 31 % 17)) as u32 + day * 13 % 5 / 2
    };
    let days: Vec<_> = (0..365).map(boats).collect();
    heat_map("Arrivals at the harbour", "boats", &days)
}

fn main() {
    println!("{}", sample());
}
