//! What scales, shapes, formats and guides do beyond d3, and with awkward data.

mod collisions;
mod color;
mod format;
mod guides;
mod looks;
mod scales;
mod shapes;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Everyday numbers, and those at the limits of `f64`.
fn any_number() -> impl Strategy<Value = f64> {
    let limits = [
        0.0,
        1e-9,
        1e12,
        5e-324,
        1e-300,
        f64::MAX,
        f64::INFINITY,
        f64::NAN,
    ];
    let signed = limits.into_iter().flat_map(|limit| [limit, -limit]);
    prop_oneof![
        -1e3..1e3,
        any::<f64>(),
        proptest::sample::select(signed.collect::<Vec<_>>())
    ]
}
