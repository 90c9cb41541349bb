//! Path data computed at run time.

#[cfg(feature = "layout")]
mod bezier;

use crate::value::Number;
use crate::write::builder::{Builder, Context};
use crate::write::constant::to_text;
use crate::write::number::write_lines_if_usual;
use crate::write::precise::Precision;
use alloc::vec::Vec;
use core::fmt;

/// The `d` of a `path`, in absolute coordinates. Start it with [`move_to`](Self::move_to).
///
/// Each step returns the longer path, and has a `push_…` form that changes the path in place.
/// Points can be collected into a path, which joins them with straight lines.
///
/// ```
/// # use svg_runtime::PathData;
/// let mut outline = PathData::new().move_to(0, 10);
/// for (x, y) in [(5, 2.5), (10, 10.0)] {
///     outline.push_line_to(x, y);
/// }
/// assert_eq!(outline.close().to_string(), "M0 10L5 2.5L10 10Z");
///
/// let squares: PathData = (0..3).map(|x| (x, x * x)).collect();
/// assert_eq!(squares.to_string(), "M0 0L1 1L2 4");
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
    /// Writes the command with the first of `numbers`, and returns the others.
    #[inline(never)]
    fn write<'a>(
        self,
        builder: &mut Builder,
        numbers: &'a [f64],
        precision: Precision,
    ) -> &'a [f64] {
        let (mut before, count) = self.letter_and_count();
        let (own, rest) = numbers.split_at(count);
        if let (pairs @ [_, ..], []) = own.as_chunks() {
            for &[x, y] in pairs {
                builder.pair(core::mem::replace(&mut before, b' '), x, b' ', y, precision);
            }
            return rest;
        }
        builder.out.push_words([(before.into(), 1)]);
        for (index, &number) in own.iter().enumerate() {
            builder.markup(if index > 0 { " " } else { "" });
            let is_angle = self == Self::Arc && index == 2;
            builder.float(
                number,
                if is_angle {
                    precision.unrounded()
                } else {
                    precision
                },
            );
        }
        rest
    }

    fn letter_and_count(self) -> (u8, usize) {
        match self {
            Self::Move => (b'M', 2),
            Self::Line => (b'L', 2),
            Self::Horizontal => (b'H', 1),
            Self::Vertical => (b'V', 1),
            Self::Quadratic => (b'Q', 4),
            Self::Cubic => (b'C', 6),
            Self::Arc => (b'A', 7),
            Self::Close => (b'Z', 0),
        }
    }
}

/// Defines each step twice: on `self`, for a chain, and on `&mut self`, for a loop.
macro_rules! steps {
    ($(
        $(#[$attribute:meta])*
        $step:ident, $push:ident($($argument:ident: $type:ty),*) => $command:ident[$($number:expr),*];
    )*) => {$(
        $(#[$attribute])*
        #[must_use = concat!(
            "this returns the longer path; to change a path in place, call `", stringify!($push), "`"
        )]
        #[inline]
        pub fn $step(mut self, $($argument: $type),*) -> Self {
            self.$push($($argument),*);
            self
        }

        #[doc = concat!("[`", stringify!($step), "`](Self::", stringify!($step), ") in place.")]
        #[doc = ""]
        $(#[$attribute])*
        #[inline]
        pub fn $push(&mut self, $($argument: $type),*) -> &mut Self {
            self.push(Command::$command, &[$($number.to_f64()),*])
        }
    )*};
}

impl PathData {
    /// A path with no commands.
    pub const fn new() -> Self {
        Self {
            commands: Vec::new(),
            numbers: Vec::new(),
        }
    }

    steps! {
        /// Starts a subpath: `M`.
        move_to, push_move_to(x: impl Number, y: impl Number) => Move[x, y];

        /// A straight line: `L`. On an empty path it is `M`, so a loop need not treat its first
        /// point differently.
        line_to, push_line_to(x: impl Number, y: impl Number) => Line[x, y];

        /// A horizontal line: `H`.
        horizontal_to, push_horizontal_to(x: impl Number) => Horizontal[x];

        /// A vertical line: `V`.
        vertical_to, push_vertical_to(y: impl Number) => Vertical[y];

        /// A quadratic Bézier curve with the control point `x1, y1`: `Q`.
        quad_to, push_quad_to(
            x1: impl Number, y1: impl Number, x: impl Number, y: impl Number
        ) => Quadratic[x1, y1, x, y];

        /// A cubic Bézier curve with the control points `x1, y1` and `x2, y2`: `C`.
        cubic_to, push_cubic_to(
            x1: impl Number, y1: impl Number, x2: impl Number, y2: impl Number,
            x: impl Number, y: impl Number
        ) => Cubic[x1, y1, x2, y2, x, y];

        /// An elliptical arc: `A`. `large` picks the arc over 180°, and `sweep` the clockwise one.
        #[expect(clippy::too_many_arguments, reason = "they are SVG's, in SVG's order")]
        arc_to, push_arc_to(
            rx: impl Number, ry: impl Number, angle: impl Number, large: bool, sweep: bool,
            x: impl Number, y: impl Number
        ) => Arc[rx, ry, angle, u8::from(large), u8::from(sweep), x, y];

        /// A line back to the start of the subpath: `Z`.
        close, push_close() => Close[];
    }

    #[inline]
    fn push(&mut self, command: Command, numbers: &[f64]) -> &mut Self {
        self.commands.push(match command {
            Command::Line if self.commands.is_empty() => Command::Move,
            command => command,
        });
        self.numbers.extend_from_slice(numbers);
        self
    }

    pub(crate) fn write_commands(&self, builder: &mut Builder, precision: Precision) {
        const BATCH: usize = 16;
        // As bytes, all are compared at once.
        let are_lines =
            |batch: &[Command; BATCH]| batch.map(|one| one as u8) == [Command::Line as u8; BATCH];
        let mut numbers = &self.numbers[..];
        for commands in self.commands.chunks(BATCH) {
            // Long paths are mostly lines.
            if precision == Precision::USUAL
                && commands.first_chunk().is_some_and(are_lines)
                && let Some(points) = numbers.as_chunks().0.first_chunk::<BATCH>()
                && write_lines_if_usual(&mut builder.out, points)
            {
                numbers = &numbers[2 * BATCH..];
                continue;
            }
            for &command in commands {
                if let (Command::Line, [x, y, rest @ ..]) = (command, numbers) {
                    builder.pair(b'L', *x, b' ', *y, precision);
                    numbers = rest;
                } else {
                    numbers = command.write(builder, numbers, precision);
                }
            }
        }
    }
}

/// Adds a [`line_to`](PathData::line_to) for each point.
impl<X: Number, Y: Number> Extend<(X, Y)> for PathData {
    fn extend<I: IntoIterator<Item = (X, Y)>>(&mut self, points: I) {
        let (known, numbers) = (self.commands.len(), self.numbers.len());
        let points = points.into_iter();
        (self.numbers).extend(points.flat_map(|(x, y)| [x.to_f64(), y.to_f64()]));
        let added = (self.numbers.len() - numbers) / 2;
        self.commands.resize(known + added, Command::Line);
        if known == 0 && added > 0 {
            self.commands[0] = Command::Move;
        }
    }
}

/// Adds a [`line_to`](PathData::line_to) for each point.
impl<'a, X: Number, Y: Number> Extend<&'a (X, Y)> for PathData {
    fn extend<I: IntoIterator<Item = &'a (X, Y)>>(&mut self, points: I) {
        self.extend(points.into_iter().map(|(x, y)| (x, y)));
    }
}

/// Adds a [`line_to`](PathData::line_to) for each point.
impl<N: Number> Extend<[N; 2]> for PathData {
    fn extend<I: IntoIterator<Item = [N; 2]>>(&mut self, points: I) {
        self.extend(points.into_iter().map(|[x, y]| (x, y)));
    }
}

/// Appends the commands of each path.
impl Extend<PathData> for PathData {
    fn extend<I: IntoIterator<Item = PathData>>(&mut self, paths: I) {
        for path in paths {
            self.commands.extend(path.commands);
            self.numbers.extend(path.numbers);
        }
    }
}

/// Joins points with straight lines, or puts paths one after the other.
impl<T> FromIterator<T> for PathData
where
    Self: Extend<T>,
{
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut path = Self::new();
        path.extend(items);
        path
    }
}

impl fmt::Display for PathData {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&to_text(self, Context::Attribute))
    }
}
