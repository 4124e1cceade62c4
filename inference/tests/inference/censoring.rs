//! Kinds of censoring, data with no answer, and plotting positions.

use crate::{assert_near, confidence};
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::{
    Analysis, Censoring, Error, Method, Quantity, Request, RunningTest, Sample, Side,
};

fn sample(observations: &[Observation]) -> Sample {
    Sample::new(observations.iter().map(|&observation| (observation, 1))).unwrap()
}

#[test]
fn each_pattern_is_named_and_only_planned_ones_are_exact() {
    let cases: [(&[Observation], Censoring, bool); 10] = [
        (&[], Censoring::Complete, true),
        (&[Running(4.0), Running(4.0)], Censoring::TypeIi, true),
        (&[Running(2.0), Running(4.0)], Censoring::ProgressiveTypeIi, true),
        (&[Running(2.0), Failed(2.0)], Censoring::Multiple, false),
        (&[Running(5.0), Running(5.0)], Censoring::TypeI, false),
        (&[Running(4.0), Running(5.0)], Censoring::Multiple, false),
        (&[Running(3.0)], Censoring::Multiple, false),
        (&[Below(1.0)], Censoring::Left, false),
        (&[Below(1.0), Running(4.0)], Censoring::LeftAndRight, false),
        (&[Between(1.0, 3.0)], Censoring::Interval, false),
    ];
    for (more, censoring, exact) in cases {
        let sample = sample(&[&[Failed(1.0), Failed(2.0), Failed(4.0)], more].concat());
        assert_eq!(sample.censoring(), censoring);
        assert_eq!(
            Analysis::new(&sample, Method::default_for(&sample)).unwrap().is_exact(),
            exact,
            "{censoring}"
        );
    }
}

#[test]
fn data_without_a_maximum_say_why() {
    let cases: [(&[Observation], &str); 8] = [
        (&[Failed(3.0)], "only one unit"),
        (&[Failed(3.0), Failed(3.0)], "all the times are equal"),
        (&[Running(3.0), Running(4.0)], "no unit failed"),
        (&[Below(3.0), Below(4.0)], "below its limit"),
        (&[Running(1.0), Failed(3.0), Failed(3.0), Running(3.0)], "at the largest time"),
        (&[Between(1.0, 2.0), Between(2.0, 3.0)], "one time agrees"),
        (&[Failed(1.0), Below(2.0), Below(3.0)], "one time agrees"),
        (&[Below(1.0), Running(2.0)], "tends to 0"),
    ];
    for (observations, reason) in cases {
        let Err(Error::NoEstimate(given)) =
            Analysis::new(&sample(observations), Method::Wald).map(drop)
        else {
            panic!("{observations:?} was fitted");
        };
        assert!(given.contains(reason), "{observations:?}: {given}");
    }
}

#[test]
fn invalid_observations_are_refused_by_index() {
    for bad in
        [Failed(0.0), Running(-1.0), Below(f64::NAN), Failed(f64::INFINITY), Between(2.0, 2.0)]
    {
        let refused = Sample::new([(Failed(1.0), 1), (bad, 1)]);
        assert!(matches!(refused, Err(Error::Observation { index: 1, .. })), "{bad:?}");
    }
    assert!(Sample::new([]).is_err());
    assert!(Sample::new([(Failed(1.0), u64::MAX), (Failed(2.0), 5)]).is_err());
}

/// With two inspections the fitted distribution passes through both observed fractions.
#[test]
fn inspection_data_have_estimates_but_no_proper_posterior() {
    let sample =
        Sample::new([(Below(1.0), 2), (Running(1.0), 8), (Below(3.0), 7), (Running(3.0), 3)])
            .unwrap();
    let wald = Analysis::new(&sample, Method::Wald).unwrap();
    assert_near(wald.estimate(Quantity::Reliability(1.0)).unwrap(), 0.8, 1e-10);
    assert_near(wald.estimate(Quantity::Reliability(3.0)).unwrap(), 0.3, 1e-10);
    assert!(matches!(Analysis::new(&sample, Method::Conditional), Err(Error::TooFewFailures(..))));
}

#[test]
fn huge_counts_cost_nothing_and_agree_with_the_normal_limit() {
    let billions =
        [(Failed(1.0), 2_000_000_000), (Failed(2.0), 3_000_000_000), (Running(2.5), 4_000_000_000)];
    for extra in [Failed(0.5), Below(0.5)] {
        let sample = Sample::new(billions.into_iter().chain([(extra, 1_000_000_000)])).unwrap();
        let [conditional, wald] = [Method::Conditional, Method::Wald].map(|method| {
            let bounds = Analysis::new(&sample, method)
                .unwrap()
                .bounds(Quantity::Quantile(0.1), confidence(0.95, Side::Lower))
                .unwrap();
            bounds.estimate - bounds.lower.unwrap()
        });
        assert_near(conditional, wald, 1e-3);
    }
}

#[test]
fn a_fit_warns_only_where_its_bounds_cover_poorly() {
    for (failures, censored, count, words) in [
        (5, Running(99.0), 95, Some("87%")),
        (20, Running(99.0), 80, Some("92%")),
        (50, Running(99.0), 50, None),
        (19, Running(99.0), 1, None),
        // Stopped at the fifth failure, the test is exact.
        (5, Running(5.0), 95, None),
        (6, Below(0.5), 24, Some("upper bounds are")),
        (24, Below(0.5), 6, None),
        (0, Between(1.0, 2.0), 10, Some("early lives")),
    ] {
        let seen = (1..=failures).map(|time| (Failed(f64::from(time)), 1));
        let later = (Between(3.0, 4.0), u64::from(failures == 0));
        let sample = Sample::new(seen.chain([(censored, count), later])).unwrap();
        let analysis = Analysis::new(&sample, Method::Conditional).unwrap();
        let notes = analysis.report(&Request::new(confidence(0.95, Side::Two))).unwrap().notes;
        let warning = notes.iter().find(|note| note.starts_with("Warning"));
        assert_eq!(warning.is_some(), words.is_some(), "{notes:?}");
        assert!(warning.zip(words).is_none_or(|(warning, words)| warning.contains(words)));
    }
}

fn assert_ranks(sample: &Sample, expected: &[f64]) {
    let positions = sample.positions();
    assert_eq!(positions.len(), expected.len());
    for (position, &rank) in positions.iter().zip(expected) {
        assert_near(position.fraction * (sample.counts().n as f64 + 0.4) + 0.3, rank, 1e-5);
    }
}

#[test]
fn ranks_are_adjusted_for_censoring() {
    assert_ranks(&Sample::type_ii(&[1.0, 2.0, 2.0], 9).unwrap(), &[1.0, 2.0, 3.0]);
    // The second failure is second in 3 of the 4 orders that the suspension allows, and third in 1.
    assert_ranks(
        &sample(&[Failed(1.0), Running(2.0), Failed(3.0), Running(4.0), Failed(5.0)]),
        &[1.0, 2.25, 4.125],
    );
    assert_ranks(&sample(&[Below(1.0), Below(1.0), Failed(1.0), Failed(2.0)]), &[3.0, 4.0]);
    // The unit below 2.5 is shared equally between the failures at 1 and 2.
    assert_ranks(&sample(&[Failed(1.0), Failed(2.0), Below(2.5), Failed(3.0)]), &[1.5, 3.0, 4.0]);
    let inspected =
        Sample::new([(Below(1.0), 2), (Between(1.0, 2.0), 3), (Running(2.0), 5)]).unwrap();
    assert_ranks(&inspected, &[2.0, 5.0]);
}

#[test]
fn a_later_failure_needs_known_ranks() {
    for unranked in [Running(1.5), Below(1.5), Between(1.5, 2.5), Between(3.0, 3.5)] {
        let sample = sample(&[Failed(1.0), Failed(2.0), Failed(3.0), Running(4.0), unranked]);
        assert!(
            matches!(RunningTest::of_sample(&sample), Err(Error::Unsupported(_))),
            "{unranked:?}"
        );
    }
}
