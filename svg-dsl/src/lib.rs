//! Write SVG as indented Rust.
