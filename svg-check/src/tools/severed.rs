//! Finds what a file shares with its page, and loses when `include_svg!` scopes it.

use std::collections::HashSet;

use crate::css;
use crate::model::{Finding, Level, Location, Rule};
use crate::value::excerpt;
use crate::vocabulary::Tag;
use crate::xml::{Span, XmlTree};

/// A warning for the first of each kind.
pub(super) fn find(tree: &XmlTree) -> Vec<(Finding, Span)> {
    let found = [page_selector(tree), id_in_script(tree), sprite(tree)];
    let found = found.into_iter().flatten();
    let warning = |message| Finding {
        rule: Rule::BrokenReference,
        level: Level::Warn,
        location: Location::default(),
        message,
        harm: "the picture will not look or work as the file does".to_owned(),
        help: "add `unscoped` after the path, to keep its ids and selectors as they are".to_owned(),
    };
    found
        .map(|(span, message)| (warning(message), span))
        .collect()
}

fn page_selector(tree: &XmlTree) -> Option<(Span, String)> {
    let mut sheets = tree.style_sheets(XmlTree::ROOT).into_iter();
    sheets.find_map(|(node, sheet)| {
        let selector = css::page_selectors(&sheet).into_iter().next()?;
        let message = format!(
            "once scoped, `{}` cannot see the page, and never matches",
            excerpt(&selector)
        );
        Some((tree[node].span, message))
    })
}

fn id_in_script(tree: &XmlTree) -> Option<(Span, String)> {
    let ids: HashSet<&str> = tree.ids(XmlTree::ROOT).collect();
    tree.elements(XmlTree::ROOT).find_map(|(node, element)| {
        let handlers = element
            .attributes
            .iter()
            .filter(|attribute| attribute.name.starts_with("on"));
        let script = (element.local_name() == "script").then(|| tree.text_of(node));
        let mut code = script
            .into_iter()
            .chain(handlers.map(|handler| handler.value.clone()));
        let id = code.find_map(|code| {
            looked_up(&code)
                .find(|id| ids.contains(id))
                .map(str::to_owned)
        })?;
        let message = format!(
            "once ids are scoped, this script cannot find `{}`",
            excerpt(&id)
        );
        Some((tree[node].span, message))
    })
}

/// The names in `getElementById("name")` and in strings such as `"#name > g"`.
fn looked_up(code: &str) -> impl Iterator<Item = &str> {
    const QUOTES: [char; 3] = ['"', '\'', '`'];
    let calls = code.split("getElementById(").skip(1);
    let by_id =
        calls.filter_map(|rest| rest.trim_start().strip_prefix(QUOTES)?.split(QUOTES).next());
    let strings = code
        .split(QUOTES)
        .skip(1)
        .filter_map(|text| text.strip_prefix('#'));
    let ends_name = |c: char| !c.is_alphanumeric() && c != '-' && c != '_';
    by_id.chain(strings.filter_map(move |text| text.split(ends_name).next()))
}

/// A file that draws nothing is there for the page to refer to.
fn sprite(tree: &XmlTree) -> Option<(Span, String)> {
    let draws = tree
        .children(XmlTree::ROOT)
        .filter_map(|child| tree.tag(child))
        .any(|tag| {
            tag.is_shape()
                || matches!(
                    tag,
                    Tag::A
                        | Tag::ForeignObject
                        | Tag::G
                        | Tag::Image
                        | Tag::Svg
                        | Tag::Switch
                        | Tag::Text
                        | Tag::Use
                )
        });
    let mut below = tree.elements(XmlTree::ROOT).skip(1).filter(|_| !draws);
    below.find_map(|(_, element)| {
        let id = element
            .attribute("id")
            .filter(|_| !element.tag.is_some_and(Tag::is_descriptive))?;
        let message = format!(
            "this file draws nothing, and once ids are scoped the page cannot use `#{}`",
            excerpt(&id.value)
        );
        Some((id.value_span, message))
    })
}
