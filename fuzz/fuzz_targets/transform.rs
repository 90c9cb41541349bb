//! Parsing a `Transform`. What is parsed and displayed parses again.

#![no_main]

use svg_runtime::Transform;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(transform) = text.parse::<Transform>() {
        assert!(transform.to_array().iter().all(|entry| entry.is_finite()));
        let _again = transform.to_string().parse::<Transform>().unwrap();
        transform.decompose();
    }
});
