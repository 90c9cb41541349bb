//! The counts that end a run, and its exit status.

use std::fmt;

use svg_check::model::{Level, Rule};

use super::Checked;
use crate::Status;
use crate::diagnostics::count;
use crate::search::Search;

#[derive(Default)]
pub struct Totals {
    checked: usize,
    errors: usize,
    warnings: usize,
    untitled: usize,
    first_rule: Option<Rule>,
    pages_passed_over: usize,
    excluded: usize,
    pub unreadable: usize,
    pub unwritable: usize,
    pub fixes: usize,
    pub fixed_files: usize,
}

/// This many pictures without a title are more likely a set of icons than oversights.
const MANY_UNTITLED: usize = 10;

impl Totals {
    pub fn new(search: &Search) -> Self {
        Self {
            pages_passed_over: search.pages_passed_over,
            excluded: search.excluded,
            ..Self::default()
        }
    }

    pub fn add(&mut self, checked: &Checked) {
        self.checked += 1;
        for (finding, _) in &checked.findings {
            match finding.level {
                Level::Deny => self.errors += 1,
                _ => self.warnings += 1,
            }
            self.untitled += usize::from(finding.rule == Rule::MissingTitle);
            self.first_rule.get_or_insert(finding.rule);
        }
    }

    pub fn status(&self) -> Status {
        if self.unreadable + self.unwritable > 0 {
            Status::Failure
        } else if self.errors > 0 {
            Status::FoundErrors
        } else {
            Status::Success
        }
    }
}

impl fmt::Display for Totals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.fixes > 0 {
            let (edits, files) = (count(self.fixes, "edit"), count(self.fixed_files, "file"));
            writeln!(f, "Made {edits} in {files}.")?;
        }
        write!(
            f,
            "Checked {}: {}, {}",
            count(self.checked, "file"),
            count(self.errors, "error"),
            count(self.warnings, "warning")
        )?;
        for (number, noun, what) in [
            (self.unreadable, "file", "could not be read"),
            (self.unwritable, "file", "could not be fixed"),
            (self.excluded, "named path", "excluded"),
        ] {
            if number > 0 {
                write!(f, "; {} {what}", count(number, noun))?;
            }
        }
        f.write_str(".")?;
        if self.pages_passed_over > 0 {
            let pages = count(self.pages_passed_over, "HTML or Markdown file");
            write!(
                f,
                "\nPassed over {pages}; `--inline` checks the SVG inside."
            )?;
        }
        if self.untitled >= MANY_UNTITLED {
            f.write_str("\nDecoration needs no title: name such files with `--decorative GLOB`.")?;
        }
        match self.first_rule.map(Rule::name) {
            Some(rule) => write!(f, "\nFor more about a rule, try `svg-dsl explain {rule}`."),
            None => Ok(()),
        }
    }
}
