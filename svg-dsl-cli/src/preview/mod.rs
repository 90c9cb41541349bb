//! `svg-dsl preview`: one HTML page that shows a file as different readers get it.
//!
//! The file reaches the page in two ways only: as the source of an `img`, where browsers neither
//! run nor load anything, and as escaped text.

mod image;
mod page;

use std::io;

use clap::Args;
use svg_check::model::Source;
use svg_check::semantics::outline::outline;
use svg_check::tools::stop_map;
use svg_check::xml::Error;

use crate::input::Input;
use crate::settings::{self, Settings, parse_backdrop};
use crate::{Status, diagnostics, print};
use page::Page;

#[derive(Args)]
pub struct Preview {
    /// An .svg or .svgz file, or `-` for standard input
    file: Input,
    /// The colour of the page behind the picture, for showing it and for checking contrast
    #[arg(long, value_name = "COLOUR", value_parser = parse_backdrop)]
    backdrop: Option<String>,
}

pub fn run(options: &Preview) -> io::Result<Status> {
    let mut settings = Settings::default();
    if let Some(path) = settings::find_file() {
        match settings::read_file(&path) {
            Ok(found) => settings = found,
            Err(error) => return fail(&path.display().to_string(), &error),
        }
    }
    settings.backdrop = options.backdrop.clone().or(settings.backdrop);
    match render(&options.file, &settings) {
        Ok(html) => print(html.as_bytes()),
        Err(error) => fail(&options.file.to_string(), &error),
    }
}

fn fail(file: &str, error: &Error) -> io::Result<Status> {
    diagnostics::failure(file, error);
    Ok(Status::Failure)
}

fn render(input: &Input, settings: &Settings) -> Result<String, Error> {
    let file = input.parse()?;
    let for_file = settings.for_file(input.path());
    let mut lowered = file.lower(Source::File);
    for_file.apply(&mut lowered.scene);
    let mut findings = svg_check::check(&lowered.scene).findings;
    findings.retain_mut(|finding| for_file.keeps(finding));
    let findings = findings.into_iter().map(|finding| {
        let span = lowered.span(finding.location);
        (finding, span)
    });
    let outline = outline(&lowered.scene);
    let stops = stop_map(&lowered.scene, &outline);
    let page = Page {
        name: &input.to_string(),
        source: &file.tree.text,
        image: &image::data_url(&file.tree, stops.size),
        backdrop: settings.backdrop.as_deref(),
        outline: &outline,
        stops: &stops,
        findings: &findings.collect::<Vec<_>>(),
    };
    Ok(page.to_string())
}
