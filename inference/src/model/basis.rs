//! The design in orthonormal columns, so that the covariates' origins and units cannot matter.

use super::real::Real;

/// A column counts as dependent when the earlier ones leave less than this share of its spread.
const DEPENDENT: f64 = 1e-7;

/// A spread below this share of a column's size is only rounding.
const ROUNDING: f64 = 1e-14;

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
    /// The origin and the unit of each column.
    frames: Vec<(f64, f64)>,
    /// Each new column as a combination of the framed columns up to its own.
    combinations: Vec<Vec<f64>>,
    /// The share of each column's spread that the earlier ones leave.
    pub novelty: Vec<f64>,
}

impl Basis {
    /// Gram–Schmidt on `rows`, of which there is at least one, each with a positive weight.
    pub fn new(rows: &[(&[f64], f64)]) -> Result<Self, Dependence> {
        let mut basis = Self { frames: vec![], combinations: vec![], novelty: vec![] };
        let mut done: Vec<Vec<f64>> = Vec::new();
        for column in 0..rows[0].0.len() {
            let origin = if column == 0 { 0.0 } else { rows[0].0[column] };
            let unit = rows.iter().map(|(row, _)| (row[column] - origin).abs()).fold(0.0, f64::max);
            if unit <= ROUNDING * origin.abs() + 1e-150 {
                return Err(Dependence { column, on: vec![] });
            }
            let framed =
                |(row, weight): &(&[f64], f64)| (row[column] - origin) / unit * weight.sqrt();
            let mut values: Vec<f64> = rows.iter().map(framed).collect();
            let mut combination = vec![0.0; column + 1];
            combination[column] = 1.0;
            let mut spread = None;
            // The second round removes what rounding left of the first.
            for earlier in (0..column).chain(0..column) {
                let overlap = inner(&values, &done[earlier]);
                subtract(&mut values, overlap, &done[earlier]);
                subtract(&mut combination, overlap, &basis.combinations[earlier]);
                spread.get_or_insert_with(|| inner(&values, &values).sqrt());
            }
            let length = inner(&values, &values).sqrt();
            let novelty = length / spread.unwrap_or(length);
            if novelty < DEPENDENT {
                let on = (1..column).filter(|&other| combination[other].abs() > 1e-6).collect();
                return Err(Dependence { column, on });
            }
            // The sign follows the rows' order, so that reversing a covariate changes no draw.
            let first = values.iter().find(|value| value.abs() > 1e-6 * length);
            let factor = length.recip().copysign(*first.unwrap_or(&1.0));
            values.iter_mut().chain(&mut combination).for_each(|value| *value *= factor);
            done.push(values);
            basis.frames.push((origin, unit));
            basis.combinations.push(combination);
            basis.novelty.push(novelty);
        }
        Ok(basis)
    }

    /// A row of the design, or a difference of rows, in the new columns.
    pub fn express(&self, row: &[f64]) -> Row {
        let frame = |(x, (origin, unit)): (&f64, &(f64, f64))| (x - row[0] * origin) / unit;
        let framed: Vec<f64> = row.iter().zip(&self.frames).map(frame).collect();
        self.combinations
            .iter()
            .map(|combination| inner(combination, &framed))
            .enumerate()
            .collect()
    }
}

fn inner(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

fn subtract(values: &mut [f64], multiple: f64, of: &[f64]) {
    values.iter_mut().zip(of).for_each(|(value, other)| *value -= multiple * other);
}
