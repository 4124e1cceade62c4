//! A query, and how the tables' answer to it stands against a reference.

use anyhow::Result;
use std::fmt;
use weibull_lookup::query::{Key, Quantity, Query, QueryError};
use weibull_lookup::{Error, Factor, Options};

/// One query.
#[derive(Debug, Clone)]
pub struct Probe {
    pub query: Query,
    /// Which of its design's questions it is. A question is asked at several levels.
    pub question: usize,
    /// Whether only plain simulation can answer it.
    pub is_counted: bool,
}

/// How an answer stands against a reference, in shares of the tail. For unbiasing, of the value.
#[derive(Debug, Clone, Copy)]
pub struct Comparison {
    pub difference: f64,
    /// The answer's stated error.
    pub stated: f64,
    /// The reference's own.
    pub reference: f64,
}

impl Probe {
    /// The quantity, as `weibull lookup` names it.
    pub fn name(&self) -> &'static str {
        self.query.quantity().name()
    }

    /// The smaller tail at its level. A quantity with no level counts as central.
    pub fn tail(&self) -> f64 {
        self.level().map_or(0.5, |level| level.min(1.0 - level))
    }

    fn level(&self) -> Option<f64> {
        self.query.get(Key::Level).map(|_| self.query.real(Key::Level))
    }

    /// Whether the level is in the range for which the shipped tables promise their best.
    pub fn is_central(&self) -> bool {
        // The quantities that take an estimator are read straight from a surface.
        let direct = self.query.quantity().keys().contains(&Key::Estimator) && !self.is_counted;
        self.tail() >= if direct { 0.001 } else { 0.01 }
    }

    /// Asks `reference` for the level of the factor from `tables`. There is nothing to compare if
    /// either does not cover the query, or if a reliability has lost its digits to rounding.
    pub fn compare(&self, tables: &Options, reference: &Options) -> Result<Option<Comparison>> {
        let covered = |answer| match answer {
            Err(QueryError::Lookup(Error::OffTable)) => Ok(None),
            other => other.map(Some),
        };
        let Some(Factor { value, error, .. }) = covered(self.query.answer(tables))? else {
            return Ok(None);
        };
        let Some(level) = self.level() else {
            return Ok(covered(self.query.answer(reference))?.map(|truth| {
                let [difference, stated, reference] =
                    [(truth.value - value).abs(), error, truth.error].map(|size| size / value);
                Comparison { difference, stated, reference }
            }));
        };
        let is_rounded = !(1e-300..1.0 - 1e-9).contains(&value);
        if is_rounded && self.query.quantity() == Quantity::Reliability {
            return Ok(None);
        }
        let level_of = |value| self.query.level_of(value).answer(reference);
        let Some(truth) = covered(level_of(value))? else { return Ok(None) };
        // An end of the stated interval may be out of the quantity's range, or of the reference's.
        let ends = [value - error, value + error].map(level_of);
        let reach = ends.iter().flatten().map(|end| (end.value - truth.value).abs());
        Ok(reach.reduce(f64::max).map(|reach| Comparison {
            difference: (truth.value - level).abs() / self.tail(),
            stated: reach / self.tail(),
            reference: truth.error / self.tail(),
        }))
    }
}

/// The arguments of `weibull lookup` that ask it.
impl fmt::Display for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.query.fmt(f)
    }
}
