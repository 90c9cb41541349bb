//! Runs html5ever over a page, within the limits that hold for SVG files.
//!
//! html5ever gives no offsets. So the page is fed in pieces that end at a `>`: a tag that comes out
//! ends where the last piece did.

use std::cell::Cell;

use html5ever::tokenizer::{BufferQueue, TagKind, Token, TokenSink, TokenSinkResult, Tokenizer};
use html5ever::tree_builder::TreeBuilder;
use html5ever::{TokenizerResult, tendril::StrTendril};
use svg_check::xml::{Error, Span, XmlTree};

use super::sink::{Handle, Sink};
use super::start_tag;

/// html5ever compares each attribute of a tag with all before it.
const MAX_ATTRIBUTES: usize = 4096;

/// A piece is cut at this length, so that a long tag is noticed before it is parsed.
const MAX_PIECE: usize = 8192;

/// Parses `html`. Spans and errors refer to `source`, through `source_of`.
pub(super) fn parse(
    html: &str,
    source: &str,
    source_of: &dyn Fn(usize) -> usize,
) -> Result<XmlTree, Error> {
    let locator = Locator {
        builder: TreeBuilder::new(Sink::new(html, source_of), Default::default()),
        html,
        fed: Cell::new(0),
        after_markup: Cell::new(0),
        last_token: Cell::new(0),
    };
    let tokenizer = Tokenizer::new(locator, Default::default());
    let (locator, queue) = (&tokenizer.sink, BufferQueue::default());
    let sink = &locator.builder.sink;
    let mut counted = None;
    while locator.fed.get() < html.len() {
        let start = locator.fed.get();
        let end = piece_end(html, start);
        locator.fed.set(end);
        queue.push_back(StrTendril::from(&html[start..end]));
        while !matches!(tokenizer.feed(&queue), TokenizerResult::Done) {}

        let mut message = sink.exceeded_limit();
        let silent_since = locator.last_token.get();
        if end - silent_since >= MAX_PIECE && counted.replace(silent_since) != Some(silent_since) {
            let after_markup = locator.after_markup.get();
            if has_too_many_attributes(html, after_markup, end) {
                message = Some(format!(
                    "a tag has more than {MAX_ATTRIBUTES} attributes, which is the limit"
                ));
            }
        }
        if let Some(message) = message {
            let place = start + html[start..end].find('<').unwrap_or(0);
            return Err(Error::new(message).at(source, Span::at(source_of(place))));
        }
    }
    tokenizer.end();
    Ok(sink.take_tree())
}

fn piece_end(html: &str, start: usize) -> usize {
    let rest = &html.as_bytes()[start..];
    let window = &rest[..rest.len().min(MAX_PIECE)];
    let closer = window.iter().position(|&byte| byte == b'>');
    let end = start + closer.map_or(window.len(), |closer| closer + 1);
    (end..html.len())
        .find(|&end| html.is_char_boundary(end))
        .unwrap_or(html.len())
}

/// Looks at the first tag that starts between `from` and `to`, unless a comment starts first.
fn has_too_many_attributes(html: &str, from: usize, to: usize) -> bool {
    let opens = |pair: &[u8]| matches!(pair, [b'<', b'!' | b'/' | b'a'..=b'z' | b'A'..=b'Z']);
    let start = html.as_bytes()[from..to].windows(2).position(opens);
    start.map(|offset| from + offset).is_some_and(|start| {
        !html[start..].starts_with("<!")
            && start_tag::attributes(html, start)
                .nth(MAX_ATTRIBUTES)
                .is_some()
    })
}

/// Stands between the tokenizer and the tree builder, and tells the sink where each token is.
struct Locator<'a> {
    builder: TreeBuilder<Handle, Sink<'a>>,
    html: &'a str,
    /// How much of `html` the tokenizer has been given.
    fed: Cell<usize>,
    /// The end of the last tag, comment or DOCTYPE.
    after_markup: Cell<usize>,
    /// The end of the last piece that gave a token.
    last_token: Cell<usize>,
}

impl TokenSink for Locator<'_> {
    type Handle = Handle;

    fn process_token(&self, token: Token, line: u64) -> TokenSinkResult<Handle> {
        let since = self.after_markup.get()..self.fed.get();
        let start_tag = match &token {
            Token::ParseError(_) => return TokenSinkResult::Continue,
            Token::TagToken(tag) if tag.kind == TagKind::StartTag => {
                start_tag::find(self.html, since.clone(), &tag.name)
                    .map(|at| (at, tag.name.clone()))
            }
            _ => None,
        };
        if !matches!(token, Token::CharacterTokens(_) | Token::NullCharacterToken) {
            self.after_markup.set(since.end);
        }
        self.last_token.set(since.end);
        self.builder.sink.set_place(since, start_tag);
        self.builder.process_token(token, line)
    }

    fn end(&self) {
        self.builder.end();
    }

    fn adjusted_current_node_present_but_not_in_html_namespace(&self) -> bool {
        self.builder
            .adjusted_current_node_present_but_not_in_html_namespace()
    }
}

/// The encoding that a `meta` names in the first 1,024 bytes, which is as far as browsers look.
pub(super) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_ascii_lowercase();
    let mut parts = head.split("<!--");
    let first = parts.next();
    let uncommented = first
        .into_iter()
        .chain(parts.filter_map(|part| Some(part.split_once("-->")?.1)));
    uncommented
        .flat_map(|part| part.split("<meta").skip(1))
        .find_map(|meta| {
            let after = meta.split('>').next()?.split_once("charset")?.1;
            let value = after
                .trim_start()
                .strip_prefix('=')?
                .trim_start_matches([' ', '"', '\'']);
            Some(value.split([' ', '"', '\'', ';', '/']).next()?.to_owned())
        })
}
