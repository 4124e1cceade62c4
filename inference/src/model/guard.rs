//! How far the posterior is corrected, where no pivot exists, so that its limits keep their level.
//!
//! The prior 1/(scale × shape) charges the shape one failure for the estimate of the scale. That is
//! right when the times of the failures pay for it, and too much when their count does. The
//! corrections were chosen by simulation: `docs/choosing-a-method.md` has the figures.

use super::fit::Cell;
use super::likelihood::{Point, Terms};
use libm::exp;

/// The margin for each unit of coarseness. At 0.5 some designs of three inspections come near 6.5%
/// of misses, and at 1.25 many fall below 3% on average.
const MARGIN: f64 = 0.8;

/// A detection limit with more than this share of the measured values below it starts to say little.
const MASKING: f64 = 2.0 / 3.0;

/// The corrections for the units of one cell. All are zero where pivots exist.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Guard {
    /// The share of the hazard that gathered in units stopped by the clock.
    pub clock: f64,
    /// The share of the failures that are known only to be below a limit.
    pub below: f64,
    /// Added to the normal score of each limit, as a continuity correction for data that take few values.
    pub margin: f64,
}

impl Guard {
    pub fn new(cell: &Cell, terms: &Terms<f64>) -> Self {
        let (counts, failures) = (cell.counts, &terms.points[..cell.running.start]);
        let failed = (counts.n - counts.right_censored) as f64;
        if cell.censoring.has_pivots() || failed == 0.0 {
            return Self::default();
        }
        // Tied failures show that the times are rounded, and then withdrawals meet them by chance.
        let untied = failures.len() as u64 == counts.failures;
        let mut later = failures.iter().peekable();
        let mut by_clock = |point: &&Point<f64>| {
            while later.next_if(|failure| failure.at < point.at).is_some() {}
            !(untied && later.peek().is_some_and(|failure| failure.at == point.at))
        };
        let stopped = terms.points[cell.running.clone()].iter().filter(&mut by_clock);
        let clock =
            (stopped.map(|point| point.units * exp(point.at)).sum::<f64>() / failed).min(1.0);

        let (mut later, mut under, mut masked) = (failures.iter().peekable(), 0.0, 0.0);
        for limit in terms.intervals.iter().filter(|interval| interval.width.is_infinite()) {
            while let Some(failure) = later.next_if(|failure| failure.at < limit.end) {
                under += failure.failed / counts.located() as f64;
            }
            masked += limit.count / failed * ((under - MASKING) / (1.0 - MASKING)).max(0.0);
        }
        // The root of the chance that two failures fall in the same censoring interval.
        let squares: f64 =
            terms.intervals.iter().map(|interval| interval.count * interval.count).sum();
        let coarseness = if counts.interval_censored > 0 { squares.sqrt() / failed } else { 0.0 };
        let located = counts.located().max(1) as f64;
        let margin =
            MARGIN * (coarseness * (1.0 - clock) / failed.sqrt() + masked / located.sqrt());
        Self { clock, below: counts.left_censored as f64 / failed - masked, margin }
    }
}
