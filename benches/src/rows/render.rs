//! The time of one rendering, beside the peers.

use super::same_tree::assert_same_tree;
use super::{interleave, median};
use cpu_time::ThreadTime;
use std::hint::black_box;
use svg_dsl_benches::renderers::{Input, RENDERERS, SAILFISH, SVG_DSL, Workload};
use svg_dsl_benches::table;

/// The shortest sample, in seconds. Reading the clock takes far less, and a change in load far more.
const SAMPLE: f64 = 100e-6;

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

/// The median seconds of each renderer, followed by those of just copying the output.
fn measure(workload: Workload, input: &Input) -> Vec<f64> {
    let finished = SVG_DSL.render(workload, input);
    let render = |index: usize| match black_box(RENDERERS.get(index)) {
        Some(renderer) => renderer.run(workload, input, |text| _ = black_box(text)),
        None => _ = black_box(&*black_box(&*finished).to_owned()),
    };
    median_seconds(RENDERERS.len() + 1, finished.len(), render)
}

/// Of each of `count` ways to render about `length` bytes, which take turns.
pub fn median_seconds(count: usize, length: usize, render: impl Fn(usize)) -> Vec<f64> {
    let sample = |index: usize, repeats: usize| seconds_each(repeats, || render(index));
    let repeats = |index| {
        let mut repeats = 1;
        while (0..3).any(|_| sample(index, repeats) * (repeats as f64) < SAMPLE) {
            repeats *= 2;
        }
        repeats
    };
    let repeats: Vec<_> = (0..count).map(repeats).collect();
    let is_small = length < 4096;
    let mut held = Vec::new();
    let samples = interleave(if is_small { 1001 } else { 61 }, count, |index| {
        if is_small {
            held.push(take_small_blocks());
        }
        sample(index, repeats[index])
    });
    samples.into_iter().map(median).collect()
}

/// The first call is not timed: it finds the caches and the heap as another renderer left them.
#[inline(never)]
fn seconds_each(repeats: usize, render: impl Fn()) -> f64 {
    render();
    let start = ThreadTime::now();
    for _ in 0..repeats {
        render();
    }
    start.elapsed().as_secs_f64() / repeats as f64
}

/// Speed depends on the buffer's address, and the allocator would give a renderer the same one each time.
/// Holding on to its next free block of each size forces it to use other addresses.
fn take_small_blocks() -> Vec<Vec<u8>> {
    (512..1024).step_by(16).map(Vec::with_capacity).collect()
}
