//! Typefaces in the order in which a browser tries them: a `font-family` list, with one weight and style.

use super::embed::css_name;
use super::error::{FontError, FontErrorKind};
use super::file::FontFile;
use super::subset;
use crate::text::builtin::{Builtin, Family};
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};

const BOLD: u16 = 700;

#[derive(Clone)]
pub(super) enum Typeface {
    Builtin(Family),
    File(FontFile),
}

impl Typeface {
    pub(super) fn file(&self) -> Option<&FontFile> {
        match self {
            Self::Builtin(_) => None,
            Self::File(file) => Some(file),
        }
    }
}

#[derive(Clone)]
pub(in crate::text) struct Stack {
    /// Never empty.
    pub(super) typefaces: Arc<[Typeface]>,
    family: Arc<str>,
    weight: u16,
    is_italic: bool,
}

// The shaper changes nothing but caches. Without these, the feature would take both traits from `Font`.
impl UnwindSafe for Stack {}
impl RefUnwindSafe for Stack {}

impl Stack {
    pub(super) fn new(mut typefaces: Vec<Typeface>, weight: u16, is_italic: bool) -> Self {
        for typeface in &mut typefaces {
            if let Typeface::File(file) = typeface {
                file.set_weight(weight);
            }
        }
        Self {
            family: family_list(&typefaces).into(),
            typefaces: typefaces.into(),
            weight,
            is_italic,
        }
    }

    pub(super) fn followed_by(&self, fallback: &Self) -> Self {
        let typefaces = [&*self.typefaces, &*fallback.typefaces].concat();
        Self::new(typefaces, self.weight, self.is_italic)
    }

    pub(in crate::text) fn bold(&self) -> Self {
        let heaviest = self.typefaces[0]
            .file()
            .map_or(BOLD, |file| *file.weights.end());
        let weight = heaviest.min(BOLD).max(self.weight);
        Self::new(self.typefaces.to_vec(), weight, self.is_italic)
    }

    pub(in crate::text) fn italic(&self) -> Self {
        Self {
            is_italic: self.is_italic || self.typefaces[0].file().is_none(),
            ..self.clone()
        }
    }

    pub(super) fn embedded(&self) -> Result<Self, FontError> {
        if self.files().next().is_none() {
            let message = "a built-in font has no glyphs to embed; use `Font::from_bytes`";
            return Err(FontError::new(FontErrorKind::NoFile, message));
        }
        let mut typefaces = self.typefaces.to_vec();
        for typeface in &mut typefaces {
            if let Typeface::File(
                file @ FontFile {
                    is_embedded: false, ..
                },
            ) = typeface
            {
                subset::check(file)?;
                file.is_embedded = true;
            }
        }
        Ok(Self::new(typefaces, self.weight, self.is_italic))
    }

    pub(super) fn files(&self) -> impl Iterator<Item = &FontFile> {
        self.typefaces.iter().filter_map(Typeface::file)
    }

    /// The face of a built-in family that a browser chooses at this weight and style.
    pub(super) fn builtin(&self, family: Family) -> Builtin {
        Builtin {
            family,
            is_bold: self.weight > 500,
            is_italic: self.is_italic,
        }
    }

    /// What measures the characters that no typeface has.
    pub(super) fn last_resort(&self) -> Builtin {
        self.builtin(first_builtin(&self.typefaces).unwrap_or(Family::Sans))
    }

    pub(in crate::text) fn family(&self) -> &str {
        &self.family
    }

    pub(in crate::text) fn weight(&self) -> u16 {
        self.weight
    }

    pub(in crate::text) fn line(&self) -> [f64; 3] {
        match &self.typefaces[0] {
            Typeface::Builtin(family) => self.builtin(*family).line(),
            Typeface::File(file) => file.line,
        }
    }
}

impl PartialEq for Stack {
    fn eq(&self, other: &Self) -> bool {
        let id = |file: &FontFile| file.id;
        (&self.family, self.weight, self.is_italic)
            == (&other.family, other.weight, other.is_italic)
            && self.files().map(id).eq(other.files().map(id))
    }
}

impl fmt::Debug for Stack {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.weight, self.family)
    }
}

fn first_builtin(typefaces: &[Typeface]) -> Option<Family> {
    typefaces.iter().find_map(|typeface| match typeface {
        Typeface::Builtin(family) => Some(*family),
        Typeface::File(_) => None,
    })
}

/// It ends in a built-in family, so that what the files lack is drawn as it was measured. A generic
/// name such as `serif` comes last, since it would take characters from the names after it.
fn family_list(typefaces: &[Typeface]) -> String {
    let split = |family: Family| family.names().rsplit_once(',').unwrap_or_default();
    let mut names: Vec<String> = Vec::new();
    for typeface in typefaces {
        match typeface {
            Typeface::Builtin(family) => names.push(split(*family).0.into()),
            Typeface::File(file) => {
                names.extend(file.is_embedded.then(|| css_name(file.id)));
                names.extend(file.families.iter().map(|name| format!("'{name}'")));
            }
        }
    }
    let rest = first_builtin(typefaces).map_or(Family::Sans.names(), |family| split(family).1);
    format!("{},{rest}", names.join(","))
        .trim_start_matches(',')
        .into()
}
