//! Axis-aligned boxes.

use svg_runtime::Transform;

use crate::value::Scanner;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Bounds {
    pub const NOWHERE: Self = Self {
        left: f64::INFINITY,
        top: f64::INFINITY,
        right: f64::NEG_INFINITY,
        bottom: f64::NEG_INFINITY,
    };

    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self {
            left: x,
            top: y,
            right: x + width,
            bottom: y + height,
        }
    }

    pub fn from_view_box(text: &str) -> Option<Self> {
        let mut scanner = Scanner::new(text);
        let mut next = || {
            let number = scanner.number();
            scanner.skip_separator();
            number
        };
        let bounds = Self::new(next()?, next()?, next()?, next()?);
        (bounds.width() > 0.0 && bounds.height() > 0.0).then_some(bounds)
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn center(self) -> (f64, f64) {
        (
            (self.left + self.right) / 2.0,
            (self.top + self.bottom) / 2.0,
        )
    }

    pub fn including(self, (x, y): (f64, f64)) -> Self {
        self.union(Self {
            left: x,
            top: y,
            right: x,
            bottom: y,
        })
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub fn intersection(self, other: Self) -> Option<Self> {
        self.overlaps(other).then(|| Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        })
    }

    /// Boxes that only touch do not overlap.
    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// Shrinks for a negative margin.
    pub fn grown(self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn corners(self) -> [(f64, f64); 4] {
        [
            (self.left, self.top),
            (self.right, self.top),
            (self.right, self.bottom),
            (self.left, self.bottom),
        ]
    }

    /// The bounding box of this box after `transform`.
    pub fn transformed(self, transform: Transform) -> Self {
        if !self.width().is_finite() {
            return self;
        }
        let mut image = Self::NOWHERE;
        for (x, y) in self.corners() {
            image = image.including(transform.apply(x, y));
        }
        image
    }

    /// The transform that shows this `viewBox` in `viewport`.
    pub fn fitted(self, viewport: Self, ratio: AspectRatio) -> Transform {
        let (mut x_scale, mut y_scale) = (
            viewport.width() / self.width(),
            viewport.height() / self.height(),
        );
        if ratio.shares.is_some() {
            x_scale = if ratio.slice {
                x_scale.max(y_scale)
            } else {
                x_scale.min(y_scale)
            };
            y_scale = x_scale;
        }
        let (x_share, y_share) = ratio.shares.unwrap_or_default();
        let x = viewport.left - self.left * x_scale
            + (viewport.width() - self.width() * x_scale) * x_share;
        let y = viewport.top - self.top * y_scale
            + (viewport.height() - self.height() * y_scale) * y_share;
        Transform::new(x_scale, 0.0, 0.0, y_scale, x, y)
    }
}

/// A `preserveAspectRatio`.
#[derive(Clone, Copy)]
pub(crate) struct AspectRatio {
    /// The fraction of the free space that goes before the content on each axis. `None` stretches
    /// it.
    shares: Option<(f64, f64)>,
    slice: bool,
}

impl AspectRatio {
    pub const CENTRED: Self = Self {
        shares: Some((0.5, 0.5)),
        slice: false,
    };

    pub fn parse(text: &str) -> Option<Self> {
        let share = |name| match name {
            "Min" => Some(0.0),
            "Mid" => Some(0.5),
            "Max" => Some(1.0),
            _ => None,
        };
        let mut words = text
            .split_ascii_whitespace()
            .skip_while(|word| *word == "defer");
        let shares = match words.next()? {
            "none" => None,
            alignment => {
                let (x, y) = alignment.strip_prefix('x')?.split_once('Y')?;
                Some((share(x)?, share(y)?))
            }
        };
        Some(Self {
            shares,
            slice: words.next() == Some("slice"),
        })
    }
}
