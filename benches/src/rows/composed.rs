//! Scenes as people write them, each beside the peer that it is measured against.

use super::render::median_seconds;
use super::same_tree::assert_same_tree;
use std::hint::black_box;
use svg_dsl_benches::renderers::markup::with_maud;
use svg_dsl_benches::renderers::{with_plotters, with_sailfish, with_svg_dsl};
use svg_dsl_benches::{composed, data, table};

type Render<'a> = &'a dyn Fn() -> String;

pub fn print() {
    let (points, series) = (&data::points(data::ELEMENTS), &data::series(1_000));
    let domains = composed::domains(series);
    let badge = || black_box(&data::BADGE);
    let scatter: Render = &|| with_sailfish::scatter(points);
    let with_ids: Render = &|| with_svg_dsl::badge_with_ids(badge());
    #[rustfmt::skip]
    let rows: [(&str, Render, &str, Render); 8] = [
        ("scatter", &|| with_svg_dsl::scatter(points), "sailfish", scatter),
        ("with a `fragment!` function for each point", &|| composed::fragments(points), "sailfish", scatter),
        ("with a palette colour in the fragment", &|| composed::palette(points), "sailfish", &|| with_sailfish::palette(points)),
        ("with a `def!`, a spread and children, three functions deep", &|| composed::components(points), "sailfish", &|| with_sailfish::components(points)),
        ("path of 10,000 points", &|| composed::path(points), "sailfish", &|| with_sailfish::path(points)),
        ("badge with generated ids", with_ids, "maud", &|| with_maud::badge(badge())),
        ("badge with generated ids", with_ids, "sailfish", &|| with_sailfish::badge(badge())),
        ("chart", &|| composed::chart(series, domains), "plotters", &|| with_plotters::chart(series, domains)),
    ];
    table::heading(
        "Scenes as people write them",
        &["", "svg-dsl", "peer", "its time", "times the peer's speed"],
    );
    for (name, ours, peer, theirs) in rows {
        // plotters chooses its own ticks and elements.
        if peer != "plotters" {
            assert_same_tree(name, &ours(), &theirs());
        }
        let render = |index: usize| _ = black_box(&*black_box([ours, theirs][index])());
        let times = median_seconds(2, ours().len(), render);
        let ratio = table::number(times[1] / times[0]);
        let cells = [
            table::time(times[0]),
            peer.into(),
            table::time(times[1]),
            ratio,
        ];
        table::row(name, cells);
    }
}

/// Whether ten times the size, or the depth, takes ten times as long.
pub fn print_growth() {
    table::heading(
        "Time per point at ten times the size",
        &["", "as above", "ten times", "ratio"],
    );
    let points = data::points(10 * data::ELEMENTS);
    let sizes = [&points[..data::ELEMENTS], &points];
    let row = |name: &str, counts: [usize; 2], render: &dyn Fn(usize) -> String| {
        let times = median_seconds(2, usize::MAX, |index| _ = black_box(render(index)));
        let [small, large] = [0, 1].map(|index| times[index] / counts[index] as f64);
        table::row(
            name,
            [
                table::time(small),
                table::time(large),
                table::number(large / small),
            ],
        );
    };
    for (name, render) in composed::OF_POINTS {
        row(name, sizes.map(<[_]>::len), &|index| render(sizes[index]));
    }
    let depths = [composed::nested::<100>, composed::nested::<1_000>];
    row(
        "nested 100 deep, then 1,000",
        [data::ELEMENTS; 2],
        &|index| depths[index](sizes[0]),
    );
    let series = [1_000, 10_000].map(data::series);
    let domains = series.each_ref().map(|series| composed::domains(series));
    row("chart", [3_000, 30_000], &|index| {
        composed::chart(&series[index], domains[index])
    });
}
