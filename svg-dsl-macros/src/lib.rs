//! The procedural macros of `svg-dsl`.
