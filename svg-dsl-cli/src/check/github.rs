//! `--format github`: the workflow commands that GitHub Actions shows beside a file's lines.

use super::output::Entry;
use crate::diagnostics::harmless;

pub fn annotation(entry: &Entry<'_>) -> String {
    let file = entry.file.strip_prefix("./").unwrap_or(entry.file);
    let file = escape(file).replace(':', "%3A").replace(',', "%2C");
    let mut command = format!("::{} file={file}", entry.level);
    if let Some(start) = entry.start {
        command += &format!(",line={},col={}", start.line, start.column);
        // GitHub takes columns only within one line, and its end is inclusive.
        if let Some(end) = entry.end.filter(|end| end.line == start.line) {
            command += &format!(",endColumn={}", start.column.max(end.column - 1));
        }
    }
    let title = entry.rule.map_or("svg-dsl", |rule| rule.name());
    format!(
        "{command},title={title}::{}\n",
        escape(&entry.full_message())
    )
}

/// A line break would end the command, and let a file's text start another.
fn escape(text: &str) -> String {
    harmless(text).replace('%', "%25").replace('\n', "%0A")
}
