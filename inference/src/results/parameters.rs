//! A distribution's two parameters, in its own terms.

use crate::{Bounds, Confidence, Distribution, Error, Quantity, Side, SimulatedBounds};
use serde::Serialize;

/// Bounds on the parameters by which the distribution is usually written.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Parameters<B> {
    /// Those of the Weibull and the exponential.
    ShapeAndScale {
        /// β.
        shape: B,
        /// α.
        scale: B,
    },
    /// Those of the others: the location and the spread of the log values or, for the normal, of the
    /// values themselves.
    MuAndSigma {
        /// μ.
        mu: B,
        /// σ.
        sigma: B,
    },
}

impl<B> Parameters<B> {
    /// From bounds on the shape, which is `1 / σ`, and on the scale, which is `exp(μ)` or `μ`.
    pub(crate) fn new(
        distribution: Distribution,
        confidence: Confidence,
        bounds: impl Fn(Quantity, Confidence) -> Result<B, Error>,
    ) -> Result<Self, Error>
    where
        B: Transform,
    {
        let scale = bounds(Quantity::Scale, confidence)?;
        if distribution.standard().is_extreme_value() {
            return Ok(Self::ShapeAndScale { shape: bounds(Quantity::Shape, confidence)?, scale });
        }
        let sigma = bounds(Quantity::Shape, confidence.opposite())?.reciprocal();
        let mu = if distribution.is_logarithmic() { scale.ln() } else { scale };
        Ok(Self::MuAndSigma { mu, sigma })
    }

    /// Each with its name, in the usual order.
    pub fn named(self) -> [(&'static str, B); 2] {
        match self {
            Self::ShapeAndScale { shape, scale } => [("shape", shape), ("scale", scale)],
            Self::MuAndSigma { mu, sigma } => [("mu", mu), ("sigma", sigma)],
        }
    }
}

impl Confidence {
    /// The confidence of the same limits on a decreasing function of the quantity.
    pub(crate) fn opposite(self) -> Self {
        let side = match self.side {
            Side::Lower => Side::Upper,
            Side::Upper => Side::Lower,
            Side::Two => Side::Two,
        };
        Self { side, ..self }
    }
}

/// From bounds on a positive quantity to bounds on a function of it.
pub(crate) trait Transform {
    fn ln(self) -> Self;
    /// The limits change places.
    fn reciprocal(self) -> Self;
}

impl Transform for Bounds {
    fn ln(self) -> Self {
        let [lower, upper] = [self.lower, self.upper].map(|limit| limit.map(libm::log));
        Self { estimate: libm::log(self.estimate), lower, upper, ..self }
    }

    fn reciprocal(self) -> Self {
        let [lower, upper] = [self.upper, self.lower].map(|limit| limit.map(f64::recip));
        Self { estimate: self.estimate.recip(), lower, upper, ..self }
    }
}

/// An error is multiplied by the function's slope at its limit.
impl Transform for SimulatedBounds {
    fn ln(self) -> Self {
        let error = |error: Option<f64>, limit: Option<f64>| Some(error? / limit?);
        Self {
            bounds: self.bounds.ln(),
            lower_error: error(self.lower_error, self.bounds.lower),
            upper_error: error(self.upper_error, self.bounds.upper),
        }
    }

    fn reciprocal(self) -> Self {
        let error = |error: Option<f64>, limit: Option<f64>| Some(error? / limit? / limit?);
        Self {
            bounds: self.bounds.reciprocal(),
            lower_error: error(self.upper_error, self.bounds.upper),
            upper_error: error(self.lower_error, self.bounds.lower),
        }
    }
}
