//! The side of a plot on which an axis lies.

use svg_runtime::PathData;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Top,
    Right,
    Bottom,
    Left,
}

impl Side {
    pub(super) fn is_horizontal(self) -> bool {
        matches!(self, Self::Top | Self::Bottom)
    }

    /// Whether the labels lie towards greater coordinates.
    pub(super) fn faces_forward(self) -> bool {
        matches!(self, Self::Bottom | Self::Right)
    }

    /// The point that is at `position` in the range, and `distance` away from the plot.
    pub(super) fn point(self, position: f64, distance: f64) -> (f64, f64) {
        match self {
            Self::Top => (position, -distance),
            Self::Right => (distance, position),
            Self::Bottom => (position, distance),
            Self::Left => (-distance, position),
        }
    }

    /// A line at each position, from the axis to `distance` away from the plot.
    pub(super) fn cross_lines(
        self,
        positions: impl Iterator<Item = f64>,
        distance: f64,
    ) -> PathData {
        positions.fold(PathData::new(), |path, position| {
            let [(x0, y0), (x1, y1)] = [0.0, distance].map(|end| self.point(position, end));
            path.move_to(x0, y0).line_to(x1, y1)
        })
    }
}
