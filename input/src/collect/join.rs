//! One time with its status.

use crate::cell::status::Meaning;
use weibull_inference::Observation::{self, Below, Between, Failed, Running};

pub enum Fault {
    Missing,
    Zero,
    NoLimit,
    Contradiction,
}

pub struct Joiner {
    /// What "censored" means.
    pub side: Meaning,
    /// Whether the status says which values are exact, and not which units failed.
    pub flags_censoring: bool,
    /// Whether some interval has the status of a failure.
    pub intervals_failed: bool,
    pub inspected: bool,
    /// Whether the column of limits overrides what stands for a non-detect's value.
    pub asked_limit: bool,
    /// Whether 0 is a value like any other.
    pub signed: bool,
}

impl Joiner {
    /// Joins what the time says with what the status says.
    pub fn join(
        &self,
        read: Observation,
        status: Meaning,
        limit: f64,
    ) -> Result<Observation, Fault> {
        let is_blank = |value: f64| value.is_nan() || (value == 0.0 && !self.signed);
        Ok(match (read, status) {
            (_, Meaning::Missing) => return Err(Fault::Missing),
            (Failed(_), Meaning::Censored) => return self.join(read, self.side, limit),
            (Failed(value), Meaning::Below)
                if limit > 0.0 && (self.asked_limit || is_blank(value)) =>
            {
                Below(limit)
            }
            (Failed(value), Meaning::Below) if is_blank(value) => {
                return Err(Fault::NoLimit);
            }
            (Failed(time), _) if time.is_nan() => return Err(Fault::Missing),
            (Failed(time), Meaning::Running) => Running(time),
            (Failed(0.0), _) if !self.signed => return Err(Fault::Zero),
            (Failed(time), Meaning::Below) => Below(time),
            (Below(time) | Between(_, time), Meaning::Running | Meaning::Censored)
                if self.inspected =>
            {
                Running(time)
            }
            (Between(..), Meaning::Censored) if self.intervals_failed => {
                return Err(Fault::Contradiction);
            }
            (Failed(_), Meaning::Failed) | (_, Meaning::Censored) => read,
            (Running(_), Meaning::Running) | (Below(_), Meaning::Below) => read,
            (Below(_) | Between(..), Meaning::Between) => read,
            // A unit that failed before some time has failed, but is not "uncensored".
            (Below(_) | Between(..), Meaning::Failed) if !self.flags_censoring => read,
            _ => return Err(Fault::Contradiction),
        })
    }
}
