//! The lookup crate, through its public interface.
#![cfg(all(feature = "embedded", feature = "simulate"))]

mod arguments;
mod closed_form;
mod coverage;
mod damage;
mod distributions;
mod embedding;
mod fallback;
mod formats;
mod further;
mod reference;
mod smoothness;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use weibull_engine::Isa;
use weibull_lookup::{Design, Factor, Options, Simulate};

fn tabulated(n: u64, r: u64) -> Design {
    Design::with_options(n, r, &Options::new().simulate(Simulate::Never)).unwrap()
}

fn simulated(n: u64, r: u64) -> Design {
    Design::with_options(n, r, &Options::new().simulate(Simulate::Always)).unwrap()
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// `(n, r)` with r up to about `most`, often small, and n from r to 10⁹.
fn designs(most: f64) -> impl Strategy<Value = (u64, u64)> {
    (0.0..1.0_f64, -0.3..1.0_f64).prop_map(move |(size, censoring)| {
        let r = (2.0 * (most / 2.0).powf(size * size * size)) as u64;
        let survivors = if censoring < 0.0 { 0.0 } else { 1e9_f64.powf(censoring * censoring) };
        (r + survivors as u64, r)
    })
}

/// Holds a simulated value to its bits in release 0.1.0. A processor without fused multiply-add may
/// round otherwise.
#[track_caller]
fn assert_pinned(factor: Factor, pinned: f64) {
    let slack = if Isa::for_simulation() == Isa::best() { 0.0 } else { 0.01 * factor.error };
    assert!((factor.value - pinned).abs() <= slack, "{factor:?} is not {pinned}");
}

/// The relative tail error of a level that should have been `wanted`.
fn tail_error(level: f64, wanted: f64) -> f64 {
    (level - wanted).abs() / wanted.min(1.0 - wanted)
}
