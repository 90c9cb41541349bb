//! The time of one rendering, beside the peers.

use super::same_tree::assert_same_tree;
use super::{interleave, median};
use cpu_time::ThreadTime;
use std::hint::black_box;
use svg_dsl_benches::renderers::{Input, RENDERERS, SAILFISH, SVG_DSL, Workload};
use svg_dsl_benches::table;

/// Seconds. Most samples this short run undisturbed, even on a busy machine.
const SAMPLE: f64 = 200e-6;

pub fn print(workloads: &[Workload]) {
    let input = Input::default();
    workloads
        .iter()
        .for_each(|&workload| check(workload, &input));
    let times: Vec<_> = workloads
        .iter()
        .map(|&workload| measure(workload, &input))
        .collect();
    let columns: Vec<_> = [""]
        .into_iter()
        .chain(workloads.iter().map(|workload| workload.name()))
        .collect();
    table::heading(
        "Time of a rendering, and as a multiple of svg-dsl's",
        &columns,
    );
    let names = RENDERERS.iter().map(|renderer| renderer.name);
    for (index, name) in names.chain(["copying svg-dsl's text"]).enumerate() {
        let cell = |times: &Vec<f64>| match index {
            0 => table::time(times[0]),
            _ => format!(
                "{} ({}×)",
                table::time(times[index]),
                table::number(times[index] / times[0])
            ),
        };
        table::row(name, times.iter().map(cell));
    }
    for renderer in [SVG_DSL, SAILFISH] {
        let bytes = |&workload| renderer.render(workload, &input).len().to_string();
        table::row(
            &format!("bytes from {}", renderer.name),
            workloads.iter().map(bytes),
        );
    }
}

fn check(workload: Workload, input: &Input) {
    let expected = SVG_DSL.render(workload, input);
    for renderer in &RENDERERS {
        let name = format!("{} by {}", workload.name(), renderer.name);
        assert_same_tree(&name, &expected, &renderer.render(workload, input));
    }
    if workload == Workload::Badge {
        assert_eq!(expected, SAILFISH.render(workload, input));
    }
}

/// The median seconds of each renderer, and last of a copy.
fn measure(workload: Workload, input: &Input) -> Vec<f64> {
    let finished = SVG_DSL.render(workload, input);
    let sample = |index: usize, repeats: usize| match black_box(RENDERERS.get(index)) {
        Some(renderer) => seconds_each(repeats, || renderer.render(workload, input)),
        None => seconds_each(repeats, || black_box(&*finished).to_owned()),
    };
    let count = RENDERERS.len() + 1;
    let repeats = |index| (SAMPLE / sample(index, 5)).ceil().min(1e5) as usize;
    let repeats: Vec<_> = (0..count).map(repeats).collect();
    let rounds = if repeats[0] > 4 { 1001 } else { 61 };
    let samples = interleave(rounds, count, |index| sample(index, repeats[index]));
    samples.into_iter().map(median).collect()
}

/// The first call is not timed: it finds the caches and the heap as another renderer left them.
#[inline(never)]
fn seconds_each<T>(repeats: usize, render: impl Fn() -> T) -> f64 {
    black_box(&render());
    let start = ThreadTime::now();
    for _ in 0..repeats {
        black_box(&render());
    }
    start.elapsed().as_secs_f64() / repeats as f64
}
