//! Character references, and the entities that a DOCTYPE declares.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use xmlparser::XmlCharExt;

use super::error::Fault;
use super::{Error, MAX_SIZE, Span};

/// How deep entities may refer to each other. It also ends a cycle.
const MAX_NESTING: usize = 32;

/// A part of text or of an attribute's value.
pub(super) enum TextToken<'a> {
    Plain(&'a str),
    Char(char),
    Entity(&'a str),
}

/// Splits off the first token, with its length in `text`. `None` for a `&` that starts no reference.
pub(super) fn first_token(text: &str) -> Option<(TextToken<'_>, usize)> {
    let Some(rest) = text.strip_prefix('&') else {
        let length = text.find('&').unwrap_or(text.len());
        return Some((TextToken::Plain(&text[..length]), length));
    };
    let name = &rest[..rest.find(|c: char| c != '#' && !c.is_xml_name())?];
    if name.is_empty() || !rest[name.len()..].starts_with(';') {
        return None;
    }
    let token = match name {
        "amp" => TextToken::Char('&'),
        "lt" => TextToken::Char('<'),
        "gt" => TextToken::Char('>'),
        "quot" => TextToken::Char('"'),
        "apos" => TextToken::Char('\''),
        _ => match name.strip_prefix('#') {
            None => TextToken::Entity(name),
            Some(number) => {
                let (digits, radix) = number
                    .strip_prefix('x')
                    .map_or((number, 10), |hex| (hex, 16));
                let c = char::from_u32(u32::from_str_radix(digits, radix).ok()?)?;
                TextToken::Char(c.is_xml_char().then_some(c)?)
            }
        },
    };
    Some((token, name.len() + 2))
}

/// The error for `text`, in which [`first_token`] found nothing.
pub(super) fn bad_reference(text: &str, span: Span) -> Fault {
    if text.starts_with("&#") {
        Fault::new(span, "this reference names no character that XML allows")
    } else {
        Fault::new(span, "a bare `&` is not allowed in XML").help("write `&amp;`")
    }
}

/// Appends `text`, with each line end normalized to `\n` as XML requires.
pub(super) fn push_lines(out: &mut String, text: &str) {
    if text.contains('\r') {
        out.push_str(&text.replace("\r\n", "\n").replace('\r', "\n"));
    } else {
        out.push_str(text);
    }
}

#[derive(Default)]
pub(super) struct Entities {
    /// `None` for an external entity.
    values: HashMap<String, Option<Rc<str>>>,
    /// The markup was copied from a web page, where HTML's entities need no declaration.
    pub from_page: bool,
    /// Each use of an HTML entity, with the character reference that would replace it in XML.
    pub repairs: RefCell<Vec<(Span, String)>>,
}

impl Entities {
    /// The first declaration of a name is the one that counts.
    pub fn declare(&mut self, name: &str, literal: Option<&str>, span: Span) -> Result<(), Fault> {
        let value = match literal {
            Some(literal) => Some(replacement_text(literal, span)?.into()),
            None => None,
        };
        self.values.entry(name.to_owned()).or_insert(value);
        Ok(())
    }

    /// Refuses a file whose entities form a cycle or expand past the limit, before any is expanded.
    /// `parts` are where references to them are expanded.
    pub fn measure(&self, text: &str, parts: &[Span]) -> Result<(), Fault> {
        if self.values.is_empty() {
            return Ok(());
        }
        let mut sizes = HashMap::new();
        let mut total = text.len();
        let in_part = |part: &Span| {
            let start = part.range().start;
            references(&text[part.range()]).map(move |(offset, name)| (start + offset, name))
        };
        for (offset, name) in parts.iter().flat_map(in_part) {
            let span = Span::new(offset..offset + name.len() + 2);
            let Some((size, _)) = self.size(name, MAX_NESTING, &mut sizes) else {
                return Err(Fault::new(
                    span,
                    format!(
                        "the entity `&{name};` refers to itself, or through more than {MAX_NESTING} others"
                    ),
                ));
            };
            total = total.saturating_add(size);
            if total > MAX_SIZE {
                return Err(Fault {
                    error: Error::too_large("has entities that expand it to"),
                    span,
                });
            }
        }
        Ok(())
    }

    /// The bytes read in expanding an entity, and how deep it nests; `None` if deeper than `room`.
    fn size<'a>(
        &'a self,
        name: &str,
        room: usize,
        sizes: &mut HashMap<&'a str, (usize, usize)>,
    ) -> Option<(usize, usize)> {
        let Some((name, Some(value))) = self.values.get_key_value(name) else {
            return Some((0, 0));
        };
        if let Some(&(size, depth)) = sizes.get(name.as_str()) {
            return (depth <= room).then_some((size, depth));
        }
        let room = room.checked_sub(1)?;
        let (mut size, mut depth) = (value.len(), 1);
        for (_, inner) in references(value) {
            let (inner_size, inner_depth) = self.size(inner, room, sizes)?;
            size = size.saturating_add(inner_size);
            depth = depth.max(inner_depth + 1);
        }
        sizes.insert(name, (size, depth));
        Some((size, depth))
    }

    pub fn value(&self, name: &str, span: Span) -> Result<Rc<str>, Fault> {
        if let Some(value) = self.values.get(name) {
            return value.clone().ok_or_else(|| {
                let message =
                    format!("the entity `&{name};` is external, and other files are never read");
                Fault::new(span, message).help("put its text in place of the reference")
            });
        }
        let help = match html_entity(name) {
            Some(c) if self.from_page => {
                if span.range().len() == "&;".len() + name.len() {
                    self.repairs
                        .borrow_mut()
                        .push((span, format!("&#{};", u32::from(c))));
                }
                return Ok(c.to_string().into());
            }
            Some(c) => format!(
                "HTML knows it but XML does not; write `&#{};`",
                u32::from(c)
            ),
            None => "write the character itself, or its number as in `&#169;`".to_owned(),
        };
        Err(Fault::new(span, format!("the entity `&{name};` is not declared")).help(help))
    }

    /// Appends an attribute's value. `span_of` gives the span of some bytes of `text`.
    pub fn push_value(
        &self,
        out: &mut String,
        text: &str,
        span_of: &dyn Fn(usize, usize) -> Span,
    ) -> Result<(), Fault> {
        if text.bytes().all(|byte| byte >= b' ' && byte != b'&') {
            out.push_str(text);
            return Ok(());
        }
        let mut offset = 0;
        while offset < text.len() {
            let rest = &text[offset..];
            let (token, length) =
                first_token(rest).ok_or_else(|| bad_reference(rest, span_of(offset, 1)))?;
            match token {
                TextToken::Plain(plain)
                    if plain.contains('\n') || plain.contains('\r') || plain.contains('\t') =>
                {
                    out.push_str(&plain.replace("\r\n", " ").replace(['\n', '\r', '\t'], " "));
                }
                TextToken::Plain(plain) => out.push_str(plain),
                TextToken::Char(c) => out.push(c),
                TextToken::Entity(name) => {
                    let span = span_of(offset, length);
                    let value = self.value(name, span)?;
                    if value.contains('<') {
                        return Err(Fault::new(
                            span,
                            format!("the entity `&{name};` puts a `<` into an attribute"),
                        ));
                    }
                    self.push_value(out, &value, &|_, _| span)?;
                }
            }
            offset += length;
        }
        Ok(())
    }
}

/// XML resolves an entity's character references at once, and all others where it is used.
fn replacement_text(mut literal: &str, span: Span) -> Result<String, Fault> {
    if let Some(c) = literal.chars().find(|c| !c.is_xml_char()) {
        return Err(super::syntax::forbidden_character(c, span));
    }
    let mut value = String::new();
    while !literal.is_empty() {
        let (token, length) = first_token(literal).ok_or_else(|| bad_reference(literal, span))?;
        match token {
            TextToken::Char(c) if literal.starts_with("&#") => value.push(c),
            _ => push_lines(&mut value, &literal[..length]),
        }
        literal = &literal[length..];
    }
    Ok(value)
}

fn references(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.match_indices('&')
        .filter_map(|(offset, _)| match first_token(&text[offset..])? {
            (TextToken::Entity(name), _) => Some((offset, name)),
            _ => None,
        })
}

/// HTML's names for Latin-1 and for common punctuation.
fn html_entity(name: &str) -> Option<char> {
    const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg \
        plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest \
        Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
        Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml \
        Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc \
        euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
        ugrave uacute ucirc uuml yacute thorn yuml";
    const PUNCTUATION: &str = "ndash mdash lsquo rsquo ldquo rdquo bull hellip euro trade larr uarr rarr darr minus le ge ne";
    let latin_1 = LATIN_1.split(' ').zip('\u{A0}'..='\u{FF}');
    let punctuation = PUNCTUATION.split(' ').zip("–—‘’“”•…€™←↑→↓−≤≥≠".chars());
    latin_1
        .chain(punctuation)
        .find(|(known, _)| *known == name)
        .map(|(_, c)| c)
}
