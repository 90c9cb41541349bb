//! Checks a literal against its attribute's grammar. A false error is worse than a missed one, so
//! whatever a browser computes, such as `var()` and `calc()`, passes unchecked.

mod geometry;
mod numbers;
mod style;

pub use style::{check_declarations, check_sheet};

use super::grammar::{Grammar, KeywordList, grammar};
use super::{Attr, Tag};
use crate::value::Scanner;
use crate::value::excerpt;
use crate::value::{Invalid, clock, closest, color};

/// Checks `value` as the value of `attr` on `tag`. The rules judge `role`, `tabindex` and `aria-*`.
pub fn check_literal(tag: Tag, attr: Attr, value: &str) -> Result<(), Invalid> {
    let grammar = grammar(tag, attr);
    let Err(invalid) = check(grammar, value) else {
        return Ok(());
    };
    if is_property(tag, attr) && only_css_allows(grammar, value.trim()) {
        return Ok(());
    }
    let message = format!("invalid `{}`: {}", attr.name(), invalid.message);
    Err(Invalid { message, ..invalid })
}

/// Whether browsers read the value of `attr` as CSS.
pub(crate) fn is_property(tag: Tag, attr: Attr) -> bool {
    !tag.is_animation()
        && (attr.is_presentation()
            || matches!(grammar(tag, attr), Grammar::Length(_) | Grammar::Size(_)))
}

/// Whether `value` fits the grammar of `attr` without help from a function that is not checked.
pub(crate) fn fits_grammar(tag: Tag, attr: Attr, value: &str) -> bool {
    check(grammar(tag, attr), value).is_ok()
}

fn only_css_allows(grammar: Grammar, value: &str) -> bool {
    let lower = value.to_ascii_lowercase();
    let is_keyword = |word: &str, words: KeywordList| {
        words
            .split(' ')
            .any(|known| known.eq_ignore_ascii_case(word))
    };
    let keywords = match grammar {
        Grammar::Keywords(words) => {
            !value.is_empty()
                && value
                    .split_ascii_whitespace()
                    .all(|word| is_keyword(word, words))
        }
        Grammar::Keyword(words)
        | Grammar::Number(words)
        | Grammar::Length(words)
        | Grammar::Size(words)
        | Grammar::Lengths(words) => !value.is_empty() && is_keyword(value, words),
        _ => false,
    };
    let balanced = value.matches('(').count() == value.matches(')').count();
    let substitutes = [
        "var(--", "var( ", "env(", "attr(", "if(", "calc(", "/*", "\\",
    ];
    keywords
        || is_keyword(value, "inherit initial unset revert revert-layer")
        || crate::css::has_unchecked_call(value)
        || (balanced && substitutes.iter().any(|start| lower.contains(start)))
}

fn check(grammar: Grammar, value: &str) -> Result<(), Invalid> {
    let scanner = Scanner::new(value);
    match grammar {
        Grammar::Any => Ok(()),
        Grammar::Number(_) | Grammar::Length(_) | Grammar::Size(_) if is_short_integer(value) => {
            Ok(())
        }
        Grammar::Keyword(words) => keywords(scanner, words, false),
        Grammar::Keywords(words) => keywords(scanner, words, true),
        Grammar::Number(words)
        | Grammar::Length(words)
        | Grammar::Size(words)
        | Grammar::Lengths(words)
        | Grammar::Angle(words)
        | Grammar::Clock(words)
            if !words.is_empty() && is_among(value.trim(), words) =>
        {
            Ok(())
        }
        Grammar::Number(words) => numbers::number(scanner, words),
        Grammar::Fraction => numbers::fraction(scanner),
        Grammar::Integer => numbers::integer(scanner),
        Grammar::Numbers(least, most) => numbers::list(scanner, least, most).map(drop),
        Grammar::UnitGroups(size) => numbers::unit_groups(scanner, size),
        Grammar::Length(words) => numbers::length(scanner, words, true),
        Grammar::Size(words) => numbers::length(scanner, words, false),
        Grammar::Lengths(words) => numbers::lengths(scanner, words),
        Grammar::Angle(words) => numbers::angle(scanner, words),
        Grammar::Color => color::parse(without_icc_color(value)).map(drop),
        Grammar::Paint => paint(scanner),
        Grammar::Effect(words) => effect(scanner, words),
        Grammar::Path => geometry::path(scanner),
        Grammar::Points => geometry::points(scanner),
        Grammar::Transforms => geometry::transforms(scanner),
        Grammar::ViewBox => geometry::view_box(scanner),
        Grammar::AspectRatio => geometry::aspect_ratio(scanner),
        Grammar::Clock(_) if clock::seconds(value).is_some() => Ok(()),
        Grammar::Clock(words) => Err(mismatch(&scanner, "a duration", words, CLOCK_HELP)),
        Grammar::Timing => timing(value),
        Grammar::Id => id(value),
        Grammar::Declarations => check_declarations(value),
        Grammar::AttributeName => attribute_name(value),
    }
}

/// Most values are, and the macro would scan them slowly, since it runs unoptimised.
fn is_short_integer(value: &str) -> bool {
    matches!(
        value.as_bytes(),
        [b'0'..=b'9'] | [b'0'..=b'9', b'0'..=b'9'] | [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9']
    )
}

const CLOCK_HELP: &str = "write a number and its unit without a space: `2s`, `300ms`, `1.5min`";

fn is_among(word: &str, words: KeywordList) -> bool {
    !word.is_empty() && words.split(' ').any(|known| known == word)
}

/// "`a`, `b` or `c`".
pub(super) fn one_of(words: &[&str]) -> String {
    match words {
        [] => String::new(),
        [only] => format!("`{only}`"),
        [most @ .., last] => format!("`{}` or `{last}`", most.join("`, `")),
    }
}

fn near_keyword(word: &str, words: KeywordList) -> Option<&'static str> {
    let habits: &[&str] = match word {
        "center" | "centre" => &["middle"],
        "middle" => &["center"],
        "left" => &["start"],
        "right" => &["end"],
        "top" => &["hanging"],
        "infinite" | "infinity" | "forever" => &["indefinite"],
        "forwards" => &["freeze"],
        "hidden" => &["none"],
        "none" => &["hidden"],
        _ => &[],
    };
    let habit = habits.iter().copied().find(|habit| is_among(habit, words));
    habit.or_else(|| closest(word, words.split(' ')).filter(|near| !near.is_empty()))
}

/// The error for a value that is neither `what` nor one of `words`.
fn mismatch(scanner: &Scanner, what: &str, words: KeywordList, help: &str) -> Invalid {
    let help = match near_keyword(scanner.rest().trim(), words) {
        Some(near) => format!("did you mean `{near}`?"),
        None if words.is_empty() => help.to_owned(),
        None => format!(
            "{help}; or write {}",
            one_of(&words.split(' ').collect::<Vec<_>>())
        ),
    };
    scanner.expected(what, help)
}

fn keyword(scanner: &mut Scanner, words: KeywordList) -> Result<(), Invalid> {
    let start = *scanner;
    let word = scanner.word();
    if is_among(word, words) {
        scanner.skip_space();
        return Ok(());
    }
    let all: Vec<_> = words.split(' ').collect();
    let choices = one_of(&all);
    let what = if all.len() <= 4 {
        &choices
    } else {
        "one of its keywords"
    };
    Err(match near_keyword(word, words) {
        Some(near) => start.expected(what, format!("did you mean `{near}`?")),
        None => start.expected(what, format!("write {choices}")),
    })
}

fn keywords(mut scanner: Scanner, words: KeywordList, many: bool) -> Result<(), Invalid> {
    keyword(&mut scanner, words)?;
    while many && !scanner.at_end() {
        keyword(&mut scanner, words)?;
    }
    scanner.finish("write one keyword")
}

/// SVG 1.1 lets a colour from an ICC profile follow the sRGB one.
fn without_icc_color(value: &str) -> &str {
    match value.as_bytes() {
        [.., b')'] => value
            .split_once(" icc-color(")
            .map_or(value, |(color, _)| color),
        _ => value,
    }
}

const URL_HELP: &str = "point at an element with its label, as in `'name`, or write `url(#id)`";

fn url(scanner: &mut Scanner) -> Result<(), Invalid> {
    let Some(target) = scanner.arguments() else {
        return Err(Invalid::new("`url(` is never closed", "add `)`"));
    };
    let target = target.trim().trim_matches(['"', '\'']);
    if !target.contains(['#', '.', '/', ':']) {
        return Err(Invalid::new(
            format!(
                "`url({})` points at a file, not at an element",
                excerpt(target)
            ),
            format!(
                "write `url(#{})`",
                if target.is_empty() { "id" } else { target }
            ),
        ));
    }
    scanner.skip_space();
    Ok(())
}

fn paint(mut scanner: Scanner) -> Result<(), Invalid> {
    const WORDS: KeywordList = "none context-fill context-stroke";
    let mut ahead = scanner;
    if ahead.word().eq_ignore_ascii_case("url") && ahead.peek() == b'(' {
        url(&mut ahead)?;
        if ahead.at_end() {
            return Ok(());
        }
        scanner = ahead;
    }
    let value = scanner.rest().trim_ascii_end();
    // The commonest keyword is spared the making of an error.
    if value == "none" {
        return Ok(());
    }
    let Err(invalid) = color::parse(without_icc_color(value)) else {
        return Ok(());
    };
    match closest(value, WORDS.split(' ')) {
        Some(word) if word.eq_ignore_ascii_case(value) => Ok(()),
        Some(word) => Err(scanner.expected("a colour", format!("did you mean `{word}`?"))),
        None if value.is_empty() => Err(scanner.expected("a colour", "write `none` for no paint")),
        None => Err(invalid),
    }
}

fn effect(mut scanner: Scanner, words: KeywordList) -> Result<(), Invalid> {
    let start = scanner;
    let word = scanner.word().to_ascii_lowercase();
    match scanner.peek() {
        b'(' if word == "url" => url(&mut scanner),
        b'(' if scanner.arguments().is_some() => Ok(()),
        // A mask's position may come first, as in `50% 0 url(#m)`.
        _ if is_among("alpha", words) && start.rest().contains(" url(") => Ok(()),
        _ if word == "none" || is_among(&word, words) => Ok(()),
        _ => Err(start.expected("`url(#id)` or `none`", URL_HELP)),
    }
}

/// A `begin` or an `end`: offsets, events and the ends of other animations. Only offsets are checked.
fn timing(value: &str) -> Result<(), Invalid> {
    for item in value.split(';').map(str::trim) {
        let numeric =
            item.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '.' | '+' | '-'));
        let names_event = item
            .split('.')
            .skip(1)
            .any(|part| part.starts_with(char::is_alphabetic));
        if numeric && !names_event && clock::offset(item).is_none() {
            return Err(Scanner::new(item).expected("a time or an event", CLOCK_HELP));
        }
    }
    Ok(())
}

fn id(value: &str) -> Result<(), Invalid> {
    if value.is_empty() {
        Err(Invalid::new(
            "an id cannot be empty",
            "give it a name, or leave it out",
        ))
    } else if value.contains(|c: char| c.is_ascii_whitespace()) {
        let joined = value.split_ascii_whitespace().collect::<Vec<_>>().join("-");
        Err(Invalid::new(
            "an id cannot hold white space",
            format!("write `{}`", excerpt(&joined)),
        ))
    } else if let Some(name) = value.strip_prefix('#') {
        Err(Invalid::new(
            "`#` belongs to a reference, not to the id",
            format!("write `{}`", excerpt(name)),
        ))
    } else {
        Ok(())
    }
}

/// Any CSS property may be animated, so only a near miss of a known name is an error.
fn attribute_name(value: &str) -> Result<(), Invalid> {
    if Attr::from_name(value).is_some()
        || value.starts_with("--")
        || matches!(value, "font" | "marker" | "translate")
    {
        return Ok(());
    }
    match closest(value, Attr::ALL.iter().map(|attr| attr.name())) {
        Some(near) => {
            Err(Scanner::new(value)
                .expected("an attribute's name", format!("did you mean `{near}`?")))
        }
        None => Ok(()),
    }
}
