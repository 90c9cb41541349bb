//! `--format sarif`: one SARIF 2.1.0 log, whose results are written as they are found.

use std::path::Path;

use serde_json::{Value, json};
use svg_check::model::{Level, Rule, Source};

use super::output::Entry;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

#[derive(Default)]
pub struct Sarif {
    has_results: bool,
    /// The files that could not be read or written.
    notifications: Vec<Value>,
}

impl Sarif {
    /// The log up to its first result.
    pub fn opening() -> String {
        let rules: Vec<_> = Rule::ALL.iter().copied().map(descriptor).collect();
        let version = env!("CARGO_PKG_VERSION");
        let tool = json!({ "driver": { "name": "svg-dsl", "version": version, "rules": rules } });
        format!(
            r#"{{"$schema":"{SCHEMA}","version":"2.1.0","runs":[{{"tool":{tool},"columnKind":"unicodeCodePoints","results":["#
        )
    }

    /// Returns what is to be written now.
    pub fn add(&mut self, entry: &Entry<'_>) -> String {
        let mut object = json!({
            "level": entry.level,
            "message": { "text": entry.full_message() },
            "locations": [{ "physicalLocation": location(entry) }],
        });
        let Some(rule) = entry.rule else {
            self.notifications.push(object);
            return String::new();
        };
        object["ruleId"] = json!(rule.name());
        object["ruleIndex"] = json!(Rule::ALL.iter().position(|&known| known == rule));
        let is_first = !std::mem::replace(&mut self.has_results, true);
        format!("{}\n{object}", if is_first { "" } else { "," })
    }

    pub fn closing(&self) -> String {
        let invocation = json!({
            "executionSuccessful": self.notifications.is_empty(),
            "toolExecutionNotifications": self.notifications,
        });
        format!("\n],\"invocations\":[{invocation}]}}]}}\n")
    }
}

fn descriptor(rule: Rule) -> Value {
    let page = rule.explanation();
    let mut paragraphs = page.split("\n\n");
    let summary = paragraphs.find(|paragraph| !paragraph.starts_with('#'));
    let summary = summary.unwrap_or_default().trim().replace('\n', " ");
    let level = match rule.default_level(Source::File) {
        Level::Deny => "error",
        _ => "warning",
    };
    json!({
        "id": rule.name(),
        "shortDescription": { "text": summary },
        "fullDescription": { "text": summary },
        "help": { "text": page, "markdown": page },
        "defaultConfiguration": { "level": level },
        "properties": { "tags": ["accessibility"] },
    })
}

fn location(entry: &Entry<'_>) -> Value {
    let mut location = json!({ "artifactLocation": { "uri": uri(entry.file) } });
    if let Some(start) = entry.start {
        let mut region = json!({ "startLine": start.line, "startColumn": start.column });
        if let Some(end) = entry.end {
            region["endLine"] = json!(end.line);
            region["endColumn"] = json!(end.column);
        }
        location["region"] = region;
    }
    location
}

fn uri(file: &str) -> String {
    let path = file.replace(std::path::MAIN_SEPARATOR, "/");
    let is_absolute = Path::new(file).is_absolute();
    let mut uri = String::from(if is_absolute { "file:///" } else { "" });
    for byte in path
        .trim_start_matches("./")
        .trim_start_matches('/')
        .bytes()
    {
        if byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) || is_absolute && byte == b':' {
            uri.push(char::from(byte));
        } else {
            uri += &format!("%{byte:02X}");
        }
    }
    uri
}
