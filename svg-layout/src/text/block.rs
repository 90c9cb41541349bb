//! Text that has been broken into lines.

use super::font::Font;
use super::spaces;
use super::wrap::{Line, Measured};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

/// Lines of text in a font, made by [`Font::wrap`] or [`Font::fit`].
///
/// As the content of `text(x, y, block)` it brings its font, and `y` is its first baseline. Anywhere
/// else, as in a `title` or a string, it is its whole text on one line.
///
/// ```
/// use svg_dsl::{layout::Font, svg};
///
/// let note = Font::sans(14).wrap("Closed on Sundays and on public holidays", 120);
/// let sign = svg! {
///     svg(140, note.height() + 20.0)
///         title("Opening hours")
///         text(70, 10.0 + note.font().ascent(), note, text-anchor = "middle")
/// };
/// assert!(sign.as_str().contains(r#"<tspan x="70" dy="16.09863">Sundays and on</tspan>"#));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    font: Font,
    /// The whole text, from `spaces::paragraphs`.
    pub(super) text: String,
    /// The width that it was wrapped to, in ems.
    limit: f64,
    pub(super) lines: Vec<Line>,
    /// Each line as it is drawn.
    drawn: Vec<String>,
}

impl Block {
    pub(super) fn wrapped(font: &Font, text: &str, width: f64) -> Self {
        let (text, limit) = (spaces::paragraphs(text), limit_in_ems(width, font.size()));
        let lines = Measured::new(font, &text).lines(limit).collect();
        Self::new(font.clone(), text, limit, lines)
    }

    pub(super) fn fitted(font: &Font, text: &str, width: f64, height: f64) -> Self {
        let text = spaces::paragraphs(text);
        let measured = Measured::new(font, &text);
        let is_too_tall = |font: &Font, count| font.height_of(count) > height;
        let fits = |size, may_break_words: bool| {
            let (font, limit) = (font.with_size(size), limit_in_ems(width, size));
            measured.lines(limit).zip(1..).all(|(line, count)| {
                line.ems <= limit
                    && !is_too_tall(&font, count)
                    && (may_break_words || !line.breaks_word)
            })
        };
        let sizes = sizes_up_to(font.size());
        let largest = largest(&sizes, |size| fits(size, true)).map(|broken| {
            let halved = sizes.partition_point(|&size| size < broken / 2.0);
            let unbroken = largest(&sizes[halved..], |size| size <= broken && fits(size, false));
            unbroken.unwrap_or(broken)
        });

        let font = font.with_size(largest.unwrap_or(sizes[0]));
        let limit = limit_in_ems(width, font.size());
        let lines: Vec<Line> = measured.lines(limit).collect();
        let room = (1..=lines.len()).take_while(|&count| !is_too_tall(&font, count));
        let room = room.count();
        Self::new(font, text, limit, lines).max_lines(room)
    }

    fn new(font: Font, text: String, limit: f64, lines: Vec<Line>) -> Self {
        let drawn = lines.iter().map(|line| line.drawn(&text).into()).collect();
        Self {
            font,
            text,
            limit,
            lines,
            drawn,
        }
    }

    /// Keeps the first `count` lines, but at least one, and ends in an ellipsis if there were more.
    /// A screen reader still gets the whole text.
    #[must_use]
    pub fn max_lines(mut self, count: usize) -> Self {
        let count = count.max(1);
        if count >= self.lines.len() {
            return self;
        }
        self.lines.truncate(count);
        let last = &mut self.lines[count - 1];
        *last = last.with_ellipsis(&self.font, &self.text, self.limit);
        Self::new(self.font, self.text, self.limit, self.lines)
    }

    /// The lines as they are drawn, with any hyphen or ellipsis. A blank text has none.
    pub fn lines(&self) -> &[String] {
        &self.drawn
    }

    /// The width of the widest line.
    pub fn width(&self) -> f64 {
        let widest = self.lines.iter().map(|line| line.ems).fold(0.0, f64::max);
        self.font.size() * widest
    }

    /// The height of all lines. It starts the font's [`ascent`](Font::ascent) above the first baseline.
    pub fn height(&self) -> f64 {
        self.font.height_of(self.lines.len())
    }

    /// The font, at the size that [`Font::fit`] chose.
    pub fn font(&self) -> &Font {
        &self.font
    }
}

impl fmt::Display for Block {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&spaces::collapse(&self.text))
    }
}

/// The greatest number of ems that is at most `width` at `size`, whatever the rounding. So a text
/// stays on one line in exactly its own width, and no line comes out wider than was asked.
fn limit_in_ems(width: f64, size: f64) -> f64 {
    let mut limit = width / size;
    if limit.is_nan() {
        return f64::INFINITY;
    }
    if limit.is_normal() {
        limit = limit.next_up().next_up();
        for _ in 0..4 {
            if limit * size > width {
                limit = limit.next_down();
            }
        }
    }
    limit
}

/// The sizes that `fit` chooses from, in rising order: round numbers, and then `size` itself.
fn sizes_up_to(size: f64) -> Vec<f64> {
    let steps_per_unit = libm::exp10(2.0 - libm::floor(libm::log10(size)));
    let steps = (1..1000).map(|step| f64::from(step) / steps_per_unit);
    let smaller = steps.filter(|&step| step >= size / 100.0 && step < size);
    smaller.chain([size]).collect()
}

/// The last of `sizes` that fits, given that those before it do too.
fn largest(sizes: &[f64], fits: impl Fn(f64) -> bool) -> Option<f64> {
    let (&last, others) = sizes.split_last()?;
    if fits(last) {
        return Some(last);
    }
    others[..others.partition_point(|&size| fits(size))]
        .last()
        .copied()
}
