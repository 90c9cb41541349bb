//! An upright rectangle.

use svg_runtime::Number;

/// An upright rectangle, in the coordinates of a scene.
///
/// ```
/// use svg_dsl::layout::Rect;
///
/// let button = Rect::around((50, 20), 60, 16).grow(4);
/// assert_eq!(button, Rect::new(16, 8, 68, 24));
/// assert_eq!((button.right(), button.bottom()), (84.0, 32.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The left edge.
    pub x: f64,
    /// The top edge.
    pub y: f64,
    /// The distance from the left edge to the right one.
    pub width: f64,
    /// The distance from the top edge to the bottom one.
    pub height: f64,
}

impl Rect {
    /// The arguments are those of `rect`. A negative size extends to the left or upwards, so a bar
    /// below its baseline needs no special case.
    pub fn new(x: impl Number, y: impl Number, width: impl Number, height: impl Number) -> Self {
        let (width, height) = (width.to_f64(), height.to_f64());
        Self {
            x: x.to_f64() + width.min(0.0),
            y: y.to_f64() + height.min(0.0),
            width: width.abs(),
            height: height.abs(),
        }
    }

    /// The rectangle of that size whose centre is `(x, y)`.
    pub fn around(
        (x, y): (impl Number, impl Number),
        width: impl Number,
        height: impl Number,
    ) -> Self {
        let (width, height) = (width.to_f64(), height.to_f64());
        let (x, y) = (x.to_f64() - width / 2.0, y.to_f64() - height / 2.0);
        Self::new(x, y, width, height)
    }

    /// The right edge.
    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    /// The bottom edge.
    pub fn bottom(&self) -> f64 {
        self.y + self.height
    }

    /// The centre, as `(x, y)`.
    pub fn center(&self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    /// With `margin` added on each side. A negative one shrinks it, at most to its centre.
    #[must_use]
    pub fn grow(self, margin: impl Number) -> Self {
        let grown = |size: f64| (size + 2.0 * margin.to_f64()).max(0.0);
        Self::around(self.center(), grown(self.width), grown(self.height))
    }

    /// The smallest rectangle that holds both.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self {
            x,
            y,
            width: self.right().max(other.right()) - x,
            height: self.bottom().max(other.bottom()) - y,
        }
    }

    /// Whether the two share an area. Rectangles that only touch do not.
    pub fn overlaps(&self, other: Self) -> bool {
        self.x < other.right()
            && other.x < self.right()
            && self.y < other.bottom()
            && other.y < self.bottom()
    }
}
