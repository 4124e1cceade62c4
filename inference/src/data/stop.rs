//! How a test was stopped, which the data alone cannot always show.

use super::sample::Sample;
use crate::{Error, Refusal, Stop};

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
}
