//! Turns the tokenizer's errors into messages that name the cause.

use std::collections::HashSet;

use xmlparser::{Error, StreamError, TextPos};

use super::error::Fault;
use super::tree::split_name;
use super::{Space, Span, XmlAttribute};

pub(super) fn forbidden_character(c: char, span: Span) -> Fault {
    Fault::new(
        span,
        format!("XML does not allow the character U+{:04X}", u32::from(c)),
    )
    .help("remove it")
}

/// `after_root` is true if the root element was closed before the error.
pub(super) fn explain(error: Error, text: &str, after_root: bool) -> Fault {
    let start = offset_of(error.pos(), text);
    let (what, cause) = match error {
        Error::UnknownToken(_) => return stray(text, start, after_root),
        Error::InvalidDeclaration(cause, _) => ("XML declaration", cause),
        Error::InvalidComment(cause, _) => ("comment", cause),
        Error::InvalidPI(cause, _) => ("processing instruction", cause),
        Error::InvalidDoctype(cause, _) => ("DOCTYPE", cause),
        Error::InvalidEntity(cause, _) => ("entity declaration", cause),
        Error::InvalidElement(cause, _) | Error::InvalidAttribute(cause, _) => ("tag", cause),
        Error::InvalidCdata(cause, _) => ("CDATA section", cause),
        Error::InvalidCharData(cause, _) => ("text", cause),
    };
    let in_attribute = matches!(error, Error::InvalidAttribute(..));
    let start = if in_attribute {
        text.len() - text[start..].trim_start().len()
    } else {
        start
    };
    let here = Span::at(start);
    let at = |position| Span::at(offset_of(position, text));
    let find = |needle: &str, skip: usize| {
        let found = text.get(start + skip..).and_then(|rest| rest.find(needle));
        found.map_or(here, |index| {
            Span::new(start + skip + index..start + skip + index + needle.len())
        })
    };
    let unfinished = || {
        Fault::new(here, format!("the file ends inside this {what}"))
            .help("it may have been cut short")
    };
    match cause {
        StreamError::UnexpectedEndOfStream => unfinished(),
        StreamError::InvalidString(_, position) if offset_of(position, text) == text.len() => {
            unfinished()
        }
        StreamError::NonXmlChar(c, position) => forbidden_character(c, at(position)),
        StreamError::InvalidChar(b'<', b'"' | b'\'', _) if in_attribute => Fault::new(
            here,
            "this attribute's value holds a `<`, or lacks its closing quote",
        )
        .help("close the quote, or write `&lt;`"),
        StreamError::InvalidChar(_, b'=', _) if in_attribute => {
            Fault::new(here, "this attribute has no value")
                .help("XML needs `name=\"value\"`; check the quotes before it too")
        }
        StreamError::InvalidQuote(_, position) => {
            Fault::new(at(position), "this value is not in quotes")
        }
        StreamError::InvalidSpace(_, position) if in_attribute => {
            Fault::new(at(position), "expected a space, `>` or `/>` here")
                .help("check the quotes before it")
        }
        StreamError::InvalidName if in_attribute => {
            Fault::new(here, "expected an attribute, `>` or `/>` here")
        }
        StreamError::InvalidName if what == "tag" => {
            Fault::new(here, "this `<` is not followed by an element's name")
                .help("in text, write `&lt;`")
        }
        StreamError::InvalidCommentData | StreamError::InvalidCommentEnd => Fault::new(
            find("--", "<!--".len()),
            "XML does not allow `--` inside a comment",
        ),
        StreamError::InvalidCharacterData => {
            Fault::new(find("]]>", 0), "XML does not allow `]]>` in text").help("write `]]&gt;`")
        }
        StreamError::InvalidChar(_, expected, position) => Fault::new(
            at(position),
            format!("expected `{}` in this {what}", char::from(expected)),
        ),
        StreamError::InvalidString(expected, position) => Fault::new(
            at(position),
            format!("expected `{expected}` in this {what}"),
        ),
        _ => Fault::new(here, format!("this {what} is malformed")),
    }
}

fn stray(text: &str, start: usize, after_root: bool) -> Fault {
    let here = Span::at(start);
    let rest = &text[start..];
    let starts_with = |prefix: &str| {
        rest.get(..prefix.len())
            .is_some_and(|head| head.eq_ignore_ascii_case(prefix))
    };
    if after_root {
        Fault::new(here, "there is more after the root element has ended")
            .help("there can be only one outermost element")
    } else if starts_with("<?xml") {
        Fault::new(
            here,
            "the XML declaration must be the very first thing in the file",
        )
        .help("remove what comes before it, white space included")
    } else if starts_with("<!doctype html") {
        Fault::new(here, "this is an HTML page, not SVG")
            .help("save its `<svg>` element as a file of its own")
    } else if starts_with("<!") {
        Fault::new(here, "this declaration is misspelt or out of place")
    } else if rest == "<" {
        Fault::new(here, "the file ends inside this tag").help("it may have been cut short")
    } else if rest.starts_with('%') && text[..start].contains("<!DOCTYPE") {
        Fault::new(
            here,
            "parameter entities are not supported, as other files are never read",
        )
    } else {
        Fault::new(here, "expected `<svg` here; this does not look like SVG")
    }
}

/// The tokenizer counts rows by `\n` and columns in characters.
fn offset_of(position: TextPos, text: &str) -> usize {
    let line: usize = text
        .split_inclusive('\n')
        .take(position.row as usize - 1)
        .map(str::len)
        .sum();
    let column: usize = text[line..]
        .chars()
        .take(position.col as usize - 1)
        .map(char::len_utf8)
        .sum();
    line + column
}

pub(super) fn check_root(name: &str, space: &Space, span: Span) -> Result<(), Fault> {
    match split_name(name).1 {
        "svg" if *space == Space::Svg => Ok(()),
        "svg" => Err(Fault::new(
            span,
            format!(
                "the root is in the namespace `{}`, so it is not SVG",
                space.uri().escape_debug()
            ),
        )
        .help(format!("SVG's namespace is `{}`", Space::Svg.uri()))),
        "html" => Err(Fault::new(span, "this is an HTML page, not SVG")
            .help("save its `<svg>` element as a file of its own")),
        _ => Err(Fault::new(
            span,
            format!("the root element is `<{name}>`, not `<svg>`"),
        )),
    }
}

pub(super) fn check_unique(attributes: &[XmlAttribute]) -> Result<(), Fault> {
    /// Up to here, comparing each pair is quicker than hashing.
    const FEW: usize = 16;

    let repeated = if attributes.len() <= FEW {
        let is_same = |a: &XmlAttribute, b: &XmlAttribute| {
            a.name == b.name
                || a.space != Space::None && a.space == b.space && a.local_name() == b.local_name()
        };
        (1..attributes.len()).find(|&index| {
            attributes[..index]
                .iter()
                .any(|earlier| is_same(earlier, &attributes[index]))
        })
    } else {
        let mut seen = HashSet::new();
        attributes
            .iter()
            .position(|attribute| !seen.insert((&attribute.space, attribute.local_name())))
    };
    match repeated.map(|index| &attributes[index]) {
        Some(attribute) => Err(Fault::new(
            attribute.span,
            format!("the attribute `{}` is given twice", attribute.name),
        )),
        None => Ok(()),
    }
}
