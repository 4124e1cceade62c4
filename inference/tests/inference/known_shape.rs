//! A known shape, against χ² and binomial closed forms.

use crate::{answers, assert_near, confidence, interval};
use weibull_inference::Observation::{Below, Between, Failed, Running};
use weibull_inference::{
    Analysis, FitRequest, Method, Options, Quantity, Record, Sample, Side, Target,
};

fn known(shape: f64) -> FitRequest {
    let mut request = FitRequest::default();
    request.shape = Some(shape);
    request
}

#[test]
fn no_failure_gives_the_success_run_and_nothing_above() {
    let sample = Sample::new([(Running(100.0), 29)]).unwrap();
    assert!(Analysis::new(&sample, Method::Guarded).unwrap_err().suggests_known_shape());
    let analysis = known(3.0).analysis(&sample, &Options::new()).unwrap();
    let [lower, upper] = interval(&analysis, Quantity::Reliability(100.0), 0.9);
    assert_near(lower.powi(29), 0.05, 1e-7);
    let fit = known(3.0).report(&analysis).unwrap();
    assert_eq!(
        (upper, fit.scale.estimate, fit.scale.upper),
        (1.0, f64::INFINITY, Some(f64::INFINITY))
    );
    assert!(fit.shape.estimate == 3.0 && fit.shape.lower.is_none() && !fit.exact);
    // The next unit outlives t with chance 29 / (29 + (t / 100)³).
    let next = analysis.predict(Target::NEXT, confidence(0.9, Side::Two)).unwrap();
    assert_near(29.0 / (29.0 + (next.lower.unwrap() / 100.0).powi(3)), 0.95, 1e-5);
    assert_eq!(next.upper, Some(f64::INFINITY));
}

/// One failure: 2T/α^β is χ² with two degrees of freedom, whose quantiles are -2 ln(1 - p).
#[test]
fn one_failure_has_exact_bounds_on_everything() {
    for (unit, shape) in [(1.0, 2.0), (1e200, 2.0), (1e-9, 5000.0)] {
        let sample = Sample::type_ii(&[3.0 * unit], 4).unwrap();
        let analysis = known(shape).analysis(&sample, &Options::new()).unwrap();
        for (ours, p) in interval(&analysis, Quantity::Scale, 0.9).into_iter().zip([0.05_f64, 0.95])
        {
            assert_near(ours, 3.0 * unit * (4.0 / -p.ln()).powf(1.0 / shape), 1e-7);
        }
        assert!(analysis.bounds(Quantity::Mean, confidence(0.9, Side::Two)).unwrap().exact);
    }
}

#[test]
fn late_entry_counts_only_the_exposure_that_was_watched() {
    // 5² - 3² and 13² - 5² are 4² and 12².
    let late = [
        Record::new(Failed(5.0), 1).entering_at(3.0),
        Record::new(Running(13.0), 1).entering_at(5.0),
    ];
    let samples = [Sample::from_records(late), Sample::new([(Failed(4.0), 1), (Running(12.0), 1)])];
    let [late, new] =
        samples.map(|sample| known(2.0).answer(&sample.unwrap(), &Options::new()).unwrap().scale);
    assert_near(late.lower.unwrap(), new.lower.unwrap(), 1e-7);
    assert_near(late.estimate, 160_f64.sqrt(), 1e-12);
}

#[test]
fn narrow_intervals_give_the_bounds_of_exact_times() {
    let exact = answers::sample("fixed_time.csv");
    let blurred = exact.observations().map(|(seen, count)| match seen {
        Failed(time) => (Between(time / 1.000_001, time * 1.000_001), count),
        other => (other, count),
    });
    let [exact, blurred] = [exact.clone(), Sample::new(blurred).unwrap()]
        .map(|sample| known(2.0).answer(&sample, &Options::new()).unwrap().scale);
    assert_near(blurred.estimate, exact.estimate, 1e-6);
    assert_near(blurred.lower.unwrap(), exact.lower.unwrap(), 1e-4);
    assert_near(blurred.upper.unwrap(), exact.upper.unwrap(), 1e-4);
    assert!(known(2.0).answer(&Sample::new([(Below(1.0), 5)]).unwrap(), &Options::new()).is_err());
}
