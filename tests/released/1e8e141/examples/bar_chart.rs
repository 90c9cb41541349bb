//! A bar chart whose bars take the keyboard's focus, with a table as its long alternative.
//!
//! `cargo run --example bar_chart > bars.svg`, or with `-- --html` for a figure with the table.

use svg_dsl::{Svg, Table, svg};

pub struct BarChart<'a> {
    pub title: &'a str,
    /// What the bars stand for, such as "Month".
    pub category: &'a str,
    pub unit: &'a str,
    /// Labels and values.
    pub bars: &'a [(&'a str, f64)],
}

const LEFT: f64 = 64.0;
const RIGHT: f64 = 616.0;
const TOP: f64 = 92.0;
const BOTTOM: f64 = 316.0;

/// Round values that take in zero and all of `values`.
fn ticks(values: impl Iterator<Item = f64> + Clone) -> Vec<f64> {
    let (low, high) = (
        values.clone().fold(0.0, f64::min),
        values.fold(0.0, f64::max),
    );
    let high = if high > low { high } else { 1.0 };
    let rough = (high - low) / 6.0;
    let exponent = rough.log10().floor() as i32;
    // Dividing, unlike multiplying by 0.1, gives three tenths as 0.3.
    let scaled = |count: i32| match exponent {
        0.. => f64::from(count) * 10_f64.powi(exponent),
        _ => f64::from(count) / 10_f64.powi(-exponent),
    };
    let factor = [1, 2, 5]
        .into_iter()
        .find(|&factor| scaled(factor) >= rough)
        .unwrap_or(10);
    let (first, last) = (
        (low / scaled(factor)).floor(),
        (high / scaled(factor)).ceil(),
    );
    (first as i32..=last as i32)
        .map(|tick| scaled(tick * factor))
        .collect()
}

impl BarChart<'_> {
    pub fn draw(&self) -> Svg {
        let Self {
            title,
            category,
            unit,
            bars,
        } = *self;
        let highest = bars.iter().max_by(|a, b| a.1.total_cmp(&b.1));
        let ticks = ticks(bars.iter().map(|bar| bar.1));
        let (floor, ceiling) = (ticks[0], ticks[ticks.len() - 1]);
        let y = |value: f64| BOTTOM - (BOTTOM - TOP) * (value - floor) / (ceiling - floor);
        let band = (RIGHT - LEFT) / bars.len() as f64;
        let x = |index: usize| LEFT + band * (index as f64 + 0.5);
        let width = (band * 0.62).min(72.0);
        svg! {
            #![decimals(2)]
            svg(640, 360, font-family = "system-ui, sans-serif", font-size = 13, aria-roledescription = "bar chart")
                title(title else "Bar chart")
                if let Some((label, value)) = highest {
                    desc("The highest bar is {label}, with {value} {unit}.")
                }
                palette(
                    paper = "light-dark(#ffffff, #14181f)",
                    ink = "light-dark(#1b2330, #eef1f6)",
                    muted = "light-dark(#556070, #a6b0bf)",
                    grid = "light-dark(#e1e5ec, #2e3643)",
                    bar = "light-dark(#3b76ef, #5f9bf7)",
                    active = "light-dark(#1c48a8, #b3d1ff)",
                )
                style("
                    .bar:hover, .bar:focus { fill: var(--active) }
                    .bar:focus-visible { outline: 3px solid var(--ink); outline-offset: 2px }
                ")
                rect(0, 0, 640, 360, 12, fill = "var(--paper)")
                g(aria-hidden = true)
                    text(24, 40, title, fill = "var(--ink)", font-size = 19, font-weight = 700)
                    text(24, 62, "In {unit}", fill = "var(--muted)")
                g(
                    role = "graphics-object",
                    aria-roledescription = "axis",
                    aria-label = "Values from {floor} to {ceiling} {unit}",
                )
                    g(aria-hidden = true, fill = "var(--muted)", text-anchor = "end")
                        for &tick in &ticks {
                            line(LEFT, y(tick), RIGHT, y(tick), stroke = "var(--grid)")
                            text(LEFT - 10.0, y(tick) + 4.0, tick)
                        }
                g_a(role = "graphics-object", aria-roledescription = "axis", aria-label = category else "Categories")
                    g(aria-hidden = true, fill = "var(--muted)", text-anchor = "middle")
                        for (index, (label, _)) in bars.iter().enumerate() {
                            text(x(index), BOTTOM + 22.0, label)
                        }
                g_a(fill = "var(--bar)", text-anchor = "middle")
                    for (index, &(label, value)) in bars.iter().enumerate() {
                        let top = y(value.max(0.0));
                        rect(
                            x(index) - width / 2.0, top, width, y(value.min(0.0)) - top, 3,
                            class = "bar",
                            role = "graphics-symbol",
                            aria-roledescription = "bar",
                            aria-label = "{label}, {value} {unit}",
                            tabindex = 0,
                        )
                        // A halo keeps grid lines out of the digits.
                        g(stroke = "var(--paper)", stroke-width = 5, paint-order = "stroke", aria-hidden = true)
                            text(x(index), top - 9.0, value, fill = "var(--ink)", font-weight = 600, stroke-linejoin = "round")
                    }
                line(LEFT, y(0.0), RIGHT, y(0.0), stroke = "var(--muted)")
        }
    }

    /// The chart in an HTML `figure`, with its data in a table below it.
    pub fn figure(&self) -> String {
        let mut table = Table::new(
            format!("{}, as a table", self.title),
            [self.category, self.unit],
        );
        for (label, value) in self.bars {
            table = table.row(label, [value]);
        }
        self.draw().embed().table(&table).figure()
    }
}

pub const SAMPLE: BarChart = BarChart {
    title: "Rainfall at the harbour",
    category: "Month",
    unit: "millimetres",
    bars: &[
        ("Jan", 112.0),
        ("Feb", 86.0),
        ("Mar", 74.0),
        ("Apr", 52.0),
        ("May", 38.0),
        ("Jun", 27.0),
        ("Jul", 45.0),
        ("Aug", 68.0),
    ],
};

pub fn sample() -> Svg {
    SAMPLE.draw()
}

fn main() {
    if std::env::args().any(|argument| argument == "--html") {
        println!("{}", SAMPLE.figure());
    } else {
        println!("{}", sample());
    }
}
