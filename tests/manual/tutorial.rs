//! The tutorial's error is what the compiler says today. Its other listings run as doctests.

const TUTORIAL: &str = include_str!("../../docs/tutorial.md");
const LISTING: &str = "tests/manual/tutorial/unnamed_bar.rs";

#[test]
fn the_error_is_the_compilers() {
    assert!(TUTORIAL.contains(include_str!("tutorial/unnamed_bar.rs")));
    trybuild::TestCases::new().compile_fail(LISTING);

    let error = include_str!("tutorial/unnamed_bar.stderr").replace(LISTING, "src/main.rs");
    assert!(
        TUTORIAL.contains(&format!("```text\n{error}```")),
        "the tutorial should show:\n{error}"
    );
}
