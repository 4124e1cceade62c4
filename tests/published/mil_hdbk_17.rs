//! MIL-HDBK-17: the factors V = √n (k + w_p) for A- and B-basis values.

use crate::figures::rows;
use weibull_lookup::Design;

fn v_factor(n: u64, p: f64) -> f64 {
    let k = Design::new(n, n).unwrap().tolerance(p, 0.95).unwrap().value;
    (n as f64).sqrt() * (k + (-(1.0 - p).ln()).ln())
}

/// The handbook's values were themselves simulated.
#[test]
fn the_printed_factors_are_within_half_a_percent() {
    let table = rows(include_str!("../../cli/published/mil_hdbk_17_v_factors.csv"));
    assert_eq!(table.len(), 12);
    for row in table {
        let ours = v_factor(row.count("n"), row.real("p"));
        assert!((row.real("printed") / ours - 1.0).abs() < 0.005, "{row:?}: {ours}");
    }
}

/// 6.696 is from a separate program.
#[test]
fn the_b_basis_factor_printed_as_6_711_is_6_696() {
    assert!((v_factor(10, 0.1) - 6.696).abs() < 0.002, "{}", v_factor(10, 0.1));
}
