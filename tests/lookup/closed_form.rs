//! Two failures, where the pivots' distributions can be written down.
//!
//! With `D = ln(x₂/x₁)`, the estimate of the spread is `D / c` for a constant `c(n)`. The total time
//! on test is Gamma(2) and independent of `D`.

use crate::{simulated, tabulated, tail_error};
use weibull_lookup::{Factor, Plan};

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
fn tolerance_level(n: f64, w: f64, value: f64, step: f64) -> f64 {
    let (c, last) = (constant(n), (24.0 / step) as i32);
    let term = |i: i32| {
        let odds = (f64::from(i) * step).exp();
        let gap = (odds * n / (n - 1.0)).ln_1p();
        let ln_last = w + gap / c * (value - (0.5 * ((-c).exp() + n - 1.0)).ln());
        let total = (((-gap).exp() + n - 1.0) * ln_last.exp()).min(700.0);
        (1.0 - (1.0 + total) * (-total).exp()) * odds / (1.0 + odds).powi(2) * step
    };
    (-last..=last).map(term).sum()
}

/// Asserts that a factor's stated error reaches the value whose true level is `level`.
#[track_caller]
fn assert_holds(factor: Factor, level: f64, truth: impl Fn(f64) -> f64) {
    let [low, high] = [-1.0, 1.0].map(|side| truth(factor.value + side * factor.error));
    assert!((low..high).contains(&level), "{factor:?} spans {low} to {high}, and not {level}");
}

#[test]
fn shape_matches_the_closed_form() {
    for (n, level) in UNITS.into_iter().flat_map(|n| LEVELS.map(|level| (n, level))) {
        for design in [tabulated(n, 2), simulated(n, 2)] {
            let factor = design.shape(level).unwrap();
            assert!(tail_error(shape_level(n as f64, factor.value), level) < 1e-4, "{n} {level}");
            assert_holds(factor, level, |value| shape_level(n as f64, value));
        }
    }
}

#[test]
fn tolerance_matches_the_closed_form() {
    for (n, level) in UNITS.into_iter().flat_map(|n| LEVELS.map(|level| (n, level))) {
        for p in [1e-6, 0.01, 0.1, 0.5, 0.99] {
            for design in [tabulated(n, 2), simulated(n, 2)] {
                let truth = |value| tolerance_level(n as f64, (-f64::ln_1p(-p)).ln(), value, 0.002);
                let factor = design.tolerance(p, level).unwrap();
                assert!(
                    tail_error(truth(factor.value), level) < 1e-3,
                    "n {n}, p {p}, level {level}"
                );
                assert_holds(factor, level, truth);
            }
        }
    }
}

/// The plans are for all of several single values. Most of the cases are those in which the future
/// value straddles the last failure, where the contour bends the most.
#[test]
fn prediction_matches_the_integral_of_the_closed_form() {
    for (n, count, level) in [
        (183, 1, 0.0113),
        (2, 1, 0.993),
        (41, 26, 0.991),
        (15, 2, 0.0126),
        (2000, 40, 0.02),
        (7, 3, 0.5),
    ] {
        // The smallest of several is an extreme value again, shifted.
        let truth = |t: f64| {
            let term = |i: i32| {
                let z = 0.1 * f64::from(i);
                let below = tolerance_level(n as f64, z - (count as f64).ln(), -t, 0.02);
                0.1 * (z - z.exp()).exp() * (1.0 - below)
            };
            (-220..=32).map(term).sum::<f64>()
        };
        let plan = Plan::new(1, 1, count).unwrap().for_lower_limit();
        let factor = tabulated(n, 2).prediction(plan, level).unwrap();
        assert!(tail_error(truth(factor.value), level) < 3e-4, "n {n}: {factor:?}");
        assert_holds(factor, level, truth);
    }
}

#[test]
fn the_shape_ratio_matches_the_integral_of_the_closed_form() {
    for (top, bottom, level) in
        [(2, 2, 0.006), (3, 5000, 0.3), (40, 7, 0.95), (2, 1_000_000, 0.994)]
    {
        let (n, c) = (bottom as f64, constant(bottom as f64));
        let truth = |t: f64| {
            let term = |i: i32| {
                let odds = (0.1 * f64::from(i)).exp();
                let shape = c / (odds * n / (n - 1.0)).ln_1p();
                0.1 * odds / (1.0 + odds).powi(2) * shape_level(top as f64, t * shape)
            };
            (-240..=240).map(term).sum::<f64>()
        };
        let factor = tabulated(top, 2).shape_ratio(&tabulated(bottom, 2), level).unwrap();
        assert!(tail_error(truth(factor.value), level) < 1e-4, "{top} {bottom}: {factor:?}");
        assert_holds(factor, level, truth);
    }
}

#[test]
fn the_fallback_reaches_one_in_a_million() {
    for level in [1e-6, 1.0 - 1e-6] {
        let value = simulated(9, 2).shape(level).unwrap().value;
        assert!(tail_error(shape_level(9.0, value), level) < 1e-3);
    }
}
