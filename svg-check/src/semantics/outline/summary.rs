//! One sentence for a whole outline.

use std::collections::BTreeMap;

use super::{OutlineEntry, Printable, TEXT};

/// A listener cannot skip through alt text, so a longer list is cut here.
const MAX_LISTED: usize = 12;

pub(super) fn summary(entries: &[OutlineEntry]) -> String {
    let Some((root, inside)) = entries.split_first() else {
        return String::new();
    };
    let (inside, has_unnamed_marks) = super::scaffolding::without(inside);
    let inside = &inside[..];
    let (noun, parts) = parts(inside);
    // A role description such as "bar chart" may be on a group around the parts, not on the root.
    let kind = root.role_description().or_else(|| {
        let first = *parts.first()?;
        let holder = (0..first).find(|&nth| {
            inside[nth].role_description.is_some() && parts.last() < Some(&end(inside, nth))
        });
        inside[holder?].role_description()
    });

    let joined_desc = root.joined_desc.as_deref();
    let title = joined_desc.and_then(|desc| root.name.strip_suffix(desc));
    let mut sentence = title.unwrap_or(&root.name).trim_end().to_owned();
    if let Some(kind) = kind {
        sentence = match sentence.trim_end_matches('.') {
            "" => kind.to_owned(),
            name => format!("{name}, {kind}"),
        };
    }
    if parts.is_empty() {
        if let Some(description) = joined_desc.or(root.description()) {
            sentence = format!("{} {description}", with_full_stop(sentence));
        } else if has_unnamed_marks {
            sentence = format!("{} Its marks have no names.", with_full_stop(sentence));
        }
    } else {
        let mut listed: Vec<_> = parts
            .iter()
            .take(MAX_LISTED)
            .map(|&nth| spoken_name(inside, nth))
            .collect();
        if parts.len() > MAX_LISTED {
            listed.push(format!("and {} more", parts.len() - MAX_LISTED));
        }
        sentence.truncate(sentence.trim_end_matches('.').len());
        if let Some(noun) = noun {
            let link = match (sentence.is_empty(), kind) {
                (true, _) => "",
                (_, Some(_)) => " with ",
                (_, None) => ", with ",
            };
            sentence += &format!("{link}{} {}", parts.len(), plural(noun, parts.len()));
        }
        let link = if sentence.is_empty() { "" } else { ": " };
        sentence += &format!("{link}{}", listed.join("; "));
    }
    Printable(with_full_stop(sentence).trim()).to_string()
}

/// The word for one part of the picture, such as "slice", and the indices of those parts.
fn parts(entries: &[OutlineEntry]) -> (Option<&str>, Vec<usize>) {
    let those = |keep: &dyn Fn(usize) -> bool| -> Vec<usize> {
        (0..entries.len())
            .filter(|&nth| keep(nth) && !spoken_name(entries, nth).is_empty())
            .collect()
    };
    // The most frequent role description wins. A tie goes to the deepest, then to the first.
    let mut kinds = BTreeMap::new();
    for (nth, entry) in entries.iter().enumerate() {
        if let Some(kind) = entry.role_description() {
            let rank = (0, entry.depth, entries.len() - nth);
            kinds.entry(kind).or_insert(rank).0 += 1;
        }
    }
    let commonest =
        kinds
            .into_iter()
            .max_by_key(|&(_, rank)| rank)
            .filter(|&(_, (count, _, from_end))| {
                // A single group with children describes the picture, and is not one of its parts.
                let nth = entries.len() - from_end;
                count > 1 || end(entries, nth) == nth + 1
            });
    if let Some((kind, _)) = commonest {
        return (
            Some(kind),
            those(&|nth| entries[nth].role_description() == Some(kind)),
        );
    }
    for (role, noun) in [("listitem", "item"), ("row", "row")] {
        let found = those(&|nth| entries[nth].role == role);
        if !found.is_empty() {
            return (Some(noun), found);
        }
    }
    let named = those(&|nth| {
        let inner = &entries[nth + 1..end(entries, nth)];
        entries[nth].role != TEXT
            && !entries[nth].name.is_empty()
            && inner.iter().all(|entry| entry.role == TEXT)
    });
    match named.is_empty() {
        true => (None, those(&|nth| entries[nth].role == TEXT)),
        false => (None, named),
    }
}

/// The index after the last descendant of entry `nth`.
pub(super) fn end(entries: &[OutlineEntry], nth: usize) -> usize {
    let inner = entries[nth + 1..]
        .iter()
        .take_while(|entry| entry.depth > entries[nth].depth);
    nth + 1 + inner.count()
}

/// The name of entry `nth`, or else the names of its descendants.
fn spoken_name(entries: &[OutlineEntry], nth: usize) -> String {
    if !entries[nth].name.is_empty() {
        return entries[nth].name.clone();
    }
    let inner = entries[nth + 1..end(entries, nth)].iter();
    let names: Vec<_> = inner
        .map(OutlineEntry::name)
        .filter(|name| !name.is_empty())
        .take(MAX_LISTED)
        .collect();
    names.join(", ")
}

fn plural(noun: &str, count: usize) -> String {
    let is_vowel = |c| "aeiou".contains(c);
    match noun.strip_suffix('y') {
        _ if count == 1 || noun.ends_with("series") => noun.to_owned(),
        _ if noun.ends_with("axis") => format!("{}es", &noun[..noun.len() - 2]),
        Some(stem) if !stem.ends_with(is_vowel) => format!("{stem}ies"),
        _ if ["s", "x", "z", "ch", "sh"]
            .iter()
            .any(|end| noun.ends_with(end)) =>
        {
            format!("{noun}es")
        }
        _ => format!("{noun}s"),
    }
}

fn with_full_stop(mut sentence: String) -> String {
    if !sentence.is_empty() && !sentence.ends_with(['.', '!', '?', '…', '。']) {
        sentence.push('.');
    }
    sentence
}
