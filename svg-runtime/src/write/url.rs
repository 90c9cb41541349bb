//! Recognises URLs that run code, such as `javascript:`.

/// What a browser does with a URL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UrlUse {
    /// Follows or embeds it.
    Link,
    /// Draws it, so a raster image in a `data:` URL is harmless.
    Image,
}

const RASTER_TYPES: [&str; 10] = [
    "png", "jpeg", "jpg", "gif", "webp", "avif", "apng", "bmp", "x-icon", "jxl",
];

/// Whether an escaped attribute value is a URL that runs code. Browsers skip leading spaces, and
/// tabs and line breaks anywhere. Escaping has turned other control characters into U+FFFD, which
/// is skipped too, as a precaution.
pub(crate) fn runs_code(escaped: &str, usage: UrlUse) -> bool {
    let has_prefix = |prefix| strip(escaped, prefix).is_some();
    let is_raster = || {
        let Some(subtype) = strip(escaped, "data:image/") else {
            return false;
        };
        let mut rests = RASTER_TYPES
            .iter()
            .filter_map(|raster| strip(subtype, raster));
        rests.any(|rest| rest.starts_with([';', ',']))
    };
    has_prefix("javascript:")
        || has_prefix("vbscript:")
        || has_prefix("data:") && !(usage == UrlUse::Image && is_raster())
}

fn strip<'a>(mut text: &'a str, prefix: &str) -> Option<&'a str> {
    for expected in prefix.chars() {
        let mut characters = skip_ignored(text).chars();
        characters
            .next()
            .filter(|found| found.eq_ignore_ascii_case(&expected))?;
        text = characters.as_str();
    }
    Some(text)
}

/// Skips white space and invisible characters at the start of escaped text.
pub(crate) fn skip_ignored(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(crate::name::is_invisible);
        if !text.starts_with('&') {
            return text;
        }
        match ["&#9;", "&#10;", "&#13;"]
            .iter()
            .find_map(|space| text.strip_prefix(space))
        {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}
