//! Comparisons and regressions with a guard, late entry, many levels, and a hook.

use crate::regression::{effort, questions};
use crate::{Lifetimes, answers, assert_near, confidence, interval};
use std::sync::{Arc, Mutex};
use weibull_inference::Observation::{Failed, Running};
use weibull_inference::comparison::Comparison;
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{
    Analysis, Error, Method, Progress, Quantity, Record, Route, Sample, Settings, Side,
};

pub fn settings(replicates: u64, seed: u64) -> Settings {
    let mut settings = Settings::default();
    settings.effort = effort(replicates).seed(seed);
    settings
}

#[test]
fn a_regression_with_no_covariates_gives_what_a_fit_gives() {
    for file in ["type_ii.csv", "fixed_time.csv", "non_detects.csv", "one_inspection.csv"] {
        let sample = answers::sample(file);
        let records: Vec<Record> = sample.observations().map(Record::from).collect();
        let regression = Regression::with_settings(&records, vec![], &Settings::default()).unwrap();
        let analysis = Analysis::new(&sample, Method::default_for(&sample)).unwrap();
        let level = confidence(0.9, Side::Two);
        for quantity in [Quantity::Shape, Quantity::Mean, Quantity::Quantile(0.1)] {
            let ours = regression.bounds(&[], quantity, level).unwrap().bounds;
            assert_eq!(ours, analysis.bounds(quantity, level).unwrap(), "{file}");
        }
        let intercept = regression.coefficients(level).unwrap()[0].bounds.bounds;
        let [lower, _] = interval(&analysis, Quantity::Scale, 0.9);
        assert_near(intercept.lower.unwrap(), lower.ln(), 1e-12);
    }
}

#[test]
fn a_regression_with_late_entry_finds_the_true_model() {
    let (mut records, mut doses) = (Vec::new(), Vec::new());
    for (i, time) in Lifetimes::new(2).draw(3000).into_iter().enumerate() {
        let (dose, entry) = ((i % 3) as f64, (i % 7) as f64);
        let life = (time * (-0.5 * dose).exp()).hypot(entry);
        records.push(
            Record::new(if life < 12.0 { Failed(life) } else { Running(12.0) }, 1)
                .entering_at(entry),
        );
        doses.push(dose);
    }
    let covariates = vec![Covariate::numeric("dose", doses, Transform::Linear)];
    let regression = Regression::with_settings(&records, covariates, &settings(20_000, 0)).unwrap();
    let report = regression.report(&questions(0.999), &[]).unwrap();
    for (ours, truth) in [
        (report.shape, 2.0),
        (report.coefficients[0].bounds, 10_f64.ln()),
        (report.coefficients[1].bounds, -0.5),
    ] {
        let range = ours.bounds.lower.unwrap()..ours.bounds.upper.unwrap();
        assert!(range.contains(&truth) && range.end - range.start < 0.3, "{ours:?}");
    }
    assert!(report.gof.is_none() && report.method == Route::Guarded);
    assert_eq!(regression.residuals().counts(), report.counts);
}

/// Indicators given as numbers take the dense path.
#[test]
fn a_factor_of_many_levels_gives_what_its_indicators_do() {
    let (times, levels) = (Lifetimes::new(3).draw(80), 20);
    let places: Vec<usize> = (0..80).map(|i| i % levels).collect();
    let x = || {
        Covariate::numeric("x", (0..80).map(|i| f64::from(i * i % 13)).collect(), Transform::Linear)
    };
    let indicator = |level| {
        Covariate::numeric(
            "",
            places.iter().map(|&place| f64::from(place == level)).collect(),
            Transform::Linear,
        )
    };
    let factor = || {
        Covariate::categorical("lot", (0..levels).map(|level| level.to_string()).collect(), &places)
    };
    let records: Vec<Record> = times.iter().map(|&time| Record::new(Failed(time), 1)).collect();
    let [sparse, dense] =
        [vec![x(), factor()], [x()].into_iter().chain((1..levels).map(indicator)).collect()].map(
            |covariates| {
                Regression::with_settings(&records, covariates, &settings(1000, 0)).unwrap()
            },
        );
    let [ours, theirs] =
        [&sparse, &dense].map(|one| one.coefficients(confidence(0.9, Side::Lower)).unwrap());
    for (ours, theirs) in ours.iter().zip(&theirs) {
        assert!(
            (ours.bounds.bounds.lower.unwrap() - theirs.bounds.bounds.lower.unwrap()).abs() < 1e-5,
            "{ours:?}"
        );
    }
    let last = [Value::Number(0.0), Value::Level("19".into())];
    assert_near(
        sparse.scale(&last).unwrap().ln(),
        theirs[0].bounds.bounds.estimate + theirs[20].bounds.bounds.estimate,
        1e-8,
    );
    let collinear =
        Regression::with_settings(&records, vec![indicator(3), factor()], &settings(1000, 0));
    assert!(collinear.unwrap_err().to_string().contains(r#"is collinear with "lot=3""#));
}

#[test]
fn a_hook_hears_of_each_stage_changes_nothing_and_can_cancel() {
    let mut lifetimes = Lifetimes::new(4);
    let timed = |time: f64| (if time < 12.0 { Failed(time) } else { Running(12.0) }, 1);
    let groups: Vec<_> = (0..15)
        .map(|name| {
            (name.to_string(), Sample::new(lifetimes.draw(12).into_iter().map(timed)).unwrap())
        })
        .collect();
    let run = |progress| {
        let mut settings = settings(2000, 0);
        settings.progress = progress;
        Comparison::with_settings(groups.clone(), &settings)?.report(&questions(0.9))
    };
    let heard = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&heard);
    let watched = run(Progress::new(move |stage, done| {
        log.lock().unwrap().push((stage.to_owned(), done));
        true
    }));
    assert_eq!(watched.unwrap(), run(Progress::default()).unwrap());
    let ends = |done: f64| heard.lock().unwrap().iter().filter(|call| call.1 == done).count();
    assert_eq!((ends(0.0), ends(1.0)), (4, 4));
    assert_eq!(run(Progress::new(|_, done| done < 0.5)), Err(Error::Cancelled));
}
