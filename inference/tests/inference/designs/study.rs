//! One design, run many times, and how often each of its bounds and tests was wrong.

use super::data::{Laboratory, Truth, Watch};
use crate::comparison::compare;
use crate::regression::questions;
use crate::settings::settings;
use rayon::prelude::*;
use std::collections::BTreeMap;
use weibull_inference::comparison::{Comparison, EqualityTest};
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{Bounds, Distribution, Goodness, Life, Questions, Sample};
use weibull_inference::{Settings, SimulatedBounds};

/// How often each side of a 90% interval should miss, and a test should reject.
pub const TAIL: f64 = 0.05;

/// With this many, a simulated limit at that tail is one of the replicates, and is exact.
const REPLICATES: u64 = 1019;

#[derive(Debug, Clone, Copy)]
pub enum Design {
    /// Four settings with so many units each. Life falls as the square of a stress of 1, 1.5 or 2, from
    /// 20 to 5, and is the same in two batches. Predictions are at a stress of 0.7.
    Regression(usize, Watch),
    /// Groups that do not differ, with a life of 10. Each has its units and its watch.
    Groups(&'static [(usize, Watch)]),
}

/// A side of some bounds, or a test.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Check {
    pub name: String,
    pub is_test: bool,
    pub is_exact: bool,
}

/// The checks of one run, each with whether it was wrong.
#[derive(Default)]
pub struct Run(pub Vec<(Check, bool)>);

/// The runs of a design. One whose data have no fit has no checks, and so no miss.
pub fn study(distribution: Distribution, design: Design, usual_runs: u64) -> Vec<Run> {
    let count = std::env::var("WEIBULL_RUNS").map_or(usual_runs, |runs| runs.parse().unwrap());
    let title = format!("{distribution} {design:?}");
    // Each design has seeds of its own, so that the designs can be pooled.
    let hash = |hash: u64, byte: u8| hash.wrapping_mul(31).wrapping_add(byte.into());
    let first = title.bytes().fold(0, hash) >> 1;
    let run = |seed| {
        let mut settings = settings(REPLICATES, seed);
        settings.distribution = distribution;
        let laboratory = &mut Laboratory::new(seed);
        match design {
            Design::Regression(units, watch) => regression(laboratory, units, watch, &settings),
            Design::Groups(groups) => comparison(laboratory, groups, &settings),
        }
    };
    let runs: Vec<_> = (first..first + count).into_par_iter().map(run).collect();
    let fitted = runs.iter().flatten().count() as u64;
    let needed = if design.has_pivots() { count } else { count * 9 / 10 };
    let mut runs: Vec<Run> = runs.into_iter().map(Option::unwrap_or_default).collect();
    // A timed test in which every unit happened to fail is called exact, but it was not planned so.
    for (check, _) in runs.iter_mut().flat_map(|run| &mut run.0) {
        check.is_exact &= design.has_pivots();
    }
    for (Check { name, is_exact, .. }, misses) in misses(&runs) {
        let percent = 100.0 * misses as f64 / count as f64;
        let kind = if *is_exact { "exact" } else { "approximate" };
        println!("{title} | {name} | {kind} | {percent:.1}% | {fitted} of {count} fitted");
    }
    assert!(fitted >= needed, "{title}: only {fitted} of {count} had a fit");
    runs
}

/// How many of the runs got each check wrong.
pub fn misses(runs: &[Run]) -> BTreeMap<&Check, u64> {
    let mut misses = BTreeMap::new();
    for (check, is_wrong) in runs.iter().flat_map(|run| &run.0) {
        *misses.entry(check).or_default() += u64::from(*is_wrong);
    }
    misses
}

impl Design {
    pub fn has_pivots(self) -> bool {
        match self {
            Self::Regression(_, watch) => watch.has_pivots(),
            Self::Groups(groups) => groups.iter().all(|(_, watch)| watch.has_pivots()),
        }
    }
}

impl Run {
    fn bounds(&mut self, name: &str, ours: SimulatedBounds, truth: f64) {
        let Bounds { lower, upper, exact: is_exact, .. } = ours.bounds;
        for (side, is_wrong) in [("lower", lower > Some(truth)), ("upper", upper < Some(truth))] {
            self.0.push((
                Check { name: format!("{name}, {side}"), is_test: false, is_exact },
                is_wrong,
            ));
        }
    }

    fn test(&mut self, name: &str, is_exact: bool, p_value: f64) {
        self.0.push((
            Check { name: format!("{name} test"), is_test: true, is_exact },
            p_value <= TAIL,
        ));
    }

    fn equality(&mut self, name: &str, test: Option<EqualityTest>) {
        if let Some(test) = test.filter(|test| test.degrees_of_freedom > 0) {
            self.test(name, test.exact, test.test.p_value);
        }
    }

    fn life(&mut self, shape: SimulatedBounds, life: &Life, truth: Truth) {
        if truth.0 != Distribution::Exponential {
            self.bounds("shape", shape, truth.shape());
        }
        self.bounds("scale", life.scale, truth.1);
        self.bounds("mean", life.mean, truth.mean());
        self.bounds("B10", life.quantiles[0].bounds, truth.quantile(0.1));
        let reliability = life.reliability[0];
        self.bounds("reliability", reliability.bounds, truth.reliability(reliability.at));
    }

    fn goodness(&mut self, gof: Option<Goodness>, is_exact: bool) {
        let Some(Goodness { ks, cvm, ad, .. }) = gof else { return };
        for (name, test) in [("KS", ks), ("CvM", cvm), ("AD", ad)] {
            self.test(name, is_exact, test.p_value);
        }
    }
}

fn asked() -> Questions {
    let mut asked = questions(1.0 - 2.0 * TAIL);
    asked.times = vec![6.0];
    asked
}

fn regression(
    laboratory: &mut Laboratory,
    units: usize,
    watch: Watch,
    settings: &Settings,
) -> Option<Run> {
    let truth = |stress: f64| Truth(settings.distribution, 20.0 / (stress * stress));
    let (mut records, mut stresses, mut places) = (vec![], vec![], vec![]);
    for (stress, batch) in [(1.0, 0), (1.5, 1), (2.0, 0), (2.0, 1)] {
        records.extend(laboratory.test(truth(stress), units, watch));
        stresses.resize(records.len(), stress);
        places.resize(records.len(), batch);
    }
    let covariates = vec![
        Covariate::numeric("stress", stresses, Transform::Log),
        Covariate::categorical("batch", vec!["A".into(), "B".into()], &places),
    ];
    let regression = Regression::with_settings(&records, covariates, settings).ok()?;
    let in_use = vec![Value::Number(0.7), Value::Level("B".into())];
    let report = regression.report(&asked(), &[in_use]).unwrap();
    let mut run = Run::default();
    for (one, truth) in report.coefficients.iter().zip([20_f64.ln(), -2.0, 0.0]) {
        run.bounds(&one.name, one.bounds, truth);
    }
    run.life(report.shape, &report.predictions[0].life, truth(0.7));
    // The third setting is batch A at a stress of 2.
    run.bounds("acceleration", report.acceleration[2].bounds, truth(0.7).1 / truth(2.0).1);
    run.test("batch", report.exact, report.coefficients[2].test.p_value);
    run.equality("equal shapes", report.equal_shapes);
    run.equality("lack of fit", report.lack_of_fit);
    run.goodness(report.gof, report.exact);
    Some(run)
}

fn comparison(
    laboratory: &mut Laboratory,
    groups: &[(usize, Watch)],
    settings: &Settings,
) -> Option<Run> {
    let truth = Truth(settings.distribution, 10.0);
    let sample = |&(units, watch): &_| Sample::from_records(laboratory.test(truth, units, watch));
    let groups = compare(groups.iter().map(sample).collect::<Result<_, _>>().unwrap());
    let report = Comparison::with_settings(groups, settings).ok()?.report(&asked()).unwrap();
    let mut run = Run::default();
    run.life(report.shape, &report.groups[1].life, truth);
    run.bounds("ratio of lives", report.groups[1].ratio.unwrap(), 1.0);
    run.equality("equal scales", Some(report.equal_scales));
    run.equality("equal shapes", Some(report.equal_shapes));
    if report.shape_range.groups > 0 {
        run.test("range of shapes", report.shape_range.exact, report.shape_range.p_value);
    }
    run.goodness(report.gof, report.exact);
    if let Some(ratios) = report.ratios {
        run.bounds("ratio of shapes", ratios.shape, 1.0);
        run.test("ratio of shapes", ratios.shape.bounds.exact, ratios.shape_test.p_value);
        run.bounds("ratio of scales", ratios.scale, 1.0);
        run.bounds("ratio of means", ratios.mean, 1.0);
        run.bounds("ratio of B10", ratios.quantiles[0].bounds, 1.0);
    }
    Some(run)
}
