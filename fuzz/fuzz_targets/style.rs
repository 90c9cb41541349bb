//! Checking and scoping style sheets. A sound sheet is still sound once it is scoped.

#![no_main]

use svg_check::css::palette::Palette;
use svg_check::css::{self, Scoping};

libfuzzer_sys::fuzz_target!(|sheet: &str| {
    let mut palette = Palette::default();
    palette.add("ink", "light-dark(#111, #eee)").unwrap();
    let scoping = Scoping {
        token: "token",
        keyframes: &css::keyframe_names(sheet),
        ids: &[("a".to_owned(), "b".to_owned())],
        palette: Some(&palette),
    };
    css::scope_declarations(sheet, &scoping);
    let _ = (
        svg_check::vocabulary::check_declarations(sheet),
        css::Selectors::parse(sheet),
        css::is_easing(sheet),
    );
    let _ = css::scope(sheet, &scoping);
    if svg_check::vocabulary::check_sheet(sheet).is_ok() {
        // A palette's colours would bring to light slips that a `var()` hides.
        let plain = Scoping {
            palette: None,
            ..scoping
        };
        let scoped = css::scope(sheet, &plain).unwrap();
        svg_check::vocabulary::check_sheet(&scoped).expect(&scoped);
    }
});
