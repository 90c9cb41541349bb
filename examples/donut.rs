//! A donut with its total in the middle and its labels outside.
//!
//! `cargo run --example donut > donut.svg`

use svg_dsl::layout::{Callouts, Font, Format, Look, THEME, shape};
use svg_dsl::{Svg, svg};

/// A value that is negative or NaN is no share of a whole, so it is heard but not drawn.
pub fn donut(title: &str, unit: &str, data: &[(&str, f64)]) -> Svg {
    let (number, percent) = (Format::grouped(), Format::percent());
    let slices = shape::pie(data.iter().map(|item| item.1));
    let items = || data.iter().zip(&slices);
    let labels =
        items().map(|((label, _), slice)| format!("{} {label}", percent.format(slice.share)));
    let callouts = Callouts::new(&slices, 120, labels);
    let width = (2.0 * (144.0 + callouts.room())).max(480.0).ceil();
    let heading = Font::sans(19).bold().wrap(title, width - 48.0);
    let middle = heading.height().ceil() + 200.0;
    let drawn = || items().filter(|(_, slice)| slice.share > 0.0);
    let total = number.format(drawn().map(|(item, _)| item.1).sum::<f64>());
    let center = Font::sans(20)
        .bold()
        .fit(format!("{total}\n{unit}"), 110, 80);
    let largest = drawn().max_by(|a, b| a.1.share.total_cmp(&b.1.share));
    let summary = largest.map(|((label, _), slice)| {
        let share = percent.format(slice.share);
        format!("Of {total} {unit}, the largest share is {label}, {share}.")
    });
    svg! {
        #![decimals(2)]
        svg(width, middle + 176.0, aria-roledescription = "donut chart")
            title(title else "Donut chart")
            desc(summary else "There is no share to show.")
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            g().translate(width / 2.0, middle)
                for (((label, value), slice), look) in items().zip(Look::all()) {
                    path(
                        slice.arc(72, 120),
                        fill = look.pattern(),
                        stroke = "var(--paper)",
                        stroke-width = (slice.share * 100.0).min(2.0),
                        aria-label = "{label}: {number.format(value)} {unit}, {percent.format(slice.share)}",
                    )
                }
                (callouts.draw())
                text(0, center.font().ascent() - center.height() / 2.0, center, fill = "var(--ink)", text-anchor = "middle", aria-hidden = true)
    }
}

pub fn sample() -> Svg {
    let budget = [
        ("Staff", 412_000.0),
        ("Books and journals", 186_000.0),
        ("Buildings", 131_000.0),
        ("Computers", 64_000.0),
        ("Events for children", 27_000.0),
        ("Mobile library", 18_000.0),
        ("Other", 9_000.0),
    ];
    donut("What the library spent", "euros", &budget)
}

fn main() {
    println!("{}", sample());
}
