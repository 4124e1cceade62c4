//! Live answers by plain Monte Carlo.

use super::cache::Cache;
use crate::error::Error;
use crate::family::Family;
use crate::options::Options;
use crate::pivot::{Ask, Estimate, Estimator, Pivot, Samples};
use std::sync::Arc;
use weibull_engine::plain::{Histogram, Pivots, Plain, Ranks, Regression};

const DEFAULT_PRECISION: f64 = 0.03;

/// Every simulation spends about this many nominal nanoseconds, so that one serves the usual levels.
const LEAST_COST: f64 = 1e8;

/// What is simulated. One simulation serves all three tests of fit, or all five spreads.
#[derive(Clone, PartialEq)]
enum Subject {
    Design { samples: Samples, pivot: Pivot },
    Fit(Samples),
    Regression { n: u64, r: u64, regression: Regression, pivot: Pivot },
    Family { n: u64, r: u64, family: Family, part: usize },
    Later { n: u64, observed: Vec<u64>, j: u64 },
}

static PIVOTS: Cache<Subject, Pivots> = Cache::new();

/// By (subject, seed, replicates).
static HISTOGRAMS: Cache<(Subject, u64, u64), Vec<Histogram>> = Cache::new();

impl Subject {
    fn pivots(&self) -> Arc<Pivots> {
        PIVOTS.get(self.clone(), || match *self {
            Self::Later { n, ref observed, j } => Pivots::later(Ranks::new(n, observed), j),
            Self::Family { n, r, family, part } => family.pivots(n as f64, r, part),
            Self::Regression { n, r, regression, pivot } => match pivot {
                Pivot::LogHazard { x } => Pivots::regression_log_hazard(n as f64, r, regression, x),
                Pivot::Tolerance { w } => {
                    Pivots::regression_linear(n as f64, r, regression, [1.0, -w])
                }
                _ => Pivots::regression_linear(n as f64, r, regression, [0.0, 1.0]),
            },
            Self::Fit(Samples { standard, n, r }) => Pivots::quick_fit(n as f64, r).under(standard),
            Self::Design { samples: Samples { standard, n, r }, pivot } => match pivot {
                Pivot::Tolerance { w } => Pivots::linear(n as f64, r, vec![[1.0, -w]]),
                Pivot::LogHazard { x } => Pivots::log_hazard(n as f64, r, x),
                Pivot::Prediction(plan) => Pivots::prediction(n as f64, r, &plan.future(standard)),
                Pivot::ShapeRatio { n: n2, r: r2 } => {
                    Pivots::shape_ratio(n as f64, r, n2 as f64, r2)
                }
                Pivot::ShapeRange { groups } => Pivots::shape_range(n as f64, r, groups),
                Pivot::ThresholdRatio { first } => Pivots::threshold_ratios(n as f64, r, &[first]),
                _ => Pivots::linear(n as f64, r, vec![[0.0, 1.0]]),
            }
            .under(standard),
        })
    }

    /// Simulates enough to give a tail of this size its precision, as far as the budget allows.
    /// `fewest` replicates are needed for any answer.
    fn simulate(
        &self,
        options: &Options,
        tail: f64,
        fewest: f64,
    ) -> Result<Arc<Vec<Histogram>>, Error> {
        let pivots = self.pivots();
        let (cost, budget) = (pivots.cost() as f64, super::budget(options));
        let replicates = match options.replicates {
            Some(chosen) if (chosen as f64) < fewest => {
                return Err(Error::argument(
                    "replicates",
                    chosen,
                    format!("at least {fewest:.0} for plain simulation at this level"),
                ));
            }
            Some(chosen) => super::check_time(chosen, pivots.cost())?,
            None if fewest * cost > budget => {
                let [needed, allowed] = [fewest * cost, budget].map(|ns| super::duration(ns / 1e9));
                return Err(Error::TooMuchWork {
                    reason: format!(
                        "counting needs {fewest:.0} replicates to reach this level at all, which is \
                         about {needed} of one core, and the budget is {allowed}; a precision \
                         raises it to 2 minutes, and a number of replicates to an hour"
                    ),
                });
            }
            None => {
                let wanted = (Histogram::COVERAGE / options.precision.unwrap_or(DEFAULT_PRECISION))
                    .powi(2)
                    * (1.0 - tail)
                    / tail;
                // A power of two, so that nearby levels share a simulation.
                let affordable = wanted.max(LEAST_COST / cost).min(0.5 * budget / cost);
                let rounded = (affordable.max(fewest).max(128.0) as u64).next_power_of_two();
                rounded.min(((budget / cost) as u64).max(128))
            }
        };
        super::may_start(options, replicates as f64 * cost, matches!(self, Self::Fit(_)))?;
        let seed = options.seed;
        Ok(HISTOGRAMS.get((self.clone(), seed, replicates), || {
            Plain::new(Pivots::clone(&pivots), seed).solve(replicates)
        }))
    }

    fn answer(&self, options: &Options, statistic: usize, ask: Ask) -> Result<Estimate, Error> {
        match ask {
            Ask::Quantile(level) => {
                let tail = level.min(1.0 - level);
                let histogram =
                    &self.simulate(options, tail, (Histogram::FEWEST_IN_TAIL / tail).round())?
                        [statistic];
                Ok(Estimate {
                    value: histogram.quantile(level),
                    error: histogram.quantile_error(level),
                })
            }
            Ask::Level(value) => {
                let first = self.simulate(options, 0.5, 0.0)?[statistic].tails(value);
                let histogram =
                    &self.simulate(options, first.smaller().max(1e-12), 0.0)?[statistic];
                let level = histogram.tails(value).below;
                Ok(Estimate { value: level, error: histogram.level_error(level) })
            }
        }
    }
}

pub(super) fn answer(
    options: &Options,
    samples: Samples,
    estimator: Estimator,
    pivot: Pivot,
    ask: Ask,
) -> Result<Estimate, Error> {
    let Samples { n, r, .. } = samples;
    let of_family = |family: Family, statistic: usize| {
        let each = family.statistics() / family.simulations();
        (Subject::Family { n, r, family, part: statistic / each }, statistic % each)
    };
    let regression = |regression| (Subject::Regression { n, r, regression, pivot }, 0);
    let (subject, statistic) = match (pivot, estimator) {
        (Pivot::Fit(test), _) => (Subject::Fit(samples), test as usize),
        (Pivot::Counted(family, statistic), _) => of_family(family, statistic),
        (_, Estimator::Rrx) => regression(Regression::OnX),
        (_, Estimator::Rry) => regression(Regression::OnY),
        (_, Estimator::Mle) => (Subject::Design { samples, pivot }, 0),
    };
    subject.answer(options, statistic, ask)
}

/// `spread` is the place of a [`Spread`](crate::Spread) among them all.
pub(crate) fn order_statistic(
    options: &Options,
    (n, observed): (u64, &[u64]),
    j: u64,
    spread: usize,
    ask: Ask,
) -> Result<Estimate, Error> {
    Subject::Later { n, observed: observed.to_vec(), j }.answer(options, spread, ask)
}

pub(super) fn mean_shape(options: &Options, samples: Samples) -> Result<Estimate, Error> {
    let (value, error) =
        Subject::Design { samples, pivot: Pivot::Shape }.simulate(options, 0.01, 0.0)?[0].mean();
    Ok(Estimate { value, error: Histogram::COVERAGE * error })
}
