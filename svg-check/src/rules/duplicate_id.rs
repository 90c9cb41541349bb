use std::borrow::Cow;
use std::collections::HashSet;

use super::Context;
use crate::index::{ElementId, Index};
use crate::model::{Finding, Level, Namespace, Rule};
use crate::value::sort;
use crate::vocabulary::{ReferenceForm, Tag, reference};

rule! {
    /// An id occurs twice, or a literal one is in a loop.
    ///
    /// The same id in two arms of one `if` or `match` is fine. A `'label` gets a new id in each
    /// iteration of a loop. In a file, a duplicate that nothing refers to is only a warning.
    ///
    /// # Why
    ///
    /// Names, descriptions, gradients and `use` all resolve to the first element with the id. WCAG
    /// 4.1.2, Name, Role, Value.
    ///
    /// # Example
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         for n in 0..3 {
    ///             circle(20 + 30 * n, 30, 8, id = "buoy")
    ///         }
    /// };
    /// ```
    ///
    /// Use instead:
    ///
    /// ```rust
    /// svg! {
    ///     svg(100, 60)
    ///         title("Harbour map")
    ///         for n in 0..3 {
    ///             circle(20 + 30 * n, 30, 8, id = "buoy-{n}")
    ///         }
    /// };
    /// ```
    harm: "references reach only the first, so people can be given the wrong name or picture",
}

fn check(cx: &mut Context) {
    let index = cx.index;
    let mut mentioned = None;
    for equal in index.ids.literal.chunk_by(|a, b| a.0 == b.0) {
        let id = equal[0].0;
        let mut rest = Vec::new();
        for &(_, element) in equal {
            let item = &index.items[element];
            if index.branches.repeats(item.branch) {
                let message = format!("the id `{id}` is in a loop, so every round repeats it");
                let help = format!(
                    "make it differ, as in `id = \"{id}-{{index}}\"`, or use a `'label`, which is fresh in each round"
                );
                report(cx, element, message, help);
            } else if equal.len() > 1 && item.element.namespace != Namespace::Other {
                rest.push((index.branches.path(item.branch), element));
            }
        }

        // After sorting, each branch is followed by those nested in it. An id is a duplicate if one
        // of its branches contains the other. Two separate `if`s are not reported, as
        // their conditions may exclude each other.
        sort::ascending(&mut rest);
        let mut outer = 0;
        for nth in 1..rest.len() {
            if !rest[nth].0.starts_with(&rest[outer].0) {
                outer = nth;
                continue;
            }
            let other = cx.element(rest[outer].1);
            let message = format!("the id `{id}` is also on another element, a {other}");
            let is_harmless = index.scene.source.is_file()
                && !index
                    .scene
                    .levels
                    .contains(&(Rule::DuplicateId, Level::Deny))
                && !may_be_mentioned(mentioned.get_or_insert_with(|| mentions(index)), id);
            let finding = report(cx, rest[nth].1, message, "give each its own id".to_owned());
            if let Some(finding) = finding.filter(|_| is_harmless) {
                finding.level = Level::Warn;
                finding.harm =
                    "nothing refers to it yet, but a reference would reach only the first"
                        .to_owned();
            }
        }
    }
}

fn report<'c>(
    cx: &'c mut Context,
    element: ElementId,
    message: String,
    help: String,
) -> Option<&'c mut Finding> {
    let id = cx.index.items[element].id?;
    cx.report(element, id.value_location, message, help)
}

/// Every word in a place that can refer to an id. `None` if one is escaped, and so might be any.
fn mentions(index: &Index) -> Option<HashSet<String>> {
    let mut words = HashSet::new();
    let mut add = |text: &str| words.extend(words_of(text).map(str::to_owned));
    let mut urls = Vec::new();
    for (id, item) in index.items.iter().enumerate() {
        for attribute in &item.element.attributes {
            let (name, value) = (
                &*attribute.name,
                attribute.value.literal().unwrap_or_default(),
            );
            let lists_ids = attribute
                .known
                .and_then(|attr| reference(Tag::G, attr))
                .is_some_and(|found| found.form != ReferenceForm::Url);
            if lists_ids
                || name.starts_with("on")
                || matches!(name, "begin" | "end" | "for" | "headers")
            {
                add(value);
            } else if name != "id" {
                urls.push(Cow::Borrowed(value));
            }
        }
        match &*item.element.name {
            "script" => add(&index.literal_text(id).unwrap_or_default()),
            // A selector matches every element with the id, so only `url(…)` counts.
            "style" => {
                let sheet = index.literal_text(id).unwrap_or_default();
                let calls = sheet
                    .split('(')
                    .skip(1)
                    .filter_map(|call| call.split(')').next());
                urls.extend(calls.map(|argument| Cow::Owned(argument.to_owned())));
            }
            _ => {}
        }
    }
    for fragment in urls.iter().flat_map(|url| url.split('#').skip(1)) {
        let fragment = fragment.split([')', ';']).next().unwrap_or_default();
        if fragment.contains(['%', '\\']) {
            return None;
        }
        add(fragment);
    }
    Some(words)
}

fn may_be_mentioned(mentions: &Option<HashSet<String>>, id: &str) -> bool {
    let words = mentions.as_ref();
    words.is_none_or(|words| words_of(id).all(|word| words.contains(word)))
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_');
    words.filter(|word| !word.is_empty())
}
