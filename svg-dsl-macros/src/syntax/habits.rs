//! Things that are right in ordinary Rust and wrong in a scene, each with a message of its own.

use super::cursor::{Cursor, as_group, contents, is_punct};
use super::item::Item;
use super::{Label, NodeKind, Parser};
use crate::diagnostics::{Diagnostics, Site};
use proc_macro2::{Delimiter, TokenTree};

const ITEM_KEYWORDS: [&str; 10] = [
    "const", "enum", "fn", "impl", "mod", "static", "struct", "trait", "type", "use",
];

impl Parser<'_> {
    /// Reports an item such as `const GAP: u32 = 4;`, if one is at the cursor. It is kept as a
    /// statement, so that its uses give no further errors.
    pub(super) fn rust_item(&mut self, keyword: &str, cursor: &mut Cursor<'_>) -> Option<NodeKind> {
        // `use(…)` is an element.
        if !matches!(cursor.ahead(1), Some(TokenTree::Ident(_)))
            || !ITEM_KEYWORDS.contains(&keyword)
        {
            return None;
        }
        let is_value = matches!(keyword, "const" | "static")
            && !matches!(cursor.ahead(1), Some(TokenTree::Ident(word)) if word == "fn");
        let help = match is_value {
            true => "move it above the macro call, or write `let name = value;` here",
            false => "move it above the macro call; the scene can use it from there",
        };
        let site = Site::of(&cursor.rest()[..2]);
        let message = format!("this `{keyword}` item cannot stand among the nodes of a scene");
        let ends_in_braces = !is_value && !matches!(keyword, "type" | "use");
        let is_end = |token| {
            is_punct(token, ';') || ends_in_braces && as_group(token, Delimiter::Brace).is_some()
        };
        let length = cursor.rest().iter().position(is_end).map(|last| last + 1);
        // If its `;` is missing, the next one belongs to a later node.
        let is_whole = |&length: &usize| {
            let value = cursor.rest()[..length - 1]
                .splitn(2, |token| is_punct(token, '='))
                .nth(1);
            ends_in_braces || value.is_none_or(super::rust::is_expression)
        };
        match length.filter(is_whole) {
            Some(length) => {
                self.diagnostics.error(site, message, help);
                Some(NodeKind::Statement(
                    cursor.take(length).iter().cloned().collect(),
                ))
            }
            None => Some(self.skip_line(cursor, site, &message, help, 1)),
        }
    }
}

/// Reports a label that is an argument of a function or a method, as in `card('shade)`.
pub fn refuse_label_in_call(tokens: &[TokenTree], diagnostics: &mut Diagnostics) -> bool {
    let Some(Label { name, site }) = label_in_call(tokens) else {
        return false;
    };
    let help = format!(
        "a label is not a Rust value, but a definition is: write `let {name} = def! {{ … }};` \
         around its element, and pass `&{name}`"
    );
    diagnostics.error(site, "a label cannot be passed to a function", help);
    true
}

fn label_in_call(tokens: &[TokenTree]) -> Option<Label> {
    tokens.iter().enumerate().find_map(|(index, token)| {
        let group = as_group(token, Delimiter::Parenthesis)?;
        // A macro such as `fragment!` may have labels of its own.
        if index > 0 && is_punct(&tokens[index - 1], '!') {
            return None;
        }
        let arguments = contents(group);
        // After a `<`, it could be a lifetime.
        let plain = arguments.split(|token| is_punct(token, '<')).next()?;
        let direct = plain
            .split(|token| is_punct(token, ','))
            .find_map(|argument| {
                let mut cursor = Cursor::new(argument);
                cursor.eat_punct('&');
                cursor.eat_label().filter(|_| cursor.peek().is_none())
            });
        direct.or_else(|| label_in_call(&arguments))
    })
}

/// Reports that the item at `index` is on the line of the one before it.
pub(super) fn report_shared_line(items: &[Item<'_>], index: usize, diagnostics: &mut Diagnostics) {
    const BRACES: &str = "rustfmt joins the lines of `svg!(…)` and `fragment!(…)`, but not those in \
                          braces: write `svg! { … }`";
    let (previous, item) = (items[index - 1].tokens, &items[index]);
    let first = &item.tokens[0];
    // rustfmt reads an element and a splice under it as one call: `g()(dot)`.
    let is_like_a_call = as_group(first, Delimiter::Parenthesis).is_some()
        && previous[previous.len() - 1].span().end() == first.span().start();
    let line = |item: &Item<'_>| item.lead.span().start().line;
    let is_whole_scene_on_one_line = line(&items[0]) == line(&items[items.len() - 1])
        && matches!(&items[0].node.kind, NodeKind::Element(root) if root.name == "svg");
    let help = if is_like_a_call || is_whole_scene_on_one_line {
        format!("{BRACES}, and give each node a line of its own")
    } else {
        "give this node a line of its own, or put `;` before it; to nest on one line, write `g() { … }`".to_owned()
    };
    diagnostics.error(
        item.node.site,
        "two nodes on one line need a `;` between them",
        help,
    );
}
