//! Reading CSS colours, for the checker and at run time. What is read and displayed reads the same.

#![no_main]

use svg_check::value::color::{self, Scheme};
use svg_dsl::Color;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for fixed in Scheme::BOTH
        .into_iter()
        .filter_map(|scheme| color::fixed(text, scheme))
    {
        let contrast = fixed.contrast(color::Rgba::WHITE);
        assert!((1.0..=21.01).contains(&contrast), "{contrast}");
    }
    if let Ok(color) = text.parse::<Color>() {
        assert_eq!(color.to_string().parse(), Ok(color));
    }
});
