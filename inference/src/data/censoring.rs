//! The kinds of censoring, and how many units there are of each.

use serde::{Deserialize, Serialize};
use std::fmt;

/// The pattern of censoring in a sample. The data cannot show whether the test was planned so.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Censoring {
    /// Every unit failed at a known time.
    Complete,
    /// The test stopped at a failure.
    TypeIi,
    /// Units were withdrawn only at failures.
    ProgressiveTypeIi,
    /// The test stopped at one time after the last failure.
    TypeI,
    /// Units were still running at various times.
    Multiple,
    /// Some values are only known to be below a limit.
    Left,
    /// Some values are below a limit, and others above one.
    LeftAndRight,
    /// Some failures are only known to lie between two times.
    Interval,
    /// Some units came under observation only at a later age, and the censoring is of any kind.
    LateEntry,
}

impl Censoring {
    /// Whether the sample is the first `r` failures of `n` units, as the tables assume.
    pub fn is_tabulated(self) -> bool {
        matches!(self, Self::Complete | Self::TypeIi)
    }

    /// Whether every censored unit was withdrawn at a failure, so that exact pivots exist.
    pub(crate) fn has_pivots(self) -> bool {
        self.is_tabulated() || self == Self::ProgressiveTypeIi
    }
}

impl fmt::Display for Censoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Complete => "no censoring",
            Self::TypeIi => "type II censoring",
            Self::ProgressiveTypeIi => "progressive type II censoring",
            Self::TypeI => "type I censoring",
            Self::Multiple => "multiple right censoring",
            Self::Left => "left censoring",
            Self::LeftAndRight => "left and right censoring",
            Self::Interval => "interval censoring",
            Self::LateEntry => "late entry",
        })
    }
}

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

/// How many units there are of each kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize)]
#[non_exhaustive]
pub struct Counts {
    /// All units.
    pub n: u64,
    /// Units that failed at a known time.
    pub failures: u64,
    /// Units still running.
    pub right_censored: u64,
    /// Units below a limit.
    pub left_censored: u64,
    /// Units that failed between two times.
    pub interval_censored: u64,
    /// Units, of any of those kinds, that came under observation only at a later age.
    pub late_entries: u64,
}

impl Counts {
    /// The failures at a known time or between two known times.
    pub(crate) fn located(self) -> u64 {
        self.failures + self.interval_censored
    }

    /// Whether a unit is known to have lived through the earliest ages. Without one, data with late
    /// entry cannot rule out that nearly all units fail before they can be seen.
    pub(crate) fn is_any_watched_from_new(self) -> bool {
        self.late_entries == 0 || self.late_entries + self.left_censored < self.n
    }

    /// The units that failed, whether or not it is known when.
    pub(crate) fn failed(self) -> u64 {
        self.n - self.right_censored
    }

    /// The counts of several samples together.
    pub(crate) fn total(parts: impl IntoIterator<Item = Self>) -> Self {
        parts.into_iter().fold(Self::default(), |total, part| Self {
            n: total.n + part.n,
            failures: total.failures + part.failures,
            right_censored: total.right_censored + part.right_censored,
            left_censored: total.left_censored + part.left_censored,
            interval_censored: total.interval_censored + part.interval_censored,
            late_entries: total.late_entries + part.late_entries,
        })
    }
}
