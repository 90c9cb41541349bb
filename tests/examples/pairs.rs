//! Each example with its own data and with other data. The browser tests use this too.

use svg_dsl::Svg;

use crate::bar_chart::BarChart;
use crate::flowchart::{Kind, Step};
use crate::landscape::Spot;
use crate::line_graph::LineGraph;
use crate::{
    badge, bar_chart, flowchart, landscape, line_graph, paint_sheet, pie_chart, transforms,
    windmill,
};

pub fn pairs() -> [(&'static str, Svg, Svg); 9] {
    let spot = |x, y| Spot { x, y, size: 1.0 };
    let bars = BarChart {
        title: "Loans <by> branch",
        category: "Branch",
        unit: "million",
        bars: &[("North & East", 0.3), ("West", -0.12)],
    };
    let lines = LineGraph {
        title: "Visitors",
        unit: "thousand",
        columns: &["Mon", "Tue"],
        lines: &[("Museum", &[2.0, 5.5])],
        step: 2,
    };
    let steps = [
        Step {
            kind: Kind::Action,
            text: "Boil water",
            cell: (0, 0),
            exits: &[(None, 1)],
        },
        Step {
            kind: Kind::Terminal,
            text: "Pour",
            cell: (1, 0),
            exits: &[],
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
        ("bar_chart", bar_chart::sample(), bars.draw()),
        (
            "pie_chart",
            pie_chart::sample(),
            pie_chart::pie_chart("Votes", &[("Yes", 1.0), ("No", 3.0)]),
        ),
        ("line_graph", line_graph::sample(), lines.draw()),
        (
            "flowchart",
            flowchart::sample(),
            flowchart::flowchart("Making tea", &steps),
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
