//! The design in orthonormal columns, so that the covariates' origins and units cannot matter.

use super::real::Real;
use crate::{Counts, Sample};
use std::ops::Range;

/// A column counts as dependent when the earlier ones leave less than this share of its spread.
const DEPENDENT: f64 = 1e-7;

/// A spread below this share of a column's size is only rounding.
const ROUNDING: f64 = 1e-14;

/// A factor with more levels than this has a column for each in place of the intercept. Its rows are
/// then sparse, and a fit costs as much as its levels, not as their cube. Below, that gains little.
const MOST_DENSE_LEVELS: usize = 12;

/// A row in the new columns, as each column's index and entry.
pub(crate) type Row = Vec<(usize, f64)>;

/// `row · u`.
#[inline(always)]
pub(crate) fn dot<R: Real>(row: &Row, u: &[R]) -> R {
    let mut total = R::from(0.0);
    for &(i, x) in row {
        total = u[i].mul_add(x, total);
    }
    total
}

/// A column that adds nothing to those before it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Dependence {
    pub column: usize,
    /// The columns that give it, besides the intercept. With none, it is constant.
    pub on: Vec<usize>,
}

/// A linear map from rows of the design, whose first column is the intercept's.
#[derive(Debug, Clone)]
pub(crate) struct Basis {
    /// The columns of the design in their new order.
    order: Vec<usize>,
    /// The first so many are the levels of a factor, or the intercept alone.
    pub levels: usize,
    /// The origin and the unit of each column.
    frames: Vec<(f64, f64)>,
    /// Each new column as a combination of the framed columns up to its own.
    combinations: Vec<Vec<f64>>,
    /// The share of each column's spread that the earlier ones leave.
    pub novelty: Vec<f64>,
}

impl Basis {
    /// Orthonormal over the located failures. If those leave a column undetermined, the censored units
    /// may still determine it, so then every cell has some weight. `factor` is the columns of the
    /// categorical covariate with the most levels.
    pub fn of_cells(
        cells: &[(Vec<f64>, &Sample)],
        factor: Range<usize>,
    ) -> Result<Self, Dependence> {
        let least = 1.0 / cells.len() as f64;
        Self::weighted(cells, factor.clone(), |counts| counts.located() as f64).or_else(|_| {
            let failed = |counts: Counts| if cells.len() == 1 { 0 } else { counts.failed() };
            Self::weighted(cells, factor, |counts| failed(counts) as f64 + least)
        })
    }

    /// Orthonormal over the cells that have a positive `weight`.
    pub fn weighted(
        cells: &[(Vec<f64>, &Sample)],
        factor: Range<usize>,
        weight: impl Fn(Counts) -> f64,
    ) -> Result<Self, Dependence> {
        let rows = cells.iter().map(|(row, sample)| (&row[..], weight(sample.counts())));
        let rows: Vec<_> = rows.filter(|&(_, weight)| weight > 0.0).collect();
        if rows.is_empty() {
            return Err(Dependence { column: 0, on: vec![] });
        }
        Self::new(&rows, factor)
    }

    /// Gram–Schmidt on `rows`, of which there is at least one, each with a positive weight.
    fn new(rows: &[(&[f64], f64)], factor: Range<usize>) -> Result<Self, Dependence> {
        let (width, levels) = (rows[0].0.len(), factor.len() + 1);
        let levels = if levels > MOST_DENSE_LEVELS { levels } else { 1 };
        let mut order: Vec<usize> = (0..width).collect();
        order[1..].sort_by_key(|column| levels == 1 || !factor.contains(column));
        let mut basis =
            Self { order, levels, frames: vec![], combinations: vec![], novelty: vec![1.0; width] };
        let mut done: Vec<Vec<f64>> = Vec::new();
        for column in 0..width {
            let mut values: Vec<f64> =
                rows.iter().map(|(row, _)| basis.entry(row, column)).collect();
            let origin = if column < levels { 0.0 } else { values[0] };
            let unit = values.iter().map(|x| (x - origin).abs()).fold(0.0, f64::max);
            if unit <= ROUNDING * origin.abs() + 1e-150 {
                return Err(Dependence { column: basis.order[column], on: vec![] });
            }
            values
                .iter_mut()
                .zip(rows)
                .for_each(|(x, row)| *x = (*x - origin) / unit * row.1.sqrt());
            let mut combination = vec![0.0; column + 1];
            combination[column] = 1.0;
            let mut spread = None;
            // The second round removes what rounding left of the first.
            let before = if column < levels { 0 } else { column };
            for earlier in (0..before).chain(0..before) {
                let overlap = inner(&values, &done[earlier]);
                subtract(&mut values, overlap, &done[earlier]);
                subtract(&mut combination, overlap, &basis.combinations[earlier]);
                spread.get_or_insert_with(|| inner(&values, &values).sqrt());
            }
            let length = inner(&values, &values).sqrt();
            let novelty = length / spread.unwrap_or(length);
            if novelty < DEPENDENT {
                let on = (1..column).filter(|&other| combination[other].abs() > 1e-6);
                let on = on.map(|other| basis.order[other]).collect();
                return Err(Dependence { column: basis.order[column], on });
            }
            // The sign follows the rows' order, so that reversing a covariate changes no draw.
            let first = values.iter().find(|value| value.abs() > 1e-6 * length);
            let factor = length.recip().copysign(*first.unwrap_or(&1.0));
            values.iter_mut().chain(&mut combination).for_each(|value| *value *= factor);
            done.push(values);
            basis.frames.push((origin, unit));
            basis.combinations.push(combination);
            basis.novelty[basis.order[column]] = novelty;
        }
        Ok(basis)
    }

    /// The first level has what the others leave of the intercept.
    fn entry(&self, row: &[f64], column: usize) -> f64 {
        let others = self.order[1..self.levels].iter().map(|&level| row[level]);
        if column == 0 { row[0] - others.sum::<f64>() } else { row[self.order[column]] }
    }

    /// A row of the design, or a difference of rows, in the new columns.
    pub fn express(&self, row: &[f64]) -> Row {
        let frame =
            |(i, (origin, unit)): (_, &(f64, f64))| (self.entry(row, i) - row[0] * origin) / unit;
        let framed: Vec<f64> = self.frames.iter().enumerate().map(frame).collect();
        let entry = |(i, combination): (usize, &Vec<f64>)| match i < self.levels {
            true => (framed[i] != 0.0).then(|| (i, combination[i] * framed[i])),
            false => Some((i, inner(combination, &framed))),
        };
        self.combinations.iter().enumerate().filter_map(entry).collect()
    }
}

fn inner(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

fn subtract(values: &mut [f64], multiple: f64, of: &[f64]) {
    values.iter_mut().zip(of).for_each(|(value, other)| *value -= multiple * other);
}
