//! Stephens (1986): approximate critical values of the modified tests of fit.

use crate::figures::rows;
use weibull_lookup::{Design, FitTest};

fn modified(test: FitTest, n: u64, level: f64) -> f64 {
    let root_n = (n as f64).sqrt();
    let modification = if test == FitTest::Ks { root_n } else { 1.0 + 0.2 / root_n };
    Design::new(n, n).unwrap().fit_test(test, level).unwrap().value * modification
}

/// Those of A² and W² have two or three digits. That of √n D is too low.
#[test]
fn the_printed_critical_values_are_near_the_limits_for_large_samples() {
    let table = rows(include_str!("../../report/published/stephens_critical_values.csv"));
    assert_eq!(table.len(), 11);
    for row in table {
        let (test, allowed) = match row.text("quantity") {
            "ad" => (FitTest::Ad, -0.01..0.01),
            "cvm" => (FitTest::Cvm, -0.01..0.01),
            _ => (FitTest::Ks, -0.03..-0.01),
        };
        let ours = modified(test, 1_000_000_000, row.real("level"));
        assert!(allowed.contains(&(row.real("printed") / ours - 1.0)), "{row:?}: {ours}");
    }
}

/// The expected values are from separate simulations in NumPy, of 2,000,000 samples of 20 and
/// 100,000 of 1,000. Each allowance is over five of their standard errors.
#[test]
fn the_modified_statistics_still_depend_on_n() {
    for (test, n, level, expected, allowed) in [
        // Printed as 0.474, 0.757 and 0.124 for every n.
        (FitTest::Ad, 20, 0.75, 0.4894, 0.002),
        (FitTest::Ad, 20, 0.95, 0.7740, 0.004),
        (FitTest::Cvm, 20, 0.95, 0.1273, 0.001),
        // Already above the printed limit, 0.874.
        (FitTest::Ks, 1000, 0.95, 0.8885, 0.008),
    ] {
        let ours = modified(test, n, level);
        assert!((ours - expected).abs() < allowed, "{test:?} at {n}: {ours}");
    }
}
