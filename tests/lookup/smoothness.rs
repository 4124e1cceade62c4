//! Monotonicity, continuity and inverses.

use crate::{designs, seeded, tabulated, tail_error};
use proptest::prelude::*;
use statrs::distribution::{ContinuousCDF, Normal};
use weibull_lookup::{Design, FitTest, Plan, Source};

/// Levels from `tail` to `1 - tail`, many to each cell of a grid.
fn levels(tail: f64, count: u32) -> impl Iterator<Item = f64> {
    let normal = Normal::standard();
    let reach = -normal.inverse_cdf(tail * 1.0001);
    (0..=count).map(move |i| normal.cdf(reach * (2.0 * f64::from(i) / f64::from(count) - 1.0)))
}

fn increases(values: impl Iterator<Item = f64>) -> bool {
    values.is_sorted_by(|a, b| a < b)
}

fn chances() -> impl Strategy<Value = f64> {
    (-25.0..2.5_f64).prop_map(|w| -(-w.exp()).exp_m1())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn factors_rise_with_the_level((n, r) in designs(1e7), p in chances()) {
        let design = tabulated(n, r);
        prop_assert!(increases(levels(1e-4, 400).map(|level| design.shape(level).unwrap().value)));
        prop_assert!(increases(levels(1e-4, 400).map(|level| design.tolerance(p, level).unwrap().value)));
        prop_assert!(increases(levels(1e-4, 40).map(|level| design.log_hazard(p.ln(), level).unwrap().value)));
    }

    /// The number of rays changes from level to level, and no search may fail to settle.
    #[test]
    fn predictions_and_ratios_rise_with_the_level((n, r) in designs(1e7), (n2, r2) in designs(1e7), of in 1..7_u64, locations in 1..100_u64, lower: bool) {
        let (design, other) = (tabulated(n, r), tabulated(n2, r2));
        let plan = Plan::new(1 + locations % of, of, locations)?;
        let plan = if lower { plan.for_lower_limit() } else { plan };
        prop_assert!(increases(levels(0.005, 20).map(|level| design.prediction(plan, level).unwrap().value)));
        prop_assert!(increases(levels(0.005, 20).map(|level| design.shape_ratio(&other, level).unwrap().value)));
    }

    #[test]
    fn tolerance_factors_fall_as_p_rises((n, r) in designs(1e7), score in -3.7..3.7) {
        let (design, level) = (tabulated(n, r), Normal::standard().cdf(score));
        let chances = (-3000..300).map(|i| -(-(0.01 * f64::from(i)).exp()).exp_m1());
        prop_assert!(increases(chances.map(|p| -design.tolerance(p, level).unwrap().value)));
    }

    #[test]
    fn critical_values_rise_with_the_level((_, n) in designs(1e7)) {
        let design = tabulated(n + 1, n + 1);
        for test in [FitTest::Ks, FitTest::Cvm, FitTest::Ad] {
            prop_assert!(increases(levels(1e-3, 500).map(|level| design.fit_test(test, level).unwrap().value)));
        }
    }

    #[test]
    fn inverses_give_back_the_level((n, r) in designs(1e7), p in chances(), level in 0.01..0.99) {
        let (design, other, plan) = (tabulated(n, r), tabulated(12, 7), Plan::new(2, 3, 8).unwrap());
        let complete = tabulated(r + 1, r + 1);
        let found = [
            design.shape_level(design.shape(level)?.value)?,
            design.scale_level(design.scale(level)?.value)?,
            design.tolerance_level(p, design.tolerance(p, level)?.value)?,
            design.prediction_level(plan, design.prediction(plan, level)?.value)?,
            design.shape_ratio_level(&other, design.shape_ratio(&other, level)?.value)?,
            complete.fit_test_level(FitTest::Ad, complete.fit_test(FitTest::Ad, level)?.value)?,
        ];
        for (i, found) in found.iter().enumerate() {
            prop_assert!(tail_error(found.value, level) < 1e-4, "{i}: {found:?}");
        }
    }

    #[test]
    fn the_reliability_bound_solves_the_tolerance_factor((n, r) in designs(1e7), level in 0.01..0.99) {
        let design = tabulated(n, r);
        let w = design.log_hazard(-2.0, level)?.value;
        prop_assume!((-600.0..2.0).contains(&w));
        prop_assert!((design.tolerance(-(-w.exp()).exp_m1(), level)?.value - 2.0).abs() < 1e-7);
    }
}

/// A factor is smooth in r, so its fourth difference is all noise. A step of 0.1% in the tail
/// would make one of 0.3%.
#[test]
fn factors_have_no_step_across_nodes_of_r() {
    for units_for_a_failure in [1, 3, 1000] {
        for r in (18..800).chain([1199, 2499, 5999, 19_999]) {
            let at = |r: u64| tabulated(r * units_for_a_failure, r);
            let factors =
                [r - 2, r - 1, r, r + 1, r + 2].map(|r| at(r).tolerance(0.1, 0.95).unwrap().value);
            let bend: f64 =
                factors.iter().zip([1.0, -4.0, 6.0, -4.0, 1.0]).map(|(k, weight)| k * weight).sum();
            let level = at(r).tolerance_level(0.1, factors[2] + bend).unwrap().value;
            assert!(tail_error(level, 0.95) < 0.003, "r {r}: {level}");
        }
    }
}

#[test]
fn factors_have_no_step_across_nodes_of_n() {
    let factor = |n| tabulated(n, 400).shape(0.95).unwrap().value;
    for n in 410..20_000 {
        // 0.1% in the tail is 2.8e-5 in this factor.
        assert!((factor(n - 1) - 2.0 * factor(n) + factor(n + 1)).abs() < 1e-5, "n {n}");
    }
}

#[test]
fn the_fallback_takes_over_where_the_tables_end() {
    for (n, r) in [(2, 2), (10, 3), (23, 23), (100, 21), (500, 333)] {
        let design = Design::new(n, r).unwrap();
        for (last, beyond) in [(1e-4, 0.99999e-4), (0.9999, 0.999900001)] {
            let [inside, outside] =
                [last, beyond].map(|level| design.tolerance(0.1, level).unwrap());
            assert_eq!((inside.source, outside.source), (Source::Table, Source::Simulation));
            assert!(
                (inside.value - outside.value).abs() <= inside.error + outside.error,
                "{n} {r}"
            );
        }
    }
}
