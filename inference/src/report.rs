//! A whole fit, with notes that say what is exact and why.

use crate::{
    Analysis, Bounds, Censoring, Confidence, Counts, Error, Goodness, MeanTest, Method, Quantity,
    Region,
};
use serde::Serialize;

/// What a report should hold besides the shape, the scale and the mean.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Request {
    /// The level and side of every bound.
    pub confidence: Confidence,
    /// Fractions whose quantiles are wanted. At first 0.1 and 0.01.
    pub quantiles: Vec<f64>,
    /// Times at which the reliability is wanted.
    pub times: Vec<f64>,
    /// A value to test the mean against.
    pub test_mean: Option<f64>,
    /// Whether the joint region is wanted. Chen's method always gives it.
    pub region: bool,
}

impl Request {
    /// The B10 and B1 lives, and nothing more.
    pub fn new(confidence: Confidence) -> Self {
        Self {
            confidence,
            quantiles: vec![0.1, 0.01],
            times: vec![],
            test_mean: None,
            region: false,
        }
    }
}

/// Bounds on the time by which a fraction fails.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct QuantileBounds {
    /// The fraction.
    pub p: f64,
    /// The time.
    #[serde(flatten)]
    pub bounds: Bounds,
}

/// Bounds on the fraction that survives a time.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ReliabilityBounds {
    /// The time.
    pub at: f64,
    /// The fraction.
    #[serde(flatten)]
    pub bounds: Bounds,
}

/// A whole fit. It serializes to the JSON of `weibull fit`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Fit {
    /// The units of each kind.
    #[serde(flatten)]
    pub counts: Counts,
    /// The censoring that was found.
    pub censoring: Censoring,
    /// The method of the bounds.
    pub method: Method,
    /// Whether the method is exact for that censoring. Each [`Bounds`] also says so for itself.
    pub exact: bool,
    /// The level and side.
    #[serde(flatten)]
    pub confidence: Confidence,
    /// β.
    pub shape: Bounds,
    /// See [`Analysis::unbiased_shape`].
    pub unbiased_shape: Option<f64>,
    /// α.
    pub scale: Bounds,
    /// The mean.
    pub mean: Bounds,
    /// The quantiles, in the order asked for.
    pub quantiles: Vec<QuantileBounds>,
    /// The reliabilities, in the order asked for.
    pub reliability: Vec<ReliabilityBounds>,
    /// See [`Analysis::goodness`].
    pub gof: Option<Goodness>,
    /// The test of the mean, if it was asked for.
    pub mean_test: Option<MeanTest>,
    /// The joint region, if it was asked for.
    pub region: Option<Region>,
    /// Sentences for the reader: why the results are exact or not, and what to beware of.
    pub notes: Vec<String>,
}

/// An extra whose factor is off the tables, when simulation is turned off, is left out with a note.
fn optional<T>(
    result: Result<Option<T>, Error>,
    what: &str,
    notes: &mut Vec<String>,
) -> Result<Option<T>, Error> {
    use weibull_lookup::Error::{OffTable, TooMuchWork};
    match result {
        Err(Error::Lookup(cause @ (OffTable | TooMuchWork { .. }))) => {
            notes.push(format!("No {what}: {cause}."));
            Ok(None)
        }
        other => other,
    }
}

impl Analysis<'_> {
    /// Everything that `request` asks for.
    ///
    /// # Errors
    /// As [`Analysis::bounds`], [`Analysis::test_mean`] and [`Analysis::region`].
    pub fn report(&self, request: &Request) -> Result<Fit, Error> {
        let confidence = request.confidence;
        let bounds = |quantity| self.bounds(quantity, confidence);
        let quantile = |&p: &f64| Ok(QuantileBounds { p, bounds: bounds(Quantity::Quantile(p))? });
        let reliability =
            |&at: &f64| Ok(ReliabilityBounds { at, bounds: bounds(Quantity::Reliability(at))? });
        let mut notes = vec![self.exactness()];
        notes.extend(self.exceptions(confidence).map(String::from));
        notes.extend(self.cautions());
        notes.extend(self.poor_coverage());
        let wants_region = request.region || self.method == Method::Chen;
        let mut fit = Fit {
            counts: self.sample.counts(),
            censoring: self.censoring,
            method: self.method,
            exact: self.is_exact(),
            confidence,
            quantiles: request.quantiles.iter().map(quantile).collect::<Result<_, Error>>()?,
            reliability: request.times.iter().map(reliability).collect::<Result<_, Error>>()?,
            mean_test: request.test_mean.map(|mean| self.test_mean(mean)).transpose()?,
            shape: bounds(Quantity::Shape)?,
            scale: bounds(Quantity::Scale)?,
            mean: bounds(Quantity::Mean)?,
            region: wants_region.then(|| self.region(confidence.level)).transpose()?,
            unbiased_shape: optional(self.unbiased_shape(), "unbiased shape", &mut notes)?,
            gof: optional(self.goodness(), "tests of fit", &mut notes)?,
            notes,
        };
        if fit.gof.is_some_and(|gof| gof.ad.p_value < 0.05) {
            fit.notes.push(REJECTED.into());
        }
        let all = [fit.shape, fit.scale, fit.mean]
            .into_iter()
            .chain(fit.quantiles.iter().map(|q| q.bounds));
        if all.flat_map(|b| [Some(b.estimate), b.lower, b.upper]).flatten().any(f64::is_infinite) {
            fit.notes.push(INFINITE.into());
        }
        Ok(fit)
    }

    /// Whether the method is exact for this sample, and why.
    pub(crate) fn exactness(&self) -> String {
        let r = self.sample.counts().failures;
        match (self.method, self.censoring) {
            (Method::Wald, _) => {
                "Approximate: Wald bounds rest on a normal law that small samples do not \
                 follow."
                    .into()
            }
            (Method::Yang, _) => {
                "Approximate: Yang's method widens a chi-squared law to allow for the \
                 estimated shape. It bounds only the scale."
                    .into()
            }
            (_, Censoring::Complete) => "Exact, because the sample is complete.".into(),
            (_, Censoring::TypeIi) => format!(
                "Exact, if the test was planned to stop at failure {r} (type II censoring)."
            ),
            (_, Censoring::ProgressiveTypeIi) => {
                "Exact, if the number of units withdrawn at each failure was planned in \
                 advance."
                    .into()
            }
            (Method::Pivotal, _) => format!(
                "Approximate: the test stopped at a time, and the factors are for one that \
                 stops at failure {r}."
            ),
            (_, Censoring::TypeI) => {
                "Approximate: the test stopped at a time, not at a failure, so no exact \
                 pivot exists."
                    .into()
            }
            (_, Censoring::Multiple) => {
                "Approximate: units were censored at times other than failures, so no exact \
                 pivot exists."
                    .into()
            }
            _ => "Approximate: some values are known only by their limits, so no exact pivot \
                 exists. The limits come from the posterior under the prior 1/(scale × \
                 shape)."
                .into(),
        }
    }

    /// The bounds that an exact method does not give exactly.
    fn exceptions(&self, confidence: Confidence) -> Option<&'static str> {
        self.is_exact().then_some(match self.method {
            Method::Chen => {
                "The limits are the ranges of Chen's joint region, so each alone holds at \
                 more than the level."
            }
            _ if confidence.shortest => {
                "A shortest interval is exact only for the shape: for the others, the split \
                 of the tails depends on the estimates."
            }
            _ => {
                "The mean has no exact pivot. Its bounds, from a generalized one, are close \
                 to their level."
            }
        })
    }
}

pub(crate) const REJECTED: &str =
    "The Anderson–Darling test rejects the Weibull law at 5%, and every bound assumes that law.";

pub(crate) const INFINITE: &str =
    "A value that is infinite or beyond 1e308 shows as inf, and as null in JSON.";
