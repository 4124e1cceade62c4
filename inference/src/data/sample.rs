//! A sample, and the kind of censoring that it shows.

use super::censoring::{Censoring, Counts};
use crate::Error;

/// What is known of one unit's lifetime, or of one measurement.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Observation {
    /// It failed at this time, or was measured at this value.
    Failed(f64),
    /// It was still running at this time: right-censored.
    Running(f64),
    /// It failed before this time, or is below this detection limit: left-censored.
    Below(f64),
    /// It failed between these two times.
    Between(f64, f64),
}

/// Valid observations, sorted and with equal ones merged, so that their order cannot matter.
#[derive(Debug, Clone, PartialEq)]
pub struct Sample {
    pub(crate) failed: Vec<(f64, u64)>,
    pub(crate) running: Vec<(f64, u64)>,
    pub(crate) below: Vec<(f64, u64)>,
    pub(crate) between: Vec<((f64, f64), u64)>,
    counts: Counts,
}

/// Sorts by `key` and adds up the counts of equal entries. Returns the total count.
fn merge<T: Copy, K: Ord>(entries: &mut Vec<(T, u64)>, key: impl Fn(T) -> K) -> u64 {
    entries.sort_unstable_by_key(|&(entry, _)| key(entry));
    entries.dedup_by(|later, kept| {
        let equal = key(later.0) == key(kept.0);
        kept.1 += if equal { later.1 } else { 0 };
        equal
    });
    entries.shrink_to_fit();
    entries.iter().map(|(_, count)| count).sum()
}

impl Sample {
    /// The most units in a sample, counts included.
    pub const MOST_UNITS: u64 = 1_000_000_000_000;

    /// A sample of observations, each with the number of units that it stands for.
    ///
    /// # Errors
    /// If a time is not finite and positive, an interval's ends are not in order, or the number of
    /// units is not from 1 to [`Sample::MOST_UNITS`].
    pub fn new(observations: impl IntoIterator<Item = (Observation, u64)>) -> Result<Self, Error> {
        let (mut failed, mut running, mut below, mut between) = (vec![], vec![], vec![], vec![]);
        let mut n: u64 = 0;
        for (index, (observation, count)) in observations.into_iter().enumerate() {
            let invalid = |reason| Err(Error::Observation { index, reason });
            let (list, ends) = match observation {
                Observation::Failed(time) => (Some(&mut failed), [time; 2]),
                Observation::Running(time) => (Some(&mut running), [time; 2]),
                Observation::Below(time) => (Some(&mut below), [time; 2]),
                Observation::Between(from, to) => (None, [from, to]),
            };
            if let Some(time) = ends.iter().find(|time| !(**time > 0.0 && time.is_finite())) {
                return invalid(format!("the time is {time}, and must be finite and positive"));
            }
            let [from, to] = ends;
            match list {
                None if from >= to => return invalid(format!("{from} is not below {to}")),
                _ if count == 0 => {}
                None => between.push(((from, to), count)),
                Some(list) => list.push((from, count)),
            }
            n = n.saturating_add(count);
        }
        if !(1..=Self::MOST_UNITS).contains(&n) {
            let allowed = format!("from 1 to {}", Self::MOST_UNITS);
            return Err(Error::argument("the number of units", n, allowed));
        }
        // Positive numbers are in the order of their bits.
        let counts = Counts {
            n,
            failures: merge(&mut failed, f64::to_bits),
            right_censored: merge(&mut running, f64::to_bits),
            left_censored: merge(&mut below, f64::to_bits),
            interval_censored: merge(&mut between, |(from, to)| (from.to_bits(), to.to_bits())),
        };
        Ok(Self { failed, running, below, between, counts })
    }

    /// A sample in which every unit failed.
    ///
    /// # Errors
    /// As [`Sample::new`].
    pub fn complete(times: &[f64]) -> Result<Self, Error> {
        Self::new(times.iter().map(|&time| (Observation::Failed(time), 1)))
    }

    /// The first failures of `n` units.
    ///
    /// # Errors
    /// As [`Sample::new`] and [`Sample::among`].
    pub fn type_ii(times: &[f64], n: u64) -> Result<Self, Error> {
        Self::complete(times)?.among(n)
    }

    /// These failures as the first among `n` units: the others were running at the last of them.
    ///
    /// # Errors
    /// If the sample is already censored, or `n` is below its size or above [`Sample::MOST_UNITS`].
    pub fn among(mut self, n: u64) -> Result<Self, Error> {
        let listed = self.counts.n;
        if n == listed {
            return Ok(self);
        }
        if self.counts.failures < listed {
            let allowed = format!("{listed}, as the data list censored units");
            return Err(Error::argument("n", n, allowed));
        }
        if !(listed..=Self::MOST_UNITS).contains(&n) {
            return Err(Error::argument("n", n, format!("from {listed} to {}", Self::MOST_UNITS)));
        }
        self.running.push((self.failed[self.failed.len() - 1].0, n - listed));
        self.counts = Counts { n, right_censored: n - listed, ..self.counts };
        Ok(self)
    }

    /// How many units there are of each kind.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// The different observations with their counts: failures in order of time, then the others.
    pub fn observations(&self) -> impl Iterator<Item = (Observation, u64)> + Clone {
        let failed = self.failed.iter().map(|&(time, count)| (Observation::Failed(time), count));
        let running = self.running.iter().map(|&(time, count)| (Observation::Running(time), count));
        let below = self.below.iter().map(|&(time, count)| (Observation::Below(time), count));
        let between =
            self.between.iter().map(|&((from, to), count)| (Observation::Between(from, to), count));
        failed.chain(running).chain(below).chain(between)
    }

    /// The simplest pattern of censoring that fits the sample.
    pub fn censoring(&self) -> Censoring {
        let last_failure = self.failed.last().map_or(0.0, |&(time, _)| time);
        let at_a_failure = |(time, _): &(f64, u64)| {
            self.failed.binary_search_by(|(failure, _)| failure.total_cmp(time)).is_ok()
        };
        // Tied failures show that the times are rounded, and then withdrawals meet them by chance.
        let untied = self.failed.len() as u64 == self.counts.failures;
        match self.running[..] {
            _ if !self.between.is_empty() => Censoring::Interval,
            [] if !self.below.is_empty() => Censoring::Left,
            _ if !self.below.is_empty() => Censoring::LeftAndRight,
            [] => Censoring::Complete,
            [(end, _)] if end == last_failure => Censoring::TypeIi,
            [(end, _)] if end > last_failure => Censoring::TypeI,
            _ if untied && self.running.iter().all(at_a_failure) => Censoring::ProgressiveTypeIi,
            _ => Censoring::Multiple,
        }
    }
}
