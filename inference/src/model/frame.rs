//! From times to residuals and back, at the estimates.

use super::real::ln_ratio;
use crate::error::possible;
use crate::{Distribution, Error};
use libm::{exp, log};
use weibull_numerics::extreme;
use weibull_numerics::standard::Standard;

/// The estimated distribution at one row of the design.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame {
    pub distribution: Distribution,
    /// `1 / σ`.
    pub shape: f64,
    /// A time in the data, from which the others are measured so that no digits are lost.
    pub origin: f64,
    /// The residual of `origin`.
    pub offset: f64,
    /// The age before which nothing fails. `origin` is measured from it.
    pub threshold: f64,
    /// Quantities are those of a part whose cumulative hazard is this many times a unit's.
    pub size_ratio: f64,
}

/// `y(time) - y(origin)`, where `y` is the logarithm or, for the normal, the value itself.
pub(crate) fn distance(distribution: Distribution, time: f64, origin: f64) -> f64 {
    if distribution.is_logarithmic() { ln_ratio(time, origin) } else { time - origin }
}

impl Frame {
    pub fn standard(&self) -> &'static dyn Standard {
        self.distribution.standard()
    }

    /// For the times past the threshold.
    pub fn without_threshold(self) -> Self {
        Self { threshold: 0.0, ..self }
    }

    /// The time whose residual is `a`.
    pub fn time(&self, a: f64) -> f64 {
        let distance = (a - self.offset) / self.shape;
        let past_threshold = match self.distribution.is_logarithmic() {
            false => self.origin + distance,
            true if distance.abs() < 700.0 => self.origin * exp(distance),
            true => exp(self.ln_time(a)),
        };
        self.threshold + past_threshold
    }

    /// `μ + σ a`: the logarithm of that time, less any threshold, or, for the normal, the time itself.
    pub fn ln_time(&self, a: f64) -> f64 {
        let origin =
            if self.distribution.is_logarithmic() { log(self.origin) } else { self.origin };
        origin + (a - self.offset) / self.shape
    }

    /// The residual of a time, `(y - μ) / σ` at the estimates.
    pub fn residual(&self, time: f64) -> f64 {
        if self.distribution.is_logarithmic() && time <= self.threshold {
            return f64::NEG_INFINITY;
        }
        self.shape * distance(self.distribution, time - self.threshold, self.origin) + self.offset
    }

    /// A unit's standard value at the time by which a fraction `p` of the parts has failed.
    pub fn standard_quantile(&self, p: f64) -> f64 {
        match self.size_ratio {
            1.0 => self.standard().quantile(p),
            ratio => self.standard().at_ln_cumulative_hazard(extreme::quantile(p) - log(ratio)),
        }
    }

    /// The age that a unit has reached, as a time past the threshold.
    pub fn given(&self, age: f64) -> Result<f64, Error> {
        if self.threshold != 0.0 && age <= self.threshold {
            return Err(Error::argument(
                "given",
                age,
                format!("past the threshold, {}", self.threshold),
            ));
        }
        Ok(possible(self.distribution, "given", age)? - self.threshold)
    }
}
