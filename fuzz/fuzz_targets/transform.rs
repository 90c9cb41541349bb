//! Parsing a `Transform` or a `Color`. What is parsed and displayed parses again.

#![no_main]

use svg_runtime::{Color, Transform};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(transform) = text.parse::<Transform>() {
        assert!(transform.to_array().iter().all(|entry| entry.is_finite()));
        let _again = transform.to_string().parse::<Transform>().unwrap();
        transform.decompose();
    }
    if let Ok(color) = text.parse::<Color>() {
        assert_eq!(color.to_string().parse(), Ok(color));
    }
});
