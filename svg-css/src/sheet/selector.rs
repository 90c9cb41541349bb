//! Reads [selectors](https://www.w3.org/TR/selectors-4/).

use super::support::is_pseudo_element;
use super::text::{find, inside, list, name_end, piece_end, unescape, without_comments};
use crate::value::Invalid;
use crate::value::excerpt;

/// Bounds on `:is(…)` within `:is(…)` and on the compounds of one selector, as both recurse.
const MAX_NESTING: usize = 8;
const MAX_COMPOUNDS: usize = 32;

/// A list of selectors, such as `g > .bar, #axis text`.
#[derive(Clone, Debug)]
pub struct Selectors(pub(super) Vec<Selector>);

#[derive(Clone, Debug)]
pub(super) struct Selector {
    /// From left to right, and never empty.
    pub compounds: Vec<Compound>,
}

#[derive(Clone, Debug)]
pub(super) struct Compound {
    /// Joins it to the compound on its left.
    pub combinator: Combinator,
    pub tests: Vec<Test>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Combinator {
    Descendant,
    Child,
    Next,
    Later,
}

#[derive(Clone, Debug)]
pub(super) enum Test {
    Name(String),
    Id(String),
    Class(String),
    Attribute(AttributeTest),
    Root,
    Empty,
    Link,
    Nth(Nth),
    Is(Selectors),
    Where(Selectors),
    Not(Selectors),
    Has(Selectors),
    /// A pseudo-class that matches only after user action, such as `:hover`.
    State,
    PseudoElement,
    /// Valid, perhaps, but not understood here.
    Unknown(String),
}

#[derive(Clone, Debug)]
pub(super) struct AttributeTest {
    pub name: String,
    pub comparison: Comparison,
    pub value: String,
    pub any_case: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Comparison {
    Present,
    Equal,
    Word,
    Language,
    Prefix,
    Suffix,
    Substring,
}

/// The positions `step * n + first`, counted from 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Nth {
    pub step: i32,
    pub first: i32,
    pub from_end: bool,
    pub of_type: bool,
}

/// The counts of ids, classes and names.
pub(super) type Specificity = (u32, u32, u32);

impl Selectors {
    /// Reads selectors for a query, where one that cannot be answered is an error.
    pub fn parse(text: &str) -> Result<Self, Invalid> {
        let selectors = Self::read(&without_comments(text).0, 0)?;
        if selectors.0.iter().any(Selector::is_relative) {
            return Err(malformed(
                text,
                "a selector cannot start with `>`, `+` or `~`",
            ));
        }
        match selectors.unknown() {
            Some(part) => Err(Invalid::new(
                format!("`{}` is not supported in a selector", excerpt(part)),
                "use names, `#id`, `.class`, `[attribute]`, combinators, `:is`, `:not`, `:has` and `:nth-child` or its kin",
            )),
            None => Ok(selectors),
        }
    }

    pub(super) fn check(text: &str) -> Result<(), Invalid> {
        Self::read(text, 0).map(drop)
    }

    pub(super) fn read(text: &str, depth: usize) -> Result<Self, Invalid> {
        let selectors = list(text)
            .into_iter()
            .map(|one| selector(one, depth).ok_or(one));
        selectors.collect::<Result<_, _>>().map(Self).map_err(|one| match one {
            "" => malformed(text, "write a selector on each side of every comma"),
            _ if one.starts_with("//") => malformed(one, "a comment in CSS is `/* … */`"),
            _ => malformed(one, "write a selector such as `text`, `.bar:hover` or `#axis > line`; a name cannot start with a digit"),
        })
    }

    fn unknown(&self) -> Option<&str> {
        let compounds = self.0.iter().flat_map(|selector| &selector.compounds);
        compounds
            .flat_map(|compound| &compound.tests)
            .find_map(|test| match test {
                Test::Unknown(text) => Some(text.as_str()),
                Test::Is(inner) | Test::Where(inner) | Test::Not(inner) | Test::Has(inner) => {
                    inner.unknown()
                }
                _ => None,
            })
    }
}

impl Selector {
    /// A placeholder for a selector that is too complex to match.
    pub fn unknown(text: &str) -> Self {
        let tests = vec![Test::Unknown(text.to_owned())];
        Self {
            compounds: vec![Compound {
                combinator: Combinator::Descendant,
                tests,
            }],
        }
    }

    pub fn is_relative(&self) -> bool {
        self.compounds[0].combinator != Combinator::Descendant
    }

    pub fn specificity(&self) -> Specificity {
        let tests = self.compounds.iter().flat_map(|compound| &compound.tests);
        tests.fold((0, 0, 0), |sum, test| {
            let part = match test {
                Test::Id(_) => (1, 0, 0),
                Test::Name(_) | Test::PseudoElement => (0, 0, 1),
                Test::Where(_) => (0, 0, 0),
                Test::Is(inner) | Test::Not(inner) | Test::Has(inner) => inner
                    .0
                    .iter()
                    .map(Selector::specificity)
                    .max()
                    .unwrap_or_default(),
                _ => (0, 1, 0),
            };
            (sum.0 + part.0, sum.1 + part.1, sum.2 + part.2)
        })
    }
}

fn malformed(text: &str, help: &str) -> Invalid {
    Invalid::new(format!("`{}` is not a selector", excerpt(text)), help)
}

pub(super) fn ends_compound(byte: u8) -> bool {
    matches!(
        byte,
        b' ' | b'\t' | b'\n' | b'\r' | b'\x0c' | b'>' | b'+' | b'~'
    )
}

fn selector(text: &str, depth: usize) -> Option<Selector> {
    let mut compounds = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let combinator = match rest.as_bytes()[0] {
            b'>' => Combinator::Child,
            b'+' => Combinator::Next,
            b'~' => Combinator::Later,
            _ => Combinator::Descendant,
        };
        rest = rest[usize::from(combinator != Combinator::Descendant)..].trim_ascii_start();
        let end = find(rest, 0, ends_compound);
        if end.at == 0 || !end.closed {
            return None;
        }
        compounds.push(Compound {
            combinator,
            tests: compound(&rest[..end.at], depth)?,
        });
        rest = rest[end.at..].trim_ascii_start();
    }
    match compounds.len() {
        0 => None,
        1..=MAX_COMPOUNDS => Some(Selector { compounds }),
        _ => Some(Selector::unknown(text)),
    }
}

fn name(text: &str, at: &mut usize) -> Option<String> {
    let written = &text[*at..name_end(text, *at)];
    *at += written.len();
    let starts_well = !written
        .strip_prefix('-')
        .unwrap_or(written)
        .starts_with(|c: char| c.is_ascii_digit());
    (starts_well && !written.is_empty()).then(|| unescape(written).into_owned())
}

fn compound(text: &str, depth: usize) -> Option<Vec<Test>> {
    let bytes = text.as_bytes();
    // A namespace is passed over: nearly every element here is SVG's.
    let bar = find(text, 0, |byte| byte == b'|').at;
    let mut at = if bar < text.len() { bar + 1 } else { 0 };
    let mut tests = Vec::new();
    match bytes.get(at)? {
        b'*' => at += 1,
        b'#' | b'.' | b'[' | b':' | b'&' => {}
        _ => tests.push(Test::Name(name(text, &mut at)?)),
    }
    while let Some(&sigil) = bytes.get(at) {
        at += 1;
        match sigil {
            b'#' => tests.push(Test::Id(name(text, &mut at)?)),
            b'.' => tests.push(Test::Class(name(text, &mut at)?)),
            b'&' => tests.push(Test::Root),
            b'[' => {
                let (test, end) = inside(text, at - 1);
                tests.push(Test::Attribute(attribute(test)?));
                at = end;
            }
            b':' => {
                let start = at - 1;
                let is_element = bytes.get(at) == Some(&b':');
                at += usize::from(is_element);
                let name = name(text, &mut at)?.to_ascii_lowercase();
                let mut argument = "";
                if bytes.get(at) == Some(&b'(') {
                    (argument, at) = inside(text, at);
                }
                match pseudo_class(&name, argument, depth) {
                    _ if is_element => {
                        tests.push(Test::PseudoElement);
                        if !is_pseudo_element(&name) {
                            tests.push(Test::Unknown(text[start..at].to_owned()));
                        }
                    }
                    Some(found) => tests.extend(found),
                    None => tests.push(Test::Unknown(text[start..at].to_owned())),
                }
            }
            _ => return None,
        }
    }
    Some(tests)
}

/// Reads what is between `[` and `]`.
pub(super) fn attribute(text: &str) -> Option<AttributeTest> {
    let equals = find(text, 0, |byte| byte == b'=').at;
    let (left, right) = (&text[..equals], text.get(equals + 1..));
    let comparison = match (left.as_bytes().last()?, right) {
        (_, None) => Comparison::Present,
        (b'~', _) => Comparison::Word,
        (b'|', _) => Comparison::Language,
        (b'^', _) => Comparison::Prefix,
        (b'$', _) => Comparison::Suffix,
        (b'*', _) => Comparison::Substring,
        _ => Comparison::Equal,
    };
    let marked = !matches!(comparison, Comparison::Present | Comparison::Equal);
    let name = left[..left.len() - usize::from(marked)].trim_ascii();
    let name = unescape(name.trim_start_matches(['*', '|'])).replace('|', ":");
    let right = right.map(str::trim_ascii).unwrap_or("\"\"");
    let end = match right.as_bytes().first()? {
        b'"' | b'\'' => piece_end(right, 0).at,
        _ => name_end(right, 0),
    };
    let flag = right[end..].trim_ascii();
    let sound =
        matches!(flag, "" | "i" | "I" | "s" | "S") && !name.is_empty() && !name.contains(' ');
    sound.then(|| AttributeTest {
        name,
        comparison,
        value: unescape(&right[..end]).into_owned(),
        any_case: matches!(flag, "i" | "I"),
    })
}

fn pseudo_class(name: &str, argument: &str, depth: usize) -> Option<Vec<Test>> {
    let inner = || (depth < MAX_NESTING).then(|| Selectors::read(argument, depth + 1).ok())?;
    let of_type = name.ends_with("of-type");
    let nth = |(step, first), from_end| {
        Test::Nth(Nth {
            step,
            first,
            from_end,
            of_type,
        })
    };
    Some(vec![match name {
        "root" | "scope" => Test::Root,
        "empty" => Test::Empty,
        "link" | "any-link" => Test::Link,
        "is" => Test::Is(inner()?),
        "where" => Test::Where(inner()?),
        "not" => Test::Not(inner()?),
        "has" => Test::Has(inner()?),
        "first-child" | "first-of-type" => nth((0, 1), false),
        "last-child" | "last-of-type" => nth((0, 1), true),
        "only-child" | "only-of-type" => {
            // The second test is in `:where`, so that the pair has the specificity of one.
            let last = Compound {
                combinator: Combinator::Descendant,
                tests: vec![nth((0, 1), true)],
            };
            let last = Selectors(vec![Selector {
                compounds: vec![last],
            }]);
            return Some(vec![nth((0, 1), false), Test::Where(last)]);
        }
        "nth-child" | "nth-of-type" => nth(progression(argument)?, false),
        "nth-last-child" | "nth-last-of-type" => nth(progression(argument)?, true),
        _ if super::state::waits_for_user(name) => Test::State,
        "before" | "after" | "first-line" | "first-letter" => Test::PseudoElement,
        _ => return None,
    }])
}

/// Reads `an+b`.
fn progression(text: &str) -> Option<(i32, i32)> {
    let text = text
        .split_ascii_whitespace()
        .collect::<String>()
        .to_ascii_lowercase();
    match (text.as_str(), text.split_once('n')) {
        ("odd", _) => Some((2, 1)),
        ("even", _) => Some((2, 0)),
        (_, None) => Some((0, text.parse().ok()?)),
        (_, Some((step, first))) => {
            let step = match step {
                "" | "+" => 1,
                "-" => -1,
                _ => step.parse().ok()?,
            };
            Some((
                step,
                if first.is_empty() {
                    0
                } else {
                    first.parse().ok()?
                },
            ))
        }
    }
}
