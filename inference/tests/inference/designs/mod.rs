//! The real coverage of regression and comparison, held to what the manual claims.
//!
//! A count of misses is binomial. A test fails if a count lies so far past the claim that, were the
//! claim true, some count of that test would do so with a probability below [`FALSE_ALARM`].
//! `WEIBULL_RUNS` sets the number of runs of each design, and `--nocapture` shows the rates.

mod data;
mod study;

use data::Watch::*;
use statrs::distribution::{Binomial, DiscreteCDF};
use std::ops::RangeInclusive;
use study::Design::{self, Groups, Regression};
use study::{Run, TAIL, misses, study};
use weibull_inference::Distribution::{self, Exponential, Loglogistic, Lognormal, Weibull};

/// For each test, with new seeds.
const FALSE_ALARM: f64 = 0.01;

/// The manual's claims for what is not exact: no bound misses more often than the first, and on
/// average they miss at least as often as the second, so that they are not uselessly wide.
const MOST_MISSES: f64 = 0.065;
const LEAST_AVERAGE: f64 = 0.02;

/// So many misses in so many runs, and the rates that are claimed for them.
struct Claim {
    name: String,
    misses: u64,
    runs: u64,
    rates: RangeInclusive<f64>,
}

/// By Bonferroni's inequality, each end of each claim takes an equal share of the false alarms.
fn assert_hold(claims: &[Claim]) {
    let each = FALSE_ALARM / (2 * claims.len()) as f64;
    for Claim { name, misses, runs, rates } in claims {
        let at = |rate: &f64| Binomial::new(*rate, *runs).unwrap();
        let as_few = at(rates.start()).cdf(*misses);
        let as_many = misses.checked_sub(1).map_or(1.0, |fewer| at(rates.end()).sf(fewer));
        assert!(as_few.min(as_many) > each, "{name}: {misses} of {runs}, against {rates:?}");
    }
}

/// The claims for each check in `runs`, among those that made it.
fn claims(title: &str, runs: &[Run]) -> Vec<Claim> {
    let claim = |(check, misses): (&study::Check, u64)| {
        let made = |run: &&Run| run.0.is_empty() || run.0.iter().any(|(one, _)| one == check);
        Claim {
            name: format!("{title}, {}", check.name),
            misses,
            runs: runs.iter().filter(made).count() as u64,
            rates: if check.is_exact { TAIL..=TAIL } else { 0.0..=MOST_MISSES },
        }
    };
    misses(runs).into_iter().map(claim).collect()
}

/// The claim for the average. Each run gives one of its bounds in turn, so that they are independent.
fn average(runs: &[Run]) -> Claim {
    let missed = |(turn, run): (usize, &Run)| {
        let bounds: Vec<_> = run.0.iter().filter(|(check, _)| !check.is_test).collect();
        (!bounds.is_empty()).then(|| u64::from(bounds[turn % bounds.len()].1))
    };
    let missed: Vec<u64> = runs.iter().enumerate().filter_map(missed).collect();
    let (misses, runs) = (missed.iter().sum(), missed.len() as u64);
    Claim { name: "the average".into(), misses, runs, rates: LEAST_AVERAGE..=MOST_MISSES }
}

/// Holds each design to the claims, and then all together: one has too few runs to tell 5% from 10%.
fn hold(runs_of_each: u64, designs: &[(Distribution, Design)]) {
    let (mut all, mut pooled) = (Vec::new(), Vec::new());
    for &(distribution, design) in designs {
        let runs = study(distribution, design, runs_of_each);
        let mut checks = runs.iter().flat_map(|run| &run.0);
        assert!(!design.has_pivots() || checks.any(|(check, _)| check.is_exact));
        all.extend(claims(&format!("{distribution} {design:?}"), &runs));
        pooled.extend(runs);
    }
    all.extend(claims("all designs", &pooled));
    all.push(average(&pooled));
    assert_hold(&all);
}

#[test]
#[should_panic = "against 0.0..=0.065"]
fn a_bound_that_misses_one_time_in_ten_breaks_the_claim() {
    let claim = |misses| Claim { name: "".into(), misses, runs: 2000, rates: 0.0..=MOST_MISSES };
    assert_hold(&(0..100).map(|_| claim(130)).chain([claim(200)]).collect::<Vec<_>>());
}

#[test]
fn exact_regression_bounds_and_tests_hold_their_level() {
    hold(
        400,
        &[
            (Weibull, Regression(2, Failures(2))),
            (Weibull, Regression(6, Failures(2))),
            (Weibull, Regression(5, Progressive)),
            (Exponential, Regression(4, Failures(2))),
            (Lognormal, Regression(4, Failures(2))),
        ],
    );
}

#[test]
fn exact_comparisons_hold_their_level() {
    hold(
        500,
        &[
            (Weibull, Groups(&[(5, Failures(5)), (7, Failures(7)), (9, Failures(9))])),
            (Weibull, Groups(&[(8, Failures(5)); 4])),
            (Weibull, Groups(&[(12, Failures(5)), (8, Failures(6))])),
            (Weibull, Groups(&[(7, Progressive), (9, Failures(4))])),
            (Weibull, Groups(&[(6, Failures(4)), (6, Failures(1))])),
        ],
    );
}

#[test]
fn guarded_bounds_hold_for_timed_tests() {
    hold(
        200,
        &[
            (Weibull, Regression(6, Time(6.0))),
            (Weibull, Regression(40, Time(2.5))),
            (Weibull, Regression(5, Time(14.0))),
            (Weibull, Regression(8, Random(6.0))),
            (Weibull, Regression(10, LoggedLate(3))),
            (Weibull, Groups(&[(20, Time(9.0)), (20, Time(6.0)), (20, Time(12.0))])),
            (Weibull, Groups(&[(15, Time(8.0)); 2])),
            (Weibull, Groups(&[(30, LoggedLate(3)); 2])),
        ],
    );
}

#[test]
fn guarded_bounds_hold_for_non_detects_and_inspections() {
    hold(
        200,
        &[
            (Weibull, Regression(6, Limit(4.0))),
            (Weibull, Regression(6, Inspections)),
            (Weibull, Groups(&[(12, Limit(7.0)); 2])),
            (Weibull, Groups(&[(15, Inspections); 2])),
        ],
    );
}

#[test]
fn guarded_bounds_hold_for_late_entry() {
    hold(
        100,
        &[
            (Weibull, Regression(5, LateEntry(6.0, f64::INFINITY))),
            (Weibull, Regression(8, LateEntry(6.0, 8.0))),
            (Weibull, Groups(&[(15, Window(15.0, 3.0)); 2])),
        ],
    );
}

#[test]
fn guarded_bounds_hold_for_single_inspections() {
    hold(100, &[(Weibull, Regression(10, Once(15.0))), (Weibull, Groups(&[(20, Once(16.0)); 2]))]);
}

#[test]
fn guarded_bounds_hold_under_other_distributions() {
    hold(
        60,
        &[
            (Lognormal, Regression(6, Time(9.0))),
            (Lognormal, Regression(5, Limit(4.5))),
            (Loglogistic, Regression(20, Time(4.5))),
            (Exponential, Regression(6, Time(6.0))),
        ],
    );
}

#[test]
#[ignore = "takes a minute"]
fn other_distributions_hold_for_late_entry_and_single_inspections() {
    hold(
        300,
        &[
            (Lognormal, Regression(4, LateEntry(6.0, f64::INFINITY))),
            (Loglogistic, Regression(4, LateEntry(6.0, f64::INFINITY))),
            (Lognormal, Regression(10, Once(15.0))),
        ],
    );
}
