//! A pie chart that reads as "Dogs: 79%". Patterns tell its slices apart as well as colours.
//!
//! `cargo run --example pie_chart > pie.svg`

use svg_dsl::layout::{Font, Format, Legend, Look, THEME, shape};
use svg_dsl::{Svg, svg};

pub fn pie_chart(title: &str, data: &[(&str, f64)]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 472);
    let top = heading.height().ceil() + 44.0;
    let slices = shape::pie(data.iter().map(|item| item.1));
    let percent = |slice: &shape::Slice| Format::percent().format(slice.share);
    let items = || data.iter().map(|item| item.0).zip(&slices);
    let names = items().map(|(label, slice)| format!("{} {label}", percent(slice)));
    let legend = Legend::areas(names).font(&Font::sans(15));
    let legend = legend.column().max_width(208);
    let height = legend.room().max(224.0);
    let drawn = items().filter(|(_, slice)| slice.share > 0.0);
    let summary = match drawn.max_by(|a, b| a.1.share.total_cmp(&b.1.share)) {
        Some((label, slice)) => format!("The largest share is {label}, {}.", percent(slice)),
        None => "There is no share to show.".into(),
    };
    svg! {
        #![decimals(2)]
        svg(520, top + height + 24.0, aria-roledescription = "pie chart")
            title(title else "Pie chart")
            desc(summary)
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            g(stroke = "var(--paper)", stroke-linejoin = "round").translate(140, top + 112.0)
                for ((label, slice), look) in items().zip(Look::all()) {
                    path(
                        slice.arc(0, 112),
                        fill = look.pattern(),
                        stroke-width = (slice.share * 100.0).min(2.0),
                        aria-label = "{label}: {percent(slice)}",
                    )
                }
            // The slices already say all that the legend does.
            g_a(aria-hidden = true).translate(288, top + (height - legend.room()) / 2.0)
                (legend.draw())
    }
}

pub fn sample() -> Svg {
    let pets = [
        ("Dogs", 316.0),
        ("Cats", 44.0),
        ("Rabbits", 24.0),
        ("Birds", 16.0),
    ];
    pie_chart("Pets seen at the clinic", &pets)
}

fn main() {
    println!("{}", sample());
}
