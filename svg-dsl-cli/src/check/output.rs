//! Writes findings to standard output, in the chosen format.

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use svg_check::model::{Finding, Level, Rule};
use svg_check::xml::{Error, Lines, Position};

use super::sarif::Sarif;
use super::{Checked, github, json, text};
use crate::arguments::Format;
use crate::{diagnostics, unless_closed};

/// How much output is gathered before it is written.
const BATCH: usize = 1 << 16;

/// A finding, or the reason that a file cannot be read, as the formats for programs need it.
pub struct Entry<'a> {
    pub file: &'a str,
    pub start: Option<Position>,
    /// Just after the last character.
    pub end: Option<Position>,
    pub rule: Option<Rule>,
    /// `error` or `warning`, which all three formats spell alike.
    pub level: &'static str,
    pub message: &'a str,
    pub harm: Option<&'a str>,
    pub help: Option<&'a str>,
}

impl Entry<'_> {
    /// The message, the harm and the fix, a line each.
    pub fn full_message(&self) -> String {
        let mut text = self.message.to_owned();
        for (label, line) in [("\nnote: ", self.harm), ("\nhelp: ", self.help)] {
            text.extend(line.into_iter().flat_map(|line| [label, line]));
        }
        text
    }
}

pub struct Output {
    format: Format,
    pending: String,
    sarif: Sarif,
}

impl Output {
    pub fn new(format: Format) -> Self {
        let pending = match format {
            Format::Sarif => Sarif::opening(),
            _ => String::new(),
        };
        Self {
            format,
            pending,
            sarif: Sarif::default(),
        }
    }

    pub fn findings(&mut self, file: &str, checked: &Checked) -> io::Result<()> {
        let mut lines = Lines::new(&checked.text);
        if self.format == Format::Human {
            for group in text::groups(&checked.findings) {
                self.pending += &group.render(file, &mut lines);
                self.flush_if_full()?;
            }
            return Ok(());
        }
        for (finding, span) in &checked.findings {
            let Finding { rule, level, .. } = *finding;
            self.push(&Entry {
                file,
                start: Some(lines.position(span.range().start)),
                end: Some(lines.position(span.range().end)),
                rule: Some(rule),
                level: if level == Level::Deny {
                    "error"
                } else {
                    "warning"
                },
                message: &finding.message,
                harm: Some(&finding.harm),
                help: Some(&finding.help),
            });
            self.flush_if_full()?;
        }
        Ok(())
    }

    /// Reports a file that cannot be read or written, on standard error in every format.
    pub fn failure(&mut self, file: &str, error: &Error) {
        diagnostics::failure(file, error);
        self.push(&Entry {
            file,
            start: error.excerpt.as_ref().map(|excerpt| excerpt.position),
            end: None,
            rule: None,
            level: "error",
            message: &error.message,
            harm: None,
            help: error.help.as_deref(),
        });
    }

    fn push(&mut self, entry: &Entry<'_>) {
        self.pending += &match self.format {
            Format::Human => return,
            Format::Json => json::line(entry),
            Format::Github => github::annotation(entry),
            Format::Sarif => self.sarif.add(entry),
        };
    }

    fn flush_if_full(&mut self) -> io::Result<()> {
        if self.pending.len() > BATCH {
            self.flush()?;
        }
        Ok(())
    }

    /// A closed pipe does not stop the run, so that the exit status still covers every file.
    pub fn flush(&mut self) -> io::Result<()> {
        let mut text = std::mem::take(&mut self.pending);
        let mut stdout = io::stdout().lock();
        if self.format != Format::Human {
            return unless_closed(stdout.write_all(text.as_bytes()));
        }
        // `AutoStream` would strip the colours too, but with one write for each line.
        if AutoStream::choice(&stdout) == ColorChoice::Never {
            text = anstream::adapter::strip_str(&text).collect();
        }
        unless_closed(AutoStream::auto(stdout).write_all(text.as_bytes()))
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.format == Format::Sarif {
            self.pending += &self.sarif.closing();
        }
        self.flush()
    }
}
