//! Style sheets: one forgiving parser, and what is built on it. [`scope`] confines a sheet to its
//! scene, [`check`] finds slips in it, and [`Cascade`] tells the rules what it does to an element.

mod animation;
mod cascade;
mod check;
mod matched;
mod matching;
mod media;
mod parse;
mod scope;
mod scope_selector;
mod selector;
mod shorthand;
mod text;

pub use animation::{is_easing, keyframe_names};
pub use cascade::{Cascade, Keyframe, StyleRule};
pub use check::{check, check_declarations};
pub use matched::{Declared, Matched};
pub use matching::{Link, Lookup, Match, Tree};
pub use media::Environment;
pub use parse::{Declaration, declarations};
pub use scope::{Scoping, scope, scope_declarations};
pub use selector::Selectors;

pub(crate) use scope_selector::scope_selector;
pub(crate) use text::list;
