//! Palette colours in attributes and sheets. The light colour is written, so that every renderer
//! shows it, beside a `data-svg-fill` through which the palette's sheet applies the variable.

use super::builder::{Builder, Mark, Mode};
use super::placeholder::{PAINT, Placeholders, SHEET};
use super::splice::IdSuffix;
use crate::Color;
use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

/// The attributes that take a colour. An index into this names one in a placeholder or a mask.
pub const PAINTS: [&str; 6] = [
    "fill",
    "stroke",
    "color",
    "stop-color",
    "flood-color",
    "lighting-color",
];

/// Renderers without CSS variables skip this at-rule, whether or not they know `@supports`.
pub(crate) const WITH_VARIABLES: &str = "@supports (color:var(--a))";
const VARIABLE: &str = "var(--";

/// A colour that paints can name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PaletteColor {
    pub(crate) name: &'static str,
    /// Escaped for an attribute.
    pub(crate) light: Cow<'static, str>,
    /// A bit for each of [`PAINTS`] whose rule is in a constant sheet.
    pub(crate) has_rule: u8,
}

impl PaletteColor {
    /// `has_rule` has a bit for each of [`PAINTS`] whose rule the macro has written.
    pub const fn new(name: &'static str, light: &'static str, has_rule: u8) -> Self {
        Self {
            name,
            light: Cow::Borrowed(light),
            has_rule,
        }
    }
}

/// The colours of one rendering.
#[derive(Debug, Default)]
pub(crate) struct Palette {
    pub(crate) entries: Vec<Entry>,
    /// The entry that was found last, which a loop is likely to want again.
    latest: usize,
    /// A colour came after a paint that may have named it.
    pub(crate) is_late: bool,
    /// A theme's sheet needs `data-svg-scope` on the root.
    pub(crate) has_theme: bool,
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) color: PaletteColor,
    /// It is not from a theme, and so no theme replaces it.
    pub(crate) is_own: bool,
    /// Light and dark, if no constant sheet sets the variable.
    pub(crate) computed: Option<[Color; 2]>,
    /// A bit for each of [`PAINTS`] that has used it.
    pub(crate) is_used: u8,
    /// The paint that used it last, and all that was written for that.
    last: (u8, String),
}

impl Palette {
    /// The colour that `var(--name)` or `var(--name, fallback)` at the start of `text` names.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn entry(&mut self, text: &str) -> Option<&mut Entry> {
        let rest = text.as_bytes().get(VARIABLE.len()..)?;
        let is_named = |entry: &Entry| {
            let name = entry.color.name.as_bytes();
            matches!(rest.get(name.len()), Some(b')' | b',' | b' '))
                && name.iter().zip(rest).all(|(left, right)| left == right)
        };
        if !self.entries.get(self.latest).is_some_and(is_named) {
            self.latest = self.entries.iter().position(is_named)?;
        }
        self.entries.get_mut(self.latest)
    }
}

/// The name in a paint that is `var(--name)` or `var(--name, fallback)`.
pub fn variable_name(paint: &str) -> Option<&str> {
    let inside = paint.strip_prefix(VARIABLE)?.strip_suffix(')')?;
    inside.split([',', ' ']).next()
}

/// What goes before a value of `PAINTS[paint]` that is a variable.
pub fn paint_placeholder(paint: u8) -> String {
    [PAINT, b'0' + paint].map(char::from).iter().collect()
}

/// What goes between the quotes of `PAINTS[paint]` for a colour of the palette, in pieces.
pub fn themed_paint<'a>(paint: u8, name: &'a str, light: &'a str) -> [&'a str; 3] {
    const BETWEEN: [&str; 6] = [
        "\" data-svg-fill=\"",
        "\" data-svg-stroke=\"",
        "\" data-svg-color=\"",
        "\" data-svg-stop-color=\"",
        "\" data-svg-flood-color=\"",
        "\" data-svg-lighting-color=\"",
    ];
    [light, BETWEEN[usize::from(paint)], name]
}

impl Builder {
    /// Adds the literal colours of the macro's own `palette(…)`.
    pub fn palette(&mut self, colors: &[PaletteColor]) {
        for color in colors {
            self.add_color(color.clone(), true, None);
        }
    }

    pub(crate) fn add_color(
        &mut self,
        color: PaletteColor,
        is_own: bool,
        computed: Option<[Color; 2]>,
    ) {
        let palette = self.palette.get_or_insert_default();
        palette.is_late |= self.has_looked_up;
        let entry = Entry {
            color,
            is_own,
            computed,
            is_used: 0,
            last: (u8::MAX, String::new()),
        };
        let is_same = |known: &&mut Entry| known.color.name == entry.color.name;
        match palette.entries.iter_mut().find(is_same) {
            Some(known) if known.is_own => {}
            Some(known) => {
                let is_used = known.is_used;
                *known = Entry { is_used, ..entry };
            }
            None => palette.entries.push(entry),
        }
    }

    /// Looks the open attribute's value up in the palette, now or when a scene has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn look_up_paint(&mut self, start: Mark, paint: u8) {
        let value = self.out.text.as_bytes().get(start.0..);
        if value.is_some_and(|value| value.starts_with(VARIABLE.as_bytes())) {
            self.look_up_variable(start, paint);
        }
    }

    #[inline(never)]
    fn look_up_variable(&mut self, start: Mark, paint: u8) {
        let value = &self.out.text[start.0..];
        if !value.ends_with(')') {
            return;
        }
        if self.mode == Mode::Fragment {
            self.carried.placeholders.add(Placeholders::COLORS);
            self.out.make_room(2);
            let placeholder = [PAINT, b'0' + paint];
            let placeholder = str::from_utf8(&placeholder).unwrap_or_default();
            return self.out.text.insert_str(start.0, placeholder);
        }
        self.has_looked_up = true;
        if let Some(entry) = self.palette.as_mut().and_then(|all| all.entry(value)) {
            self.out.text.truncate(start.0);
            entry.write(&mut self.out, paint);
        }
    }

    /// Writes the paint whose placeholder starts `markup`, or at least that. Returns the rest.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn fill_in_paint<'a>(&mut self, markup: &'a str) -> &'a str {
        let (placeholder, value) = markup.split_at(2);
        self.has_looked_up = true;
        if self.mode != Mode::Fragment
            && let Some(entry) = self.palette.as_mut().and_then(|all| all.entry(value))
        {
            entry.write(&mut self.out, placeholder.as_bytes()[1] - b'0');
            let mut end = VARIABLE.len() + entry.color.name.len() + 1;
            while value.as_bytes().get(end).is_some_and(|&byte| byte != b'"') {
                end += 1;
            }
            return &value[end..];
        }
        if self.mode != Mode::Scene {
            self.carried.placeholders.add(Placeholders::COLORS);
            self.markup(placeholder);
        }
        value
    }

    /// `markup` starts with the text of a `style`. If that uses the palette, this writes it twice:
    /// with the light colours, and then as it is, for renderers that know variables. Returns the rest.
    #[cold]
    pub(crate) fn fill_in_sheet<'a>(&mut self, markup: &'a str, suffix: IdSuffix) -> &'a str {
        self.has_looked_up = true;
        if self.mode != Mode::Scene {
            self.carried.placeholders.add(Placeholders::COLORS);
            self.out.text.push(SHEET);
        }
        let (css, rest) = markup.split_at(markup.find('<').unwrap_or(markup.len()));
        let css = css.replace(SHEET, "");
        let palette = self.palette.as_mut();
        let light = palette
            .filter(|_| self.mode != Mode::Fragment)
            .and_then(|palette| with_light_colors(&css, palette));
        match light {
            Some(light) => {
                let both = [&light, WITH_VARIABLES, "{", &css, "}"].concat();
                self.fill_in(&both, suffix, &[], false);
            }
            None => self.fill_in(&css, suffix, &[], false),
        }
        rest
    }
}

impl Entry {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn write(&mut self, out: &mut super::Buffer, paint: u8) {
        if self.last.0 == paint {
            out.push(&self.last.1);
        } else {
            self.write_anew(out, paint);
        }
    }

    #[inline(never)]
    fn write_anew(&mut self, out: &mut super::Buffer, paint: u8) {
        self.is_used |= 1 << paint;
        self.last.0 = paint;
        self.last.1.clear();
        self.last.1.reserve(64);
        self.last
            .1
            .extend(themed_paint(paint, self.color.name, &self.color.light));
        out.push(&self.last.1);
    }
}

/// `None` if `css` names no colour of the palette.
fn with_light_colors(mut css: &str, palette: &mut Palette) -> Option<String> {
    let (mut light, mut is_changed) = (String::new(), false);
    while let Some(at) = css.find(VARIABLE) {
        light += &css[..at];
        css = &css[at..];
        let mut depth = 0;
        let end = css.bytes().position(|byte| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            byte == b')' && depth == 0
        });
        let (written, length) = match palette.entry(css).zip(end) {
            Some((entry, end)) => (&*entry.color.light, end + 1),
            None => (VARIABLE, VARIABLE.len()),
        };
        is_changed |= written != VARIABLE;
        light += written;
        css = &css[length..];
    }
    is_changed.then(|| light + css)
}

/// Finished markup, with a placeholder at each paint, and perhaps each sheet, that has a variable.
pub(crate) fn with_placeholders(markup: &str, in_sheets: bool) -> String {
    let mut out = String::with_capacity(markup.len());
    for piece in markup.split_inclusive('<') {
        let (mut tag, text) = piece.split_at(piece.find('>').map_or(0, |end| end + 1));
        let is_sheet = super::site::tag_name(tag) == "style" && !tag.ends_with("/>");
        while let Some((before, after)) = tag.split_once("=\"")
            && let Some((value, rest)) = after.split_once('"')
        {
            let name = before.rsplit(' ').next();
            let paint = PAINTS.iter().position(|&paint| Some(paint) == name);
            let paint = paint.filter(|_| variable_name(value).is_some());
            let placeholder = paint.map(|paint| paint_placeholder(paint as u8));
            let placeholder = placeholder.as_deref().unwrap_or_default();
            out.extend([before, "=\"", placeholder, value, "\""]);
            tag = rest;
        }
        out += tag;
        out.extend((in_sheets && is_sheet && text.contains(VARIABLE)).then_some(SHEET));
        out += text;
    }
    out
}
