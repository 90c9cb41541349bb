//! What holds for all values, tried on seeded random ones. `PROPTEST_CASES` tries more.

#![allow(
    deprecated,
    reason = "the scenes try odd input, some of which gets a warning"
)]

mod components;
mod constants;
mod numbers;
mod strings;
mod threads;
mod transforms;
#[allow(dead_code, reason = "the behaviour tests use the rest")]
#[path = "../behaviour/tree/mod.rs"]
mod tree;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    let is_overridden = std::env::var_os("PROPTEST_CASES").is_some();
    Config {
        cases: if is_overridden {
            Config::default().cases
        } else {
            cases
        },
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
