//! Style sheets: one forgiving parser, and what is built on it. [`scope`] confines a sheet to its
//! scene, [`check_sheet_with`] finds mistakes in it, and [`Cascade`] says which of its declarations
//! apply to an element.

mod animation;
mod cascade;
mod check;
#[cfg(feature = "decided")]
mod decided;
mod dependencies;
mod functions;
mod matched;
mod matching;
mod media;
pub mod palette;
mod parse;
mod scope;
mod scope_selector;
mod selector;
mod shorthand;
mod state;
mod support;
mod text;

pub use animation::{is_easing, keyframe_names};
pub use cascade::{Cascade, Keyframe, StyleRule};
pub use check::{check_declarations_with, check_sheet_with};
#[cfg(feature = "decided")]
pub use decided::{Applied, DecidedCascade, Screen};
pub use dependencies::{
    AttributeSelector, SiblingTests, page_selectors, replace_attribute_selectors,
};
pub use functions::{has_unchecked_call, unknown_function};
pub use matched::{Declared, Matched};
pub use matching::{HOLE, Link, Lookup, Match, Selectable};
pub use media::Environment;
pub use parse::{Declaration, declarations, sheet_declarations};
pub use scope::{Scoping, scope, scope_declarations};
pub use selector::Selectors;
pub use state::{depends_on_state, needs_hover};
pub use support::hides;

pub use text::{keyword, list, unescape, words};
