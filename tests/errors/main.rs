//! Each file in `cases/` makes one kind of mistake, and the file beside it has what rustc says.
//! After changing a message, run with `TRYBUILD=overwrite` and read the difference.

#[test]
fn each_mistake_gets_its_message() {
    trybuild::TestCases::new().compile_fail("tests/errors/cases/*.rs");
}
