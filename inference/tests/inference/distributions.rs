//! The distributions beside the Weibull, against R's `survreg` and the normal's closed forms.

use super::*;
use statrs::distribution::{ChiSquared, ContinuousCDF, Normal, StudentsT};
use weibull_inference::Observation::{Below, Failed, Running};
use weibull_inference::{
    Distribution, Error, FitRequest, Method, Options, Parameters, Sample, Target,
};

fn request(distribution: Distribution, method: Option<Method>) -> FitRequest {
    let mut request = FitRequest::default();
    request.distribution = distribution;
    request.method = method;
    request
}

#[test]
fn estimates_and_log_likelihoods_match_survreg_under_every_censoring() {
    let rows: Vec<_> = include_str!("../answers/survreg.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 7 * Distribution::ALL.len());
    for row in rows {
        let cells: Vec<_> = row.split(',').collect();
        let [mu, sigma, log_likelihood] =
            [2, 3, 4].map(|place| cells[place].parse::<f64>().unwrap());
        let distribution = Distribution::from_name(cells[1]).unwrap();
        let method = Some(Method::Wald).filter(|_| distribution != Distribution::Exponential);
        let fit = request(distribution, method)
            .answer(&answers::sample(cells[0]), &Options::new())
            .unwrap();
        let scale = if distribution.is_logarithmic() { mu.exp() } else { mu };
        assert_near(fit.scale.estimate, scale, 1e-6);
        assert_near(fit.shape.estimate, 1.0 / sigma, 1e-6);
        assert_near(fit.log_likelihood, log_likelihood, 1e-7);
    }
}

#[test]
fn a_complete_normal_sample_has_students_and_the_chi_squared_limits() {
    let values = [-1.2, 0.0, 0.4, 1.1, 2.3, 2.9, 5.0];
    let sample = Sample::signed(values.map(|value| (Failed(value), 1))).unwrap();
    let mean = values.iter().sum::<f64>() / 7.0;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    let (deviation, t) =
        ((squares / 6.0).sqrt(), StudentsT::new(0.0, 1.0, 6.0).unwrap().inverse_cdf(0.975));
    for (method, within) in [(Method::Pivotal, 1e-3), (Method::Conditional, 1e-4)] {
        let request = request(Distribution::Normal, Some(method));
        let analysis = request.analysis(&sample, &Options::new()).unwrap();
        let fit = request.report(&analysis).unwrap();
        let Parameters::MuAndSigma { mu, sigma } = fit.parameters else { panic!("{fit:?}") };
        assert_near(mu.upper.unwrap(), mean + t * deviation / 7_f64.sqrt(), within);
        assert_near(
            sigma.upper.unwrap(),
            (squares / ChiSquared::new(6.0).unwrap().inverse_cdf(0.025)).sqrt(),
            within,
        );
        assert!(fit.mean.exact && fit.mean == mu);
        let next = analysis.predict(Target::NEXT, confidence(0.95, Side::Two)).unwrap();
        assert_near(
            next.lower.unwrap(),
            mean - t * deviation * (8.0_f64 / 7.0).sqrt(),
            10.0 * within,
        );
    }
    // The tabulated two-sided factor for 7 values, a content of 90% and a confidence of 95% is 3.390.
    let mut request = request(Distribution::Normal, None);
    request.content = Some(0.9);
    let interval = request.answer(&sample, &Options::new()).unwrap().tolerance_interval.unwrap();
    assert_near(interval.upper, mean + 3.390 * deviation, 1e-3);
    let refused = FitRequest::default().answer(&sample, &Options::new()).unwrap_err();
    assert!(refused.to_string().contains("only values above 0, and one is -1.2"), "{refused}");
}

#[test]
fn non_detects_are_the_right_censored_values_of_the_reciprocals() {
    let values = [1.3, 1.9, 2.4, 3.3, 5.8];
    let left =
        Sample::new(values.map(|value| (Failed(value), 1)).into_iter().chain([(Below(0.9), 6)]))
            .unwrap();
    let right = Sample::new(
        values.map(|value| (Failed(1.0 / value), 1)).into_iter().chain([(Running(1.0 / 0.9), 6)]),
    )
    .unwrap();
    for distribution in [Distribution::Lognormal, Distribution::Loglogistic] {
        let request = request(distribution, None);
        let [left, right] =
            [&left, &right].map(|sample| request.analysis(sample, &Options::new()).unwrap());
        let [lower, upper] = interval(&left, Quantity::Quantile(0.9), 0.9);
        let mirrored = interval(&right, Quantity::Quantile(0.1), 0.9);
        assert_near(lower, 1.0 / mirrored[1], 1e-4);
        assert_near(upper, 1.0 / mirrored[0], 1e-4);
    }
}

#[test]
fn a_large_lognormal_sample_has_the_large_sample_bounds() {
    let normal = Normal::new(2.0, 0.5).unwrap();
    let unit = |i: u32| {
        let (life, stop) = (
            normal.inverse_cdf((f64::from(i) + 0.5) / 20_000.0).exp(),
            3.0 + f64::from(i * 7919 % 20_000) / 2e3,
        );
        (if life < stop { Failed(life) } else { Running(stop) }, 1)
    };
    let sample = Sample::new((0..20_000).map(unit)).unwrap();
    let [guarded, wald] = [Method::Guarded, Method::Wald].map(|method| {
        let analysis = request(Distribution::Lognormal, Some(method))
            .analysis(&sample, &Options::new())
            .unwrap();
        interval(&analysis, Quantity::Quantile(0.1), 0.95)
    });
    assert_near(guarded[1] - guarded[0], wald[1] - wald[0], 0.01);
    assert_near(guarded[0], wald[0], 3e-4);
}

#[test]
fn remaining_life_agrees_with_reliability_under_each_distribution() {
    let sample = answers::sample("fixed_time.csv");
    for distribution in [Distribution::Lognormal, Distribution::Loglogistic, Distribution::Normal] {
        let analysis = request(distribution, None).analysis(&sample, &Options::new()).unwrap();
        let further = interval(&analysis, Quantity::RemainingLife { age: 400.0, p: 0.2 }, 0.9)[0];
        let given = Quantity::ReliabilityGiven { age: 400.0, at: 400.0 + further };
        assert_near(interval(&analysis, given, 0.9)[0], 0.8, 1e-5);
        let [young, old] = [400.0, 400.0 + further]
            .map(|at| analysis.estimate(Quantity::Reliability(at)).unwrap());
        assert_near(analysis.estimate(given).unwrap(), old / young, 1e-9);
    }
}

#[test]
fn what_only_the_weibull_has_says_so() {
    let sample = answers::sample("type_ii.csv");
    let changes: [fn(&mut FitRequest); 4] = [
        |request| request.method = Some(Method::Rrx),
        |request| request.shape = Some(2.0),
        |request| request.region = true,
        |request| request.shortest = true,
    ];
    for change in changes {
        let mut request = request(Distribution::Lognormal, None);
        change(&mut request);
        let refused = request.answer(&sample, &Options::new()).unwrap_err();
        assert!(
            matches!(refused, Error::Refused { .. })
                && refused.to_string().contains("only for the Weibull")
        );
    }
}

#[test]
fn a_ranking_puts_the_true_distribution_first_and_rules_out_the_worst() {
    let sample = Sample::complete(&Lifetimes::new(3).draw(400)).unwrap();
    let ranking = request(Distribution::Weibull, Some(Method::Wald))
        .ranking(&sample, &Options::new())
        .unwrap();
    assert!(ranking.fits.is_sorted_by(|one, next| one.log_likelihood >= next.log_likelihood));
    assert_eq!(ranking.plausible, [Distribution::Weibull]);
    // The exponential takes no other method than its own.
    assert_eq!(
        (ranking.fits.len(), ranking.refused[0].distribution),
        (4, Distribution::Exponential)
    );
}

/// Of 100 samples, a test that has its level rejects more than 12 about one time in 700.
#[test]
fn tests_of_fit_keep_their_level_and_have_power_with_non_detects_and_timed_stops() {
    let mut lives = Lifetimes::new(5);
    for is_timed in [true, false] {
        let rejects = |distribution, times: &[f64]| {
            let seen = |&time: &f64| match is_timed {
                true => (if time > 12.0 { Running(12.0) } else { Failed(time) }, 1),
                false => (if time < 4.0 { Below(4.0) } else { Failed(time) }, 1),
            };
            let sample = Sample::new(times.iter().map(seen)).unwrap();
            let analysis = request(distribution, None).analysis(&sample, &Options::new()).unwrap();
            analysis.goodness().unwrap().unwrap().ad.p_value < 0.05
        };
        assert!((0..100).filter(|_| rejects(Distribution::Weibull, &lives.draw(10))).count() <= 12);
        assert!(rejects(Distribution::Lognormal, &lives.draw(2000)));
    }
}
