//! The worked examples of the papers.

use crate::{assert_near, confidence, interval};
use weibull_inference::Observation::{Below, Between, Failed, Running};
use weibull_inference::{Analysis, Method, Quantity, RunningTest, Sample, Side, Target};
use weibull_lookup::{Options, Spread};

const AIRPLANE: [f64; 10] = [0.22, 0.50, 0.88, 1.00, 1.32, 1.33, 1.54, 1.76, 2.50, 3.00];
const SPREADS: [Spread; 5] = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];

fn listed(file: &str) -> Sample {
    Sample::complete(&file.lines().skip(1).map(|line| line.parse().unwrap()).collect::<Vec<_>>())
        .unwrap()
}

/// Their generalized limits came from 10,000 runs, whose standard error is about 0.2%.
#[test]
fn bearing_mean_matches_krishnamoorthy_example_1() {
    let bearings = listed(include_str!("../../../samples/bearings.csv"));
    let pivotal = Analysis::new(&bearings, Method::Pivotal).unwrap();
    assert_near(pivotal.estimate(Quantity::Mean).unwrap(), 72.51, 2e-4);
    let [lower, upper] = interval(&pivotal, Quantity::Mean, 0.90);
    assert_near(lower, 60.72, 0.006);
    assert_near(upper, 87.62, 0.006);
    assert!((pivotal.test_mean(56.0).unwrap().p_value - 0.012).abs() < 0.003);

    let wald = Analysis::new(&bearings, Method::Wald).unwrap();
    let [lower, upper] = interval(&wald, Quantity::Mean, 0.90);
    assert_near(lower, 61.04, 2e-4);
    assert_near(upper, 86.15, 2e-4);
    assert!((wald.test_mean(56.0).unwrap().p_value - 0.007).abs() < 0.0005);
}

/// Their factors are simulated, and off by up to 0.006.
#[test]
fn vinyl_chloride_limits_match_krishnamoorthy_example_2() {
    let wells = listed(include_str!("../../../samples/vinyl_chloride.csv"));
    let analysis = Analysis::new(&wells, Method::Pivotal).unwrap();
    for (locations, of, at_least, printed) in
        [(1, 2, 1, 2.974), (10, 2, 1, 5.483), (10, 3, 1, 3.618), (10, 3, 2, 6.797)]
    {
        let limit = analysis
            .predict(Target::AtLeast { at_least, of, locations }, confidence(0.95, Side::Upper));
        assert_near(limit.unwrap().upper.unwrap(), printed, 0.007);
    }
}

#[test]
fn intervals_for_the_spread_match_jordan() {
    let sample = Sample::type_ii(&AIRPLANE, 13).unwrap();
    for (method, least, most) in
        [(Method::Conditional, 0.5104, 1.3451), (Method::Pivotal, 0.5074, 1.3547)]
    {
        let [lower, upper] =
            interval(&Analysis::new(&sample, method).unwrap(), Quantity::Shape, 0.90);
        assert_near(1.0 / upper, least, 3e-4);
        assert_near(1.0 / lower, most, 3e-4);
    }
}

#[test]
fn estimates_match_scholz_section_6() {
    let times = [7.0, 12.1, 22.8, 23.1, 25.7, 26.7, 29.0, 29.9, 39.5, 41.9];
    for (r, scale, shape) in [(10, 28.914017, 2.799793), (5, 30.725992, 2.432647)] {
        let sample = Sample::type_ii(&times[..r], 10).unwrap();
        let analysis = Analysis::new(&sample, Method::Wald).unwrap();
        assert_near(analysis.estimate(Quantity::Scale).unwrap(), scale, 2e-8);
        assert_near(analysis.estimate(Quantity::Shape).unwrap(), shape, 3e-7);
    }
}

/// The upper limit's distance in logs from the last failure.
fn reach(test: &RunningTest, last: f64, j: u64, spread: Spread, level: f64) -> f64 {
    let options = Options::new().replicates(400_000).unwrap();
    let limit = test.predict(j, spread, confidence(level, Side::Upper), &options).unwrap();
    assert!(limit.exact);
    limit.upper.unwrap().ln() - last
}

/// Table 3. The paper's 60,000 runs and ours leave a standard error of about 0.6%.
#[test]
fn later_failures_match_chiu_example_1() {
    let test = RunningTest::of_sample(&Sample::type_ii(&AIRPLANE, 13).unwrap()).unwrap();
    for (j, printed) in
        [(11, [1.579, 1.573, 1.612, 1.600, 1.535]), (12, [1.998, 1.987, 2.068, 2.038, 1.902])]
    {
        for (spread, limit) in SPREADS.into_iter().zip(printed) {
            assert_near(reach(&test, 3.0_f64.ln(), j, spread, 0.90), limit - 1.099, 0.02);
        }
    }
}

/// Table 4, but for Ua, whose printed percentiles do not reproduce when there is a middle gap.
#[test]
fn later_failures_with_missing_ranks_match_chiu_example_2() {
    let seen = [-2.02, -1.66, -1.36, -1.15, -0.61, -0.45].map(f64::exp);
    let ranked =
        RunningTest::with_ranks(&Sample::complete(&seen).unwrap(), &[3, 4, 5, 6, 9, 10], 20)
            .unwrap();
    for (j, printed) in [(11, [0.122, 0.099, 0.227, 0.126]), (12, [0.490, 0.444, 0.690, 0.496])] {
        for (spread, limit) in SPREADS.into_iter().zip(printed) {
            assert_near(reach(&ranked, -0.45, j, spread, 0.95), limit + 0.45, 0.02);
        }
    }
    // The same test, with the missed failures as censored observations.
    let missed = [(Below(seen[0]), 2), (Between(seen[3], seen[4]), 2), (Running(seen[5]), 10)];
    let censored =
        Sample::new(seen.map(|time| (Failed(time), 1)).into_iter().chain(missed)).unwrap();
    let inferred = RunningTest::of_sample(&censored).unwrap();
    assert_eq!(
        reach(&inferred, -0.45, 11, Spread::U2, 0.95),
        reach(&ranked, -0.45, 11, Spread::U2, 0.95)
    );
}

/// Motaei et al., equation 8, worked by hand: for a complete sample c² = 1.1087, and χ² with 46
/// degrees of freedom has its 5% and 95% points at 31.439 and 62.830.
#[test]
fn yang_limits_follow_motaei_equation_8() {
    let bearings = listed(include_str!("../../../samples/bearings.csv"));
    let analysis = Analysis::new(&bearings, Method::Yang).unwrap();
    let (shape, c) = (analysis.unbiased_shape().unwrap().unwrap(), 1.1087_f64.sqrt());
    let power = |(observation, count)| {
        if let Failed(time) = observation { time.powf(shape) * count as f64 } else { f64::NAN }
    };
    let sum: f64 = bearings.observations().map(power).sum();
    for (ours, point) in
        interval(&analysis, Quantity::Scale, 0.90).into_iter().zip([62.830, 31.439])
    {
        assert_near(ours, (2.0 * sum / (c * point - 46.0 * (c - 1.0))).powf(1.0 / shape), 2e-5);
    }
}
