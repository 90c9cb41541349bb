//! What a screen reader gets from the charts.

use svg_check::model::Source;
use svg_check::semantics::outline::outline;
use svg_check::xml::File;
use svg_dsl::Svg;

use crate::bar_chart::{self, BarChart};
use crate::line_graph::{self, LineGraph};
use crate::{badge, flowchart, pie_chart};

fn names(svg: &Svg, role: &str) -> Vec<String> {
    let outline = outline(
        &File::from_text(svg.as_str())
            .unwrap()
            .lower(Source::File)
            .scene,
    );
    let entries = outline
        .entries()
        .iter()
        .filter(|entry| entry.role() == role);
    entries.map(|entry| entry.name().to_owned()).collect()
}

#[test]
fn a_slice_reads_as_its_label_and_share() {
    let pie = pie_chart::sample();
    assert_eq!(
        names(&pie, "graphics-symbol"),
        ["Dogs, 79%", "Cats, 11%", "Rabbits, 6%", "Birds, 4%"]
    );
    assert!(
        pie.as_str()
            .contains("Shares of the total: Dogs 79%, Cats 11%")
    );
}

#[test]
fn the_bar_chart_has_axes_bars_and_a_table() {
    let chart = bar_chart::sample();
    assert_eq!(
        names(&chart, "graphics-object"),
        ["Values from 0 to 120 millimetres", "Month"]
    );
    assert_eq!(names(&chart, "graphics-symbol")[0], "Jan, 112 millimetres");
    assert!(
        bar_chart::SAMPLE
            .figure()
            .contains("<th scope=\"row\">Jan</th><td>112</td>")
    );
}

#[test]
fn the_line_graph_is_a_full_table() {
    let graph = line_graph::sample();
    let (columns, rows) = (names(&graph, "columnheader"), names(&graph, "rowheader"));
    assert_eq!(rows, ["Coast", "Valley", "Summit"]);
    assert_eq!(
        names(&graph, "cell").len(),
        rows.len() * (columns.len() - 1)
    );
}

#[test]
fn a_branch_label_makes_sense_alone() {
    let labels = names(&flowchart::sample(), "img");
    assert!(
        labels.contains(&"If no, go to Fix the failure".to_owned()),
        "{labels:?}"
    );
}

#[test]
fn the_badge_is_one_image() {
    assert_eq!(names(&badge::sample(), "img"), ["build: passing"]);
}

#[test]
fn empty_and_flat_data_still_give_a_named_picture() {
    let bars = |bars| {
        BarChart {
            title: "",
            category: "",
            unit: "",
            bars,
        }
        .draw()
    };
    let lines = |columns, lines| {
        LineGraph {
            title: " ",
            unit: "",
            columns,
            lines,
            step: 0,
        }
        .draw()
    };
    for svg in [
        bars(&[]),
        bars(&[("", 0.0)]),
        lines(&[], &[]),
        lines(&[""], &[("", &[0.0])]),
        pie_chart::pie_chart("", &[]),
        pie_chart::pie_chart("", &[("None", 0.0)]),
        flowchart::flowchart("", &[]),
    ] {
        assert_eq!(svg.problems(), []);
        assert_ne!(names(&svg, "group")[0].trim(), "");
    }
}
