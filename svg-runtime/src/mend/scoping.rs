//! Gives back what scoping takes from a sheet where it meets another call's markup or a palette.

use super::markup::{Edit, Markup};
use crate::write::palette::WITH_VARIABLES;
use alloc::string::String;
use alloc::vec::Vec;

const SCOPE_TEST: &str = "[data-svg-scope=\"";

fn scopes<'a>(markup: &Markup<'a>, element: usize) -> impl Iterator<Item = &'a str> {
    markup
        .path(element)
        .filter_map(|outer| markup.elements[outer].get("data-svg-scope"))
}

/// A selector sees nothing above the top of a `use` clone, so it misses the scope of an ancestor.
/// The top therefore lists those scopes, and each of their sheets gets a copy that looks there.
pub(super) fn reach_clones(markup: &Markup<'_>) -> Vec<Edit> {
    let is_authors = |css: &&str| {
        !css.strip_prefix(WITH_VARIABLES).is_some_and(|rest| {
            rest.trim_start_matches('{').starts_with(SCOPE_TEST) && rest.contains("]{--")
        })
    };
    let has_sheet = |token: &str| {
        markup
            .sheets()
            .filter(is_authors)
            .any(|css| is_for(css, token))
    };
    let (mut tops, mut tokens) = (Vec::new(), Vec::<(&str, bool)>::new());
    for (nth, is_used) in markup.used().into_iter().enumerate() {
        let mut missing = Vec::new();
        let own = markup.elements[nth].get("data-svg-scope");
        for token in scopes(markup, nth)
            .take_while(|_| is_used)
            .filter(|&token| Some(token) != own)
        {
            if !tokens.iter().any(|known| known.0 == token) {
                tokens.push((token, has_sheet(token)));
            }
            missing.extend(tokens.contains(&(token, true)).then_some(token));
        }
        tops.push(missing.join(" "));
    }
    let mut edits = Vec::new();
    for (nth, (element, top)) in markup.elements.iter().zip(tops).enumerate() {
        if !top.is_empty() {
            edits.push(markup.set(nth, "data-svg-within", &top));
        }
        let css = element.text;
        if element.name == "style"
            && is_authors(&css)
            && !css.contains("[data-svg-within")
            && tokens.iter().any(|&(token, _)| is_for(css, token))
        {
            // The copy goes first so that the original wins ties, unless a rule must stay first.
            let at = if css.starts_with("@import") || css.starts_with("@namespace") {
                css.len()
            } else {
                0
            };
            let copy = css.replace(SCOPE_TEST, "[data-svg-within~=\"");
            edits.push(markup.replace(&css[at..at], copy));
        }
    }
    edits
}

fn is_for(css: &str, token: &str) -> bool {
    css.split(SCOPE_TEST)
        .skip(1)
        .any(|rest| rest.split('"').next() == Some(token))
}

/// Scoping renames `@keyframes spin` to `SCOPE_spin`, and with it the uses in the same call. This
/// renames those in the calls inside it.
pub(super) fn share_keyframes(markup: &Markup<'_>) -> Vec<Edit> {
    let preludes = markup
        .sheets()
        .flat_map(|css| css.split("keyframes ").skip(1));
    let defined: Vec<_> = preludes.filter_map(|rest| rest.split('{').next()).collect();
    let mut edits = Vec::new();
    for (nth, element) in markup.elements.iter().enumerate() {
        let css = match element.name {
            "style" => element.text,
            _ => element.get("style").unwrap_or_default(),
        };
        for declaration in css.split([';', '{', '}']) {
            let (property, value) = declaration.split_once(':').unwrap_or_default();
            if !matches!(property.trim(), "animation" | "animation-name")
                && !property.trim().starts_with("--")
            {
                continue;
            }
            for word in value
                .split([' ', ',', '(', ')'])
                .filter(|word| !word.is_empty())
            {
                let is_it = |token: &str, name: &str| {
                    name.strip_prefix(token)
                        .and_then(|rest| rest.strip_prefix('_'))
                        == Some(word)
                };
                let scoped = scopes(markup, nth)
                    .find_map(|token| defined.iter().find(|name| is_it(token, name)));
                edits.extend(scoped.map(|&name| markup.replace(word, name.into())));
            }
        }
    }
    edits
}

/// A palette colour stands for an attribute, which every rule overrides. Its own rule, being in no
/// layer, would override those in layers. So it goes into a layer that is declared before them.
pub(super) fn put_palette_under_layers(markup: &Markup<'_>) -> Vec<Edit> {
    const LAYER: &str = "@layer svg-palette";
    const RULE: &str = ":where([data-svg-";
    let mut edits = Vec::new();
    let mut has_palette = false;
    for css in markup.sheets() {
        if css.to_ascii_lowercase().contains("@layer") && !css.contains(LAYER) {
            edits.push(markup.replace(&css[..0], [LAYER, ";"].concat()));
        }
        for (at, _) in css.match_indices(RULE) {
            let rule = css[at..].split_inclusive('}').next().unwrap_or_default();
            let paint = rule[RULE.len()..].split('=').next().unwrap_or_default();
            if css.starts_with(WITH_VARIABLES) && rule.contains(&["){", paint, ":var(--"].concat())
            {
                has_palette = true;
                if !css[..at].ends_with("svg-palette{") {
                    edits.push(markup.replace(rule, String::from(LAYER) + "{" + rule + "}"));
                }
            }
        }
    }
    if has_palette { edits } else { Vec::new() }
}
