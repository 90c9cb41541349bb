//! The measurements.

pub mod check;
pub mod compile;
pub mod composed;
pub mod million;
mod programs;
pub mod render;
mod same_tree;

use std::process::Command;

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

/// Measures each of `count` candidates once in every pass, and rotates which one goes first.
fn interleave<T>(rounds: usize, count: usize, mut sample: impl FnMut(usize) -> T) -> Vec<Vec<T>> {
    let mut samples: Vec<_> = (0..count).map(|_| Vec::with_capacity(rounds)).collect();
    for round in 0..rounds {
        for turn in 0..count {
            let index = (round + turn) % count;
            samples[index].push(sample(index));
        }
    }
    samples
}

/// In a program of its own, because its counting allocator would change all times.
pub fn print_memory() {
    let status = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--release", "--bin", "memory"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .status();
    assert!(status.expect("cargo starts").success());
}
