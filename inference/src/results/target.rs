//! The new values that a prediction is for.

use serde::Serialize;

/// What the limits must hold for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Target {
    /// At each location, at least so many new values are within the limits.
    AtLeast {
        /// How many must be within the limits.
        at_least: u64,
        /// How many are taken at each location.
        of: u64,
        /// How many locations there are.
        locations: u64,
    },
    /// The smallest of so many new values.
    SmallestOf(u64),
    /// The largest of so many new values.
    LargestOf(u64),
}

impl Target {
    /// The next observation.
    pub const NEXT: Self = Self::AtLeast { at_least: 1, of: 1, locations: 1 };
}
