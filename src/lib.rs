//! Owns the tests and examples, and compiles the examples in the manual.
