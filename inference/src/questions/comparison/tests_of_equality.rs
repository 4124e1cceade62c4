//! Tests that all groups have one scale, and that they have one shape.

use super::groups::Comparison;
use crate::model::basis::dot;
use crate::model::simulation::replicates::Replicates;
use crate::questions::equality::{EqualityTest, Null, Outcome};
use crate::questions::goodness::tabulated_level;
use crate::{Error, Relation, Sample, TestOfFit};
use serde::Serialize;

/// The default count for the test of shapes. It leaves a standard error of 0.0007 at 0.05.
const USUAL: u64 = 100_000;

/// A stand-in for the design has at most this many failures in a group, which is as good as more.
const MOST_FAILURES: u64 = 500;

/// McCool's test of one shape, by the range of the groups' own.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ShapeRangeTest {
    /// The largest estimate of the shape over the smallest.
    pub statistic: f64,
    /// The probability of a larger one if the groups share a shape, kept within 0.001 to 0.999.
    pub p_value: f64,
    /// Whether the true p-value is beyond that range.
    pub p_value_is: Relation,
    /// The statistic's point at the confidence level, above which the test rejects.
    pub critical: f64,
    /// Whether the test is exact.
    pub exact: bool,
    /// The groups that were compared, or 0 if there is no test. Each needs two located failures.
    pub groups: usize,
}

impl ShapeRangeTest {
    /// The range of one shape, which is never too wide.
    const EMPTY: Self = Self {
        statistic: 1.0,
        p_value: 1.0,
        p_value_is: Relation::Equal,
        critical: 1.0,
        exact: true,
        groups: 0,
    };
}

impl Comparison {
    /// The level of a range of shapes and its critical point, if the groups share a tabulated design.
    fn tabulated_range(&self, statistic: f64, level: f64) -> Option<(f64, f64)> {
        let (design, groups) = (self.design(0)?, self.groups.len() as u64);
        let is_alike = |(_, sample): &(_, Sample)| {
            sample.censoring().is_tabulated() && sample.counts() == self.groups[0].1.counts()
        };
        let critical = |level| design.shape_range(groups, level);
        (self.groups.iter().all(is_alike) && self.separate.iter().all(Option::is_some))
            .then_some(())?;
        Some((
            tabulated_level(statistic, design.shape_range_level(groups, statistic), critical)?,
            critical(level).ok()?.value,
        ))
    }

    /// From the tables or, for other designs, from the simulated ranges.
    fn shape_range(&self, null: &Replicates, level: f64) -> Result<ShapeRangeTest, Error> {
        let shapes = || self.separate.iter().flatten().map(|model| model.shape);
        let statistic = shapes().fold(0.0, f64::max) / shapes().fold(f64::MAX, f64::min);
        let (p_value, critical) = match self.tabulated_range(statistic, level) {
            Some((below, critical)) => (1.0 - below, critical),
            None => (null.above(statistic).p_value, null.quantile(level)?[1]),
        };
        let TestOfFit { p_value, p_value_is, .. } = TestOfFit::new(statistic, p_value);
        let (exact, groups) = (self.pooled.is_exact(), shapes().count());
        Ok(ShapeRangeTest { statistic, p_value, p_value_is, critical, exact, groups })
    }

    /// Lawless's Λ₁: the weighted sum of squares of the log scales, times the squared common shape.
    /// A group's weight is its number of failures, which is about the information that it has.
    pub(super) fn equal_scales(&self, level: f64) -> Result<EqualityTest, Error> {
        let model = &self.pooled.model;
        let weights = model.cells.iter().map(|cell| cell.counts.failed() as f64);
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
            let removed = counted * (z - 1.0);
            squares(&|cell| (dot(&model.terms[cell].row, u) - seen[cell] * removed) / (z - removed))
        });
        let (statistic, exact) = (squares(&|cell| seen[cell]), self.pooled.is_exact());
        EqualityTest::new(statistic, self.groups.len() - 1, &replicates, level, exact)
    }

    /// The likelihood-ratio test of one shape, McCool's, and how many of its simulated fits failed.
    pub(super) fn equal_shapes(
        &self,
        level: f64,
    ) -> Result<(EqualityTest, ShapeRangeTest, u64), Error> {
        let most_failures = if self.pooled.is_exact() { u64::MAX } else { MOST_FAILURES };
        let null = Null { draws: &self.pooled, replicates: USUAL, most_failures, level };
        let groups = self.groups.iter().zip(&self.separate);
        let own = groups.filter_map(|((_, sample), model)| Some((sample, model.as_ref()?)));
        let Some(Outcome { test, ranges, failed_fits }) = null.equal_shapes(own)? else {
            return Ok((EqualityTest::EMPTY, ShapeRangeTest::EMPTY, 0));
        };
        // Shapes from single inspections vary far more than those of the type II stand-in.
        if self.separate.iter().flatten().any(|model| model.counts().located() < 2) {
            return Ok((test, ShapeRangeTest::EMPTY, failed_fits));
        }
        Ok((test, self.shape_range(&Replicates::independent(ranges), level)?, failed_fits))
    }
}
