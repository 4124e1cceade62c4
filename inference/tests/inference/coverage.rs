//! Everything that is called exact covers at its level. Each check allows four standard errors.

use crate::{Lifetimes, assert_near, confidence, interval};
use rayon::prelude::*;
use weibull_inference::Observation::{Failed, Running};
use weibull_inference::{
    Analysis, Confidence, Method, Quantity, Request, RunningTest, Sample, Side, Target,
};
use weibull_lookup::{Options, Spread};

const LEVEL: f64 = 0.9;

/// Runs `trial` on independent streams. Each of its outcomes must hold with chance [`LEVEL`].
#[track_caller]
fn assert_covers(runs: u64, trial: impl Fn(&mut Lifetimes) -> Vec<bool> + Sync) {
    let outcomes: Vec<_> =
        (0..runs).into_par_iter().map(|seed| trial(&mut Lifetimes::new(seed))).collect();
    let allowed = 4.0 * (LEVEL * (1.0 - LEVEL) / runs as f64).sqrt();
    for check in 0..outcomes[0].len() {
        let share = outcomes.iter().filter(|outcome| outcome[check]).count() as f64 / runs as f64;
        assert!((share - LEVEL).abs() < allowed, "check {check} covers {share}");
    }
}

fn type_ii(lifetimes: &mut Lifetimes, n: usize, r: usize) -> Sample {
    Sample::type_ii(&lifetimes.sorted(n)[..r], n as u64).unwrap()
}

/// Four failures of twelve units, with two withdrawn at each.
fn progressive(lifetimes: &mut Lifetimes) -> Sample {
    let (mut units, mut observations) = (lifetimes.draw(12), Vec::new());
    while let Some(time) = units.iter().copied().reduce(f64::min) {
        units.retain(|&other| other != time);
        units.truncate(units.len() - 2);
        observations.extend([(Failed(time), 1), (Running(time), 2)]);
    }
    Sample::new(observations).unwrap()
}

fn bounds_hold(sample: &Sample, method: Method) -> Vec<bool> {
    let analysis = Analysis::new(sample, method).unwrap();
    let truths = [
        (Quantity::Shape, Lifetimes::SHAPE),
        (Quantity::Scale, Lifetimes::SCALE),
        (Quantity::Quantile(0.1), Lifetimes::SCALE * (-0.9_f64.ln()).sqrt()),
        (Quantity::Reliability(5.0), (-0.25_f64).exp()),
    ];
    let mut questions: Vec<_> = truths
        .iter()
        .flat_map(|&truth| [Side::Lower, Side::Upper].map(|side| (truth, confidence(LEVEL, side))))
        .collect();
    if method == Method::Conditional {
        questions.push((truths[0], Confidence::shortest(LEVEL).unwrap()));
    }
    let holds = |((quantity, truth), confidence)| {
        let bounds = analysis.bounds(quantity, confidence).unwrap();
        assert!(bounds.exact);
        bounds.lower.is_none_or(|lower| lower < truth)
            && bounds.upper.is_none_or(|upper| truth < upper)
    };
    questions.into_iter().map(holds).collect()
}

#[test]
fn pivotal_bounds_cover() {
    for (n, r) in [(5, 5), (20, 3)] {
        assert_covers(20_000, |lifetimes| bounds_hold(&type_ii(lifetimes, n, r), Method::Pivotal));
    }
}

/// The factors depend on the design alone, so those that one sample's bounds show serve for all.
#[test]
fn rank_regression_bounds_cover() {
    let b10 = Lifetimes::SCALE * (-0.9_f64.ln()).sqrt();
    for (method, n, r) in
        [(Method::Rrx, 6, 6), (Method::Rry, 6, 6), (Method::Rrx, 25, 4), (Method::Rry, 25, 10)]
    {
        let pivots = |analysis: &Analysis, [shape, scale, quantile]: [f64; 3]| {
            let [b, a] =
                [Quantity::Shape, Quantity::Scale].map(|one| analysis.estimate(one).unwrap());
            [shape / b, (scale / a).powf(b), (quantile / a).powf(b)]
        };
        let first = type_ii(&mut Lifetimes::new(0), n, r);
        let analysis = Analysis::new(&first, method).unwrap();
        assert!(analysis.is_exact());
        let limits = [Quantity::Shape, Quantity::Scale, Quantity::Quantile(0.1)]
            .map(|quantity| interval(&analysis, quantity, 2.0 * LEVEL - 1.0));
        let [lower, upper] = [0, 1].map(|end| pivots(&analysis, limits.map(|limits| limits[end])));
        assert_covers(20_000, |lifetimes| {
            let sample = type_ii(lifetimes, n, r);
            let truth = pivots(
                &Analysis::new(&sample, method).unwrap(),
                [Lifetimes::SHAPE, Lifetimes::SCALE, b10],
            );
            (0..3).flat_map(|i| [lower[i] < truth[i], truth[i] < upper[i]]).collect()
        });
        // A bound on a quantile is one on the reliability there.
        let surviving =
            analysis.bounds(Quantity::Reliability(limits[2][0]), confidence(LEVEL, Side::Lower));
        assert_near(1.0 - surviving.unwrap().lower.unwrap(), 0.1, 0.02);
    }
}

#[test]
fn tolerance_intervals_hold_their_content() {
    let mut request = Request::new(confidence(LEVEL, Side::Two));
    (request.content, request.quantiles) = (Some(0.8), vec![]);
    let held = |[lower, upper]: [f64; 2]| {
        (-(lower / 10.0).powi(2)).exp() - (-(upper / 10.0).powi(2)).exp()
    };
    // Pivotal factors depend on the design alone, so those of one sample serve for all.
    let first = type_ii(&mut Lifetimes::new(0), 12, 7);
    let fit = Analysis::new(&first, Method::Pivotal).unwrap().report(&request).unwrap();
    let interval = fit.tolerance_interval.unwrap();
    let powers =
        [interval.lower, interval.upper].map(|x| (x / fit.scale.estimate).powf(fit.shape.estimate));
    assert_covers(20_000, |lifetimes| {
        let sample = type_ii(lifetimes, 12, 7);
        let fit = Analysis::new(&sample, Method::Wald).unwrap();
        let [shape, scale] =
            [Quantity::Shape, Quantity::Scale].map(|one| fit.estimate(one).unwrap());
        vec![held(powers.map(|power| scale * power.powf(1.0 / shape))) >= 0.8]
    });
    assert_covers(600, |lifetimes| {
        let sample = progressive(lifetimes);
        let fit = Analysis::new(&sample, Method::Conditional).unwrap().report(&request).unwrap();
        let interval = fit.tolerance_interval.unwrap();
        assert!(interval.exact);
        vec![held([interval.lower, interval.upper]) >= 0.8]
    });
}

#[test]
fn r_squared_and_the_lognormal_test_keep_their_size() {
    let request = Request::new(confidence(LEVEL, Side::Two));
    for (n, r) in [(12, 12), (20, 8)] {
        assert_covers(3000, |lifetimes| {
            let sample = type_ii(lifetimes, n, r);
            let fit = Analysis::new(&sample, Method::Wald).unwrap().report(&request).unwrap();
            assert_eq!(fit.lognormal.is_some(), n == r);
            let p_values = fit
                .lognormal
                .map(|test| test.p_value)
                .into_iter()
                .chain([fit.r_squared.unwrap().p_value]);
            p_values.map(|p| p > 1.0 - LEVEL).collect()
        });
    }
}

#[test]
fn conditional_bounds_cover() {
    assert_covers(2500, |lifetimes| bounds_hold(&type_ii(lifetimes, 8, 3), Method::Conditional));
    assert_covers(2500, |lifetimes| bounds_hold(&progressive(lifetimes), Method::Conditional));
}

#[test]
fn joint_regions_cover() {
    for (method, runs) in [(Method::Conditional, 1500), (Method::Chen, 10_000)] {
        assert_covers(runs, |lifetimes| {
            let sample = type_ii(lifetimes, 8, 4);
            let region = Analysis::new(&sample, method).unwrap().region(LEVEL).unwrap();
            assert!(region.exact);
            vec![region.contains(Lifetimes::SHAPE, Lifetimes::SCALE)]
        });
    }
}

/// Whether new values meet a target between two limits.
fn is_met(lifetimes: &mut Lifetimes, target: Target, [lower, upper]: [f64; 2]) -> bool {
    let within = |time: &f64| (lower..upper).contains(time);
    match target {
        Target::AtLeast { at_least, of, locations } => (0..locations).all(|_| {
            lifetimes.draw(of as usize).into_iter().filter(within).count() as u64 >= at_least
        }),
        Target::SmallestOf(of) => within(&lifetimes.sorted(of as usize)[0]),
        Target::LargestOf(of) => within(&lifetimes.sorted(of as usize)[of as usize - 1]),
        _ => unreachable!(),
    }
}

/// Pivotal factors depend on the design alone, so those of one sample serve for all.
#[test]
fn pivotal_predictions_cover_on_each_side_and_on_both() {
    let plan = |at_least, of, locations| Target::AtLeast { at_least, of, locations };
    let targets =
        [Target::NEXT, Target::SmallestOf(5), Target::LargestOf(5), plan(2, 3, 4), plan(30, 50, 1)];
    for (n, r) in [(10, 10), (12, 4)] {
        let first = type_ii(&mut Lifetimes::new(0), n, r);
        let analysis = Analysis::new(&first, Method::Pivotal).unwrap();
        let questions = targets
            .iter()
            .flat_map(|&target| [Side::Lower, Side::Upper, Side::Two].map(|side| (target, side)));
        let answers: Vec<_> = questions
            .map(|(target, side)| {
                (target, analysis.predict(target, confidence(LEVEL, side)).unwrap())
            })
            .collect();
        assert_covers(60_000, |lifetimes| {
            let sample = type_ii(lifetimes, n, r);
            let fit = Analysis::new(&sample, Method::Wald).unwrap();
            let [shape, scale] =
                [Quantity::Shape, Quantity::Scale].map(|quantity| fit.estimate(quantity).unwrap());
            let outcomes = answers.iter().map(|(target, answer)| {
                assert!(answer.exact);
                let [lower, upper] =
                    answer.factors.map(|factor| factor.map(|t| scale * (t / shape).exp()));
                is_met(lifetimes, *target, [lower.unwrap_or(0.0), upper.unwrap_or(f64::INFINITY)])
            });
            outcomes.collect()
        });
    }
}

#[test]
fn limits_on_a_later_failure_cover() {
    let options = Options::new().replicates(100_000).unwrap();
    assert_covers(3000, |lifetimes| {
        let times = lifetimes.sorted(9);
        let seen = Sample::complete(&[times[1], times[2], times[4]]).unwrap();
        let test = RunningTest::with_ranks(&seen, &[2, 3, 5], 9).unwrap();
        let holds = |spread| {
            let limits = test.predict(7, spread, confidence(LEVEL, Side::Two), &options).unwrap();
            (limits.lower.unwrap()..limits.upper.unwrap()).contains(&times[6])
        };
        [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua].map(holds).into()
    });
}

#[test]
fn tests_of_fit_keep_their_size() {
    for (n, r) in [(12, 12), (20, 8)] {
        assert_covers(2000, |lifetimes| {
            let sample = type_ii(lifetimes, n, r);
            let tests =
                Analysis::new(&sample, Method::Pivotal).unwrap().goodness().unwrap().unwrap();
            [tests.ks, tests.cvm, tests.ad].map(|test| test.p_value > 1.0 - LEVEL).into()
        });
    }
}
