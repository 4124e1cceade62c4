//! Test plans.

use crate::assert_near;
use statrs::distribution::{Binomial, DiscreteCDF};
use weibull_inference::Options;
use weibull_inference::plans::{Demonstration, Precision};

#[test]
fn a_demonstration_takes_the_fewest_units_that_the_binomial_allows() {
    for (failures, time, expected) in
        [(0, 1500.0, Some(11)), (2, 800.0, Some(75)), (7, 90.0, None), (40, 9000.0, None)]
    {
        let mut wanted = Demonstration::new(1.7, 0.9, 1000.0);
        (wanted.level, wanted.failures, wanted.test_time) = (0.9, failures, Some(time));
        let plan = wanted.solve().unwrap();
        let passes = |n, time: f64| {
            Binomial::new(1.0 - 0.9_f64.powf((time / 1000.0).powf(1.7)), n).unwrap().cdf(failures)
        };
        assert!(passes(plan.n, time) <= 0.1 && passes(plan.n - 1, time) > 0.1, "{plan:?}");
        assert!(expected.is_none_or(|n| n == plan.n));
        assert_near(plan.achieved_level, 1.0 - passes(plan.n, time), 1e-9);

        (wanted.test_time, wanted.n) = (None, Some(plan.n));
        assert_near(passes(plan.n, wanted.solve().unwrap().test_time), 0.1, 1e-7);
    }
    let mut exact = Demonstration::new(1.0, 0.5, 1.0);
    exact.level = 0.875;
    assert_eq!(exact.solve().unwrap().n, 3);
}

/// The B-basis factor for 23 units is 3.3528, by a separate program.
#[test]
fn precision_takes_the_smallest_test_whose_factor_is_small_enough() {
    let ratio = ((3.3528 + (-0.9_f64.ln()).ln()) / 2.0).exp();
    let solve = |ratio, failures, n| {
        let mut wanted = Precision::new(2.0, ratio);
        (wanted.failures, wanted.n) = (failures, n);
        wanted.solve(&Options::new()).map(|plan| (plan.n, plan.failures))
    };
    assert_eq!(solve(ratio * 1.001, None, None), Ok((23, 23)));
    assert_eq!(solve(ratio / 1.001, None, None), Ok((24, 24)));
    let (n, _) = solve(ratio, Some(8), None).unwrap();
    let reached = |n| {
        ((weibull_lookup::Design::new(n, 8).unwrap().tolerance(0.1, 0.95).unwrap().value
            + (-0.9_f64.ln()).ln())
            / 2.0)
            .exp()
    };
    assert!(reached(n) <= ratio && reached(n - 1) > ratio);
    assert_eq!(solve(ratio * 1.001, None, Some(23)), Ok((23, 23)));
    assert!(
        solve(1.01, None, Some(30)).unwrap_err().to_string().contains("30 failures among 30 units")
    );
}

#[test]
fn a_plan_that_cannot_be_met_or_read_is_refused() {
    for (json, words) in [
        (r#"{"shape": 0, "reliability": 0.9, "at": 1}"#, "shape is 0"),
        (r#"{"shape": 2, "reliability": 90, "at": 1}"#, "reliability is 90"),
        (r#"{"shape": 2, "reliability": 0.9, "at": 1, "test_time": 1e-9}"#, "over 10000000 units"),
        (r#"{"shape": 2, "reliability": 0.9, "at": 1, "n": 3, "failures": 3}"#, "n is 3"),
        (r#"{"shape": 2, "reliability": 0.9, "at": 1, "n": 3, "test_time": 3}"#, "the other"),
        (r#"{"shape": 1e-9, "reliability": 0.9, "at": 1, "n": 3}"#, "past the range"),
    ] {
        let message =
            serde_json::from_str::<Demonstration>(json).unwrap().solve().unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    assert!(Precision::new(2.0, 1.0).solve(&Options::new()).is_err());
    assert!(Precision::new(2.0, 1.000_000_1).solve(&Options::new()).is_err());
}
