//! What a study can print: the keys of its rows, and its measures.

use super::tally::Tally;
use serde::Deserialize;
use weibull_report::Number;

/// What tells the rows of a study apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Key {
    N,
    Censoring,
    Shape,
    Scale,
    Method,
    Quantity,
    Level,
    Side,
}

/// The names of the keys, in their order.
pub const KEYS: [&str; 8] =
    ["n", "censoring", "shape", "scale", "method", "quantity", "level", "side"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Measure {
    Coverage,
    Length,
    /// The share of all runs whose limits miss. A run with no limits has no miss.
    Miss,
}

impl Measure {
    pub fn name(self) -> &'static str {
        ["coverage", "length", "miss"][self as usize]
    }

    /// The mean and its standard error.
    pub fn of(self, tally: &Tally) -> Option<(f64, f64)> {
        match self {
            Self::Coverage => tally.coverage.estimate(),
            Self::Length => tally.length.estimate(),
            Self::Miss => tally.miss().estimate(),
        }
    }

    pub fn number(self, (value, error): (f64, f64)) -> Number {
        match self {
            Self::Coverage | Self::Miss => Number::decimals(value, 3),
            Self::Length => Number::significant(value, 3),
        }
        .with_error(error)
    }
}
