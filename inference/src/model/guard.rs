//! How far the posterior is corrected, where no pivot exists, so that its limits keep their level.
//!
//! The prior 1/(scale × shape) is exact when a test stops at a failure. When it stops at a set time,
//! or values fall below a limit, the bounds come out too narrow, and the guard corrects them. The
//! corrections were chosen by simulation: `docs/choosing-a-method.md` has the figures.

use super::fit::Cell;
use super::likelihood::{Point, Terms};
use crate::Stop;

/// The margin for each unit of coarseness. At 0.5 some designs of three inspections come near 6.5%
/// of misses, and at 1.25 many fall below 3% on average.
const MARGIN: f64 = 0.8;

/// The margin for the root of the share of the hazard that came before the late entries. With none,
/// upper bounds on late lives miss 8% of the time in samples of ten.
const LATE_ENTRY_MARGIN: f64 = 1.0;

/// The margin for single inspections, over the root of the fewer of those found failed and found running.
/// With none, lower bounds on the mean miss 8% of the time in samples of 20 to 50.
const INSPECTION_MARGIN: f64 = 0.5;

/// A detection limit with more than this share of the measured values below it starts to say little.
const MASKING: f64 = 2.0 / 3.0;

/// A test is taken to have stopped at its last failure if a timed one would end so soon after that
/// failure with less than the first probability, and by the clock with more than the second. The
/// guard grows evenly between them, so that no small change in a time makes a large one in a bound.
const SHORT_GAP: [f64; 2] = [0.04, 0.08];

/// The corrections for the units of one cell. All are zero where pivots exist.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Guard {
    /// The share of the cumulative hazard that is in units stopped by the clock.
    pub clock: f64,
    /// The like share for non-detects. For the Weibull it is their share of the failures. For a
    /// symmetric distribution it is `clock` for `-y`, in which they are right-censored.
    pub below: f64,
    /// The share of the information on the shape that comes from single inspections, in which some units
    /// are found running at ages below those at which others are found failed.
    pub inspected: f64,
    /// The failures that a lower limit on life allows for, beyond those seen. For one sample it is `clock`.
    pub unseen_failures: f64,
    /// A continuity correction for data that take few values, as a normal score.
    pub discreteness: f64,
    /// Added to the normal score of each limit: that, and margins for late entry and single inspections.
    pub margin: f64,
}

impl Guard {
    pub fn new(cell: &Cell, terms: &Terms<f64>) -> Self {
        let counts = cell.counts;
        let failed = counts.failed() as f64;
        if cell.censoring.has_pivots() || failed == 0.0 {
            return Self::default();
        }
        let hazard = |point: &Point<f64>| cumulative_hazard(terms, point);
        let stopped: f64 = stopped_by_clock(cell, terms).map(hazard).sum();
        // At the estimates, the hazard over the ages that were watched adds up to about `failed`.
        let before_entry = terms.points.iter().filter(|point| point.units < 0.0).map(hazard);
        let total = failed - before_entry.sum::<f64>();
        let clock = (stopped / total).min(1.0) * clock_weight(cell, terms);

        let (below, masked) = match terms.standard.is_extreme_value() {
            true => weibull_non_detects(cell, terms),
            false => (mirrored_clock(cell, terms), 0.0),
        };
        // The root of the probability that two failures fall in the same censoring interval.
        let squares: f64 =
            terms.intervals.iter().map(|interval| interval.count * interval.count).sum();
        let coarseness = if counts.interval_censored > 0 { squares.sqrt() / failed } else { 0.0 };
        let found_running = found_running(cell, terms);
        let inspected = found_running / (found_running + counts.located() as f64).max(1.0);
        let located = counts.located().max(1) as f64;
        let rarer = failed.min(counts.right_censored as f64).max(1.0);
        let unwatched = (1.0 - failed / total).sqrt();
        let discreteness =
            MARGIN * (coarseness * (1.0 - clock) / failed.sqrt() + masked / located.sqrt());
        let margin = discreteness
            + LATE_ENTRY_MARGIN * unwatched / failed.sqrt()
            + INSPECTION_MARGIN * inspected / rarer.sqrt();
        Self { clock, below, inspected, unseen_failures: clock, discreteness, margin }
    }
}

/// The fitted cumulative hazard of the units at a point.
pub(crate) fn cumulative_hazard(terms: &Terms<f64>, point: &Point<f64>) -> f64 {
    -point.units * terms.standard.ln_survival(point.at)[0]
}

/// The units still running, but for those that were withdrawn at a failure.
pub(crate) fn stopped_by_clock<'a>(
    cell: &'a Cell,
    terms: &'a Terms<f64>,
) -> impl Iterator<Item = &'a Point<f64>> {
    let mut later = terms.points[..cell.running.start].iter().peekable();
    terms.points[cell.running.clone()].iter().filter(move |point| {
        while later.next_if(|failure| failure.at < point.at).is_some() {}
        !(cell.withdraws_at_failures && later.peek().is_some_and(|failure| failure.at == point.at))
    })
}

/// How far the cell is guarded as a timed test: 1, unless its survivors were logged so soon after the
/// last failure that the test was probably stopped at that failure.
pub(crate) fn clock_weight(cell: &Cell, terms: &Terms<f64>) -> f64 {
    let counts = cell.counts;
    let is_right_censored = counts.failures + counts.right_censored == counts.n;
    let is_in_doubt =
        cell.stop != Some(Stop::Time) && is_right_censored && counts.late_entries == 0;
    if !is_in_doubt || counts.failures < 2 || cell.censoring.has_pivots() {
        return 1.0;
    }
    let last_failure = terms.points[cell.running.start - 1].at;
    let mut hazard_since = 0.0;
    for point in stopped_by_clock(cell, terms) {
        if point.at < last_failure {
            return 1.0;
        }
        let at_last_failure = Point { at: last_failure, ..*point };
        hazard_since +=
            cumulative_hazard(terms, point) - cumulative_hazard(terms, &at_last_failure);
    }
    // In a timed test the total hazard, r, is split by the failures like uniform spacings.
    let r = counts.failures as f64;
    let probability = 1.0 - libm::pow((1.0 - hazard_since / r).max(0.0), r - 1.0);
    let [least, most] = SHORT_GAP;
    ((probability - least) / (most - least)).clamp(0.0, 1.0)
}

/// The units that were running at ages below the highest at which another was found failed.
fn found_running(cell: &Cell, terms: &Terms<f64>) -> f64 {
    let limits = terms.intervals.iter().filter(|interval| interval.width.is_infinite());
    let highest = limits.fold(f64::NEG_INFINITY, |highest, limit| highest.max(limit.end));
    let running = terms.points[cell.running.clone()].iter();
    running.filter(|point| point.at < highest).fold(0.0, |units, point| units + point.units)
}

/// The non-detects' share of the failures, split into the part that is informative and the part whose
/// limits are so high that they mask the measured values.
fn weibull_non_detects(cell: &Cell, terms: &Terms<f64>) -> (f64, f64) {
    let counts = cell.counts;
    let failed = counts.failed() as f64;
    let limits = || terms.intervals.iter().filter(|interval| interval.width.is_infinite());
    // Inspections mask nothing.
    let measured = counts.located() as f64 + found_running(cell, terms);

    let mut later = terms.points[..cell.running.start].iter().peekable();
    let (mut under, mut masked) = (0.0, 0.0);
    for limit in limits() {
        while let Some(failure) = later.next_if(|failure| failure.at < limit.end) {
            under += failure.failed / measured;
        }
        masked += limit.count / failed * ((under - MASKING) / (1.0 - MASKING)).max(0.0);
    }
    (counts.left_censored as f64 / failed - masked, masked)
}

/// The non-detects' share of the cumulative hazard of `-y`, which is `-ln F`.
fn mirrored_clock(cell: &Cell, terms: &Terms<f64>) -> f64 {
    let limits = terms.intervals.iter().filter(|interval| interval.width.is_infinite());
    let hazard: f64 = limits.map(|limit| -limit.count * terms.standard.ln_cdf(limit.end)[0]).sum();
    (hazard / (cell.counts.n - cell.counts.left_censored).max(1) as f64).min(1.0)
}
