//! The run-time half of `svg-dsl`.
