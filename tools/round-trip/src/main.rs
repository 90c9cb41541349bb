//! Takes every SVG file of a folder through `svg-dsl import` or `include_svg!`, compiles them all
//! as one crate, and compares the pixels of each result with those of its original.

mod compile;
mod pixels;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use clap::{Parser, ValueEnum};
use svg_check::model::Rule;
use svg_check::xml::File;
use walkdir::WalkDir;

use pixels::{Comparison, Renderer};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Compile the SVG files of a folder and compare the pixels. Exits with 1 if too few match.
#[derive(Parser)]
struct Arguments {
    folder: PathBuf,
    /// What is done to each file
    #[arg(long, value_enum, default_value_t = Way::Import)]
    through: Way,
    /// A folder of fonts, in place of the system's
    #[arg(long)]
    fonts: Option<PathBuf>,
    /// How many of the files must match. One that resvg cannot draw does not match
    #[arg(long, value_name = "PERCENT", default_value_t = 100.0)]
    at_least: f64,
}

#[derive(Clone, Copy, ValueEnum)]
enum Way {
    Import,
    Include,
    /// `svg-dsl label`, whose output needs no compiling
    Label,
}

fn main() -> Result<ExitCode> {
    let arguments = Arguments::parse();
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .canonicalize()?;
    let renderer = Renderer::new(arguments.fonts.as_deref());
    let command = compile::command(&workspace)?;

    let mut valid = Vec::new();
    let mut scenes = Vec::new();
    let mut invalid = 0;
    for path in svg_files(&arguments.folder.canonicalize()?)? {
        // resvg decides what is valid, so that a file that only we refuse is reported as our failure.
        match original(&path).and_then(|svg| renderer.render(&svg, &path)) {
            // Any result would match it, even one that lost everything.
            Ok(picture) if pixels::is_blank(&picture) => {
                println!("invalid  {}: it draws nothing", path.display());
                invalid += 1;
            }
            Ok(picture) => {
                scenes.push(scene(&path, arguments.through, &command));
                valid.push((path, picture));
            }
            Err(error) => {
                println!("invalid  {}: {error}", path.display());
                invalid += 1;
            }
        }
    }

    let (mut identical, mut close) = (0, 0);
    let outputs = match arguments.through {
        Way::Label => Vec::from_iter(scenes.into_iter().map(|svg| svg.map(String::into_bytes))),
        Way::Import | Way::Include => compile::run(&workspace, scenes)?,
    };
    for ((path, original), output) in valid.iter().zip(outputs) {
        let picture = output.and_then(|svg| renderer.render(&svg, path));
        match picture.map(|picture| pixels::compare(original, &picture)) {
            Ok(Comparison::Identical) => identical += 1,
            Ok(Comparison::Close) => close += 1,
            Ok(Comparison::Different(share)) => println!(
                "differs  {}: {:.2}% of the pixels",
                path.display(),
                share * 100.0
            ),
            Err(error) => println!("fails    {}: {error}", path.display()),
        }
    }
    let share = f64::from(identical + close) / valid.len() as f64;
    println!(
        "{} of {} valid files match ({:.2}%), {identical} of them exactly; {invalid} are invalid",
        identical + close,
        valid.len(),
        share * 100.0
    );
    let files = valid.len() + invalid;
    let percent = f64::from(identical + close) * 100.0 / files as f64;
    Ok(if files > 0 && percent >= arguments.at_least {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

fn svg_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file()
            && path
                .extension()
                .is_some_and(|extension| extension == "svg" || extension == "svgz")
        {
            paths.push(path);
        }
    }
    Ok(paths)
}

/// Unzipped, as this build of resvg cannot do that.
fn original(path: &Path) -> Result<Vec<u8>> {
    if path
        .extension()
        .is_some_and(|extension| extension == "svgz")
    {
        return Ok(File::load(path)?.tree.text.into_bytes());
    }
    Ok(std::fs::read(path)?)
}

/// The Rust expression for a file, or the labelled file.
fn scene(path: &Path, way: Way, command: &Path) -> Result<String> {
    match way {
        Way::Import | Way::Label => {
            let arguments: &[&str] = match way {
                Way::Label => &["label", "--title", "Sample"],
                _ => &["import"],
            };
            let output = Command::new(command).args(arguments).arg(path).output()?;
            if !output.status.success() {
                return Err(String::from_utf8_lossy(&output.stderr)
                    .lines()
                    .next()
                    .unwrap_or("")
                    .into());
            }
            Ok(String::from_utf8(output.stdout)?)
        }
        Way::Include => {
            File::load(path)?;
            let rules = Rule::ALL.iter().filter(|rule| !rule.is_always_error());
            let allowed: Vec<&str> = rules.map(|rule| rule.name()).collect();
            Ok(format!(
                "include_svg!(#![allow({})] {path:?}, title = \"Sample\")",
                allowed.join(", ")
            ))
        }
    }
}
