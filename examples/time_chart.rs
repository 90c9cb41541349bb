//! Smooth lines over time, with a legend. The arrow keys move along a series and between them.
//!
//! `cargo run --example time_chart > time.svg`

use svg_dsl::layout::shape::{self, Curve};
use svg_dsl::layout::{Axis, Font, Legend, Look, Scale, THEME, extent};
use svg_dsl::{Svg, svg};

/// A name, and readings in order of time: Unix seconds and a value. A NaN is a gap.
pub type Series<'a> = (&'a str, Vec<(i64, f64)>);

pub fn time_chart(title: &str, unit: &str, series: &[Series]) -> Svg {
    let heading = Font::sans(19).bold().wrap(title, 592);
    let legend = Legend::lines(series.iter().map(|series| series.0)).max_width(592);
    let legend_top = heading.height().ceil() + 36.0;
    let top = legend_top + legend.room() + 22.0;
    let all = || {
        series.iter().flat_map(|(name, readings)| {
            readings
                .iter()
                .map(move |reading| (name, reading.0, reading.1))
        })
    };
    let y = Scale::linear(extent(all().flat_map(|(.., value)| [0.0, value])), [240, 0]).nice(5);
    let left = Axis::left(&y).title(unit);
    let width = 592.0 - left.room();
    let x = Scale::time(extent(all().map(|(_, time, _)| time)), [0.0, width]);
    let bottom = Axis::bottom(&x);
    let known = all().filter(|(.., value)| value.is_finite());
    let peak = known.max_by(|a, b| a.2.total_cmp(&b.2));
    let summary = peak.map(|(name, time, value)| {
        let (time, value) = (x.label(time), y.label(value));
        format!("The peak is {value} {unit}, for {name} on {time}.")
    });
    svg! {
        #![decimals(2)]
        svg(640, top + 264.0 + bottom.room(), aria-roledescription = "time chart")
            title(title else "Time chart")
            desc(summary else "There is no data.")
            (THEME)
            rect(0, 0, "100%", "100%", 12, fill = "var(--paper)")
            text(24, 40, heading, fill = "var(--ink)", aria-hidden = true)
            (legend.draw()).translate(24, legend_top)
            g().translate(24.0 + left.room(), top)
                (left.grid(width).draw())
                if all().next().is_some() {
                    (bottom.draw()).translate(0, 240)
                }
                g(aria-label = "Readings").roves()
                    for ((name, readings), look) in series.iter().zip(Look::all()) {
                        let points = readings.iter().map(|(time, value)| (x.at(time), y.at(value)));
                        g(aria-label = name else "Series", fill = look.color())
                            path(
                                shape::line(points, Curve::Monotone),
                                fill = "none",
                                stroke = look.color(),
                                stroke-width = 2,
                                stroke-dasharray = look.dash(),
                            )
                            for (time, value) in readings.iter().filter(|reading| reading.1.is_finite()) {
                                path(look.point(), tabindex = 0, aria-label = "{name}, {x.label(time)}: {y.label(value)} {unit}")
                                    .translate(x.at(time), y.at(value))
                            }
                    }
    }
}

pub fn sample() -> Svg {
    const MARCH_1_2024: i64 = 1_709_251_200;
    let weekly = |values: [f64; 10]| (MARCH_1_2024..).step_by(7 * 86_400).zip(values).collect();
    let gap = f64::NAN;
    #[rustfmt::skip]
    let ferries = [
        ("North pier", weekly([2100., 2350., 2200., 2900., 3800., 3400., 3650., 4200., 4700., 4550.])),
        ("Old town", weekly([1500., 1450., 1700., 1900., gap, 2300., 2150., 2600., 2750., 3200.])),
        ("Lighthouse", weekly([0., 0., 150., 900., 1600., 1100., 950., 1250., 1800., 2050.])),
    ];
    time_chart("Ferry passengers each week", "passengers", &ferries)
}

fn main() {
    println!("{}", sample());
}
