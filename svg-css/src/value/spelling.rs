//! Finds the known word that a misspelt one was meant to be.

/// The candidate that `word` is most likely a misspelling of. Case, `-`, `_` and `:` are ignored.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest(word, &mut candidates.into_iter())
}

fn nearest<'a>(word: &str, candidates: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = fold(word);
    // Nearly every name of one or two letters is one edit from another.
    let allowed = match word.len() {
        0..=2 => 0,
        3..=5 => 1,
        6..=11 => 2,
        _ => 3,
    };
    candidates
        .filter_map(|candidate| {
            let folded = fold(candidate);
            if folded.len().abs_diff(word.len()) > allowed {
                return None;
            }
            let distance = strsim::osa_distance(&word, &folded);
            let other_start = folded.chars().next() != word.chars().next();
            (distance <= allowed).then_some(((distance, other_start), candidate))
        })
        .min_by_key(|(cost, _)| *cost)
        .map(|(_, candidate)| candidate)
}

/// `word` in lower case, without `-`, `_` and `:`.
pub fn fold(word: &str) -> String {
    word.chars()
        .filter(|c| !matches!(c, '-' | '_' | ':'))
        .map(|c| c.to_ascii_lowercase())
        .collect()
}
