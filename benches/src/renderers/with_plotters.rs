//! plotters with its SVG back end. It estimates the width of text, and rounds to whole pixels.

use crate::composed::{Domains, Series};
use plotters::prelude::*;

pub fn chart(series: &[Series], [[left, right], [low, high]]: Domains) -> String {
    let mut text = String::with_capacity(1 << 16);
    let area = SVGBackend::with_string(&mut text, (640, 480)).into_drawing_area();
    let mut chart = ChartBuilder::on(&area)
        .margin(20)
        .x_label_area_size(20)
        .y_label_area_size(40)
        .build_cartesian_2d(left..right, low..high)
        .unwrap();
    // Without the fine grid, which ours does not draw either.
    chart.configure_mesh().max_light_lines(0).draw().unwrap();
    for ((name, points), color) in series.iter().zip([RED, GREEN, BLUE]) {
        chart
            .draw_series(LineSeries::new(points.iter().copied(), color))
            .unwrap()
            .label(*name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], color));
    }
    chart.configure_series_labels().draw().unwrap();
    area.present().unwrap();
    drop((chart, area));
    text
}
