//! One sample under one method: the public face of `methods` and of the questions about one sample.

use crate::error::{positive, possible};
use crate::methods::{choice::Choice, procedure::Fitted};
use crate::questions::{band, fit, goodness, predict};
use crate::{
    Band, Bounds, Confidence, Error, Fit, Goodness, MeanTest, Method, Position, Prediction,
};
use crate::{Quantity, Region, Request, Sample, Side, Target};
use std::borrow::Cow;
use weibull_lookup::{Distribution, Options};

/// A fitted sample. Each bound is computed when it is asked for, and work that they share is kept.
pub struct Analysis<'a>(pub(crate) Fitted<'a>);

impl std::fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Analysis");
        fields.field("counts", &self.0.sample.counts()).field("method", &self.0.method);
        fields.finish_non_exhaustive()
    }
}

impl<'a> Analysis<'a> {
    /// Fits the sample.
    ///
    /// # Errors
    /// If the sample has no maximum-likelihood estimate, too few failures for the method, or
    /// censoring that the method does not take.
    pub fn new(sample: &'a Sample, method: Method) -> Result<Self, Error> {
        Self::with_options(sample, method, &Options::new())
    }

    /// As [`Analysis::new`], with other tables or another fallback for the factors.
    ///
    /// # Errors
    /// As [`Analysis::new`].
    pub fn with_options(
        sample: &'a Sample,
        method: Method,
        options: &Options,
    ) -> Result<Self, Error> {
        let choice = Choice { method: Some(method), ..Choice::default() };
        choice.fit(Cow::Borrowed(sample), options).map(Self).map_err(Error::untyped)
    }

    /// The distribution that was fitted. [`FitRequest::analysis`](crate::FitRequest::analysis) takes
    /// others than the Weibull.
    pub fn distribution(&self) -> Distribution {
        self.0.distribution()
    }

    /// The method in use.
    pub fn method(&self) -> Method {
        self.0.method
    }

    /// Whether the method is exact for this sample's censoring. [`Bounds::exact`] has the exceptions.
    pub fn is_exact(&self) -> bool {
        self.0.is_exact()
    }

    /// The maximum-likelihood estimate or, under rank regression, the line's.
    ///
    /// # Errors
    /// If a quantile's fraction is not strictly between 0 and 1, or a time is not positive.
    pub fn estimate(&self, quantity: Quantity) -> Result<f64, Error> {
        self.0.estimate_of(quantity)
    }

    /// The unbiased estimate of the shape, for a complete or type II sample of three or more failures.
    ///
    /// # Errors
    /// If the factor cannot be looked up.
    pub fn unbiased_shape(&self) -> Result<Option<f64>, Error> {
        self.0.unbiased_shape()
    }

    /// The estimate and its limits. Where the method has none (see [`Method::gives`]) they are `None`.
    ///
    /// # Errors
    /// As [`Analysis::estimate`], if a factor cannot be looked up, or if shortest intervals are
    /// asked of a method other than the conditional one.
    pub fn bounds(&self, quantity: Quantity, confidence: Confidence) -> Result<Bounds, Error> {
        self.0.bounds(quantity, confidence).map_err(Error::untyped)
    }

    /// Tests the mean: by its generalized pivot or, under [`Method::Wald`], as normal.
    ///
    /// # Errors
    /// If `mean` is not positive, or the method has no bounds for the mean.
    pub fn test_mean(&self, mean: f64) -> Result<MeanTest, Error> {
        fit::test_mean(&self.0, mean).map_err(Error::untyped)
    }

    /// The p-values of the hypotheses that a quantity is at most `value`, and at least `value`. A lower
    /// or an upper bound leaves `value` out when the first or the second is below one less its level.
    /// Under rank regression they are those of the guarded method.
    ///
    /// # Errors
    /// As [`Analysis::estimate`], if `value` is not positive, or if the method has no such test.
    pub fn p_values(&self, quantity: Quantity, value: f64) -> Result<[f64; 2], Error> {
        if !self.0.procedure.gives(quantity) {
            return Err(self.0.lacks("test of that quantity"));
        }
        let value = match quantity {
            Quantity::Scale | Quantity::Mean | Quantity::Quantile(_) => {
                possible(self.distribution(), "value", value)
            }
            _ => positive("value", value),
        };
        self.0.p_values(quantity, value?)
    }

    /// A function from each fraction to bounds on its quantile, which hold alone or all together.
    ///
    /// # Errors
    /// If the band is to be simultaneous, and the method has no joint region.
    pub fn band(
        &self,
        confidence: Confidence,
        band: Band,
    ) -> Result<impl Fn(f64) -> Result<Bounds, Error> + '_, Error> {
        band::bounds(&self.0, confidence, band)
    }

    /// The sample that was fitted: that of the times past any threshold.
    pub fn sample(&self) -> &Sample {
        &self.0.sample
    }

    /// [`Sample::positions_under`] the maximum-likelihood estimates, at the times past any threshold.
    pub fn positions(&self) -> Vec<Position> {
        let frame = self.0.single.frame.without_threshold();
        self.0.sample.positions_given(|age| frame.standard().tails(frame.residual(age)))
    }

    /// The joint region for the shape and the scale.
    ///
    /// Under [`Method::Chen`] it is Chen's. Otherwise it is the contour of the likelihood that holds
    /// `level` of the conditional distribution: the smallest such region in log shape and log scale.
    /// [`Method::Guarded`] takes its own posterior, and [`Method::Likelihood`] the χ² approximation.
    ///
    /// # Errors
    /// If `level` is out of range, or the method is Wald's or Yang's, which have no region.
    pub fn region(&self, level: f64) -> Result<Region, Error> {
        Confidence::new(level, Side::Two)?;
        self.0.region(level).map_err(Error::untyped)
    }

    /// The tests of fit. They need three failures that were seen, and no interval, no late entry, and no
    /// unit still running beside a non-detect.
    ///
    /// # Errors
    /// If their distributions can be neither looked up nor simulated.
    pub fn goodness(&self) -> Result<Option<Goodness>, Error> {
        goodness::of_sample(&self.0)
    }

    /// Limits for new values from the same distribution.
    ///
    /// A two-sided interval for [`Target::AtLeast`] has that many values between its ends. Its ends
    /// leave equal chances for a single value, and are widened until the plan holds at the level.
    ///
    /// # Errors
    /// If the target is out of range (see [`weibull_lookup::Plan`]), the method has no
    /// predictions ([`Method::predicts`]), the intervals are to be the shortest, or a factor cannot be looked up.
    pub fn predict(&self, target: Target, confidence: Confidence) -> Result<Prediction, Error> {
        predict::predict(&self.0, target, confidence).map_err(Error::untyped)
    }

    /// Everything that `request` asks for.
    ///
    /// # Errors
    /// As [`Analysis::bounds`], [`Analysis::test_mean`] and [`Analysis::region`].
    pub fn report(&self, request: &Request) -> Result<Fit, Error> {
        fit::report(&self.0, request).map_err(Error::untyped)
    }
}
