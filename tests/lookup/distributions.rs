//! The factors of the normal, the lognormal and the loglogistic, and McCool's threshold ratio.

use crate::{designs, seeded, tail_error};
use proptest::prelude::*;
use statrs::function::beta::beta_reg;
use statrs::function::gamma::gamma_lr;
use weibull_lookup::query::{Key, Quantity, Query};
use weibull_lookup::{
    Design, Distribution, Error, Estimator, FitTest, Options, Plan, Side, Simulate, Source, Truth,
};
use weibull_numerics::normal;
use weibull_numerics::quadrature::integrate;

const LEVELS: [f64; 7] = [1e-4, 0.001, 0.05, 0.5, 0.9, 0.999, 0.9999];

fn under(distribution: Distribution, n: u64, r: u64, when: Simulate) -> Design {
    Design::with_distribution(n, r, distribution, &Options::new().simulate(when)).unwrap()
}

fn tabulated(n: u64, r: u64) -> Design {
    under(Distribution::Normal, n, r, Simulate::Never)
}

/// The tail error that `docs/accuracy.md` promises of the tables at a level.
fn limit(level: f64) -> f64 {
    if (0.001..=0.999).contains(&level) { 0.001 } else { 0.005 }
}

/// `P(T <= t)` for the noncentral t, as a mean over the logarithm of its chi-square.
fn noncentral_t(freedom: f64, shift: f64, t: f64) -> f64 {
    let half = 0.5 * freedom;
    let term = |v: f64| {
        let density = (half * (half.ln() + v - v.exp()) - libm::lgamma(half)).exp();
        density * normal::cdf(t * (0.5 * v).exp() - shift)
    };
    let breaks: Vec<f64> = (-120..=20).map(|i| 0.5 * f64::from(i) / half.sqrt()).collect();
    integrate(term, &breaks, 1e-12)
}

#[test]
fn a_complete_normal_samples_shape_factor_is_that_of_chi_square() {
    for n in [2, 3, 4, 7, 15, 23, 64, 700, 30_000] {
        for level in LEVELS {
            let (q, n) = (tabulated(n, n).shape(level).unwrap().value, n as f64);
            let exact = 1.0 - gamma_lr(0.5 * (n - 1.0), 0.5 * n / (q * q));
            assert!(tail_error(exact, level) < limit(level), "n {n}: {exact} for {level}");
        }
    }
}

#[test]
fn a_complete_normal_samples_tolerance_factor_is_that_of_the_noncentral_t() {
    for n in [2, 3, 5, 10, 21, 64, 700, 30_000] {
        for (p, level) in
            [1e-6, 0.01, 0.1, 0.45, 0.9].into_iter().flat_map(|p| LEVELS.map(|l| (p, l)))
        {
            let (k, n) = (tabulated(n, n).tolerance(p, level).unwrap().value, n as f64);
            let exact =
                noncentral_t(n - 1.0, -normal::quantile(p) * n.sqrt(), k * (n - 1.0).sqrt());
            assert!(tail_error(exact, level) < limit(level), "n {n}, p {p}: {exact} for {level}");
        }
    }
}

#[test]
fn the_next_normal_value_has_the_limit_of_students_t() {
    for n in [2, 3, 8, 17, 300] {
        for level in [0.9, 0.99] {
            let u = tabulated(n, n).prediction(Plan::new(1, 1, 1).unwrap(), level).unwrap().value;
            let (freedom, n) = ((n - 1) as f64, n as f64);
            let t = u * (freedom / (n + 1.0)).sqrt();
            let exact = 1.0 - 0.5 * beta_reg(0.5 * freedom, 0.5, freedom / (freedom + t * t));
            assert!(tail_error(exact, level) < 0.003, "n {n}: {exact} for {level}");
        }
    }
}

/// Stephens (1986), Table 4.7, gives 0.752 and 0.126 at 5%, for estimates that differ as 1/n.
#[test]
fn normal_tests_of_fit_reach_the_limits_of_stephens() {
    let design = tabulated(1_000_000, 1_000_000);
    assert!((design.fit_test(FitTest::Ad, 0.95).unwrap().value - 0.752).abs() < 0.002);
    assert!((design.fit_test(FitTest::Cvm, 0.95).unwrap().value - 0.126).abs() < 0.0006);
}

/// Among very many units, `first / r` over the ratio is Beta(first - 1, r - first).
#[test]
fn the_threshold_ratio_of_heavy_censoring_is_that_of_a_beta_distribution() {
    for (r, first) in [(10, 5), (23, 5), (34, 5), (35, 7), (69, 7), (70, 9), (5000, 9), (12, 3)] {
        let design = Design::new(1_000_000_000, r).unwrap();
        assert!(first == 3 || design.threshold_first() == Some(first));
        for level in [0.01, 0.1, 0.5, 0.9, 0.99] {
            let ratio = design.threshold_ratio(first, level).unwrap();
            let (r, first) = (r as f64, first as f64);
            let exact = 1.0 - beta_reg(first - 1.0, r - first, first / r / ratio.value);
            assert_eq!(ratio.source == Source::Table, first != 3.0);
            let limit = if ratio.source == Source::Table { 0.01 } else { 0.03 };
            assert!(tail_error(exact, level) < limit, "r {r}: {exact} for {level}");
        }
    }
}

/// Two logistic values `x < y` have the estimates `(x + y) / 2` and `(y - x) / (2c)`, where
/// `c tanh(c / 2) = 1`. Their gap exceeds `d` with probability `2 (e^d (d - 1) + 1) / (e^d - 1)²`.
#[test]
fn two_logistic_values_have_the_shape_factor_of_their_gap() {
    let design = under(Distribution::Loglogistic, 2, 2, Simulate::OffTable);
    for level in [0.05, 0.5, 0.9] {
        let gap = 2.0 * 1.543_404_638_418_2 / design.shape(level).unwrap().value;
        let exact = 2.0 * (gap.exp() * (gap - 1.0) + 1.0) / gap.exp_m1().powi(2);
        assert!(tail_error(exact, level) < 0.03, "{exact} for {level}");
    }
}

#[test]
fn a_bound_on_reliability_is_the_same_on_the_scale_of_the_log_hazard() {
    for design in [tabulated(30, 12), under(Distribution::Loglogistic, 9, 9, Simulate::OffTable)] {
        let bound = design.reliability(0.9, 0.95).unwrap();
        let log_hazard = design.log_hazard((-0.9_f64.ln()).ln(), 0.95).unwrap();
        assert!(((-log_hazard.value.exp()).exp() - bound.value).abs() < 0.01 * bound.error);
    }
    for estimate in [-1e100, -1e4, 600.0, 1e100] {
        let answer = tabulated(30, 12).log_hazard(estimate, 0.95);
        assert!(answer.is_ok_and(|bound| bound.value.is_finite()) || estimate > 500.0);
    }
}

#[test]
fn what_only_the_weibull_has_is_refused_by_name() {
    let (design, weibull) = (tabulated(12, 12), Design::new(12, 12).unwrap());
    for answer in [
        design.unbiasing(),
        design.r_squared(0.1),
        design.likelihood_ratio(Truth::Weibull, 0.05),
        design.shape_range(3, 0.9),
        design.shape_ratio(&weibull, 0.9),
        weibull.shape_ratio(&design, 0.9),
        design.tolerance_interval(0.9, Side::Lower, 0.9),
        design.threshold_ratio(5, 0.9),
        design.clone().with_estimator(Estimator::Rrx).tolerance(0.1, 0.9),
    ] {
        assert!(answer.unwrap_err().to_string().contains("only the Weibull has"));
    }
    let exponential = Design::with_distribution(12, 12, Distribution::Exponential, &Options::new());
    assert!(matches!(exponential, Err(Error::Argument { name: "distribution", .. })));

    let query = Query::new(Quantity::Unbiasing).with(Key::N, 12);
    let ask =
        |name: &'static str| query.clone().with(Key::Distribution, name).answer(&Options::new());
    assert_eq!(ask("weibull").unwrap(), weibull.unbiasing().unwrap());
    assert!(ask("normal").unwrap_err().to_string().contains("only the Weibull has unbiasing"));
}

#[test]
fn censoring_heavier_than_the_normal_grids_is_simulated() {
    let design = under(Distribution::Lognormal, u64::MAX, 4, Simulate::OffTable);
    assert_eq!(design.shape(0.9).unwrap().source, Source::Simulation);
    assert_eq!(design.fit_test(FitTest::Ad, 0.9).unwrap().source, Source::Simulation);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn normal_factors_are_monotone_and_invert(
        (n, r) in designs(1e9),
        score in -5.0..5.0_f64,
        level in 0.001..0.99_f64,
    ) {
        let (design, p) = (tabulated(n, r), normal::cdf(score));
        let k = design.tolerance(p, level).unwrap().value;
        prop_assert!(k < design.tolerance(p, level * 1.01).unwrap().value);
        prop_assert!(k > design.tolerance(normal::cdf(score + 0.01), level).unwrap().value);
        prop_assert!(tail_error(design.tolerance_level(p, k).unwrap().value, level) < 1e-5);
        // The bound on a reliability solves k = -x.
        if k.abs() < 5.0 {
            let bound = design.reliability(normal::cdf(k), level).unwrap();
            prop_assert!((bound.value - (1.0 - p)).abs() <= bound.error);
        }
    }
}
