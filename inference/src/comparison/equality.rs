//! Tests that all groups have one scale, and that they have one shape.

use super::Comparison;
use crate::linear::{Plan, Record, Scatter, dot};
use crate::{Error, PValue};
use serde::Serialize;
use statrs::distribution::{ChiSquared, ContinuousCDF};
use weibull_numerics::{normal, root};

/// The default count for the test of shapes. It leaves a standard error of 0.0007 at 0.05.
const USUAL: u64 = 100_000;

/// A stand-in for the design has at most this many failures in a group, where the law has settled.
const MOST_FAILURES: u64 = 500;

/// A test that the groups do not differ, beside what the χ² approximation would say.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct EqualityTest {
    /// The statistic.
    pub statistic: f64,
    /// Its p-value under the simulated law.
    #[serde(flatten)]
    pub test: PValue,
    /// The point of that law at the confidence level, above which the test rejects.
    pub critical: f64,
    /// The simulation error of that point.
    pub critical_error: f64,
    /// Whether that law is the statistic's own.
    pub exact: bool,
    /// One less than the number of groups.
    pub degrees_of_freedom: usize,
    /// The p-value under χ².
    pub chi_squared_p_value: f64,
    /// The critical point under χ².
    pub chi_squared_critical: f64,
}

impl Comparison {
    fn test(&self, statistic: f64, law: &Scatter, level: f64) -> Result<EqualityTest, Error> {
        let degrees_of_freedom = self.names.len() - 1;
        let degrees = degrees_of_freedom as f64;
        let chi_squared = ChiSquared::new(degrees).expect("there are at least two groups");
        let miss = |ln: f64| normal::quantile(chi_squared.cdf(ln.exp()).clamp(1e-15, 1.0 - 1e-15));
        let score = normal::quantile(level);
        let ln_critical = root::increasing(|ln| miss(ln) - score, degrees.ln(), 0.3, 1e-10);
        let [low, critical, high] = law.quantile(level)?;
        Ok(EqualityTest {
            statistic,
            test: law.above(statistic),
            critical,
            critical_error: (critical - low).max(high - critical),
            exact: self.pooled.is_exact(),
            degrees_of_freedom,
            chi_squared_p_value: chi_squared.sf(statistic),
            chi_squared_critical: ln_critical.exp(),
        })
    }

    /// Lawless's Λ₁: the weighted sum of squares of the log scales, times the squared common shape.
    /// A group's weight is its number of failures, which is about the information that it has.
    pub(super) fn equal_scales(&self, level: f64) -> Result<EqualityTest, Error> {
        let model = &self.pooled.model;
        let counts = model.cells.iter().map(|cell| cell.sample.counts());
        let weights: Vec<f64> =
            counts.map(|counts| (counts.n - counts.right_censored) as f64).collect();
        let total: f64 = weights.iter().sum();
        // Each group's row less their weighted mean, so that a deviation is one product.
        let mut mean = vec![0.0; weights.len()];
        for (cell, weight) in model.cells.iter().zip(&weights) {
            mean.iter_mut()
                .zip(&cell.row)
                .skip(1)
                .for_each(|(mean, x)| *mean += x * weight / total);
        }
        mean[0] = 1.0;
        let centred =
            |row: &[f64]| row.iter().zip(&mean).map(|(x, mean)| x - mean).collect::<Vec<_>>();
        let rows: Vec<_> = model.cells.iter().map(|cell| centred(&cell.row)).collect();
        let squares = |deviation: &dyn Fn(usize) -> f64| -> f64 {
            weights.iter().enumerate().map(|(at, weight)| weight * deviation(at).powi(2)).sum()
        };
        let seen: Vec<f64> = rows.iter().map(|row| model.shape * model.location(row)).collect();
        let statistic = squares(&|at| seen[at]);
        let rows: Vec<_> = rows.iter().map(|row| model.basis.express(row)).collect();
        // The pivot of a deviation is `u / z`. Where counts of failures give it, the shape plays no
        // part. Each form equals what was seen at the very draws at which the true deviation is 0.
        let counted = model.counted_share();
        let law = self.pooled.scatter(|u, z| {
            let idle = counted * (z - 1.0);
            squares(&|at| (dot(&rows[at], u) - seen[at] * idle) / (z - idle))
        });
        self.test(statistic, &law, level)
    }

    /// The likelihood-ratio test of one shape, and how many of its simulated fits failed.
    pub(super) fn equal_shapes(&self, level: f64) -> Result<(EqualityTest, u64), Error> {
        let apart: f64 = self.separate.iter().map(|model| model.ln_likelihood).sum();
        let statistic = (2.0 * (apart - self.pooled.model.ln_likelihood)).max(0.0);
        let most = if self.pooled.is_exact() { u64::MAX } else { MOST_FAILURES };
        let plan = Plan::of(&self.pooled.model, most);
        let simulated = plan.simulate(Record::SeparateFits, self.pooled.effort, USUAL)?;
        let law = Scatter::independent(simulated.rows().map(|row| row[0].max(0.0)).collect());
        Ok((self.test(statistic, &law, level)?, simulated.failed))
    }
}
