//! Tests that all groups have one scale, and that they have one shape.

use super::groups::Comparison;
use crate::model::basis::dot;
use crate::model::simulation::replicates::Replicates;
use crate::model::simulation::scheme::{Keep, Scheme};
use crate::{Error, PValue};
use serde::Serialize;
use weibull_numerics::gamma;

/// The default count for the test of shapes. It leaves a standard error of 0.0007 at 0.05.
const USUAL: u64 = 100_000;

/// A stand-in for the design has at most this many failures in a group, which is as good as more.
const MOST_FAILURES: u64 = 500;

/// A test that the groups do not differ, beside what the χ² approximation would say.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct EqualityTest {
    /// The statistic.
    pub statistic: f64,
    /// Its p-value under the simulated distribution.
    #[serde(flatten)]
    pub test: PValue,
    /// The point of that distribution at the confidence level, above which the test rejects.
    pub critical: f64,
    /// The simulation error of that point.
    pub critical_error: f64,
    /// Whether that distribution is the statistic's own.
    pub exact: bool,
    /// One less than the number of groups.
    pub degrees_of_freedom: usize,
    /// The p-value under χ².
    pub chi_squared_p_value: f64,
    /// The critical point under χ².
    pub chi_squared_critical: f64,
}

impl Comparison {
    fn test(&self, statistic: f64, null: &Replicates, level: f64) -> Result<EqualityTest, Error> {
        let degrees_of_freedom = self.groups.len() - 1;
        let half = 0.5 * degrees_of_freedom as f64;
        let [low, critical, high] = null.quantile(level)?;
        Ok(EqualityTest {
            statistic,
            test: null.above(statistic),
            critical,
            critical_error: (critical - low).max(high - critical),
            exact: self.pooled.is_exact(),
            degrees_of_freedom,
            chi_squared_p_value: gamma::tails(half, 0.5 * statistic).above,
            chi_squared_critical: 2.0 * gamma::quantile(half, level),
        })
    }

    /// Lawless's Λ₁: the weighted sum of squares of the log scales, times the squared common shape.
    /// A group's weight is its number of failures, which is about the information that it has.
    pub(super) fn equal_scales(&self, level: f64) -> Result<EqualityTest, Error> {
        let model = &self.pooled.model;
        let weights =
            model.cells.iter().map(|cell| (cell.counts.n - cell.counts.right_censored) as f64);
        let total: f64 = weights.clone().sum();
        // About their weighted mean. The first is taken from all, so that no digits are lost.
        let squares = |location: &dyn Fn(usize) -> f64| {
            let (first, mut sum, mut squares) = (location(0), 0.0, 0.0);
            for (cell, weight) in weights.clone().enumerate() {
                let deviation = location(cell) - first;
                (sum, squares) =
                    (sum + weight * deviation, squares + weight * deviation * deviation);
            }
            (squares - sum * sum / total).max(0.0)
        };
        let seen: Vec<f64> =
            model.cells.iter().map(|cell| -model.frame(&cell.row).offset).collect();
        // The pivot of a deviation is `u / z`. Where counts of failures give it, the shape plays no
        // part. Each form equals what was seen at the very draws at which the true deviation is 0.
        let counted = self.pooled.prior.counted;
        let replicates = self.pooled.map(|u, z| {
            let idle = counted * (z - 1.0);
            squares(&|cell| (dot(&model.terms[cell].row, u) - seen[cell] * idle) / (z - idle))
        });
        self.test(squares(&|cell| seen[cell]), &replicates, level)
    }

    /// The likelihood-ratio test of one shape, and how many of its simulated fits failed.
    pub(super) fn equal_shapes(&self, level: f64) -> Result<(EqualityTest, u64), Error> {
        let apart: f64 = self.separate.iter().map(|model| model.ln_likelihood).sum();
        let statistic = (2.0 * (apart - self.pooled.model.ln_likelihood)).max(0.0);
        let most = if self.pooled.is_exact() { u64::MAX } else { MOST_FAILURES };
        let scheme = Scheme::of(&self.pooled.model, most);
        let simulated = scheme.simulate(Keep::SeparateFits, &self.pooled.settings, USUAL)?;
        let replicates =
            Replicates::independent(simulated.rows().map(|row| row[0].max(0.0)).collect());
        Ok((self.test(statistic, &replicates, level)?, simulated.failed))
    }
}
