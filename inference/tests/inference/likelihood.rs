//! Profile-likelihood bounds and late entry, against a likelihood written from the Weibull cdf.

use crate::{Lifetimes, answers, assert_near, confidence, interval};
use weibull_inference::Observation::{Below, Between, Failed, Running};
use weibull_inference::{
    Analysis, Censoring, Error, Method, Quantity, Record, Sample, Side, Target,
};

fn ln_likelihood(sample: &Sample, shape: f64, scale: f64) -> f64 {
    let hazard = |time: f64| (time / scale).powf(shape);
    let term = |(observation, count)| {
        count as f64
            * match observation {
                Failed(time) => (shape / time * hazard(time)).ln() - hazard(time),
                Running(time) => -hazard(time),
                Below(time) => (-(-hazard(time)).exp_m1()).ln(),
                Between(from, to) => (-(hazard(from) - hazard(to)).exp_m1()).ln() - hazard(from),
            }
    };
    let entries = sample.entries().map(|(age, count)| count as f64 * hazard(age));
    sample.observations().map(term).chain(entries).sum()
}

/// The scale at which a quantity has a value, under a shape.
fn scale_at(quantity: Quantity, value: f64, shape: f64) -> f64 {
    let gathering = |from: f64, to: f64, survival: f64| {
        ((to.powf(shape) - from.powf(shape)) / -survival.ln()).powf(1.0 / shape)
    };
    match quantity {
        Quantity::Mean => value / statrs::function::gamma::gamma(1.0 + 1.0 / shape),
        Quantity::Quantile(p) => gathering(0.0, value, 1.0 - p),
        Quantity::Reliability(at) => gathering(0.0, at, value),
        Quantity::ReliabilityGiven { age, at } => gathering(age, at, value),
        Quantity::RemainingLife { age, p } => gathering(age, age + value, 1.0 - p),
        _ => value,
    }
}

fn entering(rows: &[(weibull_inference::Observation, f64)]) -> Sample {
    Sample::from_records(rows.iter().map(|&(seen, age)| Record::new(seen, 1).entering_at(age)))
        .unwrap()
}

#[test]
fn each_limit_is_where_the_profile_has_fallen_by_half_its_squared_score() {
    let mixed = entering(&[
        (Failed(9.0), 2.0),
        (Failed(12.0), 0.0),
        (Below(8.0), 3.0),
        (Below(6.0), 0.0),
        (Between(10.0, 15.0), 4.0),
        (Running(14.0), 9.0),
        (Failed(17.0), 11.0),
    ]);
    let files = ["late_entry.csv", "one_inspection.csv", "staggered.csv"].map(answers::sample);
    for sample in files.iter().chain([&mixed]) {
        let analysis = Analysis::new(sample, Method::Likelihood).unwrap();
        let [shape, scale] =
            [Quantity::Shape, Quantity::Scale].map(|one| analysis.estimate(one).unwrap());
        let (peak, age) = (ln_likelihood(sample, shape, scale), 0.6 * scale);
        for quantity in [
            Quantity::Scale,
            Quantity::Mean,
            Quantity::Quantile(0.01),
            Quantity::Reliability(age),
            Quantity::ReliabilityGiven { age, at: scale },
            Quantity::RemainingLife { age, p: 0.1 },
        ] {
            assert_near(
                scale_at(quantity, analysis.estimate(quantity).unwrap(), shape),
                scale,
                1e-9,
            );
            for limit in interval(&analysis, quantity, 0.9) {
                let shapes = (-1500..1500).map(|step| shape * (f64::from(step) / 1000.0).exp());
                let profile = shapes
                    .map(|b| ln_likelihood(sample, b, scale_at(quantity, limit, b)))
                    .fold(f64::MIN, f64::max);
                assert_near(peak - profile, 1.644_854_f64.powi(2) / 2.0, 1e-4);
            }
        }
        for [b, a] in analysis.region(0.9).unwrap().boundary {
            assert_near(peak - ln_likelihood(sample, b, a), 10_f64.ln(), 1e-4);
        }
        let next = analysis.predict(Target::NEXT, confidence(0.9, Side::Two)).unwrap();
        assert!(next.lower.unwrap() < analysis.estimate(Quantity::Quantile(0.05)).unwrap());
        assert!(next.upper.unwrap() > analysis.estimate(Quantity::Quantile(0.95)).unwrap());
    }
}

#[test]
fn a_late_entry_has_a_maximum_or_says_why_not() {
    let (mut fitted, mut open) = (0, 0);
    for seed in 0..400 {
        // All enter at a hazard of 1, where the shape is barely identified.
        let times = Lifetimes::new(seed).draw(6);
        let sample = entering(
            &times.iter().map(|time| (Failed(time.hypot(10.0)), 10.0)).collect::<Vec<_>>(),
        );
        // The exact condition: the logs past the entry vary less than exponential ones would.
        let logs = times.iter().map(|time| (time.hypot(10.0) / 10.0).ln());
        let exists = logs.clone().map(|x| x * x).sum::<f64>() < logs.sum::<f64>().powi(2) / 3.0;
        match Analysis::new(&sample, Method::Likelihood) {
            Ok(analysis) if exists => {
                let [lower, upper] = interval(&analysis, Quantity::Quantile(0.1), 0.95);
                assert!(
                    lower <= analysis.estimate(Quantity::Quantile(0.1)).unwrap() && lower < upper,
                    "{seed}"
                );
                let guarded = Analysis::new(&sample, Method::Guarded).unwrap();
                let [lower, upper] = interval(&guarded, Quantity::Shape, 0.95);
                assert!(0.0 < lower && lower < upper && upper.is_finite(), "{seed}");
                let is_open = interval(&analysis, Quantity::Shape, 0.95)[0] == 0.0;
                assert!(!is_open || analysis.region(0.95).is_err(), "{seed}");
                (fitted, open) = (fitted + 1, open + u32::from(is_open));
            }
            Err(Error::NoEstimate(reason)) if !exists => assert!(reason.contains("tends to 0")),
            other => panic!("{seed}: {other:?}"),
        }
    }
    assert!(fitted < 400 && open > 100, "{fitted} {open}");
    let soon = entering(&[
        (Below(10.1), 10.0),
        (Below(10.2), 10.0),
        (Between(90.0, 900.0), 10.0),
        (Running(5000.0), 10.0),
    ]);
    assert!(matches!(Analysis::new(&soon, Method::Likelihood), Err(Error::NoEstimate(_))));
}

#[test]
fn late_entry_is_checked_and_keeps_other_methods_out() {
    for (seen, age) in [
        (Failed(2.0), 2.0),
        (Running(2.0), 3.0),
        (Between(1.0, 3.0), 2.0),
        (Failed(2.0), -1.0),
        (Below(2.0), f64::NAN),
    ] {
        let refused = Sample::from_records([
            Record::new(Failed(1.0), 1),
            Record::new(seen, 1).entering_at(age),
        ]);
        assert!(matches!(refused, Err(Error::Observation { index: 1, .. })), "{seen:?} {age}");
    }
    let sample = entering(&[(Failed(2.0), 0.0), (Failed(3.0), 1.0), (Failed(5.0), 2.5)]);
    assert_eq!((sample.censoring(), sample.counts().late_entries), (Censoring::LateEntry, 2));
    assert!(sample.clone().among(9).is_err());
    for method in [Method::Pivotal, Method::Conditional, Method::Chen] {
        let message = Analysis::new(&sample, method).unwrap_err().to_string();
        assert!(message.contains("the guarded method does"), "{message}");
    }
    // Two, two and one unit are at risk, so 2/3, 2/3 and 1/2 of what is left survives each failure.
    for (position, rank) in sample.positions().iter().zip([4.0 / 3.0, 20.0 / 9.0, 28.0 / 9.0]) {
        assert_near(position.fraction * 3.4 + 0.3, rank, 1e-12);
    }
}

#[test]
fn positions_follow_the_true_line_when_all_enter_late() {
    let rows: Vec<_> =
        Lifetimes::new(1).draw(4000).iter().map(|time| (Failed(time.hypot(6.0)), 6.0)).collect();
    let sample = entering(&rows);
    for position in Analysis::new(&sample, Method::Likelihood).unwrap().positions() {
        assert!((1.0 - (-(position.time / 10.0).powi(2)).exp() - position.fraction).abs() < 0.05);
    }
}
