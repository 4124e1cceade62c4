//! What can be bounded, and with what confidence.

use crate::Error;
use serde::Serialize;

/// A property of the Weibull distribution.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Quantity {
    /// β.
    Shape,
    /// α, the time by which 63.2% fail.
    Scale,
    /// α Γ(1 + 1/β).
    Mean,
    /// The time by which this fraction fails.
    Quantile(f64),
    /// The fraction that survives this time.
    Reliability(f64),
}

/// Which limits are wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// Both, holding together.
    Two,
    /// A lower limit.
    Lower,
    /// An upper limit.
    Upper,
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

    /// The lower and the upper limit, where `limit(chance)` has the truth above it with that chance.
    pub(crate) fn limits<T>(
        &self,
        mut limit: impl FnMut(f64) -> Result<T, Error>,
    ) -> Result<[Option<T>; 2], Error> {
        let each = if self.side == Side::Two { 0.5 + 0.5 * self.level } else { self.level };
        // Rounded, so that 1 - 0.9999 is the tables' 0.0001 and not a hair outside them.
        let mut limit = |chance: f64| limit((chance * 1e15).round() / 1e15);
        let lower = (self.side != Side::Upper).then(|| limit(each)).transpose()?;
        Ok([lower, (self.side != Side::Lower).then(|| limit(1.0 - each)).transpose()?])
    }
}
