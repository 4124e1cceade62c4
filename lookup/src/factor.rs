//! The answer to a query.

/// A value, how far it may be from the truth, and where it came from.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Factor {
    /// The factor or, from an inverse, the level.
    pub value: f64,
    /// A bound on the distance from the truth, in the value's own units. It covers simulation
    /// and interpolation together, and holds for at least 99% of queries.
    pub error: f64,
    /// Whether the value was read from the tables or simulated.
    pub source: Source,
}

/// Where a [`Factor`] came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Source {
    /// Interpolated in the grids.
    Table,
    /// Simulated for this query.
    Simulation,
}

impl core::fmt::Display for Source {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(match self {
            Self::Table => "table",
            Self::Simulation => "simulation",
        })
    }
}
