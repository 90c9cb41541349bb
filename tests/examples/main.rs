//! The examples: what they say, what they do with odd data, and that the gallery shows them.
#![expect(dead_code, reason = "each example has a `main`")]

#[path = "../../examples/badge.rs"]
mod badge;
#[path = "../../examples/bar_chart.rs"]
mod bar_chart;
#[path = "../../examples/card.rs"]
mod card;
#[path = "../../examples/dashboard.rs"]
mod dashboard;
#[path = "../../examples/donut.rs"]
mod donut;
#[path = "../../examples/flowchart.rs"]
mod flowchart;
#[path = "../../examples/heat_map.rs"]
mod heat_map;
#[path = "../../examples/landscape.rs"]
mod landscape;
#[path = "../../examples/line_graph.rs"]
mod line_graph;
#[path = "../../examples/map_pin.rs"]
mod map_pin;
#[path = "../../examples/paint_sheet.rs"]
mod paint_sheet;
#[path = "../../examples/pie_chart.rs"]
mod pie_chart;
#[path = "../../examples/scatter_plot.rs"]
mod scatter_plot;
#[path = "../../examples/stacked_bars.rs"]
mod stacked_bars;
#[path = "../../examples/threshold.rs"]
mod threshold;
#[path = "../../examples/time_chart.rs"]
mod time_chart;
#[path = "../../examples/transforms.rs"]
mod transforms;
#[path = "../../examples/windmill.rs"]
mod windmill;

mod awkward;
mod card_layout;
mod charts;
mod components;
mod gallery;
mod operable;
mod pairs;
mod speech;
