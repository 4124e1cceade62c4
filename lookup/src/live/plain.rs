//! Live answers by plain Monte Carlo.

use super::cache::Cache;
use crate::error::Error;
use crate::options::Options;
use crate::pivot::{Ask, Estimate, FitTest, Pivot};
use crate::scheme::{Scheme, Spread};
use std::sync::Arc;
use weibull_engine::plain::{Histogram, Pivots, Plain, Ranks};

const DEFAULT_PRECISION: f64 = 0.03;

/// Every simulation spends about this many nominal nanoseconds, so that one serves the usual levels.
const LEAST_COST: f64 = 1e8;

/// A level is refused if reaching it at all would take more nominal nanoseconds than this.
const MOST_TO_REACH: f64 = 6e10;

/// What is simulated. One simulation serves all three tests of fit, or all five spreads.
#[derive(Clone, PartialEq)]
enum Subject {
    Design { n: u64, r: u64, pivot: Pivot },
    Later { n: u64, observed: Vec<u64>, j: u64 },
}

static PIVOTS: Cache<Subject, Pivots> = Cache::new();

/// By (subject, seed, replicates).
static HISTOGRAMS: Cache<(Subject, u64, u64), Vec<Histogram>> = Cache::new();

impl Subject {
    fn pivots(&self) -> Arc<Pivots> {
        PIVOTS.get(self.clone(), || match *self {
            Self::Later { n, ref observed, j } => Pivots::later(Ranks::new(n, observed), j),
            Self::Design { n, r, pivot } => match pivot {
                Pivot::Shape => Pivots::linear(n as f64, r, vec![[0.0, 1.0]]),
                Pivot::Tolerance { w } => Pivots::linear(n as f64, r, vec![[1.0, -w]]),
                Pivot::LogHazard { x } => Pivots::log_hazard(n as f64, r, x),
                Pivot::Prediction(plan) => Pivots::prediction(n as f64, r, &plan.future()),
                Pivot::ShapeRatio { n: n2, r: r2 } => {
                    Pivots::shape_ratio(n as f64, r, n2 as f64, r2)
                }
                Pivot::Fit(_) => Pivots::fit(n, r),
            },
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
        let cost = pivots.cost() as f64;
        let replicates = match options.replicates {
            Some(chosen) if (chosen as f64) < fewest => {
                return Err(Error::argument(
                    "replicates",
                    chosen,
                    format!("at least {fewest:.0} for plain simulation at this level"),
                ));
            }
            Some(chosen) => super::check_time(chosen, pivots.cost())?,
            None if fewest * cost > MOST_TO_REACH => {
                let hours = fewest * cost / 3.6e12;
                return Err(Error::TooMuchWork {
                    reason: format!(
                        "plain simulation needs {fewest:.1e} replicates to reach this level at all, about {hours:.2} hours of one core"
                    ),
                });
            }
            None => {
                let wanted = (Histogram::COVERAGE / options.precision.unwrap_or(DEFAULT_PRECISION))
                    .powi(2)
                    * (1.0 - tail)
                    / tail;
                // A power of two, so that nearby levels share a simulation.
                let affordable =
                    wanted.max(LEAST_COST / cost).min(0.5 * super::budget(options) / cost);
                (affordable.max(fewest).max(128.0) as u64).next_power_of_two()
            }
        };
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
    n: u64,
    r: u64,
    pivot: Pivot,
    ask: Ask,
) -> Result<Estimate, Error> {
    let (pivot, statistic) = if let Pivot::Fit(test) = pivot {
        (Pivot::Fit(FitTest::Ks), test as usize)
    } else {
        (pivot, 0)
    };
    Subject::Design { n, r, pivot }.answer(options, statistic, ask)
}

pub(crate) fn order_statistic(
    scheme: &Scheme,
    j: u64,
    spread: Spread,
    ask: Ask,
) -> Result<Estimate, Error> {
    Subject::Later { n: scheme.n, observed: scheme.observed.clone(), j }.answer(
        &scheme.options,
        spread as usize,
        ask,
    )
}

pub(super) fn mean_shape(options: &Options, n: u64, r: u64) -> Result<Estimate, Error> {
    let (value, error) =
        Subject::Design { n, r, pivot: Pivot::Shape }.simulate(options, 0.01, 0.0)?[0].mean();
    Ok(Estimate { value, error: Histogram::COVERAGE * error })
}
