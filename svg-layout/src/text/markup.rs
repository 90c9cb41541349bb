//! Writes fonts and blocks into a scene.
//!
//! A block's `tspan`s hold its whole text, once and in order, so that is what a screen reader and
//! a search get. The spaces between lines and the text behind an ellipsis take no room, which
//! keeps them from shifting an anchored line. A hyphen or an ellipsis is `aria-hidden`.

use super::block::Block;
use super::font::Font;
use super::spaces;
use svg_runtime::__private::{Builder, Context, FontValue, Value, is_blank};

/// These give a line the direction of its paragraph. The attribute `direction` would also swap the
/// meanings of `text-anchor`, so that a block left its box for some languages.
const RIGHT_TO_LEFT: [&str; 2] = ["\u{202b}", "\u{202c}"];

/// The size of the space between two lines. After one of size 0, resvg moves the wrong letter down.
const ALMOST_ZERO: &str = ".001";

impl FontValue for Font {
    fn write_attributes(&self, builder: &mut Builder) {
        let style = if self.is_italic() { "italic" } else { "normal" };
        builder.attribute(" font-family=\"", self.family(), Context::Attribute);
        builder.attribute(" font-size=\"", &self.size(), Context::Attribute);
        builder.attribute(" font-weight=\"", &self.weight(), Context::Attribute);
        builder.attribute(" font-style=\"", style, Context::Attribute);
        #[cfg(feature = "fonts")]
        if let Some(stack) = &self.stack {
            stack.attach_to(builder);
        }
        // Otherwise a browser may round each glyph's width to whole pixels.
        builder.markup(" text-rendering=\"geometricPrecision\"");
    }
}

#[diagnostic::do_not_recommend]
impl Value for Block {
    fn write(&self, builder: &mut Builder, context: Context) -> bool {
        // A blank block writes no tags, so that `block else "…"` sees that it is blank.
        let has_lines = context == Context::Text && !is_blank(&self.text);
        match has_lines.then(|| builder.line_start()).flatten() {
            Some(line_start) => self.write_lines(builder, &line_start),
            None => _ = builder.value(&spaces::collapse(&self.text), context),
        }
        true
    }
}

impl Block {
    fn write_lines(&self, builder: &mut Builder, line_start: &str) {
        builder.markup("<tspan");
        self.font().write_attributes(builder);
        builder.markup(">");
        // An empty `tspan` moves nothing, so an empty line adds to the next one's `dy`.
        let (mut last_row, mut end, mut marks) = (0, 0, ["", ""]);
        for (row, line) in self.lines.iter().enumerate() {
            let (before, rest) = self.text.split_at(line.range.start);
            if before.is_empty() || before.ends_with('\n') {
                marks = if is_right_to_left(rest) {
                    RIGHT_TO_LEFT
                } else {
                    ["", ""]
                };
            }
            if line.range.is_empty() && line.ending.is_empty() {
                continue;
            }
            if end > 0 {
                write_unseen(builder, &self.text[end..line.range.start], ALMOST_ZERO);
            }
            if row > 0 {
                let dy = (row - last_row) as f64 * self.font().line_height();
                builder.markup("<tspan");
                builder.markup(line_start);
                builder.attribute(" dy=\"", &dy, Context::Attribute);
                builder.markup(">");
            }
            builder.markup(marks[0]);
            builder.value(&self.text[line.range.clone()], Context::Text);
            if !line.ending.is_empty() {
                builder.markup("<tspan aria-hidden=\"true\">");
                builder.markup(line.ending);
                builder.markup("</tspan>");
            }
            builder.markup(marks[1]);
            if row > 0 {
                builder.markup("</tspan>");
            }
            (last_row, end) = (row, line.range.end);
        }
        write_unseen(builder, &self.text[end..], "0");
        builder.markup("</tspan>");
    }
}

fn write_unseen(builder: &mut Builder, text: &str, size: &str) {
    if !text.is_empty() {
        builder.attribute("<tspan font-size=\"", size, Context::Attribute);
        builder.markup(">");
        if text.starts_with([' ', '\n']) {
            builder.markup(" ");
        }
        builder.value(&spaces::collapse(text), Context::Text);
        builder.markup("</tspan>");
    }
}

/// Whether the first letter of the first paragraph is of a script that runs from right to left.
pub(super) fn is_right_to_left(text: &str) -> bool {
    let first = text
        .chars()
        .find(|&character| character.is_alphabetic() || character == '\n');
    matches!(
        first,
        Some('\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{feff}')
            | Some('\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
    )
}
