//! The elements and attributes of SVG and ARIA, their content models and their value grammars.

/// Declares an enum of names. They must be sorted by spelling, for the binary search.
macro_rules! names {
    ($type:ident $($variant:ident = $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $type {
            $($variant,)*
        }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];
            const NAMES: &[&str] = &[$($name,)*];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }

            pub fn from_name(name: &str) -> Option<Self> {
                Self::NAMES.binary_search(&name).ok().map(|index| Self::ALL[index])
            }
        }
    };
}

mod accepts;
pub(crate) mod aria;
mod attr;
mod content;
pub mod gradient;
mod grammar;
pub mod html;
mod leftover;
mod literal;
mod open;
mod reference;
mod suggest;
mod tag;

pub use aria::Role;
pub use attr::Attr;
pub use content::Positional;
pub use leftover::{is_editor_leftover, may_be_editor_leftover};
pub use literal::{check_declarations, check_literal, check_sheet};
pub(crate) use literal::{fits_grammar, is_property};
pub use open::{is_event_attribute, is_open_attribute, is_xml_name};
pub use reference::{Reference, ReferenceForm, reference};
pub use suggest::{suggest_attribute, suggest_tag};
pub use tag::Tag;
