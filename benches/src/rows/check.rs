//! The time and peak memory of `svg-dsl check` on large files, beside `xmllint --noout`.
//! It needs xmllint and GNU time.

use super::{interleave, median};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use svg_dsl_benches::table;

const ROUNDS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Plot {
    Titled,
    Labelled,
    /// With a background and a caption, so that both contrast rules have work to do.
    OnBackground,
}

/// The last two rows differ tenfold, and the larger is just under the limit of 64 MiB.
const ROWS: [(&str, Plot, usize); 5] = [
    ("200,000 with a `title`", Plot::Titled, 200_000),
    ("200,000 with `aria-label`", Plot::Labelled, 200_000),
    (
        "200,000 with a `title`, on a background",
        Plot::OnBackground,
        200_000,
    ),
    ("70,000 with a `title`", Plot::Titled, 70_000),
    ("700,000 with a `title`", Plot::Titled, 700_000),
];

pub fn print() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let command = build(&repository);
    let file = repository.join("target/circles.svg");
    table::heading(
        "`svg-dsl check` on named circles",
        &[
            "circles",
            "file",
            "time",
            "over xmllint's",
            "peak memory over the file's size",
            "xmllint's",
        ],
    );
    for (name, plot, circles) in ROWS {
        let markup = markup(plot, circles);
        std::fs::write(&file, &markup).expect("the file is written");
        let programs = [
            (command.as_path(), "check"),
            (Path::new("xmllint"), "--noout"),
        ];
        let samples = interleave(ROUNDS, programs.len(), |index| {
            measure(programs[index], &file)
        });
        let [ours, theirs] = [0, 1].map(|program| {
            [0, 1].map(|figure| {
                median(
                    samples[program]
                        .iter()
                        .map(|sample| sample[figure])
                        .collect(),
                )
            })
        });
        let size = markup.len() as f64;
        let cells = [
            format!("{} MB", table::number(size / 1e6)),
            table::time(ours[0]),
            table::number(ours[0] / theirs[0]),
            table::number(ours[1] / size),
            table::number(theirs[1] / size),
        ];
        table::row(name, cells);
    }
    std::fs::remove_file(file).expect("the file is removed");
}

fn build(repository: &Path) -> PathBuf {
    let status = Command::new(env!("CARGO"))
        .args([
            "build",
            "--quiet",
            "--release",
            "-p",
            "svg-dsl-cli",
            "--target-dir",
            "target",
        ])
        .current_dir(repository)
        .status();
    assert!(status.expect("cargo starts").success());
    repository.join("target/release/svg-dsl")
}

fn markup(plot: Plot, circles: usize) -> String {
    let mut svg = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000"><title>Scatter of points</title>"#.to_owned();
    if plot == Plot::OnBackground {
        svg += r#"<rect width="1000" height="1000" fill="white"/><text x="5" y="20">Points</text>"#;
    }
    let mut state = 1_u64;
    let mut coordinate = || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 33) % 100_000
    };
    for index in 0..circles {
        let [x, y] = [(); 2].map(|()| coordinate() as f64 / 100.0);
        let _ = write!(
            svg,
            "\n<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"3\" fill=\"#336699\""
        );
        let _ = match plot {
            Plot::Labelled => write!(svg, " role=\"img\" aria-label=\"Point {index}\"/>"),
            _ => write!(svg, "><title>Point {index}</title></circle>"),
        };
    }
    svg + "\n</svg>\n"
}

/// Processor time in seconds, and peak resident memory in bytes.
fn measure((program, argument): (&Path, &str), file: &Path) -> [f64; 2] {
    let output = Command::new("time")
        .args(["-f", "%U %S %M"])
        .args([program, Path::new(argument), file])
        .output()
        .expect("GNU time is installed");
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{report}");
    let figures = report.lines().last().unwrap_or_default().split(' ');
    let figures: Vec<f64> = figures
        .map(|figure| figure.parse().expect("a number"))
        .collect();
    [figures[0] + figures[1], figures[2] * 1024.0]
}
