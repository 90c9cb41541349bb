//! The time of `cargo build`, in projects that are made under target/compile/.

use super::programs::{self, Library, Values};
use super::{interleave, median};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use svg_dsl_benches::table;

const HOME: &str = env!("CARGO_MANIFEST_DIR");
const LIBRARIES: [Library; 2] = [Library::SvgDsl, Library::Maud];
const BESIDE_MAUD: [&str; 5] = ["", "svg-dsl", "maud", "ratio", "ratio of processor time"];

struct Project(PathBuf);

/// Seconds.
struct Cost {
    elapsed: f64,
    processor: f64,
}

impl Project {
    fn new(library: Library) -> Self {
        let (name, dependency) = match library {
            Library::SvgDsl => ("with-svg-dsl", r#"svg-dsl.path = "../../../../svg-dsl""#),
            Library::Maud => ("with-maud", r#"maud = "0.27""#),
        };
        let folder = Path::new(HOME).join("target/compile").join(name);
        // A dependency from a registry is never built incrementally, but one from a path would be.
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[workspace]\n\n\
             [dependencies]\n{dependency}\n\n[profile.dev.package.\"*\"]\nincremental = false\n"
        );
        fs::create_dir_all(folder.join("src")).expect("the folder is made");
        fs::write(folder.join("Cargo.toml"), manifest).expect("the manifest is written");
        fs::copy(
            Path::new(HOME).join("Cargo.lock"),
            folder.join("Cargo.lock"),
        )
        .expect("the lock file is copied");
        Self(folder)
    }

    fn remove(&self, folder: &str) {
        let folder = self.0.join(folder);
        if folder.exists() {
            fs::remove_dir_all(folder).expect("the folder is removed");
        }
    }

    fn build(&self, program: &str) -> Cost {
        fs::write(self.0.join("src/main.rs"), program).expect("the program is written");
        let (start, processor) = (Instant::now(), processor_seconds_of_children());
        let output = Command::new(env!("CARGO"))
            .args(["build", "--quiet", "--offline", "--target-dir", "target"])
            .current_dir(&self.0)
            .output()
            .expect("cargo starts");
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        Cost {
            elapsed: start.elapsed().as_secs_f64(),
            processor: processor_seconds_of_children() - processor,
        }
    }
}

/// Unlike elapsed time, it depends little on the number of cores and on other load.
/// NaN on a system without `/proc`.
fn processor_seconds_of_children() -> f64 {
    let status = fs::read_to_string("/proc/self/stat").unwrap_or_default();
    let Some((_, fields)) = status.rsplit_once(") ") else {
        return f64::NAN;
    };
    let hundredths = fields.split(' ').skip(13).take(2);
    hundredths
        .map(|field| field.parse().unwrap_or(f64::NAN))
        .sum::<f64>()
        / 100.0
}

fn medians(rounds: usize, count: usize, build: impl FnMut(usize) -> Cost) -> Vec<Cost> {
    let middle = |costs: Vec<Cost>| Cost {
        elapsed: median(costs.iter().map(|cost| cost.elapsed).collect()),
        processor: median(costs.iter().map(|cost| cost.processor).collect()),
    };
    interleave(rounds, count, build)
        .into_iter()
        .map(middle)
        .collect()
}

/// The times, and then one cost as a multiple of another.
fn print_row(name: &str, costs: &[Cost], cost: &Cost, base: &Cost) {
    let ratios = [cost.elapsed / base.elapsed, cost.processor / base.processor];
    let times = costs.iter().map(|cost| table::time(cost.elapsed));
    table::row(name, times.chain(ratios.map(table::number)));
}

pub fn print_clean() {
    table::heading("Clean debug build", &BESIDE_MAUD);
    let projects = LIBRARIES.map(Project::new);
    let costs = medians(3, LIBRARIES.len(), |index| {
        projects[index].remove("target");
        projects[index].build(&programs::landscapes(LIBRARIES[index], 1, Values::Computed))
    });
    print_row("one scene", &costs, &costs[0], &costs[1]);
}

pub fn print_rebuild() {
    table::heading(
        "Debug rebuild of 100 scenes of 34 elements, after a touch",
        &BESIDE_MAUD,
    );
    let projects = LIBRARIES.map(Project::new);
    for values in Values::ALL {
        let programs = LIBRARIES.map(|library| programs::landscapes(library, 100, values));
        let build = |index: usize| projects[index].build(&programs[index]);
        // The first build of each fills the caches.
        interleave(1, LIBRARIES.len(), build);
        let costs = medians(7, LIBRARIES.len(), build);
        print_row(values.name(), &costs, &costs[0], &costs[1]);
    }
}

pub fn print_large() {
    const SIZES: [usize; 3] = [2_500, 5_000, 10_000];
    table::heading(
        "Debug build of one large scene",
        &[
            "elements",
            "2,500",
            "5,000",
            "10,000",
            "last / first (linear: 4)",
            "the same in processor time",
        ],
    );
    let project = Project::new(Library::SvgDsl);
    project.build("fn main() {}");
    for values in Values::ALL {
        let costs = medians(3, SIZES.len(), |index| {
            project.remove("target/debug/incremental");
            project.build(&programs::large_scene(
                Library::SvgDsl,
                SIZES[index],
                values,
            ))
        });
        print_row(values.name(), &costs, &costs[2], &costs[0]);
    }
}
