//! The page's HTML. Every text from the file goes through [`Escaped`].

use std::fmt::{Display, Formatter, Result};

use svg_check::model::{Finding, Level};
use svg_check::semantics::outline::Outline;
use svg_check::tools::StopMap;
use svg_check::value::color::{self, Rgba, Scheme};
use svg_check::xml::{Excerpt, Lines, Span};
use svg_runtime::__private::escape_attribute;

use crate::check::text::{Group, groups};
use crate::diagnostics::{count, harmless};

/// Even if something slipped through unescaped, it could not run or load.
const POLICY: &str = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/// More numbers than this would only hide the picture.
const MOST_MARKED_STOPS: usize = 500;
const MOST_LINES_OF_A_FINDING: usize = 10;

/// The name, the caption and the matrix in linear RGB of each kind of colour blindness at its most
/// severe, after Machado, Oliveira and Fernandes (2009).
const COLOR_BLINDNESS: [(&str, &str, [f64; 9]); 3] = [
    (
        "protanopia",
        "Protanopia: no red cones",
        [
            0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052,
        ],
    ),
    (
        "deuteranopia",
        "Deuteranopia: no green cones",
        [
            0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969,
        ],
    ),
    (
        "tritanopia",
        "Tritanopia: no blue cones",
        [
            1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304,
        ],
    ),
];

pub struct Page<'a> {
    pub name: &'a str,
    pub source: &'a str,
    /// A URL that needs no escaping between double quotes.
    pub image: &'a str,
    pub backdrop: Option<&'a str>,
    pub outline: &'a Outline,
    pub stops: &'a StopMap,
    pub findings: &'a [(Finding, Span)],
}

/// Text for an element or a quoted attribute.
struct Escaped<T>(T);

impl<T: Display> Display for Escaped<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let text = harmless(&self.0.to_string());
        f.write_str(&escape_attribute(&text).replace("&#10;", "\n"))
    }
}

/// A message, whose parts in backticks are code.
struct Message<'a>(&'a str);

impl Display for Message<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0
            .split('`')
            .enumerate()
            .try_for_each(|(nth, part)| match nth % 2 {
                0 => Escaped(part).fmt(f),
                _ => write!(f, "<code>{}</code>", Escaped(part)),
            })
    }
}

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (name, style) = (Escaped(self.name), include_str!("page.css"));
        let [width, height] = self.stops.size;
        let [light, dark] = Scheme::BOTH.map(|scheme| self.backdrop(scheme));
        writeln!(
            f,
            r##"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Preview of {name}</title>
<style>
{style}:root {{ --width: {width}; --height: {height}; --light: {light}; --dark: {dark} }}
</style>
<main>
<h1>Preview of {name}</h1>
<p><a href="#findings">{}</a> and <a href="#stops">{}</a>. The file’s scripts do not run here, and nothing that it links to is loaded.</p>"##,
            self.totals(),
            count(self.stops.places.len(), "Tab stop"),
        )?;
        self.write_pictures(f)?;
        self.write_stops(f)?;
        let outline = self.outline.to_string();
        // The Tab stops, which follow an empty line, have their own section.
        let tree = outline.split("\n\n").next().unwrap_or_default();
        writeln!(
            f,
            "<h2 id=\"outline\">Outline</h2>\n<p>What a screen reader gets, in order.</p>\n<pre>{}</pre>",
            Escaped(tree)
        )?;
        self.write_findings(f)?;
        writeln!(f, "</main>")
    }
}

impl Page<'_> {
    fn backdrop(&self, scheme: Scheme) -> Rgba {
        let given = self.backdrop.and_then(|text| color::fixed(text, scheme));
        given.unwrap_or(match scheme {
            Scheme::Light => Rgba::WHITE,
            Scheme::Dark => Rgba::from_bytes([0x12, 0x12, 0x12, 0xff]),
        })
    }

    fn totals(&self) -> String {
        let errors = self
            .findings
            .iter()
            .filter(|(finding, _)| finding.level == Level::Deny)
            .count();
        format!(
            "{}, {}",
            count(errors, "error"),
            count(self.findings.len() - errors, "warning")
        )
    }

    /// Starts a figure, and leaves it open for marks on the picture.
    fn open_figure(
        &self,
        f: &mut Formatter<'_>,
        class: &str,
        filter: Option<&str>,
        alt: &str,
    ) -> Result {
        let style = filter
            .map(|id| format!(r#" style="filter: url(#{id})""#))
            .unwrap_or_default();
        let (image, alt) = (self.image, Escaped(alt));
        write!(
            f,
            r#"<figure><div class="stage {class}"{style}><div class="picture"><img alt="{alt}" src="{image}">"#
        )
    }

    fn close_figure(f: &mut Formatter<'_>, caption: &str) -> Result {
        writeln!(f, "</div></div><figcaption>{caption}</figcaption></figure>")
    }

    fn write_pictures(&self, f: &mut Formatter<'_>) -> Result {
        let summary = self.outline.summary();
        let alt = if summary.trim().is_empty() {
            "The picture"
        } else {
            &summary
        };
        writeln!(
            f,
            "<h2 id=\"schemes\">Colour schemes</h2>\n<div class=\"row\">"
        )?;
        self.open_figure(f, "light", None, alt)?;
        Self::close_figure(f, "Light")?;
        self.open_figure(f, "dark", None, "The picture in the dark scheme")?;
        Self::close_figure(f, "Dark")?;
        writeln!(
            f,
            "</div>\n<h2 id=\"color-blindness\">Colour blindness</h2>\n<div class=\"row\">"
        )?;
        for (id, caption, _) in COLOR_BLINDNESS {
            self.open_figure(
                f,
                "light",
                Some(id),
                &format!("The picture as seen with {id}"),
            )?;
            Self::close_figure(f, caption)?;
        }
        writeln!(f, "</div>\n<svg class=\"filters\" aria-hidden=\"true\">")?;
        for (id, _, matrix) in COLOR_BLINDNESS {
            let rows = matrix
                .chunks(3)
                .map(|row| format!("{} {} {} 0 0 ", row[0], row[1], row[2]));
            let rows: String = rows.collect();
            writeln!(
                f,
                r#"<filter id="{id}"><feColorMatrix values="{rows}0 0 0 1 0"/></filter>"#
            )?;
        }
        writeln!(f, "</svg>")
    }

    fn write_stops(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(f, "<h2 id=\"stops\">Tab stops</h2>")?;
        let places = &self.stops.places;
        if places.is_empty() {
            return writeln!(f, "<p>The Tab key stops nowhere in this picture.</p>");
        }
        writeln!(f, "<div class=\"row\">")?;
        self.open_figure(f, "light", None, "The picture with its Tab stops numbered")?;
        for (number, place) in (1..).zip(places).take(MOST_MARKED_STOPS) {
            if let Some([left, top, right, bottom]) =
                place.map(|sides| sides.map(|share| 100.0 * share))
            {
                let inset = format!(
                    "{top:.2}% {:.2}% {:.2}% {left:.2}%",
                    100.0 - right,
                    100.0 - bottom
                );
                write!(
                    f,
                    r#"<div class="stop" aria-hidden="true" style="inset: {inset}"><span>{number}</span></div>"#
                )?;
            }
        }
        match places.len() > MOST_MARKED_STOPS {
            true => Self::close_figure(
                f,
                &format!("The first {MOST_MARKED_STOPS}, in the order of the Tab key"),
            )?,
            false => Self::close_figure(f, "In the order of the Tab key")?,
        }
        writeln!(f, "<ol class=\"stops\">")?;
        for (stop, place) in self.outline.tab_stops().iter().zip(places) {
            let unnamed = if stop.name().is_empty() {
                " <strong class=\"error\">has no name</strong>"
            } else {
                ""
            };
            let unseen = if place.is_none() {
                " (nothing of it was found in the picture)"
            } else {
                ""
            };
            writeln!(f, "<li><bdi>{}</bdi>{unnamed}{unseen}</li>", Escaped(stop))?;
        }
        writeln!(f, "</ol>\n</div>")
    }

    fn write_findings(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(f, "<h2 id=\"findings\">Findings</h2>")?;
        if self.findings.is_empty() {
            return writeln!(f, "<p>No rule found anything.</p>");
        }
        let mut lines = Lines::new(self.source);
        for Group { finding, spans } in groups(self.findings) {
            let (class, level) = if finding.level == Level::Deny {
                ("error", "Error")
            } else {
                ("warning", "Warning")
            };
            let Excerpt { text, marked, .. } = lines.excerpt(spans[0]);
            let [before, marked, after] = [0..marked.start, marked.clone(), marked.end..text.len()]
                .map(|range| Escaped(&text[range]));
            let places = spans.iter().take(MOST_LINES_OF_A_FINDING).map(|span| {
                let position = lines.position(span.range().start);
                format!("{}:{}", position.line, position.column)
            });
            let mut places = places.collect::<Vec<_>>().join(", ");
            if spans.len() > MOST_LINES_OF_A_FINDING {
                places += &format!(" and {} more", spans.len() - MOST_LINES_OF_A_FINDING);
            }
            let [message, harm, help] =
                [&finding.message, &finding.harm, &finding.help].map(|text| Message(text));
            writeln!(
                f,
                r#"<article><h3><span class="{class}">{level}:</span> {message}</h3>
<pre>{before}<mark>{marked}</mark>{after}</pre>
<dl><dt>At</dt><dd>{places}</dd><dt>Harm</dt><dd>{harm}</dd><dt>Fix</dt><dd>{help}</dd><dt>More</dt><dd><code>svg-dsl explain {}</code></dd></dl></article>"#,
                finding.rule.name(),
            )?;
        }
        Ok(())
    }
}
