//! The `svg-dsl` command: the accessibility checker of `svg!`, for SVG that already exists.

mod arguments;
mod check;
mod diagnostics;
mod import;
mod input;
mod label;
mod page;
mod preview;
mod search;
mod settings;

use std::io::{self, Write};
use std::process::ExitCode;

use svg_check::model::Rule;
use svg_check::model::Source;
use svg_check::semantics::outline::outline;
use svg_check::xml::Error;

use arguments::Command;
use input::Input;

/// Enough for every pass to recurse to the deepest nesting allowed, whatever the platform's default.
const STACK_SIZE: usize = 64 << 20;

/// How a run ended, from best to worst. The number is the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    FoundErrors = 1,
    Failure = 2,
}

fn main() -> ExitCode {
    let command = arguments::parse();
    let worker = std::thread::Builder::new()
        .stack_size(STACK_SIZE)
        .spawn(|| run(command));
    let status = match worker.and_then(|worker| worker.join().unwrap_or(Ok(Status::Failure))) {
        Ok(status) => status,
        Err(error) => {
            diagnostics::tell(&format!("error: cannot write the output: {error}"));
            Status::Failure
        }
    };
    ExitCode::from(status as u8)
}

fn run(command: Command) -> io::Result<Status> {
    let (input, output) = match command {
        Command::Check(options) => return check::run(&options),
        Command::Label(options) => return label::run(&options),
        Command::Preview(options) => return preview::run(&options),
        Command::Completions { shell } => return print(&arguments::completions(shell)),
        Command::Explain { rule } => return print(explain(rule).as_bytes()),
        Command::Import { file, title, desc } => {
            let output = import::run(&file, title.as_deref(), desc.as_deref());
            (file, output.map(String::into_bytes))
        }
        Command::Outline { file, summary } => {
            let output = describe(&file, summary);
            (file, output.map(String::into_bytes))
        }
    };
    match output {
        Ok(output) => print(&output),
        Err(error) => {
            diagnostics::failure(&input.to_string(), &error);
            Ok(Status::Failure)
        }
    }
}

fn print(output: &[u8]) -> io::Result<Status> {
    let mut stdout = io::stdout().lock();
    unless_closed(stdout.write_all(output).and_then(|()| stdout.flush()))?;
    Ok(Status::Success)
}

/// A reader such as `head` may close the pipe early, which is not an error.
fn unless_closed(result: io::Result<()>) -> io::Result<()> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result,
    }
}

fn explain(rule: Option<Rule>) -> String {
    match rule {
        Some(rule) => format!("{}\n", rule.explanation().trim_end()),
        None => Rule::ALL
            .iter()
            .map(|rule| format!("{}\n", rule.name()))
            .collect(),
    }
}

fn describe(input: &Input, summary: bool) -> Result<String, Error> {
    let outline = outline(&input.parse()?.lower(Source::File).scene);
    let text = if summary {
        outline.summary()
    } else {
        outline.to_string()
    };
    Ok(format!("{}\n", diagnostics::harmless(text.trim_end())))
}
