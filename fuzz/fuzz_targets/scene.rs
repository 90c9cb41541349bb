//! Layout and syntax, through every stage of the macros.

#![no_main]

libfuzzer_sys::fuzz_target!(|source: &str| svg_dsl_fuzz::expand(source));
