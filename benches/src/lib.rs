//! The workloads, and each way to render them. docs/performance.md has the method.

pub mod composed;
pub mod data;
pub mod large;
pub mod renderers;
pub mod table;
