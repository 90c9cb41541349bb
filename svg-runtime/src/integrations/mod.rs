//! What other crates need from ours, one to a feature. The orphan rule puts it here.

#[cfg(feature = "axum")]
mod axum;
#[cfg(feature = "maud")]
mod maud;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "png")]
pub(crate) mod png;
