//! `svg-dsl check`.

mod github;
mod json;
mod output;
mod progress;
mod sarif;
pub mod text;
mod totals;

use std::io;
use std::time::Instant;

use svg_check::model::{Finding, Scene, Source};
use svg_check::xml::{Error, Lowered, Span};

use crate::arguments::{Check, Format};
use crate::input::Input;
use crate::page::{self, Language};
use crate::search::search;
use crate::settings::{self, FileSettings, Settings};
use crate::{Status, diagnostics};
use output::Output;
use progress::Progress;
use totals::Totals;

/// A file's text and its findings, in source order.
pub struct Checked {
    pub text: String,
    pub findings: Vec<(Finding, Span)>,
    /// Only kept so that the caller decides whether to free it.
    pub scene: Option<Scene>,
}

pub fn run(options: &Check) -> io::Result<Status> {
    if options.fix && options.inputs.contains(&Input::Stdin) {
        let error = Error::new("standard input cannot be replaced")
            .help("name a file, or leave out `--fix`");
        diagnostics::failure(&Input::Stdin.to_string(), &error);
        return Ok(Status::Failure);
    }
    let Some(settings) = read_settings(options) else {
        return Ok(Status::Failure);
    };
    let search = search(&options.inputs, &settings);
    let mut totals = Totals::new(&search);
    let total = search.files.len();
    let mut progress = Progress::on_terminal(total);
    let mut output = Output::new(options.format);
    for (done, (input, error)) in search.files.into_iter().enumerate() {
        let name = input.to_string();
        progress.show(done, &name, Instant::now());
        let for_file = settings.for_file(input.path());
        let checked = error
            .map_or_else(|| input.read(), Err)
            .and_then(|mut bytes| {
                if options.fix
                    && let Err(error) = fix(&input, &mut bytes, &for_file, &mut totals)
                {
                    progress.clear();
                    totals.unwritable += 1;
                    output.failure(&name, &error);
                }
                check(&input, bytes, settings.inline, &for_file)
            });
        match checked {
            Ok(mut checked) => {
                checked
                    .findings
                    .retain_mut(|(finding, _)| for_file.keeps(finding));
                totals.add(&checked);
                if !checked.findings.is_empty() {
                    progress.clear();
                    output.findings(&name, &checked)?;
                }
                if done + 1 == total {
                    // The process is about to end, and freeing a large scene takes a tenth of the run.
                    std::mem::forget(checked.scene);
                }
            }
            Err(error) => {
                progress.clear();
                totals.unreadable += 1;
                output.failure(&name, &error);
            }
        }
        output.flush()?;
    }
    progress.clear();
    output.finish()?;
    if options.format != Format::Json {
        diagnostics::tell(&totals.to_string());
    }
    Ok(totals.status())
}

/// `None` if the settings file has a mistake, which is then reported.
fn read_settings(options: &Check) -> Option<Settings> {
    let path = options.config.clone().or_else(settings::find_file);
    let mut settings = match path.filter(|_| !options.no_config) {
        Some(path) => settings::read_file(&path)
            .inspect_err(|error| diagnostics::failure(&path.display().to_string(), error))
            .ok()?,
        None => Settings::default(),
    };
    settings.extend(options.settings());
    Some(settings)
}

/// Fixes both the file and `bytes`, or neither. What is not an SVG file is left to `check`.
fn fix(
    input: &Input,
    bytes: &mut Vec<u8>,
    settings: &FileSettings,
    totals: &mut Totals,
) -> Result<(), Error> {
    if let Ok(Some(fixed)) = svg_check::tools::fix(bytes, &|rule| settings.allows(rule)) {
        input.replace(&fixed.bytes)?;
        totals.fixed_files += 1;
        totals.fixes += fixed.count;
        *bytes = fixed.bytes;
    }
    Ok(())
}

fn check(
    input: &Input,
    bytes: Vec<u8>,
    inline: bool,
    settings: &FileSettings,
) -> Result<Checked, Error> {
    let language = match input {
        Input::Stdin => inline.then_some(Language::Html),
        Input::Path(path) => Language::of(path),
    };
    match language {
        // Whatever its name, a file that is well-formed SVG is checked as that.
        Some(language) => {
            check_svg(bytes.clone(), settings).or_else(|_| page::check(&bytes, language, settings))
        }
        None => check_svg(bytes, settings),
    }
}

fn check_svg(bytes: Vec<u8>, settings: &FileSettings) -> Result<Checked, Error> {
    let (text, mut lowered) = Lowered::from_bytes(bytes, Source::File)?;
    settings.apply(&mut lowered.scene);
    let findings = svg_check::check(&lowered.scene).findings.into_iter();
    let findings = findings.map(|finding| {
        let span = lowered.span(finding.location);
        (finding, span)
    });
    let findings = findings.collect();
    let scene = Some(lowered.scene);
    Ok(Checked {
        text,
        findings,
        scene,
    })
}
