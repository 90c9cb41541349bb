//! Resolving a scene's CSS and drawing it. Any scene gives a picture or an error, in bounded memory.

#![no_main]

use svg_dsl::PngOptions;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(scene) = svg_dsl_fuzz::included(bytes) {
        let options = PngOptions::default()
            .width(32)
            .without_system_fonts()
            .memory_limit(64 << 20);
        let _ = scene.to_png_with(&options);
    }
});
