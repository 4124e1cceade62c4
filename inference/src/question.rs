//! What can be asked of a sample, and the form of the answer.

use crate::{Censoring, Error, Sample};
use serde::Serialize;
use std::fmt;

/// How bounds are found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// The tabulated pivots. Exact for complete and type II samples, approximate for type I.
    Pivotal,
    /// The conditional law of Lawless (1978), which is the posterior of Motaei et al. (2013).
    /// Exact for complete and type II samples, progressive ones too, and approximate for any other.
    Conditional,
    /// The normal approximation on the log scale, with the observed information.
    Wald,
    /// The approximate χ² limits of Yang et al. (2007), for the scale only.
    Yang,
    /// The exact joint region of Chen (1998), whose ranges bound the shape and the scale.
    Chen,
}

impl Method {
    /// `Pivotal` for complete and type II samples, and `Conditional` for the others.
    pub fn default_for(sample: &Sample) -> Self {
        if sample.censoring().is_tabulated() { Self::Pivotal } else { Self::Conditional }
    }

    /// Whether the method has bounds for a quantity.
    pub fn gives(self, quantity: Quantity) -> bool {
        match self {
            Self::Yang => quantity == Quantity::Scale,
            Self::Chen => matches!(quantity, Quantity::Shape | Quantity::Scale),
            _ => true,
        }
    }

    pub(crate) fn applies_to(self, censoring: Censoring) -> bool {
        match self {
            Self::Conditional | Self::Wald => true,
            Self::Pivotal => censoring.is_tabulated() || censoring == Censoring::TypeI,
            Self::Yang | Self::Chen => censoring.is_tabulated(),
        }
    }

    /// Whether the method's own statements hold at exactly their level.
    pub(crate) fn is_exact_for(self, censoring: Censoring) -> bool {
        match self {
            Self::Pivotal | Self::Chen => censoring.is_tabulated(),
            Self::Conditional => {
                censoring.is_tabulated() || censoring == Censoring::ProgressiveTypeIi
            }
            Self::Wald | Self::Yang => false,
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Pivotal => "pivotal",
            Self::Conditional => "conditional",
            Self::Wald => "Wald",
            Self::Yang => "Yang",
            Self::Chen => "Chen",
        })
    }
}

/// A property of the Weibull law.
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
    pub(crate) fn limits(
        &self,
        mut limit: impl FnMut(f64) -> Result<f64, Error>,
    ) -> Result<[Option<f64>; 2], Error> {
        // Rounded, so that 1 - 0.9999 is the tables' 0.0001 and not a hair outside them.
        let round = |chance: f64| (chance * 1e15).round() / 1e15;
        let chances = match self.side {
            Side::Two => [Some(0.5 + 0.5 * self.level), Some(0.5 - 0.5 * self.level)],
            Side::Lower => [Some(self.level), None],
            Side::Upper => [None, Some(1.0 - self.level)],
        };
        let [lower, upper] = chances.map(|chance| chance.map(round).map(&mut limit).transpose());
        Ok([lower?, upper?])
    }
}

/// An estimate and its limits. A limit past the range of `f64` is 0 or infinite, and JSON shows an
/// infinite one as null.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The maximum-likelihood estimate.
    pub estimate: f64,
    /// The lower limit, if it was asked for and the method has one.
    pub lower: Option<f64>,
    /// The upper limit, likewise.
    pub upper: Option<f64>,
    /// Whether the limits hold at exactly their level.
    pub exact: bool,
}
