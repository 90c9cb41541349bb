//! Parses XML within the budget.

use super::{Budget, Reservation};
use crate::integrations::png::error::{Result, refused};
use resvg::usvg::roxmltree::{Document, ParsingOptions};

/// How deep elements and references may nest, which is resvg's own limit for elements.
pub const MAX_DEPTH: usize = 1024;

/// An element and the text after it; an attribute.
const BYTES_PER_TAG: usize = 160;
const BYTES_PER_ATTRIBUTE: usize = 80;

pub fn parse_xml<'a, 'b>(
    text: &'a str,
    budget: &'b Budget,
) -> Result<(Document<'a>, Reservation<'b>)> {
    let longest_entity = longest_entity(text).ok_or_else(|| refused("an entity holds markup"))?;
    let count = |wanted: u8| text.bytes().filter(|&byte| byte == wanted).count();
    let tags = count(b'<');
    // Each element that declares a namespace lists all that are in scope, at two bytes each.
    let namespaces = text
        .matches("xmlns:")
        .count()
        .saturating_mul(text.matches("xmlns").count());
    let bytes = [
        text.len(),
        count(b'&').saturating_mul(4 * longest_entity),
        tags.saturating_mul(BYTES_PER_TAG),
        count(b'=').saturating_mul(BYTES_PER_ATTRIBUTE),
        namespaces
            .min(tags.saturating_mul(text.len()))
            .saturating_mul(4),
    ];
    let reservation = budget.reserve(bytes.into_iter().fold(0, usize::saturating_add))?;
    // The parser recurses.
    if nests_too_deep(text) {
        return Err(budget.exceed());
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(text, options).map_err(refused)?;
    Ok((document, reservation))
}

/// `None` if an entity could multiply others, or add elements. Only an image can have entities.
fn longest_entity(text: &str) -> Option<usize> {
    text.split("<!ENTITY")
        .skip(1)
        .try_fold(0, |longest, declaration| {
            let quoted = &declaration[declaration.find(['"', '\''])?..];
            let (value, _) = quoted[1..].split_once(&quoted[..1])?;
            (!value.contains(['&', '<'])).then_some(value.len().max(longest))
        })
}

fn nests_too_deep(mut rest: &str) -> bool {
    let mut depth = 0_usize;
    while let Some((_, tag)) = rest.split_once('<') {
        let mut skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter();
        if let Some((inner, end)) =
            skipped.find_map(|(start, end)| Some((tag.strip_prefix(start)?, end)))
        {
            rest = inner.split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.bytes().position(|byte| {
            match (quote, byte) {
                (None, b'"' | b'\'') => quote = Some(byte),
                (Some(open), _) if open == byte => quote = None,
                _ => {}
            }
            quote.is_none() && matches!(byte, b'>' | b'[')
        });
        let (tag, after) = tag.split_at(end.unwrap_or(tag.len()));
        // Only a DTD may have `<` in a tag. What it would hide from this count is unknown.
        if tag.contains('<') {
            return rest.matches('<').count() + depth > MAX_DEPTH;
        } else if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with('!') && !tag.ends_with('/') {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return true;
        }
        rest = after;
    }
    false
}
