//! Prints the tables of docs/performance.md.

mod rows;

use rows::{compile, composed, million, render};
use std::process::ExitCode;
use svg_dsl_benches::renderers::Workload;

const OTHER_ROWS: [(&str, fn()); 8] = [
    ("composed", composed::print),
    ("growth", composed::print_growth),
    ("million", million::print),
    ("memory", rows::print_memory),
    ("check", rows::check::print),
    ("clean", compile::print_clean),
    ("rebuild", compile::print_rebuild),
    ("large", compile::print_large),
];

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let [flag, scene, elements] = &chosen[..]
        && flag == million::SAMPLE
    {
        million::print_sample(scene, elements);
        return ExitCode::SUCCESS;
    }
    let names: Vec<_> = Workload::ALL
        .map(Workload::name)
        .into_iter()
        .chain(OTHER_ROWS.map(|(name, _)| name))
        .collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!(
            "`{unknown}` is not a row. Name none to run all, or any of: {}",
            names.join(", ")
        );
        return ExitCode::from(2);
    }
    if cfg!(debug_assertions) {
        eprintln!("The times of a debug build say little: run this with `--release`.");
        return ExitCode::from(2);
    }
    let is_chosen = |name: &str| chosen.is_empty() || chosen.iter().any(|chosen| chosen == name);
    let workloads: Vec<_> = Workload::ALL
        .into_iter()
        .filter(|workload| is_chosen(workload.name()))
        .collect();
    if !workloads.is_empty() {
        render::print(&workloads);
    }
    for (name, print) in OTHER_ROWS {
        if is_chosen(name) {
            print();
        }
    }
    ExitCode::SUCCESS
}
