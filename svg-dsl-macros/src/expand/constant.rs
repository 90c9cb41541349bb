//! Markup that is known at compile time, and its escaping.

use super::Expander;
use super::output::Output;
use svg_runtime::__private::{Context, Placeholders, SCOPE, escape_attribute, escape_text};

/// Nearly all values are this plain, and the runtime's escaper is slow when unoptimised.
fn is_plain(text: &str) -> bool {
    let mut rest = text.as_bytes();
    while let [
        b'('..=b';' | b'a'..=b'z' | b' ' | b'#' | b'%' | b'A'..=b'Z',
        after @ ..,
    ] = rest
    {
        rest = after;
    }
    rest.is_empty()
}

impl Expander<'_> {
    /// Constant markup that is known to hold no placeholder.
    pub(super) fn plain_markup(&mut self, markup: &str, out: &mut Output) {
        self.markup_length += markup.len();
        out.markup(markup);
    }

    /// Constant markup, which is escaped and may hold placeholders.
    pub(super) fn markup(&mut self, markup: &str, out: &mut Output) {
        self.markup_length += markup.len();
        // Placeholders are control characters. An iterator would be slow: the macro runs unoptimised.
        let mut rest = markup.as_bytes();
        while let [b' '..=u8::MAX, after @ ..] = rest {
            rest = after;
        }
        if rest.is_empty() {
            return out.markup(markup);
        }
        let markup = self.sheets.with_motion_names(markup);
        self.placeholders.add(Placeholders::of(&markup));
        self.id_count += markup.matches(SCOPE).count();
        out.markup(&markup);
    }

    /// Escapes a constant, except for the `SCOPE` placeholders in it.
    pub(super) fn escaped(&mut self, text: &str, context: Context, out: &mut Output) {
        if is_plain(text) {
            return self.plain_markup(text, out);
        }
        if text.strip_prefix(SCOPE).is_some_and(is_plain) {
            return self.markup(text, out);
        }
        let escape = if context == Context::Text {
            escape_text
        } else {
            escape_attribute
        };
        let escaped = escape(text);
        // Escaping a placeholder makes it longer.
        if escaped.len() == text.len() || !text.contains(SCOPE) {
            return self.markup(&escaped, out);
        }
        self.markup(
            &text
                .split(SCOPE)
                .map(escape)
                .collect::<Vec<_>>()
                .join(SCOPE),
            out,
        );
    }

    /// The content of a `style` or a `script`. `>` stays unescaped where XML allows that, because
    /// HTML's own `style` and `script` do not decode character references.
    pub(super) fn code(&mut self, code: &str, out: &mut Output) {
        let mut escaped = Output::default();
        self.escaped(code, Context::Text, &mut escaped);
        let markup = escaped.take_markup();
        // XML forbids `]]>`, whose start may be in the text before.
        let may_end_cdata =
            markup.contains("]]&gt;") || markup.trim_start_matches(']').starts_with("&gt;");
        out.markup(&if may_end_cdata {
            markup
        } else {
            markup.replace("&gt;", ">")
        });
    }

    pub(super) fn constant_attribute(&mut self, name: &str, value: &str, out: &mut Output) {
        self.plain_markup(" ", out);
        self.plain_markup(name, out);
        self.plain_markup("=\"", out);
        self.escaped(value, Context::Attribute, out);
        self.plain_markup("\"", out);
    }
}
