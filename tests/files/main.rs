//! Existing SVG in a user's program: `include_svg!`, imported code, and documents.

mod imported;
mod included;

#[test]
fn each_mistake_is_explained() {
    trybuild::TestCases::new().compile_fail("tests/files/mistakes/*.rs");
}
