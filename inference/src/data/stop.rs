//! How a test was stopped, which the data alone cannot always show.

use super::sample::Sample;
use crate::{Error, Refusal};
use serde::{Deserialize, Serialize};

/// Withdrawals that would meet tied failures by chance less often than this were planned so.
const COINCIDENCE: f64 = 0.05;

/// What ended a test.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stop {
    /// A planned number of failures (type II censoring), with any withdrawals made at failures.
    Failure,
    /// The clock (type I censoring), even if the last failure came at that very time.
    Time,
}

impl Sample {
    /// The same sample, from a test that was stopped in this way. Under [`Stop::Failure`], survivors
    /// that were logged after the last failure are taken back to it, so that exact pivots exist.
    ///
    /// # Errors
    /// If the test is said to have stopped at a failure, and none was seen.
    pub fn stopped(mut self, stop: Stop) -> Result<Self, Error> {
        self.stop = Some(stop);
        if stop == Stop::Time {
            return Ok(self);
        }
        let Some(&(last_failure, _)) = self.failed.last() else {
            let message = "the test cannot have stopped at a failure: none has a known time";
            return Err(Refusal::Data.because(message));
        };
        let earlier = self.running.partition_point(|&(time, _)| time < last_failure);
        let survivors: u64 = self.running.drain(earlier..).map(|(_, count)| count).sum();
        self.running.extend((survivors > 0).then_some((last_failure, survivors)));
        Ok(self)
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
}
