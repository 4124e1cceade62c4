//! MIL-HDBK-17: the factors V = √n (k + w_p) for A- and B-basis values.

use crate::figures::rows;
use weibull_lookup::Design;

fn v_factor(n: u64, p: f64) -> f64 {
    let k = Design::new(n, n).unwrap().tolerance(p, 0.95).unwrap().value;
    (n as f64).sqrt() * (k + (-(1.0 - p).ln()).ln())
}

/// The one exception is out of line with its neighbours.
#[test]
fn the_printed_factors_are_all_above_ours_and_all_but_one_within_half_a_percent() {
    let table = rows(include_str!("../../report/published/mil_hdbk_17_v_factors.csv"));
    assert_eq!(table.len(), 356);
    for row in table {
        let (n, p) = (row.count("n"), row.real("p"));
        let excess = row.real("printed") / v_factor(n, p) - 1.0;
        assert!(excess > 0.0 && (excess < 0.005) != ((n, p) == (59, 0.1)), "{row:?}: {excess}");
    }
}

/// 6.696 is from a separate program.
#[test]
fn the_b_basis_factor_printed_as_6_711_is_6_696() {
    assert!((v_factor(10, 0.1) - 6.696).abs() < 0.002, "{}", v_factor(10, 0.1));
}
