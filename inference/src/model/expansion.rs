//! The log-likelihood of a whole model at a point, with its gradient and its information.

use super::basis::dot;
use super::likelihood::Terms;
use super::real::Real;
use super::triangle::Triangle;
use crate::Distribution;

/// The log-likelihood at a point.
pub(crate) struct Expansion<R> {
    pub value: R,
    pub gradient: Vec<R>,
    /// Minus the second derivatives.
    pub information: Triangle<R>,
}

impl<R: Real> Expansion<R> {
    pub fn new(levels: usize, parameters: usize) -> Self {
        let (zero, information) = (R::from(0.0), Triangle::new(levels, parameters));
        Self { value: zero, gradient: vec![zero; parameters], information }
    }

    /// Expands about `point`. Without `CURVATURE` the information is left as it was.
    #[inline(always)]
    pub fn fill<T: Real, const CURVATURE: bool>(&mut self, cells: &[Terms<T>], point: &[R])
    where
        R: From<T>,
    {
        let (last, zero): (_, R) = (point.len() - 1, 0.0.into());
        let (z, Triangle { diagonal, rows }) = (point[last], &mut self.information);
        self.gradient.fill(zero);
        if CURVATURE {
            diagonal.fill(zero);
            rows.iter_mut().for_each(|row| row.fill(zero));
        }
        let (mut sums, mut failures) = ([zero; 6], 0.0);
        for cell @ Terms { row, points, .. } in cells {
            let u = dot(row, point);
            failures += points.iter().map(|point| point.failed).sum::<f64>();
            (sums[1], sums[3], sums[4]) = (zero, zero, zero);
            sums = cell.add([u, z], sums);
            for (place, &(i, x)) in row.iter().enumerate() {
                self.gradient[i] = sums[1].mul_add(x, self.gradient[i]);
                if CURVATURE {
                    let weight = sums[3] * x;
                    for &(j, other) in &row[..place] {
                        rows[i][j] = weight.mul_add(other, rows[i][j]);
                    }
                    diagonal[i] = weight.mul_add(x, diagonal[i]);
                    rows[last][i] = sums[4].mul_add(x, rows[last][i]);
                }
            }
        }
        let spread = <R as From<f64>>::from(1.0) / z;
        self.value = z.ln().mul_add(failures, sums[0]);
        self.gradient[last] = spread.mul_add(failures, sums[2]);
        if CURVATURE {
            diagonal[last] = (spread * spread).mul_add(failures, sums[5]);
        }
    }
}

/// How large a model is.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Size {
    pub cells: usize,
    /// The coefficients and the shape.
    pub parameters: usize,
    /// Those of them in the leading block of the information.
    pub levels: usize,
    pub distribution: Distribution,
}

impl Size {
    /// Nominal nanoseconds in one lane for an expansion, with the solution of its equations if it
    /// has `curvature`.
    pub fn cost(self, terms: f64, curvature: bool) -> f64 {
        let (cells, size) = (self.cells as f64, self.parameters as f64);
        let dense = size + 1.0 - self.levels as f64;
        let square = if curvature { (cells / 2.0 + size / 6.0) * dense * dense } else { 0.0 };
        // Only the Weibull's terms are summed in all lanes at once.
        let term = if self.distribution.standard().is_extreme_value() { 1.5 } else { 20.0 };
        5.0 + term * terms + 0.15 * (2.0 * cells * dense + size * dense + square)
    }
}
