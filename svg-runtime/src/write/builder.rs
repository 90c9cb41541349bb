//! The calls that an expansion makes. Only release builds inline them: in a debug build that
//! would compile their code once more for every value in a scene.

use super::Buffer;
use super::capacity::SizeHint;
use super::carried::{Carried, Facts};
use super::convert::ToValue;
use super::number::{self, ALL_DECIMALS};
use super::palette::Palette;
use super::placeholder::Placeholders;
use super::precise::{self, Precision};
use super::rarely::Rarely;
use super::url::{self, UrlUse};
use super::{escape, integer, pool, site};
use crate::Transform;
use crate::problem::ProblemKind;
use alloc::boxed::Box;
use core::fmt::{self, Write};

const QUOTE: (u64, usize) = (b'"' as u64, 1);

/// Where a value is written. It decides the escaping and the format of floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    /// The content of an element.
    Text,
    /// An attribute that people read or hear, such as `aria-label`.
    Prose,
    /// Any other attribute.
    Attribute,
    /// A coordinate under `#![decimals(…)]`.
    Rounded(u8),
    /// Any attribute but prose under `#![digits(…)]`.
    Precise {
        /// Significant digits.
        digits: u8,
        /// For a coordinate, those of `#![decimals(…)]`.
        decimals: Option<u8>,
    },
}

impl Context {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn precision(self) -> Precision {
        match self {
            Self::Rounded(decimals) => Precision {
                decimals,
                ..Precision::USUAL
            },
            Self::Precise { digits, decimals } => Precision {
                digits,
                decimals: decimals.unwrap_or(ALL_DECIMALS),
            },
            _ => Precision::USUAL,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_read_by_people(self) -> bool {
        matches!(self, Self::Text | Self::Prose)
    }
}

/// A position in the text.
#[derive(Clone, Copy, Debug)]
pub struct Mark(pub(crate) usize);

/// What a builder does with placeholders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Mode {
    /// Fills in all of them.
    #[default]
    Scene,
    /// Keeps them for the scene.
    Fragment,
    /// Fills in the colours of the fragment's own palette, and keeps the rest.
    OwnPalette,
}

/// Streams a scene into one buffer.
#[derive(Debug, Default)]
pub struct Builder {
    pub(crate) out: Buffer,
    pub(crate) carried: Carried,
    pub(crate) palette: Rarely<Palette>,
    /// Where the last problem was, so that a value with many faults has one problem.
    pub(crate) last_problem: Option<usize>,
    /// The last number that made the ids of a splice or of a loop's iteration unique.
    pub(crate) serial: usize,
    /// How many of the resources are known to be no sheet that waits to be written.
    pub(crate) written_sheets: u32,
    pub(crate) mode: Mode,
    /// A paint or a sheet has been compared with the palette as it was then.
    pub(crate) has_looked_up: bool,
    /// It came from the pool, so no size had to be guessed for it.
    pub(crate) is_reused: bool,
}

impl Builder {
    /// Starts a scene.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(hint: &SizeHint) -> Self {
        Self {
            out: hint.allocate(),
            ..Self::default()
        }
    }

    /// Starts anything that will be put into a scene.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn for_fragment(hint: &SizeHint) -> Box<Self> {
        match pool::take() {
            Some(builder) => builder,
            None => Self::new_for_fragment(hint),
        }
    }

    #[inline(never)]
    fn new_for_fragment(hint: &SizeHint) -> Box<Self> {
        Box::new(Self {
            out: hint.allocate_for_fragment(),
            mode: Mode::Fragment,
            ..Self::default()
        })
    }

    /// Makes a finished fragment's builder ready for another.
    #[cfg(feature = "std")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn clear(&mut self) {
        let Self {
            out,
            carried,
            palette: _,
            last_problem,
            serial,
            written_sheets: _,
            mode,
            has_looked_up,
            is_reused,
        } = self;
        out.text.clear();
        *carried = Carried::default();
        (*last_problem, *serial) = (None, 0);
        (*mode, *has_looked_up, *is_reused) = (Mode::Fragment, false, true);
    }

    /// Writes text that the macro has escaped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn markup(&mut self, markup: &str) {
        self.out.push(markup);
    }

    /// Writes markup that ends in `name="`, the value and a quote; or omits the attribute.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn attribute<Via, T: ToValue<Via> + ?Sized>(
        &mut self,
        markup: &str,
        value: &T,
        context: Context,
    ) {
        if let Some(short @ 0..1000) = value.to_whole() {
            return self
                .out
                .push_with_words(markup, [integer::short(short), QUOTE]);
        }
        if let Some(float) = value.to_float()
            && context == Context::Attribute
            && let word @ (_, 1..) = number::word_if_usual(float)
        {
            return self.out.push_with_words(markup, [word, QUOTE]);
        }
        self.markup(markup);
        let present = value.write_value(self, context);
        self.close(present);
    }

    /// Like [`attribute`](Self::attribute), but the identity is omitted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn transform(&mut self, markup: &str, transform: Transform, context: Context) {
        let moves = !transform.is_written_as_identity(context.precision());
        self.attribute(markup, &moves.then_some(transform), context);
    }

    /// Writes a transform as CSS does, with commas.
    pub fn css_matrix(&mut self, transform: Transform) {
        for (index, entry) in transform.to_array().into_iter().enumerate() {
            self.markup(if index == 0 { "matrix(" } else { "," });
            self.float(entry, Precision::USUAL);
        }
        self.markup(")");
    }

    /// Writes a value, and tells whether there was one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value<Via, T: ToValue<Via> + ?Sized>(&mut self, value: &T, context: Context) -> bool {
        value.write_value(self, context)
    }

    /// Writes a hole with a format. `is_finite` is false for a float that is not.
    pub fn formatted(&mut self, text: fmt::Arguments<'_>, is_finite: bool, context: Context) {
        if is_finite || context.is_read_by_people() {
            // A `Display` that fails leaves what it wrote; rendering goes on.
            let _ = Escaping(self, context).write_fmt(text);
        } else {
            self.markup("0");
        }
        if !is_finite {
            self.record(ProblemKind::NotFinite);
        }
    }

    /// The current position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mark(&self) -> Mark {
        Mark(self.out.text.len())
    }

    /// Whether the text written since `start` is blank.
    #[inline]
    pub fn is_blank_since(&self, start: Mark) -> bool {
        url::skip_ignored(self.since(start)).is_empty()
    }

    /// Removes the text written since `start` if it is blank, to make way for a fallback.
    #[inline]
    pub fn discard_blank(&mut self, start: Mark) -> bool {
        let is_blank = self.is_blank_since(start);
        if is_blank {
            self.out.text.truncate(start.0);
        }
        is_blank
    }

    /// Ends the open attribute, or removes it if it has no value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn close(&mut self, present: bool) {
        if present {
            self.markup("\"")
        } else {
            self.drop_attribute()
        }
    }

    /// Ends the open attribute, or removes it if it has no value or a blank one.
    pub fn close_unless_blank(&mut self, start: Mark, present: bool) {
        let is_blank = self.discard_blank(start);
        self.close(present && !is_blank);
    }

    /// Ends a `transform` made of steps and a computed list. A list of `none` is dropped, since
    /// `none` is valid only alone.
    pub fn close_transform_list(&mut self, start: Mark) {
        let list = self.since(start).trim_end();
        let length = list.strip_suffix(" none").unwrap_or(list).trim_end().len();
        self.out.text.truncate(start.0 + length);
        self.close(length > 0);
    }

    /// Ends an open URL attribute, which is dropped if it would run code.
    pub fn close_url(&mut self, start: Mark, present: bool, usage: UrlUse) {
        let runs_code = url::runs_code(self.since(start), usage);
        if runs_code {
            self.record(ProblemKind::UnsafeUrl);
            self.out.text.truncate(start.0);
        }
        self.close(present && !runs_code);
    }

    /// Gives the open `a` a role if it has lost its `href`, since ARIA forbids its name otherwise.
    pub fn role_unless_linked(&mut self) {
        if !site::open_tag_has(&self.out.text, "href") {
            self.markup(" role=\"group\"");
        }
    }

    /// Removes the `length` bytes before `end`: an added role, whose element got no name.
    pub fn retract(&mut self, end: Mark, length: usize) {
        self.out.text.drain(end.0 - length..end.0);
    }

    /// Records that a needed name, which was just written, is blank.
    pub fn blank_name(&mut self) {
        self.record(ProblemKind::BlankName);
    }

    /// Notes that the text has a Tab stop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn tab_stop(&mut self) {
        self.carried.facts.add(Facts::TAB_STOP);
    }

    /// Notes a Tab stop if the open tag makes one, where that depends on run-time attributes.
    pub fn tab_stop_if_written(&mut self) {
        if !self.carried.facts.has(Facts::TAB_STOP) && site::open_tag_is_tab_stop(&self.out.text) {
            self.tab_stop();
        }
    }

    /// Notes what the macro knows of its constant markup: the bits of its `Facts` and `Placeholders`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn holds(&mut self, facts: u8, placeholders: u8) {
        self.carried.facts.add(Facts(facts));
        self.carried.placeholders.add(Placeholders(placeholders));
    }

    /// A number that no other iteration of a loop, and no splice, has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn string(&mut self, text: &str, context: Context) {
        let spelling = match context {
            Context::Text => &escape::IN_TEXT,
            _ => &escape::IN_ATTRIBUTE,
        };
        escape::write(&mut self.out, text, spelling);
    }

    /// Only the branch is inlined: a call costs little, and saves users' build time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn float(&mut self, number: f64, precision: Precision) {
        if precision == Precision::USUAL {
            self.unrounded_float(number);
        } else if precision.has_usual_digits() {
            self.rounded_float(number, precision.decimals);
        } else {
            self.precise_float(number, precision);
        }
    }

    /// Writes `before`, `x`, `between` and `y`. Two numbers at once keep the processor busier than one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pair(&mut self, before: u8, x: f64, between: u8, y: f64, precision: Precision) {
        let ([before, between], decimals) = (
            [before, between].map(|byte| (byte.into(), 1)),
            precision.decimals,
        );
        if precision == Precision::USUAL
            && let Some([x, y]) = number::words_if_usual([x, y])
        {
            self.out.push_words([before, x, between, y]);
        } else if precision.has_usual_digits()
            && let Some([first, second]) = number::digits_if_common([(x, decimals), (y, decimals)])
        {
            let ([x0, x1], [y0, y1]) = (first.signed_as(x), second.signed_as(y));
            self.out.push_words([before, x0, x1, between, y0, y1]);
        } else {
            self.out.push_words([before]);
            self.float(x, precision);
            self.out.push_words([between]);
            self.float(y, precision);
        }
    }

    #[inline(never)]
    fn precise_float(&mut self, number: f64, precision: Precision) {
        precise::write(&mut self.out, number, precision);
        if !number.is_finite() {
            self.record(ProblemKind::NotFinite);
        }
    }

    #[inline(never)]
    fn unrounded_float(&mut self, number: f64) {
        match number::word_if_usual(number) {
            (_, 0) => self.unusual_float(number),
            word => self.out.push_words([word]),
        }
    }

    #[inline(never)]
    fn unusual_float(&mut self, number: f64) {
        if !number::write_if_common(&mut self.out, number, ALL_DECIMALS) {
            self.rare_float(number, ALL_DECIMALS);
        }
    }

    #[inline(never)]
    fn rounded_float(&mut self, number: f64, max_decimals: u8) {
        if !number::write_if_common(&mut self.out, number, max_decimals) {
            self.rare_float(number, max_decimals);
        }
    }

    #[inline(never)]
    fn rare_float(&mut self, number: f64, max_decimals: u8) {
        number::write_float(&mut self.out, number, max_decimals);
        if !number.is_finite() {
            self.record(ProblemKind::NotFinite);
        }
    }

    /// Writes a float for people, as `Display` does. `narrow` gives it back its own type.
    pub(crate) fn spoken_float<T: fmt::Display + PartialEq>(
        &mut self,
        number: f64,
        narrow: impl Fn(f64) -> T,
    ) {
        let own = narrow(number);
        if !number::write_if_short(&mut self.out, number, |short| narrow(short) == own) {
            self.formatted(format_args!("{own}"), number.is_finite(), Context::Text);
        }
    }

    #[cold]
    pub(crate) fn record(&mut self, kind: ProblemKind) {
        let text = &self.out.text;
        let since_last = self
            .last_problem
            .replace(text.len())
            .and_then(|last| text.get(last..));
        let same_value = since_last.is_some_and(|since| !since.contains(['"', '<']));
        let problems = self.carried.problems_mut();
        if !(same_value && problems.last().is_some_and(|last| last.kind() == kind)) {
            problems.push(site::problem_at_end(text, kind));
        }
    }

    fn since(&self, start: Mark) -> &str {
        self.out.text.get(start.0..).unwrap_or_default()
    }

    #[cold]
    fn drop_attribute(&mut self) {
        let text = &mut self.out.text;
        text.truncate(text.rfind(' ').unwrap_or(text.len()));
        self.last_problem = None;
    }
}

struct Escaping<'a>(&'a mut Builder, Context);

impl Write for Escaping<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.string(text, self.1);
        Ok(())
    }
}
