//! Horizontal bars made of parts. Each part has its own pattern, so they differ without colour.
//!
//! `cargo run --example stacked_bars > stacked.svg`

use svg_dsl::layout::{Axis, Band, Font, Format, Legend, Look, Scale, THEME, extent, shape};
use svg_dsl::{Svg, svg};

/// Each bar has a label, and a value for each of `parts`. Negative values pile up to the left.
pub fn stacked_bars(title: &str, unit: &str, parts: &[&str], bars: &[(&str, &[f64])]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 592);
    let legend = Legend::areas(parts).max_width(592);
    let legend_top = heading.height().ceil() + 36.0;
    let top = legend_top + legend.room() + 16.0;
    let height = (48 * bars.len()).clamp(48, 480) as f64;
    let y = Band::new(bars.len(), [0.0, height]).padding(0.3);
    let left = Axis::left(&y).labels(bars.iter().map(|bar| bar.0));
    let piles = shape::stack(bars.iter().map(|bar| bar.1));
    let edges = piles
        .iter()
        .flatten()
        .flat_map(|layer| [layer.lower, layer.upper]);
    let x = Scale::linear(extent(edges), [0.0, 592.0 - left.room()]).nice(6);
    let bottom = Axis::bottom(&x.format(Format::compact())).title(unit);
    let total = |values: &[f64]| values.iter().filter(|value| value.is_finite()).sum::<f64>();
    let largest = bars.iter().max_by(|a, b| total(a.1).total_cmp(&total(b.1)));
    let summary = largest.map(|(label, values)| {
        format!(
            "The largest total is {label}, {} {unit}.",
            x.label(total(values))
        )
    });
    svg! {
        #![decimals(2)]
        svg(640, top + height + bottom.room() + 24.0, aria-roledescription = "stacked bar chart")
            title(title else "Stacked bar chart")
            desc(summary else "There is no data.")
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            (legend.draw()).translate(24, legend_top)
            g().translate(24.0 + left.room(), top)
                (left.draw())
                (bottom.grid(height).draw()).translate(0, height)
                for (row, ((label, values), pile)) in bars.iter().zip(&piles).enumerate() {
                    g(aria-label = "{label}: {x.label(total(values))} {unit} in all", stroke = "var(--paper)", stroke-width = (y.width() / 20.0).min(1.5))
                        for (index, ((part, value), layer)) in parts.iter().zip(*values).zip(pile).enumerate() {
                            let (start, width) = x.span(layer.lower, layer.upper);
                            rect(
                                start, y.start(row), width, y.width(),
                                fill = Look::nth(index).pattern(),
                                aria-label = "{label}, {part}: {x.label(value)} {unit}",
                            )
                        }
                }
    }
}

pub fn sample() -> Svg {
    stacked_bars(
        "Where the islands' power came from",
        "megawatt hours",
        &["Wind", "Sun", "Tide", "Diesel"],
        &[
            ("Great Isle", &[18_400.0, 6_200.0, 4_100.0, 7_800.0]),
            ("Seal Rock", &[9_300.0, 2_100.0, 8_600.0, 2_400.0]),
            (
                "Saint Brendan and the Skerries",
                &[7_200.0, 5_400.0, 0.0, 4_900.0],
            ),
            ("Little Isle", &[3_100.0, 2_800.0, 1_500.0, 3_600.0]),
        ],
    )
}

fn main() {
    println!("{}", sample());
}
