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

/// The conditional method misses from 9% to 12% in these designs. A rate may be 3.5 standard errors
/// above 6.5%, which is 8.4%.
#[test]
fn default_bounds_and_regions_keep_near_their_level() {
    const RUNS: usize = 2000;
    let stop = |time: f64| if time < 2.3 { Failed(time) } else { Running(2.3) };
    let detect = |time: f64| if time < 12.7 { Below(12.7) } else { Failed(time) };
    let inspect = |time: f64| match (time / 5.0).floor() {
        0.0 => Below(5.0),
        3.0.. => Running(15.0),
        passed => Between(5.0 * passed, 5.0 * passed + 5.0),
    };
    let truths = [
        (Quantity::Shape, 2.0),
        (Quantity::Scale, 10.0),
        (Quantity::Quantile(0.1), 10.0 * (-0.9_f64.ln()).sqrt()),
    ];
    let designs: [(usize, &(dyn Fn(f64) -> Observation + Sync)); 3] =
        [(100, &stop), (30, &detect), (12, &inspect)];
    for (n, observe) in designs {
        let misses = |seed: usize| {
            let times = Lifetimes::new(seed as u64).draw(n);
            let sample = Sample::new(times.into_iter().map(|time| (observe(time), 1))).unwrap();
            let analysis = Analysis::new(&sample, Method::Guarded).ok()?;
            let p_values =
                truths.map(|(quantity, truth)| analysis.p_values(quantity, truth).unwrap());
            let outside = seed < 100 && !analysis.region(0.9).unwrap().contains(2.0, 10.0);
            Some((p_values.map(|pair| pair.map(|p| p < 0.05)), outside))
        };
        let runs: Vec<_> = (0..RUNS).into_par_iter().filter_map(misses).collect();
        let rate = |bound: usize| {
            runs.iter().filter(|run| run.0.as_flattened()[bound]).count() as f64 / RUNS as f64
        };
        let rates: Vec<f64> = (0..6).map(rate).collect();
        assert!(
            rates.iter().all(|&rate| rate < 0.084) && rates.iter().sum::<f64>() > 6.0 * 0.02,
            "{n}: {rates:?}"
        );
        assert!((1..=20).contains(&runs.iter().filter(|run| run.1).count()), "{n}");
    }
}
