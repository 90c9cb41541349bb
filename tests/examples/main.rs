//! The examples: what they say, what they do with odd data, and that the gallery shows them.
#![expect(dead_code, reason = "each example has a `main`")]

#[path = "../../examples/badge.rs"]
mod badge;
#[path = "../../examples/bar_chart.rs"]
mod bar_chart;
#[path = "../../examples/dashboard.rs"]
mod dashboard;
#[path = "../../examples/donut.rs"]
mod donut;
#[path = "../../examples/flowchart.rs"]
mod flowchart;
#[path = "../../examples/landscape.rs"]
mod landscape;
#[path = "../../examples/line_graph.rs"]
mod line_graph;
#[path = "../../examples/paint_sheet.rs"]
mod paint_sheet;
#[path = "../../examples/pie_chart.rs"]
mod pie_chart;
#[path = "../../examples/scatter_plot.rs"]
mod scatter_plot;
#[path = "../../examples/stacked_bars.rs"]
mod stacked_bars;
#[path = "../../examples/time_chart.rs"]
mod time_chart;
#[path = "../../examples/transforms.rs"]
mod transforms;
#[path = "../../examples/windmill.rs"]
mod windmill;

mod awkward;
mod charts;
mod components;
mod gallery;
mod pairs;
mod speech;
