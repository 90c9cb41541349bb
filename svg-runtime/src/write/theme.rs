//! Palette colours in attributes. The light colour is written, so that every renderer shows it,
//! beside a marker through which the palette's style sheet applies the variable.

use alloc::format;
use alloc::string::String;

/// The names of a scene's colours, and their light values, escaped.
pub type Palette<'a> = &'a [(&'a str, &'a str)];

const PAINTS: [&str; 6] = [
    "fill",
    "stroke",
    "color",
    "stop-color",
    "flood-color",
    "lighting-color",
];

/// The name and the light colour, if `value` is a colour of the palette.
pub(crate) fn look_up<'a>(palette: Palette<'a>, value: &str) -> Option<(&'a str, &'a str)> {
    let name = value.strip_prefix("var(--")?.strip_suffix(')')?;
    palette.iter().copied().find(|(known, _)| *known == name)
}

/// What to write between the quotes of `attribute`, in pieces, if `value` is in the palette.
pub fn themed_paint<'a>(
    palette: Palette<'a>,
    attribute: &str,
    value: &str,
) -> Option<[&'a str; 5]> {
    let (name, light) = look_up(palette, value)?;
    let paint = PAINTS.into_iter().find(|paint| *paint == attribute)?;
    Some([light, "\" data-svg-", paint, "=\"", name])
}

/// Themes the attributes of finished markup.
pub(crate) fn themed_markup(palette: Palette<'_>, markup: &str) -> String {
    let mut out = String::with_capacity(markup.len());
    for piece in markup.split_inclusive('>') {
        let (text, mut tag) = piece.split_at(piece.find('<').unwrap_or(piece.len()));
        out.push_str(text);
        while let Some((before, after)) = tag.split_once("=\"")
            && let Some((value, rest)) = after.split_once('"')
        {
            let attribute = before.rsplit(' ').next().unwrap_or_default();
            let themed = themed_paint(palette, attribute, value).map(|pieces| pieces.concat());
            out += &format!("{before}=\"{}\"", themed.as_deref().unwrap_or(value));
            tag = rest;
        }
        out.push_str(tag);
    }
    out
}
