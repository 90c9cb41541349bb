//! The calls that an expansion makes. Only release builds inline them: in a debug build that
//! would compile their code once more for every value in a scene.

use super::Buffer;
use super::capacity::SizeHint;
use super::embedded_fonts::EmbeddedFonts;
use super::number::{self, ALL_DECIMALS};
use super::theme::{self, Palette};
use super::url::{self, UrlUse};
use super::{escape, integer, scope, site};
use crate::problem::{Problem, ProblemKind};
use crate::value::Value;
use crate::{Fragment, Svg, Transform};
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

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
}

impl Context {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn max_decimals(self) -> u8 {
        match self {
            Self::Rounded(decimals) => decimals,
            _ => ALL_DECIMALS,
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

/// Streams a scene into one buffer.
#[derive(Debug, Default)]
pub struct Builder {
    pub(crate) out: Buffer,
    pub(crate) problems: Vec<Problem>,
    /// Where the last problem was, so that a value with many faults has one problem.
    pub(crate) last_problem: Option<usize>,
    /// The last number that made the ids of a splice or of a loop's iteration unique.
    pub(crate) serial: usize,
    pub(crate) has_ids: bool,
    pub(crate) has_tab_stop: bool,
    pub(crate) fonts: EmbeddedFonts,
}

impl Builder {
    /// Starts a rendering.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(hint: &SizeHint) -> Self {
        Self {
            out: hint.allocate(),
            ..Self::default()
        }
    }

    /// Writes text that the macro has escaped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn markup(&mut self, markup: &str) {
        self.out.push(markup);
    }

    /// Writes markup that ends in `name="`, the value and a quote; or omits the attribute.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn attribute<T: Value + ?Sized>(&mut self, markup: &str, value: &T, context: Context) {
        if let Some(short @ 0..1000) = value.as_u32() {
            let quote = (u64::from(b'"'), 1);
            return self
                .out
                .push_with_words(markup, [integer::short(short), quote]);
        }
        self.markup(markup);
        let present = value.write(self, context);
        self.close(present);
    }

    /// Like [`attribute`](Self::attribute), but the identity is omitted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn transform(&mut self, markup: &str, transform: Transform, context: Context) {
        let moves = !transform.is_written_as_identity();
        self.attribute(markup, &moves.then_some(transform), context);
    }

    /// Writes a transform as CSS does, with commas.
    pub fn css_matrix(&mut self, transform: Transform) {
        for (index, entry) in transform.to_array().into_iter().enumerate() {
            self.markup(if index == 0 { "matrix(" } else { "," });
            self.float(entry, ALL_DECIMALS);
        }
        self.markup(")");
    }

    /// Writes a value, and tells whether there was one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value<T: Value + ?Sized>(&mut self, value: &T, context: Context) -> bool {
        value.write(self, context)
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

    /// Rewrites the open attribute's value if it is a colour of the palette.
    pub fn theme(&mut self, start: Mark, attribute: &str, palette: Palette<'_>) {
        if let Some(pieces) = theme::themed_paint(palette, attribute, self.since(start)) {
            self.out.text.truncate(start.0);
            pieces.into_iter().for_each(|piece| self.markup(piece));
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
        self.has_tab_stop = true;
    }

    /// Notes a Tab stop if the open tag makes one, where that depends on run-time attributes.
    pub fn tab_stop_if_written(&mut self) {
        self.has_tab_stop = self.has_tab_stop || site::open_tag_is_tab_stop(&self.out.text);
    }

    /// Notes that the text may have generated ids.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn uses_ids(&mut self) {
        self.has_ids = true;
    }

    /// A number that no other iteration of a loop, and no splice, has.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    /// Ends an `svg!`. Taking `self` apart first avoids a copy of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(self, hint: &SizeHint) -> Svg {
        let Self {
            mut out,
            problems,
            has_ids,
            has_tab_stop,
            fonts,
            ..
        } = self;
        fonts.add_to(&mut out.text);
        let scope = if has_ids {
            scope::resolve(&mut out)
        } else {
            None
        };
        hint.settle(&mut out);
        Svg {
            text: Cow::Owned(out.text),
            scope,
            problems,
            has_tab_stop,
        }
    }

    /// Ends a `fragment!`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish_fragment(self, hint: &SizeHint) -> Fragment {
        let Self {
            mut out,
            problems,
            has_ids,
            has_tab_stop,
            fonts,
            ..
        } = self;
        hint.settle(&mut out);
        Fragment {
            markup: Cow::Owned(out.text),
            problems,
            has_ids,
            has_tab_stop,
            fonts,
        }
    }

    /// The text so far, with its placeholders.
    pub fn into_markup(self) -> String {
        self.out.text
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
    pub(crate) fn float(&mut self, number: f64, max_decimals: u8) {
        if max_decimals >= ALL_DECIMALS {
            self.unrounded_float(number);
        } else {
            self.rounded_float(number, max_decimals);
        }
    }

    #[inline(never)]
    fn unrounded_float(&mut self, number: f64) {
        if !number::write_if_usual(&mut self.out, number) {
            self.unusual_float(number);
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
        if !(same_value && self.problems.last().is_some_and(|last| last.kind() == kind)) {
            self.problems.push(site::problem_at_end(text, kind));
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
