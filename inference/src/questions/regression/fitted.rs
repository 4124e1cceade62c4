//! A fitted regression, and its bounds.

use super::design::Design;
use crate::data::covariate::{Covariate, Value};
use crate::methods::choice::Choice;
use crate::model::simulation::draws::Draws;
use crate::model::working::Working;
use crate::questions::route;
use crate::results::parameters::Transform;
use crate::{Analysis, Bounds, Distribution, Method, Options, Relation, Route, SimulatedBounds};
use crate::{Confidence, Effort, Error, Observation, PValue, Quantity, Record, Sample, Settings};
use serde::Serialize;
use std::borrow::Cow;
use std::sync::Arc;

/// One coefficient for the log time or, under the normal, for the value.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Coefficient {
    /// `intercept`, `voltage`, `log(voltage)`, `batch=B` for a level against the baseline, or
    /// `log(voltage):batch=B` for an interaction.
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
    /// With no covariates the bounds are this fit's, and there are no draws.
    one_sample: Option<Arc<Analysis<'static>>>,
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
        Self::with_interactions(records, covariates, Vec::new(), settings)
    }

    /// As [`Regression::with_settings`], with further coefficients for products of covariates. Each
    /// interaction lists the places in `covariates` of those that it multiplies.
    ///
    /// # Errors
    /// As [`Regression::with_settings`], or unless each lists two or three different places.
    pub fn with_interactions(
        records: &[Record],
        covariates: Vec<Covariate>,
        interactions: Vec<Vec<usize>>,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let design = Design::new(records, covariates, interactions, settings)?;
        let distribution = settings.distribution;
        // The conditional method keeps the matching prior, which is not that of one sample.
        let is_one_sample =
            design.covariates.is_empty() && settings.method != Some(Method::Conditional);
        let sample = &design.settings[0].1;
        if !is_one_sample || sample.counts().failed() == 0 {
            let draws = route::simulate(design.fit(distribution)?, settings)?;
            return Ok(Self { design, draws, one_sample: None });
        }
        settings.method.iter().try_for_each(|&one| route::check_method(one, sample.censoring()))?;
        let choice = Choice { distribution, ..Choice::default() };
        let fitted = choice.fit(Cow::Owned(sample.clone()), &Options::new())?;
        let route = match fitted.method {
            _ if fitted.is_exact() => Route::Pivotal,
            Method::Likelihood => Route::Likelihood,
            _ => Route::Guarded,
        };
        let draws = Draws::empty(fitted.single.model.clone(), route, settings.clone());
        Ok(Self { design, draws, one_sample: Some(Arc::new(Analysis(fitted))) })
    }

    /// The distribution that was fitted.
    pub fn distribution(&self) -> Distribution {
        self.draws.model.distribution
    }

    /// The covariates.
    pub fn covariates(&self) -> &[Covariate] {
        &self.design.covariates
    }

    /// For each interaction, the places of its covariates.
    pub fn interactions(&self) -> &[Vec<usize>] {
        &self.design.interactions
    }

    /// The settings that were tested, in increasing order, each with its units.
    pub fn settings(&self) -> impl ExactSizeIterator<Item = (Vec<Value>, &Sample)> {
        self.design.settings.iter().map(|(codes, sample)| {
            let values = self.covariates().iter().zip(codes).map(|(one, &code)| one.value(code));
            (values.collect(), sample)
        })
    }

    /// The estimate of [`Quantity::Scale`] at a setting.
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
        self.bounds_at(&row, quantity, confidence).map_err(Error::untyped)
    }

    pub(super) fn bounds_at(
        &self,
        row: &[f64],
        quantity: Quantity,
        confidence: Confidence,
    ) -> Result<SimulatedBounds, Error> {
        let Some(analysis) = &self.one_sample else {
            return self.draws.bounds(row, quantity, confidence);
        };
        let Bounds { estimate, lower, upper, exact } = analysis.bounds(quantity, confidence)?;
        let limits = [lower, upper].map(|limit| limit.map(|value| (value, 0.0)));
        Ok(SimulatedBounds::new(estimate, limits, exact))
    }

    /// The intercept of a regression with no covariates, which is μ.
    fn intercept(&self, analysis: &Analysis, confidence: Confidence) -> Result<Coefficient, Error> {
        let scale = self.bounds_at(&[1.0], Quantity::Scale, confidence)?;
        let (bounds, at_zero) =
            if self.distribution().is_logarithmic() { (scale.ln(), 1.0) } else { (scale, 0.0) };
        let [below, above] = analysis.p_values(Quantity::Scale, at_zero)?;
        let p_value = (2.0 * below.min(above)).min(1.0);
        let test = PValue { p_value, p_value_error: 0.0, p_value_is: Relation::Equal };
        Ok(Coefficient { name: "intercept".into(), bounds, test })
    }

    /// The coefficients for the log time, with the intercept first.
    ///
    /// # Errors
    /// If the replicates are too few for the level.
    pub fn coefficients(&self, confidence: Confidence) -> Result<Vec<Coefficient>, Error> {
        if let Some(analysis) = &self.one_sample {
            return Ok(vec![self.intercept(analysis, confidence)?]);
        }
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
    /// with shape and scale near 1. For the normal they are `(value - μ) / σ`.
    pub fn residuals(&self) -> Sample {
        Sample::pooled(self.design.settings.iter().map(|(codes, sample)| {
            let frame = self.draws.model.frame(&self.design.row(codes));
            (sample, move |time| match frame.residual(time).clamp(-700.0, 700.0) {
                residual if frame.distribution.is_logarithmic() => libm::exp(residual),
                residual => residual,
            })
        }))
    }

    pub(super) fn codes(&self, setting: &[Value]) -> Result<Vec<f64>, Error> {
        let covariates = self.covariates();
        if setting.len() != covariates.len() {
            let allowed = format!("{}, one for each covariate", covariates.len());
            return Err(Error::argument("the number of values", setting.len(), allowed));
        }
        covariates.iter().zip(setting).map(|(covariate, value)| covariate.code(value)).collect()
    }
}
