//! The names of a chart's series, each beside a sample of its look.

use super::{INK, default_font};
use crate::{Block, Font, Look};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use svg_runtime::{Fragment, Number};

const KEY_HEIGHT: f64 = 16.0;
/// From a key to its name.
const NAME_GAP: f64 = 6.0;
const COLUMN_GAP: f64 = 18.0;
const ROW_GAP: f64 = 6.0;

/// Names each series beside a key in its [`Look`]. The first name gets `Look::nth(0)`.
///
/// The entries flow in rows from the origin, to the right and downwards. A screen reader gets one
/// sentence. The text is painted in the palette's `ink`, or else `currentColor`.
///
/// ```
/// use svg_dsl::layout::Legend;
///
/// let legend = Legend::lines(["Coast", "Valley", "Summit"]).max_width(200);
/// let key = svg_dsl::svg! {
///     svg(legend.width(), legend.room())
///         title("Weather stations")
///         (legend.draw())
/// };
/// assert!(key.as_str().contains("Legend: Coast, Valley, Summit"));
/// assert_eq!(legend.room(), 38.0); // Two rows.
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use = "a legend shows only when its `draw()` is spliced into a scene"]
pub struct Legend {
    key: Key,
    names: Vec<String>,
    font: Font,
    max_width: f64,
    is_column: bool,
    aria_label: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Key {
    Line,
    Point,
    Area,
}

impl Key {
    fn width(self) -> f64 {
        match self {
            Self::Line => 44.0,
            Self::Point => 12.0,
            Self::Area => 24.0,
        }
    }
}

/// A name, and the top left corner of its key.
struct Entry {
    name: Block,
    x: f64,
    y: f64,
}

impl Legend {
    /// The keys show each look's [dash](Look::dash), with its [point](Look::point) at the end.
    pub fn lines(names: impl IntoIterator<Item = impl Display>) -> Self {
        Self::new(Key::Line, names)
    }

    /// The keys show each look's [point](Look::point).
    pub fn points(names: impl IntoIterator<Item = impl Display>) -> Self {
        Self::new(Key::Point, names)
    }

    /// The keys show each look's [pattern](Look::pattern), as for bars and slices.
    pub fn areas(names: impl IntoIterator<Item = impl Display>) -> Self {
        Self::new(Key::Area, names)
    }

    fn new(key: Key, names: impl IntoIterator<Item = impl Display>) -> Self {
        Self {
            key,
            names: names.into_iter().map(|name| name.to_string()).collect(),
            font: default_font(),
            max_width: f64::INFINITY,
            is_column: false,
            aria_label: None,
        }
    }

    /// Starts a new row rather than pass this width. A name that is too long for a row wraps, to at
    /// most three lines.
    pub fn max_width(mut self, width: impl Number) -> Self {
        self.max_width = width.to_f64();
        self
    }

    /// Gives each entry a row of its own.
    pub fn column(mut self) -> Self {
        self.is_column = true;
        self
    }

    /// Sets the font. The default is `Font::sans(13)`.
    pub fn font(mut self, font: &Font) -> Self {
        self.font = font.clone();
        self
    }

    /// Replaces the English sentence that a screen reader gets.
    pub fn aria_label(mut self, sentence: impl Display) -> Self {
        self.aria_label = Some(sentence.to_string());
        self
    }

    /// The height of all rows, rounded up: the margin that it needs above or below a plot.
    pub fn room(&self) -> f64 {
        let bottom = |entry: &Entry| entry.y + self.height_of(&entry.name);
        libm::ceil(self.entries().iter().map(bottom).fold(0.0, f64::max))
    }

    /// The width of the widest row: the margin that it needs beside a plot.
    pub fn width(&self) -> f64 {
        let right = |entry: &Entry| entry.x + self.width_of(&entry.name);
        self.entries().iter().map(right).fold(0.0, f64::max)
    }

    /// The keys and the names. Without names it is empty.
    pub fn draw(&self) -> Fragment {
        if self.names.is_empty() {
            return Fragment::default();
        }
        let sentence = (self.aria_label.clone()).unwrap_or_else(|| self.sentence());
        let (width, middle) = (self.key.width(), self.first_line_height() / 2.0);
        let baseline = self.text_top() + self.font.ascent();
        fragment! {
            #![decimals(2)]
            g(role = "graphics-symbol", aria-label = sentence else "Legend")
                g(aria-hidden = true, fill = INK, text-anchor = "start")
                    for (index, Entry { name, x, y }) in self.entries().into_iter().enumerate() {
                        let (look, middle) = (Look::nth(index), y + middle);
                        if self.key == Key::Area {
                            rect(x, middle - KEY_HEIGHT / 2.0, width, KEY_HEIGHT, 2, fill = look.pattern())
                        } else {
                            let point = x + width - Key::Point.width() / 2.0;
                            if self.key == Key::Line {
                                line(x, middle, point, middle, stroke = look.color(), stroke-width = 2, stroke-dasharray = look.dash())
                            }
                            path(look.point(), fill = look.color()).translate(point, middle)
                        }
                        text(x + width + NAME_GAP, y + baseline, name)
                    }
        }
    }

    fn sentence(&self) -> String {
        let names = self.names.iter().map(|name| name.trim());
        let names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
        match names.len() {
            0 => "Legend".into(),
            1..=Look::COUNT => format!("Legend: {}", names.join(", ")),
            count => format!(
                "Legend: {count} entries from {} to {}",
                names[0],
                names[count - 1]
            ),
        }
    }

    fn entries(&self) -> Vec<Entry> {
        let name_width = self.max_width - self.key.width() - NAME_GAP;
        let (mut x, mut y, mut row_height) = (0.0, 0.0, 0.0_f64);
        let place = |name: &String| {
            let name = self.font.wrap(name, name_width).max_lines(3);
            if x > 0.0 && (self.is_column || x + self.width_of(&name) > self.max_width) {
                (x, y, row_height) = (0.0, y + row_height + ROW_GAP, 0.0);
            }
            let entry = Entry { name, x, y };
            x += self.width_of(&entry.name) + COLUMN_GAP;
            row_height = row_height.max(self.height_of(&entry.name));
            entry
        };
        self.names.iter().map(place).collect()
    }

    fn width_of(&self, name: &Block) -> f64 {
        self.key.width() + NAME_GAP + name.width()
    }

    fn height_of(&self, name: &Block) -> f64 {
        (self.text_top() + name.height()).max(self.first_line_height())
    }

    /// A key is centred on the first line of its name.
    fn first_line_height(&self) -> f64 {
        (self.font.ascent() + self.font.descent()).max(KEY_HEIGHT)
    }

    fn text_top(&self) -> f64 {
        (self.first_line_height() - self.font.ascent() - self.font.descent()) / 2.0
    }
}
