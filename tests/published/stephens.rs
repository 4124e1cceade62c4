//! Stephens (1986): approximate critical values of the modified tests of fit.

use crate::figures::rows;
use weibull_lookup::{Design, FitTest};

/// The values are approximations for all n at once, so they are held to 3% and not to our error.
#[test]
fn the_printed_critical_values_are_within_three_percent() {
    let table = rows(include_str!("../../cli/published/stephens_critical_values.csv"));
    assert_eq!(table.len(), 11);
    for row in table {
        let (test, sizes): (_, &[u64]) = match row.text("quantity") {
            "ad" => (FitTest::Ad, &[20, 50, 1000]),
            "cvm" => (FitTest::Cvm, &[20, 50, 1000]),
            _ => (FitTest::Ks, &[1_000_000_000]),
        };
        for &n in sizes {
            let root_n = (n as f64).sqrt();
            let modification = if test == FitTest::Ks { root_n } else { 1.0 + 0.2 / root_n };
            let critical = Design::new(n, n).unwrap().fit_test(test, row.real("level")).unwrap();
            let ours = critical.value * modification;
            assert!((row.real("printed") / ours - 1.0).abs() < 0.03, "{row:?} at {n}: {ours}");
        }
    }
}
