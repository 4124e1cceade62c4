//! A fitted regression, and its bounds.

use super::design::Design;
use crate::SimulatedBounds;
use crate::data::covariate::{Covariate, Value};
use crate::model::simulation::draws::Draws;
use crate::model::working::Working;
use crate::{Confidence, Effort, Error, Observation, PValue, Quantity, Record, Sample, Settings};
use serde::Serialize;

/// One coefficient for the log time.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Coefficient {
    /// `intercept`, `voltage`, `log(voltage)`, or `batch=B` for a level against the baseline.
    pub name: String,
    /// Its estimate and limits.
    #[serde(flatten)]
    pub bounds: SimulatedBounds,
    /// The two-sided test that it is zero.
    #[serde(flatten)]
    pub test: PValue,
}

/// A fitted regression, and the simulation from which all its bounds come.
#[derive(Debug, Clone)]
pub struct Regression {
    pub(super) design: Design,
    pub(super) draws: Draws,
}

impl Regression {
    /// Fits observations, each with its count of units, and simulates. Where no pivot exists the route
    /// is [`Route::Conditional`](crate::Route): for guarded bounds use [`Regression::with_settings`].
    ///
    /// # Errors
    /// If a covariate is invalid, constant or collinear, a level has no failures, the failures are
    /// fewer than the parameters, the likelihood has no maximum, or the work would take hours.
    pub fn new(
        rows: &[(Observation, u64)],
        covariates: Vec<Covariate>,
        effort: Effort,
    ) -> Result<Self, Error> {
        let records: Vec<Record> = rows.iter().map(|&row| row.into()).collect();
        Self::with_settings(&records, covariates, &Settings::unguarded(effort))
            .map_err(Error::untyped)
    }

    /// As [`Regression::new`], with late entry, and guarded unless `settings` say otherwise.
    ///
    /// # Errors
    /// As [`Regression::new`], or if the method does not apply or the work is cancelled.
    pub fn with_settings(
        records: &[Record],
        covariates: Vec<Covariate>,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let design = Design::new(records, covariates)?;
        Ok(Self { draws: Draws::new(design.fit()?, settings.clone())?, design })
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
        Ok(self.draws.model.frame(&self.design.row(&self.codes(setting)?)).time(0.0))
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
        let row = self.design.row(&self.codes(setting)?);
        self.draws.bounds(&row, quantity, confidence).map_err(Error::untyped)
    }

    /// The coefficients for the log time, with the intercept first.
    ///
    /// # Errors
    /// If the replicates are too few for the level.
    pub fn coefficients(&self, confidence: Confidence) -> Result<Vec<Coefficient>, Error> {
        let names = self.design.column_names();
        let count = names.len();
        let stage = self.draws.settings.progress.stage("bounding the coefficients", count as u64);
        let coefficient = |(column, name)| {
            stage.advance(1)?;
            let row: Vec<f64> = (0..count).map(|other| f64::from(other == column)).collect();
            let (frame, exact) = (self.draws.model.frame(&row), self.draws.is_exact());
            let mut replicates = self.draws.working(&row, Working::Quantile(0.0));
            let estimate = frame.ln_time(0.0);
            replicates.values.iter_mut().for_each(|t| *t = estimate + *t / frame.shape);
            let bounds = replicates.bounds(estimate, |value| value, confidence, exact);
            let bounds = bounds.map_err(Error::untyped)?;
            Ok(Coefficient { name, bounds, test: replicates.two_sided(0.0) })
        };
        names.into_iter().enumerate().map(coefficient).collect()
    }

    /// Each time as `(time / scale)^shape` at its own setting. Under the model these are a sample
    /// with shape and scale near 1.
    pub fn residuals(&self) -> Sample {
        Sample::pooled(self.design.settings.iter().map(|(codes, sample)| {
            let frame = self.draws.model.frame(&self.design.row(codes));
            (sample, move |time| libm::exp(frame.residual(time).clamp(-700.0, 700.0)))
        }))
    }

    pub(super) fn codes(&self, setting: &[Value]) -> Result<Vec<f64>, Error> {
        let covariates = self.covariates();
        if setting.len() != covariates.len() {
            let allowed = format!("{}, one for each covariate", covariates.len());
            return Err(Error::argument("the number of values", setting.len(), allowed));
        }
        let code = |(covariate, value): (&Covariate, &Value)| {
            let given = format_args!("{}={value}", covariate.name());
            covariate.code(value).map_err(|allowed| Error::argument("where", given, allowed))
        };
        covariates.iter().zip(setting).map(code).collect()
    }
}
