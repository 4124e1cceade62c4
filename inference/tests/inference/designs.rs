//! The real coverage of regression and comparison, on data simulated with no help from the crate.
//!
//! Each side of a 90% interval should miss in 5% of runs, and a test at 5% should reject in 5%.
//! `WEIBULL_RUNS` sets the number of runs, and `--nocapture` shows the rates.

use crate::Lifetimes;
use crate::comparison::compare;
use crate::regression::questions;
use crate::settings::settings;
use rayon::prelude::*;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};
use weibull_inference::comparison::Comparison;
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{Bounds, Goodness, Life, Questions, Record, Sample, SimulatedBounds};

const TAIL: f64 = 0.05;

/// The most that a guarded bound may miss, besides the error of the simulation.
const GUARDED: f64 = 0.065;

/// How the units at one setting are watched.
#[derive(Debug, Clone, Copy)]
enum Watch {
    /// Until this many have failed.
    Failures(usize),
    /// To the end, but one unit is withdrawn at each of the first two failures.
    Progressive,
    /// Until this time.
    Time(f64),
    /// Each until a random time of its own, with this median.
    Random(f64),
    /// To the end, but a time below this one is not seen.
    Limit(f64),
    /// At 2, 4, 8, 16 and 32.
    Inspections,
}

fn observe(
    lifetimes: &mut Lifetimes,
    units: usize,
    factor: f64,
    watch: Watch,
) -> Vec<(Observation, u64)> {
    let times: Vec<f64> = lifetimes.draw(units).iter().map(|time| time * factor).collect();
    let mut sorted = times.clone();
    sorted.sort_by(f64::total_cmp);
    let until =
        |end: f64| times.iter().map(|&t| if t <= end { Failed(t) } else { Running(end) }).collect();
    let observations: Vec<Observation> = match watch {
        Watch::Failures(r) => until(sorted[r - 1]),
        Watch::Time(end) => until(end),
        Watch::Random(median) => {
            let ends = lifetimes.draw(units).into_iter().map(|end| end * median / 8.33);
            times
                .iter()
                .zip(ends)
                .map(|(&t, end)| if t <= end { Failed(t) } else { Running(end) })
                .collect()
        }
        Watch::Limit(limit) => {
            times.iter().map(|&t| if t < limit { Below(limit) } else { Failed(t) }).collect()
        }
        Watch::Progressive => {
            let (mut left, mut seen) = (times.clone(), Vec::new());
            for _ in 0..2 {
                let first = left.iter().copied().fold(f64::INFINITY, f64::min);
                left.retain(|&time| time != first);
                left.pop();
                seen.extend([Failed(first), Running(first)]);
            }
            seen.into_iter().chain(left.into_iter().map(Failed)).collect()
        }
        Watch::Inspections => {
            let found = |time: &f64| match time.log2().ceil().exp2() {
                ..=2.0 => Below(2.0),
                64.0.. => Running(32.0),
                end => Between(end / 2.0, end),
            };
            times.iter().map(found).collect()
        }
    };
    observations.into_iter().map(|observation| (observation, 1)).collect()
}

/// For each check of one run: its name, whether it is called exact, and whether it missed.
#[derive(Default)]
struct Checks(Vec<(String, bool, bool)>);

impl Checks {
    fn bounds(&mut self, name: &str, ours: SimulatedBounds, truth: f64) {
        let Bounds { lower, upper, exact, .. } = ours.bounds;
        self.0.push((format!("{name}, lower"), exact, lower.unwrap() > truth));
        self.0.push((format!("{name}, upper"), exact, upper.unwrap() < truth));
    }

    fn test(&mut self, name: &str, exact: bool, p_value: f64) {
        self.0.push((format!("{name} test"), exact, p_value <= TAIL));
    }

    /// The true scale is `factor` times that of [`Lifetimes`], whose shape is 2.
    fn life(&mut self, life: &Life, factor: f64) {
        let scale = Lifetimes::SCALE * factor;
        self.bounds("scale", life.scale, scale);
        self.bounds("mean", life.mean, scale * std::f64::consts::PI.sqrt() / 2.0);
        self.bounds("B10", life.quantiles[0].bounds, scale * (-0.9_f64.ln()).sqrt());
        let reliability = life.reliability[0];
        self.bounds("reliability", reliability.bounds, (-(reliability.at / scale).powi(2)).exp());
    }

    fn goodness(&mut self, gof: Option<Goodness>, exact: bool) {
        for gof in gof.iter() {
            for (name, test) in [("KS", gof.ks), ("CvM", gof.cvm), ("AD", gof.ad)] {
                self.test(name, exact, test.p_value);
            }
        }
    }
}

fn asked() -> Questions {
    let mut asked = questions(1.0 - 2.0 * TAIL);
    asked.times = vec![6.0];
    asked
}

/// The share of checks that missed, and its standard error at the stated level.
fn rate<'a>(checks: impl Iterator<Item = &'a (String, bool, bool)>) -> (f64, f64) {
    let (count, missed) = checks
        .fold((0.0, 0.0), |(count, missed), check| (count + 1.0, missed + f64::from(check.2)));
    (missed / count, (TAIL * (1.0 - TAIL) / count).sqrt())
}

/// Runs a study, in which `run` gives nothing for data that have no fit. An exact check must be
/// within four standard errors of its level, and the mean rate of the bounds from 1.5% to 7%.
fn study(title: &str, exact: bool, run: impl Fn(u64) -> Option<Checks> + Sync) -> Vec<Checks> {
    let usual = if exact { 600 } else { 200 };
    let runs = std::env::var("WEIBULL_RUNS").map_or(usual, |runs| runs.parse().unwrap());
    // Each design has seeds of its own, so that the designs can be pooled.
    let first =
        title.bytes().fold(0_u64, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
            >> 1;
    let all: Vec<Checks> = (first..first + runs).into_par_iter().filter_map(&run).collect();
    assert!(all.len() as u64 >= if exact { runs } else { runs * 9 / 10 }, "{title}: {}", all.len());
    assert_eq!(all[0].0[0].1, exact);
    let checks = || all.iter().flat_map(|run| &run.0);
    for (name, exact, _) in &all[0].0 {
        let (rate, error) = rate(checks().filter(|check| check.0 == *name));
        let kind = if *exact { "exact" } else { "approximate" };
        println!("{title} | {name} | {kind} | {rate:.4} ± {error:.4} | {} runs", all.len());
        assert!(!exact || (rate - TAIL).abs() < 4.0 * error, "{title}, {name}: {rate}");
    }
    let (mean, _) = rate(checks().filter(|check| !check.0.ends_with("test")));
    assert!((0.015..0.07).contains(&mean), "{title}: {mean}");
    all
}

/// Life falls as the square of a stress of 1, 1.5 or 2, and is the same in two batches. Predictions
/// are at a stress of 0.7.
fn regression(title: &str, units: usize, watch: Watch, exact: bool) -> Vec<Checks> {
    study(title, exact, |seed| {
        let mut lifetimes = Lifetimes::new(seed);
        let (mut rows, mut stresses, mut places) = (vec![], vec![], vec![]);
        for (stress, batch) in [(1.0, 0), (1.5, 1), (2.0, 0), (2.0, 1)] {
            rows.extend(observe(&mut lifetimes, units, 2.0 / (stress * stress), watch));
            stresses.resize(rows.len(), stress);
            places.resize(rows.len(), batch);
        }
        let covariates = vec![
            Covariate::numeric("stress", stresses, Transform::Log),
            Covariate::categorical("batch", vec!["A".into(), "B".into()], &places),
        ];
        let records: Vec<Record> = rows.into_iter().map(Record::from).collect();
        let regression =
            Regression::with_settings(&records, covariates, &settings(1019, seed)).ok()?;
        let setting = vec![Value::Number(0.7), Value::Level("B".into())];
        let report = regression.report(&asked(), &[setting]).unwrap();
        let mut checks = Checks::default();
        checks.bounds("shape", report.shape, Lifetimes::SHAPE);
        for (one, truth) in
            report.coefficients.iter().zip([(2.0 * Lifetimes::SCALE).ln(), -2.0, 0.0])
        {
            checks.bounds(&one.name, one.bounds, truth);
        }
        checks.test("batch", report.exact, report.coefficients[2].test.p_value);
        checks.life(&report.predictions[0].life, 2.0 / 0.49);
        checks.goodness(report.gof, report.exact);
        Some(checks)
    })
}

/// Groups that do not differ, each with its units and its watch.
fn comparison(title: &str, groups: &[(usize, Watch)], exact: bool) -> Vec<Checks> {
    study(title, exact, |seed| {
        let mut lifetimes = Lifetimes::new(seed);
        let sample =
            |&(units, watch): &_| Sample::new(observe(&mut lifetimes, units, 1.0, watch)).unwrap();
        let groups = compare(groups.iter().map(sample).collect());
        let report = Comparison::with_settings(groups, &settings(1019, seed))
            .ok()?
            .report(&asked())
            .unwrap();
        let mut checks = Checks::default();
        checks.bounds("common shape", report.shape, Lifetimes::SHAPE);
        checks.life(&report.groups[1].life, 1.0);
        checks.bounds("ratio of lives", report.groups[1].ratio.unwrap(), 1.0);
        checks.test("equal scales", report.equal_scales.exact, report.equal_scales.test.p_value);
        checks.test("equal shapes", report.equal_shapes.exact, report.equal_shapes.test.p_value);
        checks.test("range of shapes", report.shape_range.exact, report.shape_range.p_value);
        checks.goodness(report.gof, report.exact);
        if let Some(ratios) = report.ratios {
            checks.bounds("ratio of shapes", ratios.shape, 1.0);
            checks.test("ratio of shapes", ratios.shape.bounds.exact, ratios.shape_test.p_value);
            checks.bounds("ratio of scales", ratios.scale, 1.0);
            checks.bounds("ratio of means", ratios.mean, 1.0);
            checks.bounds("ratio of B10", ratios.quantiles[0].bounds, 1.0);
        }
        Some(checks)
    })
}

#[test]
fn exact_regression_bounds_and_tests_hold_their_level() {
    regression("regression, complete", 2, Watch::Failures(2), true);
    regression("regression, type II", 6, Watch::Failures(2), true);
    regression("regression, progressive", 5, Watch::Progressive, true);
}

#[test]
fn exact_comparisons_hold_their_level() {
    comparison("three groups, complete", &[5, 7, 9].map(|n| (n, Watch::Failures(n))), true);
    comparison("four like groups", &[(8, Watch::Failures(5)); 4], true);
    comparison("two groups, type II", &[(12, Watch::Failures(5)), (8, Watch::Failures(6))], true);
    comparison(
        "two groups, progressive",
        &[(7, Watch::Progressive), (9, Watch::Failures(4))],
        true,
    );
}

/// One design has too few runs to tell 5% from 10%, so each check is pooled over the designs.
#[test]
fn guarded_bounds_and_tests_are_near_their_level() {
    let studies = [
        regression("regression, type I", 6, Watch::Time(6.0), false),
        regression("regression, heavy type I", 40, Watch::Time(2.5), false),
        regression("regression, light type I", 5, Watch::Time(14.0), false),
        regression("regression, random censoring", 8, Watch::Random(6.0), false),
        regression("regression, non-detects", 6, Watch::Limit(4.0), false),
        comparison("two groups, inspections", &[(15, Watch::Inspections); 2], false),
        comparison("two groups, non-detects", &[(12, Watch::Limit(7.0)); 2], false),
        regression("regression, inspections", 6, Watch::Inspections, false),
        comparison(
            "three groups, type I",
            &[9.0, 6.0, 12.0].map(|end| (20, Watch::Time(end))),
            false,
        ),
        comparison("two groups, type I", &[(15, Watch::Time(8.0)); 2], false),
    ];
    let checks = || studies.iter().flatten().flat_map(|run| &run.0);
    let names: std::collections::BTreeSet<_> = checks().map(|check| &check.0).collect();
    for name in names {
        let (rate, error) = rate(checks().filter(|check| check.0 == *name));
        assert!(rate > 0.005 && rate < GUARDED + 3.5 * error, "{name}: {rate} ± {error}");
    }
}
