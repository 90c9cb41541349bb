//! The result of `attrs!`, and how it is spread onto an element.

use crate::write::builder::{Builder, Mode};
use crate::write::capacity::SizeHint;
use crate::write::placeholder::Placeholders;
use crate::write::site;
use crate::{Fragment, Problem, Svg};
use alloc::format;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

/// The bit of `class` in a set of names. The macro chooses the other bits, which names may share.
pub const CLASS_BIT: u64 = 1;
/// Is set beside the names of a tag, unless that is known to end with its `class`.
pub const CLASS_NOT_LAST: u64 = 1 << 63;
const CLASS: &str = " class=\"";

/// Attributes as a value, made by `attrs!`.
///
/// Spread them among an element's arguments with `..extra`, or onto a finished scene with
/// [`Svg::with`]. They override the element's own, except that classes join and that transform
/// steps come after the element's. The default is empty.
///
/// ```
/// use svg_dsl::{Attrs, Fragment, attrs, fragment};
///
/// fn dot(extra: Attrs) -> Fragment {
///     fragment! { circle(r = 4, fill = "gray", class = "dot", ..extra) }
/// }
///
/// assert_eq!(
///     dot(attrs!(fill = "red", class = "alarm")).to_string(),
///     r#"<circle r="4" class="dot alarm" fill="red"/>"#
/// );
/// ```
#[derive(Clone, Default)]
#[must_use = "attributes show only when they are spread onto an element"]
pub struct Attrs {
    /// Its markup is ` name="value"` for each, with any `class` first.
    written: Fragment,
    /// The bits of the names that it may have.
    names: u64,
}

impl Attrs {
    /// The run-time values in it that could not be written as they were. They become problems of
    /// each scene that it is spread into.
    pub fn problems(&self) -> &[Problem] {
        self.written.problems()
    }
}

impl PartialEq for Attrs {
    fn eq(&self, other: &Self) -> bool {
        self.written == other.written
    }
}

impl Eq for Attrs {}

impl fmt::Debug for Attrs {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let markup = self.written.to_markup();
        formatter
            .debug_tuple("Attrs")
            .field(&markup.trim())
            .finish()
    }
}

/// Attributes that were written at compile time.
pub const fn constant_attrs(written: Fragment, names: u64) -> Attrs {
    Attrs { written, names }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be spread onto an element",
    label = "expected `Attrs`, or an `Option` of them",
    note = "make them with `attrs!(fill = \"red\", class = \"big\")`"
)]
pub trait Spread {
    fn attrs(&self) -> Option<&Attrs>;
}

#[diagnostic::do_not_recommend]
impl Spread for Attrs {
    #[inline]
    fn attrs(&self) -> Option<&Attrs> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Spread> Spread for Option<T> {
    #[inline]
    fn attrs(&self) -> Option<&Attrs> {
        self.as_ref()?.attrs()
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Spread> Spread for $pointer {
            #[inline]
            fn attrs(&self) -> Option<&Attrs> {
                T::attrs(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, alloc::boxed::Box<T>, alloc::rc::Rc<T>);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<T>);

impl Builder {
    /// Adds attributes to the open tag, which may have those in `names`. Returns what it may have then.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spread<T: Spread + ?Sized>(&mut self, attrs: &T, names: u64) -> u64 {
        let Some(attrs) = attrs.attrs() else {
            return names;
        };
        self.write_attrs(attrs, names & (attrs.names | CLASS_NOT_LAST));
        names | attrs.names | CLASS_NOT_LAST
    }

    /// `shared` has the bits of the names that the open tag may have too.
    #[inline]
    fn write_attrs(&mut self, attrs: &Attrs, shared: u64) {
        let (markup, carried) = (attrs.written.markup(), attrs.written.carried());
        self.carried.merge(carried);
        self.last_problem = None;
        let mut rest = markup;
        // The macro writes an element's `class` last, so that joining moves nothing.
        if shared == CLASS_BIT
            && let Some(classes) = rest.strip_prefix(CLASS)
        {
            self.out.text.truncate(self.out.text.len() - 1);
            self.markup(" ");
            rest = classes;
        } else if shared & !CLASS_NOT_LAST != 0 {
            return self.merge_attributes(rest);
        }
        if self.mode == Mode::Scene && carried.placeholders.has(Placeholders::COLORS) {
            self.themed_markup(rest);
        } else {
            self.carried.placeholders.add(carried.placeholders);
            self.markup(rest);
        }
    }

    #[inline(never)]
    fn merge_attributes(&mut self, markup: &str) {
        let start = self.out.text.bytes().rposition(|byte| byte == b'<');
        let start = start.unwrap_or(0);
        for (whole, name, value) in attributes(markup) {
            let text = &mut self.out.text;
            let Some((old, old_value)) = find(text, start, name) else {
                self.themed_markup(&markup[whole]);
                continue;
            };
            if name == "class" {
                text.insert_str(old.end - 1, value);
                text.insert(old.end - 1, ' ');
            } else if name == "transform" && !matches!(old_value.trim(), "none" | "") {
                // The leftmost function of a list applies last. `none` is valid only alone.
                let at = old.end - 1 - old_value.len();
                if value.trim() != "none" {
                    text.insert(at, ' ');
                    text.insert_str(at, value);
                }
            } else {
                // A colour of the palette is two attributes.
                let is_its_marker =
                    |(_, next, _): &(_, &str, _)| next.strip_prefix("data-svg-") == Some(name);
                let marker = attributes(&text[old.end..]).next().filter(is_its_marker);
                let end = old.end + marker.map_or(0, |(marker, ..)| marker.end);
                text.drain(old.start..end);
                self.themed_markup(&markup[whole]);
            }
        }
    }

    /// Ends an `attrs!`.
    #[inline]
    pub fn finish_attrs(self: alloc::boxed::Box<Self>, hint: &SizeHint, names: u64) -> Attrs {
        Attrs {
            written: self.finish_whole(hint),
            names,
        }
    }
}

/// The range of each ` name="value"` in the text of a tag, with its name and its value.
fn attributes(tag: &str) -> impl Iterator<Item = (Range<usize>, &str, &str)> {
    let quote_from = |at: usize| Some(at + tag[at..].bytes().position(|byte| byte == b'"')?);
    let mut end = 0;
    core::iter::from_fn(move || {
        let open = quote_from(end)?;
        let start = tag[..open].bytes().rposition(|byte| byte == b' ')?;
        end = quote_from(open + 1)? + 1;
        let name = tag.get(start + 1..open - 1)?;
        Some((start..end, name, &tag[open + 1..end - 1]))
    })
}

/// An attribute of the tag at `start`. HTML does not tell names apart by case.
fn find<'a>(text: &'a str, start: usize, wanted: &str) -> Option<(Range<usize>, &'a str)> {
    let is_wanted = |(_, name, _): &(_, &str, _)| name.eq_ignore_ascii_case(wanted);
    let (whole, _, value) = attributes(&text[start..]).find(is_wanted)?;
    Some((start + whole.start..start + whole.end, value))
}

impl Svg {
    /// Spreads attributes onto the root, as `..extra` does onto an element.
    ///
    /// A new `width` or `height` scales the picture: a root without a `viewBox` gets one from its old size.
    ///
    /// ```
    /// use svg_dsl::{attrs, svg};
    ///
    /// let icon = svg! { svg(24, 24, class = "icon") { title("Dot"); circle(12, 12, 9) } };
    /// let small = icon.with(attrs!(width = 16, height = 16, class = "muted"));
    /// assert!(small.as_str().contains(r#"class="icon muted""#));
    /// assert!(small.as_str().contains(r#"viewBox="0 0 24 24""#));
    /// ```
    pub fn with(self, extra: impl core::borrow::Borrow<Attrs>) -> Self {
        let extra = extra.borrow();
        if extra.written.markup().is_empty() && extra.problems().is_empty() {
            return self;
        }
        let mut builder = Builder::default();
        builder.write_scene(&self);
        let text = &mut builder.out.text;
        let end = text.find('>').unwrap_or(text.len());
        let rest = if text[..end].ends_with('/') {
            text.truncate(end - 1);
            String::from("></svg>")
        } else {
            text.split_off(end)
        };
        let is_resized = |name| site::attribute(extra.written.markup(), name).is_some();
        if is_resized("width") || is_resized("height") {
            text.extend(implied_view_box(text));
        }
        builder.spread(extra, u64::MAX);
        // A new class may wake rules of the scene's own sheet.
        builder
            .carried
            .facts
            .add(crate::write::carried::Facts::SPLICE);
        builder.markup(&rest);
        let scene = builder.finish(&SizeHint::new(0));
        // The old scope may be all that tells this scene from another.
        match self.scope {
            Some(old) => scene.with_id_scope(&old.letters()),
            None => scene,
        }
    }
}

/// The attribute that keeps a root's picture whole at another size, if it needs one.
fn implied_view_box(root: &str) -> Option<String> {
    let pixels = |name| {
        let length = site::attribute(root, name)?.trim();
        let unit = length.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let each = match unit {
            "" | "px" => 1.0,
            "pt" => 96.0 / 72.0,
            "pc" => 16.0,
            "in" => 96.0,
            "cm" => 96.0 / 2.54,
            "mm" => 96.0 / 25.4,
            _ => return None,
        };
        let number: f64 = length.strip_suffix(unit)?.parse().ok()?;
        Some(crate::write::constant::format_number(number * each))
    };
    let (width, height) = pixels("width").zip(pixels("height"))?;
    let lacks_one = site::attribute(root, "viewBox").is_none();
    lacks_one.then(|| format!(" viewBox=\"0 0 {width} {height}\""))
}
