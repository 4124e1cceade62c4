//! The methods for one sample: a file each.

mod chen;
mod conditional;
mod guarded;
mod known_shape;
mod likelihood;
mod pivotal;
pub(crate) mod procedure;
mod rank_regression;
mod wald;
mod yang;

use crate::model::single::Single;
use crate::{Censoring, Error, Method, Quantity, Sample};
use procedure::Fitted;
use serde::{Deserialize, Deserializer};
use weibull_lookup::{Estimator, Options};

impl Method {
    /// `Pivotal` for complete and type II samples, `Conditional` for progressive ones, `Likelihood`
    /// for late entry or one inspection of each unit, and `Guarded` for the others.
    pub fn default_for(sample: &Sample) -> Self {
        match sample.censoring() {
            Censoring::Complete | Censoring::TypeIi => Self::Pivotal,
            Censoring::ProgressiveTypeIi => Self::Conditional,
            Censoring::LateEntry => Self::Likelihood,
            Censoring::LeftAndRight if sample.counts().located() == 0 => Self::Likelihood,
            _ => Self::Guarded,
        }
    }

    /// Whether the method has limits for new values.
    pub fn predicts(self) -> bool {
        self.procedure().predicts()
    }

    /// Whether the method has bounds for a quantity.
    pub fn gives(self, quantity: Quantity) -> bool {
        self.procedure().gives(quantity)
    }

    /// Fits a sample, with its shape if that is known.
    pub(crate) fn fit<'a>(
        self,
        sample: &'a Sample,
        shape: Option<f64>,
        options: &Options,
    ) -> Result<Fitted<'a>, Error> {
        let single = match (self, shape) {
            (Self::KnownShape, Some(shape)) => Single::with_shape(sample, shape)?,
            (Self::KnownShape, None) => {
                return Err(Error::argument("shape", format_args!("missing"), "given"));
            }
            _ => Single::new(sample)?,
        };
        Fitted::new(sample, single, (self, self.procedure()), Self::default_for(sample), options)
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
