//! Findings and errors in rustc's style. They carry colour, which `anstream` removes unless the
//! output is a terminal.

use std::io::Write;

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet, Title};
use svg_check::model;
use svg_check::model::Finding;
use svg_check::xml::{Error, Excerpt};

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
pub fn tell(text: &str) {
    let _ = writeln!(anstream::stderr().lock(), "{text}");
}

/// Reports a file that cannot be read or written.
pub fn failure(file: &str, error: &Error) {
    let help = error.help.as_deref().map(|help| (Level::HELP, help));
    let title = Level::ERROR.primary_title(harmless(&error.message));
    tell(&render(title, file, error.excerpt.as_deref(), help));
}

pub fn finding(file: &str, finding: &Finding, excerpt: Option<&Excerpt>) -> String {
    repeated_finding(file, finding, excerpt, None)
}

/// `repeats` says how often, and where, the same is found again.
pub fn repeated_finding(
    file: &str,
    finding: &Finding,
    excerpt: Option<&Excerpt>,
    repeats: Option<&str>,
) -> String {
    let level = if finding.level == model::Level::Deny {
        Level::ERROR
    } else {
        Level::WARNING
    };
    let title = level
        .primary_title(harmless(&finding.message))
        .id(finding.rule.name());
    let repeats = repeats.map(|text| (Level::NOTE, text));
    let notes = [(Level::NOTE, &*finding.harm), (Level::HELP, &*finding.help)];
    render(title, file, excerpt, repeats.into_iter().chain(notes))
}

fn render<'a>(
    title: Title<'a>,
    file: &str,
    excerpt: Option<&'a Excerpt>,
    notes: impl IntoIterator<Item = (Level<'a>, &'a str)>,
) -> String {
    let file = harmless(file);
    let group = match excerpt {
        Some(Excerpt {
            position,
            text,
            marked,
        }) => {
            let snippet = Snippet::source(text)
                .path(file.clone())
                .line_start(position.line);
            title.element(snippet.annotation(AnnotationKind::Primary.span(marked.clone())))
        }
        None => title.element(Origin::path(file.clone())),
    };
    let notes = notes
        .into_iter()
        .map(|(level, text)| level.message(harmless(text)));
    let rendered = Renderer::styled()
        .term_width(160)
        .render(&[group.elements(notes)])
        + "\n";

    // The renderer counts the column in the excerpt, which starts in the middle of a long line.
    let Some(Excerpt { position, .. }) = excerpt else {
        return rendered;
    };
    let line = format!("{file}:{}:", position.line);
    match rendered.split_once(&line) {
        Some((before, after)) => {
            let after = after.trim_start_matches(|c: char| c.is_ascii_digit());
            format!("{before}{line}{}{after}", position.column)
        }
        None => rendered,
    }
}

/// Keeps text from a file from sending commands to the terminal.
pub fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{FFFD}")
}

/// "1 error", "2 errors".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
