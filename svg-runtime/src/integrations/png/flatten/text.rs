//! The content of a `text` element: its white space, case, direction and fonts.

use super::attributes::push_attribute;
use super::document::{plain_attribute, svg_name};
use super::{Writer, runs};
use crate::integrations::png::css::{Axis, Style};
use crate::integrations::png::error::Result;
use crate::integrations::png::fonts::{FaceStyle, Stack};
use crate::write::constant::escape_text;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use resvg::usvg::TextAnchor;
use resvg::usvg::roxmltree::Node;

/// What a character takes while its font and place are worked out.
const BYTES_PER_BYTE: usize = 300;

const WIDTHS: [&str; 9] = [
    "ultra-condensed",
    "extra-condensed",
    "condensed",
    "semi-condensed",
    "normal",
    "semi-expanded",
    "expanded",
    "extra-expanded",
    "ultra-expanded",
];

/// The `x`, `y`, `dx` and `dy` of a character.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub dx: Option<f64>,
    pub dy: Option<f64>,
}

/// The characters of one text node.
pub(super) struct Span {
    /// The tags between the last span and this one.
    tags: String,
    /// What `unicode-bidi` puts between the last span and this one.
    pub bidi_controls: String,
    pub text: String,
    /// Those of its element that resvg does not pass down to the `tspan` made for it.
    pub attributes: String,
    /// That of its first character.
    pub position: Position,
    /// `None` if its font size is zero.
    pub stack: Option<Stack>,
    pub font_size: f64,
    pub weight: u16,
    pub letter_spacing: f64,
    pub word_spacing: f64,
    pub is_kerned: bool,
    pub anchor: TextAnchor,
    is_preserved: bool,
}

#[derive(Default)]
struct Content {
    spans: Vec<Span>,
    /// These three wait for the next span.
    tags: String,
    bidi_controls: String,
    position: Position,
    /// Whether some character is placed by a path, a list, `rotate` or `textLength`.
    is_placed_freely: bool,
}

fn is_right_to_left(style: &Style) -> bool {
    style.inherited("direction") == Some("rtl")
}

/// `text-anchor` as resvg needs it, for which the start is always on the left.
fn anchor(style: &Style) -> TextAnchor {
    match (style.inherited("text-anchor"), is_right_to_left(style)) {
        (Some("middle"), _) => TextAnchor::Middle,
        (anchor, is_reversed) if (anchor == Some("end")) != is_reversed => TextAnchor::End,
        _ => TextAnchor::Start,
    }
}

impl<'a> Writer<'a> {
    /// Ends the start tag of a `text`, and writes what is in it.
    pub(super) fn text(&mut self, node: Node<'a, 'a>, style: &Style) -> Result<()> {
        let length = node
            .descendants()
            .filter(Node::is_text)
            .filter_map(|node| node.text());
        let _characters = self
            .job
            .budget
            .reserve(BYTES_PER_BYTE * length.map(str::len).sum::<usize>())?;
        let mut content = Content {
            tags: " xml:space=\"preserve\">".into(),
            ..Content::default()
        };
        self.collect(node, style, &mut content)?;
        if let Some(last) = content.spans.last_mut().filter(|last| !last.is_preserved) {
            last.text.truncate(last.text.trim_end_matches(' ').len());
        }

        let is_vertical = style
            .inherited("writing-mode")
            .is_some_and(|mode| mode.starts_with(['t', 'v']));
        let is_reversed = is_right_to_left(style);
        let can_place = !content.is_placed_freely && !is_vertical;
        let direction = (style.own("unicode-bidi") != Some("plaintext")).then_some(is_reversed);
        let placed = runs::place(&content.spans, direction, can_place, self.job)?;
        for (index, span) in content.spans.iter().enumerate() {
            self.push(&span.tags)?;
            match &placed {
                Some(placed) => self.push(&placed[index])?,
                None => self.push(&span.unplaced())?,
            }
        }
        self.push(&content.tags)
    }

    fn collect(&mut self, node: Node<'a, 'a>, style: &Style, content: &mut Content) -> Result<()> {
        let (position, spans) = (content.position, content.spans.len());
        content.read_position(node, style);
        let [open, close] = bidi_controls(style);
        content.bidi_controls += open;
        for child in node.children() {
            match svg_name(child) {
                Some(name @ ("tspan" | "a" | "textPath")) => {
                    let inner = self.style(child, style)?;
                    let _held = self.job.budget.reserve(inner.bytes())?;
                    if inner.own("display") == Some("none") {
                        continue;
                    }
                    let mut tag = format!("<{name}");
                    self.push_attributes(&mut tag, child, &inner);
                    self.job.budget.spend(3 * tag.len())?;
                    content.tags.extend([&tag, ">"]);
                    self.open.push(child);
                    self.collect(child, &inner, content)?;
                    self.open.pop();
                    content.tags.extend(["</", name, ">"]);
                }
                Some(_) => self.report_animation(child, style),
                None if child.is_text() => {
                    self.add_span(child.text().unwrap_or(""), node, style, content)?
                }
                None => {}
            }
        }
        content.bidi_controls += close;
        // An element without characters moves nothing.
        if content.spans.len() == spans {
            content.position = position;
        }
        Ok(())
    }

    fn add_span(
        &self,
        text: &str,
        parent: Node,
        style: &Style,
        content: &mut Content,
    ) -> Result<()> {
        let is_preserved = matches!(
            style.inherited("white-space"),
            Some("pre" | "pre-wrap" | "break-spaces" | "preserve")
        );
        let last = content.spans.last();
        let before = last
            .and_then(|last| last.text.chars().next_back())
            .unwrap_or(' ');
        let follows_preserved = last.is_some_and(|last| last.is_preserved);
        let text = spaced(text, is_preserved, before == ' ' && !follows_preserved);
        if text.is_empty() || style.is_hidden {
            return Ok(());
        }
        let font_size = style.measures.font_size;
        let stretch = style.inherited("font-stretch");
        let face_style = FaceStyle {
            weight: style.weight(),
            is_slanted: style
                .inherited("font-style")
                .is_some_and(|slant| slant != "normal"),
            width: (1..)
                .zip(WIDTHS)
                .find(|(_, name)| Some(*name) == stretch)
                .map_or(5, |(width, _)| width),
        };
        let families = style.inherited("font-family").unwrap_or("");
        let stack =
            (font_size > 0.0).then(|| self.job.fonts().stack(families, face_style, self.job));
        let spacing = |name| {
            style
                .inherited(name)
                .and_then(|length| length.parse().ok())
                .unwrap_or(0.0)
        };
        let mut attributes = String::new();
        for name in ["alignment-baseline", "dominant-baseline"] {
            let value = if name == "dominant-baseline" {
                style.inherited(name)
            } else {
                style.own(name)
            };
            value.inspect(|value| push_attribute(&mut attributes, name, value));
        }
        for name in ["textLength", "lengthAdjust"] {
            plain_attribute(parent, name)
                .inspect(|value| push_attribute(&mut attributes, name, value));
        }
        self.job.budget.spend(attributes.len())?;
        content.spans.push(Span {
            tags: core::mem::take(&mut content.tags),
            bidi_controls: core::mem::take(&mut content.bidi_controls),
            text: cased(text, style.inherited("text-transform"), before),
            attributes,
            position: core::mem::take(&mut content.position),
            stack: stack.transpose()?,
            font_size,
            weight: face_style.weight,
            letter_spacing: spacing("letter-spacing"),
            word_spacing: spacing("word-spacing"),
            is_kerned: style.inherited("font-kerning") != Some("none"),
            anchor: anchor(style),
            is_preserved,
        });
        Ok(())
    }
}

impl Span {
    /// Its markup, for resvg to place.
    fn unplaced(&self) -> String {
        let anchor = match self.anchor {
            TextAnchor::Start => "start",
            TextAnchor::Middle => "middle",
            TextAnchor::End => "end",
        };
        let family = self
            .stack
            .map(|stack| stack.to_string())
            .unwrap_or_default();
        let text = escape_text(&self.text);
        format!(
            "<tspan font-family=\"{family}\" text-anchor=\"{anchor}\"{}>{text}</tspan>",
            self.attributes
        )
    }
}

impl Content {
    fn read_position(&mut self, node: Node, style: &Style) {
        let Position { x, y, dx, dy } = &mut self.position;
        for (name, axis, place) in [
            ("x", Axis::X, x),
            ("y", Axis::Y, y),
            ("dx", Axis::X, dx),
            ("dy", Axis::Y, dy),
        ] {
            if let Some(text) = plain_attribute(node, name) {
                let length = style.length(text, axis);
                self.is_placed_freely |= length.is_none();
                *place = length.or(*place);
            }
        }
        self.is_placed_freely |= node.has_tag_name("textPath")
            || node.has_attribute("rotate")
            || node.has_attribute("textLength");
    }
}

/// The characters that have the effect of an element's `unicode-bidi`, before and after its text.
fn bidi_controls(style: &Style) -> [&'static str; 2] {
    let [left_to_right, right_to_left, close] = match style.own("unicode-bidi") {
        Some("embed") => ["\u{202a}", "\u{202b}", "\u{202c}"],
        Some("isolate") => ["\u{2066}", "\u{2067}", "\u{2069}"],
        Some("bidi-override") => ["\u{202d}", "\u{202e}", "\u{202c}"],
        Some("isolate-override") => ["\u{2068}\u{202d}", "\u{2068}\u{202e}", "\u{202c}\u{2069}"],
        Some("plaintext") => ["\u{2068}", "\u{2068}", "\u{2069}"],
        _ => ["", "", ""],
    };
    [
        if is_right_to_left(style) {
            right_to_left
        } else {
            left_to_right
        },
        close,
    ]
}

/// Turns line breaks and tabs into spaces and, unless they are preserved, collapses those.
fn spaced(text: &str, is_preserved: bool, mut follows_space: bool) -> String {
    let kept = text.chars().filter_map(|character| {
        let is_space = matches!(character, ' ' | '\t' | '\n' | '\r');
        let is_dropped = is_space && follows_space && !is_preserved;
        follows_space = is_space;
        (!is_dropped).then_some(if is_space { ' ' } else { character })
    });
    kept.collect()
}

fn cased(text: String, transform: Option<&str>, mut before: char) -> String {
    match transform {
        Some("uppercase") => text.to_uppercase(),
        Some("lowercase") => text.to_lowercase(),
        Some("capitalize") => text.chars().fold(String::new(), |mut cased, character| {
            match before.is_alphanumeric() || matches!(before, '\'' | '’') {
                true => cased.push(character),
                false => cased.extend(character.to_uppercase()),
            }
            before = character;
            cased
        }),
        _ => text,
    }
}
