//! Markdown as the HTML that it becomes, with a way back to its own lines.

use std::cell::Cell;
use std::fmt;
use std::ops::Range;

use pulldown_cmark::{Options, Parser, html};
use svg_check::xml::{Error, MAX_SIZE};

pub(super) struct Rendered {
    pub html: String,
    /// Where each piece of `html` starts, and the Markdown that it came from.
    pieces: Vec<(usize, Range<usize>)>,
}

pub(super) fn render(markdown: &str) -> Result<Rendered, Error> {
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS
        | Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS;
    // A lone carriage return ends a line, but the parser does not always take it so.
    let lines = markdown.split("\r\n").map(|part| part.replace('\r', "\n"));
    let markdown = lines.collect::<Vec<_>>().join("\r\n");

    let length = Cell::new(0);
    let mut pieces = Vec::new();
    let events = Parser::new_ext(&markdown, options).into_offset_iter();
    let events = events.map(|(event, source)| {
        pieces.push((length.get(), source));
        event
    });
    let mut writer = Writer {
        html: String::new(),
        length: &length,
    };
    html::write_html_fmt(&mut writer, events).map_err(|_| Error::too_large("as HTML is"))?;
    let html = writer.html;
    Ok(Rendered { html, pieces })
}

impl Rendered {
    /// The offset in the Markdown for one in the HTML. It is exact for HTML that was written as such.
    pub fn source_of(&self, offset: usize) -> usize {
        let after = self.pieces.partition_point(|(start, _)| *start <= offset);
        match after.checked_sub(1).map(|index| &self.pieces[index]) {
            Some((start, source)) => source.end.min(source.start + offset - start),
            None => 0,
        }
    }
}

/// Shares its length while it is being written to, and fails past the size limit.
struct Writer<'a> {
    html: String,
    length: &'a Cell<usize>,
}

impl fmt::Write for Writer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.html.push_str(text);
        self.length.set(self.html.len());
        (self.html.len() <= MAX_SIZE)
            .then_some(())
            .ok_or(fmt::Error)
    }
}
