//! Each example with its own data and with other data. The browser tests use this too.

use svg_dsl::Svg;

use crate::flowchart::{Kind, Step};
use crate::landscape::Spot;
use crate::{
    badge, bar_chart, dashboard, donut, flowchart, landscape, line_graph, paint_sheet, pie_chart,
    scatter_plot, stacked_bars, time_chart, transforms, windmill,
};

pub fn pairs() -> [(&'static str, Svg, Svg); 14] {
    let spot = |x, y| Spot { x, y, size: 1.0 };
    let loans = [("North & East", 0.3), ("West", -0.12)];
    let visitors: [(&str, &[f64]); 1] = [("Museum", &[2.0, 5.5])];
    let steps = [
        Step {
            kind: Kind::Action,
            text: "Boil water",
            exits: vec![(None, 1)],
        },
        Step {
            kind: Kind::Terminal,
            text: "Pour",
            exits: vec![],
        },
    ];
    [
        (
            "landscape",
            landscape::sample(),
            landscape::landscape(
                "Lone Pine",
                "#pine",
                &[spot(90.0, 280.0)],
                &[spot(200.0, 60.0)],
            ),
        ),
        (
            "bar_chart",
            bar_chart::sample(),
            bar_chart::bar_chart("Loans <by> branch", "million", &loans),
        ),
        (
            "pie_chart",
            pie_chart::sample(),
            pie_chart::pie_chart("Votes", &[("Yes", 1.0), ("No", 3.0)]),
        ),
        (
            "line_graph",
            line_graph::sample(),
            line_graph::line_graph("Visitors", "thousand", &["Mon", "Tue"], &visitors),
        ),
        (
            "stacked_bars",
            stacked_bars::sample(),
            stacked_bars::stacked_bars("Tickets", "thousand", &["Child", "Adult"], &visitors),
        ),
        (
            "time_chart",
            time_chart::sample(),
            time_chart::time_chart("Tide", "metres", &[("Quay", vec![(0, 1.5), (21_600, 4.0)])]),
        ),
        (
            "scatter_plot",
            scatter_plot::sample(),
            scatter_plot::scatter_plot(
                "Towns",
                ["people", "pubs"],
                &[("Coast", &[("Cove", 900.0, 3.0)])],
            ),
        ),
        (
            "donut",
            donut::sample(),
            donut::donut("Seats", "seats", &[("Taken", 30.0), ("Free", 12.0)]),
        ),
        (
            "flowchart",
            flowchart::sample(),
            flowchart::flowchart("Making tea", &steps),
        ),
        (
            "dashboard",
            dashboard::sample(),
            dashboard::orders(&dashboard::SHOP),
        ),
        (
            "windmill",
            windmill::sample(),
            windmill::windmill("Old Mill", 6),
        ),
        (
            "badge",
            badge::sample(),
            badge::badge("tests", "3 failing", badge::Health::Bad),
        ),
        (
            "paint_sheet",
            paint_sheet::sample(),
            paint_sheet::paint_sheet("Autumn paint", "#b3400c", "#f2c12e"),
        ),
        (
            "transforms",
            transforms::sample(),
            transforms::transforms("M0 0v-30l24 10L4-12V0z"),
        ),
    ]
}
