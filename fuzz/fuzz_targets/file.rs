//! Decoding and parsing a file, and all that is then done with it.

#![no_main]

use svg_check::model::Source;
use svg_check::tools::{Inclusion, label};
use svg_check::xml::File;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(mut file) = File::from_bytes(bytes) else {
        return;
    };
    let scene = file.lower(Source::File).scene;
    svg_check::check(&scene);
    svg_check::semantics::outline::outline(&scene).summary();
    if let Ok(once) = label(bytes, "Title", Some("Description")) {
        let twice = label(&once, "Title", Some("Description")).unwrap();
        assert!(once == twice, "labelling again changes the file");
    }
    if let Ok(inlined) = file.inline(&Inclusion::default()) {
        let scene = svg_runtime::__private::finish_constant(&inlined.markup);
        svg_dsl_fuzz::assert_well_formed(scene.as_str());
        scene.embed().figure();
    }
});
