//! Path data computed at run time.

use crate::value::Number;
use crate::write::builder::{Builder, Context};
use crate::write::constant::to_text;
use crate::write::number::ALL_DECIMALS;
use alloc::vec::Vec;
use core::fmt;

/// The `d` of a `path`, in absolute coordinates. Start it with [`move_to`](Self::move_to).
///
/// ```
/// # use svg_runtime::PathData;
/// let mut outline = PathData::new().move_to(0, 10);
/// for (x, y) in [(5, 2.5), (10, 10.0)] {
///     outline = outline.line_to(x, y);
/// }
/// assert_eq!(outline.close().to_string(), "M0 10L5 2.5L10 10Z");
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use = "each step returns the longer path"]
pub struct PathData {
    commands: Vec<Command>,
    numbers: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Move,
    Line,
    Horizontal,
    Vertical,
    Quadratic,
    Cubic,
    Arc,
    Close,
}

impl Command {
    fn letter_and_count(self) -> (&'static str, usize) {
        match self {
            Self::Move => ("M", 2),
            Self::Line => ("L", 2),
            Self::Horizontal => ("H", 1),
            Self::Vertical => ("V", 1),
            Self::Quadratic => ("Q", 4),
            Self::Cubic => ("C", 6),
            Self::Arc => ("A", 7),
            Self::Close => ("Z", 0),
        }
    }
}

impl PathData {
    /// A path with no commands.
    pub const fn new() -> Self {
        Self {
            commands: Vec::new(),
            numbers: Vec::new(),
        }
    }

    /// Starts a subpath: `M`.
    pub fn move_to(self, x: impl Number, y: impl Number) -> Self {
        self.with(Command::Move, &[x.to_f64(), y.to_f64()])
    }

    /// A straight line: `L`. On an empty path it is `M`, so a loop needs no special first round.
    pub fn line_to(self, x: impl Number, y: impl Number) -> Self {
        let command = if self.commands.is_empty() {
            Command::Move
        } else {
            Command::Line
        };
        self.with(command, &[x.to_f64(), y.to_f64()])
    }

    /// A horizontal line: `H`.
    pub fn horizontal_to(self, x: impl Number) -> Self {
        self.with(Command::Horizontal, &[x.to_f64()])
    }

    /// A vertical line: `V`.
    pub fn vertical_to(self, y: impl Number) -> Self {
        self.with(Command::Vertical, &[y.to_f64()])
    }

    /// A quadratic Bézier curve with the control point `x1, y1`: `Q`.
    pub fn quad_to(self, x1: impl Number, y1: impl Number, x: impl Number, y: impl Number) -> Self {
        self.with(
            Command::Quadratic,
            &[x1.to_f64(), y1.to_f64(), x.to_f64(), y.to_f64()],
        )
    }

    /// A cubic Bézier curve with the control points `x1, y1` and `x2, y2`: `C`.
    pub fn cubic_to(
        self,
        x1: impl Number,
        y1: impl Number,
        x2: impl Number,
        y2: impl Number,
        x: impl Number,
        y: impl Number,
    ) -> Self {
        let numbers = [
            x1.to_f64(),
            y1.to_f64(),
            x2.to_f64(),
            y2.to_f64(),
            x.to_f64(),
            y.to_f64(),
        ];
        self.with(Command::Cubic, &numbers)
    }

    /// An elliptical arc: `A`. `large` picks the arc over 180°, and `sweep` the clockwise one.
    #[expect(clippy::too_many_arguments, reason = "they are SVG's, in SVG's order")]
    pub fn arc_to(
        self,
        rx: impl Number,
        ry: impl Number,
        angle: impl Number,
        large: bool,
        sweep: bool,
        x: impl Number,
        y: impl Number,
    ) -> Self {
        let (large, sweep) = (f64::from(large), f64::from(sweep));
        let numbers = [
            rx.to_f64(),
            ry.to_f64(),
            angle.to_f64(),
            large,
            sweep,
            x.to_f64(),
            y.to_f64(),
        ];
        self.with(Command::Arc, &numbers)
    }

    /// A line back to the start of the subpath: `Z`.
    pub fn close(self) -> Self {
        self.with(Command::Close, &[])
    }

    fn with(mut self, command: Command, numbers: &[f64]) -> Self {
        self.commands.push(command);
        self.numbers.extend_from_slice(numbers);
        self
    }

    pub(crate) fn write_commands(&self, builder: &mut Builder, max_decimals: u8) {
        let mut numbers = self.numbers.iter();
        for &command in &self.commands {
            let (letter, count) = command.letter_and_count();
            builder.markup(letter);
            for (index, &number) in numbers.by_ref().take(count).enumerate() {
                if index > 0 {
                    builder.markup(" ");
                }
                let is_angle = command == Command::Arc && index == 2;
                builder.float(number, if is_angle { ALL_DECIMALS } else { max_decimals });
            }
        }
    }
}

impl fmt::Display for PathData {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&to_text(self, Context::Attribute))
    }
}
