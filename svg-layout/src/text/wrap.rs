//! Chooses where lines end. All widths here are in ems, so one measurement serves every size.

use super::font::Font;
use super::spaces::SOFT_HYPHEN;
use alloc::borrow::Cow;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;
use unicode_segmentation::UnicodeSegmentation;

pub(super) const ELLIPSIS: &str = "…";
pub(super) const HYPHEN: &str = "-";

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Line {
    /// Its bytes in the whole text, without the space or line feed that follows.
    pub(super) range: Range<usize>,
    /// What is drawn behind it but is not part of the text: nothing, a hyphen or an ellipsis.
    pub(super) ending: &'static str,
    pub(super) ems: f64,
    pub(super) breaks_word: bool,
}

impl Line {
    fn measured(font: &Font, text: &str, range: Range<usize>, ending: &'static str) -> Self {
        let mut line = Self {
            range,
            ending,
            ems: 0.0,
            breaks_word: false,
        };
        line.ems = font.ems(&line.drawn(text));
        line
    }

    pub(super) fn drawn<'a>(&self, text: &'a str) -> Cow<'a, str> {
        match (&text[self.range.clone()], self.ending) {
            (own, "") => Cow::Borrowed(own),
            (own, ending) => Cow::Owned(format!("{}{ending}", own.trim_end_matches(SOFT_HYPHEN))),
        }
    }

    /// The longest start of this line that fits in `limit` together with an ellipsis.
    pub(super) fn with_ellipsis(&self, font: &Font, text: &str, limit: f64) -> Self {
        let start = self.range.start;
        let graphemes = text[self.range.clone()].grapheme_indices(true);
        let ends: Vec<usize> = graphemes
            .filter(|(_, grapheme)| *grapheme != " ")
            .map(|(offset, grapheme)| start + offset + grapheme.len())
            .collect();
        let cut_at = |end| Self::measured(font, text, start..end, ELLIPSIS);
        let count = ends.partition_point(|&end| cut_at(end).ems <= limit);
        cut_at(ends[..count].last().copied().unwrap_or(start))
    }
}

/// The end of a grapheme.
#[derive(Clone, Copy)]
struct Boundary {
    offset: usize,
    /// The width of the paragraph up to here, when it is on one line.
    ems: f64,
    /// Whether Unicode's rules let a line end here.
    allows_break: bool,
}

/// A text that has been measured once, and can be wrapped to any width.
pub(super) struct Measured<'a> {
    font: &'a Font,
    text: &'a str,
    /// Each starts with a boundary at its start.
    paragraphs: Vec<Vec<Boundary>>,
}

impl<'a> Measured<'a> {
    /// `text` comes from `spaces::paragraphs`.
    pub(super) fn new(font: &'a Font, text: &'a str) -> Self {
        let mut start = 0;
        let paragraphs = text.split_terminator('\n').map(|paragraph| {
            start += paragraph.len() + 1;
            boundaries(font, paragraph, start - paragraph.len() - 1)
        });
        Self {
            font,
            text,
            paragraphs: paragraphs.collect(),
        }
    }

    /// Lines of at most `limit`, each as long as it can be. They are measured as they are asked for.
    pub(super) fn lines(&self, limit: f64) -> impl Iterator<Item = Line> {
        self.paragraphs.iter().flat_map(move |paragraph| {
            let mut rest = Some(&paragraph[..]);
            core::iter::from_fn(move || {
                let boundaries = rest?;
                let (line, taken) = self.first_line(boundaries, limit);
                rest = Some(&boundaries[taken..]).filter(|rest| rest.len() > 1);
                Some(line)
            })
        })
    }

    /// The line that starts at the first boundary, and the number of graphemes that it uses up.
    ///
    /// A line on its own can be wider than it was in the paragraph: it loses kerning, gains a
    /// hyphen, or has its last Arabic letter in another form. So each choice is measured again,
    /// and the budget shrinks faster with each one that fails.
    fn first_line(&self, boundaries: &[Boundary], limit: f64) -> (Line, usize) {
        // It can also be narrower, so the first choice is hopeful.
        const HOPE: f64 = 0.25;
        let (mut budget, mut failures) = (limit + HOPE, 0);
        let mut most = boundaries.len() - 1;
        loop {
            let taken = self.graphemes_within(&boundaries[..=most], budget);
            let line = self.line(&boundaries[..=taken], taken + 1 == boundaries.len());
            if line.ems <= limit || taken <= 1 {
                return self.with_next_space(line, boundaries, taken);
            }
            most = taken - 1;
            while most > 1 && self.is_space(boundaries, most + 1) {
                most -= 1;
            }
            failures += 1;
            if failures > 8 {
                budget = budget.min(limit) - (line.ems - limit);
                most -= most >> 16_usize.saturating_sub(failures).max(1);
            }
        }
    }

    /// How many graphemes reach to the last allowed break within `budget`; or, if there is no
    /// such break, how many fit.
    fn graphemes_within(&self, boundaries: &[Boundary], budget: f64) -> usize {
        let fits = |&index: &usize| {
            boundaries[index].ems - boundaries[0].ems <= budget || self.is_space(boundaries, index)
        };
        let fitting = (1..boundaries.len()).take_while(fits).count();
        let allowed = (1..=fitting).rfind(|&index| boundaries[index].allows_break);
        allowed.unwrap_or(fitting.max(1).min(boundaries.len() - 1))
    }

    /// Whether the grapheme that ends at `index` is a space.
    fn is_space(&self, boundaries: &[Boundary], index: usize) -> bool {
        &self.text[boundaries[index - 1].offset..boundaries[index].offset] == " "
    }

    fn line(&self, boundaries: &[Boundary], ends_paragraph: bool) -> Line {
        let (start, end) = (boundaries[0].offset, boundaries[boundaries.len() - 1]);
        let whole = &self.text[start..end.offset];
        let has_hyphen = whole.ends_with(SOFT_HYPHEN) && end.allows_break && !ends_paragraph;
        let range = start..start + whole.trim_end_matches(' ').len();
        let ending = if has_hyphen { HYPHEN } else { "" };
        Line {
            breaks_word: !end.allows_break,
            ..Line::measured(self.font, self.text, range, ending)
        }
    }

    /// No line starts with a space, even where a word had to be broken just before one.
    fn with_next_space(&self, line: Line, boundaries: &[Boundary], taken: usize) -> (Line, usize) {
        if taken + 1 < boundaries.len() && self.is_space(boundaries, taken + 1) {
            let breaks_word = false;
            return (
                Line {
                    breaks_word,
                    ..line
                },
                taken + 1,
            );
        }
        (line, taken)
    }
}

fn boundaries(font: &Font, paragraph: &str, start: usize) -> Vec<Boundary> {
    let mut widths = vec![0.0; paragraph.len()];
    font.measure(paragraph, &mut |offset, ems| widths[offset] += ems);
    let mut breaks = unicode_linebreak::linebreaks(paragraph).peekable();
    let mut last = Boundary {
        offset: start,
        ems: 0.0,
        allows_break: true,
    };
    let mut boundaries = vec![last];
    for (offset, grapheme) in paragraph.grapheme_indices(true) {
        let end = offset + grapheme.len();
        while breaks.next_if(|&(at, _)| at < end).is_some() {}
        last = Boundary {
            offset: start + end,
            ems: last.ems + widths[offset..end].iter().sum::<f64>(),
            allows_break: breaks.peek().is_some_and(|&(at, _)| at == end),
        };
        boundaries.push(last);
    }
    boundaries
}
