//! Chooses which labels of an axis are drawn, and in what form, so that none collide.

use crate::format::{exponent, power_of_ten};
use crate::{Block, Font, Tick, extent};
use alloc::vec::Vec;

const MAX_LINES: usize = 3;

pub(super) enum Text {
    /// The tick's label, on one line.
    Whole,
    Wrapped(Block),
}

pub(super) struct Label<'a> {
    pub tick: &'a Tick,
    pub text: Text,
    /// The position of its middle. That is the tick's, unless it would pass an end of the axis.
    pub middle: f64,
    width: f64,
    pub height: f64,
}

pub(super) struct Arrangement<'a> {
    pub labels: Vec<Label<'a>>,
    /// Whether the text runs away from the axis, and not along it.
    pub points_away: bool,
    /// How far the labels reach away from the axis.
    pub depth: f64,
}

/// Where the labels may go.
#[derive(Clone, Copy)]
pub(super) struct Space<'f> {
    font: &'f Font,
    /// The lowest and the highest position that a label may cover.
    limits: [f64; 2],
    points_away: bool,
}

impl<'f> Space<'f> {
    pub(super) fn new(font: &'f Font, range: [f64; 2], is_horizontal: bool) -> Self {
        let [low, high] = extent(range);
        Self {
            font,
            limits: [low - font.size(), high + font.size()],
            points_away: !is_horizontal,
        }
    }

    /// Values can be read between the labels, so they only thin out. Zero keeps its label, and a
    /// log scale prefers its roundest ticks.
    pub(super) fn arrange_values(self, ticks: &[Tick], is_log: bool) -> Arrangement<'_> {
        let starting_with = |digits: &[f64]| -> Vec<&Tick> {
            let has_digit = |tick: &&Tick| {
                let mantissa = tick.value.abs() / power_of_ten(exponent(tick.value));
                digits.iter().any(|digit| (mantissa - digit).abs() < 1e-9)
            };
            ticks.iter().filter(has_digit).collect()
        };
        let mut kept: Vec<&Tick> = ticks.iter().collect();
        for digits in [&[1.0, 2.0, 5.0][..], &[1.0]]
            .into_iter()
            .filter(|_| is_log)
        {
            let rounder = starting_with(digits);
            if rounder.len() >= 2
                && self
                    .place(kept.iter().map(|tick| self.whole(tick)))
                    .is_none()
            {
                kept = rounder;
            }
        }
        let origin = if is_log { 1.0 } else { 0.0 };
        let origin = kept.iter().position(|tick| tick.value == origin);
        self.thin(&kept, origin.unwrap_or(0), |tick| self.whole(tick))
    }

    /// Each category matters, so its label wraps or turns before any is left out.
    pub(super) fn arrange_categories(
        self,
        ticks: &[Tick],
        step: f64,
        max_width: f64,
    ) -> Arrangement<'_> {
        let (font, ticks) = (self.font, ticks.iter().collect::<Vec<_>>());
        if !self.points_away {
            // A little is spared, so that rounding cannot make full labels collide.
            let width = step - 1.01 * self.gap();
            let wraps_well = |tick: &&Tick| {
                font.width(&tick.label) <= width
                    || (widest_word(font, &tick.label) <= width
                        && font.wrap(&tick.label, width).lines().len() <= MAX_LINES)
            };
            if width >= 8.0 * font.size() || ticks.iter().all(wraps_well) {
                return self.thin(&ticks, 0, |tick| self.wrapped(tick, width, MAX_LINES));
            }
            let is_short = |tick: &&Tick| font.width(&tick.label) <= 4.0 * font.size();
            if step < font.line_height() && ticks.iter().all(is_short) {
                return self.thin(&ticks, 0, |tick| self.whole(tick));
            }
        }
        let turned = Self {
            points_away: true,
            ..self
        };
        let lines = (((step - turned.gap()) / font.line_height()) as usize).min(MAX_LINES);
        turned.thin(&ticks, 0, |tick| turned.wrapped(tick, max_width, lines))
    }

    /// Keeps every nth tick, counted from `origin`, for the least n at which the labels fit.
    fn thin<'a>(
        self,
        ticks: &[&'a Tick],
        origin: usize,
        label: impl Fn(&'a Tick) -> Label<'a>,
    ) -> Arrangement<'a> {
        let every = |n: usize| {
            ticks[origin % n..]
                .iter()
                .step_by(n)
                .map(|&tick| label(tick))
        };
        let labels = (1..=ticks.len()).find_map(|n| self.place(every(n)));
        let labels = labels.unwrap_or_default();
        let depth = |label: &Label| {
            if self.points_away {
                label.width
            } else {
                label.height
            }
        };
        Arrangement {
            depth: labels.iter().map(depth).fold(0.0, f64::max),
            labels,
            points_away: self.points_away,
        }
    }

    /// Slides the labels within the limits. Gives up at the first that collides with the one before.
    fn place<'a>(self, labels: impl Iterator<Item = Label<'a>>) -> Option<Vec<Label<'a>>> {
        let reach = |label: &Label| {
            (if self.points_away {
                label.height
            } else {
                label.width
            }) / 2.0
        };
        let mut placed: Vec<Label> = Vec::new();
        for mut label in labels.filter(|label| label.width > 0.0) {
            let [low, high] = self.limits;
            if low + 2.0 * reach(&label) > high {
                continue;
            }
            label.middle = label
                .middle
                .max(low + reach(&label))
                .min(high - reach(&label));
            if let Some(last) = placed.last()
                && (label.middle - last.middle).abs() < reach(last) + self.gap() + reach(&label)
            {
                return None;
            }
            placed.push(label);
        }
        Some(placed)
    }

    /// The least distance between two labels. A line's height already holds some.
    fn gap(self) -> f64 {
        self.font.size() * if self.points_away { 0.1 } else { 0.6 }
    }

    fn whole(self, tick: &Tick) -> Label<'_> {
        Label {
            tick,
            text: Text::Whole,
            middle: tick.position,
            width: self.font.width(&tick.label),
            height: self.font.ascent() + self.font.descent(),
        }
    }

    fn wrapped(self, tick: &Tick, width: f64, lines: usize) -> Label<'_> {
        let whole = self.whole(tick);
        if whole.width <= width && !tick.label.contains('\n') {
            return whole;
        }
        let block = self.font.wrap(&tick.label, width).max_lines(lines);
        Label {
            width: block.width(),
            height: block.height(),
            text: Text::Wrapped(block),
            ..whole
        }
    }
}

/// The width of the widest part of `text` within which no line may end.
fn widest_word(font: &Font, text: &str) -> f64 {
    let mut start = 0;
    let words = unicode_linebreak::linebreaks(text).map(|(end, _)| {
        let word = &text[start..end];
        start = end;
        font.width(word)
    });
    words.fold(0.0, f64::max)
}
