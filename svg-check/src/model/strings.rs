//! The strings of a scene. A large file has millions, nearly all short or repeated, so they avoid
//! an allocation each.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

/// The name of an element or an attribute. Clones share their text.
#[derive(Clone, PartialEq, Eq)]
pub struct Name(Arc<str>);

/// A literal value or a run of text. A short one is stored in place.
#[derive(Clone)]
pub struct Literal(Storage);

#[derive(Clone)]
enum Storage {
    Short(u8, [u8; SHORT]),
    Long(Box<str>),
}

/// As many bytes as fit in the size of a `String`.
const SHORT: usize = 22;

impl Name {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl Literal {
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Storage::Short(length, bytes) => std::str::from_utf8(&bytes[..usize::from(*length)])
                .expect("the bytes were copied from a `str`"),
            Storage::Long(text) => text,
        }
    }
}

impl From<&str> for Literal {
    fn from(text: &str) -> Self {
        let mut bytes = [0; SHORT];
        Self(match bytes.get_mut(..text.len()) {
            Some(start) => {
                start.copy_from_slice(text.as_bytes());
                Storage::Short(text.len() as u8, bytes)
            }
            None => Storage::Long(text.into()),
        })
    }
}

macro_rules! act_as_str {
    ($($string:ty),*) => {$(
        impl Deref for $string {
            type Target = str;

            fn deref(&self) -> &str {
                self.as_str()
            }
        }

        impl From<String> for $string {
            fn from(text: String) -> Self {
                text.as_str().into()
            }
        }

        impl PartialEq<str> for $string {
            fn eq(&self, other: &str) -> bool {
                self.as_str() == other
            }
        }

        impl PartialEq<&str> for $string {
            fn eq(&self, other: &&str) -> bool {
                self.as_str() == *other
            }
        }

        impl fmt::Display for $string {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.as_str().fmt(f)
            }
        }

        impl fmt::Debug for $string {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.as_str().fmt(f)
            }
        }
    )*};
}
act_as_str!(Name, Literal);
