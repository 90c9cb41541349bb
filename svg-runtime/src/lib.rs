//! The run-time half of `svg-dsl`: what `svg!` expands to, and the values it takes and gives.
//!
//! Depend on `svg-dsl`, which re-exports all that is meant for programs.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod as_value;
mod attrs;
mod color;
mod definition;
#[cfg(feature = "std")]
mod file;
mod fragment;
mod integrations;
mod mend;
mod name;
mod page;
mod path;
mod problem;
mod scene;
mod script;
mod theme;
mod transform;
mod value;
mod write;

pub use as_value::AsValue;
pub use attrs::Attrs;
pub use color::Color;
pub use definition::{Def, def};
pub use fragment::Fragment;
#[cfg(feature = "png")]
pub use integrations::png::{Omission, Png, PngError, PngOptions};
pub use name::Name;
pub use page::{Embed, Table};
pub use path::PathData;
pub use problem::{ParseError, Problem, ProblemKind, RenderError};
pub use scene::Svg;
pub use script::SCRIPT;
pub use theme::Theme;
pub use transform::{Decomposition, Transform};
pub use value::Number;

/// What expansions and the other crates of `svg-dsl` call. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::attrs::{CLASS_BIT, CLASS_NOT_LAST, constant_attrs};
    pub use crate::definition::{Slot, constant_def, def as kinds};
    #[cfg(feature = "std")]
    pub use crate::file::replace_file;
    pub use crate::fragment::{ConstantFragment, EMPTY_FRAGMENT, constant_fragment};
    pub use crate::name::{constant_name, formatted_name, is_blank};
    pub use crate::scene::{constant_parts, constant_svg, finish_constant, with_markup};
    pub use crate::script::{insert_script, slider::Slider, with_inline_script};
    pub use crate::theme::constant_theme;
    pub use crate::transform::list::{
        TRANSFORM_FORMS, TransformFault, TransformFunction, parse_transform_list,
    };
    pub use crate::transform::{Transform, sin_cos_degrees, transform_value};
    pub use crate::value::Value;
    pub use crate::write::builder::{Builder, Context, Mark};
    pub use crate::write::capacity::SizeHint;
    pub use crate::write::carried::Facts;
    pub use crate::write::compact::CompactBuilder;
    pub use crate::write::constant::{escape_attribute, escape_text, format_number};
    pub use crate::write::convert::{any_number, number_value, require_number, style_value};
    #[cfg(feature = "fonts")]
    pub use crate::write::embedded_fonts::EmbeddedFont;
    pub use crate::write::hashing::HashingBuilder;
    pub use crate::write::number_probe::number_probe;
    pub use crate::write::palette::{
        PAINTS, PaletteColor, paint_placeholder, themed_paint, variable_name,
    };
    pub use crate::write::placeholder::{Placeholders, SHEET, shared_id};
    pub use crate::write::probe::{Evidence, format_count, probe};
    pub use crate::write::resource::{Resource, ResourceKind, resource_key};
    pub use crate::write::scope::SCOPE;
    pub use crate::write::splice::{Surroundings, only_splice};
    pub use crate::write::streams::Streams;
    pub use crate::write::text::FontValue;
    pub use crate::write::url::UrlUse;
}
