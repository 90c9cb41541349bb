//! A bar chart. `cargo run --example bar_chart > bars.svg`, or `-- --html` to add a table.

use svg_dsl::layout::{Axis, Band, Font, Look, Scale, THEME, extent};
use svg_dsl::{Svg, Table, svg};

pub fn bar_chart(title: &str, unit: &str, bars: &[(&str, f64)]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 592);
    let top = heading.height().ceil() + 44.0;
    let y = Scale::linear(extent(bars.iter().flat_map(|bar| [0.0, bar.1])), [240, 0]).nice(5);
    let left = Axis::left(&y).title(unit);
    let width = 592.0 - left.room();
    let x = Band::new(bars.len(), [0.0, width]).padding(0.3);
    let bottom = Axis::bottom(&x).labels(bars.iter().map(|bar| bar.0));
    let known = bars.iter().filter(|bar| bar.1.is_finite());
    let summary = match known.max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((label, value)) => format!("The highest is {label}, {} {unit}.", y.label(value)),
        None => "There is no data.".into(),
    };
    svg! {
        #![decimals(2)]
        svg(640, top + 264.0 + bottom.room(), aria-roledescription = "bar chart")
            title(title else "Bar chart")
            desc(summary)
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            g().translate(24.0 + left.room(), top)
                (left.grid(width).draw())
                (bottom.draw()).translate(0, 240)
                g(fill = Look::nth(0).color(), aria-label = "Bars").roves()
                    for (index, (label, value)) in bars.iter().enumerate() {
                        let (start, height) = y.span(0, value);
                        rect(x.start(index), start, x.width(), height, tabindex = 0,
                            aria-label = "{label}: {y.label(value)} {unit}")
                    }
    }
}

fn main() {
    let mut table = Table::new("Rainfall by month", ["Month", "Millimetres"]);
    for (month, rain) in RAIN {
        table = table.row(month, [rain]);
    }
    match std::env::args().any(|argument| argument == "--html") {
        true => println!("{}", sample().embed().table(&table).figure()),
        false => println!("{}", sample()),
    }
}

// The sample data.

pub const RAIN: [(&str, f64); 8] = [
    ("Jan", 112.0),
    ("Feb", 86.0),
    ("Mar", 74.0),
    ("Apr", 52.0),
    ("May", 38.0),
    ("Jun", 27.0),
    ("Jul", 45.0),
    ("Aug", 68.0),
];

pub fn sample() -> Svg {
    bar_chart("Rainfall at the harbour", "millimetres", &RAIN)
}
