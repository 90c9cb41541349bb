//! Decoding and parsing a file, and all that is then done with it.

#![no_main]

use svg_check::model::Source;
use svg_check::tools::{fix, label};
use svg_check::xml::File;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(file) = File::from_bytes(bytes) else {
        return;
    };
    let scene = file.lower(Source::File).scene;
    svg_check::check(&scene);
    svg_check::semantics::outline::outline(&scene).summary();
    if let Ok(once) = label(bytes, "Title", Some("Description")) {
        let twice = label(&once, "Title", Some("Description")).unwrap();
        assert!(once == twice, "labelling again changes the file");
    }
    if let Ok(Some(fixed)) = fix(bytes, &|_| false) {
        assert!(
            File::from_bytes(&fixed.bytes).is_ok(),
            "fixing breaks the file"
        );
    }
    if let Some(scene) = svg_dsl_fuzz::included(bytes) {
        svg_dsl_fuzz::assert_well_formed(scene.as_str());
        scene.embed().figure();
    }
});
