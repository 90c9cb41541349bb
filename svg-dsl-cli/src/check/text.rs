//! Findings for people, with the equal ones in a file shown once.

use std::collections::HashMap;

use svg_check::model::Finding;
use svg_check::xml::{Lines, Span};

use crate::diagnostics;

/// How many places of a repeated finding are listed, after the first.
const MOST_PLACES: usize = 5;

pub struct Group<'a> {
    pub finding: &'a Finding,
    pub spans: Vec<Span>,
}

/// In the order of their first members.
pub fn groups(findings: &[(Finding, Span)]) -> Vec<Group<'_>> {
    let mut groups = Vec::new();
    let mut known = HashMap::new();
    for (finding, span) in findings {
        let key = (finding.rule, finding.level, &finding.message, &finding.help);
        let index = *known.entry(key).or_insert_with(|| {
            let spans = Vec::new();
            groups.push(Group { finding, spans });
            groups.len() - 1
        });
        groups[index].spans.push(*span);
    }
    groups
}

impl Group<'_> {
    pub fn render(&self, file: &str, lines: &mut Lines<'_>) -> String {
        let others = &self.spans[1..];
        let repeats = (!others.is_empty()).then(|| {
            let mut place = |span: &Span| {
                let position = lines.position(span.range().start);
                format!("{}:{}", position.line, position.column)
            };
            let places: Vec<_> = others.iter().take(MOST_PLACES).map(&mut place).collect();
            let rest = match others.len() - places.len() {
                0 => String::new(),
                more => format!(" and {more} more"),
            };
            let (times, places) = (self.spans.len(), places.join(", "));
            format!("{times} times in this file: also at {places}{rest}")
        });
        let excerpt = lines.excerpt(self.spans[0]);
        diagnostics::repeated_finding(file, self.finding, Some(&excerpt), repeats.as_deref()) + "\n"
    }
}
