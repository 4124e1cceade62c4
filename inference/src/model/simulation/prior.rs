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

use crate::model::basis::{Row, dot};
use crate::model::{fit::Model, guard::Guard};

/// The log prior: `tilt · (u, z) + power ln z`, as a density in `u` and `ln z`.
#[derive(Debug, Clone)]
pub(crate) struct Prior {
    pub tilt: Vec<f64>,
    pub power: f64,
    /// The share of the locations' information that lies in counts of failures, not in their times:
    /// 0 where pivots exist, and near 1 under heavy type I censoring.
    pub counted: f64,
    /// Under a guard, each cell's `w`, and the margin of every limit.
    shares: Vec<f64>,
    margin: f64,
}

impl Prior {
    /// With a guard, non-detects also count as they do for one sample.
    pub fn matching(model: &Model, is_guarded: bool) -> Self {
        let last = model.parameters() - 1;
        let (mut tilt, mut shares) = (vec![0.0; last + 1], vec![0.0; model.cells.len()]);
        let (mut below, mut margin, mut located) = (0.0, 0.0, 0.0);
        for ((cell, terms), total) in model.cells.iter().zip(&model.terms).zip(&mut shares) {
            located += cell.counts.located() as f64;
            if cell.censoring.has_pivots() || cell.counts.late_entries > 0 {
                continue;
            }
            let variance = dot(&terms.row, &model.covariances(&terms.row, None));
            for point in &terms.points[cell.running.clone()] {
                let share = point.units * libm::exp(point.at) * variance;
                let along = terms.row.iter().copied().chain([(last, point.at)]);
                along.for_each(|(i, x)| tilt[i] += 0.5 * share * x);
                *total += share;
            }
            let (guard, information) =
                (Guard::new(cell, terms), terms.add([0.0, 1.0], [0.0; 6])[3]);
            below += guard.below * information * variance;
            // A cell of one unit says nothing of how coarse the intervals are.
            margin += guard.margin * (cell.counts.located() as f64 - 1.0).max(0.0);
        }
        let counted: f64 = shares.iter().sum();
        let (power, counted) = (counted - last as f64, counted / last as f64);
        if !is_guarded {
            return Self { tilt, power, counted, shares: Vec::new(), margin: 0.0 };
        }
        let margin = margin / located * (last as f64 / model.cells.len() as f64).sqrt();
        Self { tilt, power: power + below, counted, shares, margin }
    }

    /// What a guard adds to the normal score of each limit on `row · u + a z`, or on the shape.
    ///
    /// The matching prior stands half a failure from each of the two limits of a Poisson count. So
    /// each limit moves as far as half a failure would take it in each cell, times that cell's `w`. The
    /// moves add in squares, because several counts together take finer steps than one.
    pub fn margin(&self, model: &Model, row: &Row, a: Option<f64>) -> f64 {
        let Some(a) = a.filter(|_| !self.shares.is_empty()) else { return self.margin };
        let (known, all) = (model.covariances(row, None), model.covariances(row, Some(a)));
        let pulls =
            model.terms.iter().zip(&self.shares).map(|(cell, w)| w * dot(&cell.row, &known));
        self.margin
            + 0.5
                * (pulls.map(|x| x * x).sum::<f64>() / (dot(row, &all) + a * all[all.len() - 1]))
                    .sqrt()
    }
}
