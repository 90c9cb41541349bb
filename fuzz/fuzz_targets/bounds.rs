//! Reading a finished scene again, to audit and measure it.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(scene) = svg_dsl_fuzz::included(bytes) {
        let _report = svg_dsl::audit(&scene).to_string();
        let _ = svg_dsl::layout::bounds(&scene);
    }
});
