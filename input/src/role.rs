//! The roles of columns.

use serde::{Deserialize, Serialize};

/// What a column is used for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// Times or measurements.
    Time,
    /// Which units failed, or which values were detected.
    Status,
    /// How many units a row stands for.
    Count,
    /// The lower ends of intervals.
    Lower,
    /// The upper ends of intervals.
    Upper,
    /// The dates on which lives began.
    From,
    /// The dates on which lives ended.
    To,
    /// The ages at which units came under observation.
    Entry,
    /// Detection limits.
    Limit,
    /// Groups or a covariate.
    Extra,
    /// Nothing.
    Unused,
}

impl Role {
    /// Every role, for a menu.
    pub const ALL: &[Self] = &[
        Self::Time,
        Self::Status,
        Self::Count,
        Self::Lower,
        Self::Upper,
        Self::From,
        Self::To,
        Self::Entry,
        Self::Limit,
        Self::Extra,
        Self::Unused,
    ];

    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Status => "status",
            Self::Count => "count",
            Self::Lower => "lower",
            Self::Upper => "upper",
            Self::From => "from",
            Self::To => "to",
            Self::Entry => "entry",
            Self::Limit => "limit",
            Self::Extra => "extra",
            Self::Unused => "unused",
        }
    }
}
