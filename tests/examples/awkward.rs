//! Each chart with data that trips up charts. The browser tests use this too.

use svg_dsl::Svg;

use crate::flowchart::{Kind, Step};
use crate::{
    bar_chart, donut, flowchart, line_graph, pie_chart, scatter_plot, stacked_bars, time_chart,
};

/// The first label is also the title, and its start the unit.
type Data = Vec<(String, f64)>;

fn data_sets() -> [(&'static str, Data); 11] {
    let labelled = |label: &dyn Fn(usize) -> String, values: &[f64]| -> Data {
        (1..).map(label).zip(values.iter().copied()).collect()
    };
    let plain = |values: &[f64]| labelled(&|number| format!("Item {number}"), values);
    let many: Vec<f64> = (0..500).map(|index| f64::from(index * 37 % 101)).collect();
    let long = |number| {
        format!(
            "{number}. Department for the Maintenance of Lighthouses, Harbour Walls and Signal Masts"
        )
    };
    let japanese = [
        "北海道札幌市中央区",
        "東京都",
        "大阪府の観光客数（速報値）",
        "沖縄",
    ];
    assert_eq!(long(1).chars().count(), 80);
    [
        ("none", plain(&[])),
        ("one", plain(&[42.0])),
        ("equal", plain(&[7.0; 4])),
        ("zero", plain(&[0.0; 3])),
        ("negative", plain(&[-30.0, 12.0, -4.5, 20.0])),
        ("nan", plain(&[5.0, f64::NAN, 3.0, f64::INFINITY, 8.0])),
        ("many", plain(&many)),
        ("long", labelled(&long, &[9.0, 1.0, 2.0, 1.0, 5.0, 7.0])),
        (
            "japanese",
            labelled(&|number| japanese[number - 1].into(), &[3.0, 9.0, 6.0, 1.0]),
        ),
        ("tiny", plain(&[1e-9, 3e-9, 2.5e-9])),
        ("huge", plain(&[1e12, 1e-9, 3.25e12])),
    ]
}

fn charts(data: &Data) -> [(&'static str, Svg); 8] {
    let items: Vec<(&str, f64)> = data
        .iter()
        .map(|(label, value)| (&**label, *value))
        .collect();
    let (labels, values): (Vec<&str>, Vec<f64>) = items.iter().copied().unzip();
    let title = labels.first().copied().unwrap_or("Nothing");
    let unit = &title.chars().take(45).collect::<String>();
    let names = &labels[..labels.len().min(3)];

    // Each series has the same values, and starts at a later one.
    let shifted = |by: usize| [&values[by..], &values[..by]].concat();
    let shifted: Vec<Vec<f64>> = (0..values.len()).map(shifted).collect();
    let lines: Vec<(&str, &[f64])> = names
        .iter()
        .copied()
        .zip(shifted.iter().map(|v| &v[..]))
        .collect();
    let parts = shifted.iter().map(|values| &values[..names.len()]);
    let bars: Vec<(&str, &[f64])> = labels.iter().copied().zip(parts).collect();
    let daily = |values: &[f64]| {
        (1_709_251_200..)
            .step_by(86_400)
            .zip(values.iter().copied())
            .collect()
    };
    let series: Vec<_> = lines
        .iter()
        .map(|&(name, values)| (name, daily(values)))
        .collect();
    let points = |line: &(&str, &[f64])| {
        items
            .iter()
            .zip(line.1)
            .map(|(&(label, x), &y)| (label, x, y))
            .collect()
    };
    let points: Vec<Vec<_>> = lines.iter().map(points).collect();
    let groups: Vec<_> = names
        .iter()
        .copied()
        .zip(points.iter().map(|p| &p[..]))
        .collect();

    [
        ("bar_chart", bar_chart::bar_chart(title, unit, &items)),
        (
            "line_graph",
            line_graph::line_graph(title, unit, &labels, &lines),
        ),
        ("time_chart", time_chart::time_chart(title, unit, &series)),
        (
            "stacked_bars",
            stacked_bars::stacked_bars(title, unit, names, &bars),
        ),
        ("pie_chart", pie_chart::pie_chart(title, &items)),
        ("donut", donut::donut(title, unit, &items)),
        (
            "scatter_plot",
            scatter_plot::scatter_plot(title, [unit; 2], &groups),
        ),
        ("flowchart", flowchart::flowchart(title, &steps(&labels))),
    ]
}

/// A chain, whose second step is a decision that can also lead back to the start or to itself.
fn steps<'a>(labels: &[&'a str]) -> Vec<Step<'a>> {
    let step = |(index, &text)| {
        let onward =
            (index + 1 < labels.len()).then_some(((index == 1).then_some(text), index + 1));
        let (kind, others) = match index {
            0 => (Kind::Terminal, vec![]),
            1 => (
                Kind::Decision,
                vec![(Some(labels[0]), 0), (Some("again"), 1)],
            ),
            _ => (Kind::Action, vec![]),
        };
        let exits = onward.into_iter().chain(others).collect();
        Step { kind, text, exits }
    };
    labels.iter().enumerate().map(step).collect()
}

/// Each picture with a name such as `donut-negative`.
pub fn awkward() -> Vec<(String, Svg)> {
    let pictures =
        |(case, data)| charts(&data).map(|(chart, svg)| (format!("{chart}-{case}"), svg));
    data_sets().into_iter().flat_map(pictures).collect()
}
