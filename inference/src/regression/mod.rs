//! Weibull regression: the log scale is linear in covariates, and the shape is common.
//!
//! ```
//! use weibull_inference::regression::{Covariate, Regression, Transform, Value};
//! use weibull_inference::{Confidence, Effort, Observation, Quantity, Side};
//!
//! let hours = [410.0, 930.0, 1520.0, 48.0, 115.0, 160.0, 7.5, 19.0, 31.0];
//! let volts = vec![20.0, 20.0, 20.0, 30.0, 30.0, 30.0, 40.0, 40.0, 40.0];
//! let rows = hours.map(|time| (Observation::Failed(time), 1));
//! let power_law = Covariate::numeric("volts", volts, Transform::Log);
//! let regression = Regression::new(&rows, vec![power_law], Effort::new().replicates(10_000)?)?;
//!
//! let lower = Confidence::new(0.95, Side::Lower)?;
//! let b10 = regression.bounds(&[Value::Number(15.0)], Quantity::Quantile(0.1), lower)?.bounds;
//! assert!(b10.exact && b10.lower.unwrap() < b10.estimate);
//! # Ok::<(), weibull_inference::Error>(())
//! ```
//!
//! A *setting* is a value for each covariate, in their order. Bounds are exact if every censored
//! unit was withdrawn at a failure with the same setting; see [`Route`](crate::Route).

mod covariate;
mod design;
mod report;

pub use covariate::{Covariate, Transform, Value};
pub use report::{Coefficient, LifeAt, Report};

use crate::linear::Law;
use crate::{Confidence, Effort, Error, Observation, Quantity, Sample, SimulatedBounds};
use design::Design;

/// A fitted regression, and the simulation from which all its bounds come.
#[derive(Debug, Clone)]
pub struct Regression {
    design: Design,
    law: Law,
}

impl Regression {
    /// Fits observations, each with its count of units, and simulates.
    ///
    /// # Errors
    /// If a covariate is invalid, constant or collinear, a level has no failures, the failures are
    /// fewer than the parameters, the likelihood has no maximum, or the work would take hours.
    pub fn new(
        rows: &[(Observation, u64)],
        covariates: Vec<Covariate>,
        effort: Effort,
    ) -> Result<Self, Error> {
        let design = Design::new(rows, covariates)?;
        Ok(Self { law: Law::new(design.fit()?, effort)?, design })
    }

    /// The covariates.
    pub fn covariates(&self) -> &[Covariate] {
        &self.design.covariates
    }

    /// The settings that were tested, in increasing order, each with its units.
    pub fn settings(&self) -> impl ExactSizeIterator<Item = (Vec<Value>, &Sample)> {
        self.design.settings.iter().map(|(codes, sample)| {
            let values = self.covariates().iter().zip(codes).map(|(one, &code)| one.value(code));
            (values.collect(), sample)
        })
    }

    /// The estimate of the scale at a setting.
    ///
    /// # Errors
    /// If the setting lacks a value, or has one that its covariate cannot take.
    pub fn scale(&self, setting: &[Value]) -> Result<f64, Error> {
        Ok(libm::exp(self.law.model.location(&self.design.row(&self.codes(setting)?))))
    }

    /// The estimate and limits of a quantity at a setting.
    ///
    /// # Errors
    /// As [`Regression::scale`], if the quantity's argument is out of range, or if the replicates
    /// are too few for the level.
    pub fn bounds(
        &self,
        setting: &[Value],
        quantity: Quantity,
        confidence: Confidence,
    ) -> Result<SimulatedBounds, Error> {
        self.law.bounds(&self.design.row(&self.codes(setting)?), quantity, confidence)
    }

    /// The coefficients for the log time, with the intercept first.
    ///
    /// # Errors
    /// If the replicates are too few for the level.
    pub fn coefficients(&self, confidence: Confidence) -> Result<Vec<Coefficient>, Error> {
        let names = self.design.column_names();
        let count = names.len();
        let coefficient = |(column, name)| {
            let row: Vec<f64> = (0..count).map(|other| f64::from(other == column)).collect();
            let (estimate, scatter) = self.law.location(&row, 0.0);
            let bounds =
                scatter.bounds(estimate, |value| value, confidence, self.law.is_exact())?;
            Ok(Coefficient { name, bounds, test: scatter.two_sided(0.0) })
        };
        names.into_iter().enumerate().map(coefficient).collect()
    }

    /// Each time as `(time / scale)^shape` at its own setting. Under the model these are a sample
    /// with shape and scale near 1.
    pub fn residuals(&self) -> Sample {
        let model = &self.law.model;
        let observations = model.cells.iter().flat_map(|cell| {
            let hazard =
                move |time| libm::exp(model.residual(&cell.row, time).clamp(-700.0, 700.0));
            cell.sample.observations().map(move |(observation, count)| {
                let observation = match observation {
                    Observation::Failed(time) => Observation::Failed(hazard(time)),
                    Observation::Running(time) => Observation::Running(hazard(time)),
                    Observation::Below(time) => Observation::Below(hazard(time)),
                    Observation::Between(from, to) => {
                        Observation::Between(hazard(from), hazard(to).max(hazard(from).next_up()))
                    }
                };
                (observation, count)
            })
        });
        Sample::new(observations).expect("the hazards are positive and finite")
    }

    fn codes(&self, setting: &[Value]) -> Result<Vec<f64>, Error> {
        let covariates = self.covariates();
        if setting.len() != covariates.len() {
            let allowed = format!("{}, one for each covariate", covariates.len());
            return Err(Error::argument("the number of values", setting.len(), allowed));
        }
        let code = |(covariate, value): (&Covariate, &Value)| {
            covariate.code(value).map_err(|allowed| Error::Argument {
                name: "where",
                value: format!("{}={value}", covariate.name()),
                allowed,
            })
        };
        covariates.iter().zip(setting).map(code).collect()
    }
}
