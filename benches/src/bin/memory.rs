//! The `memory` row. Its allocator counts, and moves every block that grows, which is the worst case.

use allocation_counter::measure;
use std::hint::black_box;
use svg_dsl_benches::large::{SCENES, SIZES};
use svg_dsl_benches::renderers::{Input, RENDERERS, Workload};
use svg_dsl_benches::{composed, data, table};

fn main() {
    let input = Input::default();
    let columns: Vec<_> = [""]
        .into_iter()
        .chain(Workload::ALL.map(Workload::name))
        .collect();
    table::heading("Allocations of a warm rendering", &columns);
    for renderer in &RENDERERS {
        let count = |workload| {
            let render = || renderer.run(workload, &input, |text| _ = black_box(text));
            render();
            render();
            measure(render).count_total.to_string()
        };
        table::row(renderer.name, Workload::ALL.map(count));
    }

    table::heading(
        "Peak memory for a million elements, as a multiple of the text",
        &["", "text", "first", "repeated"],
    );
    for scene in SCENES {
        let points = data::points(SIZES[1] / scene.elements_per_point);
        let mut length = 0;
        let peaks = [(); 2].map(|()| measure(|| length = (scene.render)(&points).len()).bytes_max);
        let ratios = peaks.map(|peak| table::number(peak as f64 / length as f64));
        table::row(
            scene.name,
            [format!("{} MB", length / 1_000_000)]
                .into_iter()
                .chain(ratios),
        );
    }

    table::heading(
        "Peak memory of a repeated rendering, as a multiple of the text",
        &["", "10,000 points", "100,000"],
    );
    for (name, render) in composed::OF_POINTS {
        let ratio = |count| {
            let points = data::points(count);
            let length = render(&points).len();
            table::number(measure(|| _ = render(&points)).bytes_max as f64 / length as f64)
        };
        table::row(name, [10_000, 100_000].map(ratio));
    }
}
