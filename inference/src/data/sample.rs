//! A sample, and the kind of censoring that it shows.

use super::censoring::{Censoring, Counts};
use super::observation::{Observation, Record};
use crate::{Distribution, Error, Refusal, Stop};

/// Withdrawals that would meet tied failures by chance less often than this were planned so.
const COINCIDENCE: f64 = 0.05;

/// Valid observations, sorted and with equal ones merged, so that their order cannot matter.
#[derive(Debug, Clone, PartialEq)]
pub struct Sample {
    pub(crate) failed: Vec<(f64, u64)>,
    pub(crate) running: Vec<(f64, u64)>,
    pub(crate) below: Vec<(f64, u64)>,
    pub(crate) between: Vec<((f64, f64), u64)>,
    /// The ages of late entry. The likelihood needs no tie between one and its unit.
    pub(crate) entered: Vec<(f64, u64)>,
    /// How the test was stopped, if that was said.
    pub(crate) stop: Option<Stop>,
    counts: Counts,
}

/// A whole number in the same order as `x`.
fn order(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x < 0.0 { -size } else { size }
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
        Self::from_records(observations)
    }

    /// A sample in which units may have entered late.
    ///
    /// # Errors
    /// As [`Sample::new`], or if an age at entry is negative or after its unit's time.
    pub fn from_records(
        records: impl IntoIterator<Item = impl Into<Record>>,
    ) -> Result<Self, Error> {
        Self::collect(records, false)
    }

    /// A sample whose values may be zero or negative, as only [`Distribution::Normal`] allows.
    ///
    /// # Errors
    /// As [`Sample::from_records`], but for such values.
    pub fn signed(records: impl IntoIterator<Item = impl Into<Record>>) -> Result<Self, Error> {
        Self::collect(records, true)
    }

    fn collect(
        records: impl IntoIterator<Item = impl Into<Record>>,
        is_signed: bool,
    ) -> Result<Self, Error> {
        let (mut failed, mut running, mut below, mut between) = (vec![], vec![], vec![], vec![]);
        let (mut entered, mut n) = (vec![], 0_u64);
        for (index, record) in records.into_iter().enumerate() {
            let record @ Record { count, entry, .. } = record.into();
            match record
                .checked(is_signed)
                .map_err(|reason| Error::Observation { index, reason })?
            {
                _ if count == 0 => continue,
                // Adding 0 turns -0 into 0.
                Observation::Failed(time) => failed.push((time + 0.0, count)),
                Observation::Running(time) => running.push((time + 0.0, count)),
                Observation::Below(time) => below.push((time, count)),
                Observation::Between(from, to) => between.push(((from, to), count)),
            }
            entered.extend((entry > 0.0).then_some((entry, count)));
            n = n.saturating_add(count);
        }
        if !(1..=Self::MOST_UNITS).contains(&n) {
            let allowed = format!("from 1 to {}", Self::MOST_UNITS);
            return Err(Error::argument("the number of units", n, allowed));
        }
        let counts = Counts {
            n,
            failures: merge(&mut failed, order),
            right_censored: merge(&mut running, order),
            left_censored: merge(&mut below, order),
            interval_censored: merge(&mut between, |(from, to)| (order(from), order(to))),
            late_entries: merge(&mut entered, order),
        };
        Ok(Self { failed, running, below, between, entered, stop: None, counts })
    }

    /// Samples as one, each with its times changed by an increasing function.
    pub(crate) fn pooled<'a, F: Fn(f64) -> f64>(
        parts: impl Iterator<Item = (&'a Self, F)>,
    ) -> Self {
        let (mut observations, mut entered) = (Vec::new(), Vec::new());
        for (sample, f) in parts {
            let moved = |observation| match observation {
                Observation::Failed(time) => Observation::Failed(f(time)),
                Observation::Running(time) => Observation::Running(f(time)),
                Observation::Below(time) => Observation::Below(f(time)),
                Observation::Between(from, to) => {
                    Observation::Between(f(from), f(to).max(f(from).next_up()))
                }
            };
            observations.extend(sample.observations().map(|(seen, count)| (moved(seen), count)));
            entered.extend(sample.entries().map(|(age, count)| (f(age), count)));
        }
        Self::signed(observations).expect("the times stay finite").entering(entered)
    }

    /// The same units, of which so many entered late at each of these ages.
    pub(crate) fn entering(mut self, entries: impl IntoIterator<Item = (f64, u64)>) -> Self {
        self.entered = entries.into_iter().collect();
        self.counts.late_entries = merge(&mut self.entered, order);
        self
    }

    /// A right-censored sample as it stood at the failure of this rank, which it has reached.
    pub(crate) fn until_failure(&self, rank: u64) -> Self {
        let each = |&(time, count): &(f64, u64)| std::iter::repeat_n(time, count as usize);
        let times: Vec<f64> = self.failed.iter().flat_map(each).take(rank as usize).collect();
        let end = times[times.len() - 1];
        let withdrawn = self.running.iter().copied().take_while(|&(time, _)| time < end);
        let survivors =
            self.counts.n - rank - withdrawn.clone().map(|(_, count)| count).sum::<u64>();
        let running = withdrawn
            .chain([(end, survivors)])
            .map(|(time, count)| (Observation::Running(time), count));
        let failed = times.iter().map(|&time| (Observation::Failed(time), 1));
        Self::signed(failed.chain(running)).expect("the times are those of a sample")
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
        if self.censoring() != Censoring::Complete {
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

    /// The different ages of late entry with their counts, in increasing order.
    pub fn entries(&self) -> impl Iterator<Item = (f64, u64)> + Clone {
        self.entered.iter().copied()
    }

    /// The simplest pattern of censoring that fits the sample.
    pub fn censoring(&self) -> Censoring {
        let last_failure = self.failed.last().map_or(f64::NEG_INFINITY, |&(time, _)| time);
        match self.running[..] {
            _ if !self.entered.is_empty() => Censoring::LateEntry,
            _ if !self.between.is_empty() => Censoring::Interval,
            [] if !self.below.is_empty() => Censoring::Left,
            _ if !self.below.is_empty() => Censoring::LeftAndRight,
            [] => Censoring::Complete,
            [(end, _)] if end == last_failure && self.stop != Some(Stop::Time) => Censoring::TypeIi,
            [(end, _)] if end >= last_failure => Censoring::TypeI,
            _ if self.withdrawals_meet_failures() && self.withdraws_at_failures() => {
                Censoring::ProgressiveTypeIi
            }
            _ => Censoring::Multiple,
        }
    }

    /// Whether every unit that was taken off the test left at the time of a failure.
    pub(crate) fn withdrawals_meet_failures(&self) -> bool {
        self.running.iter().all(|(time, _)| {
            self.failed.binary_search_by(|(failure, _)| failure.total_cmp(time)).is_ok()
        })
    }

    /// Whether a unit that left at the time of a failure was withdrawn because of it.
    ///
    /// Tied failures show that the times are rounded, and then withdrawals can meet failures by chance.
    /// With `k` ties among `r` failures, about `2k / r` of the possible times hold a failure.
    pub(crate) fn withdraws_at_failures(&self) -> bool {
        if let Some(stop) = self.stop {
            return stop == Stop::Failure;
        }
        let failures = self.counts().failures as f64;
        let ties = failures - self.failed.len() as f64;
        let by_chance = || libm::pow(2.0 * ties / failures, self.running.len() as f64);
        ties == 0.0 || self.withdrawals_meet_failures() && by_chance() < COINCIDENCE
    }

    /// The least and the greatest of the times and limits.
    pub(crate) fn range(&self) -> [f64; 2] {
        let ends = [&self.failed, &self.running, &self.below].map(|all| [all.first(), all.last()]);
        let ends = ends.into_iter().flatten().flatten().map(|&(time, _)| time);
        let times = ends.chain(self.between.iter().flat_map(|&((from, to), _)| [from, to]));
        times.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], x| {
            [least.min(x), most.max(x)]
        })
    }

    /// Refuses a value that the distribution cannot take.
    pub(crate) fn check_support(&self, distribution: Distribution) -> Result<(), Error> {
        let [least, _] = self.range();
        if distribution.is_logarithmic() && least <= 0.0 {
            return Err(Refusal::Data.because(format!(
                "the {distribution} distribution takes only values above 0, and one is {least}; the normal takes any"
            )));
        }
        Ok(())
    }
}
