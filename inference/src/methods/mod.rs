//! The methods for one sample: a file each.

mod chen;
pub(crate) mod choice;
pub(crate) mod competing;
mod conditional;
mod guarded;
mod known_shape;
mod likelihood;
mod pivotal;
pub(crate) mod procedure;
mod rank_regression;
pub(crate) mod threshold;
mod wald;
mod yang;

use crate::{Error, Method, Quantity};
use serde::{Deserialize, Deserializer};
use weibull_lookup::Estimator;

impl Method {
    /// Whether the method has limits for new values.
    pub fn predicts(self) -> bool {
        self.procedure().predicts()
    }

    /// Whether the method has bounds for a quantity.
    pub fn gives(self, quantity: Quantity) -> bool {
        self.procedure().gives(quantity)
    }

    fn procedure(self) -> &'static dyn procedure::Procedure {
        match self {
            Self::Pivotal => &pivotal::Pivotal,
            Self::Conditional => &conditional::Conditional,
            Self::Guarded => &guarded::Guarded,
            Self::Likelihood => &likelihood::Likelihood,
            Self::KnownShape => &known_shape::KnownShape,
            Self::Rrx => &rank_regression::RankRegression(Estimator::Rrx),
            Self::Rry => &rank_regression::RankRegression(Estimator::Rry),
            Self::Threshold => &threshold::OverThresholds,
            Self::Wald => &wald::Wald,
            Self::Yang => &yang::Yang,
            Self::Chen => &chen::Chen,
        }
    }
}

impl std::str::FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|method| method.name()).collect();
            Error::argument("method", name, format!("one of {}", names.join(", ")))
        })
    }
}

impl<'de> Deserialize<'de> for Method {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
