//! What can be done with a file once it is read: tidy it, label it, inline it, edit it and save it.

#[cfg(feature = "document")]
pub mod audit;
mod change;
#[cfg(feature = "document")]
pub mod document;
mod inline;
mod label;
mod references;
mod tidy;

pub use change::{Change, ChangeKind};
pub use inline::{Inclusion, Inlined};
pub use label::label;
pub use svg_runtime::__private::replace_file;
