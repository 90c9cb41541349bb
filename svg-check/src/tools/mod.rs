//! What can be done with a file once it is read: tidy it, label it, inline it, edit it and save it.

#[cfg(feature = "document")]
pub mod audit;
mod change;
mod describe;
#[cfg(feature = "document")]
pub mod document;
#[cfg(feature = "document")]
pub mod drawing;
#[cfg(feature = "command")]
mod fix;
mod inline;
#[cfg(feature = "command")]
mod label;
#[cfg(feature = "command")]
mod patch;
mod references;
mod severed;
#[cfg(feature = "command")]
mod stops;
mod styling;
mod tidy;

pub use change::{Change, ChangeKind};
#[cfg(feature = "command")]
pub use fix::{Fixed, fix};
pub use inline::{Inclusion, Inlined};
#[cfg(feature = "command")]
pub use label::{content_hash, label, label_decorative};
#[cfg(feature = "command")]
pub use stops::{StopMap, stop_map};
pub use styling::Styling;
pub use svg_runtime::__private::replace_file;
