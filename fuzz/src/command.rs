//! The modules of the command that read pages and settings. The command has no library.

#[path = "../../svg-dsl-cli/src"]
mod modules {
    pub mod page;
    pub mod settings;
}

pub use modules::{page, settings};

/// Stands in for the command's module, which needs all the rest of it.
pub mod check {
    pub struct Checked {
        pub text: String,
        pub findings: Vec<(svg_check::model::Finding, svg_check::xml::Span)>,
        pub scene: Option<svg_check::model::Scene>,
    }
}
