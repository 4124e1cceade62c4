//! A fitted model with its draws: the bounds on anything at any row of the design.

use super::dot;
use super::draws::{Route, Simulation};
use super::effort::{Effort, Replicates};
use super::model::Model;
use super::scatter::{Scatter, SimulatedBounds};
use crate::error::{self, Error};
use crate::{Confidence, Quantity};
use serde::Serialize;
use weibull_numerics::extreme;

/// What to bound for each group, or at each setting, besides the scale and the mean.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Questions {
    /// The level and side of every bound.
    pub confidence: Confidence,
    /// Fractions whose quantiles are wanted.
    pub quantiles: Vec<f64>,
    /// Times at which the reliability is wanted.
    pub times: Vec<f64>,
}

impl Questions {
    /// The B10 life, and nothing more.
    pub fn new(confidence: Confidence) -> Self {
        Self { confidence, quantiles: vec![0.1], times: vec![] }
    }

    /// Finds what a report would refuse, before anything is simulated.
    ///
    /// # Errors
    /// If a fraction is not strictly between 0 and 1, or a time is not positive.
    pub fn check(&self) -> Result<(), Error> {
        self.quantiles.iter().try_for_each(|&p| fraction(p).map(drop))?;
        self.times.iter().try_for_each(|&at| error::positive("at", at).map(drop))
    }
}

fn fraction(p: f64) -> Result<f64, Error> {
    if p > 0.0 && p < 1.0 {
        Ok(p)
    } else {
        Err(Error::argument("p", p, "strictly between 0 and 1"))
    }
}

/// Bounds on the time by which a fraction fails, or on the ratio of two such times.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SimulatedQuantile {
    /// The fraction.
    pub p: f64,
    /// The time, or the ratio.
    #[serde(flatten)]
    pub bounds: SimulatedBounds,
}

/// Bounds on the fraction that survives a time.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SimulatedReliability {
    /// The time.
    pub at: f64,
    /// The fraction.
    #[serde(flatten)]
    pub bounds: SimulatedBounds,
}

/// The answers to [`Questions`] for one group, or at one setting.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Life {
    /// α.
    pub scale: SimulatedBounds,
    /// The mean, whose bounds come from a generalized pivot and are never exact.
    pub mean: SimulatedBounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<SimulatedQuantile>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<SimulatedReliability>,
}

#[derive(Debug, Clone)]
pub(crate) struct Law {
    pub model: Model,
    pub route: Route,
    pub effort: Effort,
    draws: Replicates,
}

impl Law {
    pub fn new(model: Model, effort: Effort) -> Result<Self, Error> {
        let route = model.route();
        Ok(Self { draws: model.draw(route, effort)?, model, route, effort })
    }

    pub fn is_exact(&self) -> bool {
        self.route == Route::Pivotal
    }

    /// Whether the bounds are exact, and why. `cell` is what the reader calls one.
    pub fn exactness(&self, cell: &str) -> String {
        self.model.exactness(self.route, cell)
    }

    pub fn simulation(&self) -> Simulation {
        let failed_fits = self.draws.failed;
        let replicates = self.draws.rows().len() as u64 + failed_fits;
        Simulation { replicates, seed: self.effort.seed, failed_fits }
    }

    /// A function of `(u, z)` at each draw, with `u` in the model's basis.
    pub fn scatter(&self, function: impl Fn(&[f64], f64) -> f64) -> Scatter {
        let last = self.model.parameters() - 1;
        let values = self.draws.rows().map(|draw| function(&draw[..last], draw[last])).collect();
        Scatter { values, chained: self.route == Route::Conditional }
    }

    /// A function of `(row · u, z)` at the estimates, and at each draw.
    fn at(&self, row: &[f64], function: impl Fn(f64, f64) -> f64) -> (f64, Scatter) {
        let row = self.model.basis.express(row);
        (function(0.0, 1.0), self.scatter(|u, z| function(dot(&row, u), z)))
    }

    /// The log time at which the log hazard is `w`. With `w` = 0, `row` may be a difference of rows.
    pub fn location(&self, row: &[f64], w: f64) -> (f64, Scatter) {
        let (location, shape) = (self.model.location(row), self.model.shape);
        self.at(row, |u, z| location + (w - u) / (shape * z))
    }

    /// The logarithm of a quantity, or minus the log hazard for a reliability.
    pub fn working(&self, row: &[f64], quantity: Quantity) -> Result<(f64, Scatter), Error> {
        let (location, shape) = (self.model.location(row), self.model.shape);
        Ok(match quantity {
            Quantity::Shape => self.at(row, |_, z| libm::log(shape * z)),
            Quantity::Scale => self.location(row, 0.0),
            Quantity::Mean => self
                .at(row, |u, z| location - u / (shape * z) + libm::lgamma(1.0 + 1.0 / (shape * z))),
            Quantity::Quantile(p) => self.location(row, extreme::quantile(fraction(p)?)),
            Quantity::Reliability(at) => {
                let a = self.model.residual(row, error::positive("at", at)?);
                self.at(row, |u, z| -(a * z + u))
            }
        })
    }

    pub fn bounds(
        &self,
        row: &[f64],
        quantity: Quantity,
        confidence: Confidence,
    ) -> Result<SimulatedBounds, Error> {
        let (estimate, scatter) = self.working(row, quantity)?;
        let shown = |t: f64| match quantity {
            Quantity::Reliability(_) => extreme::tails(-t).above,
            _ => libm::exp(t),
        };
        scatter.bounds(estimate, shown, confidence, self.is_exact() && quantity != Quantity::Mean)
    }

    pub fn life(&self, row: &[f64], questions: &Questions) -> Result<Life, Error> {
        let bounds = |quantity| self.bounds(row, quantity, questions.confidence);
        let reliability =
            |&at: &f64| Ok(SimulatedReliability { at, bounds: bounds(Quantity::Reliability(at))? });
        Ok(Life {
            quantiles: questions.each_quantile(bounds)?,
            reliability: questions.times.iter().map(reliability).collect::<Result<_, Error>>()?,
            scale: bounds(Quantity::Scale)?,
            mean: bounds(Quantity::Mean)?,
        })
    }
}

impl Questions {
    pub(crate) fn each_quantile(
        &self,
        bounds: impl Fn(Quantity) -> Result<SimulatedBounds, Error>,
    ) -> Result<Vec<SimulatedQuantile>, Error> {
        let one = |&p: &f64| Ok(SimulatedQuantile { p, bounds: bounds(Quantity::Quantile(p))? });
        self.quantiles.iter().map(one).collect()
    }
}

impl Life {
    /// Whether some estimate or limit is past the range of `f64`.
    pub(crate) fn overflows(&self) -> bool {
        let all = self.quantiles.iter().map(|one| one.bounds).chain([self.scale, self.mean]);
        all.flat_map(|one| [Some(one.bounds.estimate), one.bounds.upper])
            .flatten()
            .any(f64::is_infinite)
    }
}
