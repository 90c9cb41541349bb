//! Attribute names in the wrong case, such as `Display`. XML ignores them, and an HTML parser
//! mends them, so they act only where the scene is inline in a page.

use crate::model::{Attribute, Element};
use crate::vocabulary::Attr;

/// The attributes that can hide an element or change its name.
const NAMING: [Attr; 11] = [
    Attr::AriaHidden,
    Attr::AriaLabel,
    Attr::AriaLabelledby,
    Attr::AriaOwns,
    Attr::Class,
    Attr::Display,
    Attr::RequiredExtensions,
    Attr::Role,
    Attr::Style,
    Attr::SystemLanguage,
    Attr::Visibility,
];

impl Attribute {
    /// Whether it is one of [`NAMING`] only to an HTML parser.
    pub(super) fn is_miscased(&self) -> bool {
        self.known.is_none()
            && NAMING
                .iter()
                .any(|attr| attr.name().eq_ignore_ascii_case(&self.name))
    }
}

impl Element {
    pub(super) fn attribute_in_any_case(&self, attr: Attr) -> Option<&Attribute> {
        let mut all = self.attributes.iter();
        all.find(|found| found.name.eq_ignore_ascii_case(attr.name()))
    }
}
