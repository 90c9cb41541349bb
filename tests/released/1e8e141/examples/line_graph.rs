//! A line graph that a screen reader moves through as a table: a row for each line, a column for
//! each step along the axis.
//!
//! `cargo run --example line_graph > lines.svg`

use svg_dsl::{Svg, svg};

pub struct LineGraph<'a> {
    pub title: &'a str,
    pub unit: &'a str,
    pub columns: &'a [&'a str],
    /// Each line's name, and its value in each column.
    pub lines: &'a [(&'a str, &'a [f64])],
    /// The distance between the grid's lines.
    pub step: u32,
}

const LEFT: f64 = 72.0;
const RIGHT: f64 = 536.0;
const TOP: f64 = 92.0;
const BOTTOM: f64 = 316.0;

/// A colour and a dash pattern, so that the lines differ without colour too.
const LOOKS: [(&str, &str); 3] = [
    ("var(--blue)", "none"),
    ("var(--orange)", "8 6"),
    ("var(--green)", "1 6"),
];

impl LineGraph<'_> {
    pub fn draw(&self) -> Svg {
        let Self {
            title,
            unit,
            columns,
            lines,
            step,
        } = *self;
        let step = f64::from(step.max(1));
        let values = || lines.iter().flat_map(|(_, values)| values.iter().copied());
        let lowest = (values().fold(0.0, f64::min) / step).floor();
        let highest = (values().fold(step, f64::max) / step).ceil();
        let y = |value: f64| BOTTOM - (BOTTOM - TOP) * (value / step - lowest) / (highest - lowest);
        let x = |column: usize| {
            LEFT + (RIGHT - LEFT) * column as f64 / (columns.len().max(2) - 1) as f64
        };
        svg! {
            #![decimals(2)]
            svg(640, 360, font-family = "system-ui, sans-serif", font-size = 13, aria-roledescription = "line graph")
                title(title else "Line graph")
                palette(
                    paper = "light-dark(#ffffff, #14181f)",
                    ink = "light-dark(#1b2330, #eef1f6)",
                    muted = "light-dark(#556070, #a6b0bf)",
                    grid = "light-dark(#e1e5ec, #2e3643)",
                    blue = "light-dark(#2563eb, #7cb0ff)",
                    orange = "light-dark(#b8540a, #f7a650)",
                    green = "light-dark(#0d7d5c, #4fd1a5)",
                )
                rect(0, 0, 640, 360, 12, fill = "var(--paper)")
                g(aria-hidden = true, fill = "var(--muted)")
                    text(24, 40, title, fill = "var(--ink)", font-size = 19, font-weight = 700)
                    for tick in lowest as i32..=highest as i32 {
                        let value = f64::from(tick) * step;
                        line(
                            LEFT - 12.0, y(value), RIGHT, y(value),
                            stroke = if tick == 0 { "var(--muted)" } else { "var(--grid)" },
                        )
                        text(LEFT - 22.0, y(value) + 4.0, value, text-anchor = "end")
                    }
                g_a(role = "table", aria-label = "Values in {unit}")
                    g(role = "row", fill = "var(--muted)")
                        text(24, 62, "In {unit}", role = "columnheader")
                        for (column, label) in columns.iter().enumerate() {
                            text(
                                x(column), BOTTOM + 22.0, label else "Unnamed",
                                role = "columnheader",
                                text-anchor = "middle",
                            )
                        }
                    for (&(name, values), (color, dashes)) in lines.iter().zip(LOOKS.into_iter().cycle()) {
                        let points: Vec<_> = (0..).map(x).zip(values.iter().map(|&value| y(value))).collect();
                        let end = points.last().map_or(BOTTOM, |point| point.1);
                        g(role = "row", fill = color)
                            polyline(
                                points,
                                fill = "none",
                                stroke = color,
                                stroke-width = 2.5,
                                stroke-dasharray = dashes,
                                stroke-linecap = "round",
                                aria-hidden = true,
                            )
                            text(RIGHT + 14.0, end + 4.0, name else "Unnamed", role = "rowheader", font-weight = 700)
                            for (&(x, y), value) in points.iter().zip(values) {
                                circle(x, y, 4.5, stroke = "var(--paper)", stroke-width = 2, role = "cell")
                                    title("{value} {unit}")
                            }
                    }
        }
    }
}

pub fn sample() -> Svg {
    let graph = LineGraph {
        title: "Mean temperature at three stations",
        unit: "degrees Celsius",
        columns: &["Jan", "Mar", "May", "Jul", "Sep", "Nov"],
        lines: &[
            ("Coast", &[11.0, 13.0, 18.0, 24.0, 22.0, 15.0]),
            ("Valley", &[3.0, 8.0, 15.0, 21.0, 16.0, 7.0]),
            ("Summit", &[-8.0, -4.0, 3.0, 11.0, 6.0, -3.0]),
        ],
        step: 10,
    };
    graph.draw()
}

fn main() {
    println!("{}", sample());
}
