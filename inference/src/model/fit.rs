//! The maximum-likelihood fit to the data.

use super::basis::{Basis, Dependence, Row, dot};
use super::existence::{FALLING_HAZARD, NO_TREND, UNBOUNDED_LIFE, has_moved};
use super::expansion::Size;
use super::frame::{Frame, distance};
use super::likelihood::{Interval, Point, Terms};
use super::newton::Search;
use super::triangle::Triangle;
use crate::{Censoring, Counts, Distribution, Error, Refusal, Sample, Stop};
use libm::log;
use std::ops::Range;

/// The most cells times squared coefficients. A step of Newton's method then takes a few seconds.
const MOST_WORK: f64 = 2e9;

/// A shape whose product with the log times is above this rests on their rounding.
const SHARPEST: f64 = 1e12;

/// From this many terms, the steps of the search take a noticeable time.
const LARGE: usize = 30_000;

/// With a relative standard error above this, the likelihood is flat in the shape.
const FLATTEST: f64 = 100.0;

/// The units that share a row of the design.
#[derive(Debug, Clone)]
pub(crate) struct Cell {
    /// It starts with the intercept's 1.
    pub row: Vec<f64>,
    pub counts: Counts,
    pub censoring: Censoring,
    /// Which of its points are units still running. The failures come before them, in order.
    pub running: Range<usize>,
    /// How the test was stopped, if that was said.
    pub stop: Option<Stop>,
    /// Whether a unit that left at the time of a failure was withdrawn because of it.
    pub withdraws_at_failures: bool,
}

/// The estimates, and the data as residuals from them.
#[derive(Debug, Clone)]
pub(crate) struct Model {
    pub distribution: Distribution,
    pub cells: Vec<Cell>,
    /// Orthonormal over the located failures.
    pub basis: Basis,
    /// `1 / σ`.
    pub shape: f64,
    /// Of `y`, not of the values as given: see [`Model::log_likelihood`].
    pub ln_likelihood: f64,
    /// A time in the data, from which the others are measured so that no digits are lost.
    origin: f64,
    /// The coefficients for `y(time) - y(origin)`, in the basis.
    coefficients: Vec<f64>,
    /// One for each cell.
    pub terms: Vec<Terms<f64>>,
    /// The observed information, factored.
    pub factors: Triangle<f64>,
}

/// A sample's terms, at the residuals that `frame` gives its times.
fn terms(row: Row, sample: &Sample, frame: &Frame) -> Terms<f64> {
    let at = |time| frame.residual(time);
    let width = |from, to| frame.shape * distance(frame.distribution, to, from);
    let point = |time, n: u64, r: u64| Point { at: at(time), units: n as f64, failed: r as f64 };
    let failed = sample.failed.iter().map(|&(time, count)| point(time, count, count));
    let starts = sample.between.iter().map(|&((from, _), count)| (from, count));
    let reached = sample.running.iter().copied().chain(starts);
    let below = sample.below.iter().map(|&(to, count)| (to, f64::INFINITY, count));
    let between = sample.between.iter().map(|&((from, to), count)| (to, width(from, to), count));
    let interval = |(to, width, n)| Interval { end: at(to), width, count: n as f64 };
    let entered = sample.entries().map(|(age, n)| Point { units: -(n as f64), ..point(age, 0, 0) });
    Terms {
        standard: frame.standard(),
        row,
        points: failed
            .chain(reached.map(|(time, count)| point(time, count, 0)))
            .chain(entered)
            .collect(),
        intervals: below.chain(between).map(interval).collect(),
    }
}

impl Model {
    /// Refuses a design that is too large to fit, before it is built.
    pub fn check_size(cells: usize, coefficients: usize) -> Result<(), Error> {
        if cells as f64 * coefficients as f64 * coefficients as f64 > MOST_WORK {
            return Err(Refusal::Limit.because(format!(
                "{coefficients} coefficients at {cells} settings are too many: the settings times the \
                 square of the coefficients may be at most {MOST_WORK:e}"
            )));
        }
        Ok(())
    }

    /// Fits samples at their rows. `factor` is as in [`Basis::of_cells`], and `blame` explains a
    /// column that the others give.
    pub fn new(
        distribution: Distribution,
        cells: Vec<(Vec<f64>, &Sample)>,
        factor: Range<usize>,
        blame: impl Fn(Dependence) -> Error,
    ) -> Result<Self, Error> {
        cells.iter().try_for_each(|(_, sample)| sample.check_support(distribution))?;
        let mut model = Self::unfitted(distribution, cells, factor).map_err(blame)?;
        model.fit()?;
        Ok(model)
    }

    /// The model whose residuals are log times or, for the normal, values in units of the largest.
    pub fn unfitted(
        distribution: Distribution,
        mut cells: Vec<(Vec<f64>, &Sample)>,
        factor: Range<usize>,
    ) -> Result<Self, Dependence> {
        // In the order of their data, so that neither the order of the rows nor the coding of a
        // covariate decides which random numbers a cell gets.
        cells.sort_by(|(_, one), (_, other)| {
            (&one.failed, &one.running, &one.below, &one.between, &one.entered)
                .partial_cmp(&(
                    &other.failed,
                    &other.running,
                    &other.below,
                    &other.between,
                    &other.entered,
                ))
                .expect("times are finite")
        });
        let basis = Basis::of_cells(&cells, factor)?;
        let last_failure = |(_, sample): &(_, &Sample)| {
            let seen = sample.failed.last().or(sample.below.last()).map(|&(time, _)| time);
            seen.or(sample.between.last().map(|&((_, to), _)| to))
        };
        let origin = cells.iter().find_map(last_failure).unwrap_or(1.0);
        let magnitudes = cells.iter().flat_map(|(_, sample)| sample.range()).map(f64::abs);
        let shape = match distribution.is_logarithmic() {
            true => 1.0,
            false => 1.0 / magnitudes.fold(1e-300, f64::max),
        };
        let frame =
            Frame { distribution, shape, origin, offset: 0.0, threshold: 0.0, size_ratio: 1.0 };
        let cell = |(row, sample): (_, &Sample)| {
            let running = sample.failed.len()..sample.failed.len() + sample.running.len();
            Cell {
                row,
                counts: sample.counts(),
                censoring: sample.censoring(),
                running,
                stop: sample.stop,
                withdraws_at_failures: sample.withdraws_at_failures(),
            }
        };
        Ok(Self {
            distribution,
            terms: cells.iter().map(|(row, one)| terms(basis.express(row), one, &frame)).collect(),
            coefficients: vec![0.0; cells[0].0.len()],
            cells: cells.into_iter().map(cell).collect(),
            basis,
            shape,
            ln_likelihood: f64::NAN,
            origin,
            factors: Triangle::default(),
        })
    }

    fn fit(&mut self) -> Result<(), Error> {
        let unbounded = Error::NoEstimate(
            "the model can pass through every failure, so the likelihood grows without end as the shape does",
        );
        // For one sample watched from new the conditions for a maximum are known, and were checked.
        let counts = self.counts();
        let in_doubt = self.has_shape() && (self.cells.len() > 1 || counts.late_entries > 0);
        let is_unlocated = in_doubt && counts.located() == 0;
        let sharpest = self.shape * SHARPEST / (1.0 + self.widest());
        self.move_to(&self.least_squares(), 1.0);
        let widest = self.widest();
        if in_doubt && widest * sharpest < self.shape {
            return Err(if is_unlocated { Error::NoEstimate(NO_TREND) } else { unbounded });
        }
        // Start with the residuals within 2 of a hazard that would give the failures seen.
        let last = self.coefficients.len();
        let share = log(counts.failed() as f64 / counts.n as f64);
        let start = self.distribution.standard().at_ln_cumulative_hazard(share);
        let level: Vec<f64> = self.intercept().iter().map(|u| u * start).collect();
        // The lowest residual of a large sample is far out, and would make that start cost many steps.
        let terms: usize =
            self.terms.iter().map(|cell| cell.points.len() + cell.intervals.len()).sum();
        let points = self.terms.iter().flat_map(|cell| &cell.points);
        let top = points.fold(widest / 8.0, |top, point| top.max(point.at));
        let reach = if terms > LARGE { top } else { widest };
        self.move_to(&level, if self.has_shape() { 2.0 / reach } else { 1.0 });

        let mut search = Search::new(self.size());
        // The second search starts at the first one's maximum, where rounding is least.
        for is_second in [false, true] {
            let value = search.maximize(&self.terms, 1e-8);
            let (z, variance) = (search.point[last], search.expansion.information.diagonal[last]);
            let is_flat = z > 1.0 && variance.sqrt() > FLATTEST * z;
            if is_unlocated && (value.is_nan() || variance.sqrt() > FLATTEST * z) {
                return Err(Error::NoEstimate(NO_TREND));
            }
            if in_doubt && (self.shape * z > sharpest || is_flat) {
                return Err(unbounded);
            }
            if counts.late_entries > 0
                && z < 1.0 / FLATTEST
                && (value.is_nan() || variance.sqrt() > FLATTEST * FLATTEST * z)
            {
                return Err(Error::NoEstimate(FALLING_HAZARD));
            }
            if value.is_nan() || (self.shape * z).is_infinite() {
                return Err(Error::NotConverged("the search for the maximum likelihood"));
            }
            if is_second && self.cells.len() > 1 && has_moved(&self.terms, &search.point) {
                return Err(Error::NoEstimate(UNBOUNDED_LIFE));
            }
            self.ln_likelihood = value + counts.failures as f64 * log(self.shape);
            self.move_to(&search.point[..last], z);
        }
        self.factors = search.expansion.information;
        Ok(())
    }

    /// The `u` that centres the located failures' residuals.
    fn least_squares(&self) -> Vec<f64> {
        let mut u = vec![0.0; self.coefficients.len()];
        for cell in &self.terms {
            let seen = cell.points.iter().map(|point| point.failed * point.at);
            let spans = cell.intervals.iter().filter(|span| span.width.is_finite());
            let unseen = spans.map(|span| span.count * (span.end - 0.5 * span.width));
            let total: f64 = seen.chain(unseen).sum();
            cell.row.iter().for_each(|&(i, x)| u[i] -= total * x);
        }
        u
    }

    /// The size of the largest residual.
    fn widest(&self) -> f64 {
        let points = self.terms.iter().flat_map(|cell| &cell.points).map(|point| point.at);
        let ends = self.terms.iter().flat_map(|cell| &cell.intervals).map(|span| span.end);
        points.chain(ends).fold(0.0, |widest, a| a.abs().max(widest))
    }

    /// Replaces each residual `a` by `a z + x · u`.
    pub fn move_to(&mut self, u: &[f64], z: f64) {
        self.shape *= z;
        self.coefficients.iter_mut().zip(u).for_each(|(total, u)| *total -= u / self.shape);
        for cell in &mut self.terms {
            let shift = dot(&cell.row, u);
            cell.points.iter_mut().for_each(|point| point.at = point.at * z + shift);
            for span in &mut cell.intervals {
                (span.end, span.width) = (span.end * z + shift, span.width * z);
            }
        }
    }

    /// The greatest log-likelihood of the values as given, by which distributions can be compared.
    pub fn log_likelihood(&self) -> f64 {
        if !self.distribution.is_logarithmic() {
            return self.ln_likelihood;
        }
        // The density of a time is that of its logarithm, over the time.
        let ln_times = self.cells.iter().zip(&self.terms).map(|(cell, terms)| {
            let frame = self.frame(&cell.row);
            let residuals = terms.points.iter().map(|point| point.failed * point.at);
            cell.counts.failures as f64 * frame.ln_time(0.0) + residuals.sum::<f64>() / self.shape
        });
        self.ln_likelihood - ln_times.sum::<f64>()
    }

    /// The coefficients and the shape.
    pub fn parameters(&self) -> usize {
        self.coefficients.len() + 1
    }

    /// The located failures or, where those are fewer than the parameters, all that failed.
    pub fn informative_failures(&self) -> u64 {
        let counts = self.counts();
        if counts.located() < self.parameters() as u64 { counts.failed() } else { counts.located() }
    }

    /// Whether the shape is estimated. The exponential's is held at 1.
    pub fn has_shape(&self) -> bool {
        self.distribution != Distribution::Exponential
    }

    pub fn size(&self) -> Size {
        Size {
            cells: self.cells.len(),
            parameters: self.parameters(),
            levels: self.basis.levels,
            distribution: self.distribution,
        }
    }

    /// The `u` that adds 1 to every residual.
    pub fn intercept(&self) -> Vec<f64> {
        let mut u = vec![0.0; self.coefficients.len()];
        self.terms.iter().map(|cell| cell.row[0]).for_each(|(i, x)| u[i] = 1.0 / x);
        u
    }

    /// The covariances of `row · u + a z` with the parameters, from the observed information. With
    /// no `a`, they are those for a known shape.
    pub fn covariances(&self, row: &Row, a: Option<f64>) -> Vec<f64> {
        let (mut x, last) = (vec![0.0; self.parameters()], self.parameters() - 1);
        row.iter().copied().chain(a.map(|a| (last, a))).for_each(|(i, entry)| x[i] = entry);
        self.factors.forward(&mut x);
        x.iter_mut().zip(&self.factors.diagonal).for_each(|(x, inverse)| *x *= inverse);
        x[last] *= f64::from(a.is_some());
        self.factors.backward(&mut x);
        x
    }

    /// The times and residuals at a row. At a difference of rows, a time is a ratio of times or,
    /// for the normal, a difference.
    pub fn frame(&self, row: &[f64]) -> Frame {
        let offset = -self.shape * dot(&self.basis.express(row), &self.coefficients);
        let no_change = if self.distribution.is_logarithmic() { 1.0 } else { 0.0 };
        let origin = if row[0] == 0.0 { no_change } else { self.origin };
        Frame {
            distribution: self.distribution,
            shape: self.shape,
            origin,
            offset,
            threshold: 0.0,
            size_ratio: 1.0,
        }
    }

    /// About the variance of a row's location, in residuals. It is `1 / r` for a group of its own.
    pub fn leverage(&self, row: &[f64]) -> f64 {
        self.basis.express(row).iter().map(|(_, x)| x * x).sum()
    }

    /// The units of each kind in all cells.
    pub fn counts(&self) -> Counts {
        Counts::total(self.cells.iter().map(|cell| cell.counts))
    }

    /// The simplest pattern of censoring that fits each cell.
    pub fn censoring(&self) -> Censoring {
        use Censoring::*;
        let counts = self.counts();
        let found = |kind: &Censoring| self.cells.iter().any(|cell| cell.censoring == *kind);
        let right = [Multiple, TypeI, ProgressiveTypeIi, TypeIi].into_iter().find(found);
        match (counts.interval_censored, counts.left_censored, counts.right_censored) {
            _ if counts.late_entries > 0 => LateEntry,
            (1.., _, _) => Interval,
            (_, 1.., 1..) => LeftAndRight,
            (_, 1.., _) => Left,
            _ => right.unwrap_or(Complete),
        }
    }
}
