//! Comparisons and regressions under each distribution, at the edge of what can be fitted, and the
//! checks of an accelerated test. Expected values are from R: `survreg`, `lm`, `t.test` and `var.test`.

use crate::comparison::compare;
use crate::regression::{assert_agrees, failed, inspected, linear, questions};
use crate::settings::settings;
use crate::{assert_near, confidence};
use statrs::distribution::{ChiSquared, ContinuousCDF, FisherSnedecor};
use weibull_inference::Distribution::{self, *};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::comparison::Comparison;
use weibull_inference::regression::{Regression, Report, Value};
use weibull_inference::{Effort, Error, NoteKind, Quantity, Questions, Record, Route, Sample};
use weibull_inference::{Settings, Side, Stop};

fn under(distribution: Distribution, replicates: u64) -> Settings {
    let mut settings = settings(replicates, 0);
    settings.distribution = distribution;
    settings
}

fn regress(rows: &[(Observation, u64)], x: &[f64], settings: &Settings) -> Result<Report, Error> {
    let records: Vec<Record> = rows.iter().map(|&row| row.into()).collect();
    Regression::with_settings(&records, vec![linear("x", x)], settings)?
        .report(&questions(0.9), &[vec![Value::Number(0.0)]])
}

/// The intercept, the slope, the shape and the log-likelihood.
#[track_caller]
fn assert_fit(report: &Report, expected: [f64; 4]) {
    let parameters = [report.coefficients[0].bounds, report.coefficients[1].bounds, report.shape];
    for (ours, expected) in parameters.into_iter().zip(expected) {
        let (estimate, limits) = (ours.bounds.estimate, ours.bounds.lower.zip(ours.bounds.upper));
        assert_near(estimate, expected, 1e-7);
        assert!(limits.is_some_and(|(low, high)| (low..=high).contains(&estimate)), "{ours:?}");
    }
    assert_near(report.log_likelihood, expected[3], 1e-9);
}

#[test]
fn every_distribution_has_the_estimates_of_survreg_for_mixed_censoring() {
    let (rows, x) = inspected();
    for (distribution, expected) in [
        (Weibull, [6.5477524268, -0.98371178304, 2.1710231355, -26.570182139]),
        (Exponential, [7.3059439929, -1.3045589652, 1.0, -29.79787597]),
        (Lognormal, [6.433324502, -1.0434422588, 1.8066411606, -26.300871205]),
        (Loglogistic, [6.4401840411, -1.046438074, 3.0287784774, -26.593286781]),
        (Normal, [273.46927383, -85.942726309, 0.02128486636, -29.548771586]),
    ] {
        assert_fit(&regress(&rows, &x, &under(distribution, 1000)).unwrap(), expected);
    }
}

#[test]
fn every_distribution_takes_every_censoring_with_a_covariate_and_with_none() {
    let (mixed, x) = inspected();
    let timed = mixed.iter().map(|&(observation, count)| match observation {
        Below(time) | Between(_, time) => (Failed(time + count as f64), count),
        seen => (seen, count),
    });
    let timed: Vec<Record> = timed.map(Record::from).collect();
    let late = timed.iter().map(|record| record.entering_at(10.0)).collect();
    for records in [mixed.into_iter().map(Record::from).collect(), late, timed] {
        for &distribution in Distribution::ALL {
            for covariates in [vec![], vec![linear("x", &x)]] {
                let settings = under(distribution, 1000);
                let regression = Regression::with_settings(&records, covariates, &settings);
                let report = regression.unwrap().report_as_tested(&questions(0.8)).unwrap();
                let b10 = report.predictions[0].life.quantiles[0].bounds.bounds;
                let limits = b10.lower.unwrap()..b10.upper.unwrap();
                assert!(limits.contains(&b10.estimate), "{distribution}: {b10:?}");
            }
        }
    }
}

#[test]
fn a_normal_regression_has_students_limits_and_takes_values_of_any_sign() {
    let rows = failed(&[-3.1, -1.2, -2.0, 0.0, 1.9, 1.1, 3.4, 3.0]);
    let x: Vec<f64> = (1..=8).map(f64::from).collect();
    let report = regress(&rows, &x, &under(Normal, 40_000)).unwrap();
    assert_agrees(report.coefficients[0].bounds, [Some(-4.972837), Some(-2.491448)]);
    assert_agrees(report.coefficients[1].bounds, [Some(0.669782), Some(1.161170)]);
    assert_agrees(report.spread.named().1, [Some(0.565642), Some(1.569539)]);
    assert!(report.exact && report.acceleration.is_empty());
    let json = serde_json::to_value(&report).unwrap();
    assert!(json["sigma"].is_object() && json["predictions"][0]["mu"].is_object());
    assert!(json.get("shape").is_none() && json["predictions"][0].get("scale").is_none());
}

#[test]
fn a_normal_comparison_has_the_limits_of_the_t_and_f_tests() {
    let samples = [&[4.1, 5.3, 3.8, 6.0][..], &[6.2, 7.9, 5.5, 8.4, 7.0]];
    let groups = compare(samples.map(|values| Sample::complete(values).unwrap()).into());
    let comparison = Comparison::with_settings(groups, &under(Normal, 40_000)).unwrap();
    let report = comparison.report(&questions(0.9)).unwrap();
    assert!(report.groups[1].ratio.is_none());
    assert_agrees(report.groups[1].difference.unwrap(), [Some(0.771777), Some(3.628223)]);
    assert_agrees(report.ratios.unwrap().spread.named().1, [Some(0.382644), Some(2.966289)]);
}

/// Twice a type II test's total time, over the mean, is χ² with twice its failures.
#[test]
fn an_exponential_comparison_has_the_limits_of_chi_squared_and_f() {
    let samples = [Sample::type_ii(&[2.0, 5.0, 9.0], 5), Sample::type_ii(&[30.0], 2)];
    let groups = compare(samples.map(Result::unwrap).into());
    let comparison = Comparison::with_settings(groups, &under(Exponential, 100_000)).unwrap();
    let report = comparison.report(&questions(0.8)).unwrap();
    let (chi_squared, f) = (ChiSquared::new(6.0).unwrap(), FisherSnedecor::new(2.0, 6.0).unwrap());
    let mean = [0.9, 0.1].map(|p| Some(2.0 * 34.0 / chi_squared.inverse_cdf(p)));
    assert_agrees(report.groups[0].life.mean, mean);
    let ratio = [0.9, 0.1].map(|p| Some(60.0 / (34.0 / 3.0) / f.inverse_cdf(p)));
    assert_agrees(report.groups[1].ratio.unwrap(), ratio);
    assert!(report.groups[0].life.mean.bounds.exact && report.ratios.is_none());
}

#[test]
fn survivors_on_both_sides_of_the_failures_give_a_slope_and_on_one_side_do_not() {
    let rows = [failed(&[10.0, 14.0, 20.0, 25.0]), vec![(Running(30.0), 1); 3]].concat();
    let report = regress(&rows, &[2.0, 2.0, 2.0, 2.0, 1.0, 1.0, 3.0], &under(Weibull, 1000));
    assert_fit(&report.unwrap(), [3.7618462134, -0.1660465546, 2.0872073565, -17.561958085]);
    for &distribution in Distribution::ALL {
        let error =
            regress(&rows, &[2.0, 2.0, 2.0, 2.0, 1.0, 1.0, 0.0], &under(distribution, 1000));
        let message = error.unwrap_err().to_string();
        assert!(message.contains("constant among the units that failed"), "{message}");
    }
}

#[test]
fn single_inspections_are_fitted_unless_they_leave_a_parameter_open() {
    let inspect = |found: &[(f64, u64, f64)]| {
        let both =
            |&(age, failed, x): &_| [((Below(age), failed), x), ((Running(age), 10 - failed), x)];
        let (rows, x): (Vec<_>, Vec<_>) = found.iter().flat_map(both).unzip();
        regress(&rows, &x, &under(Weibull, 1000))
    };
    let first = [(5.0, 1, 0.0), (10.0, 3, 0.0), (20.0, 7, 0.0)];
    let report = inspect(&[first, [(5.0, 3, 1.0), (10.0, 6, 1.0), (20.0, 9, 1.0)]].concat());
    assert_fit(&report.unwrap(), [2.9345409543, -0.55350364855, 1.4983428717, -31.680864009]);
    for (found, words) in [
        (&[(5.0, 3, 0.0), (10.0, 6, 1.0)][..], "leave the shape open"),
        (&[(5.0, 6, 0.0), (10.0, 3, 0.0), (5.0, 5, 1.0)], "leave the shape open"),
        (&[first[0], first[2], (5.0, 10, 1.0)], "keeps rising"),
    ] {
        let message = inspect(found).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_group_with_one_failure_is_served_by_the_common_shape() {
    let samples = [Sample::complete(&[3.0, 5.0, 8.0, 13.0]), Sample::type_ii(&[9.0], 2)];
    let groups = compare(samples.map(Result::unwrap).into());
    let comparison = Comparison::with_settings(groups, &under(Weibull, 1000)).unwrap();
    let report = comparison.report(&questions(0.9)).unwrap();
    assert_near(report.groups[1].ratio.unwrap().bounds.estimate.ln(), 0.34865433299, 1e-8);
    assert_near(report.shape.bounds.estimate, 2.3879528534, 1e-8);
    assert!(report.exact && report.notes[1].contains(r#""B" has too few different failures"#));
    let json = serde_json::to_value(&report).unwrap();
    for absent in ["/equal_shapes", "/shape_range", "/ratios", "/groups/1/alone/shape"] {
        assert!(json.pointer(absent).unwrap().is_null(), "{absent}");
    }
}

#[test]
fn a_small_change_in_the_data_makes_a_small_one_in_the_limits() {
    let limits = |logged: f64, entry: f64, stopped| {
        let times = [10.0, 17.0, 25.0, 4.0, 9.0, 11.0];
        let mut records = times.map(|time| Record::new(Failed(time), 1)).to_vec();
        records[0] = records[0].entering_at(entry);
        records.extend([25.0, 11.0].map(|last| Record::new(Running(last * logged), 7)));
        let x = linear("x", &[0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 0.0, 1.0]);
        let mut settings = settings(40_000, 0);
        settings.stopped = stopped;
        let regression = Regression::with_settings(&records, vec![x], &settings).unwrap();
        regression
            .bounds(&[Value::Number(0.0)], Quantity::Shape, confidence(0.9, Side::Two))
            .unwrap()
    };
    for (one, other) in [
        (limits(1.0, 0.0, None), limits(1.001, 0.0, None)),
        (limits(1.5, 0.0, None), limits(1.5, 0.001, None)),
    ] {
        assert_near(other.bounds.lower.unwrap(), one.bounds.lower.unwrap(), 0.05);
        assert_near(other.bounds.upper.unwrap(), one.bounds.upper.unwrap(), 0.05);
    }
    assert_eq!(limits(1.5, 0.0, Some(Stop::Failure)), limits(1.0, 0.0, None));
}

#[test]
fn the_default_count_is_enough_for_the_level_and_one_that_is_given_stays() {
    let (rows, x) = (failed(&[3.0, 5.0, 4.0, 9.0]), [1.0, 2.0, 3.0, 4.0]);
    let high = confidence(0.99998, Side::Lower);
    let shape = |effort: Effort| {
        let regression = Regression::new(&rows, vec![linear("x", &x)], effort).unwrap();
        regression.bounds(&[Value::Number(0.0)], Quantity::Shape, high)
    };
    assert!(shape(Effort::new().enough_for(high)).is_ok());
    assert!(shape(Effort::new().replicates(1000).unwrap().enough_for(high)).is_err());
}

#[test]
fn a_bent_relation_and_a_changing_shape_are_each_found_by_their_own_test() {
    let report = |scales: [f64; 3], shapes: [f64; 3]| {
        let (mut times, mut x) = (Vec::new(), Vec::new());
        for (setting, (scale, shape)) in scales.into_iter().zip(shapes).enumerate() {
            let hazards = (0..10).map(|i| -(1.0 - (f64::from(i) + 0.5) / 10.0).ln());
            times.extend(hazards.map(|hazard| scale * hazard.powf(1.0 / shape)));
            x.resize(times.len(), setting as f64 + 1.0);
        }
        regress(&failed(&times), &x, &under(Weibull, 2000)).unwrap()
    };
    let has = |report: &Report, kind| report.typed_notes.iter().any(|note| note.kind == kind);
    let bent = report([100.0, 200.0, 25.0], [2.0; 3]);
    assert!(!has(&bent, NoteKind::UnequalShapes));
    assert!(bent.lack_of_fit.unwrap().test.p_value < 0.01 && bent.method == Route::Pivotal);
    let changing = report([100.0, 50.0, 25.0], [1.0, 2.0, 8.0]);
    assert!(has(&changing, NoteKind::UnequalShapes));
    assert!(changing.lack_of_fit.unwrap().test.p_value > 0.1);
}

#[test]
fn an_acceleration_factor_has_the_limits_of_the_slope_and_is_1_at_the_setting_of_use() {
    let records: Vec<Record> = inspected().0.into_iter().map(Record::from).collect();
    let covariates = vec![linear("x", &inspected().1)];
    let regression = Regression::with_settings(&records, covariates, &settings(2000, 0)).unwrap();
    let asked = Questions::new(confidence(0.9, Side::Two));
    let report = regression.report(&asked, &[vec![Value::Number(1.0)]]).unwrap();
    let (slope, factor) =
        (report.coefficients[1].bounds.bounds, report.acceleration[2].bounds.bounds);
    assert_near(factor.estimate, (2.0 * 0.98371178304_f64).exp(), 1e-8);
    assert_near(factor.lower.unwrap(), (-2.0 * slope.upper.unwrap()).exp(), 1e-8);
    let same = report.acceleration[0].bounds.bounds;
    assert_eq!((same.estimate, same.lower, same.upper), (1.0, Some(1.0), Some(1.0)));
    assert!(regression.report_as_tested(&asked).unwrap().acceleration.is_empty());
}
