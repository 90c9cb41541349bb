//! Runs the tests that need the feature `integrations` through a second cargo.
//!
//! As a default feature, it would make every example build axum and maud.

use std::process::Command;

/// Runs the tests of `target` whose names contain a filter. Each filter must match some.
fn run_with_integrations(target: &str, filters: &[&str]) {
    let output = Command::new(env!("CARGO"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["test", "--features=integrations", target, "--"])
        .args(filters)
        .output()
        .unwrap();
    let results = String::from_utf8_lossy(&output.stdout);
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}{results}");
    for filter in filters {
        let passed = |line: &str| line.contains(filter) && line.ends_with("... ok");
        assert!(results.lines().any(passed), "no {filter} in:\n{results}");
    }
}

#[test]
fn the_server_the_integrations_and_their_page_pass_their_tests() {
    run_with_integrations(
        "--test=manual",
        &["server::", "web::", "nalgebra::", "released::"],
    );
    run_with_integrations("--doc", &["integrations", "tutorial"]);
}
