//! From residuals to times, and from `(u, z)` to each quantity.

use super::likelihood::Interval;
use super::real::{Real, ln_ratio};
use crate::error::{fraction, positive};
use crate::{Error, Quantity};
use libm::{exp, expm1, lgamma, log, log1p};
use weibull_numerics::{extreme, gamma};

/// The estimated distribution at one row of the design.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame {
    pub shape: f64,
    /// A time in the data, from which the others are measured so that no digits are lost.
    pub origin: f64,
    /// The residual of `origin`.
    pub offset: f64,
}

impl Frame {
    /// The time whose residual is `a`.
    pub fn time(&self, a: f64) -> f64 {
        let exponent = (a - self.offset) / self.shape;
        if exponent.abs() < 700.0 { self.origin * exp(exponent) } else { exp(self.ln_time(a)) }
    }

    pub fn ln_time(&self, a: f64) -> f64 {
        log(self.origin) + (a - self.offset) / self.shape
    }

    /// The residual of a time, which is its estimated log cumulative hazard.
    pub fn residual(&self, time: f64) -> f64 {
        self.shape * ln_ratio(time, self.origin) + self.offset
    }
}

/// A quantity on a working scale `t`, on which it increases and its distribution is nearly normal.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Working {
    /// `t = ln z`.
    Shape,
    /// `t` is the residual of the time whose true log hazard is this.
    Quantile(f64),
    /// `t` is the residual of the mean, under this estimated shape.
    Mean(f64),
    /// `t` is minus the true log hazard of the time with this residual.
    Reliability(f64),
    /// `t` is minus the log of the true hazard that gathers in this interval.
    Survival(Interval),
    /// `t` is the log of how far past an age, in residuals, the log of the hazard gathered is `w`.
    Remaining { age: f64, residual: f64, w: f64 },
}

impl Working {
    pub fn new(quantity: Quantity, frame: &Frame) -> Result<Self, Error> {
        Ok(match quantity {
            Quantity::Shape => Self::Shape,
            Quantity::Scale => Self::Quantile(0.0),
            Quantity::Mean => Self::Mean(frame.shape),
            Quantity::Quantile(p) => Self::Quantile(extreme::quantile(fraction("p", p)?)),
            Quantity::Reliability(at) => Self::Reliability(frame.residual(positive("at", at)?)),
            Quantity::ReliabilityGiven { age, at }
                if positive("at", at)? > positive("given", age)? =>
            {
                let width = frame.shape * ln_ratio(at, age);
                Self::Survival(Interval { end: frame.residual(at), width, count: 1.0 })
            }
            Quantity::ReliabilityGiven { age, at } => {
                return Err(Error::argument("at", at, format!("an age past the one given, {age}")));
            }
            Quantity::RemainingLife { age, p } => {
                let (residual, p) = (frame.residual(positive("given", age)?), fraction("p", p)?);
                Self::Remaining { age, residual, w: extreme::quantile(p) }
            }
        })
    }

    /// `t` at `(u, z)`. The estimate is at `(0, 1)`.
    pub fn at(self, u: f64, z: f64) -> f64 {
        match self {
            Self::Shape => log(z),
            Self::Reliability(_) | Self::Survival(_) => self.location(0.0, z) - u,
            Self::Remaining { residual, w, .. } => match w - u - residual * z {
                x @ ..-40.0 => x - log(z),
                x => log((x.max(0.0) + log1p(exp(-x.abs()))) / z),
            },
            _ => (self.location(0.0, z) - u) / z,
        }
    }

    /// The `u` at which the quantity is `t`, and above which it is less. The shape has none.
    pub fn location(self, t: f64, z: f64) -> f64 {
        match self {
            Self::Shape => f64::NAN,
            Self::Quantile(w) => w - t * z,
            Self::Mean(shape) => shape * z * lgamma(1.0 + 1.0 / (shape * z)) - t * z,
            Self::Reliability(a) => -t - a * z,
            Self::Survival(interval) => -t - interval.depth(z)[0],
            Self::Remaining { residual, w, .. } => match exp(t.min(300.0)) * z {
                ..1e-17 => w - residual * z - t - log(z),
                width => w - residual * z - width - log(width.chance()),
            },
        }
    }

    /// The `a` for which `t` moves with `a z + u` near the estimates, and how many times slower. The
    /// shape has none.
    pub fn lever(self) -> Option<(f64, f64)> {
        match self {
            Self::Shape => None,
            Self::Quantile(a) | Self::Reliability(a) => Some((a, 1.0)),
            Self::Mean(shape) => Some((gamma::digamma(1.0 + 1.0 / shape), 1.0)),
            Self::Survival(interval) => Some((interval.depth(1.0)[1], 1.0)),
            Self::Remaining { residual, .. } => {
                let width = exp(self.at(0.0, 1.0).max(-40.0));
                Some((residual + width / width.chance(), width / width.chance()))
            }
        }
    }

    /// The `t` at which the quantity has a value.
    pub fn of_value(self, value: f64, frame: &Frame) -> f64 {
        match self {
            Self::Shape => log(value / frame.shape),
            Self::Quantile(_) | Self::Mean(_) => frame.residual(value),
            Self::Reliability(_) | Self::Survival(_) => -log(-log(value.min(1.0))),
            Self::Remaining { age, .. } => log(frame.shape * log1p(value / age)),
        }
    }

    /// The quantity itself.
    pub fn value(self, t: f64, frame: &Frame) -> f64 {
        match self {
            Self::Shape => frame.shape * exp(t),
            Self::Quantile(_) | Self::Mean(_) => frame.time(t),
            Self::Reliability(_) | Self::Survival(_) => exp(-exp(-t)),
            Self::Remaining { age, .. } => age * expm1(exp(t) / frame.shape),
        }
    }
}
