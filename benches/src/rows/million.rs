//! Whether the time per element grows with the scene.
//!
//! Each sample is a process of its own: here, the heap that other rows left would hide page faults.

use super::{interleave, median};
use cpu_time::ThreadTime;
use std::hint::black_box;
use std::process::Command;
use svg_dsl_benches::large::{SCENES, SIZES};
use svg_dsl_benches::{data, table};

/// The flag with which this program starts itself.
pub const SAMPLE: &str = "--sample";
const ROUNDS: usize = 11;
/// After the first renderings, the scene remembers its size and the allocator has the memory.
const RENDERINGS: usize = 4;

pub fn print() {
    table::heading("Time per element", &["", "100,000", "1,000,000", "ratio"]);
    for (index, scene) in SCENES.iter().enumerate() {
        let samples = interleave(ROUNDS, SIZES.len(), |size| sample(index, SIZES[size]));
        for (name, rendering) in [("first", 0), ("repeated", RENDERINGS - 1)] {
            let [small, large] = [0, 1]
                .map(|size| median(samples[size].iter().map(|times| times[rendering]).collect()));
            let cells = [
                table::time(small),
                table::time(large),
                table::number(large / small),
            ];
            table::row(&format!("{}: {name}", scene.name), cells);
        }
    }
}

/// The seconds per element of each rendering.
fn sample(scene: usize, elements: usize) -> Vec<f64> {
    let output = Command::new(std::env::current_exe().expect("the program has a path"))
        .args([SAMPLE, &scene.to_string(), &elements.to_string()])
        .output()
        .expect("the program starts");
    let lines = String::from_utf8_lossy(&output.stdout);
    lines
        .lines()
        .map(|line| line.parse().expect("the program prints seconds"))
        .collect()
}

pub fn print_sample(scene: &str, elements: &str) {
    let scene = &SCENES[scene.parse::<usize>().expect("a scene's index")];
    let elements: usize = elements.parse().expect("a count");
    let points = data::points(elements / scene.elements_per_point);
    for _ in 0..RENDERINGS {
        let start = ThreadTime::now();
        let _text = black_box((scene.render)(&points));
        println!("{}", start.elapsed().as_secs_f64() / elements as f64);
    }
}
