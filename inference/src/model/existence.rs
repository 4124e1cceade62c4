//! The reasons that data may have no maximum-likelihood estimate.

use super::basis::dot;
use super::frame::distance;
use super::likelihood::Terms;
use super::real::ln_ratio;
use crate::error::few;
use crate::{Distribution, Error, Observation, Sample};

pub(super) const FALLING_HAZARD: &str = "the failures come so soon after the late entries that the likelihood rises as the shape tends to 0";

pub(super) const NO_TREND: &str = "no failure has a known time, and the inspections leave the shape open. \
    Among like units, those found failed must be older on the whole than those found running, but not all of them";

pub(crate) const UNBOUNDED_LIFE: &str = "the likelihood keeps rising as the life at some settings tends \
    to 0 or to infinity, because their units all failed before an inspection or all survived";

/// At a maximum, a further search moves no residual by more than rounding. Where the likelihood only
/// levels off, each Newton step moves one by 0.1 or more.
const SETTLED: f64 = 0.01;

/// Whether a search that began where another had stopped, and ended at `point`, shows that the
/// likelihood has no maximum in the coefficients.
///
/// A concave log-likelihood lacks one just if some direction lowers no unit's term. Along it the score
/// and the information vanish together, so the search stops for want of gain while its steps stay long.
pub(super) fn has_moved(cells: &[Terms<f64>], point: &[f64]) -> bool {
    cells.iter().any(|cell| dot(&cell.row, point).abs() > SETTLED)
}

/// For one sample, where the conditions are known.
pub(crate) fn check_existence(distribution: Distribution, sample: &Sample) -> Result<(), Error> {
    sample.check_support(distribution)?;
    let (mut latest_start, mut earliest_end) = (f64::NEG_INFINITY, f64::INFINITY);
    for (observation, _) in sample.observations() {
        let (from, to) = match observation {
            Observation::Failed(time) => (time, time),
            Observation::Running(time) => (time, f64::INFINITY),
            Observation::Below(time) => (f64::NEG_INFINITY, time),
            Observation::Between(from, to) => (from, to),
        };
        (latest_start, earliest_end) = (latest_start.max(from), earliest_end.min(to));
    }
    let counts = sample.counts();
    let mean = |times: &[(f64, u64)], total: u64| {
        times
            .iter()
            .map(|&(time, count)| distance(distribution, time, latest_start) * count as f64)
            .sum::<f64>()
            / total as f64
    };
    let reason = if counts.right_censored == counts.n {
        few::NONE
    } else if counts.left_censored == counts.n {
        "every value is below its limit"
    } else if counts.n == 1 {
        few::ONE_UNIT
    } else if latest_start <= earliest_end {
        if counts.failures == counts.n {
            few::ALL_EQUAL
        } else if counts.failures + counts.right_censored == counts.n {
            few::ALL_LAST
        } else {
            "one time agrees with every observation, so no shape is too large for them"
        }
    } else if counts.located() + counts.late_entries == 0
        && mean(&sample.below, counts.left_censored) <= mean(&sample.running, counts.right_censored)
    {
        "the units found failed were no older than those found running, so the shape tends to 0"
    } else if counts.late_entries == counts.n
        && distribution.standard().is_extreme_value()
        && counts.interval_censored == 0
        && mean(&sample.failed, counts.failures) <= exposed(sample, latest_start)
    {
        FALLING_HAZARD
    } else {
        return Ok(());
    };
    Err(Error::NoEstimate(reason))
}

/// The mean of `ln(age / origin)` over the log ages that were watched, when every unit entered late.
/// The profile likelihood is concave in the shape, and rises from 0 only if the failures come later.
fn exposed(sample: &Sample, origin: f64) -> f64 {
    let moment = |order: fn(f64) -> f64| {
        let total = |times: &[(f64, u64)]| -> f64 {
            times.iter().map(|&(time, count)| count as f64 * order(ln_ratio(time, origin))).sum()
        };
        total(&sample.failed) + total(&sample.running) - total(&sample.entered)
    };
    moment(|x| 0.5 * x * x) / moment(|x| x)
}
