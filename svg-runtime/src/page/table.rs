//! A scene's data as an HTML table.

use crate::write::builder::{Builder, Context};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display};

/// The data behind a chart, for people who cannot use the picture. It displays as an HTML `table`.
///
/// ```
/// # use svg_runtime::Table;
/// let table = Table::new("Pets in town", ["Pet", "Share"])
///     .row("Dogs", ["79%"])
///     .row("Cats & mice", ["21%"]);
/// assert!(table.to_string().contains(r#"<th scope="row">Cats &amp; mice</th><td>21%</td>"#));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "each `row` returns the longer table"]
pub struct Table {
    /// All text here is escaped.
    pub(super) caption: String,
    headers: Vec<String>,
    rows: Vec<(String, Vec<String>)>,
}

fn escaped(text: impl Display) -> String {
    let mut builder = Builder::default();
    builder.formatted(format_args!("{text}"), true, Context::Text);
    builder.into_markup()
}

impl Table {
    /// A table without rows. The first of the `headers` is for the column of row headers.
    pub fn new(caption: impl Display, headers: impl IntoIterator<Item: Display>) -> Self {
        let headers = headers.into_iter().map(escaped).collect();
        Self {
            caption: escaped(caption),
            headers,
            rows: Vec::new(),
        }
    }

    /// Adds a row: what it is about, and its other cells. A short row is filled with empty cells.
    pub fn row(mut self, header: impl Display, cells: impl IntoIterator<Item: Display>) -> Self {
        self.rows
            .push((escaped(header), cells.into_iter().map(escaped).collect()));
        self
    }
}

impl Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "<table><caption>{}</caption><thead><tr>", self.caption)?;
        for header in &self.headers {
            write!(out, "<th scope=\"col\">{header}</th>")?;
        }
        out.write_str("</tr></thead><tbody>")?;
        for (header, cells) in &self.rows {
            write!(out, "<tr><th scope=\"row\">{header}</th>")?;
            for column in 0..cells.len().max(self.headers.len().saturating_sub(1)) {
                write!(
                    out,
                    "<td>{}</td>",
                    cells.get(column).map_or("", String::as_str)
                )?;
            }
            out.write_str("</tr>")?;
        }
        out.write_str("</tbody></table>")
    }
}
