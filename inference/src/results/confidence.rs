//! What can be bounded, and with what confidence.

use crate::{Distribution, Error};
use serde::{Deserialize, Serialize};

/// A property of the fitted distribution.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Quantity {
    /// β, which under any distribution is 1/σ.
    Shape,
    /// α, the time by which 63.2% fail. Under the distributions written with μ and σ, the median.
    Scale,
    /// The mean, α Γ(1 + 1/β) for the Weibull.
    Mean,
    /// The time by which this fraction fails.
    Quantile(f64),
    /// The fraction that survives this time.
    Reliability(f64),
    /// Of the units that have reached `age`, the fraction that survives to the later age `at`.
    ReliabilityGiven {
        /// The age reached.
        age: f64,
        /// The later age.
        at: f64,
    },
    /// The further time in which a fraction `p` of the units that have reached `age` fails.
    RemainingLife {
        /// The age reached.
        age: f64,
        /// The fraction.
        p: f64,
    },
    /// The age of replacement at which the cost for each unit of time is least. It may be infinite.
    ReplacementAge {
        /// The cost of a failure, in planned replacements.
        cost_ratio: f64,
    },
}

impl Quantity {
    /// Its simplest name under a distribution: the means of the normal and the exponential are their
    /// scales, which have a pivot.
    pub(crate) fn under(self, distribution: Distribution) -> Self {
        let is_scale = !distribution.is_logarithmic() || distribution == Distribution::Exponential;
        if self == Self::Mean && is_scale { Self::Scale } else { self }
    }

    /// Whether it has an exact pivot where the estimates do. The others have generalized ones.
    pub(crate) fn has_pivot(self) -> bool {
        matches!(self, Self::Shape | Self::Scale | Self::Quantile(_) | Self::Reliability(_))
    }
}

/// Which limits are wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Both, holding together.
    Two,
    /// A lower limit.
    Lower,
    /// An upper limit.
    Upper,
}

/// An end of a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum End {
    Low,
    High,
}

impl End {
    /// The way that this end moves to widen the range.
    pub fn outward(self) -> f64 {
        if self == Self::Low { -1.0 } else { 1.0 }
    }
}

/// A level and a side.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Confidence {
    pub(crate) level: f64,
    pub(crate) side: Side,
    pub(crate) shortest: bool,
}

impl Confidence {
    /// Two-sided intervals have equal tails.
    ///
    /// # Errors
    /// Unless `level` is from 0.00001 to 0.99999.
    pub fn new(level: f64, side: Side) -> Result<Self, Error> {
        if !(0.00001..=0.99999).contains(&level) {
            return Err(Error::argument("level", level, "from 0.00001 to 0.99999, such as 0.95"));
        }
        Ok(Self { level, side, shortest: false })
    }

    /// The shortest two-sided intervals, which the conditional method gives.
    ///
    /// # Errors
    /// As [`Confidence::new`].
    pub fn shortest(level: f64) -> Result<Self, Error> {
        Ok(Self { shortest: true, ..Self::new(level, Side::Two)? })
    }

    /// The chance that the limits hold.
    pub fn level(&self) -> f64 {
        self.level
    }

    /// Which limits are wanted.
    pub fn side(&self) -> Side {
        self.side
    }

    /// Whether the intervals are the shortest, in place of having equal tails.
    pub fn is_shortest(&self) -> bool {
        self.shortest
    }

    /// The lower and the upper limit, where `limit(chance, end)` has the truth above it with that
    /// chance.
    pub(crate) fn limits<T>(
        &self,
        mut limit: impl FnMut(f64, End) -> Result<T, Error>,
    ) -> Result<[Option<T>; 2], Error> {
        let each = if self.side == Side::Two { 0.5 + 0.5 * self.level } else { self.level };
        // Rounded, so that 1 - 0.9999 is the tables' 0.0001 and not a hair outside them.
        let mut limit = |chance: f64, end| limit((chance * 1e15).round() / 1e15, end);
        let lower = (self.side != Side::Upper).then(|| limit(each, End::Low)).transpose()?;
        Ok([lower, (self.side != Side::Lower).then(|| limit(1.0 - each, End::High)).transpose()?])
    }
}
