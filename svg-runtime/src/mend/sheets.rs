//! Which elements the sheets of a scene may hide, show or make scroll. It errs towards yes: a
//! selector is reduced to the names, classes, ids and scopes that it asks for.

use super::markup::{Element, Markup};
use alloc::string::String;
use alloc::vec::Vec;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effect {
    Hides,
    /// It stays, and its content leaves the accessibility tree.
    SkipsContent,
    Shows,
    Scrolls,
    /// It hides or shows, if any keyframes do.
    Animates,
}

pub(super) struct Sheets {
    /// Single selectors.
    rules: Vec<(String, Effect)>,
    in_keyframes: Vec<Effect>,
}

fn effects(declaration: &str) -> &'static [Effect] {
    use Effect::*;
    let declaration = declaration.to_ascii_lowercase();
    let (property, value) = declaration.split_once(':').unwrap_or_default();
    let says = |words: &[&str]| words.iter().any(|word| value.contains(word));
    match property.trim() {
        escaped if escaped.contains('\\') => &[Hides, Shows],
        "all" => &[Shows],
        "display" | "visibility" if says(&["(", "\\", "contents"]) => &[Hides, Shows],
        "display" | "visibility" if says(&["none", "hidden", "collapse"]) => &[Hides],
        "display" | "visibility" => &[Shows],
        "content-visibility" | "interactivity" if !says(&["auto", "visible"]) => {
            &[Hides, SkipsContent]
        }
        "content" if says(&["("]) => &[Hides, SkipsContent],
        "animation" | "animation-name" => &[Animates],
        overflow if overflow.starts_with("overflow") && says(&["auto", "scroll"]) => &[Scrolls],
        _ => &[],
    }
}

/// Splits at the `separators` that are outside brackets and strings, and keeps each with its piece.
fn split<'a>(text: &'a str, separators: &'static str) -> impl Iterator<Item = &'a str> {
    let (mut depth, mut quote) = (0_usize, None);
    text.split_inclusive(move |c| {
        match c {
            _ if quote == Some(c) => quote = None,
            _ if quote.is_some() => {}
            '"' | '\'' => quote = Some(c),
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => return depth == 0 && separators.contains(c),
        }
        false
    })
}

fn plain(escaped: &str) -> String {
    let mut pieces = escaped.split("/*");
    let mut css = String::from(pieces.next().unwrap_or_default());
    css.extend(pieces.map(|piece| piece.split_once("*/").map_or(piece, |(_, after)| after)));
    css.replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&amp;", "&")
}

impl Sheets {
    pub fn read(markup: &Markup<'_>) -> Self {
        let (mut rules, mut in_keyframes) = (Vec::new(), Vec::new());
        for css in markup.sheets().map(plain) {
            let mut open: Vec<&str> = Vec::new();
            for piece in split(&css, "{};") {
                if let Some(prelude) = piece.strip_suffix('{') {
                    open.push(prelude.trim());
                    continue;
                }
                let is_keyframes = |at: &&str| {
                    at.starts_with('@') && at.to_ascii_lowercase().contains("keyframes")
                };
                if open.iter().any(is_keyframes) {
                    in_keyframes.extend(effects(piece));
                } else if let Some(list) = open.iter().rfind(|prelude| !prelude.starts_with('@')) {
                    for &effect in effects(piece) {
                        let each = split(list, ",").map(|one| one.trim_end_matches(',').trim());
                        rules.extend(each.map(|selector| (selector.into(), effect)));
                    }
                }
                if piece.ends_with('}') {
                    open.pop();
                }
            }
        }
        Self {
            rules,
            in_keyframes,
        }
    }

    pub fn may(&self, effect: Effect, markup: &Markup<'_>, element: usize) -> bool {
        let is_animated = self.in_keyframes.contains(&effect);
        let style = markup.elements[element].get("style").unwrap_or_default();
        (is_animated && style.contains("animation"))
            || self.rules.iter().any(|(selector, own)| {
                (*own == effect || (is_animated && *own == Effect::Animates))
                    && may_match(selector, markup, element)
            })
    }
}

/// Whether its own attributes hide an element.
pub(super) fn hides_itself(element: &Element<'_>) -> bool {
    let mut declarations = element.get("style").unwrap_or_default().split(';');
    matches!(element.get("display"), Some("none"))
        || matches!(element.get("visibility"), Some("hidden" | "collapse"))
        || element.get("hidden").is_some()
        || declarations.any(|one| effects(one) == [Effect::Hides])
}

/// The last compound must fit the element, and each that stands for an ancestor must fit one.
fn may_match(selector: &str, markup: &Markup<'_>, element: usize) -> bool {
    if selector.contains(['\\', '|']) {
        return true;
    }
    let fits = |compound, nth: usize| may_fit(compound, markup, nth);
    let mut read = 0;
    split(selector, " \t\n>+~").all(|piece| {
        read += piece.len();
        let compound = piece.trim_end_matches([' ', '\t', '\n', '>', '+', '~']);
        match selector[read - piece.len() + compound.len()..].trim_start() {
            "" => !compound.contains("::") && fits(compound, element),
            rest if compound.is_empty() || rest.starts_with(['+', '~']) => true,
            _ => markup
                .path(element)
                .skip(1)
                .any(|outer| fits(compound, outer)),
        }
    })
}

fn may_fit(compound: &str, markup: &Markup<'_>, nth: usize) -> bool {
    let element = &markup.elements[nth];
    let has_class = |class| {
        let sets_class =
            |child: usize| markup.elements[child].get("attributeName") == Some("class");
        element
            .get("class")
            .is_some_and(|all| all.split_whitespace().any(|own| own == class))
            || markup.children(nth).take(FIRST_CHILDREN).any(sets_class)
    };
    let scope = compound
        .split_once("[data-svg-scope=\"")
        .filter(|(before, _)| !before.contains('('));
    let scope = scope.and_then(|(_, rest)| rest.split('"').next());
    let mut sigil = ' ';
    scope.is_none_or(|token| element.get("data-svg-scope") == Some(token))
        && split(compound, ".#:").all(|piece| {
            let name = piece
                .split(['.', '#', ':', '[', '*', '&'])
                .next()
                .unwrap_or_default();
            let before = core::mem::replace(&mut sigil, piece.chars().next_back().unwrap_or(' '));
            match before {
                '.' => has_class(name),
                '#' => element.get("id") == Some(name),
                ':' => true,
                _ => name.is_empty() || name.eq_ignore_ascii_case(element.name),
            }
        })
}

/// How many children are searched for an animation of `class`, so that the time stays linear.
const FIRST_CHILDREN: usize = 16;
