//! How the series of a chart are told apart.

use svg_runtime::{Def, Theme, def::Paint};

/// The colours of a chart, for the light and the dark scheme: `paper`, `ink`, and `series-1` to
/// `series-8`. Splice it under the root, and paint a backdrop with `var(--paper)`.
///
/// Each series reaches a contrast of 3:1 on the paper, and they stay apart under colour blindness.
///
/// ```
/// use svg_dsl::layout::{Look, THEME};
///
/// let swatch = svg_dsl::svg! {
///     svg(60, 40)
///         title("The second series")
///         (THEME)
///         rect(0, 0, 60, 40, fill = "var(--paper)")
///         rect(10, 10, 40, 20, fill = Look::nth(1).pattern())
/// };
/// ```
pub const THEME: Theme = theme! {
    palette(
        paper = "light-dark(#ffffff, #14181f)",
        ink = "light-dark(#1b2330, #eef1f6)",
        series-1 = "light-dark(#326eee, #6996ef)",
        series-2 = "light-dark(#dc6f01, #f8a44d)",
        series-3 = "light-dark(#2d7b57, #29c69d)",
        series-4 = "light-dark(#6932ad, #8d60df)",
        series-5 = "light-dark(#8d1a54, #e0566c)",
        series-6 = "light-dark(#009bd9, #ade6f9)",
        series-7 = "light-dark(#5d4300, #f0e68c)",
        series-8 = "light-dark(#c16faa, #dbabdf)",
    )
};

/// Each falls back to its light colour in a scene whose palette lacks it.
const COLORS: [&str; Look::COUNT] = [
    "var(--series-1, #326eee)",
    "var(--series-2, #dc6f01)",
    "var(--series-3, #2d7b57)",
    "var(--series-4, #6932ad)",
    "var(--series-5, #8d1a54)",
    "var(--series-6, #009bd9)",
    "var(--series-7, #5d4300)",
    "var(--series-8, #c16faa)",
];

const DASHES: [&str; Look::COUNT] = [
    "none",
    "8 4",
    "2 3",
    "10 3 2 3",
    "17 4",
    "10 3 2 3 2 3",
    "4 7",
    "2 2 2 8",
];

/// Outlines of about the same area.
const POINTS: [&str; Look::COUNT] = [
    // A circle.
    "M-4 0a4 4 0 0 0 8 0a4 4 0 0 0-8 0z",
    // A square.
    "M-3.6-3.6h7.2v7.2h-7.2z",
    // A triangle that points up.
    "M0-5.6L5.2 3.6H-5.2z",
    // A diamond.
    "M0-5.8L4.4 0L0 5.8L-4.4 0z",
    // A triangle that points down.
    "M0 5.6L5.2-3.6H-5.2z",
    // A plus.
    "M-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
    // A star.
    "M0-6L1.7-2.3L5.7-1.9L2.8 .9L3.5 4.9L0 2.9L-3.5 4.9L-2.8 .9L-5.7-1.9L-1.7-2.3z",
    // A cross.
    "M0-2l2.7-2.7l2 2L2 0l2.7 2.7l-2 2L0 2l-2.7 2.7l-2-2L-2 0l-2.7-2.7l2-2z",
];

/// Lines on a tile of 8 by 8. Diagonal ones also cross the corners, so that tiles join.
const HATCHINGS: [Option<&str>; Look::COUNT] = [
    None,
    Some("M-1 1l2-2M0 8l8-8M7 9l2-2"),
    // Dots.
    Some("M1.6 1.6h.8v.8h-.8zM5.6 5.6h.8v.8h-.8z"),
    Some("M0 4h8"),
    Some("M7-1l2 2M0 0l8 8M-1 7l2 2"),
    Some("M0 4h8M4 0v8"),
    Some("M4 0v8"),
    Some("M0 0l8 8M0 8l8-8"),
];

/// The look of one series: a colour, and a dash, a point and a pattern that differ without it.
///
/// There are eight of each. From the ninth series on they come again, in other combinations.
///
/// ```
/// use svg_dsl::layout::Look;
///
/// let look = Look::nth(1);
/// let series = svg_dsl::fragment! {
///     line(0, 10, 40, 10, stroke = look.color(), stroke-width = 2, stroke-dasharray = look.dash())
///     path(look.point(), fill = look.color()).translate(40, 10)
/// };
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Look {
    color: usize,
    /// The index of its dash, its point and its pattern.
    form: usize,
}

impl Look {
    pub(crate) const COUNT: usize = 8;

    /// The look of the series at `index`, from 0.
    pub const fn nth(index: usize) -> Self {
        let color = index % Self::COUNT;
        let form = (color + index / Self::COUNT) % Self::COUNT;
        Self { color, form }
    }

    /// Every look in order and without end, to `zip` with the series.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..).map(Self::nth)
    }

    /// A value for `fill` or `stroke`: one of the palette's colours `series-1` to `series-8`, or
    /// its light default if the scene has none of that name.
    pub const fn color(self) -> &'static str {
        COLORS[self.color]
    }

    /// A value for `stroke-dasharray`, for a line about 2 units wide. The first is solid.
    pub const fn dash(self) -> &'static str {
        DASHES[self.form]
    }

    /// Path data for a shape around the origin, about 10 units across.
    pub const fn point(self) -> &'static str {
        POINTS[self.form]
    }

    /// A value for `fill`: its colour, hatched in the palette's `paper` or else in white. The first
    /// has no hatching.
    pub fn pattern(self) -> Def<Paint> {
        def! {
            pattern(width = 8, height = 8, patternUnits = "userSpaceOnUse")
                rect(0, 0, 8, 8, fill = self.color())
                if let Some(lines) = HATCHINGS[self.form] {
                    path(lines, fill = "none", stroke = "var(--paper, #fff)", stroke-width = 1.2, stroke-linecap = "square")
                }
        }
    }
}
