//! Two failures, where the pivots' laws can be written down.
//!
//! With `D = ln(x₂/x₁)`, the estimate of the spread is `D / c` for a constant `c(n)`. The total time
//! on test is Gamma(2) and independent of `D`.

use crate::{simulated, tabulated, tail_error};

const UNITS: [u64; 6] = [2, 3, 7, 40, 5000, 1_000_000_000];
const LEVELS: [f64; 6] = [0.001, 0.03, 0.4, 0.9, 0.975, 0.999];

/// The root of the likelihood equation, by bisection.
fn constant(n: f64) -> f64 {
    let (mut low, mut high) = (1.0, 4.0);
    for _ in 0..60 {
        let c: f64 = 0.5 * (low + high);
        let score = 0.5 - 1.0 / c - 1.0 / (1.0 + (n - 1.0) * c.exp());
        *(if score < 0.0 { &mut low } else { &mut high }) = c;
    }
    low
}

fn shape_level(n: f64, value: f64) -> f64 {
    1.0 / (1.0 + (n - 1.0) / n * (constant(n) / value).exp_m1())
}

/// The trapezoid rule over the logit of `D`'s level.
fn tolerance_level(n: f64, p: f64, value: f64) -> f64 {
    const STEP: f64 = 0.002;
    let (c, w) = (constant(n), (-(-p).ln_1p()).ln());
    let term = |i: i32| {
        let odds = (f64::from(i) * STEP).exp();
        let gap = (odds * n / (n - 1.0)).ln_1p();
        let ln_last = w + gap / c * (value - (0.5 * ((-c).exp() + n - 1.0)).ln());
        let total = (((-gap).exp() + n - 1.0) * ln_last.exp()).min(700.0);
        (1.0 - (1.0 + total) * (-total).exp()) * odds / (1.0 + odds).powi(2) * STEP
    };
    (-12_000..=12_000).map(term).sum()
}

#[test]
fn shape_matches_the_closed_form() {
    for (n, level) in UNITS.into_iter().flat_map(|n| LEVELS.map(|level| (n, level))) {
        for design in [tabulated(n, 2), simulated(n, 2)] {
            let factor = design.shape(level).unwrap();
            assert!(tail_error(shape_level(n as f64, factor.value), level) < 1e-4, "{n} {level}");
            let [low, high] = [-1.0, 1.0].map(|side| factor.value + side * factor.error);
            assert!((shape_level(n as f64, low)..shape_level(n as f64, high)).contains(&level));
        }
    }
}

#[test]
fn tolerance_matches_the_closed_form() {
    for (n, level) in UNITS.into_iter().flat_map(|n| LEVELS.map(|level| (n, level))) {
        for p in [1e-6, 0.01, 0.1, 0.5, 0.99] {
            for design in [tabulated(n, 2), simulated(n, 2)] {
                let truth = tolerance_level(n as f64, p, design.tolerance(p, level).unwrap().value);
                assert!(tail_error(truth, level) < 1e-3, "n {n}, p {p}: {truth} for {level}");
            }
        }
    }
}

#[test]
fn the_fallback_reaches_one_in_a_million() {
    for level in [1e-6, 1.0 - 1e-6] {
        let value = simulated(9, 2).shape(level).unwrap().value;
        assert!(tail_error(shape_level(9.0, value), level) < 1e-3);
    }
}
