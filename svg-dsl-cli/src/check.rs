//! `svg-dsl check`.

use std::collections::HashSet;
use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use serde_json::json;
use svg_check::model::Source;
use svg_check::model::{Level, Rule};
use svg_check::xml::{Error, File, Lines, Position};

use crate::arguments::{Check, Format};
use crate::diagnostics::{self, count};
use crate::{Status, unless_closed};

/// How much output is gathered before it is written.
const BATCH: usize = 1 << 16;

struct Run<'a> {
    options: &'a Check,
    pending: String,
    checked: usize,
    unreadable: usize,
    errors: usize,
    warnings: usize,
    first_rule: Option<Rule>,
}

pub fn run(options: &Check) -> io::Result<Status> {
    let mut run = Run {
        options,
        pending: String::new(),
        checked: 0,
        unreadable: 0,
        errors: 0,
        warnings: 0,
        first_rule: None,
    };
    let mut seen = HashSet::new();
    for argument in &options.inputs {
        let inputs = argument.expand();
        if inputs.is_empty() {
            diagnostics::tell(&format!(
                "warning: there is no .svg or .svgz file in {argument}"
            ));
        }
        for (input, error) in inputs
            .into_iter()
            .filter(|(input, _)| seen.insert(input.clone()))
        {
            match error.map_or_else(|| input.parse(), Err) {
                Ok(file) => run.check(&input.to_string(), &file)?,
                Err(error) => run.refuse(&input.to_string(), &error),
            }
            run.flush()?;
        }
    }
    if options.format == Format::Human {
        diagnostics::tell(&run.summary());
    }
    Ok(match run {
        Run {
            unreadable: 1.., ..
        } => Status::Failure,
        Run { errors: 1.., .. } => Status::FoundErrors,
        _ => Status::Success,
    })
}

impl Run<'_> {
    fn check(&mut self, name: &str, file: &File) -> io::Result<()> {
        self.checked += 1;
        let mut lowered = file.lower(Source::File);
        lowered.scene.levels.clone_from(&self.options.levels);
        let mut lines = Lines::new(&file.tree.text);
        for mut finding in svg_check::check(&lowered.scene).findings {
            if finding.level == Level::Warn {
                finding.level = self.options.warnings;
            }
            match finding.level {
                Level::Allow => continue,
                Level::Warn => self.warnings += 1,
                Level::Deny => self.errors += 1,
            }
            self.first_rule.get_or_insert(finding.rule);
            let span = lowered.origin(finding.location).span;
            self.pending += &match self.options.format {
                Format::Human => diagnostics::finding(name, &finding, Some(&lines.excerpt(span))),
                Format::Json => {
                    let position = lines.position(span.range().start);
                    json_line(
                        name,
                        Some(position),
                        Some(finding.rule),
                        finding.level,
                        &finding.message,
                    )
                }
            };
            self.pending.push('\n');
            if self.pending.len() > BATCH {
                self.flush()?;
            }
        }
        Ok(())
    }

    fn refuse(&mut self, name: &str, error: &Error) {
        self.unreadable += 1;
        diagnostics::failure(name, error);
        if self.options.format == Format::Json {
            let position = error.excerpt.as_ref().map(|excerpt| excerpt.position);
            self.pending += &json_line(name, position, None, Level::Deny, &error.message);
            self.pending.push('\n');
        }
    }

    /// A closed pipe does not stop the run, so that the exit status still covers every file.
    fn flush(&mut self) -> io::Result<()> {
        let mut text = std::mem::take(&mut self.pending);
        let mut stdout = io::stdout().lock();
        if self.options.format == Format::Json {
            return unless_closed(stdout.write_all(text.as_bytes()));
        }
        // `AutoStream` would strip the colours too, but with one write for each line.
        if AutoStream::choice(&stdout) == ColorChoice::Never {
            text = anstream::adapter::strip_str(&text).collect();
        }
        unless_closed(AutoStream::auto(stdout).write_all(text.as_bytes()))
    }

    fn summary(&self) -> String {
        let mut summary = format!(
            "Checked {}: {}, {}",
            count(self.checked, "file"),
            count(self.errors, "error"),
            count(self.warnings, "warning")
        );
        if self.unreadable > 0 {
            summary += &format!("; {} could not be read", count(self.unreadable, "file"));
        }
        summary.push('.');
        if let Some(rule) = self.first_rule {
            summary += &format!(
                "\nFor more about a rule, try `svg-dsl explain {}`.",
                rule.name()
            );
        }
        summary
    }
}

fn json_line(
    file: &str,
    position: Option<Position>,
    rule: Option<Rule>,
    level: Level,
    message: &str,
) -> String {
    format!(
        r#"{{"file":{},"line":{},"column":{},"rule":{},"level":"{}","message":{}}}"#,
        json!(file),
        json!(position.map(|position| position.line)),
        json!(position.map(|position| position.column)),
        json!(rule.map(Rule::name)),
        if level == Level::Deny {
            "error"
        } else {
            "warning"
        },
        json!(message),
    )
}
