//! A line with ticks, labels and a title.

use super::side::Side;
use super::tick_labels::{self, Arrangement, Text};
use super::{INK, default_font};
use crate::scale::finite_or;
use crate::{Band, Block, Font, Scale, Tick, extent};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use svg_runtime::{Fragment, Number};

const TICK_LENGTH: f64 = 5.0;
/// From the line to the labels.
const LABEL_OFFSET: f64 = TICK_LENGTH + 4.0;
/// From the labels to the title.
const TITLE_GAP: f64 = 8.0;

/// The axis of a [`Scale`] or a [`Band`], along one side of a plot.
///
/// Its line passes through the origin, so translate it to the plot's edge. Labels that would
/// collide thin out, wrap or turn, and none passes an end of the range by more than the font's size.
/// A screen reader gets one sentence. It is painted in the palette's `ink`, or else `currentColor`.
///
/// ```
/// use svg_dsl::layout::{Axis, Band, Scale};
///
/// let y = Scale::linear([0, 112], [200, 0]).nice(5);
/// let left = Axis::left(&y).title("Millimetres");
/// let x = Band::new(3, [0.0, 300.0 - left.room()]);
/// let bottom = Axis::bottom(&x).labels(["Jan", "Feb", "Mar"]);
/// let plot = svg_dsl::svg! {
///     svg(320, 220.0 + bottom.room())
///         title("Rainfall")
///         g().translate(10.0 + left.room(), 10)
///             (left.draw())
///             (bottom.draw()).translate(0, 200)
/// };
/// assert!(plot.as_str().contains("Vertical axis, Millimetres: from 0 to 120"));
/// assert!(plot.as_str().contains("Horizontal axis: 3 categories from Jan to Mar"));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use = "an axis shows only when its `draw()` is spliced into a scene"]
pub struct Axis {
    source: Source,
    side: Side,
    ticks: Vec<Tick>,
    /// Whether the labels are the user's, so that the scale cannot speak for them.
    is_relabelled: bool,
    font: Font,
    title: String,
    aria_label: Option<String>,
    grid: f64,
    label_width: Option<f64>,
}

/// What an axis can be made from: a [`Scale`] or a [`Band`].
#[diagnostic::on_unimplemented(message = "an axis needs a `Scale` or a `Band`, not `{Self}`")]
pub trait ToSource {
    fn to_source(&self) -> Source;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Scale(Scale),
    Band(Band),
}

impl ToSource for Scale {
    fn to_source(&self) -> Source {
        Source::Scale(*self)
    }
}

impl ToSource for Band {
    fn to_source(&self) -> Source {
        Source::Band(*self)
    }
}

impl<T: ToSource> ToSource for &T {
    fn to_source(&self) -> Source {
        T::to_source(self)
    }
}

impl Axis {
    /// A horizontal axis, with its labels below it. `scale` is a [`Scale`] or a [`Band`].
    pub fn bottom(scale: &impl ToSource) -> Self {
        Self::new(scale.to_source(), Side::Bottom)
    }

    /// A horizontal axis, with its labels above it.
    pub fn top(scale: &impl ToSource) -> Self {
        Self::new(scale.to_source(), Side::Top)
    }

    /// A vertical axis, with its labels to its left.
    pub fn left(scale: &impl ToSource) -> Self {
        Self::new(scale.to_source(), Side::Left)
    }

    /// A vertical axis, with its labels to its right.
    pub fn right(scale: &impl ToSource) -> Self {
        Self::new(scale.to_source(), Side::Right)
    }

    fn new(source: Source, side: Side) -> Self {
        let ticks = match source {
            Source::Scale(scale) => {
                let spacing = if side.is_horizontal() { 80.0 } else { 50.0 };
                let [start, end] = scale.range();
                let count = ((end - start).abs() / spacing).max(2.0);
                // With fewer ticks than powers of ten, a log scale would skip round ones.
                let count = if scale.is_log() {
                    count.max(10.0)
                } else {
                    count
                };
                scale.ticks(
                    scale
                        .nice_count()
                        .filter(|_| !scale.is_log())
                        .unwrap_or(count),
                )
            }
            Source::Band(band) => band.ticks(),
        };
        Self {
            source,
            side,
            ticks,
            is_relabelled: false,
            font: default_font(),
            title: String::new(),
            aria_label: None,
            grid: 0.0,
            label_width: None,
        }
    }

    /// Asks a [`Scale`] for about `count` ticks. The default is the count that [`Scale::nice`] got,
    /// or else one that suits the length. A [`Band`] keeps a tick for each category.
    pub fn ticks(mut self, count: impl Number) -> Self {
        if let Source::Scale(scale) = self.source {
            (self.ticks, self.is_relabelled) = (scale.ticks(count), false);
        }
        self
    }

    /// Like [`ticks`](Self::ticks), with labels of your own, as for a currency or another language.
    ///
    /// ```
    /// use svg_dsl::layout::{Axis, Scale};
    ///
    /// let y = Scale::linear([0, 2000], [200, 0]);
    /// let prices = Axis::left(&y).ticks_with(4, |tick| format!("${}", tick.label));
    /// ```
    pub fn ticks_with(self, count: impl Number, label: impl FnMut(&Tick) -> String) -> Self {
        let axis = self.ticks(count);
        let labels: Vec<String> = axis.ticks.iter().map(label).collect();
        axis.labels(labels)
    }

    /// Labels the ticks in order. For a [`Band`] these are the names of its categories, which are
    /// otherwise numbered from 1. Ticks that are left over get no label.
    pub fn labels(mut self, labels: impl IntoIterator<Item = impl Display>) -> Self {
        let mut labels = labels.into_iter().map(|label| label.to_string());
        for tick in &mut self.ticks {
            tick.label = labels.next().unwrap_or_default();
        }
        self.is_relabelled = true;
        self
    }

    /// Says what the axis measures, beside the labels and in what a screen reader gets.
    pub fn title(mut self, title: impl Display) -> Self {
        self.title = title.to_string();
        self
    }

    /// Replaces the English sentence that a screen reader gets.
    pub fn aria_label(mut self, sentence: impl Display) -> Self {
        self.aria_label = Some(sentence.to_string());
        self
    }

    /// Draws a faint line of this length across the plot from each label, and a stronger one at
    /// zero if the scale crosses it.
    pub fn grid(mut self, length: impl Number) -> Self {
        self.grid = finite_or(length, 0.0);
        self
    }

    /// Sets the font. The default is `Font::sans(13)`.
    pub fn font(mut self, font: &Font) -> Self {
        self.font = font.clone();
        self
    }

    /// Sets how far the name of a category may reach away from the axis before it wraps, and then
    /// ends in an ellipsis. The default is ten times the font's size.
    pub fn max_label_width(mut self, width: impl Number) -> Self {
        self.label_width = Some(width.to_f64());
        self
    }

    /// How far the ticks, the labels and the title reach from the line: the margin that it needs.
    /// It is a whole number, so that the plot starts on a pixel.
    pub fn room(&self) -> f64 {
        let title = self.title_block().height();
        let title = if title > 0.0 { TITLE_GAP + title } else { 0.0 };
        libm::ceil(LABEL_OFFSET + self.arrange().depth + title)
    }

    /// The axis and its grid.
    pub fn draw(&self) -> Fragment {
        let (side, [start, end]) = (self.side, self.range());
        let arrangement = self.arrange();
        let labelled = || (arrangement.labels.iter()).map(|label| label.tick.position);
        let marks = match self.source {
            Source::Scale(_) => {
                side.cross_lines(self.ticks.iter().map(|tick| tick.position), TICK_LENGTH)
            }
            Source::Band(_) => side.cross_lines(labelled(), TICK_LENGTH),
        };
        let [(x0, y0), (x1, y1)] = [start, end].map(|position| side.point(position, 0.0));
        let marks = marks.move_to(x0, y0).line_to(x1, y1);

        let title = self.title_block();
        let offset = LABEL_OFFSET + arrangement.depth + TITLE_GAP;
        let title_baseline = self.baseline_beyond(offset, title.height());
        let middle = start.midpoint(end);
        fragment! {
            #![decimals(2)]
            g(role = "graphics-symbol", aria-label = self.sentence() else "Axis")
                g(aria-hidden = true, fill = INK, font = self.font, text-anchor = "middle")
                    path(marks, fill = "none", stroke = INK, stroke-opacity = 0.6)
                    (self.draw_labels(&arrangement))
                    if !title.lines().is_empty() {
                        if side.is_horizontal() {
                            text(middle, title_baseline, title)
                        } else {
                            text(-middle, title_baseline, title).rotate(-90)
                        }
                    }
            if self.grid != 0.0 && !arrangement.labels.is_empty() {
                path(
                    side.cross_lines(labelled(), -self.grid),
                    fill = "none",
                    stroke = INK,
                    stroke-opacity = 0.15,
                    aria-hidden = true,
                )
                if let Some(zero) = self.crossed_zero() {
                    path(
                        side.cross_lines([zero].into_iter(), -self.grid),
                        stroke = INK,
                        stroke-opacity = 0.5,
                        aria-hidden = true,
                    )
                }
            }
        }
    }

    fn draw_labels(&self, arrangement: &Arrangement<'_>) -> Fragment {
        let side = self.side;
        let is_turned = arrangement.points_away && side.is_horizontal();
        // Text that is turned reads upwards, so a bottom axis becomes a left one.
        let (anchor, x) = match side {
            _ if !arrangement.points_away => ("middle", 0.0),
            Side::Left | Side::Bottom => ("end", -LABEL_OFFSET),
            Side::Right | Side::Top => ("start", LABEL_OFFSET),
        };
        fragment! {
            #![decimals(2)]
            g(text-anchor = anchor, transform = is_turned.then_some("rotate(-90)"))
                for label in &arrangement.labels {
                    let (x, y) = match arrangement.points_away {
                        true => (x, label.middle - label.height / 2.0 + self.font.ascent()),
                        false => (label.middle, self.baseline_beyond(LABEL_OFFSET, label.height)),
                    };
                    match &label.text {
                        Text::Whole => { text(x, y, label.tick.label) }
                        Text::Wrapped(block) => { text(x, y, block) }
                    }
                }
        }
    }

    /// The first baseline of text that runs along the axis, and starts `offset` away from it.
    fn baseline_beyond(&self, offset: f64, height: f64) -> f64 {
        let top = if self.side.faces_forward() {
            offset
        } else {
            -offset - height
        };
        top + self.font.ascent()
    }

    /// The position of zero, if there are values on both sides of it.
    fn crossed_zero(&self) -> Option<f64> {
        let Source::Scale(scale) = self.source else {
            return None;
        };
        let [low, high] = extent(scale.domain());
        (low < 0.0 && high > 0.0).then(|| scale.at(0))
    }

    fn range(&self) -> [f64; 2] {
        match self.source {
            Source::Scale(scale) => scale.range(),
            Source::Band(band) => band.range(),
        }
    }

    fn title_block(&self) -> Block {
        let [start, end] = self.range();
        self.font
            .wrap(&self.title, (end - start).abs())
            .max_lines(3)
    }

    fn arrange(&self) -> Arrangement<'_> {
        let space = tick_labels::Space::new(&self.font, self.range(), self.side.is_horizontal());
        match self.source {
            Source::Scale(scale) => space.arrange_values(&self.ticks, scale.is_log()),
            Source::Band(band) => {
                let width = self.label_width.unwrap_or(10.0 * self.font.size());
                space.arrange_categories(&self.ticks, band.step(), width)
            }
        }
    }

    fn sentence(&self) -> String {
        if let Some(sentence) = &self.aria_label {
            return sentence.clone();
        }
        let direction = if self.side.is_horizontal() {
            "Horizontal"
        } else {
            "Vertical"
        };
        let title = self.title.trim();
        let separator = if title.is_empty() { "" } else { ", " };
        let from_to = |first: &str, last: &str| match first == last {
            true => format!("only {first}"),
            false => format!("from {first} to {last}"),
        };
        let labels = self.ticks.iter().map(|tick| tick.label.trim());
        let mut labels = labels.filter(|label| !label.is_empty());
        let ends = (labels.next()).map(|first| from_to(first, labels.next_back().unwrap_or(first)));
        let contents = match (self.source, ends) {
            (Source::Scale(_), Some(ends)) if self.is_relabelled => ends,
            (Source::Scale(scale), _) => {
                let [first, last] = scale.domain().map(|end| scale.label(end));
                from_to(&first, &last)
            }
            (Source::Band(band), Some(ends)) if band.count() == 1 => ends,
            (Source::Band(band), Some(ends)) => format!("{} categories {ends}", band.count()),
            (Source::Band(_), None) => "no labels".into(),
        };
        let kind = match self.source {
            Source::Scale(scale) if scale.is_log() => "logarithmic, ",
            _ => "",
        };
        format!("{direction} axis{separator}{title}: {kind}{contents}")
    }
}
