//! Factors for one sample's confidence, tolerance and prediction limits.

use super::{Design, level_of, level_of_positive, quantile};
use crate::error::{self, Error};
use crate::factor::Factor;
use crate::pivot::{Ask, Estimator, Pivot, Side};
use crate::plan::Plan;
use crate::route::fallback;
use weibull_numerics::quick;

/// The largest size of an argument on the log-hazard scale. No finite data come near it.
const FARTHEST_LOG_HAZARD: f64 = 1e100;

impl Design {
    /// Factor `k` for a lower bound `shape / k` on the true shape: a quantile of β̂/β.
    ///
    /// ```
    /// // With two units the distribution has a closed form.
    /// let median = weibull_lookup::Design::new(2, 2)?.shape(0.5)?;
    /// assert!((median.value - 1.199_678_64 / 0.5f64.atanh()).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn shape(&self, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Shape, quantile(level)?)
    }

    /// The inverse of [`Design::shape`].
    pub fn shape_level(&self, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Shape, level_of_positive(value)?)
    }

    /// Factor `k` for a lower bound `scale * exp(-k / shape)` on the true scale: a quantile of β̂ ln(α̂/α).
    pub fn scale(&self, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Tolerance { w: 0.0 }, quantile(level)?)
    }

    /// The inverse of [`Design::scale`].
    pub fn scale_level(&self, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Tolerance { w: 0.0 }, level_of(value)?)
    }

    /// Factor `k` for a lower bound `scale * exp(-k / shape)` on the `p`-quantile.
    ///
    /// ```
    /// let b_basis = weibull_lookup::Design::new(23, 23)?.tolerance(0.10, 0.95)?;
    /// assert!((b_basis.value - 3.3528).abs() < 1e-3);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn tolerance(&self, p: f64, level: f64) -> Result<Factor, Error> {
        let (p, ask) = (error::probability("p", p)?, quantile(level)?);
        // The commonest query goes straight to its grid, which has no use for the last digit of `w`.
        if self.is_weibull()
            && (self.estimator == Estimator::Mle || self.r > 2)
            && let Some(surface) = self.surface()?
            && let Some(factor) = surface.tolerance(quick::ln(-quick::ln_1p(-p)), ask)
        {
            return self.options.route(Some(factor), || Err(Error::OffTable));
        }
        self.answer(self.tolerance_pivot(p)?, ask)
    }

    /// The inverse of [`Design::tolerance`].
    pub fn tolerance_level(&self, p: f64, value: f64) -> Result<Factor, Error> {
        self.answer(self.tolerance_pivot(p)?, level_of(value)?)
    }

    /// A lower bound on the reliability at a time where its maximum-likelihood estimate is `estimate`.
    ///
    /// ```
    /// let bound = weibull_lookup::Design::new(23, 23)?.reliability(0.9, 0.95)?;
    /// assert!(bound.value > 0.75 && bound.value < 0.9);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn reliability(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        let x = self.residual_of("estimate", estimate)?;
        let mut bound = self.answer(Pivot::LogHazard { x }, quantile(level)?)?;
        let [value, low, high] =
            [0.0, bound.error, -bound.error].map(|shift| self.reliability_at(bound.value + shift));
        bound.error = (high - value).max(value - low) + f64::EPSILON * value + f64::MIN_POSITIVE;
        bound.value = value;
        Ok(bound)
    }

    /// The inverse of [`Design::reliability`]: the confidence that the reliability is above `value`.
    pub fn reliability_level(&self, estimate: f64, value: f64) -> Result<Factor, Error> {
        self.answer(
            Pivot::LogHazard { x: self.residual_of("estimate", estimate)? },
            Ask::Level(self.residual_of("value", value)?),
        )
    }

    /// [`Design::reliability`] on the scale `ln(-ln R)`, both in and out, for estimates so extreme
    /// that they round to 0 or 1. On this scale the result is an upper bound.
    pub fn log_hazard(&self, estimate: f64, level: f64) -> Result<Factor, Error> {
        if error::finite("estimate", estimate)?.abs() > FARTHEST_LOG_HAZARD {
            return Err(Error::argument("estimate", estimate, "from -1e100 to 1e100"));
        }
        if self.is_weibull() {
            return self.answer(Pivot::LogHazard { x: estimate }, quantile(level)?);
        }
        let x = self.standard.at_ln_cumulative_hazard(estimate);
        if x.is_nan() || x.abs() > FARTHEST_LOG_HAZARD {
            return Err(Error::Unresolved);
        }
        let mut bound = self.answer(Pivot::LogHazard { x }, quantile(level)?)?;
        let [value, low, high] = [0.0, -bound.error, bound.error]
            .map(|shift| self.standard.ln_cumulative_hazard(bound.value + shift));
        bound.error = (high - value).max(value - low) + f64::EPSILON * (1.0 + value.abs());
        bound.value = value;
        Ok(bound)
    }

    /// Factor `k` for a prediction limit `scale * exp(k / shape)` under a [`Plan`].
    ///
    /// ```
    /// use weibull_lookup::{Design, Plan};
    ///
    /// let k = Design::new(15, 15)?.prediction(Plan::new(2, 3, 8)?, 0.95)?;
    /// assert!(k.value > 0.0 && k.error < 0.01);
    /// # Ok::<(), weibull_lookup::Error>(())
    /// ```
    pub fn prediction(&self, plan: Plan, level: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Prediction(plan), quantile(level)?)
    }

    /// The inverse of [`Design::prediction`].
    pub fn prediction_level(&self, plan: Plan, value: f64) -> Result<Factor, Error> {
        self.answer(Pivot::Prediction(plan), level_of(value)?)
    }

    /// Factor `k` that makes `k * shape` an unbiased estimate.
    ///
    /// # Errors
    /// With two failures, for which the estimate has no mean.
    pub fn unbiasing(&self) -> Result<Factor, Error> {
        self.needs_weibull("an unbiasing factor")?;
        self.needs_three_failures("the shape's estimate has no mean")?;
        self.needs_maximum_likelihood()?;
        let tabulated = self.surface()?.map(|surface| surface.unbiasing());
        self.options.route(tabulated, || fallback::unbiasing(&self.options, self.samples()))
    }

    /// Factor `k` for one limit `scale * exp(-k / shape)` of an interval that holds at least
    /// `content` of the population, with confidence `level`. The two limits are one-sided ones for
    /// equal tails, at equal confidence. No table holds them, so they take some milliseconds.
    pub fn tolerance_interval(
        &self,
        content: f64,
        side: Side,
        level: f64,
    ) -> Result<Factor, Error> {
        self.answer(self.interval_pivot(content, side)?, quantile(level)?)
    }

    /// The inverse of [`Design::tolerance_interval`].
    pub fn tolerance_interval_level(
        &self,
        content: f64,
        side: Side,
        value: f64,
    ) -> Result<Factor, Error> {
        self.answer(self.interval_pivot(content, side)?, level_of(value)?)
    }

    #[inline]
    fn tolerance_pivot(&self, p: f64) -> Result<Pivot, Error> {
        Ok(Pivot::Tolerance { w: self.standard.quantile(error::probability("p", p)?) })
    }

    fn interval_pivot(&self, content: f64, side: Side) -> Result<Pivot, Error> {
        self.needs_weibull("a two-sided tolerance factor")?;
        Ok(Pivot::Interval { content: error::probability("content", content)?, side })
    }

    /// The standard value that has this reliability. Every distribution but the Weibull's is symmetric.
    #[inline]
    fn residual_of(&self, name: &'static str, reliability: f64) -> Result<f64, Error> {
        let reliability = error::probability(name, reliability)?;
        Ok(if self.is_weibull() {
            quick::ln(-quick::ln(reliability))
        } else {
            -self.standard.quantile(reliability)
        })
    }

    /// The inverse of [`Self::residual_of`].
    #[inline]
    fn reliability_at(&self, residual: f64) -> f64 {
        if self.is_weibull() {
            quick::exp(-quick::exp(residual))
        } else {
            self.standard.tails(residual).above
        }
    }
}
