//! What holds for every chart, whatever its data.

use std::collections::HashSet;

use svg_dsl::{Svg, audit};

use crate::awkward::awkward;
use crate::{
    bar_chart, donut, flowchart, line_graph, pie_chart, scatter_plot, stacked_bars, time_chart,
};

/// The name of each entry with this role in what a screen reader gets.
fn names(svg: &Svg, role: &str) -> Vec<String> {
    let outline = audit(svg).outline();
    let entries = outline.entries().iter();
    let entries = entries.filter(|entry| entry.role() == role);
    entries.map(|entry| entry.name().to_owned()).collect()
}

#[test]
fn awkward_data_gives_a_clean_audit_and_no_loose_text() {
    for (name, svg) in awkward() {
        let audit = audit(&svg);
        assert!(audit.findings().is_empty(), "{name}: {audit}");
        for entry in audit.outline().entries() {
            let is_loose = entry.role() == "text" || !entry.name().contains(char::is_alphabetic);
            assert!(!is_loose, "{name}: {entry:?}");
        }
    }
}

#[test]
fn blank_names_still_give_a_named_picture() {
    for svg in [
        bar_chart::bar_chart("", "", &[("", 0.0)]),
        line_graph::line_graph(" ", "", &[""], &[("", &[0.0])]),
        time_chart::time_chart("", "", &[("", vec![(0, 0.0)])]),
        stacked_bars::stacked_bars("", "", &[""], &[("", &[1.0])]),
        pie_chart::pie_chart("", &[("", 1.0)]),
        donut::donut("", "", &[("", 1.0)]),
        scatter_plot::scatter_plot("", [""; 2], &[("", &[("", 1.0, 1.0)])]),
        flowchart::flowchart("", &[]),
    ] {
        assert_eq!(svg.problems(), []);
        assert!(
            audit(&svg)
                .findings()
                .iter()
                .all(|finding| !finding.is_error())
        );
    }
}

#[test]
fn a_chart_is_read_as_its_title_a_summary_its_axes_and_its_data() {
    let chart = bar_chart::sample();
    assert_eq!(
        audit(&chart).outline().entries()[0].name(),
        "Rainfall at the harbour The highest is Jan, 112 millimetres."
    );
    assert_eq!(
        names(&chart, "graphics-symbol")[..3],
        [
            "Vertical axis, millimetres: from 0 to 120",
            "Horizontal axis: 8 categories from Jan to Aug",
            "Jan: 112 millimetres"
        ]
    );
}

#[test]
fn the_name_of_a_mark_makes_sense_alone() {
    for (svg, mark) in [
        (pie_chart::sample(), "Dogs: 79%"),
        (donut::sample(), "Staff: 412,000 euros, 49%"),
        (line_graph::sample(), "Summit, Jan: −8 degrees Celsius"),
        (
            time_chart::sample(),
            "Old town, 8 March 2024: 1,450 passengers",
        ),
        (
            stacked_bars::sample(),
            "Seal Rock, Tide: 8,600 megawatt hours",
        ),
        (scatter_plot::sample(), "Cat: 4.5 kilograms, 15 years"),
        (
            flowchart::sample(),
            "Do they pass? If yes, go to: Merge the change. If no, go to: Fix the failure.",
        ),
    ] {
        let names = names(&svg, "graphics-symbol");
        assert!(names.iter().any(|name| name == mark), "{names:?}");
    }
}

/// A mark's form is the outline of a point, or the hatching of its pattern.
#[test]
fn series_differ_without_colour() {
    for (svg, series) in [
        (line_graph::sample(), 3),
        (time_chart::sample(), 3),
        (scatter_plot::sample(), 3),
        (stacked_bars::sample(), 4),
        (pie_chart::sample(), 4),
        (donut::sample(), 7),
    ] {
        let document = roxmltree::Document::parse(svg.as_str()).unwrap();
        let form = |mark: roxmltree::Node| {
            let Some(fill) = mark.attribute("fill") else {
                return mark.attribute("d").map(str::to_owned);
            };
            let id = fill.trim_start_matches("url(#").trim_end_matches(')');
            let pattern = (document.descendants()).find(|node| node.attribute("id") == Some(id));
            let hatching = pattern
                .unwrap()
                .descendants()
                .find_map(|node| node.attribute("d"));
            hatching.map(str::to_owned)
        };
        let marks = (document.descendants())
            .filter(|node| node.has_attribute("aria-label") && !node.has_tag_name("g"));
        let forms: HashSet<_> = marks.map(form).collect();
        assert_eq!(forms.len(), series, "{forms:?}");
    }
}

#[test]
fn the_bar_chart_is_short() {
    let source = include_str!("../../examples/bar_chart.rs");
    let (program, _) = source.split_once("\n// The sample data.").unwrap();
    assert!(program.lines().count() <= 50);
}
