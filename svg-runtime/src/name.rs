//! Text that is known not to be blank.

use crate::problem::ParseError;
use alloc::borrow::Cow;
use alloc::string::String;
use core::fmt;
use core::str::FromStr;

/// Text that is not blank, and so proves an accessible name by its type. `name!` makes one
/// that needs no check at run time.
///
/// ```
/// # use svg_runtime::Name;
/// assert_eq!(Name::new("Harbour").unwrap().as_str(), "Harbour");
/// assert_eq!(Name::new(" \u{a0}\u{200b}"), None);
/// assert!("Harbour".parse::<Name>().is_ok());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Cow<'static, str>);

impl Name {
    /// Returns `None` if `text` has only white space, zero-width or control characters.
    pub fn new(text: impl Into<String>) -> Option<Self> {
        let text = text.into();
        (!is_blank(&text)).then_some(Self(Cow::Owned(text)))
    }

    /// The text, as it was given.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// Fails if the text is blank.
impl TryFrom<String> for Name {
    type Error = ParseError;

    fn try_from(text: String) -> Result<Self, ParseError> {
        Self::new(text).ok_or(ParseError::expected("a name that is not blank"))
    }
}

/// Fails if the text is blank.
impl TryFrom<&str> for Name {
    type Error = ParseError;

    fn try_from(text: &str) -> Result<Self, ParseError> {
        String::from(text).try_into()
    }
}

/// Fails if the text is blank.
impl FromStr for Name {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        text.try_into()
    }
}

impl AsRef<str> for Name {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

impl From<Name> for String {
    fn from(name: Name) -> Self {
        name.0.into_owned()
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.0)
    }
}

/// The result of a `name!` without holes, whose text the macro has checked.
pub const fn constant_name(text: &'static str) -> Name {
    Name(Cow::Borrowed(text))
}

/// The result of a `name!` that has fixed text. A `Display` that fails leaves what it wrote.
pub fn formatted_name(pieces: &[fmt::Arguments<'_>]) -> Name {
    let mut text = String::with_capacity(32);
    for &piece in pieces {
        let _ = fmt::write(&mut text, piece);
    }
    Name(Cow::Owned(text))
}

/// Whether a screen reader would have nothing to say for `text`.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_invisible)
}

/// White space, Unicode's `Default_Ignorable_Code_Point`s, controls, and the U+FFFD that escaping
/// makes of those.
#[inline]
pub(crate) fn is_invisible(character: char) -> bool {
    match character {
        '!'..='~' => false,
        '\u{ad}'
        | '\u{34f}'
        | '\u{61c}'
        | '\u{115f}'
        | '\u{1160}'
        | '\u{17b4}'
        | '\u{17b5}'
        | '\u{180b}'..='\u{180f}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}'
        | '\u{3164}'
        | '\u{fe00}'..='\u{fe0f}'
        | '\u{feff}'
        | '\u{ffa0}'
        | '\u{fff0}'..='\u{fff8}'
        | '\u{fffd}'..='\u{ffff}'
        | '\u{1bca0}'..='\u{1bca3}'
        | '\u{1d173}'..='\u{1d17a}'
        | '\u{e0000}'..='\u{e0fff}' => true,
        _ => character.is_whitespace() || character.is_control(),
    }
}
