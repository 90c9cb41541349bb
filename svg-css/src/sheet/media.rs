//! Media queries, as far as the reader's preferences decide them.

use super::matching::Match;
use super::text::{inside, list, words};
use crate::value::color::Scheme;

const MAX_NESTING: usize = 8;

/// The user's preferences. The medium is always a screen without forced colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Environment {
    pub scheme: Scheme,
    pub reduced_motion: bool,
}

impl Environment {
    /// That of a reader who has chosen nothing.
    pub const DEFAULT: Self = Self::of(Scheme::Light);

    pub const fn of(scheme: Scheme) -> Self {
        Self {
            scheme,
            reduced_motion: false,
        }
    }
}

/// Whether something applies, for each environment.
#[derive(Clone, Copy, Debug)]
pub(super) struct Condition([[Match; 2]; 2]);

impl Condition {
    pub fn everywhere(applies: Match) -> Self {
        Self([[applies; 2]; 2])
    }

    pub fn within(self, environment: Environment) -> Match {
        self.0[environment.scheme as usize][environment.reduced_motion as usize]
    }

    /// The same, with each `Yes` lowered to `Maybe`.
    pub fn uncertain(self) -> Self {
        Self(
            self.0
                .map(|row| row.map(|applies| applies.min(Match::Maybe))),
        )
    }

    /// Applies where both this and a media query list do.
    pub fn and_media(self, queries: &str) -> Self {
        if queries.trim_ascii().is_empty() {
            return self;
        }
        let queries = queries.to_ascii_lowercase();
        let queries = list(&queries);
        Self(Scheme::BOTH.map(|scheme| {
            [false, true].map(|reduced_motion| {
                let environment = Environment {
                    scheme,
                    reduced_motion,
                };
                let any = queries.iter().map(|text| query(text, environment, 0)).max();
                any.unwrap_or(Match::Yes).min(self.within(environment))
            })
        }))
    }
}

fn query(text: &str, environment: Environment, depth: usize) -> Match {
    let words = words(text);
    let terms = words.iter().filter_map(|&word| match word {
        "not" | "only" | "and" | "or" => None,
        "all" | "screen" => Some(Match::Yes),
        "print" | "speech" => Some(Match::No),
        _ if word.starts_with('(') && depth < MAX_NESTING => {
            Some(feature(inside(word, 0).0.trim_ascii(), environment, depth))
        }
        _ => Some(Match::Maybe),
    });
    let result = if words.contains(&"or") {
        terms.max()
    } else {
        terms.min()
    };
    match (
        result.unwrap_or(Match::Maybe),
        words.first() == Some(&"not"),
    ) {
        (Match::Yes, true) => Match::No,
        (Match::No, true) => Match::Yes,
        (result, _) => result,
    }
}

fn feature(text: &str, environment: Environment, depth: usize) -> Match {
    if text.starts_with('(') || text.starts_with("not ") {
        return query(text, environment, depth + 1);
    }
    let (name, value) = text.split_once(':').unwrap_or((text, ""));
    let holds = match (name.trim_ascii(), value.trim_ascii()) {
        ("prefers-color-scheme", "dark") => environment.scheme == Scheme::Dark,
        ("prefers-color-scheme", "light") => environment.scheme == Scheme::Light,
        ("prefers-reduced-motion", "reduce" | "") => environment.reduced_motion,
        ("prefers-reduced-motion", "no-preference") => !environment.reduced_motion,
        ("forced-colors" | "prefers-contrast" | "inverted-colors", value) => {
            matches!(value, "none" | "no-preference")
        }
        _ => return Match::Maybe,
    };
    if holds { Match::Yes } else { Match::No }
}
