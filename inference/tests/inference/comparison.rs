//! Comparisons against Scholz's notes, the tables and the one-sample fits.

use crate::regression::{assert_agrees, effort, questions};
use crate::{Lifetimes, assert_near};
use weibull_inference::Observation::{Below, Failed, Running};
use weibull_inference::comparison::{Comparison, Report};
use weibull_inference::{Analysis, Error, Method, Quantity, Sample};
use weibull_lookup::Design;

pub fn compare(samples: Vec<Sample>) -> Vec<(String, Sample)> {
    ('A'..).map(String::from).zip(samples).collect()
}

fn report(samples: &[Sample], level: f64, replicates: u64) -> Result<Report, Error> {
    Comparison::new(compare(samples.into()), effort(replicates))?.report(&questions(level))
}

#[test]
fn lambda_has_the_95_percent_point_of_scholzs_design() {
    let mut lifetimes = Lifetimes::new(1);
    let samples = [5, 7, 9].map(|n| Sample::complete(&lifetimes.draw(n)).unwrap());
    let report = report(&samples, 0.95, 200_000).unwrap();
    let test = report.equal_scales;
    // 1.6 errors are 4.1 standard errors.
    assert!((test.critical - 9.89).abs() < 1.6 * test.critical_error && test.critical_error < 0.15);
    // χ² on two degrees of freedom is exponential with mean 2.
    assert_near(test.chi_squared_critical, -2.0 * 0.05_f64.ln(), 1e-8);
    assert_near(test.chi_squared_p_value, (-test.statistic / 2.0).exp(), 1e-8);

    let logs = report
        .groups
        .iter()
        .map(|group| (group.counts.n as f64, group.life.scale.bounds.estimate.ln()));
    let mean = logs.clone().map(|(n, u)| n * u).sum::<f64>() / 21.0;
    let squares: f64 = logs.map(|(n, u)| n * (u - mean).powi(2)).sum();
    assert_near(test.statistic, squares * report.shape.bounds.estimate.powi(2), 1e-9);
}

#[test]
fn the_ratio_of_shapes_follows_the_pivot_of_thoman_and_bain() {
    let mut lifetimes = Lifetimes::new(2);
    let first = Sample::type_ii(&lifetimes.sorted(25)[..5], 25).unwrap();
    let samples = [first, Sample::complete(&lifetimes.draw(10)).unwrap()];
    let [own_first, own_second] = samples.each_ref().map(|sample| {
        Analysis::new(sample, Method::Pivotal).unwrap().estimate(Quantity::Shape).unwrap()
    });
    let (first, second) = (Design::new(25, 5).unwrap(), Design::new(10, 10).unwrap());
    let limit = |level| own_second / own_first * first.shape_ratio(&second, level).unwrap().value;
    let ratios = report(&samples, 0.9, 100_000).unwrap().ratios.unwrap();
    assert_near(ratios.shape.bounds.estimate, own_second / own_first, 1e-9);
    assert_near(ratios.shape.bounds.lower.unwrap(), limit(0.05), 0.005);
    assert_near(ratios.shape.bounds.upper.unwrap(), limit(0.95), 0.005);
    assert!(ratios.shape.bounds.exact && !ratios.scale.bounds.exact && !ratios.mean.bounds.exact);

    // The test is the interval's inverse: at its p-value, one end is 1.
    let inverse = report(&samples, 1.0 - ratios.shape_test.p_value, 100_000).unwrap();
    let shape = inverse.ratios.unwrap().shape.bounds;
    assert!([shape.lower, shape.upper].iter().any(|end| (end.unwrap() - 1.0).abs() < 0.005));
}

#[test]
fn ratios_to_a_sample_that_is_known_exactly_are_the_one_sample_bounds() {
    let known = [3.0, 7.0, 9.0].map(|time| (Failed(time), 1 << 32));
    let samples =
        [Sample::new(known).unwrap(), Sample::complete(&Lifetimes::new(3).draw(8)).unwrap()];
    let ratios = report(&samples, 0.9, 100_000).unwrap().ratios.unwrap();
    let [known, small] = samples.each_ref().map(|one| Analysis::new(one, Method::Pivotal).unwrap());
    let quantities = [Quantity::Scale, Quantity::Mean, Quantity::Quantile(0.1)];
    for (ours, quantity) in
        [ratios.scale, ratios.mean, ratios.quantiles[0].bounds].into_iter().zip(quantities)
    {
        let bounds = small.bounds(quantity, questions(0.9).confidence).unwrap();
        let ratio = |value: f64| value / known.estimate(quantity).unwrap();
        assert_near(ours.bounds.estimate, ratio(bounds.estimate), 1e-8);
        assert_agrees(ours, [bounds.lower.map(ratio), bounds.upper.map(ratio)]);
    }
}

#[test]
fn a_group_that_cannot_be_fitted_is_named() {
    let good = Sample::complete(&[1.0, 2.0, 4.0]).unwrap();
    let cases = [
        (Sample::new([(Running(5.0), 4)]), r#"the group "B" has no failures"#),
        (Sample::new([(Below(5.0), 4)]), r#"the group "B" has only values below a limit"#),
    ];
    for (bad, words) in cases {
        let message = report(&[good.clone(), bad.unwrap()], 0.9, 1000).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    let single = [5.0, 7.0].map(|time| Sample::type_ii(&[time], 4).unwrap());
    assert!(report(&single, 0.9, 1000).unwrap_err().to_string().contains("only one failure"));
    assert!(report(&[good], 0.9, 1000).unwrap_err().to_string().contains("at least 2"));
}
