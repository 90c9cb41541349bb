//! A scatter plot whose horizontal scale is logarithmic. Each group has a point of its own shape.
//!
//! `cargo run --example scatter_plot > scatter.svg`

use svg_dsl::layout::{Axis, Font, Format, Legend, Look, Scale, THEME, extent};
use svg_dsl::{Svg, svg};

/// A label, and its `x` and `y`.
pub type Point<'a> = (&'a str, f64, f64);

/// A log scale has no place for zero or less.
fn has_place(&&(_, x, y): &&Point) -> bool {
    x > 0.0 && x.is_finite() && y.is_finite()
}

pub fn scatter_plot(title: &str, [x_unit, y_unit]: [&str; 2], groups: &[(&str, &[Point])]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 592);
    let legend = Legend::points(groups.iter().map(|group| group.0)).max_width(592);
    let legend_top = heading.height().ceil() + 36.0;
    let top = legend_top + legend.room() + 22.0;
    let all = || groups.iter().flat_map(|group| group.1);
    let shown = || all().filter(has_place);
    let y = Scale::linear(extent(shown().map(|point| point.2)), [260, 0]).nice(5);
    let left = Axis::left(&y).title(y_unit);
    let width = 592.0 - left.room();
    let x = Scale::log(extent(shown().map(|point| point.1)), [0.0, width]).nice(10);
    let bottom = Axis::bottom(&x.format(Format::compact())).title(x_unit);
    let mut summary = match shown().max_by(|a, b| a.2.total_cmp(&b.2)) {
        Some((label, _, value)) => format!("The highest is {label}, {} {y_unit}.", y.label(value)),
        None => "There is no point to show.".into(),
    };
    if let missing @ 1.. = all().count() - shown().count() {
        summary += &format!(" The scales have no place for {missing} of the points.");
    }
    svg! {
        #![decimals(2)]
        svg(640, top + 284.0 + bottom.room(), aria-roledescription = "scatter plot")
            title(title else "Scatter plot")
            desc(summary)
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            (legend.draw()).translate(24, legend_top)
            g().translate(24.0 + left.room(), top)
                (left.grid(width).draw())
                (bottom.grid(260).draw()).translate(0, 260)
                for ((name, points), look) in groups.iter().zip(Look::all()) {
                    // The rim keeps points apart where they overlap.
                    g(aria-label = name else "Group", fill = look.color(), stroke = "var(--paper)", stroke-width = 2, paint-order = "stroke")
                        for (label, across, up) in points.iter().filter(has_place) {
                            path(look.point(), aria-label = "{label}: {x.label(across)} {x_unit}, {y.label(up)} {y_unit}")
                                .translate(x.at(across), y.at(up))
                        }
                }
    }
}

pub fn sample() -> Svg {
    // Rough figures, to show the plot.
    #[rustfmt::skip]
    let animals: [(&str, &[Point]); 3] = [
        ("Mammals", &[
            ("Mouse", 0.02, 2.0), ("Rabbit", 2.0, 9.0), ("Cat", 4.5, 15.0), ("Wolf", 40.0, 13.0),
            ("Horse", 500.0, 28.0), ("Elephant", 5000.0, 65.0), ("Blue whale", 100_000.0, 85.0),
        ]),
        ("Birds", &[
            ("Sparrow", 0.03, 5.0), ("Pigeon", 0.35, 12.0), ("Macaw", 1.2, 50.0),
            ("Albatross", 9.0, 55.0), ("Ostrich", 110.0, 42.0),
        ]),
        ("Reptiles", &[
            ("Gecko", 0.06, 15.0), ("Iguana", 5.0, 21.0), ("Python", 50.0, 25.0),
            ("Giant tortoise", 250.0, 115.0), ("Crocodile", 600.0, 70.0),
        ]),
    ];
    scatter_plot(
        "Larger animals tend to live longer",
        ["kilograms", "years"],
        &animals,
    )
}

fn main() {
    println!("{}", sample());
}
