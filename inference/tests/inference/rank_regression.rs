//! The line of the probability plot, and the tests that go with it.

use crate::{answers, assert_near};
use weibull_inference::Observation::{Below, Failed, Running};
use weibull_inference::{Analysis, FitRequest, Method, Options, Quantity, Sample};

/// The shapes by X and by Y, the scale by X, and r², from times and their ranks among `n`.
fn by_hand(points: &[(f64, f64)], n: f64) -> [f64; 4] {
    let plotted = || {
        points.iter().map(|(time, rank)| (time.ln(), (-(1.0 - (rank - 0.3) / (n + 0.4)).ln()).ln()))
    };
    let mean = |f: &dyn Fn((f64, f64)) -> f64| plotted().map(f).sum::<f64>() / points.len() as f64;
    let (y, w) = (mean(&|p| p.0), mean(&|p| p.1));
    let [yy, wy, ww] = [
        mean(&|p| (p.0 - y).powi(2)),
        mean(&|p| (p.0 - y) * (p.1 - w)),
        mean(&|p| (p.1 - w).powi(2)),
    ];
    [ww / wy, wy / yy, (y - w * wy / ww).exp(), wy * wy / (ww * yy)]
}

fn estimates(sample: &Sample) -> [f64; 3] {
    [(Method::Rrx, Quantity::Shape), (Method::Rry, Quantity::Shape), (Method::Rrx, Quantity::Scale)]
        .map(|(method, quantity)| {
            Analysis::new(sample, method).unwrap().estimate(quantity).unwrap()
        })
}

#[test]
fn suspensions_take_johnsons_ranks_and_approximate_bounds() {
    let rows = [Failed(1.0), Running(2.0), Failed(3.0), Running(4.0), Failed(5.0)];
    let sample = Sample::new(rows.map(|row| (row, 1))).unwrap();
    for (ours, expected) in
        estimates(&sample).into_iter().zip(by_hand(&[(1.0, 1.0), (3.0, 2.25), (5.0, 4.125)], 5.0))
    {
        assert_near(ours, expected, 1e-12);
    }
    let mut request = FitRequest::default();
    request.method = Some(Method::Rrx);
    let fit = request.answer(&sample, &Options::new()).unwrap();
    assert!(
        !fit.exact
            && !fit.shape.exact
            && fit.shape.lower < Some(fit.shape.estimate)
            && fit.notes[0].contains("Johnson")
    );
    for refused in [
        Sample::new([(Failed(1.0), 3), (Running(2.0), 1)]),
        Ok(answers::sample("non_detects.csv")),
        Sample::new([(Failed(1.0), 1), (Failed(2.0), 1), (Below(1.0), 1)]),
    ] {
        assert!(request.answer(&refused.unwrap(), &Options::new()).is_err());
    }
}

#[test]
fn tied_failures_each_have_a_rank_however_many_they_are() {
    let counts = [(1.0, 3), (2.0, 40_000), (3.0, 2000)];
    let times = counts.iter().flat_map(|&(time, count)| vec![time; count]);
    let expected = by_hand(&times.zip((1..).map(f64::from)).collect::<Vec<_>>(), 42_003.0);
    let sample = Sample::new(counts.map(|(time, count)| (Failed(time), count as u64))).unwrap();
    let r_squared =
        FitRequest::default().answer(&sample, &Options::new()).unwrap().r_squared.unwrap();
    for (ours, expected) in
        estimates(&sample).into_iter().chain([r_squared.statistic]).zip(expected)
    {
        assert_near(ours, expected, 1e-6);
    }
    assert_eq!(r_squared.p_value, 0.001);
}

/// For the bearings the two greatest log-likelihoods are -113.691 and, for the lognormal, -113.129.
#[test]
fn the_lognormal_is_better_only_where_it_is_significantly_so() {
    let test = |times: Vec<f64>| {
        FitRequest::default()
            .answer(&Sample::complete(&times).unwrap(), &Options::new())
            .unwrap()
            .lognormal
            .unwrap()
    };
    let bearings = test(
        include_str!("../../../samples/bearings.csv")
            .lines()
            .skip(1)
            .map(|line| line.parse().unwrap())
            .collect(),
    );
    assert_near(-bearings.statistic, (113.691 - 113.129) / 23.0, 0.01);
    assert!(!bearings.better && bearings.p_value > 0.05);
    let normal = |i: u32| weibull_numerics::normal::quantile((f64::from(i) + 0.5) / 200.0);
    assert!(test((0..200).map(|i| normal(i).exp()).collect()).better);
}
