//! The fallback: answers by simulation, for queries that are off the tables.

mod cache;
pub(crate) mod conditional;
mod plain;

pub(crate) use plain::order_statistic;

use crate::error::{Cost, Error};
use crate::family::Family;
use crate::options::{Method, Options};
use crate::pivot::{Ask, Estimate, Estimator, Pivot, Samples};
use weibull_engine::MOST_FAILURES;
use weibull_engine::conditional::Conditional;
use weibull_engine::plain::MOST_PLOTTED_FAILURES;

/// Nominal seconds of one core that a query may take to reach the default precision, and to reach
/// one that was asked for.
const DEFAULT_BUDGET: f64 = 4.0;
const CHOSEN_BUDGET: f64 = 120.0;

/// Nominal seconds of one core past which a set number of replicates is refused.
const MOST_SECONDS: f64 = 3600.0;

/// Answers `ask` of a pivot of some samples.
pub(crate) fn answer(
    options: &Options,
    samples: Samples,
    estimator: Estimator,
    pivot: Pivot,
    ask: Ask,
) -> Result<Estimate, Error> {
    let r = samples.r;
    let is_plot = estimator != Estimator::Mle || pivot == Pivot::Counted(Family::RSquared, 0);
    if !is_plot {
        check_size(r)?;
    } else if r > MOST_PLOTTED_FAILURES {
        return Err(Error::argument("r", r, "at most 1e9 for a probability plot"));
    }
    if let Pivot::ShapeRatio { r, .. } = pivot {
        check_size(r)?;
    }
    let is_counted = match pivot {
        Pivot::Fit(_) | Pivot::Counted(..) | Pivot::ThresholdRatio { .. } => true,
        Pivot::Interval { .. } => false,
        _ => {
            is_plot || options.method == Method::Plain || !Conditional::exists_for(samples.standard)
        }
    };
    if is_counted {
        plain::answer(options, samples, estimator, pivot, ask)
    } else {
        conditional::answer(options, samples, pivot, ask)
    }
}

/// The unbiasing factor.
pub(crate) fn unbiasing(options: &Options, samples: Samples) -> Result<Estimate, Error> {
    check_size(samples.r)?;
    let mean = if options.method == Method::Plain {
        plain::mean_shape(options, samples)
    } else {
        conditional::mean_shape(options, samples)
    }?;
    Ok(Estimate { value: 1.0 / mean.value, error: mean.error / (mean.value * mean.value) })
}

/// The nominal nanoseconds that a query may take to reach its precision.
fn budget(options: &Options) -> f64 {
    1e9 * if options.precision.is_some() { CHOSEN_BUDGET } else { DEFAULT_BUDGET }
}

/// Stops a query that is asked only for its cost, in nominal `nanoseconds`.
fn may_start(options: &Options, nanoseconds: f64, is_shared: bool) -> Result<(), Error> {
    let cost = Cost { seconds: nanoseconds / 1e9, is_shared };
    if options.only_costs { Err(Error::WouldSimulate(cost)) } else { Ok(()) }
}

/// Nominal seconds in words.
fn duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => format!("{seconds:.1} seconds"),
        ..120.0 => format!("{seconds:.0} seconds"),
        ..7200.0 => format!("{:.0} minutes", seconds / 60.0),
        _ => format!("{:.1} hours", seconds / 3600.0),
    }
}

fn check_size(r: u64) -> Result<(), Error> {
    if r <= MOST_FAILURES {
        return Ok(());
    }
    Err(Error::TooMuchWork {
        reason: format!(
            "each sample would have {r} failures, and time and memory allow at most {MOST_FAILURES}"
        ),
    })
}

/// Refuses `replicates` that cost `cost` nominal nanoseconds each, if that is hours.
fn check_time(replicates: u64, cost: u64) -> Result<u64, Error> {
    let seconds = replicates as f64 * cost as f64 / 1e9;
    if seconds <= MOST_SECONDS {
        return Ok(replicates);
    }
    Err(Error::TooMuchWork {
        reason: format!(
            "{replicates} replicates would take about {} of one core, and the limit is one hour; weibull-generator does such work",
            duration(seconds)
        ),
    })
}
