//! Whether the time per element grows with the scene.

use super::{interleave, median};
use cpu_time::ThreadTime;
use std::hint::black_box;
use std::process::Command;
use svg_dsl_benches::large::{Large, SCENES, SIZES};
use svg_dsl_benches::{data, table};

/// The flag with which this program starts itself.
pub const FIRST_RENDERING: &str = "--first-rendering";
const ROUNDS: usize = 11;

pub fn print() {
    table::heading("Time per element", &["", "100,000", "1,000,000", "ratio"]);
    for (index, scene) in SCENES.iter().enumerate() {
        let points = SIZES.map(|elements| points(scene, elements));
        print_row(scene, "first in its process", |size| {
            first_rendering(index, SIZES[size])
        });
        print_row(scene, "repeated", |size| {
            repeated(|| (scene.render)(&points[size]))
        });
    }
}

fn points(scene: &Large, elements: usize) -> Vec<data::Point> {
    data::points(elements / scene.elements_per_point)
}

fn print_row(scene: &Large, how: &str, mut seconds: impl FnMut(usize) -> f64) {
    let samples = interleave(ROUNDS, SIZES.len(), |size| {
        seconds(size) / SIZES[size] as f64
    });
    let times: Vec<_> = samples.into_iter().map(median).collect();
    let cells = [
        table::time(times[0]),
        table::time(times[1]),
        table::number(times[1] / times[0]),
    ];
    table::row(&format!("{}: {how}", scene.name), cells);
}

fn seconds(render: impl Fn() -> String) -> f64 {
    let start = ThreadTime::now();
    let _text = black_box(render());
    start.elapsed().as_secs_f64()
}

/// Earlier calls teach the scene and the allocator this size.
fn repeated(render: impl Fn() -> String) -> f64 {
    black_box(render());
    black_box(render());
    seconds(render)
}

fn first_rendering(scene: usize, elements: usize) -> f64 {
    let output = Command::new(std::env::current_exe().expect("the program has a path"))
        .args([FIRST_RENDERING, &scene.to_string(), &elements.to_string()])
        .output()
        .expect("the program starts");
    String::from_utf8_lossy(&output.stdout)
        .parse()
        .expect("the program prints seconds")
}

pub fn print_first_rendering(scene: &str, elements: &str) {
    let scene = &SCENES[scene.parse::<usize>().expect("a scene's index")];
    let points = points(scene, elements.parse().expect("a count"));
    print!("{}", seconds(|| (scene.render)(&points)));
}
