#![doc = include_str!("guide.md")]
#![no_std]
#![warn(missing_docs)]

#[cfg(feature = "document")]
mod audit;
#[cfg(feature = "document")]
pub mod document;
mod macros;

#[cfg(feature = "document")]
pub use audit::{Audit, AuditFinding, audit};

#[cfg(feature = "layout")]
#[doc(inline)]
pub use svg_layout as layout;

pub use svg_runtime::{
    AsValue, Attrs, Color, Decomposition, Def, Embed, Fragment, Name, Number, ParseError, PathData,
    Problem, ProblemKind, RenderError, SCRIPT, Svg, Table, Theme, Transform, def,
};
#[cfg(feature = "png")]
pub use svg_runtime::{Omission, Png, PngError, PngOptions};

/// What expansions call. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use svg_dsl_macros::*;
    pub use svg_runtime::__private::*;
}
