//! Tests that all groups have one scale, and that they have one shape.

use super::groups::Comparison;
use crate::model::basis::dot;
use crate::model::simulation::replicates::Replicates;
use crate::model::simulation::scheme::{Keep, Scheme};
use crate::questions::goodness::tabulated_level;
use crate::{Error, PValue, Relation, Sample, TestOfFit};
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

/// McCool's test of one shape, by the range of the groups' own.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ShapeRangeTest {
    /// The largest estimate of the shape over the smallest.
    pub statistic: f64,
    /// The chance of a larger one if the groups share a shape, kept within 0.001 to 0.999.
    pub p_value: f64,
    /// Whether the true p-value is beyond that range.
    pub p_value_is: Relation,
    /// The statistic's point at the confidence level, above which the test rejects.
    pub critical: f64,
    /// Whether the test is exact.
    pub exact: bool,
}

impl Comparison {
    /// The level of a range of shapes and its critical point, if the groups share a tabulated design.
    fn tabulated_range(&self, statistic: f64, level: f64) -> Option<(f64, f64)> {
        let (design, groups) = (self.design(0)?, self.groups.len() as u64);
        let is_alike = |(_, sample): &(_, Sample)| {
            sample.censoring().is_tabulated() && sample.counts() == self.groups[0].1.counts()
        };
        let critical = |level| design.shape_range(groups, level);
        self.groups.iter().all(is_alike).then_some(())?;
        Some((
            tabulated_level(statistic, design.shape_range_level(groups, statistic), critical)?,
            critical(level).ok()?.value,
        ))
    }

    /// From the tables or, for other designs, from the simulated ranges.
    fn shape_range(&self, null: &Replicates, level: f64) -> Result<ShapeRangeTest, Error> {
        let shapes = || self.separate.iter().map(|model| model.shape);
        let statistic = shapes().fold(0.0, f64::max) / shapes().fold(f64::MAX, f64::min);
        let (test, critical) = match self.tabulated_range(statistic, level) {
            Some((below, critical)) => (TestOfFit::new(statistic, 1.0 - below), critical),
            None => {
                (TestOfFit::new(statistic, null.above(statistic).p_value), null.quantile(level)?[1])
            }
        };
        let TestOfFit { p_value, p_value_is, .. } = test;
        Ok(ShapeRangeTest {
            statistic,
            p_value,
            p_value_is,
            critical,
            exact: self.pooled.is_exact(),
        })
    }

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

    /// The likelihood-ratio test of one shape, McCool's, and how many of its simulated fits failed.
    pub(super) fn equal_shapes(
        &self,
        level: f64,
    ) -> Result<(EqualityTest, ShapeRangeTest, u64), Error> {
        let apart: f64 = self.separate.iter().map(|model| model.ln_likelihood).sum();
        let statistic = (2.0 * (apart - self.pooled.model.ln_likelihood)).max(0.0);
        let most = if self.pooled.is_exact() { u64::MAX } else { MOST_FAILURES };
        let scheme = Scheme::of(&self.pooled.model, most);
        let simulated = scheme.simulate(Keep::SeparateFits, &self.pooled.settings, USUAL)?;
        let replicates =
            Replicates::independent(simulated.rows().map(|row| row[0].max(0.0)).collect());
        let ranges = Replicates::independent(simulated.rows().map(|row| row[1]).collect());
        Ok((
            self.test(statistic, &replicates, level)?,
            self.shape_range(&ranges, level)?,
            simulated.failed,
        ))
    }
}
