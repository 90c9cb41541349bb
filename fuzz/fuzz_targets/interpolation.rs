//! A string literal in each kind of place that takes one.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    svg_dsl_fuzz::expand(&format!(
        "svg(9, 9) {{ title({text:?}); text(class = {text:?}, style = {text:?}) {{ {text:?} }} }}"
    ));
});
