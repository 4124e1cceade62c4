//! One sample under one method, and its bounds.

use crate::curve::{Curve, Working};
use crate::error::{self, Error};
use crate::law::JointLaw;
use crate::mle::Mle;
use crate::{Bounds, Censoring, Confidence, Method, Quantity, Sample, Side};
use serde::Serialize;
use std::sync::OnceLock;
use weibull_lookup::{Design, Options};
use weibull_numerics::{Tails, normal};

/// A fitted sample. Each bound is computed when it is asked for, and work that they share is kept.
pub struct Analysis<'a> {
    pub(crate) sample: &'a Sample,
    pub(crate) censoring: Censoring,
    pub(crate) method: Method,
    pub(crate) options: Options,
    pub(crate) mle: Mle,
    design: OnceLock<Result<Design, Error>>,
    law: OnceLock<Result<JointLaw, Error>>,
}

impl std::fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Analysis");
        fields.field("counts", &self.sample.counts()).field("method", &self.method);
        fields.finish_non_exhaustive()
    }
}

/// A test of the mean against a given value.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MeanTest {
    /// The value that the mean is tested against.
    pub mean: f64,
    /// The p-value of the hypothesis that the mean is at most that value.
    pub p_value: f64,
    /// The p-value of the hypothesis that it is at least that value.
    pub p_value_at_least: f64,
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
        let (censoring, counts) = (sample.censoring(), sample.counts());
        let mle = Mle::new(sample)?;
        if !method.applies_to(censoring) {
            return Err(Error::Unsupported(format!(
                "the {method} method does not apply to {censoring}; the conditional method does"
            )));
        }
        let fewest = match method {
            Method::Wald => 0,
            Method::Yang => 3,
            _ => 2,
        };
        if counts.failures + counts.interval_censored < fewest {
            return Err(Error::TooFewFailures(method, fewest));
        }
        let (design, law) = (OnceLock::new(), OnceLock::new());
        Ok(Self { sample, censoring, method, options: options.clone(), mle, design, law })
    }

    /// The method in use.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Whether the method is exact for this sample's censoring. [`Bounds::exact`] has the exceptions.
    pub fn is_exact(&self) -> bool {
        self.method.is_exact_for(self.censoring)
    }

    /// The maximum-likelihood estimate.
    ///
    /// # Errors
    /// If a quantile's fraction is not strictly between 0 and 1, or a time is not positive.
    pub fn estimate(&self, quantity: Quantity) -> Result<f64, Error> {
        let working = Working::new(quantity, &self.mle)?;
        Ok(working.value(working.estimate(&self.mle).0, &self.mle))
    }

    /// The unbiased estimate of the shape, for a complete or type II sample of three or more failures.
    ///
    /// # Errors
    /// If the factor cannot be looked up.
    pub fn unbiased_shape(&self) -> Result<Option<f64>, Error> {
        if !self.censoring.is_tabulated() || self.sample.counts().failures < 3 {
            return Ok(None);
        }
        Ok(Some(self.mle.shape * self.design()?.unbiasing()?.value))
    }

    /// The estimate and its limits. Where the method has none (see [`Method::gives`]) they are `None`.
    ///
    /// # Errors
    /// As [`Analysis::estimate`], if a factor cannot be looked up, or if shortest intervals are
    /// asked of a method other than the conditional one.
    pub fn bounds(&self, quantity: Quantity, confidence: Confidence) -> Result<Bounds, Error> {
        if confidence.shortest && self.method != Method::Conditional {
            return Err(Error::Unsupported(
                "only the conditional method has shortest intervals".into(),
            ));
        }
        let working = Working::new(quantity, &self.mle)?;
        let [lower, upper] = match self.method {
            _ if !self.method.gives(quantity) => [None; 2],
            _ if confidence.shortest => self.curve(working)?.shortest(confidence.level)?.map(Some),
            Method::Yang => confidence.limits(|above| self.yang_limit(above))?,
            Method::Chen => {
                let region = self.region(confidence.level)?;
                let [lower, upper] =
                    if quantity == Quantity::Shape { region.shape } else { region.scale };
                [
                    (confidence.side != Side::Upper).then_some(lower),
                    (confidence.side != Side::Lower).then_some(upper),
                ]
            }
            _ => confidence.limits(|above| {
                Ok(working.value(self.limit(quantity, working, above)?, &self.mle))
            })?,
        };
        // The split of a shortest interval's tails depends on the estimates, except for the shape.
        let pivot =
            quantity == Quantity::Shape || !(confidence.shortest || quantity == Quantity::Mean);
        let exact = self.is_exact() && pivot && self.method != Method::Chen;
        Ok(Bounds { estimate: self.estimate(quantity)?, lower, upper, exact })
    }

    /// Tests the mean: by its generalized pivot or, under [`Method::Wald`], by the normal law.
    ///
    /// # Errors
    /// If `mean` is not positive, or the method has no bounds for the mean.
    pub fn test_mean(&self, mean: f64) -> Result<MeanTest, Error> {
        let t = self.mle.residual(error::positive("test_mean", mean)?);
        let tails = match self.method {
            Method::Pivotal | Method::Conditional => self.curve(Working::Mean)?.tails(t),
            Method::Wald => {
                let (estimate, error) = Working::Mean.estimate(&self.mle);
                Tails::of_score((t - estimate) / error)
            }
            method => {
                return Err(Error::Unsupported(format!(
                    "the {method} method has no test of the mean"
                )));
            }
        };
        Ok(MeanTest { mean, p_value: tails.below, p_value_at_least: tails.above })
    }

    /// The limit on the working scale that the truth is above with a given chance.
    fn limit(&self, quantity: Quantity, working: Working, above: f64) -> Result<f64, Error> {
        let score = -normal::quantile(above);
        Ok(match (self.method, quantity, working) {
            (Method::Wald, ..) => {
                let (estimate, error) = working.estimate(&self.mle);
                estimate + score * error
            }
            (Method::Pivotal, Quantity::Shape, _) => -self.design()?.shape(above)?.value.ln(),
            (Method::Pivotal, Quantity::Scale, _) => -self.design()?.scale(above)?.value,
            (Method::Pivotal, Quantity::Quantile(p), _) => {
                -self.design()?.tolerance(p, above)?.value
            }
            (Method::Pivotal, _, Working::Reliability(a)) => {
                -self.design()?.log_hazard(a, above)?.value
            }
            _ => self.curve(working)?.solve(score, score)?,
        })
    }

    fn curve(&self, working: Working) -> Result<Curve<'_>, Error> {
        Ok(Curve { working, mle: &self.mle, law: self.law()? })
    }

    /// The type II design with this sample's numbers of units and failures.
    pub(crate) fn design(&self) -> Result<&Design, Error> {
        let counts = self.sample.counts();
        let make = || Ok(Design::with_options(counts.n, counts.failures, &self.options)?);
        self.design.get_or_init(make).as_ref().map_err(Clone::clone)
    }

    /// The design's law under the pivotal method, and otherwise the sample's own.
    pub(crate) fn law(&self) -> Result<&JointLaw, Error> {
        let counts = self.sample.counts();
        // Made outside the cell's lock, because making it may wait on rayon.
        let made = self.law.get().is_none().then(|| match self.method {
            Method::Pivotal => JointLaw::of_design(counts.n, counts.failures, &self.mle),
            _ => JointLaw::of_sample(&self.mle),
        });
        let law = self.law.get_or_init(|| made.expect("an empty cell has just been given a law"));
        law.as_ref().map_err(Clone::clone)
    }
}
