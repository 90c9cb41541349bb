//! Reads a sheet into a tree, recovering from errors as
//! [browsers do](https://www.w3.org/TR/css-syntax-3/#parsing).

use super::text::{find, name_end, piece_end, plain_name, trimmed, without_comments};
use crate::value::Invalid;
use crate::value::excerpt;

/// Blocks nested deeper than this are skipped, so that every pass may recurse.
const MAX_DEPTH: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Declaration {
    /// In lower case, unless it is a custom property.
    pub property: String,
    pub value: String,
    pub important: bool,
}

#[derive(Debug)]
pub(super) enum SheetItem {
    Declaration(Declaration),
    Style {
        selectors: String,
        body: Vec<SheetItem>,
    },
    At(AtRule),
}

#[derive(Debug)]
pub(super) struct AtRule {
    /// In lower case, without the `@`.
    pub name: String,
    pub prelude: String,
    pub body: Option<Vec<SheetItem>>,
}

impl AtRule {
    pub fn is_keyframes(&self) -> bool {
        self.name == "keyframes" || self.name.ends_with("-keyframes")
    }

    /// Whether it is a grouping rule, whose block takes the same content as the block around it.
    pub fn is_group(&self) -> bool {
        matches!(
            self.name.as_str(),
            "media"
                | "supports"
                | "layer"
                | "container"
                | "starting-style"
                | "document"
                | "-moz-document"
        )
    }
}

#[derive(Debug, Default)]
pub(super) struct Sheet {
    pub items: Vec<SheetItem>,
    /// The first syntax error that the parser recovered from.
    pub fault: Option<Invalid>,
    /// Something valid may have been lost to the limit on nesting.
    pub too_deep: bool,
}

impl Sheet {
    pub fn parse(text: &str) -> Self {
        Self::read(text, Holds::Rules)
    }

    /// Reads a `style` attribute.
    pub fn parse_inline(text: &str) -> Self {
        Self::read(text, Holds::Declarations)
    }

    fn read(text: &str, holds: Holds) -> Self {
        let (text, closed) = without_comments(text);
        let mut parser = SheetParser {
            text: &text,
            at: 0,
            sheet: Sheet::default(),
        };
        if !closed {
            parser.fault("a comment is never closed".to_owned(), "add `*/`");
        }
        let items = parser.items(holds, 0);
        Sheet {
            items,
            ..parser.sheet
        }
    }
}

/// The declarations of a `style` attribute, without those that a browser would skip.
pub fn declarations(style: &str) -> Vec<Declaration> {
    let items = Sheet::parse_inline(style).items.into_iter();
    items
        .filter_map(|item| match item {
            SheetItem::Declaration(declaration) => Some(declaration),
            _ => None,
        })
        .collect()
}

/// The declarations of all the rules of a sheet, at any depth.
pub fn sheet_declarations(sheet: &str) -> Vec<Declaration> {
    let (mut found, mut pending) = (Vec::new(), Sheet::parse(sheet).items);
    while let Some(item) = pending.pop() {
        match item {
            SheetItem::Declaration(declaration) => found.push(declaration),
            SheetItem::Style { body, .. } => pending.extend(body),
            SheetItem::At(rule) => pending.extend(rule.body.unwrap_or_default()),
        }
    }
    found.reverse();
    found
}

pub(super) fn too_deep() -> Invalid {
    Invalid::new(
        format!("the style sheet nests deeper than {MAX_DEPTH} levels"),
        "write its rules side by side",
    )
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Holds {
    Rules,
    /// Declarations and nested rules.
    Declarations,
}

struct SheetParser<'a> {
    text: &'a str,
    at: usize,
    sheet: Sheet,
}

impl<'a> SheetParser<'a> {
    fn fault(&mut self, message: String, help: &str) {
        self.sheet
            .fault
            .get_or_insert_with(|| Invalid::new(message, help));
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Reads up to the end of the block, or at depth 0 of the text.
    fn items(&mut self, holds: Holds, depth: usize) -> Vec<SheetItem> {
        let mut items = Vec::new();
        while let Some(byte) = self.peek() {
            let rest = &self.text[self.at..];
            match byte {
                b'}' if depth > 0 => break,
                b';' if holds == Holds::Declarations => self.at += 1,
                b'<' if depth == 0 && rest.starts_with("<!--") => self.at += 4,
                b'-' if depth == 0 && rest.starts_with("-->") => self.at += 3,
                b'@' => items.extend(self.at_rule(holds, depth)),
                _ if byte.is_ascii_whitespace() => self.at += 1,
                _ if holds == Holds::Rules => items.extend(self.rule(depth)),
                _ => items.extend(self.declaration_or_rule(depth)),
            }
        }
        items
    }

    /// Takes the text up to a `stop`. `None` if a string or bracket in it is left open.
    fn until(&mut self, stop: fn(u8) -> bool) -> Option<&'a str> {
        let end = find(self.text, self.at, stop);
        let text = trimmed(&self.text[self.at..end.at]);
        self.at = end.at;
        if !end.closed {
            self.fault(
                format!("a string or bracket in `{}` is never closed", excerpt(text)),
                "close it on the same line",
            );
        }
        end.closed.then_some(text)
    }

    fn block(&mut self, owner: &str, holds: Holds, depth: usize) -> Vec<SheetItem> {
        if depth >= MAX_DEPTH {
            self.sheet.too_deep = true;
            self.at = piece_end(self.text, self.at).at;
            return Vec::new();
        }
        self.at += 1;
        let items = self.items(holds, depth + 1);
        if self.peek().is_some() {
            self.at += 1;
        } else {
            self.fault(
                format!("the block of `{}` is never closed", excerpt(owner)),
                "add `}`",
            );
        }
        items
    }

    fn at_rule(&mut self, holds: Holds, depth: usize) -> Option<SheetItem> {
        let start = self.at;
        self.at = name_end(self.text, start + 1);
        let written = &self.text[start..self.at];
        let prelude = self.until(|byte| matches!(byte, b';' | b'{' | b'}'));
        let mut rule = AtRule {
            name: plain_name(&written[1..]),
            prelude: prelude.unwrap_or("").to_owned(),
            body: None,
        };
        match self.peek() {
            Some(b'{') => {
                let holds = if rule.is_group() {
                    holds
                } else {
                    Holds::Declarations
                };
                rule.body = Some(self.block(written, holds, depth));
            }
            Some(b';') => self.at += 1,
            _ => {}
        }
        prelude.map(|_| SheetItem::At(rule))
    }

    fn rule(&mut self, depth: usize) -> Option<SheetItem> {
        let selectors = match depth {
            0 => self.until(|byte| byte == b'{'),
            _ => self.until(|byte| matches!(byte, b'{' | b'}')),
        };
        let text = selectors.unwrap_or("");
        let stray = text
            .as_bytes()
            .get(find(text, 0, |byte| matches!(byte, b';' | b'}')).at);
        match stray {
            Some(b'}') => self.fault("a `}` closes nothing".to_owned(), "remove it"),
            Some(_) if text.starts_with(';') => {
                self.fault(
                    "a `;` between rules voids the next one".to_owned(),
                    "remove it",
                );
            }
            None if self.peek() == Some(b'{') => {}
            _ => self.fault(
                format!("`{}` stands outside any rule", excerpt(text)),
                "a sheet holds rules, as in `text { fill: navy }`",
            ),
        }
        if self.peek() != Some(b'{') {
            return None;
        }
        let body = self.block(text, Holds::Declarations, depth);
        let selectors = selectors.filter(|_| stray.is_none())?.to_owned();
        Some(SheetItem::Style { selectors, body })
    }

    fn declaration_or_rule(&mut self, depth: usize) -> Option<SheetItem> {
        let start = self.at;
        let text = match self.text[start..].starts_with("--") {
            true => self.until(|byte| matches!(byte, b';' | b'}')),
            false => self.until(|byte| matches!(byte, b';' | b'{' | b'}')),
        };
        match self.peek() {
            Some(b'{') => {
                let body = self.block(text.unwrap_or(""), Holds::Declarations, depth);
                return Some(SheetItem::Style {
                    selectors: text?.to_owned(),
                    body,
                });
            }
            Some(b'}') if self.at == start => {
                self.at += 1;
                self.fault("a `}` closes nothing".to_owned(), "remove it");
                return None;
            }
            _ => {}
        }
        let declaration = declaration(text?);
        if declaration.is_none() {
            let help = match text?.starts_with("//") {
                true => "a comment in CSS is `/* … */`",
                false => "write `property: value`, with `;` between declarations",
            };
            self.fault(format!("`{}` is not a declaration", excerpt(text?)), help);
        }
        declaration.map(SheetItem::Declaration)
    }
}

fn declaration(text: &str) -> Option<Declaration> {
    let (property, rest) = text.split_at(name_end(text, 0));
    let mut value = rest
        .trim_ascii_start()
        .strip_prefix(':')?
        .trim_ascii_start();
    let mut important = false;
    if let Some((before, flag)) = value.rsplit_once('!')
        && flag.trim_ascii().eq_ignore_ascii_case("important")
    {
        (value, important) = (trimmed(before), true);
    }
    let property = match property {
        "" => return None,
        _ if property.starts_with("--") => property.to_owned(),
        _ => plain_name(property),
    };
    Some(Declaration {
        property,
        value: value.to_owned(),
        important,
    })
}
