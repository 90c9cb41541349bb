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
                crate::vocabulary::find_sorted(Self::NAMES, name).map(|index| Self::ALL[index])
            }
        }
    };
}

/// The standard binary search takes twice as long when unoptimised, as it is in the macro.
fn find_sorted(names: &[&str], name: &str) -> Option<usize> {
    let (mut low, mut high) = (0, names.len());
    while low < high {
        let middle = (low + high) / 2;
        let order = match (names[middle].as_bytes(), name.as_bytes()) {
            ([own, ..], [first, ..]) if *own < *first => std::cmp::Ordering::Less,
            ([own, ..], [first, ..]) if *own > *first => std::cmp::Ordering::Greater,
            _ => names[middle].cmp(name),
        };
        match order {
            std::cmp::Ordering::Less => low = middle + 1,
            std::cmp::Ordering::Greater => high = middle,
            std::cmp::Ordering::Equal => return Some(middle),
        }
    }
    None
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
