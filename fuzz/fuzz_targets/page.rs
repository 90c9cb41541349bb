//! Finding and checking the scenes in HTML, XHTML and Markdown. Each finding points into the text.

#![no_main]

use std::path::Path;

use svg_dsl_fuzz::page::{self, Language};
use svg_dsl_fuzz::settings::Settings;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let settings = Settings::default().for_file(Path::new("page"));
    for language in [Language::Html, Language::Xhtml, Language::Markdown] {
        let Ok(checked) = page::check(bytes, language, &settings) else {
            continue;
        };
        for (finding, span) in &checked.findings {
            assert!(checked.text.get(span.range()).is_some(), "{finding:?}");
        }
    }
});
