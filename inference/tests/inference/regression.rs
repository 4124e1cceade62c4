//! Regression against R's `survreg`, against the one-sample methods, and under changes of units.

use crate::{Lifetimes, assert_near, confidence};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{Analysis, Effort, Method, Quantity, Questions, Route, Sample, Side};
use weibull_inference::{Bounds, SimulatedBounds};

type Rows = Vec<(Observation, u64)>;

pub fn effort(replicates: u64) -> Effort {
    Effort::new().replicates(replicates).unwrap()
}

pub fn questions(level: f64) -> Questions {
    Questions::new(confidence(level, Side::Two))
}

pub fn linear(name: &str, values: &[f64]) -> Covariate {
    Covariate::numeric(name, values.to_vec(), Transform::Linear)
}

pub fn failed(times: &[f64]) -> Rows {
    times.iter().map(|&time| (Failed(time), 1)).collect()
}

/// Allows 1.6 times the simulation error, which is 4.1 standard errors.
#[track_caller]
pub fn assert_agrees(ours: SimulatedBounds, expected: [Option<f64>; 2]) {
    let limits = [(ours.bounds.lower, ours.lower_error), (ours.bounds.upper, ours.upper_error)];
    for ((limit, error), expected) in limits.into_iter().zip(expected) {
        let (gap, error) = (limit.unwrap() - expected.unwrap(), error.unwrap());
        assert!(gap.abs() <= 1.6 * error, "{ours:?} against {expected:?}");
        assert!(error < 0.25 * limit.unwrap().abs(), "{ours:?} is too rough to check");
    }
}

/// Inspections, a non-detect and units still running, along a covariate.
pub fn inspected() -> (Rows, Vec<f64>) {
    let rows = [
        (Below(20.0), 2, 3.0),
        (Between(20.0, 50.0), 3, 3.0),
        (Failed(61.0), 1, 3.0),
        (Between(20.0, 50.0), 1, 2.0),
        (Between(50.0, 100.0), 3, 2.0),
        (Running(100.0), 2, 2.0),
        (Failed(88.0), 1, 1.0),
        (Between(100.0, 200.0), 2, 1.0),
        (Running(200.0), 4, 1.0),
    ];
    rows.into_iter().map(|(observation, count, x)| ((observation, count), x)).unzip()
}

#[test]
fn inspection_data_give_the_estimates_of_survreg() {
    let (rows, x) = inspected();
    let regression = Regression::new(&rows, vec![linear("x", &x)], effort(1000)).unwrap();
    let report = regression.report(&questions(0.9), &[]).unwrap();
    // survreg(Surv(from, to, type = "interval2") ~ x, weights = count)
    let estimates = [report.coefficients[0].bounds, report.coefficients[1].bounds, report.shape];
    for (ours, expected) in estimates.into_iter().zip([6.5477524268, -0.9837117830, 2.1710231355]) {
        assert_near(ours.bounds.estimate, expected, 1e-8);
    }
    assert!(!report.exact && report.gof.is_none());
}

#[test]
fn an_intercept_alone_agrees_with_the_one_sample_methods() {
    let times = Lifetimes::new(1).sorted(12);
    let with = |more: &[(Observation, u64)]| [&failed(&times[..6]), more].concat();
    let cases = [
        (failed(&times), Route::Pivotal),
        (failed(&times[..4]), Route::Pivotal),
        (with(&[(Running(times[5]), 14)]), Route::Pivotal),
        (with(&[(Running(times[5]), 999_999_994)]), Route::Pivotal),
        (with(&[(Below(times[1]), 5)]), Route::Conditional),
        (vec![(Failed(3.0), 1), (Failed(7.0), 2), (Below(2.0), 1)], Route::Conditional),
        (inspected().0[..5].into(), Route::Conditional),
        (
            vec![(Failed(3.0), 1 << 21), (Failed(7.0), 1 << 22), (Failed(9.0), 1 << 20)],
            Route::Normal,
        ),
    ];
    for (rows, route) in cases {
        let sample = Sample::new(rows.clone()).unwrap();
        let method = if route == Route::Pivotal { Method::Pivotal } else { Method::Conditional };
        let analysis = Analysis::new(&sample, method).unwrap();
        let regression = Regression::new(&rows, vec![], effort(100_000)).unwrap();
        let (level, scale) = (confidence(0.8, Side::Two), regression.scale(&[]).unwrap());
        let early = Quantity::Reliability(0.4 * scale);
        for quantity in [Quantity::Shape, Quantity::Quantile(0.1), Quantity::Mean, early] {
            if sample.counts().n > 1 << 29 && quantity != Quantity::Shape {
                // Only the times that were reached have limits that are smooth enough to compare.
                let first = Quantity::Quantile(2e-9);
                let Bounds { lower, upper, .. } = analysis.bounds(first, level).unwrap();
                assert_agrees(regression.bounds(&[], first, level).unwrap(), [lower, upper]);
                break;
            }
            let expected = analysis.bounds(quantity, level).unwrap();
            let ours = regression.bounds(&[], quantity, level).unwrap();
            assert_near(ours.bounds.estimate, expected.estimate, 1e-8);
            assert_agrees(ours, [expected.lower, expected.upper]);
            assert_eq!(ours.bounds.exact, route == Route::Pivotal && expected.exact);
        }
        let report = regression.report(&questions(0.8), &[]).unwrap();
        assert_eq!((report.method, report.simulation.failed_fits), (route, 0));
        if let Some((ours, theirs)) = report.gof.zip(analysis.goodness().unwrap()) {
            for (ours, theirs) in
                [(ours.ks, theirs.ks), (ours.cvm, theirs.cvm), (ours.ad, theirs.ad)]
            {
                assert!(
                    (ours.statistic - theirs.statistic).abs() < 1e-8 * theirs.statistic + 1e-14
                );
                // Four standard errors of the one-sample simulation, which is the smaller.
                assert!((ours.p_value - theirs.p_value).abs() < 0.032, "{ours:?}, {theirs:?}");
            }
        }
    }
}

#[test]
fn heavy_type_i_censoring_gives_the_limits_of_a_poisson_process() {
    use statrs::distribution::{ContinuousCDF, Gamma};
    let (times, end, units) = ([2.0, 5.0, 9.0], 10.0_f64, 1e6);
    let rows = [failed(&times), vec![(Running(end), units as u64)]].concat();
    let regression = Regression::new(&rows, vec![], effort(100_000)).unwrap();
    let ours = |quantity| regression.bounds(&[], quantity, confidence(0.9, Side::Two)).unwrap();
    // Given their count, the failures' depths in log time are exponential, so this is exact.
    let shape = Gamma::new(3.0, times.iter().map(|time| (end / time).ln()).sum()).unwrap();
    assert_agrees(ours(Quantity::Shape), [0.05, 0.95].map(|p| Some(shape.inverse_cdf(p))));
    // Jeffreys's interval for a Poisson count.
    let count = Gamma::new(3.5, 1.0).unwrap();
    let surviving = [0.95, 0.05].map(|p| Some((-count.inverse_cdf(p) / units).exp()));
    assert_agrees(ours(Quantity::Reliability(end)), surviving);
}

#[test]
fn shifting_or_rescaling_a_covariate_changes_no_prediction() {
    let complete = (failed(&Lifetimes::new(2).draw(9)), inspected().1);
    for (rows, x) in [complete, inspected()] {
        let other = [4.0, 1.0, 1.0, 7.0, 4.0, 4.0, 1.0, 7.0, 7.0];
        let predict = |shift: f64, factor: f64| {
            let moved: Vec<f64> = x.iter().map(|x| shift + factor * x).collect();
            let covariates = vec![linear("x", &moved), linear("other", &other)];
            let regression = Regression::new(&rows, covariates, effort(2000)).unwrap();
            let setting = [Value::Number(shift + factor * 0.5), Value::Number(2.0)];
            [Quantity::Shape, Quantity::Quantile(0.1), Quantity::Reliability(9.0)].map(|quantity| {
                let bounds = regression.bounds(&setting, quantity, confidence(0.9, Side::Two));
                let Bounds { estimate, lower, upper, .. } = bounds.unwrap().bounds;
                [estimate, lower.unwrap(), upper.unwrap()]
            })
        };
        let plain = predict(0.0, 1.0);
        for (shift, factor) in [(273.15, 1.0), (0.0, 1e-30), (1e9, 1.0), (5.0, -1e12)] {
            let moved = predict(shift, factor);
            for (&ours, &expected) in moved.as_flattened().iter().zip(plain.as_flattened()) {
                assert_near(ours, expected, 1e-7);
            }
        }
    }
}

#[test]
fn neither_threads_nor_the_order_of_rows_change_a_bit_but_the_seed_does() {
    let complete = (failed(&Lifetimes::new(3).draw(9)), inspected().1);
    for (mut rows, mut x) in [complete, inspected()] {
        let mut reversed_report = |threads, seed| {
            rows.reverse();
            x.reverse();
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| {
                let regression =
                    Regression::new(&rows, vec![linear("x", &x)], effort(9001).seed(seed));
                regression.unwrap().report(&questions(0.9), &[vec![Value::Number(0.0)]]).unwrap()
            })
        };
        let first = reversed_report(1, 0);
        assert_eq!(first, reversed_report(3, 0));
        assert_ne!(first.shape, reversed_report(1, 1).shape);
    }
}

#[test]
fn shapes_in_the_millions_and_times_near_overflow_keep_their_digits() {
    let (times, x) = (Lifetimes::new(4).draw(9), inspected().1);
    let shape = |time: &dyn Fn(f64) -> f64| {
        let rows = failed(&times.iter().map(|&t| time(t)).collect::<Vec<_>>());
        let regression = Regression::new(&rows, vec![linear("x", &x)], effort(1000)).unwrap();
        regression.report(&questions(0.9), &[]).unwrap().shape.bounds.lower.unwrap()
    };
    let plain = shape(&|t| t);
    assert_near(shape(&|t| 1e300 * t.powf(1e-6)), 1e6 * plain, 1e-7);
    assert_near(shape(&|t| t.powi(200)), plain / 200.0, 1e-7);
}

#[test]
fn the_simulation_error_covers_the_spread_between_seeds() {
    let complete = (failed(&Lifetimes::new(5).draw(9)), inspected().1);
    for (rows, x) in [complete, inspected()] {
        let limit = |seed| {
            let regression = Regression::new(&rows, vec![linear("x", &x)], effort(5000).seed(seed));
            let slope = regression.unwrap().coefficients(confidence(0.9, Side::Lower)).unwrap();
            (slope[1].bounds.bounds.lower.unwrap(), slope[1].bounds.lower_error.unwrap())
        };
        let (limits, errors): (Vec<f64>, Vec<f64>) = (0..60).map(limit).unzip();
        let mean = limits.iter().sum::<f64>() / 60.0;
        let spread = (limits.iter().map(|limit| (limit - mean).powi(2)).sum::<f64>() / 59.0).sqrt();
        // It should be 2.6 or a little more, and the ratio has a standard error of 0.3.
        let ratio = errors.iter().sum::<f64>() / 60.0 / spread;
        assert!((1.9..4.5).contains(&ratio), "{ratio}");
    }
}

#[test]
fn a_design_that_cannot_be_fitted_is_refused_by_name() {
    let rows = failed(&[3.0, 5.0, 4.0, 9.0, 7.0, 12.0]);
    let stopped = [&rows[..4], &[(Running(9.0), 1); 2]].concat();
    let (a, b) = ([1.0, 1.0, 2.0, 2.0, 3.0, 3.0], [0.0, 1.0, 0.0, 1.0, 5.0, 2.0]);
    let sum: Vec<f64> = a.iter().zip(b).map(|(a, b)| 0.1 * a - 7.0 * b + 3.0).collect();
    let batch = |places: &[usize]| {
        let levels = (0..=places[5]).map(|place| format!("L{place}")).collect();
        Covariate::categorical("batch", levels, places)
    };
    let on_a_line = failed(&a.map(f64::exp));
    let spanning: Rows = a.iter().zip(b).map(|(a, b)| (Between(a - 0.5, a + 1.0 + b), 1)).collect();
    let cases = [
        (&rows, vec![linear("a", &[2.5; 6])], r#""a" is constant (always 2.5)"#),
        (&rows, vec![batch(&[0; 6])], r#""batch" is constant (always L0)"#),
        (
            &rows,
            vec![linear("a", &a), linear("b", &b), linear("c", &sum)],
            r#""c" is collinear with "a" and "b","#,
        ),
        (
            &rows,
            vec![batch(&[0, 0, 1, 1, 2, 2]), linear("a", &a)],
            r#""a" is collinear with "batch=L1" and"#,
        ),
        (
            &stopped,
            vec![batch(&[0, 0, 0, 0, 1, 1])],
            r#"the group "L1" of "batch" has no failures"#,
        ),
        (
            &stopped,
            vec![linear("a", &[1.0, 1.0, 1.0, 1.0, 2.0, 2.0])],
            r#""a" is constant among the units that failed"#,
        ),
        (
            &rows,
            vec![batch(&[0, 1, 2, 3, 4, 5])],
            r#"6, for 7 parameters (5 for the groups of "batch""#,
        ),
        (&rows, vec![Covariate::numeric("b", b.into(), Transform::Log)], r#""b" has the value 0"#),
        (
            &rows,
            vec![Covariate::numeric("t", vec![-300.0; 6], Transform::Arrhenius)],
            "above -273.15",
        ),
        (&rows, vec![linear("a", &[f64::NAN; 6])], r#""a" has the value NaN"#),
        (&rows, vec![linear("a", &a[..5])], "5 values for 6 rows"),
        (&on_a_line, vec![linear("a", &a)], "no maximum-likelihood estimate"),
        (&spanning, vec![linear("a", &a)], "no maximum-likelihood estimate"),
    ];
    for (rows, covariates, words) in cases {
        let message =
            Regression::new(rows, covariates, effort(1000)).map(drop).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn a_setting_outside_the_tested_ones_is_flagged() {
    let (a, b) = ([1.0, 1.0, 2.0, 2.0, 3.0, 3.0], [1.0, 1.2, 2.1, 1.9, 3.0, 2.8]);
    let (rows, covariates) =
        (failed(&Lifetimes::new(6).draw(6)), vec![linear("a", &a), linear("b", &b)]);
    let regression = Regression::new(&rows, covariates, effort(1000)).unwrap();
    let settings =
        [[2.0, 2.0], [3.0, 3.0], [3.5, 3.0], [1.0, 3.0]].map(|x| x.map(Value::Number).into());
    let report = regression.report(&questions(0.9), &settings).unwrap();
    let flags: Vec<bool> = report.predictions.iter().map(|one| one.extrapolated).collect();
    assert_eq!(flags, [false, false, true, true]);
    assert!(report.notes[1].contains("a = 3.5 is outside the range tested, 1 to 3"));
    assert!(report.notes[2].contains("a = 1, b = 3 is outside the combinations tested"));
}
