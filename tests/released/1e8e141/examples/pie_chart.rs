//! A pie chart that reads as "Dogs, 79%". Patterns tell its slices apart as well as colours.
//!
//! `cargo run --example pie_chart > pie.svg`

use std::f64::consts::TAU;

use svg_dsl::{PathData, Svg, svg};

const RADIUS: f64 = 112.0;

/// A colour, and a mark on a tile of 10 by 10.
const LOOKS: [(&str, &str); 5] = [
    ("var(--blue)", ""),
    ("var(--orange)", "M0 5h10"),
    ("var(--green)", "M5 4.5v1"),
    ("var(--purple)", "M5 0v10"),
    ("var(--red)", "M0 5h10M5 0v10"),
];

struct Slice<'a> {
    label: &'a str,
    percent: f64,
    outline: PathData,
}

/// The part of the pie between two shares of a turn, clockwise from the top.
fn wedge(from: f64, to: f64) -> PathData {
    let rim = |turn: f64| (RADIUS * (turn * TAU).sin(), -RADIUS * (turn * TAU).cos());
    let (x, y) = rim(from);
    let mut path = PathData::new().move_to(0, 0).line_to(x, y);
    // Two arcs, because one cannot draw a whole circle.
    for (x, y) in [rim((from + to) / 2.0), rim(to)] {
        path = path.arc_to(RADIUS, RADIUS, 0, false, true, x, y);
    }
    path.close()
}

fn slices<'a>(data: &[(&'a str, f64)]) -> Vec<Slice<'a>> {
    let total: f64 = data.iter().map(|(_, value)| value).sum();
    let mut start = 0.0;
    let slice = |&(label, value): &(&'a str, f64)| {
        let share = if total > 0.0 { value / total } else { 0.0 };
        let outline = wedge(start, start + share);
        start += share;
        Slice {
            label,
            percent: (share * 100.0).round(),
            outline,
        }
    };
    data.iter().map(slice).collect()
}

pub fn pie_chart(title: &str, data: &[(&str, f64)]) -> Svg {
    let slices = slices(data);
    let shares: Vec<_> = slices
        .iter()
        .map(|slice| format!("{} {}%", slice.label, slice.percent))
        .collect();
    let shares = shares.join(", ");
    let legend_top = 17.0 - 17.0 * slices.len() as f64;
    svg! {
        #![decimals(2)]
        svg(520, 330, font-family = "system-ui, sans-serif", font-size = 15, aria-roledescription = "pie chart")
            title(title else "Pie chart")
            desc("Shares of the total: {shares}.")
            palette(
                paper = "light-dark(#ffffff, #14181f)",
                ink = "light-dark(#1b2330, #eef1f6)",
                blue = "light-dark(#3b76ef, #5f9bf7)",
                orange = "light-dark(#d9680b, #f7a650)",
                green = "light-dark(#12906b, #4fd1a5)",
                purple = "light-dark(#8b4fd9, #bf9bfa)",
                red = "light-dark(#d23b5c, #f7849c)",
            )
            rect(0, 0, 520, 330, 12, fill = "var(--paper)")
            text(24, 40, title, fill = "var(--ink)", font-size = 19, font-weight = 700, aria-hidden = true)
            g().translate(150, 188)
                for (index, slice) in slices.iter().enumerate() {
                    let (color, mark) = LOOKS[index % LOOKS.len()];
                    'look: pattern(width = 10, height = 10, patternUnits = "userSpaceOnUse").scale(0.8).rotate(45)
                        rect(0, 0, 10, 10, fill = color)
                        path(mark, stroke = "var(--paper)", stroke-width = 2, stroke-linecap = "round")
                    // One symbol holds the slice and its key, so each is read once.
                    g(
                        role = "graphics-symbol",
                        aria-roledescription = "slice",
                        aria-label = "{slice.label}, {slice.percent}%",
                    )
                        path(
                            slice.outline,
                            fill = 'look,
                            stroke = "var(--paper)",
                            stroke-width = 2.5,
                            stroke-linejoin = "round",
                        )
                        g(fill = "var(--ink)", aria-hidden = true).translate(156, legend_top + 34.0 * index as f64)
                            rect(0, -11, 22, 22, 4, fill = 'look)
                            text(34, 5, slice.label)
                            text(186, 5, "{slice.percent}%", font-weight = 700, text-anchor = "end")
                }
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
