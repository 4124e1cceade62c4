//! The choice of a method: the default for the data, and what a request may ask in its place.

use super::guarded::has_posterior;
use super::procedure::Fitted;
use super::threshold;
use crate::model::{single::Single, threshold::past};
use crate::{Censoring, Counts, Distribution, Error, Method, Refusal, Sample, Stop};
use serde::Deserialize;
use std::borrow::Cow;
use weibull_lookup::Options;

/// A known shape outside this range would overflow the hazards of ordinary times.
const SHAPES: std::ops::RangeInclusive<f64> = 1e-3..=1e9;

impl Method {
    /// `Pivotal` for complete and type II samples, `Conditional` for progressive ones, and `Guarded`
    /// for the others.
    pub fn default_for(sample: &Sample) -> Self {
        Self::default_under(Distribution::Weibull, sample.censoring(), sample.counts())
    }

    /// The default for one sample, and for the cells of a comparison or a regression together.
    pub(crate) fn default_under(
        distribution: Distribution,
        censoring: Censoring,
        counts: Counts,
    ) -> Self {
        match censoring {
            _ if censoring.is_tabulated() => Self::Pivotal,
            _ if censoring.has_pivots() => Self::Conditional,
            _ if has_posterior(distribution, counts) => Self::Guarded,
            _ => Self::Likelihood,
        }
    }
}

/// An age before which nothing fails. In JSON it is a number, or `"estimate"`.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Threshold {
    /// It is to be estimated, which needs Weibull data with ten failures.
    Estimate,
    /// It has this value. Every exact bound then stays exact.
    #[serde(untagged)]
    Known(f64),
}

/// What a request says of how one sample is to be fitted.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Choice {
    pub distribution: Distribution,
    pub method: Option<Method>,
    pub shape: Option<f64>,
    pub stopped: Option<Stop>,
    pub threshold: Option<Threshold>,
}

impl Choice {
    /// The method that it names or implies, if it does.
    pub fn method(&self) -> Result<Option<Method>, Error> {
        let distribution = self.distribution;
        if let Some(shape) = self.shape {
            only_weibull(distribution, "a known shape")?;
            if !SHAPES.contains(&shape) {
                return Err(Error::argument("shape", shape, "from 0.001 to 1e9"));
            }
        }
        self.check_threshold()?;
        match (self.method, self.known_shape()) {
            (None | Some(Method::KnownShape), Some(_)) => Ok(Some(Method::KnownShape)),
            (Some(method), Some(_)) => Err(Refusal::Method.because(match self.shape {
                Some(_) => format!(
                    "a known shape has bounds of its own, and cannot go with the {method} method"
                ),
                None => format!(
                    "the exponential has bounds of its own, and cannot go with the {method} method"
                ),
            })),
            (Some(method), None) if method.procedure().is_for_weibull_only() => {
                only_weibull(distribution, &format!("the {method} method")).map(|()| Some(method))
            }
            (method, None) => Ok(method),
        }
    }

    fn check_threshold(&self) -> Result<(), Error> {
        let refuse = |message: &str| Err(Refusal::Method.because(message));
        match self.threshold {
            Some(Threshold::Known(value)) if !value.is_finite() => {
                Err(Error::argument("threshold", value, "a finite number"))
            }
            Some(_) if !self.distribution.is_logarithmic() => {
                refuse("the normal distribution has no threshold: its mean takes up any shift")
            }
            Some(Threshold::Estimate) if self.method.is_some() || self.shape.is_some() => refuse(
                "an estimated threshold has bounds of its own, and takes no method and no known shape",
            ),
            Some(Threshold::Estimate) => only_weibull(self.distribution, "an estimated threshold"),
            _ => Ok(()),
        }
    }

    /// The loglogistic has no tables. Its conditional bounds are as exact, and need no simulation.
    pub fn default_method(&self, sample: &Sample) -> Method {
        match Method::default_under(self.distribution, sample.censoring(), sample.counts()) {
            Method::Pivotal if self.distribution == Distribution::Loglogistic => {
                Method::Conditional
            }
            method => method,
        }
    }

    fn known_shape(&self) -> Option<f64> {
        self.shape.or((self.distribution == Distribution::Exponential).then_some(1.0))
    }

    pub fn fit<'a>(&self, sample: Cow<'a, Sample>, options: &Options) -> Result<Fitted<'a>, Error> {
        let sample = match self.stopped {
            Some(stop) => Cow::Owned(sample.into_owned().stopped(stop)?),
            None => sample,
        };
        let method = self.method()?;
        let (sample, threshold) = match self.threshold {
            Some(Threshold::Estimate) => return threshold::estimate(&sample, options),
            Some(Threshold::Known(threshold)) => (Cow::Owned(past(&sample, threshold)?), threshold),
            None => (sample, 0.0),
        };
        let usual = self.default_method(&sample);
        let method = method.unwrap_or(usual);
        let mut single = match self.known_shape() {
            Some(shape) => Single::with_shape(self.distribution, &sample, shape)?,
            None if method == Method::KnownShape => {
                return Err(Error::argument("shape", format_args!("missing"), "given"));
            }
            None => Single::new(self.distribution, &sample)?,
        };
        single.frame.threshold = threshold;
        Fitted::new(sample, single, (method, method.procedure()), usual, options)
    }
}

/// Refuses `what` under any other distribution.
pub(crate) fn only_weibull(distribution: Distribution, what: &str) -> Result<(), Error> {
    match distribution {
        Distribution::Weibull => Ok(()),
        _ => Err(Refusal::Method.because(format!(
            "{what} is only for the Weibull distribution, not for the {distribution}"
        ))),
    }
}
