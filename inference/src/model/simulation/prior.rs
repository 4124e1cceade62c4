//! The matching prior: that under which posterior limits come closest to their confidence level.
//!
//! `dζ db / b` makes them exact wherever pivots exist. It is `du dz / z^(k + 1)` for `k`
//! coefficients, each of which takes one failure's worth from the shape. But when a test stops at
//! a fixed time with most units running, the count of failures is Poisson and pays for the
//! location by itself. The matching prior (Welch and Peers, 1963) is then `√H du dz / z`, with `H`
//! the cumulative hazard at that time, and the first would put lower bounds on life too high.
//!
//! So each unit that is censored at a time of its own multiplies the first prior by `(z √H)^w`,
//! where `w` is its share of the leverage at the estimates. That gives both limits.

use crate::model::fit::Model;

/// The log prior: `tilt · (u, z) + power ln z`, as a density in `u` and `ln z`.
#[derive(Debug, Clone)]
pub(crate) struct Prior {
    pub tilt: Vec<f64>,
    pub power: f64,
}

impl Prior {
    pub fn matching(model: &Model) -> Self {
        let last = model.parameters() - 1;
        let mut prior = Self { tilt: vec![0.0; last + 1], power: -(last as f64) };
        let cells = model.cells.iter().zip(&model.terms);
        for (cell, terms) in cells.filter(|(cell, _)| !cell.censoring.has_pivots()) {
            // The variance of `row · u` when the shape is known.
            let mut solved = vec![0.0; last + 1];
            terms.row.iter().for_each(|&(i, x)| solved[i] = x);
            model.factors.forward(&mut solved);
            let parts = solved[..last].iter().zip(&model.factors.diagonal);
            let variance: f64 = parts.map(|(x, inverse)| x * x * inverse).sum();
            for point in &terms.points[cell.running.clone()] {
                let share = point.units * libm::exp(point.at) * variance;
                let along = terms.row.iter().copied().chain([(last, point.at)]);
                along.for_each(|(i, x)| prior.tilt[i] += 0.5 * share * x);
                prior.power += share;
            }
        }
        prior
    }

    /// The share of the locations' information that lies in counts of failures, not in their times:
    /// 0 where pivots exist, and near 1 under heavy type I censoring.
    pub fn counted_share(&self) -> f64 {
        1.0 + self.power / (self.tilt.len() - 1) as f64
    }
}
