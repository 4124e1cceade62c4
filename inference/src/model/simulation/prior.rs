//! The matching prior: that under which posterior limits come closest to their confidence level.
//!
//! `dζ dσ / σ` makes them exact wherever pivots exist. For `k` coefficients it is `du dz / z^(k + 1)`.
//! Three kinds of data change it:
//!
//! - **A test stopped by the clock.** With most units running, the count of failures is Poisson, and
//!   the matching prior (Welch and Peers, 1963) is `(h / √H) du dz / z`, where `H` is the cumulative
//!   hazard at the stop and `h` its derivative. So each unit stopped by the clock multiplies the prior
//!   by `(z h / √H)^w`, where `w` is its share of the leverage at the estimates.
//! - **Late entry**, and **failures with no known time.** The likelihood then stays above 0 as the
//!   shape tends to 0, so the prior must turn flat in `z` there, as Jeffreys's does.

use crate::model::basis::{Row, dot};
use crate::model::fit::{Cell, Model};
use crate::model::guard::{self, Guard};
use crate::model::likelihood::{Point, Terms};
use libm::{exp, log1p};
use std::borrow::Cow;
use weibull_engine::lanes::Lanes;

/// The factors of the margins for late entry and for single inspections.
/// They were chosen on the designs of `tests/inference/designs`, whose figures are in the manual.
const LATE_ENTRY_MARGIN: f64 = 0.3;
const INSPECTION_MARGIN: f64 = 0.55;

/// The least flatness for single inspections. At 0.06 upper limits on the shape miss too often, and
/// at 0.25 lower ones do.
const LEAST_FLATNESS: f64 = 0.17;

/// The log prior, as a density in `u` and `ln z`, is `tilt · (u, z)` plus [`Prior::of_shape`].
#[derive(Debug, Clone, Default)]
pub(crate) struct Prior {
    pub tilt: Vec<f64>,
    pub power: f64,
    /// 0 where the prior is the plain `z^power`, and 1 where it is flat in `z`.
    pub flatness: f64,
    /// 0 for units watched from new, and near 1 for units watched over a small part of their age. The
    /// hazard over the ages that were watched is about `e^u z / (truncation + (1 - truncation) z)`.
    pub truncation: f64,
    /// The share of the locations' information that lies in counts of failures, not in their times:
    /// 0 where pivots exist, and near 1 under heavy type I censoring.
    pub counted: f64,
    /// Under a guard, each cell's `w`, and the margin of every limit.
    shares: Vec<f64>,
    margin: f64,
}

/// What one cell gives to the prior.
#[derive(Default)]
struct Part {
    /// Its `w`.
    share: f64,
    /// The derivatives of `Σ w ln(h / √H)` in its location and in `z`.
    tilt: [f64; 2],
    /// Its leverage times its truncation.
    truncation: f64,
    /// Its leverage times its share of Weibull non-detects.
    below: f64,
    margin: f64,
}

impl Prior {
    /// Without a guard it has no margin, and takes survivors as timed however soon they were logged.
    pub fn matching(model: &Model, is_guarded: bool) -> Self {
        let (counts, last) = (model.counts(), model.parameters() - 1);
        let (coefficients, located) = (last as f64, counts.located() as f64);
        let cells = model.cells.iter().zip(&model.terms);
        let parts: Vec<_> =
            cells.map(|(cell, terms)| Part::new(model, cell, terms, is_guarded)).collect();
        let total = |of: fn(&Part) -> f64| parts.iter().map(of).sum::<f64>();
        let mut tilt = vec![0.0; last + 1];
        for (part, terms) in parts.iter().zip(&model.terms) {
            terms.row.iter().for_each(|&(i, x)| tilt[i] += part.tilt[0] * x);
            tilt[last] += part.tilt[1];
        }
        let (counted, truncation) = (total(|part| part.share), total(|part| part.truncation));
        let truncation = (truncation / coefficients).min(1.0);

        // The fewer the located failures, the nearer the prior is to that of single inspections.
        let unlocated = (1.0 - located / (coefficients + 1.0)).max(0.0);
        let power = (1.0 - unlocated) * (counted + total(|part| part.below) - coefficients)
            - unlocated * (coefficients + 0.5);
        // Each failure that is watched from new gives `z` an information of at least 1.
        let lost_information = 1.0 - 1.0 / (located * model.factors.diagonal[last]);
        let mut flatness = truncation * lost_information.max(0.5);
        if unlocated > 0.0 {
            flatness = flatness.max(unlocated * inspection_flatness(model));
        }

        let coarseness = total(|part| part.margin) / located.max(1.0);
        let rarer_outcome = counts.failed().min(counts.n - counts.left_censored).max(1);
        let margin = coarseness * (coefficients / parts.len() as f64).sqrt()
            + LATE_ENTRY_MARGIN * truncation * (coefficients / counts.failed() as f64).sqrt()
            + INSPECTION_MARGIN * unlocated * coefficients / (rarer_outcome as f64).sqrt();
        let (shares, margin) = match is_guarded {
            true => (parts.iter().map(|part| part.share).collect(), margin),
            false => (Vec::new(), 0.0),
        };
        Self { tilt, power, flatness, truncation, counted: counted / coefficients, shares, margin }
    }

    /// The log of `z (m + (1 - m) z²)^((power - 1) / 2)`, with `m` the flatness, and its derivative in
    /// `ln z`. Under late entry `√H` is that of the ages watched, which adds a power of their factor.
    #[inline(always)]
    pub fn of_shape(&self, z: Lanes) -> [Lanes; 2] {
        if self.flatness == 0.0 {
            return [z.ln() * self.power, self.power.into()];
        }
        let rising = z * z * (1.0 - self.flatness);
        let base = rising + self.flatness;
        let [ln_watched, watched_by_ln_z] = self.ln_watched(z);
        let half_counted = 0.5 * self.counted * (self.tilt.len() - 1) as f64;
        [
            z.ln() + base.ln() * (0.5 * (self.power - 1.0)) + ln_watched * half_counted,
            rising / base * (self.power - 1.0) + watched_by_ln_z * half_counted + 1.0,
        ]
    }

    /// The log of `z / (truncation + (1 - truncation) z)`, and its derivative in `ln z`.
    #[inline(always)]
    pub fn ln_watched(&self, z: Lanes) -> [Lanes; 2] {
        let inverse = z.mul_add(1.0 - self.truncation, self.truncation).recip();
        [(z * inverse).ln(), inverse * self.truncation]
    }

    /// What a guard adds to the normal score of each limit on `row · u + a z`, or on the shape.
    ///
    /// The matching prior stands half a failure from each of the two limits of a Poisson count. So
    /// each limit moves as far as half a failure would take it in each cell, times that cell's `w`. The
    /// moves add in squares, because several counts together take finer steps than one.
    pub fn margin(&self, model: &Model, row: &Row, a: Option<f64>) -> f64 {
        let Some(a) = a.filter(|_| !self.shares.is_empty()) else { return self.margin };
        let (known, all) = (model.covariances(row, None), model.covariances(row, Some(a)));
        let variance = dot(row, &all) + a * all[all.len() - 1];
        let cells = model.terms.iter().zip(&self.shares);
        let moves = cells.map(|(cell, w)| w * score_of_a_failure(cell) * dot(&cell.row, &known));
        // A row of zeros, such as a setting less itself, has no variance.
        let variance = variance.max(f64::MIN_POSITIVE);
        self.margin + 0.5 * (moves.map(|x| x * x).sum::<f64>() / variance).sqrt()
    }
}

impl Part {
    fn new(model: &Model, cell: &Cell, terms: &Terms<f64>, is_guarded: bool) -> Self {
        if cell.censoring.has_pivots() {
            return Self::default();
        }
        let (variance, leverage) = leverage(model, terms);
        let [at_entry, at_exit] = hazards(terms);
        let watched = if at_entry > 0.0 { 1.0 - at_entry / at_exit } else { 1.0 };
        let timed = if is_guarded { guard::clock_weight(cell, terms) } else { 1.0 };
        let mut part = Self::default();
        for Count { at, units, side } in counts(cell, terms) {
            let [hazard, rate, rate_by_a] = terms.standard.ln_survival(side * at).map(|x| -x);
            if hazard > 0.0 && rate > 0.0 {
                // A Poisson count with the mean `units H` has the information `units h² / H`.
                let share = units * rate * (rate / hazard) * variance * watched * timed;
                let slope = side * (rate_by_a / rate - 0.5 * rate / hazard).max(0.0);
                part.share += share;
                part.tilt[0] += share * slope;
                part.tilt[1] += share * slope * at;
            }
        }
        if part.share > leverage {
            part.tilt = part.tilt.map(|tilt| tilt * leverage / part.share);
            part.share = leverage;
        }
        if at_entry > 0.0 && watched > 0.0 {
            // The slope in `ln z` of `ln(1 - e^(-W z))`, where `W = ln(at_exit / at_entry)`.
            let odds = (at_exit - at_entry) / at_entry;
            part.truncation = leverage * log1p(odds) / odds;
        }
        if is_guarded {
            let guard = Guard::new(cell, terms);
            part.below =
                if terms.standard.is_extreme_value() { guard.below * leverage } else { 0.0 };
            // A cell of one unit says nothing of how coarse the intervals are.
            part.margin = guard.discreteness * (cell.counts.located() as f64 - 1.0).max(0.0);
        }
        part
    }
}

/// Units that were censored at a set residual. `side` is 1 if they are above it, and -1 if below.
struct Count {
    at: f64,
    units: f64,
    side: f64,
}

/// The units stopped by the clock and, for a symmetric distribution, the non-detects, which are
/// right-censored in `-y`.
fn counts<'a>(cell: &'a Cell, terms: &'a Terms<f64>) -> impl Iterator<Item = Count> {
    let stopped = guard::stopped_by_clock(cell, terms);
    let stopped = stopped.map(|&Point { at, units, .. }| Count { at, units, side: 1.0 });
    stopped.chain(non_detects(terms).filter(|_| !terms.standard.is_extreme_value()))
}

fn non_detects(terms: &Terms<f64>) -> impl Iterator<Item = Count> {
    let limits = terms.intervals.iter().filter(|interval| interval.width.is_infinite());
    limits.map(|limit| Count { at: limit.end, units: limit.count, side: -1.0 })
}

/// The variance of a cell's location for a known shape, and its leverage. Those of all cells add up
/// to the number of coefficients.
fn leverage(model: &Model, terms: &Terms<f64>) -> (f64, f64) {
    let variance = dot(&terms.row, &model.covariances(&terms.row, None));
    let information = terms.add([0.0, 1.0], [0.0; 6])[3];
    (variance, (information * variance).max(0.0))
}

/// A cell's fitted cumulative hazard, summed over the ages at entry and over the last ages seen.
fn hazards(terms: &Terms<f64>) -> [f64; 2] {
    let mut totals = [0.0; 2];
    for point in &terms.points {
        totals[usize::from(point.units > 0.0)] += guard::cumulative_hazard(terms, point).abs();
    }
    totals
}

/// How far one more failure moves the score of a cell's location. For a count with the mean `n H` it
/// is `h / H`, whose square is the information for each failure: 1 for the Weibull.
fn score_of_a_failure(terms: &Terms<f64>) -> f64 {
    let running = terms.points.iter().filter(|point| point.units > point.failed);
    let censored = running.map(|point| Count { at: point.at, units: point.units, side: 1.0 });
    let (mut hazard, mut rate) = (0.0, 0.0);
    for Count { at, units, side } in censored.chain(non_detects(terms)) {
        let [value, first, _] = terms.standard.ln_survival(side * at);
        hazard -= units * value;
        rate -= units * first;
    }
    if terms.standard.is_extreme_value() || hazard <= 0.0 { 1.0 } else { rate / hazard }
}

/// One less the rate at which the inspections' information falls as the shape grows. That rate is 0
/// where few units fail, and 1 where the inspections are spread far wider than the lives.
///
/// An inspection has the information `w = f² / (F (1 - F))`, and the rate is minus the covariance of
/// its residual with `(ln w)'`, under the weights `w`.
fn inspection_flatness(model: &Model) -> f64 {
    let standard = model.distribution.standard();
    let [mut total, mut by_residual, mut by_slope, mut by_both] =
        [f64::MIN_POSITIVE, 0.0, 0.0, 0.0];
    for (cell, terms) in model.cells.iter().zip(&model.terms) {
        let running = terms.points[cell.running.clone()].iter().map(|one| (one.at, one.units));
        for (a, units) in running.chain(non_detects(terms).map(|one| (one.at, one.units))) {
            let (density, below) = (standard.ln_density(a), standard.ln_cdf(a));
            let above = standard.ln_survival(a);
            let weight = units * exp(2.0 * density[0] - below[0] - above[0]);
            if weight > 0.0 {
                let slope = 2.0 * density[1] - below[1] - above[1];
                total += weight;
                by_residual += weight * a;
                by_slope += weight * slope;
                by_both += weight * a * slope;
            }
        }
    }
    (1.0 + (by_both - by_residual * by_slope / total) / total).clamp(LEAST_FLATNESS, 1.0)
}

/// The terms whose likelihood the prior multiplies.
///
/// Under late entry a symmetric distribution's likelihood has a ridge without end, on which every unit
/// is far in the upper tail. So about one unit for each coefficient is taken as watched from new, which
/// for the logistic is Jeffreys's prior. A steep hazard ends the ridge with less than one.
pub(super) fn terms(model: &Model) -> Cow<'_, [Terms<f64>]> {
    if model.distribution.standard().is_extreme_value() || model.counts().late_entries == 0 {
        return Cow::Borrowed(&model.terms);
    }
    let mut all = model.terms.clone();
    for (cell, terms) in model.cells.iter().zip(&mut all) {
        let from_new = leverage(model, terms).1.min(1.0) / cell.counts.n as f64;
        for entry in terms.points.iter_mut().filter(|point| point.units < 0.0) {
            let rate = -terms.standard.ln_survival(entry.at)[1];
            entry.units *= 1.0 - from_new / (rate * rate).max(1.0);
        }
    }
    Cow::Owned(all)
}
