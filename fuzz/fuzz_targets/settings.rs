//! Reading the command's settings file, and matching its patterns.

#![no_main]

use std::path::Path;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = std::env::temp_dir().join(format!("svg-dsl-fuzz-{}.toml", std::process::id()));
    std::fs::write(&file, bytes).unwrap();
    let settings = svg_dsl_fuzz::settings::read_file(&file);
    std::fs::remove_file(&file).unwrap();
    if let Ok(settings) = settings {
        for path in ["logo.svg", "icons/small/close.svg", "../é.svg"].map(Path::new) {
            settings.excludes(path);
            settings.for_file(path);
        }
    }
});
