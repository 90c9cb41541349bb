//! `--format json`.

use serde_json::json;
use svg_check::model::Rule;

use super::output::Entry;

pub fn line(entry: &Entry<'_>) -> String {
    format!(
        r#"{{"file":{},"line":{},"column":{},"rule":{},"level":"{}","message":{}}}"#,
        json!(entry.file),
        json!(entry.start.map(|position| position.line)),
        json!(entry.start.map(|position| position.column)),
        json!(entry.rule.map(Rule::name)),
        entry.level,
        json!(entry.message),
    ) + "\n"
}
