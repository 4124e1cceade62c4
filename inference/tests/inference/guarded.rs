//! Guarded bounds against closed forms, and their miss rates.

use crate::{Lifetimes, answers, assert_near, confidence, interval};
use rayon::prelude::*;
use statrs::distribution::{ContinuousCDF, Gamma};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{Analysis, Method, Quantity, Sample, Side, Target};

#[test]
fn heavy_type_i_censoring_gives_the_exact_poisson_limits() {
    let (times, end, units) = ([2.0, 5.0, 9.0], 10.0_f64, 1e9);
    let sample = Sample::new(
        times.map(|time| (Failed(time), 1)).into_iter().chain([(Running(end), units as u64)]),
    )
    .unwrap();
    let analysis = Analysis::new(&sample, Method::default_for(&sample)).unwrap();
    // Given their count, the failures' depths in log time are exponential.
    let shape = Gamma::new(3.0, times.iter().map(|time| (end / time).ln()).sum()).unwrap();
    for (ours, p) in interval(&analysis, Quantity::Shape, 0.9).into_iter().zip([0.05, 0.95]) {
        assert_near(shape.cdf(ours), p, 1e-4);
    }
    // Garwood's limits for a count of 3.
    for (ours, count) in
        interval(&analysis, Quantity::Reliability(end), 0.9).into_iter().zip([7.75366, 0.81769])
    {
        assert_near(-units * ours.ln(), count, 1e-4);
    }
}

#[test]
fn where_pivots_exist_it_is_the_conditional_method() {
    let sample = answers::sample("type_ii.csv");
    let [guarded, conditional] = [Method::Guarded, Method::Conditional].map(|method| {
        let analysis = Analysis::new(&sample, method).unwrap();
        (analysis.bounds(Quantity::Quantile(0.1), confidence(0.9, Side::Two)), analysis.region(0.9))
    });
    assert!(guarded == conditional && guarded.0.unwrap().exact);
}

#[test]
fn a_guard_lowers_the_lower_limits_of_a_timed_test_and_widens_its_region() {
    let sample = answers::sample("few_failures.csv");
    let [guarded, conditional] = [Method::Guarded, Method::Conditional].map(|method| {
        let analysis = Analysis::new(&sample, method).unwrap();
        let plan = Target::AtLeast { at_least: 2, of: 3, locations: 2 };
        let ends = analysis.predict(plan, confidence(0.9, Side::Two)).unwrap();
        assert!(ends.lower < ends.upper && !ends.exact);
        let region = analysis.region(0.9).unwrap();
        assert!(region.contains(
            analysis.estimate(Quantity::Shape).unwrap(),
            analysis.estimate(Quantity::Scale).unwrap()
        ));
        [Quantity::Scale, Quantity::Mean].map(|quantity| interval(&analysis, quantity, 0.9)[0])
    });
    assert!(guarded[0] < conditional[0] && guarded[1] < conditional[1]);
}

/// Three designs of the manual, with its worst and average miss rates. Each rate may stray from those by
/// four standard errors, of this test and of the manual's 20,000 runs together. So if the manual is right,
/// one of the 36 checks fails by chance less than one time in 800.
#[test]
fn default_bounds_miss_as_often_as_the_manual_says() {
    const RUNS: usize = 4000;
    let quantile = |p: f64| Lifetimes::SCALE * (-(1.0 - p).ln()).powf(1.0 / Lifetimes::SHAPE);
    let (end, limit, gap) = (quantile(0.05), quantile(0.8), quantile(0.9) / 3.0);
    let stop = |time: f64| if time < end { Failed(time) } else { Running(end) };
    let detect = |time: f64| if time < limit { Below(limit) } else { Failed(time) };
    let inspect = |time: f64| match (time / gap).floor() {
        0.0 => Below(gap),
        3.0.. => Running(3.0 * gap),
        passed => Between(gap * passed, gap * (passed + 1.0)),
    };
    let mut truths = vec![(Quantity::Shape, Lifetimes::SHAPE), (Quantity::Scale, Lifetimes::SCALE)];
    truths.extend([0.01, 0.1, 0.9].map(|p| (Quantity::Quantile(p), quantile(p))));
    type Observe<'a> = &'a (dyn Fn(f64) -> Observation + Sync);
    let designs: [(usize, Observe, [f64; 2]); 3] = [
        (100, &stop, [0.052, 0.040]),
        (20, &detect, [0.055, 0.040]),
        (10, &inspect, [0.052, 0.028]),
    ];
    for (n, observe, [worst, average]) in designs {
        let misses = |seed: usize| {
            let times = Lifetimes::new(seed as u64).draw(n);
            let sample = Sample::new(times.into_iter().map(|time| (observe(time), 1))).unwrap();
            let analysis = Analysis::new(&sample, Method::default_for(&sample)).ok()?;
            let p_values = truths
                .iter()
                .flat_map(|&(quantity, truth)| analysis.p_values(quantity, truth).unwrap());
            Some(p_values.map(|p| p < 0.05).collect::<Vec<_>>())
        };
        let runs: Vec<_> = (0..RUNS).into_par_iter().filter_map(misses).collect();
        let rate = |bound: usize| runs.iter().filter(|run| run[bound]).count() as f64 / RUNS as f64;
        let rates: Vec<f64> = (0..10).map(rate).collect();
        let allowance =
            |rate: f64| 4.0 * (rate * (1.0 - rate) * (1.0 / RUNS as f64 + 1.0 / 20_000.0)).sqrt();
        assert!(rates.iter().all(|&rate| rate < worst + allowance(worst)), "{n}: {rates:?}");
        assert!(
            (rates.iter().sum::<f64>() / 10.0 - average).abs() < allowance(average),
            "{n}: {rates:?}"
        );
    }
}

/// Of 200 regions at 90%, fewer than 7 or more than 35 miss less than one time in 1,000.
#[test]
fn a_guarded_region_keeps_near_its_level() {
    let is_missed = |&seed: &u64| {
        let seen = |time: f64| (if time < 8.0 { Failed(time) } else { Running(8.0) }, 1);
        let sample = Sample::new(Lifetimes::new(seed).draw(20).into_iter().map(seen)).unwrap();
        !Analysis::new(&sample, Method::Guarded).unwrap().region(0.9).unwrap().contains(2.0, 10.0)
    };
    assert!((7..=35).contains(&(0..200).into_par_iter().filter(is_missed).count()));
}
