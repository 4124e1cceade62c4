//! The prior under which posterior limits come closest to their confidence level.
//!
//! `dζ db / b` makes them exact wherever pivots exist. It is `du dz / z^(k + 1)` for `k`
//! coefficients, each of which takes one failure's worth from the shape. But when a test stops at
//! a fixed time with most units running, the count of failures is Poisson and pays for the
//! location by itself. The matching prior (Welch and Peers, 1963) is then `√H du dz / z`, with `H`
//! the cumulative hazard at that time, and the first would put lower bounds on life too high.
//!
//! So each unit that is censored at a time of its own multiplies the first prior by `(z √H)^w`,
//! where `w` is its share of the leverage at the estimates. That gives both limits.

use super::dot;
use super::model::Model;

/// The log prior: `tilt · (u, z) + power ln z`, as a density in `u` and `ln z`.
pub(super) struct Prior {
    pub tilt: Vec<f64>,
    pub power: f64,
}

impl Model {
    /// The variance of `row · u` when the shape is known.
    fn variance(&self, row: &[f64]) -> f64 {
        let (size, mut solved, mut total) = (self.parameters(), Vec::new(), 0.0);
        for (i, x) in row.iter().enumerate() {
            solved.push(x - dot(&solved, &self.factors[i * size..]));
            total += solved[i] * solved[i] * self.factors[i * size + i];
        }
        total
    }

    pub(super) fn prior(&self) -> Prior {
        let last = self.parameters() - 1;
        let mut prior = Prior { tilt: vec![0.0; last + 1], power: -(last as f64) };
        for (cell, group) in
            self.cells.iter().zip(&self.groups).filter(|(cell, _)| !cell.has_pivots())
        {
            let variance = self.variance(&group.row);
            for &(time, count) in &cell.sample.running {
                let residual = self.residual(&cell.row, time);
                let share = count as f64 * libm::exp(residual) * variance;
                let along = group.row.iter().chain([&residual]);
                prior.tilt.iter_mut().zip(along).for_each(|(tilt, x)| *tilt += 0.5 * share * x);
                prior.power += share;
            }
        }
        prior
    }

    /// The share of the locations' information that lies in counts of failures, not in their times:
    /// 0 where pivots exist, and near 1 under heavy type I censoring.
    pub fn counted_share(&self) -> f64 {
        1.0 + self.prior().power / (self.parameters() - 1) as f64
    }
}
