//! A small change in the data makes a small change in a bound, whichever method it leads to.

use super::*;
use weibull_inference::Observation::{self, Below, Failed, Running};
use weibull_inference::{
    Censoring, Fit, FitRequest, Method, NoteKind, Options, Record, Sample, Stop,
};

fn fit(sample: &Sample, stopped: Option<Stop>) -> Fit {
    let mut request = FitRequest::default();
    request.stopped = stopped;
    request.answer(sample, &Options::new()).unwrap()
}

fn doubts_the_stop(fit: &Fit) -> bool {
    fit.typed_notes.iter().any(|note| note.kind == NoteKind::Stop && note.warning)
}

#[test]
fn survivors_logged_late_move_the_bounds_smoothly_from_type_ii_to_type_i() {
    let logged_at = |time| {
        Sample::new([(Failed(10.0), 1), (Failed(17.0), 1), (Failed(25.0), 1), (Running(time), 27)])
            .unwrap()
    };
    let lower_shape = |time, stopped| fit(&logged_at(time), stopped).shape.lower.unwrap();
    let exact = lower_shape(25.0, None);
    assert_near(lower_shape(25.0001, None), exact, 0.01);
    for step in 0..30 {
        let time = 25.0 + 0.025 * f64::from(step);
        assert_near(lower_shape(time + 0.025, None), lower_shape(time, None), 0.15);
    }
    assert!(
        doubts_the_stop(&fit(&logged_at(25.0001), None))
            && !doubts_the_stop(&fit(&logged_at(30.0), None))
    );

    let said = fit(&logged_at(26.0), Some(Stop::Failure));
    assert!(said.exact && said.shape.lower == Some(exact) && !doubts_the_stop(&said));
    let timed = fit(&logged_at(25.0), Some(Stop::Time));
    assert!(timed.censoring == Censoring::TypeI && timed.shape.lower.unwrap() > 2.0 * exact);
}

#[test]
fn a_tiny_age_at_entry_leaves_the_exact_bounds() {
    let entering_at = |age: f64| {
        let records = [5.0, 8.0, 13.0, 20.0, 22.0].map(|time| Record::new(Failed(time), 1));
        let late = records
            .into_iter()
            .enumerate()
            .map(|(i, record)| record.entering_at(if i == 0 { age } else { 0.0 }));
        fit(&Sample::from_records(late).unwrap(), None).quantiles[0].bounds.lower.unwrap()
    };
    assert_near(entering_at(0.001), entering_at(0.0), 0.02);
}

#[test]
fn a_tie_costs_a_progressive_sample_its_exact_bounds_only_if_chance_explains_it_and_then_says_so() {
    let withdrawn_at = |times: &[f64]| {
        let failures =
            [2.0, 3.0, 3.0, 5.0, 6.0, 8.0, 9.0, 11.0, 14.0, 15.0].map(|time| (Failed(time), 1));
        Sample::new(failures.into_iter().chain(times.iter().map(|&time| (Running(time), 2))))
            .unwrap()
    };
    assert!(fit(&withdrawn_at(&[2.0, 6.0, 15.0]), None).exact);
    let in_doubt = withdrawn_at(&[6.0]);
    assert!(!fit(&in_doubt, None).exact && doubts_the_stop(&fit(&in_doubt, None)));
    assert!(fit(&in_doubt, Some(Stop::Failure)).exact);
}

#[test]
fn single_inspections_are_answered_alike_with_no_failure_seen_or_one_or_two() {
    let inspected: Vec<_> = answers::sample("one_inspection.csv").observations().collect();
    // Seeing a failure changes what the data say, so each bound is held against the likelihood's.
    let ratio_with = |seen: &[(Observation, u64)]| {
        let sample = Sample::new([&inspected, seen].concat()).unwrap();
        let likelihood = Analysis::new(&sample, Method::Likelihood).unwrap();
        fit(&sample, None).quantiles[0].bounds.lower.unwrap()
            / interval(&likelihood, Quantity::Quantile(0.1), 0.95)[0]
    };
    let none = ratio_with(&[(Below(20.5), 1), (Below(25.5), 1)]);
    assert_near(ratio_with(&[(Failed(20.0), 1), (Below(25.5), 1)]), none, 0.1);
    assert_near(ratio_with(&[(Failed(20.0), 1), (Failed(25.0), 1)]), none, 0.1);
}
