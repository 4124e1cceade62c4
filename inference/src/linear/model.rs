//! The maximum-likelihood fit to the data.

use super::basis::{Basis, Dependence};
use super::dot;
use super::newton::Search;
use super::terms::{Group, Point, Window};
use crate::likelihood::ln_ratio;
use crate::{Censoring, Counts, Error, Method, Observation, Sample};
use weibull_engine::Isa;

/// The most cells times squared coefficients. A step of Newton's method then takes a few seconds.
const MOST_WORK: f64 = 2e9;

/// A shape whose product with the log times is above this rests on their rounding.
const SHARPEST: f64 = 1e12;

/// With a relative standard error above this, the likelihood is flat in the shape.
const FLATTEST: f64 = 100.0;

/// The units that share a row of the design.
#[derive(Debug, Clone)]
pub(crate) struct Cell {
    /// It starts with the intercept's 1.
    pub row: Vec<f64>,
    pub sample: Sample,
}

/// The failures at a known time or between two known times.
pub(crate) fn located(counts: Counts) -> u64 {
    counts.failures + counts.interval_censored
}

/// The estimates, and the data as residuals from them.
#[derive(Debug, Clone)]
pub(crate) struct Model {
    pub cells: Vec<Cell>,
    /// Orthonormal over the located failures.
    pub basis: Basis,
    pub shape: f64,
    /// For the log times.
    pub ln_likelihood: f64,
    /// A time in the data, from which the others are measured so that no digits are lost.
    origin: f64,
    /// The coefficients for `ln(time / origin)`, in the basis.
    coefficients: Vec<f64>,
    pub(super) groups: Vec<Group<f64>>,
    /// The observed information, factored as in [`Search::expansion`].
    pub(super) factors: Vec<f64>,
}

impl Cell {
    /// Whether every censored unit was withdrawn at a failure.
    pub fn has_pivots(&self) -> bool {
        Method::Conditional.is_exact_for(self.sample.censoring())
    }

    fn group(&self, basis: &Basis, origin: f64) -> Group<f64> {
        let (mut points, mut windows) = (Vec::new(), Vec::new());
        for (observation, count) in self.sample.observations() {
            let count = count as f64;
            let point = |time, failed| Point { at: ln_ratio(time, origin), units: count, failed };
            let window = |end, width| Window { end: ln_ratio(end, origin), width, count };
            match observation {
                Observation::Failed(time) => points.push(point(time, count)),
                Observation::Running(time) => points.push(point(time, 0.0)),
                Observation::Below(limit) => windows.push(window(limit, f64::INFINITY)),
                Observation::Between(from, to) => {
                    points.push(point(from, 0.0));
                    windows.push(window(to, ln_ratio(to, from)));
                }
            }
        }
        points.shrink_to_fit();
        Group { row: basis.express(&self.row), points, windows }
    }
}

impl Model {
    /// Refuses a design that is too large to fit, before it is built.
    pub fn check_size(cells: usize, coefficients: usize) -> Result<(), Error> {
        if cells as f64 * (coefficients as f64).powi(2) > MOST_WORK {
            return Err(Error::Unsupported(format!(
                "{coefficients} coefficients at {cells} settings are too many: the settings times the \
                 square of the coefficients may be at most {MOST_WORK:e}"
            )));
        }
        Ok(())
    }

    /// Fits cells with more located failures than coefficients. `blame` explains a column that
    /// those failures leave undetermined.
    pub fn new(mut cells: Vec<Cell>, blame: impl Fn(Dependence) -> Error) -> Result<Self, Error> {
        // In the order of their data, so that neither the order of the rows nor the coding of a
        // covariate decides which random numbers a cell gets.
        cells.sort_by(|Cell { sample: one, .. }, Cell { sample: other, .. }| {
            (&one.failed, &one.running, &one.below, &one.between)
                .partial_cmp(&(&other.failed, &other.running, &other.below, &other.between))
                .expect("times are finite")
        });
        let weighted =
            cells.iter().map(|cell| (&cell.row[..], located(cell.sample.counts()) as f64));
        let weighted: Vec<_> = weighted.filter(|&(_, weight)| weight > 0.0).collect();
        let basis = Basis::new(&weighted).map_err(blame)?;
        let failure = |(observation, _)| match observation {
            Observation::Failed(time) | Observation::Between(_, time) => Some(time),
            _ => None,
        };
        let origin = cells.iter().find_map(|cell| cell.sample.observations().find_map(failure));
        let origin = origin.unwrap_or(1.0);
        let mut model = Self {
            groups: cells.iter().map(|cell| cell.group(&basis, origin)).collect(),
            coefficients: vec![0.0; cells[0].row.len()],
            cells,
            basis,
            shape: 1.0,
            ln_likelihood: f64::NAN,
            origin,
            factors: Vec::new(),
        };
        model.fit()?;
        Ok(model)
    }

    /// The model of one sample.
    pub fn of_sample(sample: &Sample) -> Result<Self, Error> {
        let cell = Cell { row: vec![1.0], sample: sample.clone() };
        Self::new(vec![cell], |_| unreachable!("an intercept alone depends on nothing"))
    }

    fn fit(&mut self) -> Result<(), Error> {
        let unbounded = Error::NoEstimate(
            "the model can pass through every failure, so the likelihood grows without end as the shape does",
        );
        let sharpest = SHARPEST / (1.0 + self.widest());
        self.move_to(&self.least_squares(), 1.0);
        if self.widest() * sharpest < 1.0 {
            return Err(unbounded);
        }
        // Start with the residuals within 2 of a hazard that would give the failures seen.
        let (counts, size) = (self.counts(), self.coefficients.len() + 1);
        let mut level = vec![0.0; size - 1];
        level[0] = ((counts.n - counts.right_censored) as f64 / counts.n as f64).ln()
            / self.groups[0].row[0];
        self.move_to(&level, 2.0 / self.widest());

        let mut search = Search::new(size);
        // The second search starts at the first one's maximum, where rounding is least.
        for _ in 0..2 {
            let value = search.maximize(&self.groups, Isa::best()).0[0];
            let point: Vec<f64> = search.point.iter().map(|part| part.0[0]).collect();
            self.factors = search.expansion.information.iter().map(|entry| entry.0[0]).collect();
            let (z, variance) = (point[size - 1], self.factors[size * size - 1]);
            if self.shape * z > sharpest || (z > 1.0 && variance > (FLATTEST * z).powi(2)) {
                return Err(unbounded);
            }
            if value.is_nan() {
                return Err(Error::NotConverged("the search for the maximum likelihood"));
            }
            self.ln_likelihood = value + counts.failures as f64 * self.shape.ln();
            self.move_to(&point[..size - 1], z);
        }
        Ok(())
    }

    /// The `u` that centres the located failures' residuals.
    fn least_squares(&self) -> Vec<f64> {
        let mut u = vec![0.0; self.coefficients.len()];
        for group in &self.groups {
            let seen = group.points.iter().map(|point| point.failed * point.at);
            let spans = group.windows.iter().filter(|window| window.width.is_finite());
            let unseen = spans.map(|window| window.count * (window.end - 0.5 * window.width));
            let total: f64 = seen.chain(unseen).sum();
            u.iter_mut().zip(&group.row).for_each(|(u, x)| *u -= total * x);
        }
        u
    }

    /// The size of the largest residual.
    fn widest(&self) -> f64 {
        let residuals = self.groups.iter().flat_map(|group| {
            let ends = group.windows.iter().map(|window| window.end);
            group.points.iter().map(|point| point.at).chain(ends)
        });
        residuals.fold(0.0, |widest, a| a.abs().max(widest))
    }

    /// Replaces each residual `a` by `a z + x · u`.
    fn move_to(&mut self, u: &[f64], z: f64) {
        self.shape *= z;
        self.coefficients.iter_mut().zip(u).for_each(|(total, u)| *total -= u / self.shape);
        for group in &mut self.groups {
            let shift = dot(&group.row, u);
            group.points.iter_mut().for_each(|point| point.at = point.at * z + shift);
            for window in &mut group.windows {
                (window.end, window.width) = (window.end * z + shift, window.width * z);
            }
        }
    }

    /// The coefficients and the shape.
    pub fn parameters(&self) -> usize {
        self.coefficients.len() + 1
    }

    /// The estimate of `row · coefficients`: the log scale at a row, or a difference of two.
    pub fn location(&self, row: &[f64]) -> f64 {
        row[0] * self.origin.ln() + dot(&self.basis.express(row), &self.coefficients)
    }

    /// The residual of a time at a row.
    pub fn residual(&self, row: &[f64], time: f64) -> f64 {
        let fitted = dot(&self.basis.express(row), &self.coefficients);
        self.shape * (ln_ratio(time, self.origin) - fitted)
    }

    /// About the variance of a row's location, in residuals. It is `1 / r` for a group of its own.
    pub fn leverage(&self, row: &[f64]) -> f64 {
        let row = self.basis.express(row);
        dot(&row, &row)
    }

    /// The units of each kind in all cells.
    pub fn counts(&self) -> Counts {
        Counts::total(self.cells.iter().map(|cell| cell.sample.counts()))
    }

    /// The simplest pattern of censoring that fits each cell.
    pub fn censoring(&self) -> Censoring {
        use Censoring::{Complete, Interval, Left, LeftAndRight, Multiple};
        use Censoring::{ProgressiveTypeIi, TypeI, TypeIi};
        let counts = self.counts();
        let found =
            |kind: &Censoring| self.cells.iter().any(|cell| cell.sample.censoring() == *kind);
        match (counts.interval_censored, counts.left_censored, counts.right_censored) {
            (1.., _, _) => Interval,
            (_, 1.., 1..) => LeftAndRight,
            (_, 1.., _) => Left,
            _ => [Multiple, TypeI, ProgressiveTypeIi, TypeIi]
                .into_iter()
                .find(found)
                .unwrap_or(Complete),
        }
    }

    /// Whether the estimates have exact pivots.
    pub fn has_pivots(&self) -> bool {
        self.cells.iter().all(Cell::has_pivots)
    }
}

impl Counts {
    /// The counts of several samples together.
    pub(crate) fn total(parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(Self::default(), |total, part| Self {
            n: total.n + part.n,
            failures: total.failures + part.failures,
            right_censored: total.right_censored + part.right_censored,
            left_censored: total.left_censored + part.left_censored,
            interval_censored: total.interval_censored + part.interval_censored,
        })
    }
}
