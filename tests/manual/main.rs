//! What the README shows, the server example, and the features that tie in other crates.

#[cfg(not(feature = "integrations"))]
mod integrations;
#[cfg(feature = "integrations")]
mod nalgebra;
#[cfg(feature = "png")]
mod png;
mod readme;
mod released;
#[cfg(feature = "integrations")]
mod server;
mod tutorial;
#[cfg(feature = "integrations")]
mod web;
