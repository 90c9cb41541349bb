//! Builds the tree from XML tokens, without recursion except into entities.
//!
//! This sits on a tokenizer rather than on a tree library because `label` and `document` must keep
//! every byte, and because depth and entity growth must be refused before they use memory.

use xmlparser::{ElementEnd, EntityDefinition, Token, Tokenizer};

use super::defaults::Defaults;
use super::entities::{Entities, TextToken, bad_reference, first_token, push_lines};
use super::error::Fault;
use super::lower::Lowering;
use super::namespaces::Namespaces;
use super::tree::split_name;
use super::{
    Delimiters, Error, Lines, NodeId, Space, Span, Spelling, XmlAttribute, XmlElement, XmlKind,
    XmlTree, syntax,
};
use crate::model::MAX_DEPTH;
use crate::vocabulary::{Tag, html};

/// Markup copied from a page may use a prefix `p` without declaring it. Its namespace is then this
/// string followed by `p`.
pub(crate) const ASSUMED_NAMESPACE: &str = "urn:x-prefix:";

/// What the outermost element may be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Root {
    Svg,
    Any,
}

pub(super) fn parse(text: String, root: Root) -> Result<XmlTree, Error> {
    parse_into(text, root, None)
}

/// With a `lowering`, each node is given to that and then dropped, so only the root is returned.
pub(super) fn parse_into(
    text: String,
    root: Root,
    lowering: Option<&mut Lowering>,
) -> Result<XmlTree, Error> {
    let mut parser = XmlParser {
        lowering,
        text: &text,
        root,
        tree: XmlTree::empty(),
        open: Vec::new(),
        start_tag: None,
        namespaces: Namespaces::default(),
        entities: Entities::default(),
        defaults: Defaults::default(),
        doctype_read: None,
        skipped: Vec::new(),
        reference: None,
    };
    if let Err(fault) = parser.document() {
        return Err(fault.error.at(&text, fault.span));
    }
    let mut tree = parser.tree;
    tree.repairs.append(parser.entities.repairs.get_mut());
    tree.text = text;
    Ok(tree)
}

struct XmlParser<'a> {
    text: &'a str,
    root: Root,
    tree: XmlTree,
    lowering: Option<&'a mut Lowering>,
    /// The open elements, each with the namespace mark from before it.
    open: Vec<(NodeId, usize)>,
    start_tag: Option<StartTag>,
    namespaces: Namespaces,
    entities: Entities,
    defaults: Defaults,
    /// Inside the DOCTYPE's brackets, the end of the last token.
    doctype_read: Option<usize>,
    /// The parts of the DOCTYPE that lie between its tokens.
    skipped: Vec<Span>,
    /// While an entity is expanded, the reference to it in the file.
    reference: Option<Span>,
}

struct StartTag {
    name: Box<str>,
    span: Span,
    attributes: Vec<XmlAttribute>,
}

impl XmlParser<'_> {
    fn document(&mut self) -> Result<(), Fault> {
        self.tokens(Tokenizer::from(self.text), self.text)?;
        if self.tree.contains(XmlTree::ROOT) {
            Ok(())
        } else if self.text.trim().is_empty() {
            Err(Fault::new(Span::at(0), "the file is empty"))
        } else {
            Err(Fault::new(
                Span::at(self.text.trim_end().len()),
                "the file has no `<svg>` element",
            ))
        }
    }

    /// Reads the file, or an entity's text, which must close exactly the elements that it opens.
    fn tokens(&mut self, tokenizer: Tokenizer<'_>, text: &str) -> Result<(), Fault> {
        let depth = self.open.len();
        for token in tokenizer {
            match token {
                Ok(token) => self.token(token, depth)?,
                Err(error) => {
                    let fault = syntax::explain(error, text, self.has_ended());
                    return Err(Fault {
                        span: self.reference.unwrap_or(fault.span),
                        ..fault
                    });
                }
            }
        }
        let whole = if self.reference.is_some() {
            "entity"
        } else {
            "file"
        };
        let (span, message) = match (&self.start_tag, self.open[depth..].last()) {
            (Some(tag), _) => (tag.span, format!("the {whole} ends inside this tag")),
            (None, Some(&(node, _))) => (
                self.tree[node].span,
                format!("the {whole} ends before `<{}>` is closed", self.name(node)),
            ),
            (None, None) => return Ok(()),
        };
        Err(Fault::new(span, message).help("it may have been cut short"))
    }

    fn token(&mut self, token: Token<'_>, depth: usize) -> Result<(), Fault> {
        let span = self.span(token.span().range());
        if let Some(read) = &mut self.doctype_read {
            self.skipped.push(Span::new(*read..span.range().start));
            *read = span.range().end;
        }
        match token {
            Token::ElementStart { span: raw, .. } => {
                if self.has_ended() {
                    return Err(Fault::new(
                        span,
                        "there is more after the root element has ended",
                    ));
                }
                self.start_tag = Some(StartTag {
                    name: raw.as_str()[1..].into(),
                    span,
                    attributes: Vec::new(),
                });
            }
            Token::Attribute {
                local,
                value,
                span: raw,
                ..
            } => {
                let name = &raw.as_str()[..local.end() - raw.start()];
                let mut attribute = XmlAttribute::new(name, Space::None, String::new());
                let span_of = |offset, length| {
                    self.span(value.start() + offset..value.start() + offset + length)
                };
                self.entities
                    .push_value(&mut attribute.value, value.as_str(), &span_of)?;
                (attribute.span, attribute.value_span) = (span, self.span(value.range()));
                if self.reference.is_none() {
                    attribute.spelling = Spelling::Whole;
                }
                if let Some(tag) = &mut self.start_tag {
                    tag.attributes.push(attribute);
                }
            }
            Token::ElementEnd {
                end: ElementEnd::Close(_, local),
                span: raw,
            } => {
                self.end_tag(&raw.as_str()[2..local.end() - raw.start()], span, depth)?;
            }
            Token::ElementEnd { end, .. } => self.element(span, end == ElementEnd::Empty)?,
            Token::Text { text } => self.text(text.as_str(), text.start())?,
            Token::Cdata { text, .. } => self.push_text(span, |out| push_lines(out, text.as_str())),
            Token::Comment { span: raw, .. } | Token::ProcessingInstruction { span: raw, .. } => {
                if !self.open.is_empty() {
                    self.append(XmlKind::Aside(raw.as_str().to_owned()), span);
                }
            }
            Token::EntityDeclaration {
                name,
                definition,
                span: raw,
            } => {
                let is_parameter = raw.as_str()[..name.start() - raw.start()].contains('%');
                let literal = match definition {
                    EntityDefinition::EntityValue(literal) => Some(literal.as_str()),
                    EntityDefinition::ExternalId(_) => None,
                };
                if !is_parameter {
                    self.entities.declare(name.as_str(), literal, span)?;
                }
            }
            Token::DtdStart { .. } => self.doctype_read = Some(span.range().end),
            Token::DtdEnd { .. } => {
                self.doctype_read = None;
                let mut expanded = std::mem::take(&mut self.skipped);
                expanded.push(Span::new(span.range().end..self.text.len()));
                self.entities.measure(self.text, &expanded)?;
                for &part in &expanded[..expanded.len() - 1] {
                    self.defaults.read(self.text, part, &self.entities)?;
                }
            }
            Token::Declaration { .. } | Token::EmptyDtd { .. } => {}
        }
        Ok(())
    }

    /// The span in the file for a range of the text being read, which may be an entity's.
    fn span(&self, range: std::ops::Range<usize>) -> Span {
        self.reference.unwrap_or(Span::new(range))
    }

    fn has_ended(&self) -> bool {
        self.open.is_empty() && self.tree.contains(XmlTree::ROOT)
    }

    fn name(&self, node: NodeId) -> &str {
        self.tree.element(node).map_or("", |element| &element.name)
    }

    fn append(&mut self, kind: XmlKind, span: Span) -> NodeId {
        let node = self.tree.create(kind, span, self.reference.is_none());
        if let Some(&(parent, _)) = self.open.last() {
            self.tree.link(node, parent, self.tree[parent].last_child);
        }
        node
    }

    fn element(&mut self, end: Span, is_empty: bool) -> Result<(), Fault> {
        let Some(StartTag {
            name,
            span,
            mut attributes,
        }) = self.start_tag.take()
        else {
            return Ok(());
        };
        if self.open.len() == MAX_DEPTH {
            return Err(Fault::new(
                span,
                format!(
                    "elements are nested more than {MAX_DEPTH} levels deep, which is the limit"
                ),
            ));
        }
        let last = attributes.last().map_or(span, |attribute| attribute.span);
        let last = last.range().end;
        self.defaults.complete(&name, span, &mut attributes)?;
        let mark = self.namespaces.mark();
        let mut declares_default = false;
        for attribute in &mut attributes {
            if let ("", prefix @ "xmlns") | ("xmlns", prefix) = split_name(&attribute.name) {
                let prefix = if prefix == "xmlns" { "" } else { prefix };
                declares_default |= prefix.is_empty();
                self.namespaces
                    .bind(prefix, Space::from_uri(&attribute.value));
                attribute.space = Space::Xmlns;
            }
        }
        let (prefix, local) = split_name(&name);
        if prefix.is_empty()
            && let Some(space) = self.implied_namespace(local, declares_default)
        {
            if self.open.is_empty() {
                self.entities.from_page = true;
            } else if self.entities.from_page {
                self.repair(last, format!(" xmlns=\"{}\"", space.uri()));
            }
            self.namespaces.bind("", space);
        }
        let space = self.resolve(prefix, span)?;
        if self.open.is_empty() && self.root == Root::Svg {
            syntax::check_root(&name, &space, span)?;
        }
        for attribute in &mut attributes {
            if attribute.space == Space::None && attribute.name.contains(':') {
                attribute.space = self.resolve(attribute.prefix(), attribute.span)?;
            }
        }
        syntax::check_unique(&attributes)?;
        if self.lowering.is_none() {
            attributes.shrink_to_fit();
        }

        let is_void = self.entities.from_page
            && space == Space::Html
            && html::is_void(local)
            && !self.closes_at_once(&name, end);
        if is_void && !is_empty {
            self.repair(end.range().start, "/".to_owned());
        }
        let delimiters = self.reference.is_none().then(|| Delimiters {
            start_tag_end: Span::new(last..end.range().end),
            end_tag: None,
        });
        let tag = if space == Space::Svg {
            Tag::from_name(local)
        } else {
            None
        };
        self.hand_over_children();
        let node = self.append(
            XmlKind::Element(XmlElement {
                name,
                space,
                tag,
                attributes,
                delimiters,
            }),
            span,
        );
        if let (Some(lowering), Some(element)) = (&mut self.lowering, self.tree.element(node)) {
            lowering.open(&self.tree, node, element);
            if is_empty || is_void {
                lowering.close();
            }
        }
        if is_empty || is_void {
            self.tree[node].span = span.to(end);
            self.namespaces.restore(mark);
        } else {
            self.open.push((node, mark));
        }
        Ok(())
    }

    /// Lowers and drops what the open element holds so far. Its elements are lowered already.
    fn hand_over_children(&mut self) {
        if let (Some(lowering), Some(&(parent, _))) = (&mut self.lowering, self.open.last()) {
            for child in self.tree.children(parent) {
                lowering.text(&self.tree, child);
            }
            self.tree.forget_descendants(parent);
        }
    }

    fn closes_at_once(&self, name: &str, end: Span) -> bool {
        self.text[end.range().end..]
            .strip_prefix("</")
            .is_some_and(|rest| rest.starts_with(name))
    }

    fn repair(&mut self, offset: usize, insertion: String) {
        if self.reference.is_none() {
            self.tree.repairs.push((Span::at(offset), insertion));
        }
    }

    /// The namespace that an element has in a web page, where none need be declared.
    fn implied_namespace(&self, name: &str, is_declared: bool) -> Option<Space> {
        let inherited = self.namespaces.lookup("")?;
        let Some(&(parent, _)) = self.open.last() else {
            return (inherited == Space::None).then_some(Space::Svg);
        };
        let from_page = self.entities.from_page;
        let holds_html =
            matches!(self.tree.tag(parent), Some(Tag::ForeignObject)) && inherited == Space::Svg;
        if is_declared || !(holds_html || from_page) {
            return None;
        }
        match name {
            "svg" => (inherited == Space::Html).then_some(Space::Svg),
            "math" => Some(Space::MathMl),
            _ => (holds_html && (from_page || name == "a" || Tag::from_name(name).is_none()))
                .then_some(Space::Html),
        }
    }

    fn resolve(&self, prefix: &str, span: Span) -> Result<Space, Fault> {
        match self.namespaces.lookup(prefix) {
            Some(space) if prefix.is_empty() || space != Space::None => Ok(space),
            _ if prefix == "xlink" => Ok(Space::Xlink),
            _ if self.entities.from_page => {
                Ok(Space::Other(format!("{ASSUMED_NAMESPACE}{prefix}").into()))
            }
            _ => Err(
                Fault::new(span, format!("the prefix `{prefix}:` is not declared")).help(format!(
                    "add `xmlns:{prefix}=\"…\"` to the root, or remove what uses it"
                )),
            ),
        }
    }

    fn end_tag(&mut self, name: &str, span: Span, depth: usize) -> Result<(), Fault> {
        let Some(&(node, mark)) = self.open[depth..].last() else {
            return Err(Fault::new(span, format!("`</{name}>` closes nothing")));
        };
        let expected = self.name(node);
        if expected != name {
            let line = Lines::new(self.text)
                .position(self.tree[node].span.range().start)
                .line;
            return Err(Fault::new(
                span,
                format!("found `</{name}>`, but `<{expected}>` from line {line} is still open"),
            )
            .help(format!(
                "close it with `</{expected}>`, or end its tag with `/>`"
            )));
        }
        self.hand_over_children();
        if let Some(lowering) = &mut self.lowering {
            lowering.close();
        }
        self.open.pop();
        self.namespaces.restore(mark);
        self.tree[node].span = self.tree[node].span.to(span);
        if let Some(XmlElement {
            delimiters: Some(delimiters),
            ..
        }) = self.tree.element_mut(node)
        {
            delimiters.end_tag = Some(span);
        }
        Ok(())
    }

    fn text(&mut self, text: &str, start: usize) -> Result<(), Fault> {
        if self.open.is_empty() && !super::is_white_space(text) {
            return Err(Fault::new(
                self.span(start..start),
                "there is more after the root element has ended",
            ));
        }
        let mut offset = 0;
        while offset < text.len() {
            let (rest, at) = (&text[offset..], start + offset);
            let (token, length) =
                first_token(rest).ok_or_else(|| bad_reference(rest, self.span(at..at + 1)))?;
            let span = self.span(at..at + length);
            match token {
                TextToken::Plain(plain) => self.push_text(span, |out| push_lines(out, plain)),
                TextToken::Char(c) => self.push_text(span, |out| out.push(c)),
                TextToken::Entity(name) => self.entity(name, span)?,
            }
            offset += length;
        }
        Ok(())
    }

    fn entity(&mut self, name: &str, span: Span) -> Result<(), Fault> {
        let value = self.entities.value(name, span)?;
        if !value.contains('<') && !value.contains('&') {
            self.push_text(span, |out| out.push_str(&value));
            return Ok(());
        }
        let outer = self.reference.replace(span);
        let result = self.tokens(Tokenizer::from_fragment(&value, 0..value.len()), &value);
        self.reference = outer;
        result
    }

    fn push_text(&mut self, span: Span, write: impl FnOnce(&mut String)) {
        let Some(&(parent, _)) = self.open.last() else {
            return;
        };
        if let Some(last) = self.tree[parent].last_child {
            let node = &mut self.tree[last];
            if let XmlKind::Text(text) = &mut node.kind {
                write(text);
                node.span = node.span.to(span);
                node.is_verbatim &= self.reference.is_none();
                return;
            }
        }
        let mut text = String::new();
        write(&mut text);
        self.append(XmlKind::Text(text), span);
    }
}
