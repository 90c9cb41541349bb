//! Lines across categories. Each has its own dash and point, so they differ without colour.
//!
//! `cargo run --example line_graph > lines.svg`

use svg_dsl::layout::shape::{self, Curve};
use svg_dsl::layout::{Axis, Band, Font, Legend, Look, Scale, THEME, extent};
use svg_dsl::{Svg, svg};

/// Each line has a name, and a value for each column. A NaN is a gap.
pub fn line_graph(title: &str, unit: &str, columns: &[&str], lines: &[(&str, &[f64])]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 592);
    let legend = Legend::lines(lines.iter().map(|line| line.0)).max_width(592);
    let legend_top = heading.height().ceil() + 36.0;
    let top = legend_top + legend.room() + 22.0;
    let values = || lines.iter().flat_map(|line| line.1);
    let y = Scale::linear(extent(values()), [240, 0]).nice(5);
    let left = Axis::left(&y).title(unit);
    let width = 592.0 - left.room();
    let x = Band::new(columns.len(), [0.0, width]);
    let bottom = Axis::bottom(&x).labels(columns);
    let [low, high] = extent(values()).map(|value| y.label(value));
    let summary = match values().any(|value| value.is_finite()) {
        true => format!("The values lie between {low} and {high} {unit}."),
        false => "There is no data.".into(),
    };
    svg! {
        #![decimals(2)]
        svg(640, top + 264.0 + bottom.room(), aria-roledescription = "line graph")
            title(title else "Line graph")
            desc(summary)
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            (legend.draw()).translate(24, legend_top)
            g().translate(24.0 + left.room(), top)
                (left.grid(width).draw())
                (bottom.draw()).translate(0, 240)
                for (&(name, values), look) in lines.iter().zip(Look::all()) {
                    let points = (0..columns.len()).zip(values).map(|(index, value)| (x.center(index), y.at(value)));
                    g(aria-label = name else "Line", fill = look.color())
                        path(
                            shape::line(points, Curve::Linear),
                            fill = "none",
                            stroke = look.color(),
                            stroke-width = 2,
                            stroke-dasharray = look.dash(),
                        )
                        for (index, (column, value)) in columns.iter().zip(values).enumerate() {
                            if value.is_finite() {
                                path(look.point(), aria-label = "{name}, {column}: {y.label(value)} {unit}")
                                    .translate(x.center(index), y.at(value))
                            }
                        }
                }
    }
}

pub fn sample() -> Svg {
    line_graph(
        "Mean temperature at three stations",
        "degrees Celsius",
        &["Jan", "Mar", "May", "Jul", "Sep", "Nov"],
        &[
            ("Coast", &[11.0, 13.0, 18.0, 24.0, 22.0, 15.0]),
            ("Valley", &[3.0, 8.0, 15.0, 21.0, 16.0, 7.0]),
            ("Summit", &[-8.0, -4.0, 3.0, 11.0, 6.0, -3.0]),
        ],
    )
}

fn main() {
    println!("{}", sample());
}
